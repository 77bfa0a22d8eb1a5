import { cached, checkElement, checkpoint, mustBe } from "@agcodes/finite-fields/internal";
import { type Address, inWorkspace, type Workspace } from "@agcodes/finite-fields/packed";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import { fromRows, type PolynomialMatrix, unshared } from "../matrix.js";
import { checkedOptions, type ShiftOptions } from "../options.js";
import { type Fibre, layersOf } from "../packed/fibres.js";
import { interpolator } from "../packed/interpolants.js";
import { checkPlainArray, checkPolynomialMatrix } from "../validation.js";
import { checkedOrders } from "./approximant.js";

/** That a polynomial is divisible by (x - point)^order. */
export interface Vanishing {
  /** An element of the field. */
  readonly point: number;
  /** The least multiplicity of the zero. An order of 0 asks nothing. */
  readonly order: number;
}

/** A fibre with the columns of the matrix that must vanish there, by descending order. */
interface ColumnFibre extends Fibre {
  readonly columns: readonly number[];
}

export function checkConditions(matrix: PolynomialMatrix, conditions: readonly Vanishing[]): void {
  checkPlainArray("the conditions", conditions, "{ point, order }");
  for (const condition of conditions) {
    if (typeof condition !== "object" || condition === null || Array.isArray(condition)) {
      throw mustBe("a condition", "{ point, order }", condition);
    }
    checkElement(matrix.field, "the point of a condition", condition.point);
  }
  const orders = conditions.map(({ order }) => order);
  checkedOrders(matrix, orders);
}

function groupByPoint(conditions: readonly Vanishing[]): ColumnFibre[] {
  const columnsAt = new Map<number, number[]>();
  conditions.forEach(({ point, order }, column) => {
    if (order > 0) cached(columnsAt, point, (): number[] => []).push(column);
  });
  return Array.from(columnsAt, ([point, columns]) => {
    columns.sort((a, b) => conditions[b].order - conditions[a].order);
    return { point, columns, layers: layersOf(columns.map((column) => conditions[column].order)) };
  });
}

/** Writes the Taylor coefficients of the columns, as a table with a row for each condition. */
function writeConditions(
  workspace: Workspace,
  table: Address,
  { field, rows, entries }: PolynomialMatrix,
  fibres: readonly ColumnFibre[],
): void {
  const { taylorShift } = uncheckedRing(field);
  let condition = table;
  for (const { point, columns, layers } of fibres) {
    checkpoint();
    const series = columns.map((column) => entries.map((row) => taylorShift(row[column], point)));
    for (let depth = 0; depth < layers.length; depth++) {
      for (let k = 0; k < layers[depth]; k++) {
        for (let row = 0; row < rows; row++) workspace.set(condition + row, series[k][row][depth] ?? 0);
        condition += rows;
      }
    }
  }
}

/**
 * A basis of the rows p for which each column of p F vanishes as its condition says, in shifted weak Popov form with
 * its pivots on the diagonal. Points may repeat. The time is quasi-linear in the number of points and quadratic in the
 * order at one point; for high orders use `approximantBasis` or `relationBasis`.
 *
 * @example
 * ```ts
 * import { GF } from "@agcodes/finite-fields";
 * import { interpolantBasis, polynomialMatrix } from "@agcodes/polynomial-matrices";
 * import { polynomialRing } from "@agcodes/polynomials";
 *
 * // The multiples of x (x - 1)^2.
 * const ones = polynomialMatrix(GF(7), [[[1], [1]]]);
 * const basis = interpolantBasis(ones, [{ point: 0, order: 1 }, { point: 1, order: 2 }]);
 * console.log(polynomialRing(GF(7)).format(basis.entries[0][0])); // x^3 + 5*x^2 + x
 * ```
 */
export function interpolantBasis(
  matrix: PolynomialMatrix,
  conditions: readonly Vanishing[],
  options: ShiftOptions = {},
): PolynomialMatrix {
  checkPolynomialMatrix("the matrix", matrix);
  checkConditions(matrix, conditions);
  const { field, rows } = matrix;
  const { shift, algorithm } = checkedOptions(options, rows);
  const fibres = groupByPoint(conditions);
  const solver = interpolator(field, fibres, algorithm);
  const basis = inWorkspace(field, (workspace) => {
    const table = workspace.alloc(solver.size * rows);
    writeConditions(workspace, table, matrix, fibres);
    return solver.solve(workspace, table, { shift });
  });
  return unshared(fromRows(field, basis.rows, rows));
}
