import type { Address, Workspace } from "./workspace.js";

export interface Elimination {
  /** For each row, the column of its pivot; -1 if, on the searched columns, it depends on the rows above it. */
  readonly pivots: Int32Array;
  /** The product of the pivots before they were scaled to 1. */
  readonly pivotProduct: number;
}

/** Rows are cleared by blocks of this many, so that most of the work is a matrix product. */
const BLOCK = 48;

/**
 * Gauss-Jordan elimination in place, with pivots among the first `searched` columns. Rows keep their positions:
 * sorted by pivot they are the reduced echelon form.
 */
export function eliminate(
  workspace: Workspace,
  at: Address,
  stride: number,
  rows: number,
  columns: number,
  searched: number = columns,
): Elimination {
  const { field } = workspace;
  const minusOne = field.neg(1);
  const pivots = new Int32Array(rows).fill(-1);
  let pivotProduct = 1;
  workspace.scope(() => {
    const factors = workspace.alloc(rows * Math.min(rows, BLOCK));
    /** Clears the pivot columns of the rows from `first` to `last` out of those from `start` to `end`. */
    const clear = (first: number, last: number, start: number, end: number): void => {
      const count = last - first;
      let left = columns;
      if (start === end) return;
      for (let row = first; row < last; row++) {
        if (pivots[row] < 0) continue;
        if (left === columns) workspace.zero(factors, (end - start) * count);
        left = Math.min(left, pivots[row]);
        workspace.copyRows(factors + row - first, count, at + start * stride + pivots[row], stride, end - start, 1);
      }
      if (left === columns) return;
      workspace.scale(factors, minusOne, (end - start) * count);
      const [target, source] = [at + start * stride + left, at + first * stride + left];
      workspace.addProduct(target, stride, factors, count, source, stride, end - start, count, columns - left);
    };
    /** Brings a range of rows into reduced form among themselves. */
    const reduce = (start: number, end: number): void => {
      if (end - start === 1) {
        const row = at + start * stride;
        const pivot = workspace.firstNonzero(row, searched);
        if (pivot < 0) return;
        pivots[start] = pivot;
        pivotProduct = field.mul(pivotProduct, workspace.get(row + pivot));
        workspace.scale(row + pivot, field.inv(workspace.get(row + pivot)), columns - pivot);
        return;
      }
      const step = end - start > BLOCK ? BLOCK : end - start > 8 ? 8 : 1;
      for (let first = start; first < end; first += step) {
        const last = Math.min(end, first + step);
        reduce(first, last);
        clear(first, last, start, first);
        clear(first, last, last, end);
      }
    };
    if (rows > 0) reduce(0, rows);
  });
  return { pivots, pivotProduct };
}
