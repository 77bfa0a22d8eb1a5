/** Power sums, which are the syndromes of Reed-Solomon codes. */
import type { Field, Vector } from "@agcodes/finite-fields";
import { allocUnzeroed, lazy } from "@agcodes/finite-fields/internal";
import { type Workspace, workspaceOf } from "@agcodes/finite-fields/packed";
import { reversed, ZERO } from "../arithmetic/coefficients.js";
import { seriesInverse } from "../arithmetic/multiplication.js";
import { blockAt } from "../packed/block.js";
import { planProduct } from "../packed/products/plan.js";
import { addPolynomialProduct } from "../packed/products/product.js";
import { powerRows } from "../packed/transforms/vandermonde.js";
import { PRIME_FACTOR, SEARCH_NS } from "../tuning.js";
import { denseEvaluationCost, type LeftFactor, leftFactor } from "./dense.js";
import type { PowerSums } from "./evaluator.js";
import { primeFactorCost, rowCost } from "./prime-factor.js";
import { rootProducts } from "./root-products.js";
import type { PointEvaluator } from "./row-evaluator.js";
import { scaleRows } from "./rows.js";
import { vanishingPolynomial, wholeFieldEvaluator } from "./whole-field.js";

/** A product with the matrix of the weights times the powers. It keeps that for the most sums that it was asked for. */
function denseSums(field: Field, points: Vector, weights: Vector | undefined): PowerSums {
  const n = points.length;
  let capacity = 0;
  let product: LeftFactor | undefined;
  return (workspace, to, from, count, width) => {
    if (!product || count > capacity) {
      product = leftFactor(count, n, () => powerRows(field, points, count, weights));
      capacity = count;
    }
    product(workspace, to, from, { rows: count, inner: n }, width);
  };
}

/** The sums are the expansion at infinity of Σ v_i / (x - a_i), whose numerator interpolates the v_i Z'(a_i). */
function interpolatedSums(field: Field, evaluator: PointEvaluator, weights: Vector | undefined): PowerSums {
  const { points } = evaluator;
  const n = points.length;
  const slopes = rootProducts(evaluator, Uint32Array.from(points.keys()));
  const factors = weights ? slopes.map((slope, i) => field.mul(slope, weights[i])) : slopes;
  const denominator = reversed(vanishingPolynomial(field, points), n);
  let inverse = ZERO;
  let precision = 0;
  return (workspace, to, from, count, width) => {
    if (count > precision) {
      inverse = seriesInverse(field, denominator, count);
      precision = count;
    }
    workspace.scope(() => {
      const values = allocUnzeroed(workspace, n * width);
      const numerator = workspace.alloc(n * width);
      workspace.copy(values, from, n * width);
      scaleRows(workspace, values, factors, width);
      evaluator.interpolate(workspace, numerator, values, width);
      const top = blockAt(values, 1, Math.min(count, n), width);
      workspace.copyRows(top.at, width, numerator + (n - 1) * width, -width, top.length, width);
      workspace.zero(to, count * width);
      const series = blockAt(workspace.put(inverse), 1, inverse.length, 1);
      addPolynomialProduct(workspace, blockAt(to, 1, count, width), series, top);
    });
  };
}

function transformedSums(field: Field, points: Vector, weights: Vector | undefined): PowerSums {
  const { powerSums } = wholeFieldEvaluator(field, points);
  if (!weights) return powerSums;
  return (workspace, to, from, count, width) =>
    workspace.scope(() => {
      const values = allocUnzeroed(workspace, points.length * width);
      workspace.copy(values, from, points.length * width);
      scaleRows(workspace, values, weights, width);
      powerSums(workspace, to, values, count, width);
    });
}

type Method = "dense" | "transformed" | "interpolated";

function fastest(
  workspace: Workspace,
  evaluator: PointEvaluator,
  count: number,
  width: number,
  hasWeights: boolean,
): { method: Method; cost: number } {
  const n = evaluator.points.length;
  const byMatrix = denseEvaluationCost(workspace, count, n, width);
  if (byMatrix < SEARCH_NS) return { method: "dense", cost: byMatrix };
  const scaling = n * (PRIME_FACTOR.twiddleNs + rowCost(width));
  const byTransform = primeFactorCost(workspace, n + count, width) + (hasWeights ? scaling : 0);
  const division = planProduct(workspace, [1, 1, width], count, count).cost;
  const byInterpolation = scaling + evaluator.interpolationCost(workspace, width) + division;
  const cost = Math.min(byMatrix, byTransform, byInterpolation);
  if (cost === byMatrix) return { method: "dense", cost };
  return { method: cost === byTransform ? "transformed" : "interpolated", cost };
}

/** The estimated nanoseconds of so many sums without weights. */
export function powerSumsCost(evaluator: PointEvaluator, count: number, width: number): number {
  return fastest(workspaceOf(evaluator.field), evaluator, count, width, false).cost;
}

/** Chooses for each call among a dense product, a transform and an interpolation. Weights multiply the values first. */
export function powerSums(evaluator: PointEvaluator, weights?: Vector): PowerSums {
  const { field, points } = evaluator;
  const methods: Record<Method, () => PowerSums> = {
    dense: lazy(() => denseSums(field, points, weights)),
    transformed: lazy(() => transformedSums(field, points, weights)),
    interpolated: lazy(() => interpolatedSums(field, evaluator, weights)),
  };
  return (workspace, to, from, count, width) => {
    if (count === 0) return;
    const { method } = fastest(workspace, evaluator, count, width, weights !== undefined);
    methods[method]()(workspace, to, from, count, width);
  };
}
