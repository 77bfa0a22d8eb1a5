/** The package's cut-overs. None is part of the format. */

/** The words that are encoded together. Their partial sums then fit a second-level cache. */
export const LANES_PER_PASS = 1024;

/** The bytes that are read at a time for hashing. */
export const HASHED_BYTES = 2 ** 20;

/** Parity beyond the share asked for. It lifts a small file over the genus of its code and the size of the header. */
export const EXTRA_PARITY_BYTES = 4096;

/**
 * The scattered damage that is promised beside a stretch, as a `ratio` to it. A code too weak for a stretch of `fullAt`
 * has few errors in a word, which vary too much for that. So the ratio falls, to nothing at a stretch of `from`.
 */
export const SCATTERED_PER_STRETCH = Object.freeze({ ratio: 0.28, from: 0.015, fullAt: 0.06 });

/** The checks that must be left over when erasures are guessed. A wrong guess then passes once in 256^3 trials. */
export const SPARE_CHECKS = 3;

/** The last words whose errors show where the stretches are. */
export const REMEMBERED_WORDS = 8;

/** A run is erased if it is wrong in more than this share of those words. Scattered damage stays well below it. */
export const RUN_WRONG_SHARE = 1 / 3;

/** The errors that a run must have beyond that share. A lone error in one word then makes no run. */
export const RUN_OPENING_COST = 1;

/** After so many words in a row that do not decode, one more is skipped between two tries. */
export const FAILURES_PER_SKIPPED_WORD = 2;

/** The neighbouring words that are decoded together. Many reach further, and few bring fewer scattered errors. */
export const INTERLEAVED_DEPTHS: readonly number[] = [16, 4];

/** The words on which every place for a stretch is tried, before a stripe is given up. */
export const SEARCHED_WORDS = 2;

/** The ways to settle ties in the vote on a header. A wrong one passes the checksum once in 2^32 tries. */
export const MOST_TIED_HEADERS = 2 ** 12;

/** The words that are decoded one by one before their shared errors are first tried on all the rest. It then doubles. */
export const WORDS_BEFORE_SHARED_SOLVE = 16;

/** The runs of blocks that are tried as a stretch: their size and their spacing, as shares of the erasures allowed. */
export const STRETCH_GUESSES = Object.freeze({
  inOneFile: [
    { size: 0.6, step: 0.15 },
    { size: 0.8, step: 0.08 },
    { size: 0.33, step: 0.04 },
    { size: 0.92, step: 0.04 },
    { size: 1, step: 0.02 },
  ],
  inBothFiles: [
    { size: 0.65, step: 0.12 },
    { size: 0.88, step: 0.08 },
  ],
});
