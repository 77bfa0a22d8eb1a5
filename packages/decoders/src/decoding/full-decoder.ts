/** What the decoders of this package add to `decode`: many words at once, and decoding from a syndrome. */
import type { LinearCode } from "@agcodes/codes";
import { columnsAt, otherPositions } from "@agcodes/codes/internal";
import {
  InputError,
  matrixInverse,
  subtractVectors,
  transpose,
  type Vector,
  vectorMatrixProduct,
} from "@agcodes/finite-fields";
import {
  checkElements,
  compareArrays,
  described,
  lazy,
  placedAt,
  printable,
  within,
} from "@agcodes/finite-fields/internal";
import type { DecodeControl, DecodeResult, Decoder, FullDecoder, SyndromeResult } from "../decoder.js";
import { checkControl } from "./arguments.js";
import { unlessCancelled } from "./cancellation.js";

/** The ways to decode received words. */
export type WordMethods<Result extends DecodeResult> = Pick<FullDecoder<Result>, "decode" | "decodeAll">;

export function checkWords(words: readonly unknown[], control: DecodeControl): void {
  if (!Array.isArray(words)) throw new InputError(`decodeAll expected an array of words, got ${described(words)}`);
  checkControl(control);
}

/** Runs `work` on the word with an index, which an error then names. */
export function onWord<T>(index: number, work: () => T): T {
  return within(`word ${index + 1}`, work);
}

/** The `decodeAll` of a decoder whose words share no work beyond its tables. */
export function oneByOne<Input, Result>(
  decode: (word: Input, control?: DecodeControl) => Result,
): (words: readonly Input[], control?: DecodeControl) => Result[] {
  return (words, control = {}) => {
    checkWords(words, control);
    return Array.from(words, (word, index) => onWord(index, () => decode(word, control)));
  };
}

/** Takes a syndrome to the word that has it and is zero on the information set. */
function cosetMember(code: LinearCode): (syndrome: ArrayLike<number>) => Vector {
  const { length } = code;
  const positions = otherPositions(code.informationSet(), length);
  const scattered = (symbols: ArrayLike<number>): Vector => placedAt(symbols, positions, length);
  // The parity-check matrix is the identity at these positions, unless the code was given by a matrix.
  if (code.kind !== "linear") return scattered;
  const inverse = transpose(matrixInverse(columnsAt(code.parityCheckMatrix(), positions)));
  return (syndrome) => scattered(vectorMatrixProduct(syndrome, inverse));
}

/** `forCodewords` are methods that spare themselves the messages. */
export function fullDecoder<Result extends DecodeResult, Decoded extends LinearCode>(
  parts: Decoder<Result, Decoded> & WordMethods<Result>,
  text: () => string,
  forCodewords: WordMethods<Result>,
): FullDecoder<Result, Decoded> {
  const { code } = parts;
  const { field, length, dimension } = code;
  const memberOfCoset = lazy(() => cosetMember(code));

  function decodeSyndrome(syndrome: ArrayLike<number>, control: DecodeControl = {}): SyndromeResult {
    checkElements(field, "the syndrome", syndrome, length - dimension);
    const word = unlessCancelled(control, () => memberOfCoset()(syndrome));
    if (!word) return { errors: [], radius: parts.radius, complete: false, shortfall: "cancelled" };
    const { candidates, radius, complete, shortfall } = forCodewords.decode(word, control);
    const errors = candidates
      .map(({ codeword, distance }) => ({ pattern: subtractVectors(field, word, codeword), distance }))
      .sort((a, b) => a.distance - b.distance || compareArrays(a.pattern, b.pattern))
      .map(({ pattern }) => pattern);
    return { errors, radius, complete, ...(shortfall && { shortfall }) };
  }

  return printable({ ...parts, decodeSyndrome }, text);
}
