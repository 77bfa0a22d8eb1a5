/**
 * Algorithm 1 of Panaccione's paper. S(F) contains the locators L(F - E), where E is the sum of the wrong points.
 * Taking a point out of F costs the locators at most one dimension, so where S(F) loses two or more the gap narrows.
 *
 * Each step takes the greatest drop among a few points of a fixed shuffle. If none drops by 2 it scans the rest,
 * unless a codeword is found that is provably a nearest one.
 */

import type { Code } from "@agcodes/codes";
import { seededRandom } from "@agcodes/finite-fields";
import { checkpoint } from "@agcodes/finite-fields/internal";
import type { Candidate, DecodeResult } from "../../decoder.js";
import { ADAPTATION_WINDOW_POINTS } from "../../tuning.js";
import { candidatesOf } from "../../words/candidates.js";
import { distanceFrom, type Word } from "../../words/word.js";
import { eraseLocated } from "../erasures.js";
import type { LocatorSpace } from "./locator-space.js";

/** The divisors F_0, F_1, ... that led to a result. F_0 is a multiple of a place that is not a point of the code. */
export interface EhrhardTrace {
  /** The degree of F_0. */
  readonly degree: number;
  /** The positions, counted from 0, of the points P with F_(j+1) = F_j - P. They need not be errors. */
  readonly removed: readonly number[];
  /** dim S(F_j) for each j. */
  readonly dimensions: readonly number[];
}

/** The result of Ehrhard's decoder. */
export interface EhrhardResult extends DecodeResult {
  /** Present with the option `trace`, unless the word needed no search or was cancelled before the adaptation. */
  readonly trace?: EhrhardTrace;
}

/** The adaptation of one divisor. */
export interface Attempt {
  readonly trace: EhrhardTrace;
  /** The codeword that the last space gives, if it lies within the radius. */
  readonly candidate?: Candidate;
  /** Whether it is proven that no codeword is nearer. */
  readonly isNearest: boolean;
}

export interface AdaptationTask {
  readonly word: Word;
  readonly radius: number;
  readonly ell: number;
  /** The degree of F_0. */
  readonly degree: number;
  /** The positions that may leave F, in the order in which they are tried. None keeps F fixed. */
  readonly positions: ArrayLike<number>;
  /** Hears how far the attempt has come, in case it is cancelled. */
  onAdvance(unfinished: Attempt): void;
}

/** A fixed shuffle. Neighbouring positions share a fibre, and removing those would make F - E a special divisor. */
export function scatteredPositions(length: number): Uint32Array {
  const positions = new Uint32Array(length);
  const source = seededRandom(length);
  for (let j = 0; j < length; j++) {
    const other = source.below(j + 1);
    positions[j] = positions[other];
    positions[other] = j;
  }
  return positions;
}

/** Erases the zeros of a locator. */
function recover(code: Code, space: LocatorSpace, { word, radius }: AdaptationTask): Candidate | undefined {
  const locator = space.locator();
  if (!locator) return undefined;
  const messages = eraseLocated(code, word, locator);
  return candidatesOf(code, messages, (codeword) => distanceFrom(word, codeword), radius)[0];
}

/** Goes round the positions in search of points to remove from F. */
class PointScan {
  private cursor: number = 0;

  constructor(
    private readonly space: LocatorSpace,
    private readonly positions: ArrayLike<number>,
  ) {}

  /** The point with the greatest drop of at least 2 in the next window. A drop of `enough` ends the comparison. */
  bestOfWindow(enough: number): number | undefined {
    const { space, positions } = this;
    const count = Math.min(ADAPTATION_WINDOW_POINTS, positions.length);
    const wanted = Math.min(enough, space.dimension());
    let best: number | undefined;
    let bestDrop = 1;
    for (let k = 0; k < count && bestDrop < wanted; k++) {
      checkpoint();
      const position = positions[this.cursor % positions.length];
      this.cursor++;
      const drop = space.drop(position);
      if (drop <= bestDrop) continue;
      best = position;
      bestDrop = drop;
    }
    return best;
  }

  /** The first point with a drop of at least 2, among all those outside the last window. */
  firstOfRest(): number | undefined {
    for (let seen = ADAPTATION_WINDOW_POINTS; seen < this.positions.length; seen += ADAPTATION_WINDOW_POINTS) {
      const position = this.bestOfWindow(2);
      if (position !== undefined) return position;
    }
    return undefined;
  }
}

/** The result if the adaptation ends with the present space. */
function attemptAt(code: Code, space: LocatorSpace, task: AdaptationTask, trace: EhrhardTrace): Attempt {
  const candidate = recover(code, space, task);
  if (!candidate) return { trace, isNearest: false };
  const isWithinHalf = 2 * candidate.distance + task.word.erasures <= code.orderBound;
  // By Riemann's inequality a space this small is that of the codeword's locators, and no point would do.
  const leastLocators = trace.degree - trace.removed.length - candidate.distance + 1 - code.genus;
  return { trace, candidate, isNearest: isWithinHalf || space.dimension() <= leastLocators };
}

/** Adapts the space until no point lowers its dimension by two. */
export function adaptDivisor(code: Code, space: LocatorSpace, task: AdaptationTask): Attempt {
  const removed: number[] = [];
  const dimensions = [space.dimension()];
  const trace = { degree: task.degree, removed, dimensions };
  task.onAdvance({ trace, isNearest: false });
  const scan = new PointScan(space, task.positions);
  for (;;) {
    let position = scan.bestOfWindow(task.ell + 1);
    if (position === undefined) {
      const attempt = attemptAt(code, space, task, trace);
      if (attempt.isNearest) return attempt;
      task.onAdvance(attempt);
      position = scan.firstOfRest();
      if (position === undefined) return attempt;
    }
    space.remove(position);
    removed.push(position);
    dimensions.push(space.dimension());
  }
}
