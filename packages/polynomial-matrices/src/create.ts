/** The ways for a caller to make a polynomial matrix. */
import { FIELD_LIMITS, type Field } from "@agcodes/finite-fields";
import { checkField, checkInteger, checkLimit } from "@agcodes/finite-fields/internal";
import { checkedPolynomial } from "@agcodes/polynomials/internal";
import { fromRows, identity, type PolynomialMatrix, unshared } from "./matrix.js";
import { checkPlainArray, checkRows } from "./validation.js";

/**
 * Checks and copies entries given as ascending coefficients. Only a matrix with no rows needs `columns`.
 *
 * @example
 * ```ts
 * import { GF } from "@agcodes/finite-fields";
 * import { polynomialMatrix } from "@agcodes/polynomial-matrices";
 *
 * // The one row (1 + 2x, x^2).
 * const row = polynomialMatrix(GF(7), [[[1, 2], [0, 0, 1]]]);
 * console.log(row.rows, row.columns); // 1 2
 * ```
 */
export function polynomialMatrix(
  field: Field,
  entries: readonly (readonly ArrayLike<number>[])[],
  columns?: number,
): PolynomialMatrix {
  checkField(field);
  checkPlainArray("the entries", entries, "rows");
  const width = checkInteger("the number of columns", columns ?? entries[0]?.length ?? 0, 0);
  checkRows("the entries", entries, width);
  const rows = entries.map((row) =>
    Array.from(row, (entry) => checkedPolynomial(field, "the coefficients of an entry", entry)),
  );
  return fromRows(field, rows, width);
}

/** The identity matrix with `size` rows and columns. */
export function identityPolynomialMatrix(field: Field, size: number): PolynomialMatrix {
  checkField(field);
  checkInteger("the size", size, 0);
  checkLimit("the number of entries", size * size, FIELD_LIMITS.matrixEntries);
  return unshared(identity(field, size));
}
