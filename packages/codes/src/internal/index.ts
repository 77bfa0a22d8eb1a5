/**
 * What the agcodes packages share among themselves. It is outside the promise to programs.
 * @internal
 * @module
 */

export { checkLinearCode } from "../arguments.js";
export { consecutiveZeros } from "../classical/cyclic.js";
export { polynomialText } from "../classical/field.js";
export { expandAtAllPoints } from "../curves/model/all-expansions.js";
export { type FullFibres, fullFibres } from "../curves/model/full-fibres.js";
export { withoutSymbol, withSymbol } from "../curves/model/point-split.js";
export { modelForPositivePowers } from "../curves/model/reduced-class.js";
export { type CheckCombination, checkProducts } from "../curves/syndromes/check-products.js";
export { curveChecksOf, lineChecksOf } from "../curves/syndromes/checks.js";
export { CodewordFunctions } from "../curves/syndromes/codeword-functions.js";
export type { CurveChecks, Syndromes } from "../curves/syndromes/curve-checks.js";
export { ErrorSolver } from "../curves/syndromes/error-values.js";
export { type LaneChecks, laneChecks } from "../curves/syndromes/lane-checks.js";
export type { LineChecks, LineErasures } from "../curves/syndromes/line-checks.js";
export { type EliminationStep, triangulate } from "../curves/syndromes/triangulation.js";
export { forEachCodeword, isEnumerable } from "../distance/exhaustion.js";
export { informationSets } from "../distance/information-sets.js";
export type { DistanceJobResult } from "../distance/jobs.js";
export { nearbyNanoseconds, nearbySearch } from "../distance/nearby.js";
export { isSearchable } from "../distance/search.js";
export { JointSearch, jointWorker, type Side, type SideJob } from "../distance/sides.js";
export { decoderFunctions } from "../functions/decoder-functions.js";

export { curveAncestor, fillsAncestor, type Inclusion, inclusion, messageReader } from "../linear/parents.js";
export { localSingletonBound } from "../linear/singleton.js";
export { checkEliminationSize, columnsAt, multiplierBy, otherPositions, symbolsAt } from "../linear/systematic-form.js";

export { type Lengthening, lengtheningOf } from "../operations/construction-x.js";
export { logicalOperators } from "../operations/quantum.js";
export { logicalWeights, quantumBounds } from "../operations/quantum-distance.js";
export { MATRIX_FAMILIES } from "../specification/families.js";
export { type MatrixShorthand, matrixShorthand } from "../specification/shorthand.js";
export { modulusWarnings } from "../specification/warnings.js";
export { type ChainedSubcode, type Coset, type CosetChain, cosetChainOf } from "../types/coset-chain.js";
export { type LocalFibres, localFibresOf } from "../types/local-fibres.js";
export { type Origin, originOf } from "../types/origin.js";
export { modelOf } from "../types/public-model.js";
export { type SymbolAtInfinity, type Twins, twinsOf } from "../types/twins.js";
