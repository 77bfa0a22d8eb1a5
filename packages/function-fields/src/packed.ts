/**
 * The unchecked layer under the public classes: orders, their ideals and local expansions. The codes stand on it.
 * @internal
 * @module
 */
export { asMatrix, content, divideRow, lowestDegree, type Row, rowTimes, scaleRow } from "./algebra/rows.js";
export { sum } from "./collections.js";
export { suggestion, within } from "./context.js";
export { familyFieldOrder } from "./curves/families.js";
export { poleOrder } from "./frames/frame.js";
export { checkDivisorSize } from "./frames/riemann-roch.js";
export { checkLimit } from "./limits.js";
export { Expansion } from "./orders/expansion.js";
export {
  codifferent,
  divisorIdeal,
  type Ideal,
  idealDegree,
  idealInverse,
  idealProduct,
  unitIdeal,
  vanishingIdeal,
} from "./orders/ideals.js";
export type { Order } from "./orders/order.js";
