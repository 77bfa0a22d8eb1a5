/**
 * Curves over finite fields: places, functions, divisors, Riemann-Roch spaces and differentials.
 * @example
 * ```ts
 * import { familyCurve } from "@agcodes/function-fields";
 *
 * const curve = familyCurve({ family: "hermitian", q: 2 });
 * console.log(curve.genus, curve.countRationalPlaces()); // 1 9
 * console.log(curve.divisor(3).riemannRochBasis().join(", ")); // 1, x, y
 * ```
 * @module
 */
export { algebraicCurve, type EquationOptions, familyCurve, planeCurve, standardCurve } from "./constructors.js";
export type { CurveSpecification, FamilySpecification, StandardFormSpecification } from "./curves/definition.js";
export { CURVE_FAMILIES, type CurveFamily, type FamilyParameter } from "./curves/families.js";
export { CURVE_LIMITS } from "./limits.js";
export type {
  AperyBasis,
  ConstantExtension,
  Curve,
  CurveFunction,
  Differential,
  Divisor,
  DivisorTerm,
  LaurentSeries,
  Place,
  PlaceInput,
  PlaceList,
  PlaceName,
  StandardForm,
} from "./objects.js";
export type { PairSemigroup } from "./pair-semigroup.js";
export type { Semigroup } from "./semigroup.js";
