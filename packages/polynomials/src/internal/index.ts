/**
 * What the agcodes packages share among themselves. It is outside the promise to programs.
 * @internal
 * @module
 */
export { countWork } from "../checkpoints.js";
export type { PowerSums } from "../points/evaluator.js";
export { powerSums } from "../points/power-sums.js";
export { rootProducts } from "../points/root-products.js";
export { type PointEvaluator, pointEvaluator } from "../points/row-evaluator.js";
export { gatherRows, scaleRows } from "../points/rows.js";
export { rootsToPrecision } from "../series-roots.js";
export { formatTerm, powerFactors } from "../text.js";
export { uncheckedRing } from "../unchecked-ring.js";
export { poleOrder } from "./pole-order.js";
