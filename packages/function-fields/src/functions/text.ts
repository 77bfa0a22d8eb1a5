/** Functions as text in a curve's variables. */
import { InputError, type Notation } from "@agcodes/finite-fields";
import { described, quoted } from "@agcodes/finite-fields/internal";
import { inTermsOfA } from "@agcodes/finite-fields/packed";
import { evaluateExpression, type Polynomial, parseExpression } from "@agcodes/polynomials";
import { type Multivariate, ungroupTerms } from "../algebra/multivariate.js";
import { formatMultivariate, formatQuotient, inPrintedOrder } from "../algebra/notations.js";
import { type Fraction, isZeroRow, rowTimes } from "../algebra/rows.js";
import type { CurveDefinition } from "../curves/definition.js";
import {
  addFractions,
  constantFraction,
  fraction,
  fractionPower,
  multiplyFractions,
  subtractFractions,
} from "../orders/fractions.js";

/** The names that a text may use, with their functions. */
type Scope = Pick<CurveDefinition, "cover" | "names" | "named" | "homogenising">;

export function parseFraction({ cover, names, named, homogenising }: Scope, text: string): Fraction {
  if (typeof text !== "string") throw new InputError(`a function must be given as text, got ${described(text)}`);
  const order = cover.finite;
  const { field } = order;
  const pow = (f: Fraction, exponent: number): Fraction => {
    if (exponent < 0 && isZeroRow(f.numerator)) {
      throw new InputError(`${quoted(text)} divides by a function that is zero on the curve`);
    }
    return fractionPower(order, f, exponent);
  };
  const values = new Map([["a", constantFraction(order, field.generator)]]);
  for (const [variable, name] of names.entries()) values.set(name, named[variable]);
  if (homogenising) values.set(homogenising, constantFraction(order, 1));
  // LaTeX's x_{1} stands for x1 too.
  const plain = inTermsOfA(field, text, [...values.keys()]).replace(/\b([A-Za-z]+)_(\d+)\b/g, (name, stem, index) =>
    values.has(stem + index) && !values.has(name) ? stem + index : name,
  );
  return evaluateExpression<Fraction>(parseExpression(plain), {
    names: values,
    integer: (n) => constantFraction(order, Number(n % BigInt(field.characteristic))),
    add: (f, g) => addFractions(order, f, g),
    sub: (f, g) => subtractFractions(order, f, g),
    neg: (f) => subtractFractions(order, constantFraction(order, 0), f),
    mul: (f, g) => multiplyFractions(order, f, g),
    div: (f, g) => multiplyFractions(order, f, pow(g, -1)),
    pow,
  });
}

/** From coordinates on the w_i to those on the definition's monomials, both in lowest terms. */
export function onMonomials({ cover, basis }: CurveDefinition, f: Fraction): Fraction {
  if (!basis) return f;
  const order = cover.finite;
  const numerator = rowTimes(order.ring, f.numerator, basis.rows);
  return fraction(order, numerator, order.ring.mul(f.denominator, basis.denominator));
}

/** The terms above the line, and the polynomial below it. */
function printedParts(definition: CurveDefinition, f: Fraction): { above: Multivariate; denominator: Polynomial } {
  const { numerator, denominator } = onMonomials(definition, f);
  const above = ungroupTerms(numerator.map((coefficient, i) => ({ coefficient, exponents: definition.monomials[i] })));
  return { above, denominator };
}

/** The coefficient of the term that a nonzero function is printed with first. */
export function firstCoefficient(definition: CurveDefinition, f: Fraction): number {
  return inPrintedOrder(printedParts(definition, f).above)[0].coefficient;
}

export function formatFraction(definition: CurveDefinition, f: Fraction, notation: Notation = "sage"): string {
  const { cover, names } = definition;
  const { above, denominator } = printedParts(definition, f);
  const write = (terms: Multivariate): string => formatMultivariate(cover.finite.field, terms, names, notation);
  if (denominator.length === 1) return write(above);
  const below = ungroupTerms([{ coefficient: denominator, exponents: [0] }]);
  return formatQuotient(write(above), write(below), notation);
}
