/**
 * `auto` on a curve. A word first meets the cheapest unique decoder, and then the algorithms of `listing.ts`, so few
 * errors cost little at any radius. A new step joins in `stepsIn`.
 */
import type { Code } from "@agcodes/codes";
import { lazy, oncePer } from "@agcodes/finite-fields/internal";
import type { Algorithm, CodeParameters } from "../algorithms/algorithm.js";
import { ownRadius } from "../algorithms/enumeration.js";
import { FIRST_POWER } from "../algorithms/power/cost.js";
import { powerAlgorithm } from "../algorithms/power/power.js";
import { areSyndromesCheaper } from "../algorithms/syndrome/cost.js";
import { fillErasures, fillLocated, prepareFilling } from "../algorithms/syndrome/filling.js";
import { syndromeAlgorithm, syndromeTrial } from "../algorithms/syndrome/syndrome.js";
import { halfDistance, uniqueRadius } from "../bounds.js";
import type { AutoOptions } from "../options.js";
import type { CurvePlan } from "./in-model.js";
import { listAlgorithms } from "./listing.js";
import { planOnCurve } from "./on-curve.js";
import { type Plan, type Step, type Steps, stepOf } from "./path.js";
import { areVotesCheap } from "./second-place.js";

/** The cheapest unique decoder for words with the most errors and no erasures. */
const uniqueAlgorithm = oncePer(
  (code: CodeParameters): Algorithm =>
    areSyndromesCheaper(code, halfDistance(code.orderBound), 0)
      ? syndromeAlgorithm(code, {})
      : powerAlgorithm(code, FIRST_POWER),
);

/** Syndromes, where they are cheaper. At low rates they only get a try for few errors. */
function uniqueSteps(code: Code): Steps {
  const bySyndromes = lazy(() => [stepOf(syndromeAlgorithm(code, {}).searcher(code))]);
  const byModule = lazy(() =>
    [syndromeTrial(code), powerAlgorithm(code, FIRST_POWER, fillLocated).searcher(code)].map(stepOf),
  );
  const isAlwaysBySyndromes = lazy(() => uniqueAlgorithm(code).name === "syndrome");
  return (radius, erasures) => {
    if (erasures === 0 && isAlwaysBySyndromes()) return bySyndromes();
    const errors = Math.min(radius, uniqueRadius(code.orderBound, erasures));
    return areSyndromesCheaper(code, errors, erasures) ? bySyndromes() : byModule();
  };
}

function fillingStep(code: Code): Step {
  return stepOf({
    name: "erasure",
    search: (word, _, { needsMessages }) => fillErasures(code, word, needsMessages),
    prepare: (words, _, needsMessages) => prepareFilling(code, words, needsMessages),
  });
}

/** Between the two bounds, interpolation alone is ambiguous, and votes cost less than an elimination. */
function isFilledCheaply(code: Code, erasures: number): boolean {
  return erasures < code.length - code.model.degree || erasures >= code.orderBound;
}

/** Its steps share their tables among all radii. */
export function autoOnCurve(code: Code, options: AutoOptions): Plan {
  const radiusFor = ownRadius(code, options);

  /** The algorithms that prove a list, or do their best. */
  const completing = oncePer((planned: CodeParameters) => {
    const listing = listAlgorithms(planned, options.workLimit);
    return (radius: number, erasures: number): Algorithm[] => {
      const unique = uniqueAlgorithm(planned);
      return 2 * radius + erasures <= 2 * unique.guaranteedRadius ? [unique] : listing(radius, erasures);
    };
  });

  function stepsIn(searched: Code): Steps {
    const filling = [fillingStep(searched)];
    const unique = uniqueSteps(searched);
    const stepFor = oncePer((algorithm: Algorithm) => stepOf(algorithm.searcher(searched)));
    const listSteps: Steps = (radius, erasures) => completing(searched)(radius, erasures).map(stepFor);
    // Choosing them takes time, which most words are spared.
    const listing: Step = { run: (decoding, radius) => decoding.tryInTurn(listSteps, radius) };
    return (radius, erasures) => {
      if (radius === 0 && isFilledCheaply(searched, erasures)) return filling;
      return radius + erasures < searched.orderBound ? [...unique(radius, erasures), listing] : [listing];
    };
  }

  function planFor(planned: CodeParameters): CurvePlan {
    const radius = radiusFor(0);
    const firstAlgorithm = uniqueAlgorithm(planned).name;
    const common = { name: "auto", firstAlgorithm, radiusFor, stepsIn } as const;
    const needsVotes = 2 * radius >= planned.orderBound && code.distanceBound > planned.orderBound;
    const byVotes = needsVotes ? Math.min(radius, halfDistance(code.distanceBound)) : -1;
    if (byVotes === radius && areVotesCheap(planned)) {
      return { ...common, parameters: { decoder: "coset" }, guaranteedRadius: radius, expectedRadius: radius };
    }
    const algorithms = completing(planned)(radius, 0);
    // Voting is only chosen where it is expected to settle a word with as many errors as the radius.
    const main = algorithms.find(({ name }) => name === "voting") ?? algorithms[algorithms.length - 1];
    const most = (measure: "guaranteedRadius" | "expectedRadius"): number =>
      Math.min(radius, Math.max(byVotes, ...algorithms.map((algorithm) => algorithm[measure])));
    return {
      ...common,
      parameters: { decoder: main.name, ...main.parameters },
      guaranteedRadius: most("guaranteedRadius"),
      expectedRadius: most("expectedRadius"),
    };
  }

  return planOnCurve(code, { usesOrderBound: true }, planFor, options.radius);
}
