import type { Coordinates } from "@agcodes/codes";
import type { Syndromes } from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";

/** A candidate for the locator, with the syndrome that it votes for. */
export interface SyndromeVoter {
  readonly locator: Coordinates;
  readonly value: number;
  readonly votes: number;
}

/** Hears the search for a locator on a curve. */
export interface SyndromeWatcher {
  locator(locator: Coordinates): void;
  /** The syndrome in `slot`, which is that of the level, has been elected. */
  vote(level: number, syndromes: Syndromes, slot: number, voters: () => readonly SyndromeVoter[]): void;
}

/** How far a corrector looks. */
export interface ErrorLimit {
  /** At most half the order bound, less the erasures; or 0 where the erasures alone leave one codeword at most. */
  readonly errors: number;
  /** Whether it must find every codeword that near, or may give up where the first syndromes show no locator. */
  readonly isThorough: boolean;
  readonly watcher?: SyndromeWatcher;
}

export interface Corrected {
  readonly codeword: Vector;
  /** The symbols that were wrong and not erased. */
  readonly errors: number;
}

/** Unique decoding of one code from syndromes. Words and codewords are over the model's field. */
export interface Corrector {
  /** For words with the same erased positions, the codeword of each that is within the limit. */
  correct(words: readonly Vector[], erased: Uint32Array, limit: ErrorLimit): (Corrected | undefined)[];
  /**
   * For interleaved words with errors at up to `most` positions, the zeros of their lightest common locator. Those
   * usually include the errors, and need not include the erasures. Undefined where it is no locator of so few errors.
   */
  locate(words: readonly Vector[], erased: Uint32Array, most: number): ArrayLike<number> | undefined;
  /** Whether no nonzero codeword lies within these positions; undefined where the syndromes cannot tell. */
  canFill(erased: Uint32Array): boolean | undefined;
  /** The messages of codewords over the code's field. */
  messages(codewords: readonly Vector[]): Vector[];
}
