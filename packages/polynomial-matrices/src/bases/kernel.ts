/**
 * Kernels and relations. Reducing [F | I] with the columns of F far ahead leaves the kernel beside the zero rows. As in
 * Zhou, Labahn and Storjohann ("Computing minimal nullspace bases"), a wide matrix is taken in two halves.
 */
import { InputError } from "@agcodes/finite-fields";
import { tabulate } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import { checkedPolynomial, uncheckedRing } from "@agcodes/polynomials/internal";
import { weakPopov } from "../forms.js";
import {
  diagonalMatrix,
  fromRows,
  identity,
  mapEntries,
  type PolynomialMatrix,
  pickColumns,
  range,
  rowLength,
  sideBySide,
  stacked,
  unshared,
} from "../matrix.js";
import { type Algorithm, checkedOptions, type ShiftOptions } from "../options.js";
import { multiply } from "../product.js";
import { reduce } from "../reduction/reduce.js";
import { UNBRIDGEABLE_SHIFT } from "../shift.js";
import { checkPlainArray, checkPolynomialMatrix } from "../validation.js";

/** A basis of the left kernel, of low degree. */
function kernel(matrix: PolynomialMatrix, algorithm: Algorithm): PolynomialMatrix {
  const { field, rows, columns } = matrix;
  const isWide = columns > 1 && rows > 0 && 2 * columns > rows;
  if (isWide) {
    const middle = columns >> 1;
    const first = kernel(pickColumns(matrix, range(0, middle)), algorithm);
    const residual = multiply(first, pickColumns(matrix, range(middle, columns)));
    return multiply(kernel(residual, algorithm), first);
  }
  const shift = tabulate(columns + rows, (j) => (j < columns ? UNBRIDGEABLE_SHIFT : 0));
  const { entries } = reduce(sideBySide(matrix, identity(field, rows)), { shift, algorithm });
  const basis = entries.filter((row) => rowLength(row.slice(0, columns)) === 0).map((row) => row.slice(columns));
  return fromRows(field, basis, rows);
}

/**
 * A basis of the rows p with p F = 0, in shifted weak Popov form.
 *
 * @example
 * ```ts
 * import { GF } from "@agcodes/finite-fields";
 * import { kernelBasis, polynomialMatrix } from "@agcodes/polynomial-matrices";
 * import { polynomialRing } from "@agcodes/polynomials";
 *
 * const ring = polynomialRing(GF(2));
 * const column = polynomialMatrix(GF(2), [[ring.parse("x^2")], [ring.parse("x^2 + x")]]);
 * const [row] = kernelBasis(column).entries;
 * console.log(row.map((entry) => ring.format(entry))); // [ 'x + 1', 'x' ]
 * ```
 */
export function kernelBasis(matrix: PolynomialMatrix, options: ShiftOptions = {}): PolynomialMatrix {
  checkPolynomialMatrix("the matrix", matrix);
  const checked = checkedOptions(options, matrix.rows);
  return unshared(weakPopov(kernel(matrix, checked.algorithm), checked));
}

export function checkedModuli(
  { field, columns }: PolynomialMatrix,
  moduli: readonly ArrayLike<number>[],
): Polynomial[] {
  checkPlainArray("the moduli", moduli, "polynomials");
  if (moduli.length !== columns) {
    throw new InputError(`expected a modulus for each of the ${columns} columns, got ${moduli.length}`);
  }
  return Array.from(moduli, (coefficients, j) => {
    const modulus = checkedPolynomial(field, `the modulus of column ${j}`, coefficients);
    if (modulus.length === 0) throw new InputError(`the modulus of column ${j} must not be zero`);
    return modulus;
  });
}

/**
 * A basis of the rows p for which column j of p F is divisible by `moduli[j]`, in shifted weak Popov form with its
 * pivots on the diagonal. This is the module H_u(F) of Beelen, Rosenkilde and Solomatov, Theorem V.8.
 */
export function relationBasis(
  matrix: PolynomialMatrix,
  moduli: readonly ArrayLike<number>[],
  options: ShiftOptions = {},
): PolynomialMatrix {
  checkPolynomialMatrix("the matrix", matrix);
  const divisors = checkedModuli(matrix, moduli);
  const checked = checkedOptions(options, matrix.rows);
  const { remainder } = uncheckedRing(matrix.field);
  const residues = mapEntries(matrix, (entry, _, j) => remainder(entry, divisors[j]));
  // A relation p has quotients q with p F + q diag(moduli) = 0.
  const withQuotients = kernel(stacked(residues, diagonalMatrix(matrix.field, divisors)), checked.algorithm);
  return unshared(weakPopov(pickColumns(withQuotients, range(0, matrix.rows)), checked));
}
