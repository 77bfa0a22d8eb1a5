/** The start of the search (III-E): one module problem gives the Gröbner basis at the level of the heaviest term. */
import type { Code } from "@agcodes/codes";
import type { Vector } from "@agcodes/finite-fields";
import { inWorkspace, type Workspace } from "@agcodes/finite-fields/packed";
import { keptMultiplicities } from "../../module-problem/agreement.js";
import { lightest, type Solutions } from "../../module-problem/problem.js";
import { isKept } from "../../words/word.js";
import type { SearchControl, SearchOutcome } from "../algorithm.js";
import { Basis, footprintOf } from "./basis.js";
import { PairRows } from "./pairs.js";
import { isDecisive, Search, type VotingTask } from "./search.js";
import type { PairProblem, VotingTables } from "./tables.js";
import { VotingTrace } from "./trace.js";

/** The weight of a in each f_i, from the weights of the members (b, a). */
function locatorWeightsOf({ model, top }: VotingTables, weights: readonly number[]): number[] {
  return weights.slice(model.rank).map((weight) => weight - top);
}

function leastErrors(tables: VotingTables, weights: readonly number[]): number {
  return footprintOf(tables.ringWeights, locatorWeightsOf(tables, weights));
}

function hasTooManyErrors(tables: VotingTables, task: VotingTask, weights: readonly number[]): boolean {
  return leastErrors(tables, weights) > task.radius;
}

/** The members that the search can come to need: all, unless it ends before its first vote. */
function neededMembers(tables: VotingTables, task: VotingTask, weights: readonly number[]): number[] {
  const { model, top } = tables;
  const i = lightest(weights, model.rank);
  const needsNoVote = hasTooManyErrors(tables, task, weights) || isDecisive(tables, task, weights[i] - top, top);
  return needsNoVote ? [i] : [...weights.keys()];
}

function solveAtTop(tables: VotingTables, task: VotingTask, problem: PairProblem, symbols: Vector): Solutions {
  const coefficients = new Uint32Array(2 * problem.positions.length);
  problem.positions.forEach((position, k) => {
    if (!isKept(task.word, position)) return;
    coefficients[2 * k] = 1;
    coefficients[2 * k + 1] = symbols[position];
  });
  return problem.pairs.solve(coefficients, (weights) => neededMembers(tables, task, weights));
}

/** Writes the members into rows that have room for all that the search can make of them. */
function firstBasis(workspace: Workspace, tables: VotingTables, task: VotingTask, solutions: Solutions): Basis {
  const { model, ringWeights, top } = tables;
  const { weights, members } = solutions;
  const needed = neededMembers(tables, task, weights);
  // The lightest a has weight at most footprint + g, and its products with the y_i bound the others.
  const heaviestLocator = needed.length > 1 ? task.radius + model.genus + Math.max(...ringWeights) : 0;
  const heaviest = Math.max(heaviestLocator + top, ...needed.map((member) => weights[member]));
  const rows = new PairRows(workspace, tables, heaviest - top, heaviest);
  const at = workspace.alloc(needed.length * rows.stride);
  const slots = weights.map(() => 0);
  members.forEach(([b, a], slot) => {
    slots[needed[slot]] = slot;
    rows.write(at + slot * rows.stride, a, b);
  });
  const locatorWeights = locatorWeightsOf(tables, weights);
  const footprint = footprintOf(ringWeights, locatorWeights);
  return new Basis(rows, at, slots, weights.slice(0, model.rank), locatorWeights, footprint);
}

export function searchVotes(code: Code, tables: VotingTables, task: VotingTask, control: SearchControl): SearchOutcome {
  const multiplicities = keptMultiplicities(code.length, (position) => isKept(task.word, position));
  const { problem, symbols, subtracted } = tables.reencode(task.word.symbols, multiplicities);
  const solutions = solveAtTop(tables, task, problem, symbols);
  control.onStep("basis");
  const { tracer } = control;
  tracer?.emit({ kind: "basis", leastErrors: leastErrors(tables, solutions.weights) });
  if (hasTooManyErrors(tables, task, solutions.weights)) return { messages: [] };
  return inWorkspace(tables.model.field, (workspace) => {
    const basis = firstBasis(workspace, tables, task, solutions);
    const search = new Search(code, basis.rows, task, subtracted, tracer && new VotingTrace(tracer, subtracted));
    control.keep(search.outcome());
    search.explore(basis, tables.top, 0);
    control.onStep("voting");
    return search.outcome();
  });
}
