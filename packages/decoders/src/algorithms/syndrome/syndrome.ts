/** Decoding from syndromes, to half the order bound. `reed-solomon.ts` has genus 0, and `curve.ts` the others. */
import type { Code } from "@agcodes/codes";
import { halfDistance, uniqueRadius } from "../../bounds.js";
import { hardOptions, type SyndromeOptions } from "../../options.js";
import { SOLVED_POSITIONS } from "../../tuning.js";
import type { Word } from "../../words/word.js";
import {
  type Algorithm,
  type CodeParameters,
  type SearchControl,
  type Searcher,
  type SearchOutcome,
  shortfallUnless,
} from "../algorithm.js";
import type { CurveDescription } from "../description.js";
import { correctionOf, NOTHING, preparedFor } from "./correction.js";
import type { ErrorLimit } from "./corrector.js";
import { errorsWorthTrying, wordNanoseconds } from "./cost.js";
import { fillErasures, prepareFilling } from "./filling.js";
import { CurveTrace, traceOnLine } from "./trace.js";

/** How far to look, given the most errors that are wanted and within half the order bound; undefined for not at all. */
type LimitChoice = (most: number, erasures: number, words: number) => ErrorLimit | undefined;

/** The zeros of a locator that are too many to solve for go to an interpolation, which needs fewer than d*. */
function provenErrors(code: CodeParameters, limit: ErrorLimit | undefined, erasures: number): number {
  if (!limit?.isThorough) return -1;
  if (code.genus === 0) return limit.errors;
  const mostZeros = Math.max(SOLVED_POSITIONS, code.designedDistance - 1);
  return Math.max(-1, Math.min(limit.errors, mostZeros - erasures - code.genus));
}

function corrected(code: Code, word: Word, limit: ErrorLimit, { tracer, needsMessages }: SearchControl): SearchOutcome {
  const correction = correctionOf(code);
  if (!tracer) return correction.outcome(word, limit, needsMessages);
  if (code.genus > 0) {
    const watcher = new CurveTrace(tracer);
    watcher.syndromes(word);
    return correction.outcome(word, { ...limit, watcher }, needsMessages);
  }
  traceOnLine(tracer, word);
  return correction.outcome(word, limit, needsMessages);
}

function searcherWith(code: Code, chooseLimit: LimitChoice): Searcher {
  const { orderBound } = code;

  function limitFor(radius: number, erasures: number, words: number = 1): ErrorLimit | undefined {
    return chooseLimit(Math.min(radius, halfDistance(orderBound, erasures)), erasures, words);
  }

  function search(word: Word, radius: number, control: SearchControl): SearchOutcome {
    const { erasures } = word;
    if (erasures >= orderBound) {
      const filled = fillErasures(code, word, control.needsMessages);
      return { ...filled, shortfall: filled.shortfall ?? shortfallUnless(radius === 0) };
    }
    const limit = limitFor(radius, erasures);
    const { messages, codewords, distance } = limit
      ? corrected(code, word, limit, control)
      : (preparedFor(code, word)?.outcome ?? NOTHING);
    control.onStep("correction");
    return { messages, codewords, distance, shortfall: shortfallUnless(radius <= provenErrors(code, limit, erasures)) };
  }

  function prepare(words: readonly Word[], radius: number, needsMessages: boolean): void {
    const [{ erasures }] = words;
    if (erasures >= orderBound) {
      prepareFilling(code, words, needsMessages);
      return;
    }
    const limit = limitFor(radius, erasures, words.length);
    if (limit) correctionOf(code).prepare(words, limit, needsMessages);
  }

  return { name: "syndrome", search, prepare };
}

export function syndromeAlgorithm(code: CodeParameters, options: SyndromeOptions): Algorithm {
  const guaranteedRadius = provenErrors(code, { errors: halfDistance(code.orderBound), isThorough: true }, 0);
  return {
    name: "syndrome",
    parameters: {},
    guaranteedRadius,
    expectedRadius: guaranteedRadius,
    radiusFor: (erasures) => options.radius ?? uniqueRadius(code.orderBound, erasures),
    searcher: (searched) => searcherWith(searched, (errors) => ({ errors, isThorough: true })),
  };
}

/** A try for few errors, where a module problem is faster at the full radius. It proves nothing. */
export function syndromeTrial(code: Code): Searcher {
  return searcherWith(code, (most, erasures, words) => {
    const errors = errorsWorthTrying(code, most, erasures, words);
    return errors < 0 ? undefined : { errors, isThorough: false };
  });
}

export const SYNDROME: CurveDescription = {
  name: "syndrome",
  options: hardOptions(),
  input: "hard",
  takes: "curve",
  isSingle: true,
  usesOrderBound: true,
  algorithm: syndromeAlgorithm,
  nanoseconds: (code, { radius }) => wordNanoseconds(code, Math.min(radius, halfDistance(code.orderBound))),
};
