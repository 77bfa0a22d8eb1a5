import { FIELD_LIMITS, InputError, LimitError } from "@agcodes/finite-fields";
import { checkInteger, isArrayLike, mustBe } from "@agcodes/finite-fields/internal";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import { fromRows, mapEntries, type PolynomialMatrix, unshared } from "../matrix.js";
import { checkedOptions, type ShiftOptions } from "../options.js";
import { approximantRows } from "../packed/approximants.js";
import { putMatrix } from "../packed/entries.js";
import { checkPolynomialMatrix } from "../validation.js";

function greatest(orders: readonly number[]): number {
  return orders.reduce((most, order) => Math.max(most, order), 0);
}

/** An order for each column of the matrix, from one for all or one for each. */
export function checkedOrders({ rows, columns }: PolynomialMatrix, given: number | ArrayLike<number>): number[] {
  const list = typeof given === "number" ? new Array<number>(columns).fill(given) : given;
  if (!isArrayLike(list)) throw mustBe("the orders", "an array of integers, or one integer", list);
  if (list.length !== columns) {
    throw new InputError(`expected an order for each of the ${columns} columns, got ${list.length}`);
  }
  const orders = Array.from(list, (order) => checkInteger("an order", order, 0));
  const size = rows * Math.max(rows, columns * greatest(orders));
  if (size > FIELD_LIMITS.matrixEntries) {
    throw new LimitError(`the conditions have at most ${FIELD_LIMITS.matrixEntries} coefficients, got ${size}`);
  }
  return orders;
}

/**
 * A basis of the rows p with p F = 0 mod x^order in each column of F, in shifted weak Popov form with its pivots on the
 * diagonal. Give one order for all columns, or one for each.
 *
 * @example
 * ```ts
 * import { GF } from "@agcodes/finite-fields";
 * import { approximantBasis, polynomialMatrix, rowPivots } from "@agcodes/polynomial-matrices";
 *
 * // The Padé approximants (p, q) with p f = q mod x^6, where f holds the Fibonacci numbers.
 * const column = polynomialMatrix(GF(101), [[[1, 1, 2, 3, 5, 8]], [[100]]]);
 * const pivots = rowPivots(approximantBasis(column, 6));
 * console.log(pivots.map((pivot) => pivot?.degree)); // [ 2, 4 ]
 * ```
 */
export function approximantBasis(
  matrix: PolynomialMatrix,
  orders: number | ArrayLike<number>,
  options: ShiftOptions = {},
): PolynomialMatrix {
  checkPolynomialMatrix("the matrix", matrix);
  const columnOrders = checkedOrders(matrix, orders);
  const { shift, algorithm } = checkedOptions(options, matrix.rows);
  const ring = uncheckedRing(matrix.field);
  // A power of x brings each column to the greatest order.
  const order = greatest(columnOrders);
  const levelled = mapEntries(matrix, (entry, _, j) => ring.shift(entry, order - columnOrders[j]));
  const { rows } = inWorkspace(matrix.field, (workspace) =>
    approximantRows(workspace, putMatrix(workspace, levelled, order), { shift }, algorithm),
  );
  return unshared(fromRows(matrix.field, rows, matrix.rows));
}
