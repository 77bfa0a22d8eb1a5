/** What all steps in one model share: no algorithm there sees a word that needs no search. */
import type { Code } from "@agcodes/codes";
import type { Radii, SearchOutcome } from "../algorithms/algorithm.js";
import { isAmbiguous } from "../algorithms/syndrome/filling.js";
import type { DecodeResult } from "../decoder.js";
import type { Word } from "../words/word.js";
import type { Decoding, Plan, Step, Steps } from "./path.js";

/** A decoder's choices for a code on a curve, and its steps in that code or in one of its twins. */
export interface CurvePlan extends Radii, Pick<Plan, "firstAlgorithm"> {
  stepsIn(code: Code): Steps;
}

export const TOO_MANY_ERASURES: SearchOutcome = { messages: [], shortfall: "too-many-erasures" };

/** The outcome for a word that needs no search. */
export function settled(code: Code, word: Word): SearchOutcome | undefined {
  if (code.dimension === 0) return { messages: [new Uint32Array(0)] };
  return isAmbiguous(code, word) ? TOO_MANY_ERASURES : undefined;
}

/** The result for such an outcome, in the name of the decoder. */
export function settle(decoding: Decoding, { name }: Radii, radius: number, outcome: SearchOutcome): DecodeResult {
  return decoding.search({ name: name === "auto" ? "erasure" : name, search: () => outcome }, radius);
}

export function withErasureTest(code: Code, plan: Radii, steps: Steps): Steps {
  const test: Step = {
    run(decoding, radius) {
      const outcome = settled(code, decoding.word);
      return outcome && settle(decoding, plan, radius, outcome);
    },
  };
  return (radius, erasures) => (code.dimension === 0 ? [test] : [test, ...steps(radius, erasures)]);
}
