/**
 * Progress and cancellation of long work. All algebra is synchronous, so a watcher holds for the span of one call, and
 * the algorithms at any depth below reach it without an argument of their own.
 */
import { checkFunction, checkOptionNames } from "./checks.js";

/** A report from long work. */
export interface Progress {
  /** What is being done, such as "finding the rational places". It is for people, and its wording may change. */
  readonly task: string;
  /** How much of `total` is done. It is undefined where the amount of work is not known. */
  readonly done?: number;
  /** The size of the task, in a unit of its own. */
  readonly total?: number;
}

/** Follows long work. Its functions are called in the midst of that work, so they must not use the libraries. */
export interface Watcher {
  /** Asked several times a second or far more often, so it should be quick. True ends the work. */
  readonly cancelled?: () => boolean;
  /** Called as a task starts and goes on. One call of a library may run several tasks, also one inside another. */
  readonly onProgress?: (progress: Progress) => void;
}

/** What `watched` returns in place of the result of cancelled work. */
export const CANCELLED: unique symbol = Symbol("cancelled");

/** Unwinds the stack to the call of `watched` whose watcher asked for it. */
class Cancellation extends Error {
  constructor(readonly depth: number) {
    super("the work was cancelled");
  }
}

/** The watchers of the calls now running, the outermost first. */
const watchers: Watcher[] = [];

/**
 * Runs `work`, in which all that the agcodes libraries do reports to the watcher and can be cancelled by it. Fields,
 * curves, codes and decoders stay usable after that. The watcher holds until `work` returns, so not past an `await`,
 * and the watchers of the calls around it stay in force. Cancelling is an exception, which `work` must let pass.
 * @example
 * ```ts
 * import { CANCELLED, GF, matrixRank, randomMatrix, seededRandom, watched } from "@agcodes/finite-fields";
 *
 * const large = randomMatrix(GF(65537), 1000, 1000, seededRandom(1));
 * console.log(watched({ cancelled: () => true }, () => matrixRank(large)) === CANCELLED); // true
 * ```
 */
export function watched<T>(watcher: Watcher, work: () => T): T | typeof CANCELLED {
  checkOptionNames("watched", watcher, ["cancelled", "onProgress"]);
  if (watcher.cancelled !== undefined) checkFunction("cancelled", watcher.cancelled);
  if (watcher.onProgress !== undefined) checkFunction("onProgress", watcher.onProgress);
  checkFunction("the work to watch", work);
  const depth = watchers.length;
  watchers.push(watcher);
  try {
    return work();
  } catch (error) {
    if (error instanceof Cancellation && error.depth === depth) return CANCELLED;
    throw error;
  } finally {
    watchers.pop();
  }
}

/**
 * A place where work may be cancelled, which it is by an exception. So no table that outlives the call may be half
 * written here. Long loops pass one at least every few hundredths of a second. With no watcher it costs nothing.
 */
export function checkpoint(): void {
  for (let depth = 0; depth < watchers.length; depth++) {
    if (watchers[depth].cancelled?.()) throw new Cancellation(depth);
  }
}

/** A checkpoint that also says what is being done, and how far it is. */
export function reportProgress(task: string, done?: number, total?: number): void {
  for (const watcher of watchers) watcher.onProgress?.({ task, done, total });
  checkpoint();
}
