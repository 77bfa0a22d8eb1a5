/** Looking a word's syndrome up among those of all errors within the radius. It takes any code of small redundancy. */
import { hasCurve, type LinearCode } from "@agcodes/codes";
import { columnsAt, symbolsAt } from "@agcodes/codes/internal";
import { leftKernel, matrixProduct, type Vector } from "@agcodes/finite-fields";
import { lazy, placedAt } from "@agcodes/finite-fields/internal";
import { memo } from "../../memo.js";
import type { CommonOptions } from "../../options.js";
import { LISTED_COST, TABLE_COST } from "../../tuning.js";
import { isKept, type Word } from "../../words/word.js";
import type { SearchControl, Searcher, SearchOutcome } from "../algorithm.js";
import type { LinearDescription } from "../description.js";
import { collected, completeDecoder, ownRadius } from "../enumeration.js";
import { fillByElimination } from "../erasures.js";
import { patternCount, syndromeTable } from "./syndrome-table.js";

/** The sizes past which the `table` decoder throws a `LimitError`. That of `enumeration` is in `CODE_LIMITS`. */
export const TABLE_LIMITS: Readonly<Record<"patterns" | "symbols", number>> = Object.freeze({
  /** The error patterns within the radius. */
  patterns: 2 ** 22,
  /** The symbols of all their syndromes, and those of the parity-check matrix. */
  symbols: 2 ** 26,
});

function tableSearcher(code: LinearCode): Searcher {
  const parityChecks = lazy(() => code.parityCheckMatrix());
  const tableFor = memo((radius: number) => syndromeTable(parityChecks(), radius));

  /** Such a word gets a table of its own, for the checks that involve no erased position. */
  function searchErased(word: Word, radius: number, control: SearchControl): SearchOutcome {
    const checks = parityChecks();
    const combinations = word.erasures <= checks.rows ? leftKernel(columnsAt(checks, word.erased)) : undefined;
    if (combinations?.rows !== checks.rows - word.erasures) {
      control.onStep("search");
      return { messages: [], shortfall: "too-many-erasures" };
    }
    const keep = (position: number): boolean => isKept(word, position);
    const kept = Uint32Array.from(word.received.keys()).filter(keep);
    const nearby = syndromeTable(matrixProduct(combinations, columnsAt(checks, kept)), radius);
    function fillEach(found: (codeword: Vector) => void): void {
      for (const corrected of nearby(symbolsAt(Uint32Array.from(word.received), kept))) {
        const symbols = new Int32Array(placedAt(corrected, kept, code.length));
        fillByElimination(code, symbols, keep, Infinity).codewords?.forEach(found);
      }
    }
    return collected(code, fillEach, control);
  }

  function search(word: Word, radius: number, control: SearchControl): SearchOutcome {
    if (word.erasures > 0) return searchErased(word, radius, control);
    function lookUp(found: (codeword: Vector) => void): void {
      for (const codeword of tableFor(radius)(Uint32Array.from(word.received))) found(codeword);
    }
    return collected(code, lookUp, control);
  }

  return { name: "table", search };
}

/** The error patterns in the table for words with no erasure. */
export function tableSize(code: LinearCode, options: CommonOptions): number {
  return patternCount(code.field.order, code.length, ownRadius(code, options)(0));
}

/** Why there can be no table, if there cannot. */
export function tableObstacle(code: LinearCode, options: CommonOptions): string | undefined {
  const { length, dimension } = code;
  const redundancy = length - dimension;
  const patterns = tableSize(code, options);
  if (patterns > TABLE_LIMITS.patterns || Math.max(patterns, length) * redundancy > TABLE_LIMITS.symbols) {
    return `a table of its syndromes for the radius ${ownRadius(code, options)(0)} is past the limit`;
  }
  return undefined;
}

export const TABLE: LinearDescription = {
  ...completeDecoder("table", tableSearcher, tableObstacle),
  nanoseconds(code, { radius }) {
    const { wordNanoseconds, symbolNanoseconds, onCurveNanoseconds } = LISTED_COST;
    const redundancy = code.length - code.dimension;
    const listSize = Math.max(1, tableSize(code, { radius }) / code.field.order ** redundancy);
    const listed = wordNanoseconds + code.length * (hasCurve(code) ? onCurveNanoseconds : symbolNanoseconds);
    return TABLE_COST.callNanoseconds + code.length * redundancy * TABLE_COST.entryNanoseconds + listSize * listed;
  },
};
