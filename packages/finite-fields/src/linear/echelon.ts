/** What Gaussian elimination answers. */
import { InputError, UndefinedError } from "../errors.js";
import { type Elimination, eliminate } from "../packed/elimination.js";
import { inWorkspace } from "../packed/open.js";
import { identityMatrix, type Matrix, transpose, zeroMatrix } from "./matrix.js";
import { permutationIsOdd } from "./permutation.js";
import { checkElements, checkMatrix } from "./validation.js";
import type { Vector } from "./vector.js";

export interface EchelonForm {
  /** The reduced row echelon form, without its zero rows. */
  readonly matrix: Matrix;
  /** The pivot column of each of its rows. */
  readonly pivots: readonly number[];
  /** The rows of the input that do not depend on those above them. */
  readonly independentRows: readonly number[];
}

/** Eliminates on A, and returns what that makes of the `width` columns of `side`, or else of A itself. */
function eliminated(a: Matrix, side?: Vector, width: number = 0): Elimination & { readonly data: Vector } {
  checkMatrix(a);
  const { rows, columns } = a;
  return inWorkspace(a.field, (workspace) => {
    const stride = columns + width;
    const at = side ? workspace.alloc(rows * stride) : workspace.put(a.data);
    const result = side ? workspace.put(side) : at;
    if (side) {
      workspace.copyRows(at, stride, workspace.put(a.data), columns, rows, columns);
      workspace.copyRows(at + columns, stride, result, width, rows, width);
    }
    const elimination = eliminate(workspace, at, stride, rows, stride, columns);
    if (side) workspace.copyRows(result, width, at + columns, stride, rows, width);
    return { ...elimination, data: workspace.read(result, rows * (side ? width : columns)) };
  });
}

export function echelonForm(a: Matrix): EchelonForm {
  const { pivots, data } = eliminated(a);
  const independentRows = [...pivots.keys()].filter((row) => pivots[row] >= 0);
  const order = independentRows.toSorted((i, j) => pivots[i] - pivots[j]);
  const matrix = zeroMatrix(a.field, order.length, a.columns);
  order.forEach((row, i) => {
    matrix.data.set(data.subarray(row * a.columns, (row + 1) * a.columns), i * a.columns);
  });
  return { matrix, pivots: order.map((row) => pivots[row]), independentRows };
}

export function matrixRank(a: Matrix): number {
  return echelonForm(a).pivots.length;
}

/** A matrix whose rows are a basis of the vectors x with A x = 0. */
export function rightKernel(a: Matrix): Matrix {
  const { field, columns } = a;
  const { matrix, pivots } = echelonForm(a);
  const bound = new Set(pivots);
  const kernel = zeroMatrix(field, columns - pivots.length, columns);
  for (let free = 0, at = 0; free < columns; free++) {
    if (bound.has(free)) continue;
    kernel.data[at + free] = 1;
    for (let i = 0; i < pivots.length; i++) kernel.data[at + pivots[i]] = field.neg(matrix.data[i * columns + free]);
    at += columns;
  }
  return kernel;
}

/** A matrix whose rows are a basis of the vectors x with x A = 0. */
export function leftKernel(a: Matrix): Matrix {
  return rightKernel(transpose(a));
}

/** A solution of A x = b whose free variables are zero; undefined when there is none. */
export function solveRight(a: Matrix, b: ArrayLike<number>): Vector | undefined {
  checkElements(a.field, "the right-hand side", b, a.rows);
  const { pivots, data } = eliminated(a, new Uint32Array(b), 1);
  const solution = new Uint32Array(a.columns);
  for (let row = 0; row < a.rows; row++) {
    if (pivots[row] >= 0) solution[pivots[row]] = data[row];
    else if (data[row] !== 0) return undefined;
  }
  return solution;
}

/** A solution of x A = b whose free variables are zero; undefined when there is none. */
export function solveLeft(a: Matrix, b: ArrayLike<number>): Vector | undefined {
  return solveRight(transpose(a), b);
}

function checkSquare({ rows, columns }: Matrix): void {
  if (rows !== columns) throw new InputError(`expected a square matrix, got one of ${rows} x ${columns}`);
}

export function matrixDeterminant(a: Matrix): number {
  checkSquare(a);
  const { pivots, pivotProduct } = eliminated(a);
  if (pivots.includes(-1)) return 0;
  return permutationIsOdd(pivots) ? a.field.neg(pivotProduct) : pivotProduct;
}

/** Throws an `UndefinedError` for a singular matrix. */
export function matrixInverse(a: Matrix): Matrix {
  checkSquare(a);
  const size = a.rows;
  const { pivots, data } = eliminated(a, identityMatrix(a.field, size).data, size);
  if (pivots.includes(-1)) throw new UndefinedError("a singular matrix has no inverse");
  const inverse = zeroMatrix(a.field, size, size);
  pivots.forEach((pivot, row) => {
    inverse.data.set(data.subarray(row * size, (row + 1) * size), pivot * size);
  });
  return inverse;
}
