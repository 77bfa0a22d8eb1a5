/**
 * Brouwer and Zimmermann's bound, and the cheapest way to raise it. Once all words with up to w nonzero symbols on an
 * information set have been seen, any other has more than w there. Disjoint sets add up to a bound on its weight.
 */
import { sum } from "@agcodes/finite-fields/internal";
import { HOPELESS_NANOSECONDS } from "../tuning.js";

/** The sets on which the next levels are to be tried, in order, and the time of those levels. */
export interface Route {
  readonly sets: number[];
  nanoseconds: number;
}

/** The least weight of a word that was not seen. `levels` has the greatest weight up to which each set is done. */
export function unseenWeight(levels: readonly number[], overlaps: readonly number[], dimension: number): number {
  if (levels.includes(dimension)) return Number.POSITIVE_INFINITY;
  return sum(levels.map((level, set) => Math.max(0, level + 1 - overlaps[set])));
}

/**
 * From the levels `start`, each step goes to the set that raises the bound most cheaply, among the first ones, whose
 * overlaps are given. A hopeless route is planned only in part.
 */
export function cheapestRoute(
  overlaps: readonly number[],
  start: readonly number[],
  timeOfLevel: (weight: number) => number,
  isEnough: (levels: readonly number[]) => boolean,
): Route {
  const levels = [...start];
  const route: Route = { sets: [], nanoseconds: 0 };
  const timeToGain = (set: number): number => {
    const last = Math.max(levels[set] + 1, overlaps[set]);
    let time = 0;
    for (let weight = levels[set] + 1; weight <= last && time < HOPELESS_NANOSECONDS; weight++) {
      time += timeOfLevel(weight);
    }
    return time;
  };
  const times = overlaps.map((_, set) => timeToGain(set));
  while (!isEnough(levels) && route.nanoseconds < HOPELESS_NANOSECONDS) {
    const set = times.indexOf(Math.min(...times));
    levels[set]++;
    route.sets.push(set);
    route.nanoseconds += timeOfLevel(levels[set]);
    times[set] = timeToGain(set);
  }
  return route;
}
