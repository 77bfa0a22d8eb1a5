/**
 * Information set decoding, on any code. The search and its proof are those of the distance, so they stand in
 * `codes/src/distance/nearby.ts`. With radius 0 only erasures are left, which are linear algebra.
 */
import { CODE_LIMITS, type LinearCode } from "@agcodes/codes";
import { isSearchable, nearbyNanoseconds, nearbySearch } from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";
import { oncePer } from "@agcodes/finite-fields/internal";
import type { Shortfall } from "../decoder.js";
import type { CommonOptions } from "../options.js";
import { ISD_COST } from "../tuning.js";
import { distanceFrom, isKept, type Word } from "../words/word.js";
import type { SearchControl, Searcher, SearchOutcome } from "./algorithm.js";
import type { LinearDescription } from "./description.js";
import { collected, completeDecoder, ownRadius } from "./enumeration.js";
import { fillByElimination } from "./erasures.js";

const searchOf = oncePer(nearbySearch);

function isdSearcher(code: LinearCode): Searcher {
  function search(word: Word, radius: number, control: SearchControl): SearchOutcome {
    if (radius === 0 || code.dimension === 0) {
      if (word.erasures > code.length - code.dimension) return { messages: [], shortfall: "too-many-erasures" };
      if (code.dimension === 0) return { messages: [new Uint32Array(0)] };
      return fillByElimination(code, word.received, (position) => isKept(word, position), CODE_LIMITS.matrixEntries);
    }
    const seen = new Set<string>();
    let isSettled = false;
    let shortfall: Shortfall | undefined;
    function list(add: (codeword: Vector) => boolean): void {
      function found(codeword: Vector): void {
        const name = codeword.join();
        if (isSettled || seen.has(name)) return;
        seen.add(name);
        const hadRoom = add(codeword);
        const excludesOthers = distanceFrom(word, codeword) + radius + word.erasures < code.distanceBound;
        isSettled = excludesOthers || !hadRoom;
      }
      const query = { symbols: Uint32Array.from(word.received), erased: word.erased, radius, found };
      shortfall = searchOf(code)({ ...query, mostNanoseconds: ISD_COST.mostNanoseconds, isSettled: () => isSettled });
    }
    const outcome = collected(code, list, control);
    return { ...outcome, shortfall: outcome.shortfall ?? shortfall };
  }
  return { name: "isd", search };
}

export function isdNanoseconds(code: LinearCode, radius: number): number {
  const search = radius > 0 && code.dimension > 0 ? nearbyNanoseconds(code, radius) : 0;
  return ISD_COST.callNanoseconds + code.length * ISD_COST.symbolNanoseconds + search;
}

/** Why the information sets cannot reach the radius, if they cannot. */
export function isdObstacle(code: LinearCode, options: CommonOptions): string | undefined {
  const radius = ownRadius(code, options)(0);
  const isWithinLimit = isSearchable(code) && isdNanoseconds(code, radius) <= ISD_COST.mostPlannedNanoseconds;
  return radius === 0 || isWithinLimit
    ? undefined
    : `its information sets would take too long for the radius ${radius}`;
}

export const ISD: LinearDescription = {
  ...completeDecoder("isd", isdSearcher, isdObstacle),
  nanoseconds: (code, { radius }) => isdNanoseconds(code, radius),
};
