/**
 * The codewords near a word, in any code, by the information sets of the search for the distance.
 *
 * 1. Cover the positions that are not erased with information sets that are as disjoint as can be.
 * 2. On one set after another, change no information symbol of the word, then each one, then each two, and encode.
 * 3. A codeword that was not met differs from the word in more than w symbols of a set whose levels up to w are done.
 *    Once those counts add up to more than the radius, the list is complete.
 *
 * That takes about half the levels that prove a distance of twice the radius.
 */
import { addVectors, subtractVectors, type Vector, vectorMatrixProduct } from "@agcodes/finite-fields";
import { cached, checkpoint, compareArrays, lazy } from "@agcodes/finite-fields/internal";
import { columnsAt, symbolsAt } from "../linear/systematic-form.js";
import type { LinearCode } from "../types/linear-code.js";
import { type InformationSet, informationSets } from "./information-sets.js";
import type { LevelPlan } from "./levels.js";
import { nearbyLevels, planNearbyLevel } from "./nearby-levels.js";
import { cheapestRoute, unseenWeight } from "./route.js";
import { bestCovering, type CoveringSet, coveringSets, leastOverlaps } from "./structure.js";

interface Stage {
  readonly set: number;
  readonly level: LevelPlan;
}

/** The levels that find all codewords within the radius, the cheapest first: on all sets, or on the first alone. */
function stagesFor(code: LinearCode, overlaps: readonly number[], erasures: number, radius: number): Stage[] {
  const { length, dimension } = code;
  const plans = new Map<number, LevelPlan>();
  const plan = (weight: number): LevelPlan =>
    cached(plans, weight, () => planNearbyLevel(code, length - dimension - erasures, weight, radius));
  const levels = overlaps.map(() => -1);
  const [onAllSets, onOneSet] = [overlaps, [0]].map((used) =>
    cheapestRoute(
      used,
      levels,
      (weight) => plan(weight).nanoseconds,
      (reached) => unseenWeight(reached, overlaps, dimension) > radius,
    ),
  );
  return (onOneSet.nanoseconds < onAllSets.nanoseconds ? onOneSet : onAllSets).sets.map((set) => {
    levels[set]++;
    return { set, level: plan(levels[set]) };
  });
}

/** The estimated time for a word with no erasure and no codeword within the radius. The dimension is positive. */
export function nearbyNanoseconds(code: LinearCode, radius: number): number {
  return stagesFor(code, leastOverlaps(code), 0, radius).reduce((time, { level }) => time + level.nanoseconds, 0);
}

export interface NearbyQuery {
  /** The symbols at the erased positions are not read. */
  readonly symbols: Vector;
  readonly erased: Uint32Array;
  readonly radius: number;
  /** It begins no level that would take its estimated time past this. */
  readonly mostNanoseconds: number;
  /** Gets each codeword within the radius, perhaps more than once. */
  found(codeword: Vector): void;
  /** Asked after each level. True ends the search, which then counts as complete. */
  isSettled(): boolean;
}

/** Why a codeword may be missing; undefined when none is. */
export type NearbyShortfall = "too-many-erasures" | "beyond-guarantee" | "work-limit" | undefined;

/** For each word, the search of a level on one set, which tells whether it has missed nothing. */
function searcherOn(
  set: InformationSet,
  erased: ReadonlySet<number>,
): (query: NearbyQuery) => (level: LevelPlan) => boolean {
  const columns = [...set.checkPositions.keys()].filter((column) => !erased.has(set.checkPositions[column]));
  const checkPositions = columns.map((column) => set.checkPositions[column]);
  const redundancy = columnsAt(set.redundancy, columns);
  const search = nearbyLevels(redundancy);

  return ({ symbols, radius, found }) => {
    const { field } = redundancy;
    const message = symbolsAt(symbols, set.positions);
    const residue = subtractVectors(
      field,
      symbolsAt(symbols, checkPositions),
      vectorMatrixProduct(message, redundancy),
    );
    return (level) => search(level, residue, radius, (change) => found(set.encode(addVectors(field, message, change))));
  };
}

/** The search among the words whose erasures a covering avoids. */
function searchOn(
  code: LinearCode,
  covering: readonly (CoveringSet & InformationSet)[],
  erased: ReadonlySet<number>,
): (query: NearbyQuery) => NearbyShortfall {
  if (covering.length === 0) return () => "too-many-erasures";
  const overlaps = covering.map(({ overlap }) => overlap);
  const searchers = covering.map((set) => lazy(() => searcherOn(set, erased)));
  const stagesByRadius = new Map<number, Stage[]>();

  return (query) => {
    const { radius } = query;
    const levelsOn = searchers.map((searcher) => lazy(() => searcher()(query)));
    let nanoseconds = 0;
    let isWhole = true;
    for (const { set, level } of cached(stagesByRadius, radius, () => stagesFor(code, overlaps, erased.size, radius))) {
      checkpoint();
      nanoseconds += level.nanoseconds;
      if (nanoseconds > query.mostNanoseconds) return "work-limit";
      if (!levelsOn[set]()(level)) isWhole = false;
      if (query.isSettled()) return undefined;
    }
    return isWhole ? undefined : "beyond-guarantee";
  };
}

/** For a code of positive dimension. It keeps the sets for words with no erasure, and for the last erased positions. */
export function nearbySearch(code: LinearCode): (query: NearbyQuery) => NearbyShortfall {
  const sets = informationSets(code);
  const withoutErasures = lazy(() => searchOn(code, bestCovering(code, sets), new Set()));
  let last: { readonly erased: Uint32Array; readonly search: ReturnType<typeof searchOn> } | undefined;

  return (query) => {
    if (query.erased.length === 0) return withoutErasures()(query);
    if (last?.erased.length !== query.erased.length || compareArrays(last.erased, query.erased) !== 0) {
      const erased = new Set(query.erased);
      last = { erased: query.erased, search: searchOn(code, [...coveringSets(code, sets, 0, erased)], erased) };
    }
    return last.search(query);
  };
}
