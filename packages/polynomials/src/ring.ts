import type { Field, Random, Vector } from "@agcodes/finite-fields";

/** Coefficients by ascending degree, with no zero at the end; the zero polynomial is empty. Treat it as read-only. */
export type Polynomial = Uint32Array;

export interface Division {
  readonly quotient: Polynomial;
  readonly remainder: Polynomial;
}

/** gcd = u f + v g, with the gcd monic or zero. */
export interface Bezout {
  readonly gcd: Polynomial;
  readonly u: Polynomial;
  readonly v: Polynomial;
}

export interface Factor {
  readonly factor: Polynomial;
  readonly multiplicity: number;
}

/**
 * The ring F[x]. Like the operations on single field elements, these do not check that coefficients lie in the field:
 * `from` and `parse` do. No operation changes its arguments, but a result may be one of them.
 */
export interface PolynomialRing {
  readonly field: Field;
  readonly zero: Polynomial;
  readonly one: Polynomial;
  readonly x: Polynomial;
  /** Checks and copies ascending coefficients, and drops zeros at the end. */
  from(coefficients: ArrayLike<number>): Polynomial;
  /** c x^degree; c is 1 by default. */
  monomial(degree: number, c?: number): Polynomial;
  /** The product of x - a over the points, which may repeat. */
  fromRoots(points: ArrayLike<number>): Polynomial;
  /** Uniform among the polynomials of degree below `length`. */
  random(length: number, source: Random): Polynomial;
  /** -1 for zero. */
  degree(f: Polynomial): number;
  equals(f: Polynomial, g: Polynomial): boolean;
  add(f: Polynomial, g: Polynomial): Polynomial;
  sub(f: Polynomial, g: Polynomial): Polynomial;
  neg(f: Polynomial): Polynomial;
  scale(f: Polynomial, c: number): Polynomial;
  /** f divided by its leading coefficient; zero stays zero. */
  monic(f: Polynomial): Polynomial;
  /** f x^k. A negative k drops the lowest coefficients. */
  shift(f: Polynomial, k: number): Polynomial;
  /** f mod x^length. */
  truncate(f: Polynomial, length: number): Polynomial;
  mul(f: Polynomial, g: Polynomial): Polynomial;
  pow(f: Polynomial, exponent: number): Polynomial;
  /** Throws an `UndefinedError` when g is zero. */
  divide(f: Polynomial, g: Polynomial): Division;
  quotient(f: Polynomial, g: Polynomial): Polynomial;
  remainder(f: Polynomial, g: Polynomial): Polynomial;
  /** Monic, or zero. */
  gcd(f: Polynomial, g: Polynomial): Polynomial;
  extendedGcd(f: Polynomial, g: Polynomial): Bezout;
  /** Throws an `UndefinedError` unless f and the modulus are coprime. */
  inverseMod(f: Polynomial, modulus: Polynomial): Polynomial;
  powMod(f: Polynomial, exponent: number | bigint, modulus: Polynomial): Polynomial;
  /** The Hasse derivative of an order, by default 1: the coefficient of t^order in f(x + t). */
  derivative(f: Polynomial, order?: number): Polynomial;
  evaluate(f: Polynomial, point: number): number;
  /** The values at many points, which may repeat. To use the same points again, build a `pointSet`. */
  evaluateAll(f: Polynomial, points: ArrayLike<number>): Vector;
  /** The polynomial of least degree with these values at distinct points. */
  interpolate(points: ArrayLike<number>, values: ArrayLike<number>): Polynomial;
  /** f(x + a). */
  taylorShift(f: Polynomial, a: number): Polynomial;
  /** f(g), or f(g) mod x^precision. */
  compose(f: Polynomial, g: Polynomial, precision?: number): Polynomial;
  /** f g mod x^precision. */
  seriesProduct(f: Polynomial, g: Polynomial, precision: number): Polynomial;
  /** 1 / f mod x^precision. Throws an `UndefinedError` when f(0) is 0. */
  seriesInverse(f: Polynomial, precision: number): Polynomial;
  /** Monic, squarefree, coprime factors of a nonzero f, by ascending multiplicity. */
  squarefreeFactors(f: Polynomial): Factor[];
  /** The monic irreducible factors of a nonzero f, by degree and then by their coefficients from the top. */
  factor(f: Polynomial): Factor[];
  isIrreducible(f: Polynomial): boolean;
  /** The distinct roots in the field of a nonzero f, ascending. */
  roots(f: Polynomial): number[];
  /** Such as `(a + 1)*x^2 + 1`. */
  format(f: Polynomial, variable?: string): string;
  /** Reads an expression in the variable, by default x, and in the field's generator a. */
  parse(text: string, variable?: string): Polynomial;
}
