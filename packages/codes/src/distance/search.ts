/**
 * Hands out the jobs of a search for the distance, and draws the bounds from their results. It does no long work.
 *
 * Upper bounds are the weights of words that it finds:
 * - on a curve, products of factors whose zeros are disjoint fibres (`geometry.ts`);
 * - messages of low weight on many information sets (`light-words.ts`).
 *
 * The lower bound starts from the code's own, raised to a multiple of what divides all weights: 2 or 4 over GF(2), 3
 * over GF(3) and 2 over GF(4). The search then takes the proof with the least estimated time, and looks for lighter
 * words beside it:
 * - Brouwer and Zimmermann's enumeration on disjoint information sets, of which a cyclic code needs one (`route.ts`);
 * - at high rates, ruling out w dependent columns of the parity checks, for one w after another (`dependencies.ts`);
 * - the weights of the code or of its dual, with the MacWilliams identities (`census.ts`).
 */

import { randomVector, seededRandom, type Vector } from "@agcodes/finite-fields";
import { invariant, lastPassing, sum } from "@agcodes/finite-fields/internal";
import { CODE_LIMITS } from "../limits.js";
import { greatestBound } from "../linear/parents.js";
import { withinSingleton } from "../linear/singleton.js";
import { DISTANCE_JOB_NANOSECONDS, HOPELESS_NANOSECONDS, LIGHT_WORD_EFFORT } from "../tuning.js";
import type { LinearCode } from "../types/linear-code.js";
import { Census, weightsOrCensus } from "./census.js";
import { planCounting } from "./counting.js";
import { Dependencies } from "./dependencies.js";
import { Enumeration } from "./enumeration.js";
import { hasSmallerDual, weightOf } from "./information-sets.js";
import { type DistanceJob, type DistanceJobResult, unitMessage } from "./jobs.js";
import { eliminationNanoseconds } from "./levels.js";
import { levelsOfRound } from "./light-words.js";
import { leastWeight } from "./macwilliams.js";

/** What is proven about the minimum distance. A code of dimension 0 has both bounds at n + 1, and no witness. */
export interface DistanceBounds {
  /** No nonzero codeword has a smaller weight. */
  readonly lower: number;
  /** The weight of the witness. */
  readonly upper: number;
  /** The minimum distance. It is undefined unless the two bounds meet. */
  readonly distance: number | undefined;
  /** The lightest nonzero codeword that was found. */
  readonly witness: Vector | undefined;
}

/** Whether the matrices of a code are small enough to search in. A larger one gets its first word and no more. */
export function isSearchable({ length, dimension }: LinearCode): boolean {
  return Math.min(dimension, length - dimension) * length <= CODE_LIMITS.matrixEntries;
}

type Prover = Enumeration | Dependencies | Census;

export class DistanceSearch {
  lower: number;
  upper: number;
  /** The weight distribution, once it is known, if it was asked for. */
  weights: bigint[] | undefined;
  private witness: Vector | undefined;
  /** The jobs that come before all others. */
  private readonly firstJobs: ("first word" | "light words" | "structure")[];
  private enumeration: Enumeration | undefined;
  private census: Census | undefined;
  private readonly dependencies: Dependencies | undefined;
  /** The distance, once the weights are counted. Then only a witness may be missing. */
  private countedDistance: number | undefined;
  private rounds: number = 0;
  private lightWordNanoseconds: number = 0;
  private proofNanoseconds: number = 0;

  /** With `excluded`, a proper subcode, the bounds are those of the words outside it. The weights are still the code's. */
  constructor(
    private readonly code: LinearCode,
    private readonly wantsWeights: boolean = false,
    private readonly excluded?: LinearCode,
  ) {
    const counted = wantsWeights ? weightsOrCensus(code) : undefined;
    this.lower = greatestBound(code);
    this.upper = code.length + 1;
    if (code.dimension > 0) this.offer(code.encode(unitMessage(code)));
    const random = seededRandom(0);
    while (excluded && !this.witness) this.offer(code.encode(randomVector(code.field, code.dimension, random)));
    if (code.dimension === 1) this.excludeUnseenBelow(Number.POSITIVE_INFINITY);
    this.checkBounds();
    this.dependencies = hasSmallerDual(code) ? new Dependencies(code) : undefined;
    this.firstJobs = isSearchable(code) ? ["first word", "light words", "structure"] : ["first word"];
    if (counted instanceof Census) this.census = counted;
    else this.weights = counted;
  }

  bounds(): DistanceBounds {
    const { lower, upper } = this;
    return { lower, upper, distance: lower === upper ? lower : undefined, witness: this.witness?.slice() };
  }

  /** Whether all that was asked for is known. Jobs that still run can then be dropped. */
  isDone(): boolean {
    return this.lower === this.upper && !this.lacksWeights();
  }

  /** The estimated part of the proof that is handed out, from 0 to 1; undefined where its end is not in sight. */
  share(): number | undefined {
    const remaining = this.prover()?.remainingNanoseconds() ?? HOPELESS_NANOSECONDS;
    if (remaining >= HOPELESS_NANOSECONDS || this.proofNanoseconds === 0) return undefined;
    return this.proofNanoseconds / (this.proofNanoseconds + remaining);
  }

  /** Undefined when there is nothing to do until a running job is recorded. With none running, the search is over. */
  nextJob(): DistanceJob | undefined {
    if (this.isDone()) return undefined;
    if (this.lower === this.upper) return this.proofJob();
    const kind = this.firstJobs.shift();
    if (kind === "light words") return this.lightWordJob();
    if (kind) return { kind, nanoseconds: eliminationNanoseconds(this.code) };
    if (!isSearchable(this.code)) return undefined;
    if (!this.prover()) return this.lightWordJob();
    const effort = this.share() === undefined ? LIGHT_WORD_EFFORT.withoutProof : LIGHT_WORD_EFFORT.besideProof;
    return this.lightWordNanoseconds < effort * this.proofNanoseconds ? this.lightWordJob() : this.proofJob();
  }

  /** Takes the result of each job once, in any order. */
  record(job: DistanceJob, { word, structure, tally }: DistanceJobResult): void {
    if (word) this.offer(word);
    if (structure) {
      this.enumeration = new Enumeration(this.code, structure);
      const plan = planCounting(this.code);
      this.census ??= plan && new Census(this.code, plan);
    }
    if (job.kind === "dependencies" && this.dependencies?.finish(job)) this.excludeUnseenBelow(job.weight + 1);
    if (job.kind === "level") this.enumeration?.finish(job);
    const weights = tally && this.census?.finish(tally);
    if (weights) {
      if (this.wantsWeights) this.weights = [...weights];
      this.countedDistance = leastWeight(this.weights ?? weights);
      this.lower = Math.max(this.lower, this.countedDistance);
    }
    const { enumeration } = this;
    if (enumeration) {
      this.lower = enumeration.roundedUp(this.lower);
      this.excludeUnseenBelow(enumeration.bound());
    }
    this.checkBounds();
    if (enumeration) this.aimAt(this.upper);
  }

  /**
   * Once the structure is known: lowers the aim to what a proof of this length reaches. The search then ends with a
   * proven `lower`, but `upper` is only that aim.
   */
  settleFor(nanoseconds: number): void {
    const { lower, upper } = this;
    const enumeration = this.enumeration as Enumeration;
    const isWithinReach = (aim: number): boolean => {
      this.aimAt(enumeration.roundedUp(aim));
      return (this.prover() as Prover).remainingNanoseconds() <= nanoseconds;
    };
    if (lower === upper || isWithinReach(upper)) return;
    // A count would go past the aim.
    this.census = undefined;
    this.aimAt(enumeration.roundedUp(lastPassing(lower, upper, isWithinReach)));
  }

  private aimAt(upper: number): void {
    this.upper = upper;
    this.enumeration?.aimAt(upper);
    this.dependencies?.aimAt(this.lower, upper);
  }

  /** Whether no excluded word is lighter than the witness. Only then do a count and the dependencies prove anything. */
  private isPure(): boolean {
    return !this.excluded || this.excluded.distanceBound >= this.upper;
  }

  /** Takes a proof that the distance is at least `weight`, unless a word of least weight has been seen. */
  private excludeUnseenBelow(weight: number): void {
    this.lower = Math.max(this.lower, Math.min(weight, this.upper));
  }

  /** The proofs are independent of each other and of the witness, so a false one is likely to contradict another. */
  private checkBounds(): void {
    const { code, lower, upper } = this;
    const countedDistance = this.isPure() ? this.countedDistance : undefined;
    invariant(lower <= upper, `the lower bound ${lower} is at most the weight ${upper} of a codeword`);
    withinSingleton(lower, code.length, code.dimension);
    invariant(lower === (countedDistance ?? lower), `the lower bound ${lower} is the counted distance`);
    invariant(upper === (this.enumeration?.roundedUp(upper) ?? upper), `the divisor of all weights divides ${upper}`);
  }

  private offer(word: Vector): void {
    const weight = weightOf(word);
    if (weight >= this.upper || this.excluded?.contains(word)) return;
    this.upper = weight;
    this.witness = word;
  }

  private lacksWeights(): boolean {
    return this.wantsWeights && !this.weights;
  }

  /** The quickest way to a proof. Where none is in reach, it is the quickest way to a better bound. */
  private prover(): Prover | undefined {
    if (this.lacksWeights()) return this.census;
    const { enumeration, dependencies, lower } = this;
    if (!enumeration || !this.isPure()) return enumeration;
    let quickest: Prover = enumeration;
    for (const other of [dependencies, this.countedDistance ? undefined : this.census]) {
      if (other && other.remainingNanoseconds() < quickest.remainingNanoseconds()) quickest = other;
    }
    if (quickest.remainingNanoseconds() < HOPELESS_NANOSECONDS) return quickest;
    const nextWeight = dependencies?.remainingNanoseconds(lower + 1) ?? HOPELESS_NANOSECONDS;
    const isQuicker = nextWeight < HOPELESS_NANOSECONDS && nextWeight < enumeration.nanosecondsToReach(lower + 1);
    return isQuicker ? dependencies : enumeration;
  }

  private proofJob(): DistanceJob | undefined {
    const job = this.jobOf(this.prover());
    this.proofNanoseconds += job?.nanoseconds ?? 0;
    return job;
  }

  private jobOf(prover: Prover | undefined): DistanceJob | undefined {
    if (prover instanceof Census) return prover.next();
    if (prover instanceof Dependencies) {
      const share = prover.next();
      return share && { kind: "dependencies", ...share };
    }
    const share = prover?.next();
    return share && { kind: "level", ...share, upper: this.upper, nanoseconds: share.level.nanoseconds / share.parts };
  }

  /** These jobs start small and double, so that an easy code does not wait for them. */
  private lightWordJob(): DistanceJob {
    const { code, lower, upper, rounds: firstRound } = this;
    const perRound = eliminationNanoseconds(code) + sum(levelsOfRound(code, upper).map((level) => level.nanoseconds));
    const wanted = Math.max(firstRound, LIGHT_WORD_EFFORT.firstRounds);
    const rounds = Math.min(wanted, Math.ceil(DISTANCE_JOB_NANOSECONDS / perRound));
    this.rounds += rounds;
    this.lightWordNanoseconds += rounds * perRound;
    return { kind: "light words", firstRound, rounds, lower, upper, nanoseconds: rounds * perRound };
  }
}
