/** The search through the votes, depth first and with the most votes first, and its ends (III-E and III-F). */
import type { Code, Coordinates } from "@agcodes/codes";
import type { Vector } from "@agcodes/finite-fields";
import { reportProgress } from "@agcodes/finite-fields/internal";
import { trimmed } from "@agcodes/polynomials/packed";
import type { Shortfall } from "../../decoder.js";
import { restored } from "../../module-problem/agreement.js";
import { lightest } from "../../module-problem/problem.js";
import { ELEMENTS_PER_CHECKPOINT, TURNS_PER_CHECKPOINT } from "../../tuning.js";
import { isKept, type Word } from "../../words/word.js";
import type { SearchOutcome } from "../algorithm.js";
import { VOTING_LIMITS } from "../limits.js";
import type { Ballot, Basis } from "./basis.js";
import { type Criterion, divisionSteps } from "./estimate.js";
import type { PairRows } from "./pairs.js";
import type { VotingTables } from "./tables.js";
import type { VotingTrace } from "./trace.js";
import { type Election, elect } from "./vote.js";

export interface VotingTask {
  readonly word: Word;
  readonly radius: number;
  readonly criterion: Criterion;
  /** The lightest term at which a vote can branch; infinite for none. */
  readonly lastBranch: number;
  readonly workLimit: number;
}

/** Lemma 10: a pair that leads with a light enough a has b = -a f for every f within the radius. */
export function isDecisive({ model }: VotingTables, task: VotingTask, locatorWeight: number, level: number): boolean {
  const { word, radius, criterion } = task;
  const agreement = word.symbols.length - word.erasures - radius;
  return criterion !== 3 && model.degree + level + locatorWeight < agreement;
}

export class Search {
  private readonly messages: Vector[] = [];
  private readonly codewords: Vector[] = [];
  private shortfall: Shortfall | undefined;
  private isStopped: boolean = false;
  private steps: number = 0;
  private nextCheckpoint: number = 0;
  /** The function that the current branch has chosen. */
  private readonly chosen: Vector[];
  private readonly tables: VotingTables;
  private readonly mostDepth: number;
  private readonly stepsPerCheckpoint: number;

  constructor(
    private readonly code: Code,
    private readonly rows: PairRows,
    private readonly task: VotingTask,
    /** The votes are on the word less this function. */
    private readonly subtracted?: Coordinates,
    private readonly trace?: VotingTrace,
  ) {
    this.tables = rows.tables;
    this.chosen = this.tables.staircase.map((count) => new Uint32Array(count));
    const basisElements = 2 * this.tables.model.rank * rows.stride;
    this.mostDepth = Math.min(VOTING_LIMITS.depth, VOTING_LIMITS.entries / basisElements);
    this.stepsPerCheckpoint = Math.min(TURNS_PER_CHECKPOINT, ELEMENTS_PER_CHECKPOINT / basisElements);
  }

  /** Its arrays grow as the search goes on. */
  outcome(): SearchOutcome {
    const { messages, shortfall } = this;
    const codewords = this.tables.model.field === this.code.field ? this.codewords : undefined;
    return { messages, codewords, shortfall };
  }

  /** Follows a branch from a level down, below `depth` open branchings. The basis is used up. */
  explore(basis: Basis, start: number, depth: number): void {
    const { model, bottom } = this.tables;
    for (let level = start; level >= bottom; level--) {
      if (this.endsByDivision(basis, level) || !this.spend(1)) return;
      const ballot = basis.ballot(level);
      const election = elect(model.field, ballot, this.task.radius - basis.footprint);
      this.trace?.vote(basis, ballot, election, depth);
      const branches = election.isOpen || election.elected.length > 1;
      if (branches && depth < this.mostDepth) {
        this.branch(basis, ballot, election, depth);
        return;
      }
      if (branches) this.shortfall = "work-limit";
      else if (election.elected.length === 0) return;
      this.choose(basis, ballot, election.elected[0] ?? 0);
    }
    this.submit();
  }

  /** Divides where the criterion asks for it, and tells whether the branch is at its end. */
  private endsByDivision(basis: Basis, level: number): boolean {
    const { criterion, lastBranch } = this.task;
    const i = lightest(basis.locatorWeights);
    const decisive = isDecisive(this.tables, this.task, basis.locatorWeights[i], level);
    const triesEarly = criterion === 1 && level < lastBranch;
    if ((decisive || triesEarly) && basis.exhausted !== i) {
      if (!this.spend(divisionSteps(this.code.dimension, this.tables.model.rank))) return true;
      const isExact = basis.divide(i, level, this.chosen);
      this.trace?.division(basis, i, isExact);
      if (isExact && this.submit()) return true;
      basis.exhausted = i;
    }
    return decisive;
  }

  private choose(basis: Basis, ballot: Ballot, coefficient: number): void {
    if (ballot.isTerm) this.chosen[ballot.index][ballot.power] = coefficient;
    basis.rebase(ballot, coefficient);
  }

  private branch(basis: Basis, ballot: Ballot, { elected, isOpen }: Election, depth: number): void {
    // The step of the vote pays for its first branch.
    let isFirst = true;
    const follow = (coefficient: number): void => {
      if (!isFirst && !this.spend(1)) return;
      isFirst = false;
      this.rows.workspace.scope(() => {
        const copy = basis.copy();
        this.choose(copy, ballot, coefficient);
        this.explore(copy, ballot.level - 1, depth + 1);
      });
    };
    for (const value of elected) follow(value);
    if (!isOpen) return;
    for (let value = 0; value < this.tables.model.field.order && !this.isStopped; value++) {
      if (!elected.includes(value)) follow(value);
    }
  }

  /** Lists the chosen function if it lies within the radius, and tells whether it does. */
  private submit(): boolean {
    const { model } = this.tables;
    const { word, radius } = this.task;
    const f = restored(model, this.chosen.map(trimmed), this.subtracted);
    const values = model.module(1).evaluate(f);
    let distance = 0;
    for (let position = 0; position < values.length; position++) {
      if (values[position] !== word.symbols[position] && isKept(word, position)) distance++;
    }
    if (distance > radius) return false;
    // A code of length 1 has no twins, so its model may lie over an extension, and the value may be no codeword.
    const message = model.messageOf(f);
    if (message) this.list(message, values);
    return true;
  }

  private list(message: Vector, values: Vector): void {
    const count = this.messages.length;
    if (count >= VOTING_LIMITS.list || count * values.length >= VOTING_LIMITS.symbols) {
      this.stop();
      return;
    }
    this.messages.push(message);
    this.codewords.push(values);
  }

  /** Counts steps that are about to be taken, and tells whether the search may take them. */
  private spend(steps: number): boolean {
    if (this.isStopped) return false;
    this.steps += steps;
    if (this.steps > this.task.workLimit) {
      this.stop();
    } else if (this.steps >= this.nextCheckpoint) {
      this.nextCheckpoint = this.steps + this.stepsPerCheckpoint;
      reportProgress("voting");
    }
    return !this.isStopped;
  }

  private stop(): void {
    this.shortfall = "work-limit";
    this.isStopped = true;
  }
}
