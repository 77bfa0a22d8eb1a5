import type { Random } from "@agcodes/finite-fields";

/** What a receiver can tell from the noisy signal of one word. */
export interface Signal {
  /** The likeliest symbol at each position. */
  readonly decisions: readonly number[];
  /** The probability of each of the q symbols. */
  posterior(position: number): Float64Array;
  /** The logarithm of that probability, up to a constant of the position. */
  logLikelihood(position: number, symbol: number): number;
}

/** Sends the symbols of a word, and adds Gaussian noise of variance N0/2 to each coordinate. */
export type Modulator = (word: ArrayLike<number>, random: Random) => Signal;

/** The noise's variance, for a word that is sent with this energy. */
export type VarianceOf = (energy: number) => number;
