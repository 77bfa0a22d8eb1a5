/** Vectors and matrices over F[x], as plain arrays. */

import { checkpoint, tabulate } from "@agcodes/finite-fields/internal";
import { divideRows, type PolynomialMatrix, polynomialDeterminant } from "@agcodes/polynomial-matrices";
import { multiply, weakPopov } from "@agcodes/polynomial-matrices/internal";
import type { Polynomial, PolynomialRing } from "@agcodes/polynomials";

export type Row = readonly Polynomial[];

/** A row over a denominator. */
export interface Fraction {
  readonly numerator: Row;
  readonly denominator: Polynomial;
}

/** Rows over a common denominator, often as the basis of an F[x]-module. */
export interface Lattice {
  readonly rows: readonly Row[];
  readonly denominator: Polynomial;
}

/** The rows as a matrix, without a copy. */
export function asMatrix({ field }: PolynomialRing, rows: readonly Row[]): PolynomialMatrix {
  return { field, rows: rows.length, columns: rows[0].length, entries: rows as Polynomial[][] };
}

/** A row with one nonzero entry. */
export function unitRow(ring: PolynomialRing, length: number, index: number, entry: Polynomial = ring.one): Row {
  return tabulate(length, (i) => (i === index ? entry : ring.zero));
}

/** A polynomial times the identity matrix. */
export function scalarRows(ring: PolynomialRing, size: number, entry: Polynomial = ring.one): Row[] {
  return tabulate(size, (i) => unitRow(ring, size, i, entry));
}

export function isZeroRow(row: Row): boolean {
  return row.every((entry) => entry.length === 0);
}

export function areEqualRows(ring: PolynomialRing, a: Row, b: Row): boolean {
  return a.every((entry, i) => ring.equals(entry, b[i]));
}

/** Whether only the first entry may differ from zero. As a function, such a row is a polynomial in x. */
export function isScalarRow(row: Row): boolean {
  return row.every((entry, i) => i === 0 || entry.length === 0);
}

/** The row times a polynomial. */
export function scaleRow(ring: PolynomialRing, row: Row, factor: Polynomial): Row {
  return row.map((entry) => ring.mul(entry, factor));
}

/** The quotients of the entries by a polynomial. */
export function divideRow(ring: PolynomialRing, row: Row, divisor: Polynomial): Row {
  return row.map((entry) => (entry.length === 0 ? entry : ring.quotient(entry, divisor)));
}

const isOne = (f: Polynomial): boolean => f.length === 1 && f[0] === 1;

/** A product with 1 is the other factor itself, and no copy. */
function sharedProduct(ring: PolynomialRing, f: Polynomial, g: Polynomial): Polynomial {
  if (isOne(g)) return f;
  return isOne(f) ? g : ring.mul(f, g);
}

/** The sum of the rows, each times its coefficient. Zeros cost nothing, and multiplication tables are full of them. */
export function combineRows(
  ring: PolynomialRing,
  coefficients: Row,
  rowAt: (index: number) => Row,
  width: number,
): Row {
  checkpoint();
  const total = new Array<Polynomial>(width).fill(ring.zero);
  coefficients.forEach((coefficient, index) => {
    if (coefficient.length === 0) return;
    const row = rowAt(index);
    for (let i = 0; i < width; i++) {
      if (row[i].length === 0) continue;
      const product = sharedProduct(ring, coefficient, row[i]);
      total[i] = total[i].length === 0 ? product : ring.add(total[i], product);
    }
  });
  return total;
}

/** The product of a row and a matrix. */
export function rowTimes(ring: PolynomialRing, row: Row, rows: readonly Row[]): Row {
  return combineRows(ring, row, (index) => rows[index], rows[0].length);
}

export function rowsProduct(ring: PolynomialRing, a: readonly Row[], b: readonly Row[]): readonly Row[] {
  return multiply(asMatrix(ring, a), asMatrix(ring, b)).entries;
}

export function determinant(ring: PolynomialRing, rows: readonly Row[]): Polynomial {
  return polynomialDeterminant(asMatrix(ring, rows));
}

/** A basis in weak Popov form. For a module of full rank its pivots are on the diagonal. */
export function reduceRows(ring: PolynomialRing, rows: readonly Row[], shift: readonly number[]): readonly Row[] {
  return weakPopov(asMatrix(ring, rows), { shift, algorithm: "fast" }).entries;
}

/** The greatest degree + shift among the entries; -Infinity for zero. */
export function rowDegree(row: Row, shift?: readonly number[]): number {
  return Math.max(...row.map((entry, i) => (entry.length === 0 ? -Infinity : entry.length - 1 + (shift?.[i] ?? 0))));
}

export function rowsDegree(rows: readonly Row[], shift?: readonly number[]): number {
  return rows.reduce((degree, row) => Math.max(degree, rowDegree(row, shift)), -Infinity);
}

/** The monic gcd of all entries and of `start`. */
export function content(ring: PolynomialRing, rows: readonly Row[], start: Polynomial = ring.zero): Polynomial {
  let common = ring.monic(start);
  for (const row of rows) {
    for (const entry of row) {
      if (common.length === 1) return common;
      if (entry.length > 0) common = ring.gcd(common, entry);
    }
  }
  return common;
}

/** The same quotients, with a monic denominator that shares no factor with all entries. */
export function lowestTerms(ring: PolynomialRing, { rows, denominator }: Lattice): Lattice {
  const leadingCoefficient = denominator[denominator.length - 1];
  const common = ring.scale(content(ring, rows, denominator), leadingCoefficient);
  if (ring.equals(common, ring.one)) return { rows, denominator };
  return { rows: rows.map((row) => divideRow(ring, row, common)), denominator: ring.quotient(denominator, common) };
}

/** d A^-1, for a d that makes it a polynomial matrix. */
export function scaledInverse(ring: PolynomialRing, rows: readonly Row[], d: Polynomial): readonly Row[] {
  const size = rows.length;
  // The shift exceeds every degree in the transformation, so the pivots stay in the left half.
  const leftShift = rows.reduce((total, row) => total + rowDegree(row), 1);
  const augmented = rows.map((row, i) => [...row, ...unitRow(ring, size, i)]);
  const shift = tabulate(2 * size, (i) => (i < size ? leftShift : 0));
  const both = reduceRows(ring, augmented, shift);
  const reduced = both.map((row) => row.slice(0, size));
  const transformation = both.map((row) => row.slice(size));
  const { quotient } = divideRows(asMatrix(ring, scalarRows(ring, size, d)), asMatrix(ring, reduced));
  return rowsProduct(ring, quotient.entries, transformation);
}
