/** An integral ideal divided by its lightest function. The quotient holds 1, and its degree is at most g. */
import { residue } from "@agcodes/finite-fields/internal";
import {
  asMatrix,
  determinant,
  type Ideal,
  lowestTerms,
  type Row,
  scaledInverse,
} from "@agcodes/function-fields/internal";
import { divideRows } from "@agcodes/polynomial-matrices";
import { poleOrder } from "@agcodes/polynomials/internal";
import type { AffinePoints } from "./affine-points.js";

/** The index of the function of least pole order. */
export function lightestRow({ weights }: AffinePoints, rows: readonly Row[]): number {
  const poleOrders = rows.map((row) => poleOrder(row, weights));
  return poleOrders.indexOf(Math.min(...poleOrders));
}

/** The y_i / h for an Apery basis y. Where the matrix T writes h times the ring's basis on the y_i, they are T^-1. */
export function dividedBasis({ order }: AffinePoints, rows: readonly Row[], h: Row): Ideal {
  const { ring, shift } = order;
  const multiples = asMatrix(ring, order.multiplicationMatrix(h));
  const onBasis = divideRows(multiples, asMatrix(ring, rows), { shift }).quotient.entries;
  const denominator = determinant(ring, onBasis);
  return lowestTerms(ring, { rows: scaledInverse(ring, onBasis, denominator), denominator });
}

/** An Apery basis in the order that has its pivots on the diagonal, as the arithmetic of ideals needs. */
export function byPivots({ weights }: AffinePoints, { rows, denominator }: Ideal): Ideal {
  const classOf = (weight: number): number => residue(weight, weights.length);
  const byClass = new Map(rows.map((row) => [classOf(poleOrder(row, weights)), row]));
  return { rows: weights.map((weight) => byClass.get(classOf(weight)) as Row), denominator };
}
