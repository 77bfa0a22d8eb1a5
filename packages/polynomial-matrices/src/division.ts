/** Division with remainder by a basis, through the series inverse of its reversed Popov form (Neiger and Vu). */

import { InputError } from "@agcodes/finite-fields";
import { reversed } from "@agcodes/polynomials/packed";
import { normalise } from "./forms.js";
import {
  checkPolynomialMatrix,
  identityPolynomialMatrix,
  mapEntries,
  type PolynomialMatrix,
  pickColumns,
  range,
  sideBySide,
} from "./matrix.js";
import { checkFactors, multiply, seriesInverse, subtract } from "./product.js";
import { checkedOptions, checkedShift, pivotColumn, type ShiftOptions, shiftKeys } from "./shift.js";

/** dividend = quotient basis + remainder. */
export interface RowDivision {
  readonly quotient: PolynomialMatrix;
  /** In the column of each pivot its degrees are below the pivot's, so it is zero exactly for rows of the module. */
  readonly remainder: PolynomialMatrix;
}

/** Divides many matrices by one basis in shifted weak Popov form, and does the set-up once. */
export function rowDivider(
  basis: PolynomialMatrix,
  options: ShiftOptions = {},
): (dividend: PolynomialMatrix) => RowDivision {
  const { shift } = checkedOptions(options);
  checkPolynomialMatrix(basis);
  const { field, rows, columns } = basis;
  const keys = shiftKeys(checkedShift(shift, columns));
  const pivots = basis.entries.map((row) => pivotColumn(row, keys));
  if (pivots.includes(-1) || new Set(pivots).size < rows) {
    throw new InputError(
      `the basis must be in weak Popov form under its shift, got pivots in columns ${pivots.join(", ")}`,
    );
  }
  const degrees = pivots.map((j, i) => basis.entries[i][j].length - 1);
  const extended = sideBySide(basis, identityPolynomialMatrix(field, rows));
  const normal = normalise(extended, pivots);
  const popov = pickColumns(normal, range(0, columns));
  const transformation = normal === extended ? undefined : pickColumns(normal, range(columns, columns + rows));
  const flipped = mapEntries(pickColumns(popov, pivots), (entry, _, k) => reversed(entry, degrees[k]));
  let [precision, inverse] = [0, flipped];
  return (dividend) => {
    checkFactors(dividend, { ...basis, rows: 0, entries: [] });
    if (dividend.columns !== columns)
      throw new InputError(`the dividend must have ${columns} columns, got ${dividend.columns}`);
    const top = pickColumns(dividend, pivots);
    let length = 0;
    for (const row of top.entries) for (let k = 0; k < rows; k++) length = Math.max(length, row[k].length - degrees[k]);
    if (length > precision) [precision, inverse] = [length, seriesInverse(flipped, length)];
    const series = mapEntries(top, (entry, _, k) => reversed(entry, length - 1 + degrees[k], length));
    const quotient = mapEntries(multiply(series, inverse, length), (entry) => reversed(entry, length - 1));
    return {
      quotient: transformation ? multiply(quotient, transformation) : quotient,
      remainder: subtract(dividend, multiply(quotient, popov)),
    };
  };
}

/** Divides each row by a basis in shifted weak Popov form. */
export function divideRows(
  dividend: PolynomialMatrix,
  basis: PolynomialMatrix,
  options: ShiftOptions = {},
): RowDivision {
  return rowDivider(basis, options)(dividend);
}
