/** The bound that a fixed, small amount of search proves. The work is counted, so it is the same on every machine. */
import { lastPassing } from "@agcodes/finite-fields/internal";
import { BOUND_WORK } from "../tuning.js";
import type { LinearCode } from "../types/linear-code.js";
import { distanceWorker } from "./jobs.js";
import { eliminationNanoseconds, fieldFactor } from "./levels.js";
import { nearbyNanoseconds } from "./nearby.js";
import { DistanceSearch } from "./search.js";
import { leastOverlaps } from "./structure.js";

/** For the words outside a proper subcode, or all but zero. The search stops early if it cannot beat a known bound. */
export function searchedBound(code: LinearCode, known: number, excluded?: LinearCode): number {
  const forms = leastOverlaps(code).length + BOUND_WORK.spareForms;
  if (forms * eliminationNanoseconds(code) > BOUND_WORK.setUp) return known;
  const search = new DistanceSearch(code, false, excluded);
  const run = distanceWorker(code, excluded);
  for (let job = search.nextJob(); job && search.upper > known; job = search.nextJob()) {
    search.record(job, run(job));
    if (job.kind === "structure") search.settleFor(BOUND_WORK.proof / fieldFactor(code.field));
  }
  return Math.max(known, search.lower);
}

/** Raises a known bound of a nonzero code, no further than its information sets decode to half of it in good time. */
export function decodableBound(code: LinearCode, known: number): number {
  // The code's own bound is the one in the making, so the search sees it with none.
  const proven = searchedBound(Object.create(code, { distanceBound: { value: 1 } }), known);
  if (proven === known) return known;
  const isQuick = (radius: number): boolean => nearbyNanoseconds(code, radius) <= BOUND_WORK.word;
  const reached = 2 * lastPassing(0, (proven - 1) >> 1, isQuick) + 2;
  return Math.max(known, Math.min(proven, reached));
}
