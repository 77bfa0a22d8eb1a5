/** Matrices in a workspace that carry their own shape. */
import { checkpoint } from "../internal/long-work.js";
import { CHECKPOINT_NANOSECONDS } from "../tuning.js";
import { allocUnzeroed } from "./open.js";
import type { Address, Workspace } from "./workspace.js";

export interface MatrixView {
  readonly at: Address;
  readonly rows: number;
  readonly columns: number;
  /** The distance between the starts of two rows. It may be zero or negative, and rows may overlap. */
  readonly stride: number;
}

/**
 * A class, because V8 retires the shape of an object literal once a field first takes a boxed number, as `**` gives.
 * Code that makes views then stays several times slower. The fields of a class start undefined, and take any value.
 */
class View implements MatrixView {
  constructor(
    readonly at: Address,
    readonly rows: number,
    readonly columns: number,
    readonly stride: number,
  ) {}
}

export function matrixAt(at: Address, rows: number, columns: number, stride: number = columns): MatrixView {
  return new View(at, rows, columns, stride);
}

/** A vector, as a matrix of one row. */
export function rowAt(at: Address, length: number): MatrixView {
  return matrixAt(at, 1, length);
}

/** A new matrix of zeros. */
export function allocMatrix(workspace: Workspace, rows: number, columns: number): MatrixView {
  return matrixAt(workspace.alloc(rows * columns), rows, columns);
}

/** The rows from `start` up to `end`, in place. */
export function rowSlice(view: MatrixView, start: number, end: number = view.rows): MatrixView {
  return matrixAt(view.at + start * view.stride, end - start, view.columns, view.stride);
}

/** The columns from `start` up to `end`, in place. */
export function columnSlice(view: MatrixView, start: number, end: number = view.columns): MatrixView {
  return matrixAt(view.at + start, view.rows, end - start, view.stride);
}

/** target += left right. The shapes must fit, which is not checked. */
export function addProduct(workspace: Workspace, target: MatrixView, left: MatrixView, right: MatrixView): void {
  const { rows, columns } = target;
  workspace.addProduct(
    target.at,
    target.stride,
    left.at,
    left.stride,
    right.at,
    right.stride,
    rows,
    left.columns,
    columns,
  );
}

/** The same product, in parts with a checkpoint before each. Cancelling it leaves `target` half written. */
export function addLongProduct(workspace: Workspace, target: MatrixView, left: MatrixView, right: MatrixView): void {
  const { rows, columns } = target;
  const inner = left.columns;
  if (rows * inner * columns * workspace.cost <= CHECKPOINT_NANOSECONDS) {
    checkpoint();
    addProduct(workspace, target, left, right);
    return;
  }
  // Halving the longest side keeps the parts nearly square, which is the shape that the kernels do best.
  const longest = Math.max(rows, inner, columns);
  const half = 2 ** Math.round(Math.log2(longest / 2));
  for (const [start, end] of [
    [0, half],
    [half, longest],
  ]) {
    if (longest === rows) {
      addLongProduct(workspace, rowSlice(target, start, end), rowSlice(left, start, end), right);
    } else if (longest === columns) {
      addLongProduct(workspace, columnSlice(target, start, end), left, columnSlice(right, start, end));
    } else {
      addLongProduct(workspace, target, columnSlice(left, start, end), rowSlice(right, start, end));
    }
  }
}

/** Copies `source` to the top left of `target`. */
export function copyMatrix(workspace: Workspace, target: MatrixView, source: MatrixView): void {
  workspace.copyRows(target.at, target.stride, source.at, source.stride, source.rows, source.columns);
}

/** Writes the transpose of `source` to the top left of `target`. */
export function transposeMatrix(workspace: Workspace, target: MatrixView, source: MatrixView): void {
  workspace.transpose(target.at, target.stride, source.at, source.stride, source.rows, source.columns);
}

/** The transpose of a matrix, in new memory. */
export function transposeOf(workspace: Workspace, source: MatrixView): MatrixView {
  const target = matrixAt(allocUnzeroed(workspace, source.rows * source.columns), source.columns, source.rows);
  transposeMatrix(workspace, target, source);
  return target;
}

/** The matrix with these rows, in new memory. */
export function putRows(workspace: Workspace, rows: readonly Uint32Array[], columns: number): MatrixView {
  const view = allocMatrix(workspace, rows.length, columns);
  for (let row = 0; row < rows.length; row++) workspace.write(view.at + row * columns, rows[row]);
  return view;
}
