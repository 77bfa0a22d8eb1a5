import type { Random } from "@agcodes/finite-fields";

/** What comes out of a channel. */
export interface Reception {
  /** The symbols, with `null` for an erasure. After Gaussian noise they are the most probable ones. */
  readonly received: (number | null)[];
  /** After Gaussian noise: for each position, the probability of each of the q symbols given the signal. */
  readonly probabilities?: () => Float64Array[];
  /** After Gaussian noise: the natural logarithm of a word's probability, up to a constant that all words share. */
  readonly logLikelihood?: (word: ArrayLike<number>) => number;
}

/** Sends one word through a channel. The word is left as it is. */
export type Transmitter = (word: ArrayLike<number>, random: Random) => Reception;
