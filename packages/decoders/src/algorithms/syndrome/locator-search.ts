/**
 * The search for an error locator on a curve: in short prefixes of the syndromes, then in all, and then with votes.
 *
 * 1. The candidates start as a basis of the functions that vanish at the erasures.
 * 2. Prefixes of the syndromes that suffice for 4, 16, 64, ... random errors come first, and then all of them. The
 *    lightest candidate is tried when it has passed more checks than it was made to. The checks that are left over
 *    verify the result.
 * 3. Only when that fails do votes give the further syndromes. For random errors within (d* - 1) / 2 that is rare.
 *    Where a term is missing from an improved code, its syndrome is known once the voted terms are subtracted.
 * 4. After 2t + e + 3g levels the lightest candidate is sure to be a locator. The footprint is the set of the ring's
 *    terms that lead no candidate, and more than t of them prove that no codeword is within t.
 */
import type { Code, Coordinates } from "@agcodes/codes";
import { type CurveChecks, checkProducts, type Syndromes, triangulate } from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";
import { allocMatrix, lastPassing, lazy, sum } from "@agcodes/finite-fields/internal";
import { inWorkspace, type Workspace } from "@agcodes/finite-fields/packed";
import {
  FIRST_PREFIX_ERRORS,
  FIRST_VOTED_LEVELS,
  PREFIX_GROWTH,
  PREFIX_SAVING,
  SPARE_PREFIX_CHECKS,
} from "../../tuning.js";
import type { Corrected, ErrorLimit } from "./corrector.js";
import { LocatorBasis } from "./locator-basis.js";
import { MajorityVoting, type VotingTables, votingTables } from "./majority.js";
import { type CheckModule, writeInterleaved } from "./multiples.js";

/** A function that may vanish at all errors and erasures. */
export interface Proposal {
  readonly locator: Coordinates;
  /** If it does, it has at least this many zeros. */
  readonly leastZeros: number;
  /** Those of the errors, below `levels`. */
  readonly syndromes: Syndromes;
  readonly levels: number;
}

/** One word in the search. */
export interface LocatorTask {
  readonly word: Vector;
  /** Below the known levels. */
  readonly syndromes: Syndromes;
  readonly erased: Uint32Array;
  readonly limit: ErrorLimit;
  /** The codeword within the limit that a proposal leads to. */
  attempt(proposal: Proposal): Corrected | undefined;
}

/** Words with their errors and erasures at the same positions. */
export interface SharedDamage {
  /** Those of each word, below the known levels. */
  readonly syndromes: readonly Syndromes[];
  readonly erased: Uint32Array;
  readonly mostErrors: number;
}

export interface SharedLocator extends Pick<Proposal, "locator" | "leastZeros"> {
  /** The next candidate, which may vanish at the errors too. */
  readonly runnerUp?: Coordinates;
}

function damageOf({ syndromes, erased, limit }: LocatorTask): SharedDamage {
  return { syndromes: [syndromes], erased, mostErrors: limit.errors };
}

/** The weight of the `count`th lightest of the x^k f_i, for f_i of given weights. It is at most count + g - 1. */
function nthWeight(weights: readonly number[], genus: number, count: number): number {
  const rank = weights.length;
  return lastPassing(count - 1, count - 1 + genus, (bound) => {
    let lighter = 0;
    for (const weight of weights) if (weight < bound) lighter += Math.ceil((bound - weight) / rank);
    return lighter < count;
  });
}

export class LocatorSearch {
  private readonly module: CheckModule;
  private readonly tables: () => VotingTables;

  constructor(
    code: Code,
    private readonly checks: CurveChecks,
  ) {
    this.module = { checks, ringWeights: checks.model.module(0).weights, products: checkProducts(checks) };
    this.tables = lazy(() => votingTables(checks, this.levelsForProof(code.orderBound - 1)));
  }

  find(task: LocatorTask): Corrected | undefined {
    const { erased, limit } = task;
    const { knownLevels } = this.checks;
    let passed = 0;
    for (let errors = FIRST_PREFIX_ERRORS; errors * PREFIX_SAVING <= limit.errors; errors *= PREFIX_GROWTH) {
      const levels = this.levelsForRandom(errors, erased.length);
      // Erasures make even the first prefix long, and a prefix that is not much shorter than the next saves nothing.
      if (2 * levels > knownLevels) break;
      if (2 * levels < 3 * passed) continue;
      const found = this.inPrefix(task, levels);
      if (found) return found;
      passed = levels;
    }
    if (limit.isThorough) return this.withVotes(task);
    return this.inPrefix(task, Math.min(knownLevels, this.levelsForRandom(limit.errors, erased.length)));
  }

  /** The two lightest candidates that pass all known checks on interleaved words. Votes have no proof here. */
  findShared(damage: SharedDamage): SharedLocator | undefined {
    const { model, knownLevels } = this.checks;
    return inWorkspace(model.field, (workspace) => {
      const basis = this.basisAfter(workspace, damage, knownLevels, knownLevels);
      if (basis.leastErrors > damage.mostErrors) return undefined;
      const [locator, runnerUp] = basis.candidates
        .toSorted((a, b) => a.weight - b.weight)
        .slice(0, 2)
        .map((candidate) => basis.coordinatesOf(candidate));
      return { locator, runnerUp, leastZeros: basis.leastErrors + damage.erased.length };
    });
  }

  /** The levels in which the lightest locator of so many random errors passes more checks than chance explains. */
  private levelsForRandom(errors: number, erasures: number): number {
    const { genus } = this.checks.model;
    const locatorWeight = nthWeight(this.module.ringWeights, genus, errors + erasures + 1);
    return locatorWeight + nthWeight(this.checks.firstLevels, genus, errors + SPARE_PREFIX_CHECKS) + 1;
  }

  /**
   * For t errors and e erasures, with `damage` = 2t + e. Some locator has weight at most t + e + g, and the checks
   * below t + 2g are independent on the errors. So after these levels the lightest candidate is a locator.
   */
  private levelsForProof(damage: number): number {
    return Math.max(this.checks.knownLevels, damage + 3 * this.checks.model.genus + 1);
  }

  private inPrefix(task: LocatorTask, levels: number): Corrected | undefined {
    return inWorkspace(this.checks.model.field, (workspace) => {
      const basis = this.basisAfter(workspace, damageOf(task), levels, levels);
      if (basis.leastErrors > task.limit.errors || this.surplusChecks(basis) < SPARE_PREFIX_CHECKS) return undefined;
      return task.attempt(this.proposal(task, basis, task.syndromes));
    });
  }

  private withVotes(task: LocatorTask): Corrected | undefined {
    const { checks } = this;
    const { errors } = task.limit;
    const lastLevel = this.levelsForProof(2 * errors + task.erased.length);
    return inWorkspace(checks.model.field, (workspace) => {
      const basis = this.basisAfter(workspace, damageOf(task), checks.knownLevels, lastLevel);
      let voting: MajorityVoting | undefined;
      for (let further = FIRST_VOTED_LEVELS; basis.leastErrors <= errors; further *= 2) {
        const isLast = basis.level === lastLevel;
        if (isLast || this.surplusChecks(basis) >= 0) {
          const found = task.attempt(this.proposal(task, basis, voting?.syndromes ?? task.syndromes));
          if (found || isLast) return found;
        }
        voting ??= this.startVoting(workspace, task.word, basis);
        const end = Math.min(lastLevel, checks.knownLevels + further);
        while (basis.level < end && basis.leastErrors <= errors) voting.passLevel(task.limit.watcher);
      }
      return undefined;
    });
  }

  private startVoting(workspace: Workspace, word: Vector, basis: LocatorBasis): MajorityVoting {
    const tables = this.tables();
    const [received] = this.checks.syndromes([word], tables.levels);
    return new MajorityVoting(workspace, this.module, tables, basis, received);
  }

  /** The basis that has passed some known levels, with room to go on up to `lastLevel`. */
  private basisAfter(workspace: Workspace, damage: SharedDamage, levels: number, lastLevel: number): LocatorBasis {
    const { model, firstLevels } = this.checks;
    const { ringWeights: weights } = this.module;
    const { syndromes, erased, mostErrors } = damage;
    const mostWeight = Math.max(lastLevel, erased.length + 2 * model.genus) + model.rank;
    const basis = new LocatorBasis(workspace, { weights, firstLevels, levels, mostWeight, depth: syndromes.length });
    const sums = basis.candidates.map((candidate) => basis.sumsOf(candidate));
    writeInterleaved(workspace, this.module, syndromes, levels, sums);
    if (erased.length > 0) workspace.scope(() => this.imposeErasures(workspace, basis, erased));
    basis.passKnownLevels(mostErrors);
    return basis;
  }

  private imposeErasures(workspace: Workspace, basis: LocatorBasis, erased: Uint32Array): void {
    const { model } = this.checks;
    const { data, columns } = model.module(0).values();
    const values = allocMatrix(workspace, model.rank, erased.length);
    for (let i = 0; i < model.rank; i++) {
      for (let j = 0; j < erased.length; j++)
        workspace.set(values.at + i * values.stride + j, data[i * columns + erased[j]]);
    }
    const abscissas = erased.map((position) => model.abscissas[position]);
    const problem = { values, weights: this.module.ringWeights, abscissas, weightBound: Infinity };
    triangulate(workspace, problem, (step) => basis.vanishAt(step));
  }

  /** The checks that the lightest candidate has passed, less those that it was made to pass. */
  private surplusChecks(basis: LocatorBasis): number {
    const { checks } = this;
    const levels = basis.level - basis.lightest().weight;
    return sum(checks.firstLevels.map((_, j) => checks.depthBelow(levels, j))) - basis.leastErrors;
  }

  private proposal(task: LocatorTask, basis: LocatorBasis, syndromes: Syndromes): Proposal {
    const locator = basis.coordinatesOf(basis.lightest());
    const levels = Math.max(basis.level, this.checks.knownLevels);
    return { locator, leastZeros: basis.leastErrors + task.erased.length, syndromes, levels };
  }
}
