/** Evaluation by remainders down a tree of products, and interpolation by linear combinations up it. */

import type { Field } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import type { Address, Workspace } from "@agcodes/finite-fields/packed";
import { derivative } from "../arithmetic/coefficients.js";
import { fromRoots, multiply } from "../arithmetic/multiplication.js";
import { countWork } from "../checkpoints.js";
import { allocBlock, blockAt, type StridedBlock } from "../packed/block.js";
import { addPolynomialProduct } from "../packed/products/product.js";
import type { Polynomial } from "../ring.js";
import { TREE_LEAF_POINTS } from "../tuning.js";
import { denseEvaluator } from "./dense.js";
import { type RowEvaluator, valuesOf } from "./evaluator.js";
import { reducer } from "./reducer.js";

interface TreeNode extends RowEvaluator {
  readonly vanishing: Polynomial;
}

function scalarBlock(workspace: Workspace, f: Polynomial): StridedBlock {
  return blockAt(workspace.put(f), 1, f.length, 1);
}

/** Evaluates on both sides, and interpolates as Σ (interpolant of one side)(vanishing polynomial of the other). */
function branch(left: TreeNode, right: TreeNode): RowEvaluator {
  const leftCount = left.vanishing.length - 1;
  const rightCount = right.vanishing.length - 1;
  return {
    evaluate(workspace: Workspace, to: Address, from: Address, length: number, width: number): void {
      left.evaluate(workspace, to, from, length, width);
      right.evaluate(workspace, to + leftCount * width, from, length, width);
    },
    interpolate(workspace: Workspace, to: Address, from: Address, width: number): void {
      const sum = blockAt(to, 1, leftCount + rightCount, width);
      workspace.zero(to, sum.stride);
      const addSide = (side: TreeNode, other: TreeNode, values: Address): void => {
        const part = allocBlock(workspace, 1, side.vanishing.length - 1, width);
        side.interpolate(workspace, part.at, values, width);
        addPolynomialProduct(workspace, sum, scalarBlock(workspace, other.vanishing), part);
      };
      workspace.scope(() => addSide(left, right, from));
      workspace.scope(() => addSide(right, left, from + leftCount * width));
    },
  };
}

/** A node that first reduces, modulo its vanishing polynomial, a table longer than `inner` should take. */
function reducingNode(field: Field, vanishing: Polynomial, inner: RowEvaluator, longest: number): TreeNode {
  const count = vanishing.length - 1;
  const reduce = reducer(field, vanishing);
  const evaluate: RowEvaluator["evaluate"] = (workspace, to, from, length, width) => {
    if (length <= longest) return inner.evaluate(workspace, to, from, length, width);
    workspace.scope(() => {
      const rest = workspace.alloc(count * width);
      reduce(workspace, rest, from, length, width);
      inner.evaluate(workspace, to, rest, count, width);
    });
  };
  return { vanishing, evaluate, interpolate: inner.interpolate };
}

/** The weights of Lagrange's formula: 1 / G'(a) at each point a, for the vanishing polynomial G. */
function lagrangeWeights(field: Field, root: TreeNode): Uint32Array {
  const slopes = valuesOf(field, root, derivative(field, root.vanishing), root.vanishing.length - 1);
  return slopes.map((slope) => {
    countWork(1);
    return field.inv(slope);
  });
}

export function productTree(field: Field, points: Uint32Array): TreeNode {
  const weights = lazy(() => lagrangeWeights(field, root));
  const build = (start: number, end: number): TreeNode => {
    const count = end - start;
    if (count <= TREE_LEAF_POINTS) {
      const leaf = denseEvaluator(field, points.subarray(start, end), () => weights().subarray(start, end));
      return reducingNode(field, fromRoots(field, points, start, end), leaf, 2 * TREE_LEAF_POINTS);
    }
    const middle = start + TREE_LEAF_POINTS * Math.ceil(count / (2 * TREE_LEAF_POINTS));
    const left = build(start, middle);
    const right = build(middle, end);
    return reducingNode(field, multiply(field, left.vanishing, right.vanishing), branch(left, right), count);
  };
  const root: TreeNode = build(0, points.length);
  return root;
}
