/** Evaluation by remainders down a tree of products, and interpolation by linear combinations up it. */
import type { Field } from "@agcodes/finite-fields";
import { type Address, inWorkspace, type Workspace } from "@agcodes/finite-fields/packed";
import { derivative } from "../../arithmetic/coefficients.js";
import { reciprocal } from "../../arithmetic/division.js";
import { fromRoots, multiply } from "../../arithmetic/multiplication.js";
import type { Polynomial } from "../../ring.js";
import { allocBlock, blockAt, type StridedBlock } from "../block.js";
import { TREE_LEAF } from "../costs.js";
import { addPolynomialProduct } from "../products/product.js";
import { denseEvaluator } from "./dense.js";
import type { RowEvaluator } from "./evaluator.js";

interface TreeNode extends RowEvaluator {
  readonly vanishing: Polynomial;
}

function scalarBlock(workspace: Workspace, f: Polynomial): StridedBlock {
  return blockAt(workspace.put(f), 1, f.length, 1);
}

/** Reduces tables of coefficients modulo one polynomial, and keeps its reciprocal. */
function reducer(field: Field, modulus: Polynomial): RowEvaluator["evaluate"] {
  const degree = modulus.length - 1;
  let inverse: Polynomial = new Uint32Array(0);
  return (workspace, to, from, length, width) =>
    workspace.scope(() => {
      const excess = length - degree;
      if (inverse.length < excess) inverse = reciprocal(field, modulus, excess);
      const estimate = allocBlock(workspace, 1, 2 * excess - 1, width);
      const top = blockAt(from + degree * width, 1, excess, width);
      addPolynomialProduct(workspace, estimate, scalarBlock(workspace, inverse.subarray(-excess)), top);
      const negated = scalarBlock(workspace, modulus);
      workspace.scale(negated.at, field.neg(1), negated.length);
      workspace.copy(to, from, degree * width);
      const quotient = blockAt(estimate.at + (excess - 1) * width, 1, excess, width);
      addPolynomialProduct(workspace, blockAt(to, 1, degree, width), negated, quotient);
    });
}

function branch(left: TreeNode, right: TreeNode): RowEvaluator {
  const [first, second] = [left.vanishing.length - 1, right.vanishing.length - 1];
  return {
    evaluate(workspace: Workspace, to: Address, from: Address, length: number, width: number): void {
      left.evaluate(workspace, to, from, length, width);
      right.evaluate(workspace, to + first * width, from, length, width);
    },
    interpolate(workspace: Workspace, to: Address, from: Address, width: number): void {
      const sum = blockAt(to, 1, first + second, width);
      workspace.zero(to, sum.stride);
      const addSide = (side: TreeNode, other: TreeNode, values: Address): void => {
        const part = allocBlock(workspace, 1, side.vanishing.length - 1, width);
        side.interpolate(workspace, part.at, values, width);
        addPolynomialProduct(workspace, sum, scalarBlock(workspace, other.vanishing), part);
      };
      workspace.scope(() => addSide(left, right, from));
      workspace.scope(() => addSide(right, left, from + first * width));
    },
  };
}

export function productTree(field: Field, points: Uint32Array): TreeNode {
  let weights: Uint32Array | undefined;
  const weightsOf = (start: number, end: number): Uint32Array => {
    weights ??= inWorkspace(field, (workspace) => {
      const [slope, values] = [derivative(field, root.vanishing), workspace.alloc(points.length)];
      root.evaluate(workspace, values, workspace.put(slope), slope.length, 1);
      return workspace.read(values, points.length).map((value) => field.inv(value));
    });
    return weights.subarray(start, end);
  };
  const build = (start: number, end: number): TreeNode => {
    const count = end - start;
    const middle = start + TREE_LEAF * Math.ceil(count / (2 * TREE_LEAF));
    const sides = count > TREE_LEAF ? [build(start, middle), build(middle, end)] : undefined;
    const vanishing = sides
      ? multiply(field, sides[0].vanishing, sides[1].vanishing)
      : fromRoots(field, points, start, end);
    const inner = sides
      ? branch(sides[0], sides[1])
      : denseEvaluator(field, points.subarray(start, end), () => weightsOf(start, end));
    const reduce = reducer(field, vanishing);
    const evaluate: RowEvaluator["evaluate"] = (workspace, to, from, length, width) => {
      if (length <= (sides ? count : 2 * TREE_LEAF)) return inner.evaluate(workspace, to, from, length, width);
      workspace.scope(() => {
        const rest = workspace.alloc(count * width);
        reduce(workspace, rest, from, length, width);
        inner.evaluate(workspace, to, rest, count, width);
      });
    };
    return { vanishing, evaluate, interpolate: inner.interpolate };
  };
  const root = build(0, points.length);
  return root;
}
