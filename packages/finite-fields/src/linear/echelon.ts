/** What Gaussian elimination answers. */
import { InputError, UndefinedError } from "../errors.js";
import { toVector } from "../internal/arrays.js";
import { type Elimination, eliminate } from "../packed/elimination.js";
import { inWorkspace } from "../packed/open.js";
import { allocMatrix, columnSlice, copyMatrix, matrixAt } from "../packed/views.js";
import { identityMatrix, rowsAt, transpose, zeroMatrix } from "./matrix.js";
import { permutationIsOdd } from "./permutation.js";
import type { Matrix, Vector } from "./types.js";
import { checkElements, checkMatrix, checkMatrixShape } from "./validation.js";

/** What `echelonForm` finds. */
export interface EchelonForm {
  /** The reduced row echelon form, without its zero rows. */
  readonly matrix: Matrix;
  /** The pivot column of each of its rows. */
  readonly pivots: readonly number[];
  /** The rows of the input that do not depend on those above them. */
  readonly independentRows: readonly number[];
}

/** An elimination on A, with the entries that it leaves. */
function eliminated(a: Matrix): Elimination & { readonly data: Vector } {
  checkMatrix(a);
  const { rows, columns } = a;
  return inWorkspace(a.field, (workspace) => {
    const at = workspace.put(a.data);
    const elimination = eliminate(workspace, at, columns, rows, columns);
    return { ...elimination, data: workspace.read(at, rows * columns) };
  });
}

/** The solution of A X = B whose free variables are zero; undefined when there is none. B is not checked. */
export function solveColumns(a: Matrix, b: Matrix): Matrix | undefined {
  checkMatrix(a);
  const { field, rows, columns } = a;
  return inWorkspace(field, (workspace) => {
    const augmented = allocMatrix(workspace, rows, columns + b.columns);
    const side = columnSlice(augmented, columns);
    workspace.scope(() => copyMatrix(workspace, augmented, matrixAt(workspace.put(a.data), rows, columns)));
    workspace.scope(() => copyMatrix(workspace, side, matrixAt(workspace.put(b.data), rows, b.columns)));
    const { pivots } = eliminate(workspace, augmented.at, augmented.stride, rows, augmented.columns, columns);
    const solution = workspace.alloc(columns * b.columns);
    for (let row = 0; row < rows; row++) {
      const from = side.at + row * side.stride;
      if (pivots[row] >= 0) workspace.copy(solution + pivots[row] * b.columns, from, b.columns);
      else if (workspace.firstNonzero(from, b.columns) >= 0) return undefined;
    }
    return { field, rows: columns, columns: b.columns, data: workspace.read(solution, columns * b.columns) };
  });
}

/**
 * The reduced row echelon form of A, with its pivots and the rows of A that span it.
 *
 * @example
 * ```ts
 * import { echelonForm, GF, matrix, matrixRows } from "@agcodes/finite-fields";
 *
 * const form = echelonForm(matrix(GF(7), [[2, 4, 1], [1, 2, 4], [0, 0, 3]]));
 * console.log(matrixRows(form.matrix).join("; ")); // 1,2,0; 0,0,1
 * console.log(form.pivots.join(" ")); // 0 2
 * ```
 */
export function echelonForm(a: Matrix): EchelonForm {
  const { pivots, data } = eliminated(a);
  const independentRows = [...pivots.keys()].filter((row) => pivots[row] >= 0);
  const rowsByPivot = independentRows.toSorted((i, j) => pivots[i] - pivots[j]);
  const matrix = rowsAt({ field: a.field, rows: a.rows, columns: a.columns, data }, rowsByPivot);
  return { matrix, pivots: rowsByPivot.map((row) => pivots[row]), independentRows };
}

/** The dimension of the row space. */
export function matrixRank(a: Matrix): number {
  return eliminated(a).pivots.filter((pivot) => pivot >= 0).length;
}

/** A matrix whose rows are a basis of the vectors x with A x = 0. */
export function rightKernel(a: Matrix): Matrix {
  const { matrix, pivots } = echelonForm(a);
  const { field, columns } = a;
  const pivotColumns = new Set(pivots);
  const kernel = zeroMatrix(field, columns - pivots.length, columns);
  let rowStart = 0;
  for (let free = 0; free < columns; free++) {
    if (pivotColumns.has(free)) continue;
    kernel.data[rowStart + free] = 1;
    for (let i = 0; i < pivots.length; i++) {
      kernel.data[rowStart + pivots[i]] = field.neg(matrix.data[i * columns + free]);
    }
    rowStart += columns;
  }
  return kernel;
}

/** A matrix whose rows are a basis of the vectors x with x A = 0. */
export function leftKernel(a: Matrix): Matrix {
  return rightKernel(transpose(a));
}

/** A solution of A x = b whose free variables are zero; undefined when there is none. */
export function solveRight(a: Matrix, b: ArrayLike<number>): Vector | undefined {
  checkMatrixShape(a);
  checkElements(a.field, "the right-hand side", b, a.rows);
  return solveColumns(a, { field: a.field, rows: a.rows, columns: 1, data: toVector(b) })?.data;
}

/** A solution of x A = b whose free variables are zero; undefined when there is none. */
export function solveLeft(a: Matrix, b: ArrayLike<number>): Vector | undefined {
  return solveRight(transpose(a), b);
}

function checkSquare(a: Matrix): void {
  checkMatrixShape(a);
  const { rows, columns } = a;
  if (rows !== columns) throw new InputError(`expected a square matrix, got one of ${rows} x ${columns}`);
}

/** The determinant of a square matrix. */
export function matrixDeterminant(a: Matrix): number {
  checkSquare(a);
  const { pivots, pivotProduct } = eliminated(a);
  if (pivots.includes(-1)) return 0;
  return permutationIsOdd(pivots) ? a.field.neg(pivotProduct) : pivotProduct;
}

/** The inverse of a square matrix. Throws an `UndefinedError` for a singular one. */
export function matrixInverse(a: Matrix): Matrix {
  checkSquare(a);
  const inverse = solveColumns(a, identityMatrix(a.field, a.rows));
  if (!inverse) throw new UndefinedError("a singular matrix has no inverse");
  return inverse;
}
