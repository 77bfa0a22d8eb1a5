import { checkInteger } from "./internal/checks.js";

/** A reproducible stream of random numbers. It is not fit for cryptographic keys. */
export interface Random {
  /** A uniform integer from 0 to `bound` - 1, for a bound of at most 2^32. */
  below(bound: number): number;
  /** A uniform number in [0, 1), with 53 random bits. */
  uniform(): number;
  /** What `count` calls of `uniform` would give, sooner. A stream of your own need not have it. */
  uniforms?(count: number): Float64Array;
}

const RANGE = 2 ** 32;
/** The outputs that are dropped after each key, so that similar keys give unrelated streams. */
const MIXING_ROUNDS = 12;

/** MurmurHash3's final mix of a 32-bit word. */
function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/** Doty-Humphrey's generator, with the names of its definition. The state starts from digits of pi. */
class Sfc32 {
  private a: number = 0x243f6a88;
  private b: number = 0x13198a2e;
  private c: number = 0x299f31d0;
  private counter: number = 1;

  /** A word with a sign, which is quicker to hand around than one without. */
  next(): number {
    const { a, b, c, counter } = this;
    const result = (a + b + counter) | 0;
    this.counter = (counter + 1) | 0;
    this.a = b ^ (b >>> 9);
    this.b = (c + (c << 3)) | 0;
    this.c = (((c << 21) | (c >>> 11)) + result) | 0;
    return result;
  }

  absorb(key: number): void {
    this.a ^= scramble(key | 0);
    this.b ^= scramble(Math.floor(key / RANGE) | 0);
    for (let round = 0; round < MIXING_ROUNDS; round++) this.next();
  }

  uniform(): number {
    const high27Bits = this.next() >>> 5;
    const low26Bits = this.next() >>> 6;
    return (high27Bits * 2 ** 26 + low26Bits) / 2 ** 53;
  }

  fill(values: Float64Array): Float64Array {
    for (let i = 0; i < values.length; i++) values[i] = this.uniform();
    return values;
  }
}

/**
 * The stream that belongs to a sequence of integer keys, such as a seed and a trial's index.
 * The generator is Doty-Humphrey's sfc32. Stored simulations depend on its output, so that never changes.
 */
export function seededRandom(...keys: readonly number[]): Random {
  const generator = new Sfc32();
  for (const key of keys) generator.absorb(checkInteger("a seed", key));
  return {
    below(bound: number): number {
      checkInteger("the bound of a random integer", bound, 1, RANGE);
      // Words past the last whole multiple of the bound would favour the small results.
      const fair = Math.floor(RANGE / bound) * bound;
      let word = generator.next() >>> 0;
      while (word >= fair) word = generator.next() >>> 0;
      return word % bound;
    },
    uniform: (): number => generator.uniform(),
    uniforms: (count: number): Float64Array =>
      generator.fill(new Float64Array(checkInteger("the count of random numbers", count, 0, RANGE - 1))),
  };
}
