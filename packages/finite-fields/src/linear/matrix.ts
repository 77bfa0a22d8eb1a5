import { InputError } from "../errors.js";
import type { Field } from "../field/field.js";
import { inWorkspace } from "../packed/open.js";
import type { Random } from "../random.js";
import { checkElements, checkMatrix, checkSameField, checkShape } from "./validation.js";
import { randomVector, type Vector } from "./vector.js";

/** A dense matrix. The entry in row i and column j is `data[i * columns + j]`. */
export interface Matrix {
  readonly field: Field;
  readonly rows: number;
  readonly columns: number;
  readonly data: Vector;
}

export function zeroMatrix(field: Field, rows: number, columns: number): Matrix {
  checkShape(rows, columns);
  return { field, rows, columns, data: new Uint32Array(rows * columns) };
}

export function identityMatrix(field: Field, size: number): Matrix {
  const identity = zeroMatrix(field, size, size);
  for (let i = 0; i < size; i++) identity.data[i * size + i] = 1;
  return identity;
}

/** The matrix with these rows. Give `columns` where there may be no row. */
export function matrix(
  field: Field,
  rows: readonly ArrayLike<number>[],
  columns: number = rows[0]?.length ?? 0,
): Matrix {
  const result = zeroMatrix(field, rows.length, columns);
  rows.forEach((row, i) => {
    checkElements(field, `row ${i + 1}`, row, columns);
    result.data.set(row, i * columns);
  });
  return result;
}

export function randomMatrix(field: Field, rows: number, columns: number, source: Random): Matrix {
  checkShape(rows, columns);
  return { field, rows, columns, data: randomVector(field, rows * columns, source) };
}

/** Copies of the rows. */
export function matrixRows(a: Matrix): Vector[] {
  const { rows, columns, data } = a;
  return Array.from({ length: rows }, (_, i) => data.slice(i * columns, (i + 1) * columns));
}

export function transpose(a: Matrix): Matrix {
  checkMatrix(a);
  const { rows, columns, data } = a;
  const result = zeroMatrix(a.field, columns, rows);
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) result.data[j * rows + i] = data[i * columns + j];
  return result;
}

export function matrixProduct(a: Matrix, b: Matrix): Matrix {
  checkMatrix(a);
  checkMatrix(b);
  checkSameField(a.field, b.field);
  if (a.columns !== b.rows) {
    throw new InputError(`cannot multiply a ${a.rows} x ${a.columns} matrix by a ${b.rows} x ${b.columns} matrix`);
  }
  const { field, rows, columns: inner } = a;
  const { columns } = b;
  checkShape(rows, columns);
  return inWorkspace(field, (workspace) => {
    const product = workspace.alloc(rows * columns);
    workspace.addProduct(
      product,
      columns,
      workspace.put(a.data),
      inner,
      workspace.put(b.data),
      columns,
      rows,
      inner,
      columns,
    );
    return { field, rows, columns, data: workspace.read(product, rows * columns) };
  });
}

/** The row vector x A. */
export function vectorMatrixProduct(x: ArrayLike<number>, a: Matrix): Vector {
  checkElements(a.field, "the vector", x, a.rows);
  return matrixProduct({ field: a.field, rows: 1, columns: a.rows, data: new Uint32Array(x) }, a).data;
}
