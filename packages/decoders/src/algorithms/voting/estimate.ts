/**
 * The size of the search, known before it starts (IV-F). A step is one level of one branch. A vote can branch only at
 * a term s with ν(s) ≤ 2τ + e, where ν(s) bounds the support of a function of weight s, and e counts the erasures.
 */
import { modelOf } from "@agcodes/codes/internal";
import { workspaceOf } from "@agcodes/finite-fields/packed";
import { basisNanoseconds } from "../../module-problem/time.js";
import {
  DIVISION_TERM_NANOSECONDS,
  STEPS_IN_WRONG_BRANCH,
  VOTING_ROW_NANOSECONDS,
  VOTING_STEP_ELEMENTS,
  VOTING_STEP_NANOSECONDS,
} from "../../tuning.js";
import type { CodeParameters } from "../algorithm.js";
import { longestList, VOTING_LIMITS } from "../limits.js";

/** When a branch ends (III-F): 1 tries divisions early, 2 divides once that is sure to work, 3 votes to the end. */
export type Criterion = 1 | 2 | 3;

export interface VotingEstimate {
  /** The predicted steps for a word with as many errors as the radius, under the second criterion. */
  readonly steps: number;
  /** The predicted time for such a word, with the basis that the search starts from. */
  readonly nanoseconds: number;
}

/** The weights of the terms at which a vote can branch, in ascending order. */
export function branchingLevels(code: CodeParameters, radius: number, erasures: number): number[] {
  const model = modelOf(code);
  const reach = 2 * radius + erasures;
  if (reach < code.orderBound) return [];
  return model.terms.map(({ weight }) => weight).filter((weight) => model.supportBound(weight) <= reach);
}

/** A division works on one pair, where a vote works on 2μ. */
export function divisionSteps(dimension: number, rank: number): number {
  return Math.ceil(dimension / (2 * rank));
}

/** The most steps of a branch, from the heaviest term to its end. */
export function pathSteps(code: CodeParameters, radius: number, erasures: number, criterion: Criterion): number {
  const { length, dimension, genus } = code;
  const { degree, rank } = modelOf(code);
  const levels = Math.max(0, Math.min(degree + 1, length + 2 * genus));
  if (criterion === 3) return levels;
  // Lemma 10 applies once the pole order of the remaining terms is below n - 2τ - e - g.
  const levelsUntilDecisive = levels - length + 2 * radius + erasures + genus;
  const votes = Math.max(0, Math.min(levels, levelsUntilDecisive));
  const divisions = criterion === 1 ? votes + 1 : 1;
  return votes + divisions * divisionSteps(dimension, rank);
}

/** The first branch always runs to its end. */
export function defaultWorkLimit(code: CodeParameters, radius: number, erasures: number, criterion: Criterion): number {
  const { length, genus } = code;
  const stepElements = VOTING_STEP_ELEMENTS + modelOf(code).rank * (length + 2 * genus);
  const otherSteps = Math.max(Math.floor(VOTING_LIMITS.budget / stepElements), 4 * genus);
  return pathSteps(code, radius, erasures, criterion) + otherSteps;
}

/** Whether no word can take the search past a limit. */
export function fitsLimits(code: CodeParameters, radius: number, criterion: Criterion, workLimit: number): boolean {
  const { length, genus } = code;
  const { field, rank } = modelOf(code);
  const depth = branchingLevels(code, radius, 0).length;
  const branches = field.order ** depth;
  // A basis has 2μ pairs of two functions.
  const functionElements = length + 4 * genus + 3 * rank;
  const basesFit = depth * 4 * rank * functionElements <= VOTING_LIMITS.entries;
  const listFits = branches <= longestList(length);
  return basesFit && listFits && branches * pathSteps(code, radius, 0, criterion) <= workLimit;
}

/** A prediction for one word. The time is rough, and good for comparing algorithms. */
export function votingEstimate(code: CodeParameters, radius: number, erasures: number = 0): VotingEstimate {
  const { length, dimension, genus } = code;
  const model = modelOf(code);
  const { cost, lanes } = workspaceOf(model.field);
  const wrongBranches = model.field.order ** branchingLevels(code, radius, erasures).length - 1;
  const unbounded = pathSteps(code, radius, erasures, 2) + STEPS_IN_WRONG_BRANCH * wrongBranches;
  const steps = Math.min(Number.MAX_SAFE_INTEGER, unbounded);
  const votes = steps - divisionSteps(dimension, model.rank);
  const rows = 2 * model.rank;
  const rowNanoseconds = VOTING_ROW_NANOSECONDS + (radius + genus) * lanes * cost;
  const voteNanoseconds = VOTING_STEP_NANOSECONDS + rows * rowNanoseconds;
  const divisionNanoseconds = dimension * (DIVISION_TERM_NANOSECONDS + 2 * radius * cost);
  return { steps, nanoseconds: basisNanoseconds(model, rows, length) + votes * voteNanoseconds + divisionNanoseconds };
}
