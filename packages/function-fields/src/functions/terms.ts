/** Functions as lists of coefficients, which other programs take in and hand back with no parser. */
import { InputError } from "@agcodes/finite-fields";
import { cached, checkElement, checkLimit, described } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import { trimmed } from "@agcodes/polynomials/packed";
import { type Fraction, scaleRow } from "../algebra/rows.js";
import type { CurveDefinition } from "../curves/definition.js";
import { CURVE_LIMITS } from "../limits.js";
import type { Curve, CurveFunction } from "../objects.js";
import { addFractions, constantFraction, fraction, fractionPower, multiplyFractions } from "../orders/fractions.js";
import { RationalFunction } from "./curve-function.js";
import { onMonomials } from "./text.js";

/** A rational function in the first of the definition's `names`, times a monomial in all of them. */
export interface FunctionTerm {
  /** The ascending coefficients. */
  readonly numerator: readonly number[];
  readonly denominator: readonly number[];
  /** The exponents. */
  readonly monomial: readonly number[];
}

/** The terms whose sum a function is, each in lowest terms with a monic denominator. Equal functions have equal ones. */
export function termsOfFunction({ curve: { definition }, fraction: f }: CurveFunction): FunctionTerm[] {
  const { numerator, denominator } = onMonomials(definition, f);
  return numerator.flatMap((entry, i) => {
    if (entry.length === 0) return [];
    const term = fraction(definition.cover.finite, [entry], denominator);
    return { numerator: [...term.numerator[0]], denominator: [...term.denominator], monomial: definition.monomials[i] };
  });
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
export function functionOfTerms(curve: Curve, terms: readonly FunctionTerm[]): CurveFunction {
  const order = curve.cover.finite;
  const { ring } = order;
  let total = constantFraction(order, 0);
  for (const term of terms) {
    const monomial = monomialFraction(curve.definition, term?.monomial);
    const numerator = scaleRow(ring, monomial.numerator, readPolynomial(curve, term.numerator));
    const denominator = ring.mul(monomial.denominator, readPolynomial(curve, term.denominator));
    if (denominator.length === 0) throw new InputError("the denominator of a function must not be zero");
    total = addFractions(order, total, { numerator, denominator });
  }
  return new RationalFunction(curve, total);
}
