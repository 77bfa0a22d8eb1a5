/**
 * Algebraic geometry codes: construction, encoding and bounds.
 * @example
 * ```ts
 * import { buildCode } from "@agcodes/codes";
 *
 * const code = buildCode("hermitian:q=2,m=3");
 * const codeword = code.encode([1, 2, 3]);
 * console.log(codeword.join(" ")); // 1 2 2 1 3 0 1 2
 * console.log(code.unencode(codeword).join(" ")); // 1 2 3
 * ```
 * @module
 */
export type { Curve, Divisor, PairSemigroup, Place, PlaceList, PlaceName, Semigroup } from "@agcodes/function-fields";
export { type AlternantOptions, alternantCode, type GoppaOptions, goppaCode } from "./classical/alternant.js";
export {
  type BchOptions,
  bchCode,
  type CyclicOptions,
  type CyclicReedSolomonOptions,
  cyclicCode,
  cyclicReedSolomonCode,
} from "./classical/cyclic.js";
export type { ClassicalFieldOptions } from "./classical/field.js";
export type { CodeOptions } from "./curves/construction/columns.js";
export { differentialCode, evaluationCode, improvedCode } from "./curves/construction/constructors.js";
export { type Design, type DesignOptions, designCodes, type LinearDesignOptions } from "./design/design.js";
export type { DesignedCode } from "./design/designed-code.js";
export { type CurveSearchOptions, type FoundCurve, findCurves } from "./design/find-curves.js";
export { type CurveDesignOptions, designOnCurve } from "./design/one-curve.js";
export type { Construction } from "./design/shortlist.js";
export { type DistanceOptions, minimumDistance, weightDistribution } from "./distance/minimum-distance.js";
export type { DistanceBounds } from "./distance/search.js";
export { functionOfMessage, messageBasis, messageOfFunction } from "./functions/messages.js";
export { CODE_LIMITS } from "./limits.js";
export { isSelfOrthogonal } from "./linear/inner-products.js";
export { locallyRecoverableCode } from "./local/local-code.js";
export { type RecoverySet, recoverySets } from "./local/recovery-sets.js";
export { type CartierOptions, cartierCode } from "./operations/cartier.js";
export { codeIntersection, codeSum, isSameCode, isSubcode, schurProduct } from "./operations/combinations.js";
export { constructionX } from "./operations/construction-x.js";
export { dualCode, puncturedCode, shortenedCode } from "./operations/create.js";
export { extendedCode } from "./operations/extension.js";
export { codeFromGenerator, codeFromParityChecks, functionSubcode } from "./operations/matrix-codes.js";
export { hermitianDual, hull } from "./operations/orthogonality.js";
export { cssQuantumCode, hermitianQuantumCode, type QuantumCode } from "./operations/quantum.js";
export { type QuantumDistanceBounds, quantumDistance } from "./operations/quantum-distance.js";
export { subfieldSubcode, traceCode } from "./operations/subfield-codes.js";
export { buildCode, buildCurve, buildLinearCode } from "./specification/build.js";
export { checkSpecification } from "./specification/check.js";
export { CLASSICAL_FAMILIES, CODE_FAMILIES, type CodeFamily, STANDARD_CODES } from "./specification/families.js";
export {
  type CommonFamilyOptions,
  ellipticCode,
  type FamilyOptions,
  giuliettiKorchmarosCode,
  hermitianCode,
  hyperellipticCode,
  kleinCode,
  normTraceCode,
  type ReedSolomonOptions,
  reedSolomonCode,
  suzukiCode,
  towerCode,
  tqCode,
} from "./specification/family-codes.js";
export { specificationSchema } from "./specification/json-schema.js";
export { parseShorthand, readSpecification } from "./specification/shorthand.js";
export { type Code, type CodeBounds, hasCurve } from "./types/code.js";
export type { LinearCode, LinearCodeKind } from "./types/linear-code.js";
export type { AperyModule, CodeModel, Coordinates, Term } from "./types/model.js";
export type {
  AlternantParameters,
  BchParameters,
  BchParametersInput,
  CodeSpecification,
  CodeSpecificationInput,
  CyclicParameters,
  CyclicReedSolomonParameters,
  GoppaParameters,
  InnerProduct,
  LinearCodeSpecification,
  LinearCodeSpecificationInput,
  SupportParameters,
} from "./types/specification.js";
