/** What lies between a decoding algorithm and its user: checks, erasures, and the verdict on completeness. */
import type { Code } from "@agcodes/codes";
import type { Vector } from "@agcodes/finite-fields";
import type {
  Candidate,
  DecodeControl,
  DecodeResult,
  Decoder,
  DecoderSummary,
  ReceivedWord,
  Shortfall,
} from "../decoder.js";
import { candidatesOf } from "./candidates.js";
import { isAmbiguous } from "./erasures.js";
import { distanceFrom, readWord, type Word } from "./word.js";

export interface Findings {
  /** These may repeat, or lie outside the radius. */
  readonly messages: readonly Vector[];
  /** The codewords of the messages, where the algorithm has them at hand. */
  readonly codewords?: readonly Vector[];
  /** Why a codeword within the radius may be missing; undefined when none is. */
  readonly shortfall?: Shortfall;
}

/** A decoder's own part. It does its set-up in the first search, so that describing it costs little. */
export interface Algorithm<Found extends Findings = Findings> extends DecoderSummary {
  readonly name: Exclude<DecoderSummary["name"], "auto">;
  /** The radius for a word with this many erasures, at least 0. */
  radiusFor(erasures: number): number;
  /** The code has a nonzero codeword, and no two codewords agree on all the symbols that the word has. */
  search(word: Word, radius: number, control: DecodeControl): Found;
}

/** Whether any other codeword within the radius of a word would be too near to this candidate. */
export function excludesOthers(code: Code, { distance }: Candidate, radius: number, erasures: number): boolean {
  return distance + radius + erasures < code.distanceBound;
}

/** A list is complete when the algorithm says so, or when its nearest candidate excludes all others. */
export function conclude(
  code: Code,
  decoder: DecodeResult["decoder"],
  word: Word,
  radius: number,
  { messages, codewords, shortfall }: Findings,
): DecodeResult {
  const candidates = candidatesOf(code, messages, (codeword) => distanceFrom(word, codeword), radius, codewords);
  if (!shortfall || (candidates.length > 0 && excludesOthers(code, candidates[0], radius, word.erasures))) {
    return { candidates, radius, complete: true, decoder };
  }
  return { candidates, radius, complete: false, decoder, shortfall };
}

/** The findings for a word that needs no search. */
export function settled(code: Code, word: Word): Findings | undefined {
  if (code.dimension === 0) return { messages: [new Uint32Array(0)] };
  return isAmbiguous(code, word) ? { messages: [], shortfall: "too-many-erasures" } : undefined;
}

/** `extend` adds what the algorithm reports beyond the list; it gets no findings for a word that needed no search. */
export function decoderOf<Found extends Findings, Result extends DecodeResult = DecodeResult>(
  code: Code,
  algorithm: Algorithm<Found>,
  extend: (result: DecodeResult, found: Found | undefined) => Result = (result) => result as Result,
): Decoder<Result> {
  const { name, parameters, guaranteedRadius, expectedRadius } = algorithm;
  const decode = (received: ReceivedWord, control: DecodeControl = {}): Result => {
    const word = readWord(code, received);
    const radius = algorithm.radiusFor(word.erasures);
    const known = settled(code, word);
    if (known) return extend(conclude(code, name, word, radius, known), undefined);
    const found = algorithm.search(word, radius, control);
    const result = conclude(code, name, word, radius, found);
    control.onStep?.("encoding");
    return extend(result, found);
  };
  return Object.freeze({
    code,
    name,
    parameters,
    guaranteedRadius,
    expectedRadius,
    radius: algorithm.radiusFor(0),
    decode,
  });
}
