/** Evaluation and interpolation as products with a Vandermonde matrix and with its inverse. */

import type { Field } from "@agcodes/finite-fields";
import { addLongProduct, matrixAt, rowAt, transposeOf } from "@agcodes/finite-fields/internal";
import { type Address, type Packed, pack, type Workspace } from "@agcodes/finite-fields/packed";
import { fromRoots } from "../arithmetic/multiplication.js";
import { countWork } from "../checkpoints.js";
import { denseCost, keptMatrixCost } from "../packed/costs.js";
import { vandermonde } from "../packed/transforms/vandermonde.js";
import type { RowEvaluator } from "./evaluator.js";

/** Column i holds the vanishing polynomial over x - a_i, times `weights[i]`; by default, scaled to be 1 at a_i. */
function lagrange(field: Field, points: Uint32Array, weights: Uint32Array | undefined): Uint32Array {
  const vanishing = fromRoots(field, points);
  const count = points.length;
  const data = new Uint32Array(count * count);
  points.forEach((point, i) => {
    // Synthetic division gives the coefficients c of the quotient, and Horner's rule its value at the point.
    let value = 0;
    let c = 0;
    for (let k = count - 1; k >= 0; k--) {
      c = field.add(field.mul(c, point), vanishing[k + 1]);
      data[k * count + i] = c;
      value = field.add(field.mul(value, point), c);
    }
    const weight = weights ? weights[i] : field.inv(value);
    for (let k = i; k < data.length; k += count) data[k] = field.mul(data[k], weight);
    countWork(count);
  });
  return data;
}

/** The top left corner of a matrix. */
interface Corner {
  readonly rows: number;
  readonly inner: number;
}

export type LeftFactor = (workspace: Workspace, to: Address, from: Address, corner: Corner, width: number) => void;

/** A matrix whose corners multiply tables from the left. For a single column it uses its transpose, to fill the lanes. */
export function leftFactor(allRows: number, columns: number, entries: () => Uint32Array): LeftFactor {
  let plain: Packed | undefined;
  let transposed: Packed | undefined;
  return (workspace, to, from, { rows, inner }, width) =>
    workspace.scope(() => {
      plain ??= pack(workspace.field, entries());
      workspace.zero(to, rows * width);
      if (width > 1) {
        const left = matrixAt(workspace.load(plain), rows, inner, columns);
        addLongProduct(workspace, matrixAt(to, rows, width), left, matrixAt(from, inner, width));
        return;
      }
      if (!transposed) {
        const transpose = transposeOf(workspace, matrixAt(workspace.load(plain), allRows, columns));
        transposed = workspace.save(transpose.at, allRows * columns);
      }
      const used = inner === columns ? transposed : transposed.subarray(0, inner * allRows * workspace.bytes);
      const right = matrixAt(workspace.load(used), inner, rows, allRows);
      addLongProduct(workspace, rowAt(to, rows), rowAt(from, inner), right);
    });
}

/** The estimated nanoseconds of a product with a `leftFactor`. */
export function denseEvaluationCost(workspace: Workspace, rows: number, inner: number, width: number): number {
  const product = width > 1 ? denseCost(workspace, rows, inner, width) : denseCost(workspace, 1, inner, rows);
  return product + keptMatrixCost(workspace, rows * inner);
}

export function denseEvaluator(field: Field, points: Uint32Array, weights?: () => Uint32Array): RowEvaluator {
  const rows = points.length;
  /** The most coefficients that `forward` takes. */
  let capacity = 0;
  let forward: LeftFactor | undefined;
  let backward: LeftFactor | undefined;
  return {
    evaluate(workspace: Workspace, to: Address, from: Address, length: number, width: number): void {
      if (!forward || length > capacity) {
        capacity = Math.max(length, Math.min(2 * capacity, rows));
        forward = leftFactor(rows, capacity, () => vandermonde(field, points, capacity).data);
      }
      forward(workspace, to, from, { rows, inner: length }, width);
    },
    interpolate(workspace: Workspace, to: Address, from: Address, width: number): void {
      backward ??= leftFactor(rows, rows, () => lagrange(field, points, weights?.()));
      backward(workspace, to, from, { rows, inner: rows }, width);
    },
  };
}
