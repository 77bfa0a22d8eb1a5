/** Encoding and unencoding by dense matrix products, for short codes. */
import type { Field, Vector } from "@agcodes/finite-fields";
import {
  addProduct,
  allocMatrix,
  checkpoint,
  lazy,
  matrixAt,
  rowSlice,
  transposeMatrix,
} from "@agcodes/finite-fields/internal";
import { type Address, eliminate, inWorkspace, type Packed, type Workspace } from "@agcodes/finite-fields/packed";
import { BATCH_WORDS } from "../tuning.js";
import type { Encoder } from "./encoder.js";

/** A matrix that is kept outside the workspace, in the workspace's format. */
export interface PackedMatrix {
  readonly field: Field;
  readonly rows: number;
  readonly columns: number;
  readonly data: Packed;
}

/** The matrix with these rows. */
export function packedMatrix(field: Field, rows: readonly Vector[], columns: number): PackedMatrix {
  return inWorkspace(field, (workspace) => {
    const at = workspace.alloc(rows.length * columns);
    for (let row = 0; row < rows.length; row++) workspace.write(at + row * columns, rows[row]);
    return { field, rows: rows.length, columns, data: workspace.save(at, rows.length * columns) };
  });
}

/** For each vector, what `read` makes of its product with the matrix. */
export function products<Result>(
  vectors: readonly Vector[],
  { field, rows, columns, data }: PackedMatrix,
  read: (workspace: Workspace, product: Address) => Result,
): Result[] {
  return inWorkspace(field, (workspace) => {
    const results: Result[] = [];
    const right = matrixAt(workspace.load(data), rows, columns);
    const left = allocMatrix(workspace, Math.min(BATCH_WORDS, vectors.length), rows);
    const product = allocMatrix(workspace, left.rows, columns);
    for (let first = 0; first < vectors.length; first += BATCH_WORDS) {
      const count = Math.min(BATCH_WORDS, vectors.length - first);
      if (first > 0) {
        checkpoint();
        workspace.zero(product.at, count * columns);
      }
      for (let row = 0; row < count; row++) workspace.write(left.at + row * rows, vectors[first + row]);
      addProduct(workspace, rowSlice(product, 0, count), rowSlice(left, 0, count), right);
      for (let row = 0; row < count; row++) results.push(read(workspace, product.at + row * columns));
    }
    return results;
  });
}

/**
 * The n x n matrix that takes a word to its message, followed by its n - k parity checks. Eliminating on (G^T | 1)
 * leaves the unit vectors beside a right inverse of G, and zeros beside its checks.
 */
function inverseWithChecks({ field, rows: k, columns: n, data }: PackedMatrix): PackedMatrix {
  return inWorkspace(field, (workspace) => {
    const augmented = allocMatrix(workspace, n, k + n);
    const rightHalf = (row: number): Address => augmented.at + row * augmented.stride + k;
    transposeMatrix(workspace, augmented, matrixAt(workspace.load(data), k, n));
    for (let row = 0; row < n; row++) workspace.set(rightHalf(row) + row, 1);
    const { pivots } = eliminate(workspace, augmented.at, augmented.stride, n, k + n, k);

    const inverse = workspace.alloc(n * n);
    let nextCheck = k;
    pivots.forEach((pivot, row) => {
      const column = pivot < 0 ? nextCheck : pivot;
      if (pivot < 0) nextCheck++;
      transposeMatrix(workspace, matrixAt(inverse + column, n, 1, n), matrixAt(rightHalf(row), 1, n));
    });
    return { field, rows: n, columns: n, data: workspace.save(inverse, n * n) };
  });
}

/** For independent rows of length n. */
export function matrixEncoder(field: Field, generator: readonly Vector[], n: number): Encoder {
  const k = generator.length;
  const forward = packedMatrix(field, generator, n);
  const backward = lazy(() => inverseWithChecks(forward));
  const readCodeword = (workspace: Workspace, at: Address): Vector => workspace.read(at, n);
  const readMessage = (workspace: Workspace, at: Address): Vector | undefined => {
    const passesChecks = workspace.firstNonzero(at + k, n - k) < 0;
    return passesChecks ? workspace.read(at, k) : undefined;
  };
  return {
    encode: (messages) => products(messages, forward, readCodeword),
    unencode: (words) => products(words, backward(), readMessage),
  };
}
