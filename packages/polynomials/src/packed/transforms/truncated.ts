/**
 * Truncated fast Fourier transforms, additive or multiplicative, on any number of points.
 *
 * A node of 2h rows holds f = f0 + S f1, where f0 and f1 have h rows and S is a polynomial of degree h that takes one
 * value on the first half of the node's points and another on the second. Node j splits into nodes 2j and 2j + 1.
 */

import { copyMatrix, matrixAt, rowSlice } from "@agcodes/finite-fields/internal";
import type { Address, Workspace } from "@agcodes/finite-fields/packed";
import { countWork } from "../../checkpoints.js";
import { UNBROKEN_TRANSFORM_ELEMENTS } from "../../tuning.js";
import { bySlabs, type Transform } from "./transform.js";

export interface Butterflies {
  /** The value of S on one half of a node of `size` rows: `side` 0 is the first half. */
  value(size: number, index: number, side: number): number;
  /** The whole transform of a node, and its inverse. */
  forward(at: Address, size: number, width: number, index: number): void;
  inverse(at: Address, size: number, width: number, index: number): void;
  /** Convert between powers of x and the basis made of products of the S, where the two differ. */
  enter?(at: Address, length: number, width: number): void;
  leave?(at: Address, length: number, width: number): void;
}

/** The least power of two that is at least `count`. */
export function powerOfTwoAbove(count: number): number {
  return count <= 1 ? 1 : 1 << (32 - Math.clz32(count - 1));
}

/** `size` rows of `width` elements, and their index among the nodes of that size. */
export interface TransformNode {
  readonly at: Address;
  readonly size: number;
  readonly width: number;
  readonly index: number;
}

function halfOf({ at, size, width, index }: TransformNode, side: number): TransformNode {
  const half = size >> 1;
  return { at: at + side * half * width, size: half, width, index: 2 * index + side };
}

/** Whether the butterflies may take the whole node, which they do without a checkpoint. */
function isQuick({ field }: Workspace, { size, width }: TransformNode): boolean {
  const most = field.simd ? UNBROKEN_TRANSFORM_ELEMENTS.simd : UNBROKEN_TRANSFORM_ELEMENTS.scalar;
  return size === 1 || size * width <= most;
}

/** The value of S on the second half of a node, minus that on the first. */
function stepOf({ field }: Workspace, butterflies: Butterflies, { size, index }: TransformNode): number {
  return field.sub(butterflies.value(size, index, 1), butterflies.value(size, index, 0));
}

/** Gives the first `count` values in a node whose rows from `length` on are zero. It passes checkpoints. */
export function evaluateNode(
  workspace: Workspace,
  butterflies: Butterflies,
  node: TransformNode,
  length: number,
  count: number,
): void {
  const { at, size, width, index } = node;
  countWork(size * width);
  if (count === size && 2 * length > size && isQuick(workspace, node)) {
    butterflies.forward(at, size, width, index);
    return;
  }
  const half = size >> 1;
  const upper = halfOf(node, 1);
  const lowRows = Math.min(length, half);
  const highElements = (length - lowRows) * width;
  workspace.addScaled(at, butterflies.value(size, index, 0), upper.at, highElements);
  if (count > half) {
    workspace.scale(upper.at, stepOf(workspace, butterflies, node), highElements);
    workspace.addScaled(upper.at, 1, at, lowRows * width);
    evaluateNode(workspace, butterflies, upper, lowRows, count - half);
  }
  evaluateNode(workspace, butterflies, halfOf(node, 0), lowRows, Math.min(count, half));
}

/** Finds the `count` coefficients that give the first `count` values of a node. */
export function interpolateNode(
  workspace: Workspace,
  butterflies: Butterflies,
  node: TransformNode,
  count: number,
): void {
  const { at, size, width, index } = node;
  countWork(size * width);
  if (count === size && isQuick(workspace, node)) {
    butterflies.inverse(at, size, width, index);
    return;
  }
  const half = size >> 1;
  interpolateNode(workspace, butterflies, halfOf(node, 0), Math.min(count, half));
  if (count <= half) return;
  // With s the first value of S, the first half holds low = f0 + s f1. On the other points f = low + step f1.
  const { field } = workspace;
  const upper = halfOf(node, 1);
  const highElements = (count - half) * width;
  if (count === size) {
    interpolateNode(workspace, butterflies, upper, half);
    workspace.addScaled(upper.at, field.neg(1), at, highElements);
  } else {
    // There are too few values to interpolate f there, but enough for f - low.
    workspace.scope(() => {
      const low = workspace.alloc(half * width);
      workspace.copy(low, at, half * width);
      evaluateNode(workspace, butterflies, { ...upper, at: low }, half, count - half);
      workspace.addScaled(upper.at, field.neg(1), low, highElements);
    });
    interpolateNode(workspace, butterflies, upper, count - half);
  }
  workspace.scale(upper.at, field.inv(stepOf(workspace, butterflies, node)), highElements);
  workspace.addScaled(at, field.neg(butterflies.value(size, index, 0)), upper.at, highElements);
}

/** The transform on the first `count` points. */
export function truncatedTransform(workspace: Workspace, butterflies: Butterflies, count: number): Transform {
  return {
    evaluate(at: Address, length: number, width: number): void {
      const size = powerOfTwoAbove(count);
      bySlabs(workspace, size, width, (scratch, firstColumn) => {
        const slab = matrixAt(at + firstColumn, length, scratch.columns, width);
        copyMatrix(workspace, scratch, slab);
        butterflies.enter?.(scratch.at, length, scratch.stride);
        const root = { at: scratch.at, size, width: scratch.stride, index: 0 };
        evaluateNode(workspace, butterflies, root, Math.max(1, length), count);
        copyMatrix(workspace, slab, rowSlice(scratch, 0, count));
      });
    },
    interpolate(at: Address, width: number): void {
      bySlabs(workspace, count, width, (scratch, firstColumn) => {
        const slab = matrixAt(at + firstColumn, count, scratch.columns, width);
        copyMatrix(workspace, scratch, slab);
        const root = { at: scratch.at, size: powerOfTwoAbove(count), width: scratch.stride, index: 0 };
        interpolateNode(workspace, butterflies, root, count);
        butterflies.leave?.(scratch.at, count, scratch.stride);
        copyMatrix(workspace, slab, scratch);
      });
    },
  };
}
