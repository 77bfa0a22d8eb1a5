/** The methods that a code of any kind gets from its encoder. */

import { InputError, type Matrix, type Vector, zeroMatrix } from "@agcodes/finite-fields";
import { checkpoint, checkShape, reportProgress, tabulate } from "@agcodes/finite-fields/internal";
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

  function inBatches<Result>(vectors: Vector[], work: (batch: Vector[]) => Result[]): Result[] {
    if (vectors.length <= batchSize) return work(vectors);
    const batches = tabulate(Math.ceil(vectors.length / batchSize), (i) => {
      checkpoint();
      return work(vectors.slice(i * batchSize, (i + 1) * batchSize));
    });
    return batches.flat();
  }

  function encodeAll(messages: readonly ArrayLike<number>[]): Vector[] {
    return inBatches(checkedVectors(field, "message", messages, dimension), (batch) => encoder().encode(batch));
  }

  function unencodeAll(words: readonly ArrayLike<number>[]): (Vector | undefined)[] {
    return inBatches(checkedVectors(field, "word", words, length), (batch) => encoder().unencode(batch));
  }

  function unitMessage(index: number): Vector {
    const message = new Uint32Array(dimension);
    message[index] = 1;
    return message;
  }

  function generatorMatrix(): Matrix {
    checkShape(dimension, length);
    const generator = zeroMatrix(field, dimension, length);
    for (let first = 0; first < dimension; first += batchSize) {
      reportProgress("building the generator matrix", first, dimension);
      const units = tabulate(Math.min(batchSize, dimension - first), (i) => unitMessage(first + i));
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
