/** Counts of outcomes over consecutive trials, which join in order and can be cut at any recorded miss. */

/** A trial that was no success: a failure if its list is empty, and otherwise a miscorrection. */
export type Miss = readonly [
  trial: number,
  listSize: number,
  /** The tally's `candidates` once this trial is counted. */
  candidates: number,
];

export interface Tally {
  readonly trials: number;
  readonly failures: number;
  readonly miscorrections: number;
  /** The sum of the sizes of the lists. */
  readonly candidates: number;
  /** The first of the failures and miscorrections, by ascending trial. */
  readonly misses: readonly Miss[];
}

export const EMPTY_TALLY: Tally = { trials: 0, failures: 0, miscorrections: 0, candidates: 0, misses: [] };

export const missCount = ({ failures, miscorrections }: Tally): number => failures + miscorrections;

/** The tally of one run of trials and then the next. */
export function joinTallies(first: Tally, next: Tally): Tally {
  const added = next.misses.map(
    ([trial, listSize, candidates]): Miss => [trial, listSize, first.candidates + candidates],
  );
  return {
    trials: first.trials + next.trials,
    failures: first.failures + next.failures,
    miscorrections: first.miscorrections + next.miscorrections,
    candidates: first.candidates + next.candidates,
    misses: added.length === 0 ? first.misses : first.misses.concat(added),
  };
}

/** The part of a tally that starts at trial `from` and ends with its `count`th miss; all of it if it has fewer. */
export function cutTally(tally: Tally, from: number, count: number): Tally {
  if (count === 0) return EMPTY_TALLY;
  if (tally.misses.length < count) return tally;
  const misses = tally.misses.slice(0, count);
  const [last, , candidates] = misses[count - 1];
  const failures = misses.filter(([, listSize]) => listSize === 0).length;
  return { trials: last + 1 - from, failures, miscorrections: count - failures, candidates, misses };
}
