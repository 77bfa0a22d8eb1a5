/** Verifiers. Those for bases check the form, that the rows lie in the module, and that they generate it. */
import { type Polynomial, polynomialRing } from "@agcodes/polynomials";
import { checkOrders, ordersOf } from "./bases/approximant.js";
import { checkConditions, type Vanishing } from "./bases/interpolant.js";
import { checkedModuli } from "./bases/kernel.js";
import { divideRows } from "./division.js";
import { weakPopovForm } from "./forms.js";
import { mapEntries, matrixLength, type PolynomialMatrix, sideBySide, transposed } from "./matrix.js";
import { checkFactors, multiply } from "./product.js";
import { rowPivots, type ShiftOptions } from "./shift.js";

/** Whether no row is zero and the pivots lie in ascending columns. */
export function isWeakPopov(matrix: PolynomialMatrix, options: ShiftOptions = {}): boolean {
  const columns = rowPivots(matrix, options).map((pivot) => pivot?.column ?? -1);
  return columns.every((column, i) => column > (columns[i - 1] ?? -1));
}

export function isPopov(matrix: PolynomialMatrix, options: ShiftOptions = {}): boolean {
  const { entries } = matrix;
  return (
    isWeakPopov(matrix, options) &&
    rowPivots(matrix, options).every(
      (pivot, i) =>
        pivot &&
        entries[i][pivot.column][pivot.degree] === 1 &&
        entries.every((row, k) => k === i || row[pivot.column].length <= pivot.degree),
    )
  );
}

/** Whether the columns generate all vectors, so that no larger module of the same rank holds the rows. */
function isSaturated(matrix: PolynomialMatrix): boolean {
  const columns = weakPopovForm(transposed(matrix), { algorithm: "iterative" });
  return columns.rows === matrix.rows && matrixLength(columns) <= 1;
}

/** Whether `basis` is a weak Popov form of the matrix. */
export function isRowBasis(basis: PolynomialMatrix, matrix: PolynomialMatrix, options: ShiftOptions = {}): boolean {
  checkFactors(basis, matrix);
  if (basis.columns !== matrix.columns || !isWeakPopov(basis, options)) return false;
  const { quotient, remainder } = divideRows(matrix, basis, options);
  return matrixLength(remainder) === 0 && isSaturated(transposed(quotient));
}

export function isKernelBasis(basis: PolynomialMatrix, matrix: PolynomialMatrix, options: ShiftOptions = {}): boolean {
  checkFactors(basis, matrix);
  return (
    basis.columns === matrix.rows &&
    basis.rows === matrix.rows - weakPopovForm(matrix, { algorithm: "iterative" }).rows &&
    isWeakPopov(basis, options) &&
    matrixLength(multiply(basis, matrix)) === 0 &&
    isSaturated(basis)
  );
}

export function isRelationBasis(
  basis: PolynomialMatrix,
  matrix: PolynomialMatrix,
  moduli: readonly ArrayLike<number>[],
  options: ShiftOptions = {},
): boolean {
  checkFactors(basis, matrix);
  const divisors = checkedModuli(matrix, moduli);
  if (basis.rows !== matrix.rows || basis.columns !== matrix.rows || !isWeakPopov(basis, options)) return false;
  const { divide } = polynomialRing(matrix.field);
  let exact = true;
  const quotients = mapEntries(multiply(basis, matrix), (entry, _, j): Polynomial => {
    const { quotient, remainder } = divide(entry, divisors[j]);
    exact &&= remainder.length === 0;
    return quotient;
  });
  return exact && isSaturated(sideBySide(basis, quotients));
}

export function isApproximantBasis(
  basis: PolynomialMatrix,
  matrix: PolynomialMatrix,
  orders: number | ArrayLike<number>,
  options: ShiftOptions = {},
): boolean {
  const each = ordersOf(matrix, orders);
  checkOrders(matrix, each);
  const moduli = each.map((order) => polynomialRing(matrix.field).monomial(order));
  return isRelationBasis(basis, matrix, moduli, options);
}

export function isInterpolantBasis(
  basis: PolynomialMatrix,
  matrix: PolynomialMatrix,
  conditions: readonly Vanishing[],
  options: ShiftOptions = {},
): boolean {
  checkConditions(matrix, conditions);
  const { pow, fromRoots } = polynomialRing(matrix.field);
  const moduli = conditions.map(({ point, order }) => pow(fromRoots([point]), order));
  return isRelationBasis(basis, matrix, moduli, options);
}
