/** The minimum distance and the weight distribution, on the calling thread. */
import { CANCELLED, watched } from "@agcodes/finite-fields";
import { checkFunction, checkOptionNames, reportProgress } from "@agcodes/finite-fields/internal";
import { checkLinearCode } from "../arguments.js";
import type { LinearCode } from "../types/linear-code.js";
import { Census, weightsOrCensus } from "./census.js";
import type { DistanceBounds } from "./search.js";
import { JointSearch, jointWorker, type Side } from "./sides.js";

/** How to follow `minimumDistance` or `quantumDistance`, and when to stop it. */
export interface DistanceOptions<Bounds = DistanceBounds> {
  /** Asked every few hundredths of a second. True ends the search, which returns the bounds that it has reached. */
  readonly cancelled?: () => boolean;
  /** Called with the first bounds, and whenever one of them moves. */
  readonly onBounds?: (bounds: Bounds) => void;
}

/**
 * Proven bounds on the minimum distance, with a codeword whose weight is the upper one. The search goes on until they
 * meet, which for a large code may be never, or until it is cancelled. A code past `CODE_LIMITS.matrixEntries` is not
 * searched, and gets the bounds of its construction.
 * @example
 * ```ts
 * import { buildLinearCode, minimumDistance } from "@agcodes/codes";
 *
 * const code = buildLinearCode("suzuki:q=8,m=10");
 * const deadline = Date.now() + 60_000;
 * const { lower, upper, distance } = minimumDistance(code, { cancelled: () => Date.now() > deadline });
 * console.log(lower, upper, distance); // 56 56 56
 * ```
 */
export function minimumDistance(code: LinearCode, options: DistanceOptions = {}): DistanceBounds {
  checkLinearCode("the first argument of minimumDistance", code);
  return runSearch("minimumDistance", [{ code }], options, ({ searches }) => searches[0].bounds());
}

/** Searches on this thread, for the public function with this name. */
export function runSearch<Bounds>(
  name: string,
  sides: readonly Side[],
  options: DistanceOptions<Bounds>,
  boundsOf: (search: JointSearch) => Bounds,
): Bounds {
  checkOptionNames(name, options, ["cancelled", "onBounds"]);
  const { cancelled, onBounds } = options;
  if (cancelled !== undefined) checkFunction("cancelled", cancelled);
  if (onBounds !== undefined) checkFunction("onBounds", onBounds);
  const search = new JointSearch(sides);
  const run = jointWorker(sides);
  onBounds?.(boundsOf(search));
  for (let job = search.nextJob(); job; job = search.nextJob()) {
    const side = search.searches[job.side];
    const { lower, upper } = side;
    const running = job;
    const result = watched({ cancelled }, () => {
      reportProgress(`finding the distance, from ${search.lower} to ${search.upper}`, search.share(), 1);
      return run(running);
    });
    if (result === CANCELLED) break;
    search.record(job, result);
    if (side.lower > lower || side.upper < upper) onBounds?.(boundsOf(search));
  }
  return boundsOf(search);
}

/**
 * The numbers of codewords of weight 0, 1, ..., n. It counts the code or its dual, whichever is smaller, and an MDS code
 * needs no count. Throws a `LimitError` at once past the limits in `CODE_LIMITS`.
 * @example
 * ```ts
 * import { buildLinearCode, weightDistribution } from "@agcodes/codes";
 *
 * console.log(weightDistribution(buildLinearCode("bch:q=2,n=7,d=3")).join(" ")); // 1 0 0 7 7 0 0 1
 * ```
 */
export function weightDistribution(code: LinearCode): bigint[] {
  checkLinearCode("the argument of weightDistribution", code);
  const census = weightsOrCensus(code);
  return census instanceof Census ? [...census.runAll()] : census;
}
