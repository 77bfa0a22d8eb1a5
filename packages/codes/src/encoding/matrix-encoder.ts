/** Encoding and unencoding by dense matrix products, for short codes. */
import type { Field, Vector } from "@agcodes/finite-fields";
import { type Address, eliminate, inWorkspace, type Packed, type Workspace } from "@agcodes/finite-fields/packed";
import type { Encoder } from "./encoder.js";

/** Words are multiplied this many at a time. */
const BATCH = 256;

/** For each vector, what `read` makes of its product with a matrix of `inner` rows. */
function products<Result>(
  field: Field,
  vectors: readonly Vector[],
  matrix: { readonly data: Packed; readonly inner: number; readonly columns: number },
  read: (ws: Workspace, product: Address) => Result,
): Result[] {
  const { inner, columns } = matrix;
  return inWorkspace(field, (ws) => {
    const results: Result[] = [];
    const most = Math.min(BATCH, vectors.length);
    const [right, left, product] = [ws.load(matrix.data), ws.alloc(most * inner), ws.alloc(most * columns)];
    for (let first = 0; first < vectors.length; first += BATCH) {
      const rows = Math.min(BATCH, vectors.length - first);
      if (first > 0) ws.zero(product, rows * columns);
      for (let row = 0; row < rows; row++) ws.write(left + row * inner, vectors[first + row]);
      ws.addProduct(product, columns, left, inner, right, columns, rows, inner, columns);
      for (let row = 0; row < rows; row++) results.push(read(ws, product + row * columns));
    }
    return results;
  });
}

/** For independent rows of length n. */
export function matrixEncoder(field: Field, generator: readonly Vector[], n: number): Encoder {
  const k = generator.length;
  const forward = inWorkspace(field, (ws) => {
    const at = ws.alloc(k * n);
    for (let row = 0; row < k; row++) ws.write(at + row * n, generator[row]);
    return { data: ws.save(at, k * n), inner: k, columns: n };
  });

  /** The n x n matrix that takes a word to its message, followed by its n - k parity checks. */
  const invert = (): typeof forward =>
    inWorkspace(field, (ws) => {
      // Eliminating on (G^T | 1) leaves the unit vectors beside a right inverse of G, and zeros beside its checks.
      const stride = k + n;
      const [at, inverse] = [ws.alloc(n * stride), ws.alloc(n * n)];
      ws.transpose(at, stride, ws.load(forward.data), n, k, n);
      for (let row = 0; row < n; row++) ws.set(at + row * stride + k + row, 1);
      let check = k;
      eliminate(ws, at, stride, n, stride, k).pivots.forEach((pivot, row) => {
        ws.copyRows(inverse + (pivot < 0 ? check++ : pivot), n, at + row * stride + k, 1, n, 1);
      });
      return { data: ws.save(inverse, n * n), inner: n, columns: n };
    });
  let backward: typeof forward | undefined;

  return {
    encode: (messages: readonly Vector[]): Vector[] => products(field, messages, forward, (ws, at) => ws.read(at, n)),
    unencode(words: readonly Vector[]): (Vector | undefined)[] {
      backward ??= invert();
      return products(field, words, backward, (ws, at) =>
        ws.firstNonzero(at + k, n - k) < 0 ? ws.read(at, k) : undefined,
      );
    },
  };
}
