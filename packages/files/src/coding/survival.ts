/**
 * What damage a code survives on a file, when the file and its parity file both get it.
 *
 * A stretch costs a check for each block that it touches. The other checks give a radius, which the scattered errors
 * of a word exceed with a binomial probability. A stripe is restored if so few words do that their errors lie mostly
 * alone in their cells, where the checksums correct them. A promise must hold for every mixture of the two kinds.
 */
import { lastPassing } from "@agcodes/finite-fields/internal";
import { HEADER_CODE } from "../format/coded-header.js";
import { containerBound } from "../format/container.js";
import { bodyOffsets, cellsOf, type Layout } from "../format/layout.js";
import { SCATTERED_PER_STRETCH, SPARE_CHECKS } from "../tuning.js";

/**
 * The damage that is repaired, as shares from 0 to 1. It may befall the file and its parity file alike, and the two
 * kinds may be mixed in proportion. A binomial model puts the chance of failure below 1 in 10000, as an estimate.
 */
export interface Survival {
  /** Bytes changed at random. */
  readonly scattered: number;
  /** One stretch that is overwritten, unreadable, or cut off the end. */
  readonly stretch: number;
}

const FAILURE_PROBABILITY = 1e-4;
/** A stretch is promised in thousandths. */
const STEPS = 1000;
/** With a smaller radius, a few words whose errors share their cells could block each other for good. */
const LEAST_RADIUS = 2;
/** The most words of a stripe that may exceed the radius: as a share, and by their errors for each cell. */
const MOST_FAILING_SHARE = 1 / 16;
const MOST_ERRORS_PER_CELL = 1 / 2;

/** The probability of more than `most` events in some trials. */
function binomialTail(trials: number, probability: number, most: number): number {
  if (probability >= 1) return 1;
  const logOdds = Math.log(probability / (1 - probability));
  let logTerm = trials * Math.log1p(-probability);
  let tail = 0;
  for (let events = 1; events <= trials; events++) {
    logTerm += logOdds + Math.log((trials - events + 1) / events);
    if (events <= most) continue;
    const term = Math.exp(logTerm);
    tail += term;
    if (events > trials * probability && term <= tail * Number.EPSILON) break;
  }
  return tail;
}

/** Tells whether a promise holds. */
function promiseTest(layout: Layout, distance: number): (promise: Survival) => boolean {
  const { size, blockBytes, usedBlocks, stripes, stripeWords } = layout;
  const checks = layout.length - layout.dimension;
  const cells = cellsOf(layout).length;
  const body = bodyOffsets(layout);
  const parityFile = containerBound(body.end);
  const usableChecks = Math.min(distance - 1, checks - SPARE_CHECKS);

  /** The blocks that stretches of these shares touch. One that starts inside a block ends inside one more. */
  function erasures(inFile: number, inParity: number): number {
    const touched = (bytes: number, blocks: number): number =>
      bytes === 0 ? 0 : Math.min(blocks, Math.ceil(bytes / blockBytes) + 1);
    return touched(inFile * size, usedBlocks) + touched(inParity * parityFile, checks);
  }

  /** No stretch reaches both tables, or both coded headers, and the one that it spares can be decoded. */
  function keepsHeader({ scattered, stretch }: Survival): boolean {
    const { words, length, dimension } = HEADER_CODE;
    const failure = words * binomialTail(length, scattered, (length - dimension) / 2);
    const sparesOne = size === 0 ? stretch === 0 : stretch * parityFile <= body.tables[1] - body.parity;
    return sparesOne && failure <= FAILURE_PROBABILITY / 2;
  }

  /** Each file has a part from 0 to 1 of the scattered damage, and the rest of the stretch. */
  function survivesMixture({ scattered, stretch }: Survival, inFile: number, inParity: number): boolean {
    const erased = erasures((1 - inFile) * stretch, (1 - inParity) * stretch);
    const radius = Math.floor((usableChecks - erased) / 2);
    if (radius < LEAST_RADIUS) return false;
    const blocks = usedBlocks + checks;
    const errorRate = (scattered * (inFile * usedBlocks + inParity * checks)) / blocks;
    const failingShare = binomialTail(blocks - erased, errorRate, radius);
    const mostFailing = Math.min(MOST_FAILING_SHARE * stripeWords, (MOST_ERRORS_PER_CELL * cells) / (radius + 1));
    return stripes * binomialTail(stripeWords, failingShare, Math.floor(mostFailing)) <= FAILURE_PROBABILITY / 2;
  }

  return (promise) => {
    if (!keepsHeader(promise)) return false;
    if (promise.scattered > 0) return MIXTURES.every((parts) => survivesMixture(promise, ...parts));
    // The checksums locate a stretch by whole cells, and the pilot locates it by blocks.
    return erasures(promise.stretch, promise.stretch) <= (layout.blocksPerCell === 1 ? distance - 1 : usableChecks - 2);
  };
}

/** The mixtures lie closest where little is scattered, since there the radius is smallest and each step counts most. */
const MIXTURES: readonly (readonly [inFile: number, inParity: number])[] = [
  [0, 1],
  [1, 0],
  ...Array.from({ length: 41 }, (_, i): [number, number] => [(i / 40) ** 2, (i / 40) ** 2]),
];

/** The longest stretch for which something holds, by bisection. It is taken to hold for `least`. */
function longest(least: number, holds: (stretch: number) => boolean): number {
  return lastPassing(Math.round(least * STEPS), STEPS, (steps) => holds(steps / STEPS)) / STEPS;
}

/** The promises of all default codes lie on this one rising curve, so that a stronger code promises more of both. */
function balanced(stretch: number): Survival {
  const { ratio, from, fullAt } = SCATTERED_PER_STRETCH;
  const ramp = Math.min(1, Math.max(0, (stretch - from) / (fullAt - from)));
  return { scattered: Math.floor(STEPS ** 2 * ratio * ramp * stretch) / STEPS ** 2, stretch };
}

/** The best promise on the curve of the default codes. */
export function balancedSurvival(layout: Layout, distance: number): Survival {
  const holds = promiseTest(layout, distance);
  return balanced(longest(0, (stretch) => holds(balanced(stretch))));
}

/** The same scattered damage, with the longest stretch that it allows. That is much longer for a short code. */
export function fullSurvival(layout: Layout, distance: number): Survival {
  const holds = promiseTest(layout, distance);
  const { scattered, stretch: least } = balancedSurvival(layout, distance);
  return { scattered, stretch: longest(least, (stretch) => holds({ scattered, stretch })) };
}
