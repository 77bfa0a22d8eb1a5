/** Chooses how to bring a matrix to weak Popov form. Zero rows stay, and no row changes its place. */
import { fromRows, matrixLength, type PolynomialMatrix, pickRows, range, rowLength, transposed } from "../matrix.js";
import { FAR, pivotColumn, shiftKeys } from "../shift.js";
import {
  type Algorithm,
  STAGED_ENTRY_LENGTH,
  STAGED_ROW_SIZE,
  STAGES_BEFORE_LIFTING,
  STEPS_BEFORE_STAGES,
} from "../thresholds.js";
import { reduceByLifting } from "./lifting.js";
import { muldersStorjohann } from "./mulders-storjohann.js";
import { reduceByApproximants } from "./stage.js";

function isLarge(matrix: PolynomialMatrix): boolean {
  const length = matrixLength(matrix);
  return (
    length >= STAGED_ENTRY_LENGTH && length * matrix.columns >= STAGED_ROW_SIZE && matrix.rows <= 8 * matrix.columns
  );
}

/** Lifting is the only step whose transformation may have a determinant other than 1. */
function reduceDirectly(
  matrix: PolynomialMatrix,
  keys: readonly number[],
  algorithm: Algorithm,
  lift: boolean,
): PolynomialMatrix {
  const spread = (Math.max(...keys) - Math.min(...keys)) / matrix.columns;
  if (algorithm === "fast" && isLarge(matrix))
    matrix = muldersStorjohann(matrix, keys, STEPS_BEFORE_STAGES * matrix.rows * matrix.columns);
  for (let stage = 0; algorithm === "fast" && isLarge(matrix); stage++) {
    if (lift && stage === STAGES_BEFORE_LIFTING && matrix.rows === matrix.columns && spread <= matrixLength(matrix)) {
      matrix = reduceByLifting(matrix) ?? matrix;
    }
    const next = reduceByApproximants(matrix, keys);
    if (!next) break;
    matrix = next;
  }
  return muldersStorjohann(matrix, keys);
}

/** A bound on the degree of every minor. */
function minorBound(matrix: PolynomialMatrix): number {
  const total = ({ entries }: PolynomialMatrix): number => entries.reduce((sum, row) => sum + rowLength(row), 0);
  return Math.min(total(matrix), total(transposed(matrix)));
}

/**
 * Where the shift has gaps that no degree can bridge, the result is block triangular. Splitting the blocks in halves,
 * each under a flat shift, keeps the degrees on the way from growing (Labahn, Neiger and Zhou). `columns` are those
 * that can hold a pivot, by ascending shift.
 */
function triangularise(
  matrix: PolynomialMatrix,
  shift: readonly number[],
  columns: readonly number[],
  reduceUnder: (matrix: PolynomialMatrix, shift: readonly number[]) => PolynomialMatrix,
): PolynomialMatrix {
  if (matrix.rows < 2) return matrix;
  const bound = minorBound(matrix);
  const gaps = range(1, columns.length).filter((i) => shift[columns[i]] - shift[columns[i - 1]] > bound);
  const levels = new Array<number>(shift.length).fill(-FAR);
  if (gaps.length === 0) {
    for (const j of columns) levels[j] = shift[j] - Math.floor(shift[columns[0]]);
    return reduceUnder(matrix, levels);
  }
  const cut = gaps[gaps.length >> 1];
  for (let i = 0; i < columns.length; i++) levels[columns[i]] = i < cut ? 0 : FAR;
  const [entries, keys] = [[...reduceUnder(matrix, levels).entries], shiftKeys(levels)];
  const pivots = entries.map((row) => pivotColumn(row, keys));
  for (const group of [columns.slice(0, cut), columns.slice(cut)]) {
    const members = range(0, matrix.rows).filter((i) => group.includes(pivots[i]));
    const part = triangularise(
      pickRows(fromRows(matrix.field, entries, matrix.columns), members),
      shift,
      group,
      reduceUnder,
    );
    for (let i = 0; i < members.length; i++) entries[members[i]] = part.entries[i];
  }
  return fromRows(matrix.field, entries, matrix.columns);
}

/** With `unitary`, the transformation has determinant 1. */
export function reduce(
  matrix: PolynomialMatrix,
  shift: readonly number[],
  algorithm: Algorithm = "fast",
  unitary: boolean = false,
): PolynomialMatrix {
  const reduceUnder = (part: PolynomialMatrix, levels: readonly number[]): PolynomialMatrix =>
    reduceDirectly(part, shiftKeys(levels), algorithm, !unitary);
  const keys = shiftKeys(shift);
  const pivots = matrix.entries.map((row) => pivotColumn(row, keys)).filter((column) => column >= 0);
  if (new Set(pivots).size === pivots.length) return matrix;
  const columns = range(0, shift.length).sort((a, b) => keys[a] - keys[b]);
  return reduceUnder(triangularise(matrix, shift, columns, reduceUnder), shift);
}
