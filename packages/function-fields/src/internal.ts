/**
 * The unchecked layer under the public classes: orders, their ideals and local expansions. The codes stand on it.
 * @internal
 * @module
 */

export { readElement } from "./algebra/elements.js";
export {
  asMatrix,
  content,
  determinant,
  divideRow,
  lowestTerms,
  type Row,
  rowsProduct,
  rowTimes,
  scalarRows,
  scaledInverse,
  scaleRow,
  unitRow,
} from "./algebra/rows.js";
export { overFirstVariable } from "./constructors.js";
export { checkDivisorSize } from "./covers/riemann-roch.js";
export { curveText, readDescription } from "./curves/description.js";
export { familyFieldOrder } from "./curves/families.js";
export { EvaluatedSpace, isInSpace, monomialFunctions, sumOfTerms } from "./divisors/evaluated-space.js";
export { readDivisorText } from "./divisors/text.js";
export {
  type Descent,
  PlacePair,
  type PoleOrders,
  TwoPlaceTable,
} from "./divisors/two-places.js";
export { type FunctionTerm, functionOfTerms, termsOfFunction } from "./functions/terms.js";
export { Curve, CurveFunction, Differential, Divisor, Place, PlaceList } from "./objects.js";
export { Expansion } from "./orders/expansion.js";
export {
  codifferent,
  divisorIdeal,
  type Ideal,
  idealDegree,
  idealInverse,
  idealProduct,
  isScalarIdeal,
  type PrimePower,
  unitIdeal,
  vanishingIdeal,
} from "./orders/ideals.js";
export type { Order } from "./orders/order.js";
export { traceForm } from "./orders/trace.js";
export { PlaceListBuilder } from "./places/place-list.js";
