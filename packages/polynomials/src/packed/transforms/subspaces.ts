/**
 * The points of an additive transform. A basis of a binary field over GF(2) numbers its elements: point i is the sum
 * of the members at the bits of i. Each level of the transform scales x so that the points come in pairs γ, γ + 1, and
 * passes their images under x² + x on to the next.
 */
import type { Field } from "@agcodes/finite-fields";
import { oncePer, tabulate } from "@agcodes/finite-fields/internal";

export interface Level {
  /** The factor by which this level scales x. */
  readonly scale: number;
  /** The point γ of node j is the sum of these over the bits of j. */
  readonly basis: readonly number[];
}

export interface Subspaces {
  readonly levels: readonly Level[];
  /** A power of two. Only the levels at its multiples have a scale other than 1. */
  readonly period: number;
}

function levelsOf(field: Field, members: readonly number[]): Level[] {
  const levels: Level[] = [];
  // A basis over GF(2) of the points of the current level.
  let span = members;
  while (span.length > 0) {
    const [scale, ...others] = span;
    const basis = others.map((point) => field.div(point, scale));
    levels.push({ scale, basis });
    span = basis.map((point) => field.mul(point, point) ^ point);
  }
  return levels;
}

/** The numbering in which point i is the element i. */
export const integerSubspaces: (field: Field) => Subspaces = oncePer((field: Field) => {
  const members = tabulate(field.degree, (bit) => 2 ** bit);
  return { levels: levelsOf(field, members), period: 1 };
});

/** The degree of the largest subfield that has a Cantor basis: the power of two in the degree of the field. */
export function cantorDegree({ degree }: Field): number {
  return degree & -degree;
}

/** The trace of x in the subfield of this degree. */
function trace(field: Field, x: number, degree: number): number {
  let total = 0;
  let conjugate = x;
  for (let squarings = 0; squarings < field.degree; squarings++) {
    if (squarings % degree === 0) total = field.add(total, conjugate);
    conjugate = field.mul(conjugate, conjugate);
  }
  return total;
}

/** Members 1 = c_0, c_1, ... of that subfield with c_i² + c_i = c_(i - 1). Any element of trace 1 can be the last. */
function cantorBasis(field: Field): number[] {
  const degree = cantorDegree(field);
  let ofTraceOne = 1;
  while (trace(field, ofTraceOne, 1) === 0) ofTraceOne *= 2;
  const basis = [trace(field, ofTraceOne, degree)];
  while (basis.length < degree) basis.unshift(field.add(field.mul(basis[0], basis[0]), basis[0]));
  return basis;
}

/**
 * The numbering with the fewest scalings (Cantor, "On arithmetical algorithms over finite fields"). Its members are a
 * Cantor basis of the subfield GF(2^t), times each power of the generator in turn. Then t levels together apply
 * x^(2^t) + x, which is linear over that subfield, so the next t levels find the same basis up to one factor.
 */
export const cantorSubspaces: (field: Field) => Subspaces = oncePer((field: Field) => {
  const basis = cantorBasis(field);
  const period = basis.length;
  const members = tabulate(field.degree, (bit) => {
    const power = field.pow(field.generator, Math.floor(bit / period));
    return field.mul(basis[bit % period], power);
  });
  return { levels: levelsOf(field, members), period };
});
