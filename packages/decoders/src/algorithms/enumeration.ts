/** Comparing a word with every codeword. It needs no structure, and is complete at any radius and with any erasures. */
import { CODE_LIMITS, type LinearCode } from "@agcodes/codes";
import { forEachCodeword, isEnumerable } from "@agcodes/codes/internal";
import { LimitError, type Matrix, type Vector } from "@agcodes/finite-fields";
import { oncePer } from "@agcodes/finite-fields/internal";
import { uniqueRadius } from "../bounds.js";
import type { DecoderName } from "../decoder.js";
import { type CommonOptions, hardOptions } from "../options.js";
import { ENUMERATION_CALL_NANOSECONDS, ENUMERATION_SYMBOL_NANOSECONDS } from "../tuning.js";
import type { Word } from "../words/word.js";
import type { Algorithm, SearchControl, Searcher, SearchOutcome } from "./algorithm.js";
import type { LinearDescription } from "./description.js";
import { longestList } from "./limits.js";

type Size = Pick<LinearCode, "field" | "length" | "dimension">;

const generatorOf = oncePer((code: LinearCode): Matrix => code.generatorMatrix());

/** Collects the codewords that a search passes on, while the list has room. `found` tells whether it had. */
export function collected(
  code: LinearCode,
  search: (found: (codeword: Vector) => boolean) => void,
  control?: SearchControl,
): SearchOutcome {
  const codewords: Vector[] = [];
  const outcome = {
    codewords,
    get messages(): Vector[] {
      return code.unencodeAll(codewords) as Vector[];
    },
  };
  let isCut = false;
  control?.keep(outcome);
  search((codeword) => {
    isCut ||= codewords.length >= longestList(code.length);
    if (!isCut) codewords.push(codeword.slice());
    return !isCut;
  });
  control?.onStep("search");
  return { ...outcome, shortfall: isCut ? "work-limit" : undefined };
}

/** The codewords that pass a test. */
export function enumerateWhere(code: LinearCode, passes: (codeword: Vector) => boolean): SearchOutcome {
  return collected(code, (found) =>
    forEachCodeword(generatorOf(code), new Uint32Array(code.length), (codeword) => {
      if (passes(codeword)) found(codeword);
    }),
  );
}

function enumerationSearcher(code: LinearCode): Searcher {
  function search(word: Word, radius: number, control: SearchControl): SearchOutcome {
    // An erased position counts as a difference for every codeword.
    const enumerate = (found: (codeword: Vector) => void): void =>
      forEachCodeword(generatorOf(code), word.received, (codeword, distance) => {
        if (distance - word.erasures <= radius) found(codeword);
      });
    return collected(code, enumerate, control);
  }
  return { name: "enumeration", search };
}

/** An algorithm without parameters, which finds every codeword within its radius. */
function completeAlgorithm(
  name: DecoderName,
  radiusFor: (erasures: number) => number,
  searcher: (code: LinearCode) => Searcher,
): Algorithm<LinearCode> {
  return { name, parameters: {}, guaranteedRadius: radiusFor(0), expectedRadius: radiusFor(0), radiusFor, searcher };
}

export function enumerationAlgorithm(radiusFor: (erasures: number) => number): Algorithm<LinearCode> {
  return completeAlgorithm("enumeration", radiusFor, enumerationSearcher);
}

/** The radius of a decoder that is complete at any: the given one, or half the code's bound. */
export function ownRadius(code: LinearCode, { radius }: CommonOptions): (erasures: number) => number {
  return (erasures) => radius ?? uniqueRadius(code.distanceBound, erasures);
}

export function enumerationNanoseconds({ field, length, dimension }: Size): number {
  return ENUMERATION_CALL_NANOSECONDS + field.order ** dimension * length * ENUMERATION_SYMBOL_NANOSECONDS;
}

/** Why the code is too large, if it is. */
export function enumerationObstacle({ field, length, dimension }: Size): string | undefined {
  if (isEnumerable(field.order, length, dimension)) return undefined;
  return `its ${field.order}^${dimension} codewords have more than ${CODE_LIMITS.enumeratedSymbols} symbols`;
}

/** The description of a `completeAlgorithm`. `obstacleOf` tells why a code is too large for it, if it is. */
export function completeDecoder(
  name: DecoderName,
  searcher: (code: LinearCode) => Searcher,
  obstacleOf: (code: LinearCode, options: CommonOptions) => string | undefined,
): Omit<LinearDescription, "nanoseconds"> {
  function algorithm(code: LinearCode, options: CommonOptions): Algorithm<LinearCode> {
    const obstacle = obstacleOf(code, options);
    if (obstacle) throw new LimitError(`the ${code} is too large for the ${name} decoder: ${obstacle}`);
    return completeAlgorithm(name, ownRadius(code, options), searcher);
  }
  return { name, options: hardOptions(), input: "hard", takes: "any", algorithm };
}

export const ENUMERATION: LinearDescription = {
  ...completeDecoder("enumeration", enumerationSearcher, enumerationObstacle),
  nanoseconds: enumerationNanoseconds,
};
