/**
 * Curves over finite fields: places, functions, divisors, Riemann-Roch spaces and differentials.
 * @module
 */
export { type Curve, familyCurve, planeCurve, standardCurve } from "./curve.js";
export type { CurveSpecification, FamilySpecification, StandardFormSpecification } from "./curves/definition.js";
export { CURVE_FAMILIES, type CurveFamily, type FamilyParameter } from "./curves/families.js";
export type { AperyBasis, Divisor, DivisorTerm } from "./divisors/divisor.js";
export type { CurveFunction, LaurentSeries } from "./functions/curve-function.js";
export type { Differential } from "./functions/differential.js";
export { CURVE_LIMITS } from "./limits.js";
export type { ConstantExtension } from "./maps/extension.js";
export type { StandardForm } from "./maps/standard-form.js";
export type { Place, PlaceName } from "./places/place.js";
export type { PlaceList } from "./places/place-list.js";
export type { Semigroup } from "./semigroup.js";
