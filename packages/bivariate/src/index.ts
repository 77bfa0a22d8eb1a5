/**
 * Bivariate polynomials over finite fields, with multipoint evaluation, interpolation and reshaping, after chapters 2
 * and 3 of Grigory Solomatov, "Computational Aspects of Algebraic Geometry Codes".
 * @module
 */
export { type PlanePoints, planePoints } from "./fibres/plane-points.js";
export { type VanishingIdeal, vanishingIdeal } from "./ideal/vanishing-ideal.js";
export { BIVARIATE_LIMITS } from "./limits.js";
export {
  type BivariateEvaluator,
  bivariateEvaluator,
  type EvaluationMethod,
  type EvaluatorOptions,
} from "./reshaping/evaluator.js";
export {
  type BivariateInterpolator,
  bivariateInterpolator,
  type InterpolationMethod,
  type InterpolatorOptions,
} from "./reshaping/interpolator.js";
export { reshaper } from "./reshaping/reshaper.js";
export { degreeSequence, type ReshapingSequence, reshapingSequence } from "./reshaping/sequence.js";
export type { BivariateDivision } from "./ring/division.js";
export type { Monomial, MonomialOrder } from "./ring/order.js";
export type { BivariatePolynomial } from "./ring/polynomial.js";
export { type BivariateInput, type BivariateRing, bivariateRing } from "./ring/ring.js";
