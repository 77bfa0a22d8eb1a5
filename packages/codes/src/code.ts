import type { Field, Matrix, Vector } from "@agcodes/finite-fields";
import type { Curve, Divisor, PlaceList } from "@agcodes/function-fields";
import type { CodeModel } from "./model.js";
import type { CodeSpecification } from "./specification/specification.js";

/** A linear code from a curve. It is immutable, and computes its matrices and most of its model on first use. */
export interface Code {
  /** C_L(D, G), C_Ω(D, G), or the Feng-Rao improvement of a one-point code. */
  readonly kind: "evaluation" | "differential" | "improved";
  readonly curve: Curve;
  /** G. For an improved code, the least multiple of the place at infinity that allows all its functions. */
  readonly divisor: Divisor;
  /** D, in the order of the coordinates. */
  readonly points: PlaceList;
  /** Plain JSON from which `buildCode` gives the same code, with the same messages. */
  readonly specification: CodeSpecification;
  readonly field: Field;
  readonly length: number;
  readonly dimension: number;
  readonly genus: number;
  /** The Goppa bound: n - deg G, and deg G - 2g + 2 for a differential code. It may be negative. */
  readonly designedDistance: number;
  /** The Feng-Rao bound. It is n + 1 in dimension 0. */
  readonly orderBound: number;
  /** The best proven lower bound on the minimum distance, at least 1. */
  readonly distanceBound: number;
  /** What decoders work with. */
  readonly model: CodeModel;
  encode(message: ArrayLike<number>): Vector;
  /** Faster than one at a time. */
  encodeAll(messages: readonly ArrayLike<number>[]): Vector[];
  /** Throws an `InputError` for a word that is not a codeword. */
  unencode(codeword: ArrayLike<number>): Vector;
  /** Gives undefined for a word that is not a codeword. */
  unencodeAll(words: readonly ArrayLike<number>[]): (Vector | undefined)[];
  contains(word: ArrayLike<number>): boolean;
  /** The first positions, counted from 0, whose symbols determine a codeword. */
  informationSet(): number[];
  /** The codeword that has the message on the information set. */
  encodeSystematic(message: ArrayLike<number>): Vector;
  /** The matrix that `encode` multiplies by. */
  generatorMatrix(): Matrix;
  /** The reduced echelon form of the generator matrix, which `encodeSystematic` multiplies by. */
  systematicMatrix(): Matrix;
  parityCheckMatrix(): Matrix;
  /** Throws an `UndefinedError` for an improved code that is not a whole C_L(D, G). */
  dual(): Code;
  /** The code without some positions, counted from 0. Throws where `dual` does. */
  puncture(positions: Iterable<number>): Code;
  /** Such as `[64, 10, ≥49] evaluation code over GF(16)`. */
  toString(): string;
}
