import { InputError } from "../errors.js";
import type { Field } from "../field/field.js";
import { tabulate, toVector } from "../internal/arrays.js";
import { isArrayLike } from "../internal/checks.js";
import { mustBe } from "../internal/messages.js";
import { inWorkspace } from "../packed/open.js";
import { addLongProduct, allocMatrix, matrixAt } from "../packed/views.js";
import type { Random } from "../random.js";
import type { Matrix, Vector } from "./types.js";
import { checkElements, checkField, checkMatrix, checkMatrixShape, checkSameField, checkShape } from "./validation.js";
import { randomVector } from "./vector.js";

export type { Matrix };

/** The matrix of this shape whose entries are all 0. */
export function zeroMatrix(field: Field, rows: number, columns: number): Matrix {
  checkField(field);
  checkShape(rows, columns);
  return { field, rows, columns, data: new Uint32Array(rows * columns) };
}

/** The identity matrix with `size` rows. */
export function identityMatrix(field: Field, size: number): Matrix {
  const identity = zeroMatrix(field, size, size);
  for (let i = 0; i < size; i++) identity.data[i * size + i] = 1;
  return identity;
}

/**
 * The matrix with copies of these rows. Give `columns` where there may be no row.
 *
 * @example
 * ```ts
 * import { GF, matrix, matrixProduct, matrixRows } from "@agcodes/finite-fields";
 *
 * const a = matrix(GF(7), [[1, 2], [3, 4]]);
 * console.log(matrixRows(matrixProduct(a, a)).join("; ")); // 0,3; 1,1
 * ```
 */
export function matrix(field: Field, rows: readonly ArrayLike<number>[], columns?: number): Matrix {
  checkField(field);
  if (!isArrayLike(rows)) throw mustBe("the rows", "an array of arrays, such as [[1, 0], [0, 1]]", rows);
  const result = zeroMatrix(field, rows.length, columns ?? rows[0]?.length ?? 0);
  for (let i = 0; i < rows.length; i++) {
    checkElements(field, `row ${i + 1}`, rows[i], result.columns);
    const row = rows[i];
    result.data.set(Array.isArray(row) ? toVector(row) : row, i * result.columns);
  }
  return result;
}

/** A matrix of uniform, independent entries. */
export function randomMatrix(field: Field, rows: number, columns: number, source: Random): Matrix {
  checkField(field);
  checkShape(rows, columns);
  return { field, rows, columns, data: randomVector(field, rows * columns, source) };
}

/** Copies of the rows. */
export function matrixRows(a: Matrix): Vector[] {
  checkMatrix(a);
  const { rows, columns, data } = a;
  return tabulate(rows, (i) => data.slice(i * columns, (i + 1) * columns));
}

/** The matrix whose rows are the columns of A. */
export function transpose(a: Matrix): Matrix {
  checkMatrix(a);
  const { rows, columns, data } = a;
  const result = zeroMatrix(a.field, columns, rows);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) result.data[j * rows + i] = data[i * columns + j];
  }
  return result;
}

/** The product A B. */
export function matrixProduct(a: Matrix, b: Matrix): Matrix {
  checkMatrix(a, "the first factor");
  checkMatrix(b, "the second factor");
  checkSameField(a.field, b.field);
  if (a.columns !== b.rows) {
    throw new InputError(`cannot multiply a ${a.rows} x ${a.columns} matrix by a ${b.rows} x ${b.columns} matrix`);
  }
  const { field, rows } = a;
  const { columns } = b;
  checkShape(rows, columns);
  return inWorkspace(field, (workspace) => {
    const left = matrixAt(workspace.put(a.data), rows, a.columns);
    const right = matrixAt(workspace.put(b.data), b.rows, columns);
    const product = allocMatrix(workspace, rows, columns);
    addLongProduct(workspace, product, left, right);
    return { field, rows, columns, data: workspace.read(product.at, rows * columns) };
  });
}

/** The row vector x A. */
export function vectorMatrixProduct(x: ArrayLike<number>, a: Matrix): Vector {
  checkMatrixShape(a);
  checkElements(a.field, "the vector", x, a.rows);
  return matrixProduct({ field: a.field, rows: 1, columns: a.rows, data: toVector(x) }, a).data;
}

/** A copy of these rows of a matrix, which is not checked. */
export function rowsAt({ field, columns, data }: Matrix, indices: readonly number[]): Matrix {
  const picked = zeroMatrix(field, indices.length, columns);
  for (const [i, row] of indices.entries())
    picked.data.set(data.subarray(row * columns, (row + 1) * columns), i * columns);
  return picked;
}
