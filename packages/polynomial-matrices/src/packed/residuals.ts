/**
 * The residuals of conditions under a basis P are the values of those conditions on its rows. They stand in a table
 * with a row for each condition and a column for each row of P, so that vectors run along the rows of P, which are
 * more than the conditions of a layer. P is transposed to match.
 */
import {
  allocUnzeroed,
  checkpoint,
  type LayeredConditions,
  type MatrixView,
  matrixAt,
  transposeOf,
} from "@agcodes/finite-fields/internal";
import type { Address, Workspace } from "@agcodes/finite-fields/packed";
import { binomial, type RowEvaluator } from "@agcodes/polynomials/packed";
import { RESIDUAL_BATCH_ELEMENTS } from "../tuning.js";
import type { PlacedFibre } from "./fibres.js";
import type { PartialBasis } from "./partial-basis.js";

/** The Taylor expansion at one point of a partial basis with this many rows and stored columns. */
interface Expansion {
  /** The transpose of its constant term. */
  readonly at: Address;
  readonly rows: number;
  readonly columns: number;
  /** The distance from each term to the next. */
  readonly step: number;
}

/** The coefficients of a basis, with a row for each degree that holds the transpose of that coefficient. */
export function transposedCoefficients(workspace: Workspace, basis: PartialBasis): MatrixView {
  const { at, rows, length, columns, stride } = basis;
  const transposed = transposeOf(workspace, matrixAt(at, rows, length * columns, stride));
  return matrixAt(transposed.at, length, columns * rows);
}

/** Writes the residuals of a fibre's conditions into zeros. It runs for each fibre, too often to afford views. */
export function writeResiduals(
  workspace: Workspace,
  residuals: Address,
  conditions: Address,
  { layers, size }: LayeredConditions,
  { at, rows, columns, step }: Expansion,
): void {
  // The columns that are not stored pass the conditions through.
  if (columns < rows) workspace.copyRows(residuals + columns, rows, conditions + columns, rows, size, rows - columns);
  // The constant term acts on all layers alike, so it takes them in one product.
  workspace.addProduct(residuals, rows, conditions, rows, at, rows, size, columns, rows);
  let target = residuals;
  for (let high = 1; high < layers.length; high++) {
    target += layers[high - 1] * rows;
    let source = conditions;
    for (let low = 0; low < high; low++) {
      workspace.addProduct(target, rows, source, rows, at + (high - low) * step, rows, layers[high], columns, rows);
      source += layers[low] * rows;
    }
  }
}

/** Writes the values of the Hasse derivative of this order, one point after another. */
function evaluateDerivative(
  workspace: Workspace,
  to: Address,
  coefficients: MatrixView,
  order: number,
  evaluator: RowEvaluator,
): void {
  const length = coefficients.rows - order;
  const width = coefficients.columns;
  const derivative = workspace.alloc(length * width);
  for (let degree = 0; degree < length; degree++) {
    const factor = binomial(workspace.field, degree + order, order);
    workspace.addScaled(derivative + degree * width, factor, coefficients.at + (degree + order) * width, width);
  }
  evaluator.evaluate(workspace, to, derivative, length, width);
}

/** Replaces the conditions of the fibres with their residuals. The evaluator has the points of those fibres. */
export function updateResiduals(
  workspace: Workspace,
  basis: PartialBasis,
  table: Address,
  fibres: readonly PlacedFibre[],
  evaluator: RowEvaluator,
): void {
  const { rows, length, columns } = basis;
  const width = columns * rows;
  const step = fibres.length * width;
  const depth = fibres.reduce((most, { layers }) => Math.max(most, layers.length), 0);
  const values = allocUnzeroed(workspace, depth * step);
  workspace.scope(() => {
    const coefficients = transposedCoefficients(workspace, basis);
    evaluator.evaluate(workspace, values, coefficients.at, length, width);
    for (let order = 1; order < depth; order++) {
      checkpoint();
      const to = values + order * step;
      if (order >= length) workspace.zero(to, step);
      else workspace.scope(() => evaluateDerivative(workspace, to, coefficients, order, evaluator));
    }
  });
  const batchSize = fibres.reduce((most, { size }) => Math.max(most, size * rows), RESIDUAL_BATCH_ELEMENTS);
  const batch = allocUnzeroed(workspace, batchSize);
  for (let next = 0; next < fibres.length; ) {
    checkpoint();
    const conditions = table + fibres[next].start * rows;
    workspace.zero(batch, batchSize);
    let filled = 0;
    for (; next < fibres.length && filled + fibres[next].size * rows <= batchSize; next++) {
      const expansion = { at: values + next * width, rows, columns, step };
      writeResiduals(workspace, batch + filled, conditions + filled, fibres[next], expansion);
      filled += fibres[next].size * rows;
    }
    workspace.copy(conditions, batch, filled);
  }
}
