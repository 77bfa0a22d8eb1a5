import { checkInteger } from "./errors.js";

/** A reproducible stream of random numbers. It is not fit for cryptographic keys. */
export interface Random {
  /** A uniform integer from 0 to `bound` - 1, for a bound of at most 2^32. */
  below(bound: number): number;
  /** A uniform number in [0, 1), with 53 random bits. */
  uniform(): number;
}

const RANGE = 2 ** 32;

function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/**
 * The stream that belongs to a sequence of integer keys, such as a seed and a trial's index.
 * The generator is Doty-Humphrey's sfc32. Stored simulations depend on its output, so that never changes.
 */
export function seededRandom(...keys: readonly number[]): Random {
  let [a, b, c, counter] = [0x243f6a88, 0x13198a2e, 0x299f31d0, 1];
  const next = (): number => {
    const result = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return result >>> 0;
  };
  for (const key of keys) {
    checkInteger("a seed", key);
    a ^= scramble(key | 0);
    b ^= scramble(Math.floor(key / RANGE) | 0);
    for (let round = 0; round < 12; round++) next();
  }
  return {
    below(bound: number): number {
      checkInteger("the bound of a random integer", bound, 1, RANGE);
      const fair = Math.floor(RANGE / bound) * bound;
      let word = next();
      while (word >= fair) word = next();
      return word % bound;
    },
    uniform: (): number => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53,
  };
}
