/**
 * The steps for a bound that rests on a second place. A word first takes the decoder's own steps to half of their
 * bound, which settle most words. Only the others meet the votes on cosets.
 */
import type { Code } from "@agcodes/codes";
import { cosetChainOf } from "@agcodes/codes/internal";
import { lazy } from "@agcodes/finite-fields/internal";
import { cosetSearcher } from "../algorithms/coset/coset.js";
import { halfDistance, uniqueRadius } from "../bounds.js";
import { prepareWords, type Step, type Steps, stepOf } from "./path.js";

/** Steps, and the bound whose half they reach. */
export interface BoundedSteps {
  readonly steps: Steps;
  bound(): number;
}

/** The votes in the code's own chain of subcodes; undefined if its bound needs none, or rests on its twins. */
export function cosetSteps(code: Code): Steps | undefined {
  const chain = cosetChainOf(code);
  const steps = chain && [stepOf(cosetSearcher(code, chain))];
  return steps && (() => steps);
}

function withinHalf({ steps, bound }: BoundedSteps): Step {
  const limited = (radius: number, erasures: number): number => Math.min(radius, uniqueRadius(bound(), erasures));
  return {
    run: (decoding, radius) => decoding.tryInTurn(steps, limited(radius, decoding.word.erasures)),
    prepare: (words, radius, needsMessages) =>
      prepareWords(steps, words, limited(radius, words[0].erasures), needsMessages),
  };
}

/** At low rates the votes need large matrices, and a list decoder reaches further than they do at less cost. */
export function areVotesCheap({ designedDistance, genus }: Pick<Code, "designedDistance" | "genus">): boolean {
  return designedDistance < 2 * genus;
}

/** The greater bound is not read for a radius within half the first, and the votes are set up when a word needs them. */
export function withSecondPlace(code: Code, own: BoundedSteps, bound: () => number, votes: () => Steps): Steps {
  const steps = lazy(() => {
    const built = lazy(votes);
    const byVotes = withinHalf({ bound, steps: (radius, erasures) => built()(radius, erasures) });
    const inFull: Step = { run: (decoding, radius) => decoding.tryInTurn(own.steps, radius) };
    return [withinHalf(own), ...(areVotesCheap(code) ? [byVotes, inFull] : [inFull, byVotes])];
  });
  return (radius, erasures) => {
    const most = halfDistance(own.bound(), erasures);
    return radius > most && halfDistance(bound(), erasures) > most ? steps() : own.steps(radius, erasures);
  };
}

/** The steps in a code's own model, which reach half its order bound, raised to half its `distanceBound`. */
export function toDistanceBound(code: Code, steps: Steps): Steps {
  const own = { steps, bound: () => code.orderBound };
  return withSecondPlace(
    code,
    own,
    () => code.distanceBound,
    () => cosetSteps(code) as Steps,
  );
}
