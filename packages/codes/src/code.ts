import type { Field, Matrix, Vector } from "@agcodes/finite-fields";
import type { CodeModel } from "./model.js";

/** A linear code from a curve. It is immutable, and computes its matrices and its model on first use. */
export interface Code {
  readonly field: Field;
  readonly length: number;
  readonly dimension: number;
  readonly genus: number;
  /** The Goppa bound n - deg G. */
  readonly designedDistance: number;
  /** The Feng-Rao bound. */
  readonly orderBound: number;
  /** The best proven lower bound on the minimum distance, at least 1. */
  readonly distanceBound: number;
  /** What decoders work with. */
  readonly model: CodeModel;
  encode(message: ArrayLike<number>): Vector;
  /** Throws an `InputError` for a word that is not a codeword. */
  unencode(codeword: ArrayLike<number>): Vector;
  contains(word: ArrayLike<number>): boolean;
  generatorMatrix(): Matrix;
  parityCheckMatrix(): Matrix;
  dual(): Code;
}
