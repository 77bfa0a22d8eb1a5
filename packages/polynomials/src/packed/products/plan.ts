/** Chooses the algorithm for a product of polynomial matrices, by estimated time. */
import type { Field } from "@agcodes/finite-fields";
import { fourierCapacity, type Workspace, workspaceOf } from "@agcodes/finite-fields/packed";
import { additiveCost, denseCost, fourierCost, moveCost, VANDERMONDE_POINTS } from "../costs.js";
import { powerOfTwoAbove } from "../transforms/truncated.js";
import { pointsNeeded } from "./evaluation.js";
import { LIFT_PRIMES, liftFields } from "./kronecker.js";
import { CONVOLUTION_DEPTH } from "./schoolbook.js";

export type TransformName = "vandermonde" | "additive" | "multiplicative";

export interface Plan {
  /** `halves` cuts the longer factor in two. */
  readonly method: "degrees" | "convolution" | "halves" | "folding" | "quartics" | "kronecker" | TransformName;
  readonly cost: number;
  /** The length of the chunks, for the methods that evaluate. */
  readonly chunk: number;
}

/** The rows and columns of A, and the columns of B. */
export type Shape = readonly [rows: number, inner: number, columns: number];

/** Below this cost nothing beats a quadratic product by enough to repay the search. */
const SEARCH_COST = 3000;
const KEPT_PLANS = 20000;
const plans = new WeakMap<Field, Map<string, Plan>>();

function quadraticPlan(workspace: Workspace, [rows, inner, columns]: Shape, aLength: number, bLength: number): Plan {
  const byDegrees = aLength * denseCost(workspace, rows, inner, bLength * columns);
  if (aLength <= inner) return { method: "degrees", cost: byDegrees, chunk: 0 };
  const depth = Math.min(aLength, CONVOLUTION_DEPTH);
  const sweeps = (aLength / depth) * denseCost(workspace, rows, depth, (bLength + depth) * columns);
  const cost = 60 + inner * (sweeps + 20 + (inner > 1 ? rows * (10 + aLength / 2) : 0));
  return cost < byDegrees
    ? { method: "convolution", cost, chunk: 0 }
    : { method: "degrees", cost: byDegrees, chunk: 0 };
}

/** The cost of a transform from `length` rows to `points`; undefined where the field has too few points for it. */
function transformCost(
  workspace: Workspace,
  name: TransformName,
  [length, points, width]: readonly number[],
): number | undefined {
  const { field } = workspace;
  if (name === "multiplicative") {
    return points <= fourierCapacity(field) ? fourierCost(workspace, points, width) : undefined;
  }
  if (name === "additive") {
    const fits = field.characteristic === 2 && points <= field.order;
    return fits ? additiveCost(workspace, length, points, width) : undefined;
  }
  if (points > Math.min(field.order + 1, VANDERMONDE_POINTS)) return undefined;
  return 200 + denseCost(workspace, points, length, width) + moveCost(workspace, points * width);
}

function* evaluationPlans(workspace: Workspace, shape: Shape, aLength: number, bLength: number): Iterable<Plan> {
  const [rows, inner, columns] = shape;
  const [shorter, longer] = [Math.min(aLength, bLength), Math.max(aLength, bLength)];
  const chunks = new Set([1, Math.ceil(longer / 3), Math.ceil(longer / 6)]);
  for (let pieces = 2; pieces < longer; pieces *= 2) chunks.add(Math.ceil(longer / pieces));
  for (const chunk of chunks) {
    if (chunk >= shorter) continue;
    const points = pointsNeeded(aLength, bLength, chunk);
    const transforms = [
      [Math.ceil(aLength / chunk), points, rows * inner * chunk],
      [Math.ceil(bLength / chunk), points, inner * columns * chunk],
      [points, points, rows * columns * (2 * chunk - 1)],
    ];
    for (const method of ["vandermonde", "additive", "multiplicative"] as const) {
      let cost = 300 + 40 * rows + 2 * points * (2 * rows + inner);
      for (const sizes of transforms) {
        cost += (transformCost(workspace, method, sizes) ?? Infinity) + moveCost(workspace, 2 * points * sizes[2]);
      }
      if (cost === Infinity) continue;
      yield { method, chunk, cost: cost + points * (40 + planProduct(workspace, shape, chunk, chunk).cost) };
    }
  }
}

/** Every way to do a product that is worth comparing. */
export function* candidatePlans(workspace: Workspace, shape: Shape, aLength: number, bLength: number): Iterable<Plan> {
  const { field } = workspace;
  const [rows, inner, columns] = shape;
  const [shorter, longer] = [Math.min(aLength, bLength), Math.max(aLength, bLength)];
  yield quadraticPlan(workspace, shape, aLength, bLength);
  yield* evaluationPlans(workspace, shape, aLength, bLength);
  if (2 * longer > 3 * shorter) {
    const half = Math.ceil(longer / 2);
    const [a, b] = aLength > bLength ? [half, bLength] : [aLength, half];
    yield { method: "halves", cost: 2 * planProduct(workspace, shape, a, b).cost, chunk: 0 };
  }
  if (bLength >= 4 * aLength && columns < 4 * workspace.lanes) {
    const pieces = Math.ceil(bLength / aLength);
    const moves = (inner + 2 * rows) * (20 * pieces + bLength * (0.7 + moveCost(workspace, 2 * columns)));
    const product = planProduct(workspace, [rows, inner, pieces * columns], aLength, aLength).cost;
    yield { method: "folding", cost: 200 + moves + product, chunk: 0 };
  }
  const quartics = powerOfTwoAbove(Math.ceil((aLength + bLength - 1) / 4));
  if (rows * inner * columns === 1 && quartics <= fourierCapacity(field)) {
    yield { method: "quartics", cost: 3.5 * fourierCost(workspace, quartics, 4), chunk: 0 };
  }
  const span = 2 * field.degree - 1;
  const lifts = shorter < 64 || LIFT_PRIMES.includes(field.order) ? undefined : liftFields(field, inner * shorter);
  if (lifts) {
    const elements =
      span * (rows * inner * aLength + inner * columns * bLength + 3 * rows * columns * (aLength + bLength));
    const product = planProduct(workspaceOf(lifts[0]), shape, span * aLength, span * bLength).cost;
    yield { method: "kronecker", cost: 4000 + lifts.length * (product + 1.5 * elements), chunk: 0 };
  }
}

/** Rounds up to one of 16 steps in each octave, which keeps the search and its memory small. */
function rounded(length: number): number {
  const step = Math.max(1, powerOfTwoAbove(length) >> 5);
  return Math.ceil(length / step) * step;
}

/** The plan also serves for somewhat shorter factors. */
export function planProduct(workspace: Workspace, shape: Shape, aLength: number, bLength: number): Plan {
  const quadratic = quadraticPlan(workspace, shape, aLength, bLength);
  if (quadratic.cost < SEARCH_COST || aLength < 2 || bLength < 2) return quadratic;
  let known = plans.get(workspace.field);
  if (!known || known.size > KEPT_PLANS) {
    known = new Map();
    plans.set(workspace.field, known);
  }
  const [a, b] = [rounded(aLength), rounded(bLength)];
  const key = `${shape[0]} ${shape[1]} ${shape[2]} ${a} ${b}`;
  let best = known.get(key);
  if (!best) {
    best = [...candidatePlans(workspace, shape, a, b)].reduce((least, plan) => (plan.cost < least.cost ? plan : least));
    known.set(key, best);
  }
  return best;
}
