/** Counts of outcomes over consecutive trials, which join in order and can be cut at any recorded miss. */
import { checkInteger } from "@agcodes/finite-fields/internal";
import { checkArray, checkObject } from "./arguments.js";

/** A trial that was no success: a failure if its list is empty, and otherwise a miscorrection. */
export type Miss = readonly [
  trial: number,
  listSize: number,
  /** The tally's `candidates` once this trial is counted. */
  candidates: number,
];

/** Finer counts of what a decoder lost. */
export interface Losses {
  /** The bits on the information set of one word. */
  readonly bitsPerWord: number;
  /** The wrong ones in all words. */
  readonly bitErrors: number;
  /** The misses whose first candidate is likelier than the sent codeword. */
  readonly mlFailures: number;
  /** For each recorded miss, those two counts once its trial is counted. */
  readonly atMisses: readonly (readonly [bitErrors: number, mlFailures: number])[];
}

/** What one decoder made of consecutive trials. */
export interface Tally {
  /** The number of trials that it decoded. */
  readonly trials: number;
  /** Trials with an empty list. */
  readonly failures: number;
  /** Trials that were no success, with a list that was not empty. */
  readonly miscorrections: number;
  /** The sum of the sizes of the lists. */
  readonly candidates: number;
  /** The first of the failures and miscorrections, by ascending trial. */
  readonly misses: readonly Miss[];
  /** Missing if it was not counted for some of the trials, as in results files before version 3. */
  readonly losses?: Losses;
}

/** A tally that is still being counted. */
export interface OpenTally {
  trials: number;
  failures: number;
  miscorrections: number;
  candidates: number;
  misses: Miss[];
  losses?: OpenLosses;
}

interface OpenLosses extends Losses {
  bitErrors: number;
  mlFailures: number;
  atMisses: (readonly [number, number])[];
}

export const emptyLosses = (bitsPerWord: number): OpenLosses => ({
  bitsPerWord,
  bitErrors: 0,
  mlFailures: 0,
  atMisses: [],
});

export const emptyTally = (): OpenTally => ({ trials: 0, failures: 0, miscorrections: 0, candidates: 0, misses: [] });

export const missCount = ({ failures, miscorrections }: Tally): number => failures + miscorrections;

export function checkTally(tally: Tally): void {
  checkObject("a tally", tally, "{ trials, failures, miscorrections, candidates, misses }");
  for (const key of ["trials", "failures", "miscorrections", "candidates"] as const) {
    checkInteger(`the ${key} of a tally`, tally[key], 0);
  }
  checkArray("the misses of a tally", tally.misses);
  for (const miss of tally.misses) checkArray("a miss", miss);
  if (tally.losses !== undefined) checkLosses(tally.losses, tally);
}

function checkLosses(losses: Losses, { trials, miscorrections, misses }: Tally): void {
  checkObject("the losses of a tally", losses, "{ bitsPerWord, bitErrors, mlFailures, atMisses }");
  checkInteger("the bits of a word", losses.bitsPerWord, 0);
  checkInteger("the bit errors of a tally", losses.bitErrors, 0, trials * losses.bitsPerWord);
  checkInteger("the mlFailures of a tally", losses.mlFailures, 0, miscorrections);
  checkArray("the losses at the misses", losses.atMisses);
  for (const counts of losses.atMisses) checkArray("the losses at a miss", counts);
  // A program that drops the last misses need not know of the losses.
  checkInteger("the number of losses at the misses", losses.atMisses.length, misses.length);
}

function extendLosses(tally: OpenTally, next: Tally): void {
  if (next.trials === 0) return;
  if (tally.trials === 0 && next.losses) tally.losses = emptyLosses(next.losses.bitsPerWord);
  const { losses } = tally;
  if (!losses || !next.losses) {
    delete tally.losses;
    return;
  }
  for (const [bitErrors, mlFailures] of next.losses.atMisses.slice(0, next.misses.length)) {
    losses.atMisses.push([losses.bitErrors + bitErrors, losses.mlFailures + mlFailures]);
  }
  losses.bitErrors += next.losses.bitErrors;
  losses.mlFailures += next.losses.mlFailures;
}

/** Adds the tally of the trials that come next. */
export function extendTally(tally: OpenTally, next: Tally): void {
  extendLosses(tally, next);
  for (const [trial, listSize, candidates] of next.misses) {
    tally.misses.push([trial, listSize, tally.candidates + candidates]);
  }
  tally.trials += next.trials;
  tally.failures += next.failures;
  tally.miscorrections += next.miscorrections;
  tally.candidates += next.candidates;
}

/** A new tally of some runs of trials, one after the other. */
export function joinTallies(...runs: readonly Tally[]): Tally {
  const joined = emptyTally();
  for (const run of runs) extendTally(joined, run);
  return joined;
}

/** The part of a tally that starts at trial `from` and ends with its `count`th miss; all of it if it has fewer. */
export function cutTally(tally: Tally, from: number, count: number): Tally {
  if (count === 0) return emptyTally();
  if (tally.misses.length < count) return tally;
  const misses = tally.misses.slice(0, count);
  const [lastTrial, , candidates] = misses[count - 1];
  const failures = misses.filter(([, listSize]) => listSize === 0).length;
  const cut = { trials: lastTrial + 1 - from, failures, miscorrections: count - failures, candidates, misses };
  if (!tally.losses) return cut;
  const [bitErrors, mlFailures] = tally.losses.atMisses[count - 1];
  return { ...cut, losses: { ...tally.losses, bitErrors, mlFailures } };
}
