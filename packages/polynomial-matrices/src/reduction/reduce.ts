/**
 * Chooses how to bring a matrix to weak Popov form. Zero rows stay, and no row changes its place.
 *
 * Generic input takes one or two stages (`stage.ts`), and the worst takes about as many as it has rows. After three
 * stages, a square matrix that is invertible at one of eight points goes to `lifting.ts`, if the spread of its shift is
 * at most the degree of its entries.
 */
import { sum } from "@agcodes/finite-fields/internal";
import { matrixLength, type PolynomialMatrix, pickRows, range, replaceRows, rowLength, transposed } from "../matrix.js";
import type { CheckedOptions } from "../options.js";
import { hasDistinctPivots, pivotColumns, shiftKeys, UNBRIDGEABLE_SHIFT } from "../shift.js";
import {
  CANCELLATIONS_PER_ENTRY,
  STAGED_ENTRY_COEFFICIENTS,
  STAGED_ROW_COEFFICIENTS,
  STAGED_ROWS_PER_COLUMN,
  STAGES_BEFORE_LIFTING,
} from "../tuning.js";
import { reduceByLifting } from "./lifting.js";
import { muldersStorjohann } from "./mulders-storjohann.js";
import { reduceByApproximants } from "./stage.js";

export interface ReductionOptions extends CheckedOptions {
  /** Asks for a transformation of determinant 1. That rules out lifting, and no other step. */
  readonly keepDeterminant?: boolean;
}

function suitsStages(matrix: PolynomialMatrix): boolean {
  const length = matrixLength(matrix);
  return (
    length >= STAGED_ENTRY_COEFFICIENTS &&
    length * matrix.columns >= STAGED_ROW_COEFFICIENTS &&
    matrix.rows <= STAGED_ROWS_PER_COLUMN * matrix.columns
  );
}

/** Lifting takes square matrices, and ignores the shift, so that must be small beside the degrees. */
function suitsLifting(matrix: PolynomialMatrix, keys: readonly number[]): boolean {
  const spread = (Math.max(...keys) - Math.min(...keys)) / matrix.columns;
  return matrix.rows === matrix.columns && spread <= matrixLength(matrix);
}

/** Lowers the degrees until the matrix is reduced or small. */
function reduceInStages(matrix: PolynomialMatrix, keys: readonly number[], mayLift: boolean): PolynomialMatrix {
  let current = muldersStorjohann(matrix, keys, CANCELLATIONS_PER_ENTRY * matrix.rows * matrix.columns);
  for (let stage = 0; suitsStages(current); stage++) {
    if (mayLift && stage === STAGES_BEFORE_LIFTING && suitsLifting(current, keys)) {
      current = reduceByLifting(current) ?? current;
    }
    const next = reduceByApproximants(current, keys);
    if (!next) break;
    current = next;
  }
  return current;
}

function reduceDirectly(matrix: PolynomialMatrix, options: ReductionOptions): PolynomialMatrix {
  const keys = shiftKeys(options.shift);
  const isStaged = options.algorithm === "fast" && suitsStages(matrix);
  const lowered = isStaged ? reduceInStages(matrix, keys, !options.keepDeterminant) : matrix;
  return muldersStorjohann(lowered, keys);
}

/** A bound on the degree of every minor. */
function minorBound(matrix: PolynomialMatrix): number {
  const byRows = sum(matrix.entries.map(rowLength));
  const byColumns = sum(transposed(matrix).entries.map(rowLength));
  return Math.min(byRows, byColumns);
}

/**
 * Where the shift has gaps that no degree can bridge, the result is block triangular. Splitting the blocks in halves,
 * each under a flat shift, keeps the degrees on the way from growing (Labahn, Neiger and Zhou). `columns` are those
 * that can hold a pivot, by ascending shift.
 */
function triangularise(
  matrix: PolynomialMatrix,
  columns: readonly number[],
  options: ReductionOptions,
): PolynomialMatrix {
  if (matrix.rows < 2) return matrix;
  const { shift } = options;
  const bound = minorBound(matrix);
  const gaps = range(1, columns.length).filter((i) => shift[columns[i]] - shift[columns[i - 1]] > bound);
  const blockShift = new Array<number>(shift.length).fill(-UNBRIDGEABLE_SHIFT);
  if (gaps.length === 0) {
    for (const j of columns) blockShift[j] = shift[j] - Math.floor(shift[columns[0]]);
    return reduceDirectly(matrix, { ...options, shift: blockShift });
  }
  const cut = gaps[gaps.length >> 1];
  for (let i = 0; i < columns.length; i++) blockShift[columns[i]] = i < cut ? 0 : UNBRIDGEABLE_SHIFT;
  let result = reduceDirectly(matrix, { ...options, shift: blockShift });
  const pivots = pivotColumns(result, shiftKeys(blockShift));
  for (const half of [columns.slice(0, cut), columns.slice(cut)]) {
    const rows = range(0, matrix.rows).filter((i) => half.includes(pivots[i]));
    result = replaceRows(result, rows, triangularise(pickRows(result, rows), half, options));
  }
  return result;
}

export function reduce(matrix: PolynomialMatrix, options: ReductionOptions): PolynomialMatrix {
  const keys = shiftKeys(options.shift);
  if (hasDistinctPivots(matrix, keys)) return matrix;
  const columns = range(0, keys.length).sort((a, b) => keys[a] - keys[b]);
  return reduceDirectly(triangularise(matrix, columns, options), options);
}
