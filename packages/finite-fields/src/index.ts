/**
 * Finite fields GF(p^m), with vectors and dense matrices over them.
 *
 * @example
 * ```ts
 * import { GF, matrix, solveLeft, vectorMatrixProduct } from "@agcodes/finite-fields";
 *
 * const field = GF(16);
 * console.log(field.format(field.mul(6, 9))); // a + 1
 *
 * const generator = matrix(field, [[1, 2, 3], [4, 5, 6]]);
 * const word = vectorMatrixProduct([7, 9], generator);
 * console.log(solveLeft(generator, word)?.join(" ")); // 7 9
 * ```
 * @module
 */

export { type FieldOptions, GF } from "./create-field.js";
export { type Embedding, embedding } from "./embedding.js";
export { AgcodesError, FieldMismatchError, InputError, LimitError, UndefinedError } from "./errors.js";
export type { Arithmetic, Field } from "./field/field.js";
export { CANCELLED, type Progress, type Watcher, watched } from "./internal/long-work.js";
export { FIELD_LIMITS } from "./limits.js";
export {
  type EchelonForm,
  echelonForm,
  leftKernel,
  matrixDeterminant,
  matrixInverse,
  matrixRank,
  rightKernel,
  solveLeft,
  solveRight,
} from "./linear/echelon.js";
export {
  identityMatrix,
  matrix,
  matrixProduct,
  matrixRows,
  randomMatrix,
  transpose,
  vectorMatrixProduct,
  zeroMatrix,
} from "./linear/matrix.js";
export type { Matrix, Vector } from "./linear/types.js";
export {
  addScaledVector,
  addVectors,
  hammingDistance,
  innerProduct,
  pointwiseProduct,
  randomVector,
  scaleVector,
  subtractVectors,
  vector,
} from "./linear/vector.js";
export { parseField } from "./notation/field-text.js";
export { formatElement } from "./notation/format.js";
export { formatMatrix } from "./notation/matrix-program.js";
export { NOTATIONS, type Notation } from "./notation/notation.js";
export { type ElementOptions, parseElement } from "./notation/parse.js";
export { type Random, seededRandom } from "./random.js";
