/**
 * Evaluation in a binary field by the additive transform. The elements whose integers differ only in their last k bits
 * are a coset of a subspace, on which a polynomial with 2^k coefficients takes one transform of that size. Only the
 * cosets that hold points are transformed.
 */
import { cached, copyMatrix, matrixAt } from "@agcodes/finite-fields/internal";
import type { Address, Workspace } from "@agcodes/finite-fields/packed";
import { additiveCost } from "../packed/costs.js";
import { additiveButterflies } from "../packed/transforms/additive.js";
import { integerSubspaces } from "../packed/transforms/subspaces.js";
import { bySlabs } from "../packed/transforms/transform.js";
import { evaluateNode, powerOfTwoAbove, truncatedTransform } from "../packed/transforms/truncated.js";
import type { CosetEvaluator } from "./evaluator.js";

/** Points that follow each other both in the list and in the field. */
interface Run {
  /** The index of the first in the list. */
  readonly index: number;
  /** Its place in its coset. */
  readonly offset: number;
  count: number;
}

interface Coset {
  /** Its least element is this times its size. */
  readonly index: number;
  readonly runs: Run[];
  /** The number of its first elements that hold all its points. */
  reach: number;
}

function cosetsHolding(points: Uint32Array, size: number): Coset[] {
  const cosets = new Map<number, Coset>();
  points.forEach((point, index) => {
    const cosetIndex = Math.floor(point / size);
    const offset = point % size;
    const coset = cached(cosets, cosetIndex, (): Coset => ({ index: cosetIndex, runs: [], reach: 0 }));
    const continuesRun = offset > 0 && points[index - 1] === point - 1;
    if (continuesRun) coset.runs[coset.runs.length - 1].count++;
    else coset.runs.push({ index, offset, count: 1 });
    coset.reach = Math.max(coset.reach, offset + 1);
  });
  return [...cosets.values()];
}

/** The number of elements in the reach of those cosets, without the runs, which take memory. */
function totalReach(points: Uint32Array, size: number): number {
  const sorted = points.toSorted();
  let total = 0;
  for (let i = 0; i < sorted.length; i++) {
    const isLastInCoset = Math.floor(sorted[i] / size) !== Math.floor(sorted[i + 1] / size);
    if (isLastInCoset) total += (sorted[i] % size) + 1;
  }
  return total;
}

/** Polynomials may have no more coefficients than the field has elements. */
export function additiveEvaluator(points: Uint32Array): CosetEvaluator {
  const cosetsBySize = new Map<number, Coset[]>();
  const reachBySize = new Map<number, number>();
  return {
    // Interpolation needs the points 0 to n - 1, in any order.
    complete: points.every((point) => point < points.length),
    cost(workspace: Workspace, length: number, width: number): number {
      const size = powerOfTwoAbove(length);
      const reach = cached(reachBySize, size, () => totalReach(points, size));
      return additiveCost(workspace, { length: Math.max(2, length), points: Math.max(reach, length), width }, 1);
    },
    evaluate(workspace: Workspace, to: Address, from: Address, length: number, width: number): void {
      const size = powerOfTwoAbove(length);
      const cosets = cached(cosetsBySize, size, () => cosetsHolding(points, size));
      const butterflies = additiveButterflies(workspace, integerSubspaces(workspace.field));
      bySlabs(workspace, length + size, width, ({ at, columns, stride }, firstColumn) => {
        copyMatrix(
          workspace,
          matrixAt(at, length, columns, stride),
          matrixAt(from + firstColumn, length, columns, width),
        );
        butterflies.enter?.(at, length, stride);
        const values = at + length * stride;
        for (const coset of cosets) {
          workspace.copy(values, at, length * stride);
          workspace.zero(values + length * stride, (size - length) * stride);
          const node = { at: values, size, width: stride, index: coset.index };
          evaluateNode(workspace, butterflies, node, Math.max(1, length), coset.reach);
          for (const { index, offset, count } of coset.runs) {
            workspace.copyRows(
              to + index * width + firstColumn,
              width,
              values + offset * stride,
              stride,
              count,
              columns,
            );
          }
        }
      });
    },
    interpolate(workspace: Workspace, to: Address, from: Address, width: number): void {
      for (let i = 0; i < points.length; i++) workspace.copy(to + points[i] * width, from + i * width, width);
      const butterflies = additiveButterflies(workspace, integerSubspaces(workspace.field));
      truncatedTransform(workspace, butterflies, points.length).interpolate(to, width);
    },
  };
}
