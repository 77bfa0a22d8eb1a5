/**
 * Finite fields GF(p^m), with vectors and dense matrices over them.
 * @module
 */
export { type Embedding, embedding } from "./embedding.js";
export { AgcodesError, FieldMismatchError, InputError, LimitError, UndefinedError } from "./errors.js";
export { type FieldOptions, GF } from "./field/create.js";
export type { Arithmetic, Field } from "./field/field.js";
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
  type Matrix,
  matrix,
  matrixProduct,
  matrixRows,
  randomMatrix,
  transpose,
  vectorMatrixProduct,
  zeroMatrix,
} from "./linear/matrix.js";
export {
  addScaledVector,
  addVectors,
  hammingDistance,
  innerProduct,
  pointwiseProduct,
  randomVector,
  scaleVector,
  subtractVectors,
  type Vector,
  vector,
} from "./linear/vector.js";
export { formatElement } from "./notation/format.js";
export { formatMatrix } from "./notation/matrix-program.js";
export { NOTATIONS, type Notation } from "./notation/notation.js";
export { type ElementOptions, parseElement } from "./notation/parse.js";
export { type Random, seededRandom } from "./random.js";
