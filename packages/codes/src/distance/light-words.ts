/**
 * The search for light words, by Lee and Brickell's method: on one information set after another, try the messages of
 * the lowest weights. On a curve every other set follows the fibres of functions.
 */
import { type Random, seededRandom, type Vector } from "@agcodes/finite-fields";
import { checkpoint } from "@agcodes/finite-fields/internal";
import { LEVELS_PER_ELIMINATION } from "../tuning.js";
import type { LinearCode } from "../types/linear-code.js";
import { fibreOrder, type Geometry } from "./geometry.js";
import { type InformationSets, randomOrder, weightOf } from "./information-sets.js";
import { eliminationNanoseconds, type LevelPlan, levelSearch, planLevel } from "./levels.js";

/** Rounds of the search. A round's number is its seed. */
export interface Rounds {
  readonly firstRound: number;
  readonly rounds: number;
  /** No word is lighter than this. */
  readonly lower: number;
  /** Only words lighter than this are wanted. */
  readonly upper: number;
}

/** The levels of a round, which take about as long as finding its information set. */
export function levelsOfRound(code: LinearCode, upper: number): LevelPlan[] {
  const budget = LEVELS_PER_ELIMINATION * eliminationNanoseconds(code);
  const levels = [planLevel(code, 1, upper)];
  for (let weight = 2; weight <= code.dimension && weight < upper; weight++) {
    const level = planLevel(code, weight, upper);
    if (level.nanoseconds > budget) break;
    levels.push(level);
  }
  return levels;
}

/**
 * The first two rounds aim at the lower bound, with fibres as the zeros and as the support. The last row of an echelon
 * form vanishes on as many of the first positions as any word does.
 */
function aimedOrder(geometry: Geometry, length: number, round: number, aim: Rounds, random: Random): number[] {
  const isPlain = round < 2;
  const weight = isPlain || random.below(2) === 0 ? aim.lower : aim.lower + random.below(aim.upper - aim.lower);
  const areZeros = isPlain ? 2 * weight > length === (round === 0) : random.below(2) === 0;
  if (areZeros) return fibreOrder(geometry, length - weight, isPlain, random);
  return fibreOrder(geometry, weight, isPlain, random).reverse();
}

export function lightWord(
  code: LinearCode,
  sets: InformationSets,
  geometry: Geometry | undefined,
  job: Rounds,
): Vector | undefined {
  const levels = levelsOfRound(code, job.upper);
  let { upper } = job;
  let lightest: Vector | undefined;
  for (let round = job.firstRound; round < job.firstRound + job.rounds && upper > job.lower; round++) {
    checkpoint();
    const random = seededRandom(round);
    const isAimed = geometry && (round === 0 || round % 2 === 1);
    const set = sets.firstIn(
      isAimed ? aimedOrder(geometry, code.length, round, { ...job, upper }, random) : randomOrder(code.length, random),
    );
    for (const level of levels) {
      const message =
        upper > job.lower && levelSearch(set.redundancy, level, set.isWanted)({ part: 0, parts: 1 }, upper);
      if (!message) continue;
      lightest = set.encode(message);
      upper = weightOf(lightest);
    }
  }
  return lightest;
}
