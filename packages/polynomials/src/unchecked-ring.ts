/** The ring F[x] as the libraries use it among themselves. */
import { type Field, randomVector } from "@agcodes/finite-fields";
import { checkElement, checkElements, checkInteger, formatTerms, oncePer } from "@agcodes/finite-fields/internal";
import { checkExponent, checkedPolynomial } from "./arguments.js";
import * as coefficients from "./arithmetic/coefficients.js";
import { compose, taylorShift } from "./arithmetic/composition.js";
import { divide, powMod } from "./arithmetic/division.js";
import { extendedGcd, gcd, inverseMod } from "./arithmetic/gcd.js";
import { checkDegree, fromRoots, multiply, power, seriesInverse } from "./arithmetic/multiplication.js";
import { factor, isIrreducible, roots, squarefreeFactors } from "./factoring.js";
import { evaluateAll, pointSet } from "./point-set.js";
import type { Polynomial, PolynomialRing } from "./ring.js";
import { parsePolynomial } from "./text.js";

function createRing(field: Field): PolynomialRing {
  const { ZERO, trimmed } = coefficients;
  const ring: PolynomialRing = {
    field,
    zero: ZERO,
    get one(): Polynomial {
      return coefficients.constant(1);
    },
    get x(): Polynomial {
      return coefficients.monomial(1);
    },
    from: (values) => checkedPolynomial(field, "the coefficients", values),
    monomial(degree: number, c: number = 1): Polynomial {
      checkDegree(checkInteger("the degree", degree, 0));
      checkElement(field, "the coefficient", c);
      return coefficients.monomial(degree, c);
    },
    fromRoots(points: ArrayLike<number>): Polynomial {
      checkElements(field, "the roots", points);
      return fromRoots(field, points);
    },
    random: (length, source) => trimmed(randomVector(field, length, source)),
    degree: (f) => f.length - 1,
    equals: (f, g) => coefficients.compare(f, g) === 0,
    add: (f, g) => coefficients.add(field, f, g),
    sub: (f, g) => coefficients.sub(field, f, g),
    neg: (f) => coefficients.scale(field, f, field.neg(1)),
    scale: (f, c) => coefficients.scale(field, f, c),
    monic: (f) => coefficients.monic(field, f),
    shift(f: Polynomial, k: number): Polynomial {
      checkDegree(f.length - 1 + checkInteger("the shift", k));
      return coefficients.shift(f, k);
    },
    truncate: coefficients.truncate,
    mul: (f, g) => multiply(field, f, g),
    pow(f: Polynomial, exponent: number): Polynomial {
      checkDegree((f.length - 1) * checkInteger("the exponent", exponent, 0));
      return power(f, exponent, ring.mul);
    },
    divide: (f, g) => divide(field, f, g),
    quotient: (f, g) => divide(field, f, g).quotient,
    remainder: (f, g) => divide(field, f, g).remainder,
    gcd: (f, g) => gcd(field, f, g),
    extendedGcd: (f, g) => extendedGcd(field, f, g),
    inverseMod: (f, modulus) => inverseMod(field, f, modulus),
    powMod(f: Polynomial, exponent: number | bigint, modulus: Polynomial): Polynomial {
      checkExponent(exponent);
      return powMod(field, f, exponent, modulus);
    },
    derivative: (f, order = 1) => coefficients.derivative(field, f, checkInteger("the order", order, 0)),
    evaluate: (f, point) => coefficients.evaluate(field, f, point),
    evaluateAll: (f, points) => evaluateAll(field, f, points),
    interpolate: (points, values) => pointSet(field, points).interpolate(values),
    taylorShift: (f, a) => taylorShift(field, f, a),
    compose: (f, g, precision) => compose(field, f, g, precision),
    seriesProduct: (f, g, precision) => multiply(field, f, g, precision),
    seriesInverse: (f, precision) => seriesInverse(field, f, checkInteger("the precision", precision, 0)),
    squarefreeFactors: (f) => squarefreeFactors(field, f),
    factor: (f) => factor(field, f),
    isIrreducible: (f) => isIrreducible(field, f),
    roots: (f) => roots(field, f),
    format: (f, variable = "x") => formatTerms(f, variable, field.format),
    parse: (text, variable) => parsePolynomial(ring, text, variable),
  };
  return Object.freeze(ring);
}

/**
 * The operations of `polynomialRing` without its copies and its checks of polynomials. A result may be one of the
 * arguments, and zeros may be one empty array. So copy a result before it reaches a user.
 */
export const uncheckedRing: (field: Field) => PolynomialRing = oncePer(createRing);
