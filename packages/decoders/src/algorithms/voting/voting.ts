/**
 * Geil, Matsumoto and Ruano, "List decoding algorithm based on voting in Gröbner bases for general one-point AG codes",
 * carried to any divisor G through the Apery basis of 𝔄(G).
 */
import type { Code } from "@agcodes/codes";
import { modelOf } from "@agcodes/codes/internal";
import { halfDistance, uniqueRadius } from "../../bounds.js";
import { memo } from "../../memo.js";
import { hardOptions, type VotingOptions } from "../../options.js";
import type { Word } from "../../words/word.js";
import type { Algorithm, CodeParameters, SearchControl, Searcher, SearchOutcome } from "../algorithm.js";
import type { CurveDescription } from "../description.js";
import { checkWork } from "../limits.js";
import {
  branchingLevels,
  type Criterion,
  defaultWorkLimit,
  fitsLimits,
  pathSteps,
  votingEstimate,
} from "./estimate.js";
import { searchVotes } from "./start.js";
import { votingTables } from "./tables.js";

function votingSearcher(code: Code, options: VotingOptions, criterion: Criterion): Searcher {
  const lastBranchFor = memo(
    (radius: number, erasures: number) => branchingLevels(code, radius, erasures)[0] ?? Infinity,
  );

  function search(word: Word, radius: number, control: SearchControl): SearchOutcome {
    const lastBranch = lastBranchFor(radius, word.erasures);
    const workLimit = options.workLimit ?? defaultWorkLimit(code, radius, word.erasures, criterion);
    return searchVotes(code, votingTables(code), { word, radius, criterion, lastBranch, workLimit }, control);
  }

  return { name: "voting", search };
}

export function votingAlgorithm(code: CodeParameters, options: VotingOptions): Algorithm {
  const { length, orderBound } = code;
  checkWork(modelOf(code).rank, { s: 1, ell: 1 }, length);
  const radiusFor = (erasures: number): number => options.radius ?? uniqueRadius(orderBound, erasures);
  const fullRadius = radiusFor(0);
  // An early division usually ends a single branch at once, but among many branches nearly all of them fail.
  const criterion = options.criterion ?? (2 * fullRadius < orderBound ? 1 : 2);
  const workLimit = options.workLimit ?? defaultWorkLimit(code, fullRadius, 0, criterion);
  // The first branch follows the majority, so a search that is cut short later has still decoded to half the bound.
  const majorityRadius = pathSteps(code, fullRadius, 0, criterion) <= workLimit ? halfDistance(orderBound) : -1;
  const isBeyondMajority = fullRadius > majorityRadius;
  const alwaysEnds = isBeyondMajority && fitsLimits(code, fullRadius, criterion, workLimit);
  const usuallyEnds = isBeyondMajority && votingEstimate(code, fullRadius).steps <= workLimit;
  return {
    name: "voting",
    parameters: { criterion, workLimit },
    guaranteedRadius: alwaysEnds ? fullRadius : majorityRadius,
    expectedRadius: alwaysEnds || usuallyEnds ? fullRadius : majorityRadius,
    radiusFor,
    searcher: (searched) => votingSearcher(searched, options, criterion),
  };
}

export const VOTING: CurveDescription = {
  name: "voting",
  options: hardOptions("criterion", "workLimit"),
  input: "hard",
  takes: "curve",
  usesOrderBound: true,
  algorithm: votingAlgorithm,
  nanoseconds(code, { parameters, radius }) {
    const { steps, nanoseconds } = votingEstimate(code, radius);
    return nanoseconds * Math.min(1, Number(parameters.workLimit) / Math.max(1, steps));
  },
};
