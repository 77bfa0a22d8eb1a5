/**
 * What the agcodes packages share among themselves. It is outside the promise to programs.
 * @internal
 * @module
 */

export { checkedPolynomial } from "../arguments.js";
export { countWork } from "../checkpoints.js";
export { planProduct } from "../packed/products/plan.js";
export { powerRows } from "../packed/transforms/vandermonde.js";
export type { PowerSums } from "../points/evaluator.js";
export { powerSums, powerSumsCost } from "../points/power-sums.js";
export { rootProducts } from "../points/root-products.js";
export { type PointEvaluator, pointEvaluator } from "../points/row-evaluator.js";
export { gatherRows, scaleRows } from "../points/rows.js";
export { vanishingPolynomial } from "../points/whole-field.js";
export { rootsToPrecision } from "../series-roots.js";
export { formatTerm, powerFactors } from "../text.js";
export { uncheckedRing } from "../unchecked-ring.js";
export { poleOrder } from "./pole-order.js";
