/** The books of Brouwer and Zimmermann's enumeration of messages by their weight, on several information sets. */
import { cached } from "@agcodes/finite-fields/internal";
import { DISTANCE_JOB_NANOSECONDS, HOPELESS_NANOSECONDS } from "../tuning.js";
import type { LinearCode } from "../types/linear-code.js";
import type { Share } from "./choices.js";
import { eliminationNanoseconds, type LevelPlan, planLevel } from "./levels.js";
import { cheapestRoute, type Route, unseenWeight } from "./route.js";
import type { Structure } from "./structure.js";

/** A share of one level. */
export interface LevelShare extends Share {
  readonly set: number;
  readonly positions: readonly number[];
  readonly level: LevelPlan;
}

interface Stage {
  readonly set: number;
  readonly level: LevelPlan;
  readonly parts: number;
  issued: number;
  finished: number;
}

export class Enumeration {
  /** For each set, the levels that were begun, from weight 1. */
  private readonly stages: Stage[][];
  private readonly overlaps: number[];
  private current: Stage | undefined;
  private route: Route = { sets: [], nanoseconds: 0 };
  private upper: number = Number.POSITIVE_INFINITY;
  private readonly plans: Map<number, LevelPlan> = new Map();

  constructor(
    private readonly code: LinearCode,
    private readonly structure: Structure,
  ) {
    this.stages = structure.sets.map(() => []);
    this.overlaps = structure.sets.map(({ overlap }) => overlap);
  }

  /** The least weight from `weight` on that the divisor allows. */
  roundedUp(weight: number): number {
    return Math.ceil(weight / this.structure.divisor) * this.structure.divisor;
  }

  /** The distance is at least this, or else a word of least weight has been seen. */
  bound(): number {
    const finishedLevels = (stages: Stage[]): number => {
      const open = stages.findIndex(({ finished, parts }) => finished < parts);
      return open < 0 ? stages.length : open;
    };
    return this.boundAfter(this.stages.map(finishedLevels));
  }

  /** Plans the way to a proof that no word is lighter than `upper`. */
  aimAt(upper: number): void {
    if (upper === this.upper) return;
    this.upper = upper;
    this.plans.clear();
    const onAllSets = this.routeOn(this.stages.length);
    const onOneSet = this.routeOn(1);
    const isWithinReach = onOneSet.nanoseconds < HOPELESS_NANOSECONDS;
    this.route = isWithinReach && onOneSet.nanoseconds < onAllSets.nanoseconds ? onOneSet : onAllSets;
  }

  /** The time of the shares that are not handed out. Past `HOPELESS_NANOSECONDS` it is only a lower bound. */
  remainingNanoseconds(): number {
    const { current } = this;
    const ofCurrent = current ? current.level.nanoseconds * (1 - current.issued / current.parts) : 0;
    return ofCurrent + this.route.nanoseconds;
  }

  /** The time of the levels that are not begun and would raise the bound to `target`. */
  nanosecondsToReach(target: number): number {
    return this.routeOn(this.stages.length, target).nanoseconds;
  }

  /** Undefined when the shares that are handed out complete the proof. */
  next(): LevelShare | undefined {
    if (!this.current || this.current.issued === this.current.parts) this.current = this.begin();
    if (!this.current) return undefined;
    const { set, level, parts, issued } = this.current;
    this.current.issued++;
    return { set, positions: this.structure.sets[set].positions, level, part: issued, parts };
  }

  finish({ set, level }: LevelShare): void {
    this.stages[set][level.weight - 1].finished++;
  }

  private begin(): Stage | undefined {
    // A hopeless route is planned only in part.
    if (this.route.sets.length === 0) this.route = this.routeOn(this.stages.length);
    const set = this.route.sets.shift();
    if (set === undefined) return undefined;
    const level = this.plan(this.stages[set].length + 1);
    this.route.nanoseconds -= level.nanoseconds;
    const parts = level.weight === 1 ? 1 : Math.ceil(level.nanoseconds / DISTANCE_JOB_NANOSECONDS);
    const stage = { set, level, parts, issued: 0, finished: 0 };
    this.stages[set].push(stage);
    return stage;
  }

  private plan(weight: number): LevelPlan {
    return cached(this.plans, weight, () => {
      const level = planLevel(this.code, weight, this.upper);
      return { ...level, nanoseconds: level.nanoseconds + eliminationNanoseconds(this.code) };
    });
  }

  /** `levels` has the greatest weight up to which each set is done. */
  private boundAfter(levels: readonly number[]): number {
    const { length, dimension } = this.code;
    const weight = unseenWeight(levels, this.overlaps, dimension);
    // The n shifts of a word of weight d have dk/n nonzero symbols on the set, on average.
    return this.roundedUp(this.structure.isCyclic ? Math.ceil((weight * length) / dimension) : weight);
  }

  /** The way to a bound on the first `count` sets. */
  private routeOn(count: number, target: number = this.upper): Route {
    return cheapestRoute(
      this.overlaps.slice(0, count),
      this.stages.map((stages) => stages.length),
      (weight) => this.plan(weight).nanoseconds,
      (levels) => this.boundAfter(levels) >= target,
    );
  }
}
