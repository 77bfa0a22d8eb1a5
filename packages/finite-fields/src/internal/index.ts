/**
 * What the agcodes packages share among themselves. It is outside the promise to programs.
 * @internal
 * @module
 */

export { unlessThrown, withinLimits } from "../errors.js";
export { fromDigits, integerGcd, primeFactors, repeatedProduct, residue, toDigits } from "../field/integers.js";
export { parseOrder } from "../field/order.js";
export { formatTerms } from "../field/text.js";
export { solveColumns } from "../linear/echelon.js";
export { rowsAt } from "../linear/matrix.js";
export { inversePermutation, permutationIsOdd } from "../linear/permutation.js";
export {
  checkElement,
  checkElements,
  checkField,
  checkMatrix,
  checkRandom,
  checkSameField,
  checkShape,
  firstNonElement,
} from "../linear/validation.js";
export { inTermsOfA } from "../notation/expressions.js";
export { programLines } from "../notation/matrix-program.js";
export { checkNotation } from "../notation/notation.js";
export { BitRows, bitRowWords } from "../packed/bit-rows.js";
export { BoxAndMatch, type Match, MOST_FLIPS, WINDOW_WORDS, type WindowLayout } from "../packed/box-and-match.js";
export { gatherElements, multiplyElements, scatterElements, zeroOffsets } from "../packed/elements.js";
export { ErrataSolver, type PowerChecks, type ZeroFinder } from "../packed/errata.js";
export { productNanoseconds } from "../packed/estimate.js";
export {
  type IterativeBasis,
  type LayeredConditions,
  simdIterativeBasis,
  type TaylorWeights,
} from "../packed/iterative-basis.js";
export { allocUnzeroed } from "../packed/open.js";
export { PackedSums } from "../packed/packed-sums.js";
export { scalarNanoseconds } from "../packed/scalar-workspace.js";
export {
  addLongProduct,
  addProduct,
  allocMatrix,
  columnSlice,
  copyMatrix,
  type MatrixView,
  matrixAt,
  putRows,
  rowAt,
  rowSlice,
  transposeMatrix,
  transposeOf,
} from "../packed/views.js";
export { LOOKUP_LETTERS, scanning, TABLE_BLOCK_WORDS, type TableScanner, WordTable } from "../packed/word-table.js";
export { compareArrays, inBatches, indicesByValue, placedAt, sum, tabulate, toVector } from "./arrays.js";
export { lastPassing } from "./bisection.js";
export { cached, cachedRecently, lazy, oncePer } from "./caches.js";
export { checkFunction, checkInteger, checkLimit, checkOptionNames, invariant, isArrayLike } from "./checks.js";
export { frozenCopy } from "./frozen.js";
export { loggedAsText, printable } from "./inspection.js";
export { checkpoint, reportProgress } from "./long-work.js";
export { CONTROLS, described, escaped, mustBe, quoted, suggestion, within, wrongArgument } from "./messages.js";
