/** Guessing which blocks lie in overwritten stretches, where scattered damage makes the checksums fail elsewhere too. */
import { type BlockRange, blocksIn, type Layout } from "../format/layout.js";
import { RUN_OPENING_COST, RUN_WRONG_SHARE, STRETCH_GUESSES } from "../tuning.js";

/**
 * The runs of blocks that are often wrong, from the errors of a few words. A block gains a point for each error and
 * pays a toll for each word, and each run pays for its opening. Viterbi's algorithm finds the runs of the best score.
 */
export function denseRuns(length: number, errorsOfWords: readonly (readonly number[])[]): number[] {
  const gains = new Float64Array(length).fill(-RUN_WRONG_SHARE * errorsOfWords.length);
  for (const errors of errorsOfWords) for (const block of errors) gains[block]++;
  // How much better the best score up to a block is with that block in a run than without.
  const leads = new Float64Array(length);
  let lead = -RUN_OPENING_COST;
  for (let block = 0; block < length; block++) {
    lead = Math.min(0, Math.max(lead, -RUN_OPENING_COST)) + gains[block];
    leads[block] = lead;
  }
  const runs: number[] = [];
  let isInRun = false;
  for (let block = length - 1; block >= 0; block--) {
    isInRun = leads[block] > (isInRun ? -RUN_OPENING_COST : 0);
    if (isInRun) runs.push(block);
  }
  return runs.reverse();
}

/** The runs of one size in a range, at every step, that are mostly suspects. */
function windows({ first, end }: BlockRange, size: number, step: number, suspects: ReadonlySet<number>): number[][] {
  const runs: number[][] = [];
  for (let start = first; size > 0 && (start === first || start + size < end + step); start += step) {
    const run = blocksIn({ first: start, end: Math.min(end, start + size) });
    if (run.filter((block) => suspects.has(block)).length * 2 >= run.length) runs.push(run);
  }
  return runs;
}

/**
 * Places for a stretch when nothing is known of it, for `allowed` erasures. It is tried in the file, beside the suspect
 * parity blocks if those are few; in the parity; and in both, where it takes the same share of each.
 */
export function* stretchGuesses(layout: Layout, suspects: readonly number[], allowed: number): Iterable<number[]> {
  const data = { first: 0, end: layout.usedBlocks };
  const parity = { first: layout.dimension, end: layout.length };
  const isSuspect = new Set(suspects);
  const inParity = suspects.filter((block) => block >= layout.dimension);
  const beside = inParity.length * 4 <= allowed ? inParity : [];
  const stepOf = (share: number, erasures: number): number => Math.max(1, Math.floor(share * erasures));
  for (const shares of STRETCH_GUESSES.inOneFile) {
    const left = allowed - beside.length;
    const size = Math.floor(shares.size * left);
    const step = stepOf(shares.step, left);
    for (const run of windows(data, size, step, isSuspect)) yield [...run, ...beside];
    if (beside !== inParity) yield* windows(parity, size, step, isSuspect);
  }
  if (beside === inParity) return;
  const parityShare = (parity.end - parity.first) / (parity.end - parity.first + data.end);
  for (const shares of STRETCH_GUESSES.inBothFiles) {
    const size = Math.floor(shares.size * allowed);
    const step = stepOf(shares.step, allowed);
    // A stretch in the parity that is shorter than a step is left to be corrected as errors.
    const paritySize = Math.round(parityShare * size);
    if (paritySize < step) continue;
    const parityRuns = windows(parity, paritySize, step, isSuspect);
    for (const run of windows(data, size - paritySize, step, isSuspect)) {
      for (const parityRun of parityRuns) yield [...run, ...parityRun];
    }
  }
}
