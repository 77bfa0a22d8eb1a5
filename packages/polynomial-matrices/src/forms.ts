/**
 * Normal forms of the module that the rows of a matrix generate. In shifted weak Popov form the pivots lie in distinct
 * columns, so the row of least shifted degree is a shortest vector. The Popov form is the one such basis whose pivots
 * are monic and have the greatest degree in their columns.
 */
import { InputError } from "@agcodes/finite-fields";
import { permutationIsOdd, tabulate } from "@agcodes/finite-fields/internal";
import { POLYNOMIAL_LIMITS, type Polynomial } from "@agcodes/polynomials";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import { type PolynomialMatrix, pickColumns, pickRows, range, unshared } from "./matrix.js";
import { type Algorithm, type CheckedOptions, checkedOptions, type ShiftOptions } from "./options.js";
import { constantInverse, multiply } from "./product.js";
import { reduce } from "./reduction/reduce.js";
import { pivotColumns, pivotDegrees, shiftKeys, UNBRIDGEABLE_SHIFT } from "./shift.js";
import { checkPolynomialMatrix } from "./validation.js";

export function weakPopov(matrix: PolynomialMatrix, options: CheckedOptions): PolynomialMatrix {
  const reduced = reduce(matrix, options);
  const pivots = pivotColumns(reduced, shiftKeys(options.shift));
  const nonzeroRows = range(0, reduced.rows).filter((i) => pivots[i] >= 0);
  nonzeroRows.sort((a, b) => pivots[a] - pivots[b]);
  return pickRows(reduced, nonzeroRows);
}

/** Whether each pivot is monic, and of greater degree than the other entries of its column. */
export function hasNormalPivots(basis: PolynomialMatrix, pivots: readonly number[]): boolean {
  const { entries } = basis;
  return pivotDegrees(basis, pivots).every((degree, i) => {
    const column = pivots[i];
    return entries[i][column][degree] === 1 && entries.every((row, k) => k === i || row[column].length <= degree);
  });
}

/**
 * From weak Popov form, with these pivot columns, to Popov form. That form is reduced under minus its pivot degrees,
 * so any basis that is reduced under them differs from it by a constant matrix (Sarkar and Storjohann). A basis that
 * is in Popov form is returned itself.
 */
export function weakPopovToPopov(
  basis: PolynomialMatrix,
  pivots: readonly number[],
  algorithm: Algorithm = "fast",
): PolynomialMatrix {
  if (hasNormalPivots(basis, pivots)) return basis;
  const degrees = pivotDegrees(basis, pivots);
  const shift = new Array<number>(basis.columns).fill(-UNBRIDGEABLE_SHIFT);
  for (let i = 0; i < pivots.length; i++) shift[pivots[i]] = -degrees[i];
  const reduced = reduce(basis, { shift, algorithm });
  const leadingInverse = constantInverse(pickColumns(reduced, pivots), (entry, k) => entry[degrees[k]] ?? 0);
  return multiply(leadingInverse, reduced);
}

function popov(matrix: PolynomialMatrix, options: CheckedOptions): PolynomialMatrix {
  const basis = weakPopov(matrix, options);
  return weakPopovToPopov(basis, pivotColumns(basis, shiftKeys(options.shift)), options.algorithm);
}

/** A basis of the row module in shifted weak Popov form, by ascending pivot column. Its rows number the rank. */
export function weakPopovForm(matrix: PolynomialMatrix, options: ShiftOptions = {}): PolynomialMatrix {
  checkPolynomialMatrix("the matrix", matrix);
  return unshared(weakPopov(matrix, checkedOptions(options, matrix.columns)));
}

/**
 * The basis of the row module in shifted Popov form, by ascending pivot column.
 *
 * @example
 * ```ts
 * import { GF } from "@agcodes/finite-fields";
 * import { polynomialMatrix, popovForm } from "@agcodes/polynomial-matrices";
 * import { polynomialRing } from "@agcodes/polynomials";
 *
 * // The Popov form of a column is the greatest common divisor of its entries.
 * const ring = polynomialRing(GF(7));
 * const column = polynomialMatrix(GF(7), [[ring.parse("x^2 - 1")], [ring.parse("x^3 + 1")]]);
 * console.log(ring.format(popovForm(column).entries[0][0])); // x + 1
 * ```
 */
export function popovForm(matrix: PolynomialMatrix, options: ShiftOptions = {}): PolynomialMatrix {
  checkPolynomialMatrix("the matrix", matrix);
  return unshared(popov(matrix, checkedOptions(options, matrix.columns)));
}

/** Under this shift the pivot of a row is its last nonzero entry. */
function triangularShift(columns: number): number[] {
  return tabulate(columns, (j) => j * POLYNOMIAL_LIMITS.degree);
}

/** The lower triangular basis of the row module: the Popov form under a shift that rises without bound. */
export function hermiteForm(matrix: PolynomialMatrix): PolynomialMatrix {
  checkPolynomialMatrix("the matrix", matrix);
  return unshared(popov(matrix, { shift: triangularShift(matrix.columns), algorithm: "fast" }));
}

/** The determinant of a square matrix, as the product of the diagonal of a triangular form. */
export function polynomialDeterminant(matrix: PolynomialMatrix): Polynomial {
  checkPolynomialMatrix("the matrix", matrix);
  const { field, rows, columns } = matrix;
  if (rows !== columns) throw new InputError(`a determinant needs a square matrix, got ${rows} x ${columns}`);
  const { entries } = reduce(matrix, { shift: triangularShift(columns), algorithm: "fast", keepDeterminant: true });
  const pivots = entries.map((row) => row.findLastIndex((entry) => entry.length > 0));
  if (pivots.includes(-1)) return new Uint32Array(0);
  const { mul } = uncheckedRing(field);
  let determinant: Polynomial = Uint32Array.of(permutationIsOdd(pivots) ? field.neg(1) : 1);
  for (let i = 0; i < rows; i++) determinant = mul(determinant, entries[i][pivots[i]]);
  return new Uint32Array(determinant);
}
