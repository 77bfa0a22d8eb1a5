import type { Field } from "@agcodes/finite-fields";
import { cached, lazy } from "@agcodes/finite-fields/internal";
import type { Address, Workspace } from "@agcodes/finite-fields/packed";
import { denseCost } from "../packed/costs.js";
import { planProduct } from "../packed/products/plan.js";
import { LONG_DIVISION_ROWS, SEARCH_NS, TREE_LEAF_POINTS, TREE_SETUP_NS } from "../tuning.js";
import { additiveEvaluator } from "./additive-cosets.js";
import { completingInterpolator, completionCost } from "./completion.js";
import { cosetEvaluator } from "./cosets.js";
import { denseEvaluationCost, denseEvaluator } from "./dense.js";
import type { RowEvaluator } from "./evaluator.js";
import { primeFactorCost } from "./prime-factor.js";
import { productTree } from "./product-tree.js";
import { wholeFieldEvaluator } from "./whole-field.js";

function treeCost(workspace: Workspace, count: number, length: number, width: number): number {
  let cost = (count / TREE_LEAF_POINTS) * denseCost(workspace, TREE_LEAF_POINTS, 2 * TREE_LEAF_POINTS, width);
  for (let size = TREE_LEAF_POINTS; size < length; size *= 2) {
    cost += 2 * Math.max(1, count / size) * planProduct(workspace, [1, 1, width], size, size).cost;
  }
  return TREE_SETUP_NS + cost;
}

/** The cost of reducing an interpolant on the whole field to one on `count` points. */
function reductionCost(workspace: Workspace, count: number, width: number): number {
  const excess = workspace.field.order - count;
  if (excess <= LONG_DIVISION_ROWS) return excess * count * width * workspace.cost;
  const productCost = (length: number): number => planProduct(workspace, [1, 1, width], length, excess).cost;
  return productCost(excess) + productCost(count);
}

/** A row evaluator that tells what it stands on. */
export interface PointEvaluator extends RowEvaluator {
  readonly field: Field;
  readonly points: Uint32Array;
  /** The estimated nanoseconds of `evaluate`. */
  evaluationCost(workspace: Workspace, length: number, width: number): number;
  /** The estimated nanoseconds of `interpolate`. */
  interpolationCost(workspace: Workspace, width: number): number;
}

/** A way to evaluate or interpolate, which is built when it is first taken. */
interface Method {
  readonly cost: number;
  readonly evaluator: () => RowEvaluator;
}

/** Chooses for each call among a dense product, three transforms and a product tree. It keeps the distinct points. */
export function pointEvaluator(field: Field, points: Uint32Array): PointEvaluator {
  const count = points.length;
  const dense = lazy(() => denseEvaluator(field, points));
  const cosets = lazy(() => cosetEvaluator(field, points));
  const wholeField = lazy(() => wholeFieldEvaluator(field, points));
  const completing = lazy(() => ({ ...wholeField(), ...completingInterpolator(field, points) }));
  const tree = lazy(() => productTree(field, points));
  const additive = lazy(() => additiveEvaluator(points));

  function fastest(workspace: Workspace, length: number, width: number, interpolates: boolean): Method {
    const byMatrix: Method = { cost: denseEvaluationCost(workspace, count, length, width), evaluator: dense };
    if (byMatrix.cost < SEARCH_NS) return byMatrix;
    const fitsAdditive = field.characteristic === 2 && (interpolates ? additive().complete : length <= field.order);
    const fitsCosets = !interpolates || cosets().complete;
    let wholeFieldCost = primeFactorCost(workspace, count + (interpolates ? field.order : length), width);
    if (interpolates && wholeFieldCost < Infinity) wholeFieldCost += reductionCost(workspace, count, width);
    const methods: Method[] = [
      byMatrix,
      { cost: fitsAdditive ? additive().cost(workspace, length, width) : Infinity, evaluator: additive },
      { cost: treeCost(workspace, count, length, width), evaluator: tree },
      { cost: fitsCosets ? cosets().cost(workspace, length, width) : Infinity, evaluator: cosets },
      { cost: wholeFieldCost, evaluator: wholeField },
      { cost: interpolates ? completionCost(workspace, width) : Infinity, evaluator: completing },
    ];
    return methods.reduce((best, method) => (method.cost < best.cost ? method : best));
  }

  const interpolationByWidth = new Map<number, Method>();
  const interpolation = (workspace: Workspace, width: number): Method =>
    cached(interpolationByWidth, width, () => fastest(workspace, count, width, true));

  return {
    field,
    points,
    evaluationCost: (workspace, length, width) => fastest(workspace, length, width, false).cost,
    interpolationCost: (workspace, width) => interpolation(workspace, width).cost,
    evaluate(workspace: Workspace, to: Address, from: Address, length: number, width: number): void {
      fastest(workspace, length, width, false).evaluator().evaluate(workspace, to, from, length, width);
    },
    interpolate(workspace: Workspace, to: Address, from: Address, width: number): void {
      interpolation(workspace, width).evaluator().interpolate(workspace, to, from, width);
    },
  };
}

/** Chooses for each call among a dense product, a transform and a product tree. The points are distinct. */
export function rowEvaluator(field: Field, abscissas: ArrayLike<number>): RowEvaluator {
  const { evaluate, interpolate } = pointEvaluator(field, Uint32Array.from(abscissas));
  return { evaluate, interpolate };
}
