/**
 * What a decoder sees of a code: Apery bases, evaluations and local expansions, and no curve.
 *
 * Fix a rational place P∞ that is not a point of the code, and a function x whose only pole is there, of order μ.
 * For a divisor A, the functions of L(A + m P∞) for all m form a free F[x]-module 𝔄(A) of rank μ. The weight of a
 * function in it is the least such m, so L(A) holds the functions of weight at most 0. An Apery basis of 𝔄(A) has
 * weights that differ mod μ, so a sum of terms c x^k y_i has the largest weight μk + weights[i] among its terms.
 * A code is made of the values of L(G), and decoders work in the modules 𝔄(tG) for integers t.
 *
 * Values and expansions at a point P are normalised: a function f of 𝔄(tG) stands for u^t f, where the function u
 * depends on P alone and has valuation v_P(G). This absorbs column multipliers, and the poles that the divisor of a
 * differential code has on its points. Normalised expansions are power series, and they respect products.
 */
import type { Field, Matrix, Vector } from "@agcodes/finite-fields";
import type { Polynomial } from "@agcodes/polynomials";

/** The function Σ f_i(x) y_i, as its μ coordinates f_i in an Apery basis. */
export type Coordinates = readonly Polynomial[];

/** An Apery basis y_0, ..., y_(μ-1) of one module 𝔄(tG). */
export interface AperyModule {
  /** The weight of each y_i. */
  readonly weights: readonly number[];
  /** The μ x n matrix of the values y_i(P_j). */
  values(): Matrix;
  /** The μ x precision matrix of the expansions of the y_i at a point, in that point's local parameter. */
  expand(position: number, precision: number): Matrix;
  /** The values of a function at all n points. */
  evaluate(f: Coordinates): Vector;
}

/** The function x^power y_index of 𝔄(G). */
export interface Term {
  /** Which y_i of the Apery basis. */
  readonly index: number;
  /** The exponent of x. */
  readonly power: number;
  /** μ power + the weight of y_index. */
  readonly weight: number;
}

/** What a decoder sees of a code. Each read of `abscissas` or `ramification` makes a copy, so keep it for a loop. */
export interface CodeModel {
  /** The field to work in: the code's own, or an extension where the curve has no rational place to spare. */
  readonly field: Field;
  /** The rank μ. */
  readonly rank: number;
  /** The genus of the curve. */
  readonly genus: number;
  /** The degree of G. */
  readonly degree: number;
  /** The value of x at each point. */
  readonly abscissas: Vector;
  /** The valuation of x - x(P) at each point P. Where it is 1, x - x(P) is the local parameter. */
  readonly ramification: Uint32Array;
  /** Terms by ascending weight whose values are a basis of the code over `field`. */
  readonly terms: readonly Term[];
  /** The basis of 𝔄(tG). For t = 0 it is the ring's, and starts with y_0 = 1. */
  module(t: number): AperyModule;
  /** The expansion of x - x(P) at a point, in its local parameter. */
  expandAbscissa(position: number, precision: number): Vector;
  /** The product of f in 𝔄(tG) and g in 𝔄(uG), in 𝔄((t + u)G). */
  multiply(t: number, f: Coordinates, u: number, g: Coordinates): Coordinates;
  /** A function of 𝔄(G) with this weight is nonzero at no fewer points. The order bound is the least over the terms. */
  supportBound(weight: number): number;
  /** A symbol of the code's field as an element of `field`. */
  lift(symbol: number): number;
  /** The message of the word of values of f in L(G); undefined when that word is not in the code. */
  messageOf(f: Coordinates): Vector | undefined;
}
