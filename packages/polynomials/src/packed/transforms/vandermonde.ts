/** The transform of Toom-Cook products: dense Vandermonde matrices on the points 0, 1, 2, ... and infinity. */

import { type Field, type Matrix, matrixInverse, type Vector } from "@agcodes/finite-fields";
import { addLongProduct, cached, copyMatrix, matrixAt, tabulate } from "@agcodes/finite-fields/internal";
import { type Address, type Packed, pack, type Workspace } from "@agcodes/finite-fields/packed";
import { countWork } from "../../checkpoints.js";
import { VANDERMONDE } from "../../tuning.js";
import { bySlabs, type Transform } from "./transform.js";

/** Row i holds the first `length` powers of point i. */
export function vandermonde(field: Field, points: ArrayLike<number>, length: number): Matrix {
  const data = new Uint32Array(points.length * length);
  for (let row = 0; row < points.length; row++) {
    let power = 1;
    for (let k = 0; k < length; k++) {
      data[row * length + k] = power;
      power = field.mul(power, points[row]);
    }
    countWork(length);
  }
  return { field, rows: points.length, columns: length, data };
}

const matrices = new WeakMap<Field, Map<number, Packed>>();

/** Evaluates `length` coefficients at `count` points, of which the last is infinity. */
function toomMatrix(field: Field, count: number, length: number): Matrix {
  const points = tabulate(count, (i) => i % field.order);
  const powers = vandermonde(field, points, length);
  const atInfinity = powers.data.subarray((count - 1) * length);
  atInfinity.fill(0);
  atInfinity[length - 1] = 1;
  return powers;
}

/** Stands for a length in the cache, and asks for the matrix that interpolates. */
const INVERSE = 0;

function packedToomMatrix(field: Field, count: number, length: number): Packed {
  const known = cached(matrices, field, () => new Map<number, Packed>());
  const key = count * (VANDERMONDE.mostPoints + 1) + length;
  return cached(known, key, () => {
    if (length === INVERSE) return pack(field, matrixInverse(toomMatrix(field, count, count)).data);
    return pack(field, toomMatrix(field, count, length).data);
  });
}

/** The value at infinity is the coefficient in the last of the given rows, which respects products. */
export function vandermondeTransform(workspace: Workspace, count: number): Transform {
  const apply = (packed: Packed, at: Address, inner: number, width: number): void => {
    const left = matrixAt(workspace.load(packed), count, inner);
    bySlabs(workspace, count, width, (scratch, firstColumn) => {
      const slab = matrixAt(at + firstColumn, inner, scratch.columns, width);
      addLongProduct(workspace, scratch, left, slab);
      copyMatrix(workspace, slab, scratch);
    });
  };
  return {
    evaluate: (at, length, width) => apply(packedToomMatrix(workspace.field, count, length), at, length, width),
    interpolate: (at, width) => apply(packedToomMatrix(workspace.field, count, INVERSE), at, count, width),
  };
}

/** Row k of `count` has the k-th powers of the points, each times its weight. */
export function powerRows({ mul }: Field, points: Vector, count: number, weights?: Vector): Vector {
  const n = points.length;
  const entries = new Uint32Array(count * n).fill(1, 0, n);
  if (weights && count > 0) entries.set(weights);
  for (let at = n; at < entries.length; at += n) {
    for (let i = 0; i < n; i++) entries[at + i] = mul(entries[at + i - n], points[i]);
    countWork(n);
  }
  return entries;
}
