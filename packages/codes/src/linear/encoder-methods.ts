/** The methods that a code of any kind gets from its encoder. */

import { InputError, type Matrix, type Vector, zeroMatrix } from "@agcodes/finite-fields";
import { checkShape, inBatches, placedAt, reportProgress, tabulate } from "@agcodes/finite-fields/internal";
import { checkedVectors } from "../arguments.js";
import { BATCH_WORDS, CHECKPOINT_SYMBOLS } from "../tuning.js";
import type { LinearCode } from "../types/linear-code.js";
import type { Encoder } from "./encoder.js";

type EncoderMethods = Pick<
  LinearCode,
  "encode" | "encodeAll" | "unencode" | "unencodeAll" | "contains" | "generatorMatrix"
>;

export function encoderMethods(
  { field, length, dimension }: Pick<LinearCode, "field" | "length" | "dimension">,
  encoder: () => Encoder,
): EncoderMethods {
  const batchSize = Math.max(BATCH_WORDS, Math.floor(CHECKPOINT_SYMBOLS / length));

  function encodeAll(messages: readonly ArrayLike<number>[]): Vector[] {
    return inBatches(checkedVectors(field, "message", messages, dimension), batchSize, (batch) =>
      encoder().encode(batch),
    );
  }

  function unencodeAll(words: readonly ArrayLike<number>[]): (Vector | undefined)[] {
    return inBatches(checkedVectors(field, "word", words, length), batchSize, (batch) => encoder().unencode(batch));
  }

  function generatorMatrix(): Matrix {
    checkShape(dimension, length);
    const generator = zeroMatrix(field, dimension, length);
    for (let first = 0; first < dimension; first += batchSize) {
      reportProgress("building the generator matrix", first, dimension);
      const units = tabulate(Math.min(batchSize, dimension - first), (i) => placedAt([1], [first + i], dimension));
      for (const [i, row] of encoder().encode(units).entries()) generator.data.set(row, (first + i) * length);
    }
    return generator;
  }

  return {
    encode: (message: ArrayLike<number>): Vector => encodeAll([message])[0],
    encodeAll,
    unencode(codeword: ArrayLike<number>): Vector {
      const [message] = unencodeAll([codeword]);
      if (!message) throw new InputError("expected a codeword, got a word that is not in the code");
      return message;
    },
    unencodeAll,
    contains: (word: ArrayLike<number>): boolean => unencodeAll([word])[0] !== undefined,
    generatorMatrix,
  };
}
