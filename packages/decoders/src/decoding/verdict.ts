/** From what the steps have found to a result: its candidates, and whether they are proven to be all. */
import type { Code, LinearCode } from "@agcodes/codes";
import { curveAncestor, twinsOf } from "@agcodes/codes/internal";
import type { SearchOutcome } from "../algorithms/algorithm.js";
import type { Candidate, DecodeResult, Shortfall } from "../decoder.js";
import { candidatesOf, ranked } from "../words/candidates.js";
import { distanceFrom, type Word } from "../words/word.js";

/** The order bound at the P∞ that a code is decoded with. It needs no second place. */
function boundAtOnePlace(code: Code): number {
  return twinsOf(code)?.orderBound() ?? code.orderBound;
}

/** Whether it is proven that no nonzero codeword is this light. The cheaper bounds are asked first. */
export function isBelowDistance(code: LinearCode, weight: number): boolean {
  const ancestor = curveAncestor(code);
  if (ancestor && (weight < boundAtOnePlace(ancestor) || weight < ancestor.orderBound)) return true;
  return weight < code.distanceBound;
}

/** Whether any other codeword within the radius of a word would be too near to this candidate. */
export function excludesOthers(code: LinearCode, { distance }: Candidate, radius: number, erasures: number): boolean {
  return isBelowDistance(code, distance + radius + erasures);
}

/** The result with another verdict. With no shortfall it is complete. */
export function withShortfall({ shortfall: _, ...result }: DecodeResult, shortfall?: Shortfall): DecodeResult {
  return shortfall ? { ...result, complete: false, shortfall } : { ...result, complete: true };
}

/** A list is complete when its search says so, or when its nearest candidate excludes all others. */
export function judged(code: LinearCode, word: Word, result: DecodeResult): DecodeResult {
  const { complete, candidates, radius } = result;
  const isAlone = !complete && candidates.length > 0 && excludesOthers(code, candidates[0], radius, word.erasures);
  return isAlone ? withShortfall(result) : result;
}

/** The judged result of one search. */
export function resultOf(
  code: LinearCode,
  decoder: DecodeResult["decoder"],
  word: Word,
  radius: number,
  { messages, codewords, distance, shortfall, report }: SearchOutcome,
): DecodeResult {
  const distanceOf = (codeword: Uint32Array): number => distance ?? distanceFrom(word, codeword);
  const candidates = candidatesOf(code, messages, distanceOf, radius, codewords);
  const result: DecodeResult = shortfall
    ? judged(code, word, { candidates, radius, complete: false, decoder, shortfall })
    : { candidates, radius, complete: true, decoder };
  return report ? { ...result, ...report } : result;
}

/** What two steps have found together. The later one has the last word, unless it only found less. */
export function joined(earlier: DecodeResult, later: DecodeResult): DecodeResult {
  if (later.complete) return withShortfall({ ...earlier, ...later });
  const candidates = ranked([...earlier.candidates, ...later.candidates]);
  const foundLess = later.candidates.length < candidates.length && earlier.candidates.length === candidates.length;
  return foundLess ? earlier : { ...earlier, ...later, candidates };
}
