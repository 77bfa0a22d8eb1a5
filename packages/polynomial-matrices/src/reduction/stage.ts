/**
 * Row reduction by approximants at infinity. Write each row downwards from its shifted degree, as a series in 1/x.
 * A layer of the approximant algorithm, with those degrees as its shift, cancels all dependent leading terms with
 * rows of no greater degree, and multiplies the other rows by 1/x. So an approximant basis of order σ is σ rounds of
 * row reduction at once, on a matrix of any shape and rank.
 */
import { matrix as constantMatrix, matrixRank } from "@agcodes/finite-fields";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { polynomialRing } from "@agcodes/polynomials";
import { reversed } from "@agcodes/polynomials/packed";
import { fromRows, matrixLength, type PolynomialMatrix, pickColumns, pickRows, range, rowLength } from "../matrix.js";
import { approximantRows } from "../packed/approximants.js";
import { putMatrix } from "../packed/entries.js";
import { multiply } from "../product.js";
import { pivotColumn } from "../shift.js";

/** The same module with lower degrees, by a transformation of determinant 1; undefined once it is reduced. */
export function reduceByApproximants(matrix: PolynomialMatrix, keys: readonly number[]): PolynomialMatrix | undefined {
  const { field, columns, entries } = matrix;
  const shift = keys.map((key) => Math.floor(key / columns));
  const live = range(0, matrix.rows).filter((i) => rowLength(entries[i]) > 0);
  const rows = pickRows(matrix, live);
  const degrees = rows.entries.map((row) => {
    const pivot = pivotColumn(row, keys);
    return row[pivot].length - 1 + shift[pivot];
  });
  const leading = rows.entries.map((row, i) => row.map((entry, j) => entry[degrees[i] - shift[j]] ?? 0));
  const rank = live.length === 0 ? 0 : matrixRank(constantMatrix(field, leading));
  if (rank === live.length) return undefined;

  const pivotLengths = rows.entries.map((row) => row[pivotColumn(row, keys)].length);
  const longest = Math.max(...pivotLengths, matrixLength(rows) >> 2);
  // Generic rows lose their degrees at the rate of the dependent rows among all.
  const order = Math.ceil(longest * Math.min(2, live.length / (live.length - rank))) + 1;
  const series = rows.entries.map((row, i) => row.map((entry, j) => reversed(entry, degrees[i] - shift[j], order)));
  const seen = range(0, columns).filter((j) => series.some((row) => row[j].length > 0));
  const basis = inWorkspace(field, (workspace) => {
    const block = putMatrix(workspace, pickColumns(fromRows(field, series, columns), seen), order);
    return approximantRows(workspace, block, { shift: degrees });
  });
  const steps = basis.rows.map((row, i) =>
    row.map((entry, j) => reversed(entry, basis.degrees[i] + degrees[i] - degrees[j])),
  );
  const { equals, zero, one } = polynomialRing(field);
  const moved = range(0, live.length).filter((i) => steps[i].some((entry, j) => !equals(entry, i === j ? one : zero)));
  const used = range(0, live.length).filter((j) => moved.some((i) => steps[i][j].length > 0));
  const product = multiply(
    pickColumns(pickRows(fromRows(field, steps, live.length), moved), used),
    pickRows(rows, used),
  );
  const result = [...entries];
  moved.forEach((i, k) => {
    result[live[i]] = product.entries[k];
  });
  return fromRows(field, result, columns);
}
