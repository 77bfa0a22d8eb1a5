/** Functions as lists of coefficients, which other programs take in and hand back with no parser. */
import { InputError } from "@agcodes/finite-fields";
import { cached, checkElement, checkLimit, described } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import { trimmed } from "@agcodes/polynomials/packed";
import { type Fraction, scaleRow } from "../algebra/rows.js";
import type { CurveDefinition } from "../curves/definition.js";
import { CURVE_LIMITS } from "../limits.js";
import type { Curve, CurveFunction } from "../objects.js";
import { addFractions, constantFraction, fractionPower, multiplyFractions } from "../orders/fractions.js";
import { RationalFunction } from "./curve-function.js";
import { onMonomials } from "./text.js";

/**
 * The quotient that a function prints as. Equal functions have equal terms. A polynomial is the list of its ascending
 * coefficients, in the first of the definition's `names`, and a monomial is the list of its exponents for all of them.
 */
export interface FunctionTerms {
  readonly numerator: readonly { readonly polynomial: readonly number[]; readonly monomial: readonly number[] }[];
  readonly denominator: readonly number[];
}

export function termsOfFunction({ curve: { definition }, fraction }: CurveFunction): FunctionTerms {
  const { numerator, denominator } = onMonomials(definition, fraction);
  const terms = numerator.map((entry, i) => ({ polynomial: [...entry], monomial: definition.monomials[i] }));
  return { numerator: terms.filter(({ polynomial }) => polynomial.length > 0), denominator: [...denominator] };
}

const monomialsByCurve = new WeakMap<CurveDefinition, Map<string, Fraction>>();

function monomialFraction(definition: CurveDefinition, given: readonly number[]): Fraction {
  const { cover, named, monomials } = definition;
  const known = cached(monomialsByCurve, definition, () => new Map<string, Fraction>());
  const key = JSON.stringify(given);
  return cached(known, key, () => {
    const exponents = monomials.find((monomial) => JSON.stringify(monomial) === key);
    if (!exponents) throw new InputError(`expected a monomial of the curve's basis, got ${described(given)}`);
    const powers = exponents.map((exponent, variable) => fractionPower(cover.finite, named[variable], exponent));
    return powers.reduce((f, g) => multiplyFractions(cover.finite, f, g));
  });
}

function readPolynomial({ field }: Curve, coefficients: readonly number[]): Polynomial {
  if (!Array.isArray(coefficients)) {
    throw new InputError(`expected the coefficients of a polynomial, got ${described(coefficients)}`);
  }
  checkLimit("the degree in x of a function", coefficients.length - 1, CURVE_LIMITS.functionDegree);
  return trimmed(Uint32Array.from(coefficients, (c) => checkElement(field, "a coefficient", c)));
}

/** The inverse of `termsOfFunction`. */
export function functionOfTerms(curve: Curve, { numerator, denominator }: FunctionTerms): CurveFunction {
  const order = curve.cover.finite;
  const { ring } = order;
  const below = readPolynomial(curve, denominator);
  if (below.length === 0) throw new InputError("the denominator of a function must not be zero");
  if (!Array.isArray(numerator)) throw new InputError(`a numerator must be a list, got ${described(numerator)}`);
  let total = constantFraction(order, 0);
  for (const term of numerator) {
    const monomial = monomialFraction(curve.definition, term?.monomial);
    const multiple = scaleRow(ring, monomial.numerator, readPolynomial(curve, term.polynomial));
    total = addFractions(order, total, { numerator: multiple, denominator: monomial.denominator });
  }
  return new RationalFunction(curve, { ...total, denominator: ring.mul(total.denominator, below) });
}
