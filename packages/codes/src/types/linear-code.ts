import type { Field, Matrix, Vector } from "@agcodes/finite-fields";
import type { LinearCodeSpecification } from "./specification.js";

/** How a code was made. The first three kinds are those of a `Code`, which has a curve. */
export type LinearCodeKind =
  | "evaluation"
  | "differential"
  | "improved"
  | "cyclic-rs"
  | "bch"
  | "cyclic"
  | "goppa"
  | "alternant"
  | "subfield"
  | "trace"
  | "cartier"
  | "subcode"
  | "extended"
  | "linear";

/** Any linear code. It is immutable, and computes its matrices on first use. Positions are counted from 0. */
export interface LinearCode {
  /** How the code was made. */
  readonly kind: LinearCodeKind;
  /** Plain JSON from which `buildLinearCode` gives the same code, with the same messages. */
  readonly specification: LinearCodeSpecification;
  /** The field of the symbols. */
  readonly field: Field;
  /** n, the number of symbols in a codeword. */
  readonly length: number;
  /** k, the number of symbols in a message. */
  readonly dimension: number;
  /** The best proven lower bound on the minimum distance, at least 1. It is n + 1 in dimension 0. */
  readonly distanceBound: number;
  /**
   * A code of the same length that contains this one, and through which it is decoded. Its field may be larger, and
   * then holds this code's field as `embedding` puts it.
   */
  readonly parent?: LinearCode;
  /**
   * For a cyclic code, perhaps shortened at its start: the ascending coefficients of the monic polynomial whose multiples
   * are the codewords c_0 x^(n-1) + ... + c_(n-1).
   */
  readonly generatorPolynomial?: readonly number[];
  /** For a locally recoverable code: each symbol follows from at most so many others, which `recoverySets` gives. */
  readonly locality?: number;
  /** The codeword of a message of k symbols. */
  encode(message: ArrayLike<number>): Vector;
  /** The codewords of many messages, faster than one at a time. */
  encodeAll(messages: readonly ArrayLike<number>[]): Vector[];
  /** The message of a codeword. Throws an `InputError` for a word that is not a codeword. */
  unencode(codeword: ArrayLike<number>): Vector;
  /** The messages of many words, with undefined for each that is not a codeword. */
  unencodeAll(words: readonly ArrayLike<number>[]): (Vector | undefined)[];
  /** Whether a word is a codeword. */
  contains(word: ArrayLike<number>): boolean;
  /** The first positions whose symbols determine a codeword. */
  informationSet(): number[];
  /** The codeword that has the message on the information set. */
  encodeSystematic(message: ArrayLike<number>): Vector;
  /** The inverse of `encodeSystematic`. Throws an `InputError` for a word that is not a codeword. */
  unencodeSystematic(codeword: ArrayLike<number>): Vector;
  /** The matrix that `encode` multiplies by. */
  generatorMatrix(): Matrix;
  /** The reduced echelon form of the generator matrix, which `encodeSystematic` multiplies by. */
  systematicMatrix(): Matrix;
  /** n - k independent rows that are orthogonal to every codeword. */
  parityCheckMatrix(): Matrix;
  /**
   * `parityCheckMatrix()` times a word: n - k symbols, which are all zero exactly for a codeword. On a curve these are
   * the word's symbols outside the information set, less those of the codeword that agrees with it on that set. Long
   * codes of high rate find them without the matrix.
   */
  syndrome(word: ArrayLike<number>): Vector;
  /**
   * The code of all words that are orthogonal to this one's. Every code from `buildLinearCode` has it. An improved code
   * that was built as a `Code` may throw, as `Code.dual` says; `dualCode` serves that too.
   */
  dual(): LinearCode;
  /** The code without some positions. It throws where `dual` does, and there `puncturedCode` serves. */
  puncture(positions: Iterable<number>): LinearCode;
  /** Such as `[64, 10, ≥49] evaluation code over GF(16)`. */
  toString(): string;
}
