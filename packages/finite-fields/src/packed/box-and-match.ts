/**
 * Finds cheap sets of vectors over GF(p) whose sum nearly cancels a target, by kernels/box-and-match.ts or by its plain
 * twin. Each vector is a flip, with a cost and a position. A pattern is a set of flips at different positions.
 *
 * A vector is a window of four 32-bit words. Its digits lie side by side, for odd p each with a spare bit above it, so
 * that one subtraction of words serves them all. A letter is a run of digits, and a table gives its cost. The first
 * digits are the band.
 *
 * 1. Patterns are listed by ascending cost. Each waits in a bucket, under the cost that it has with its next flip.
 * 2. Each is put in a box, which is chosen by the band of its sum.
 * 3. It matches the earlier patterns with which it cancels the target on the band. They all lie in one box. So N
 *    patterns in N boxes stand for N² / 2 pairs, of which only about N / 2 are looked at.
 * 4. A match costs its flips, and the letters of what is left of the target.
 */
import type { Field } from "../field/field.js";
import { sum } from "../internal/arrays.js";
import { type Kernels, type Memory, sharedMemory } from "./memory.js";

export const WINDOW_WORDS = 4;
export const MOST_FLIPS = 2 ** 16 - 1;

/** How digits and letters lie in each word of a window, from the lowest bit up. */
export interface WindowLayout {
  readonly digitBits: number;
  readonly letterBits: number;
  readonly lettersPerWord: number;
}

/** Costs are integers, and every sum of them must stay below 2^31. */
export interface MatchProblem {
  readonly layout: WindowLayout;
  readonly target: Uint32Array;
  /** The bits of the band, in the first two words. */
  readonly bandMasks: readonly number[];
  /** Ascending. There is at least one flip. */
  readonly flipCosts: readonly number[];
  /** Over GF(2) they all differ. */
  readonly flipPositions: readonly number[];
  /** The windows of the flips, one after the other. */
  readonly flipWindows: Uint32Array;
  /** For each letter of a window in turn, the cost of each of its 2^letterBits values. */
  readonly letterCosts: Uint32Array;
  /** There is room for 2^sizeBits patterns, and as many boxes. It is at least 1. */
  readonly sizeBits: number;
}

/** Two patterns at different positions, and their cost with the letters. */
export interface Match {
  /** Ascending indices. */
  readonly flips: readonly number[];
  readonly cost: number;
}

const BUCKETS = 1024;
/** A full box takes no more. What it drops is heavier than what it holds. */
const BOX_SLOTS = 4;
const MOST_MATCHES = 32;
const RECORD_BYTES = 32;
/** Odd numbers whose multiples spread evenly. */
const MULTIPLIERS = [0x9e3779b1, 0x85ebca6b];

/** The words of a record after its window, which for a pattern is minus the sum of its flips. */
const COST = 4;
const PARENT = 5;
/** A flip has this in place of the parent, and no more. */
const POSITION = 5;
/** The last flip in the low half, and in the high half the next to be added. */
const FLIPS = 6;
/** The next pattern in its bucket. Address 0 stands for none, here and in a box. */
const LINK = 7;

/** The words of the kernel's `Search` that it changes: the end of the patterns, and the bucket that is being emptied. */
const END = 19;
const BUCKET = 20;

/** A search in the current scope. Addresses count bytes. */
export class BoxAndMatch {
  private readonly memory: Memory = sharedMemory();
  private readonly kernels: Kernels | undefined;
  private readonly prime: number;
  /** A word in which every digit is 1. */
  private readonly ones: number = 0;
  private readonly bucketShift: number;
  private readonly flips: number;
  private readonly boxes: number;
  private readonly buckets: number;
  private readonly matches: number;
  private readonly patterns: number;
  private readonly state: number;

  constructor(
    field: Field,
    private readonly problem: MatchProblem,
  ) {
    const { memory } = this;
    const { layout, target, bandMasks, flipCosts, flipPositions, flipWindows, letterCosts, sizeBits } = problem;
    const { digitBits, letterBits, lettersPerWord } = layout;
    this.kernels = field.simd ? memory.kernels : undefined;
    this.prime = field.characteristic;
    for (let bit = 0; bit < letterBits * lettersPerWord; bit += digitBits) this.ones |= 1 << bit;
    // The sets of the cheapest flips at sizeBits positions fill the room, so no listed pattern costs more than those.
    const cheapest = new Map<number, number>();
    for (let flip = 0; flip < flipCosts.length && cheapest.size < sizeBits; flip++) {
      if (!cheapest.has(flipPositions[flip])) cheapest.set(flipPositions[flip], flipCosts[flip]);
    }
    const dearest = flipCosts[flipCosts.length - 1];
    const mostCost = cheapest.size < sizeBits ? cheapest.size * dearest : sum([...cheapest.values()]);
    this.bucketShift = 32 - Math.clz32(mostCost / BUCKETS);

    this.state = memory.reserve(4 * (BUCKET + 1));
    this.flips = memory.reserve(RECORD_BYTES * flipCosts.length);
    const tables = memory.reserve(4 * letterCosts.length);
    this.matches = memory.reserve(12 * MOST_MATCHES);
    this.buckets = memory.reserve(4 * BUCKETS);
    this.boxes = memory.reserve(4 * BOX_SLOTS * 2 ** sizeBits);
    this.patterns = memory.reserve(RECORD_BYTES * 2 ** sizeBits);
    const { u32 } = memory;
    for (let flip = 0; flip < flipCosts.length; flip++) {
      const record = (this.flips + RECORD_BYTES * flip) / 4;
      for (let i = 0; i < WINDOW_WORDS; i++) u32[record + i] = flipWindows[WINDOW_WORDS * flip + i];
      u32[record + COST] = flipCosts[flip];
      u32[record + POSITION] = flipPositions[flip];
    }
    u32.set(letterCosts, tables / 4);
    // Empty buckets and boxes, and then the empty pattern, which lies in the first box.
    u32.fill(0, this.buckets / 4, (this.patterns + RECORD_BYTES) / 4);
    u32[this.boxes / 4] = this.patterns;
    this.enqueue(this.patterns, 0);
    const shifts = [32 - sizeBits, this.bucketShift];
    const digits = [this.prime, digitBits, this.ones, letterBits, lettersPerWord];
    const addresses = [this.flips, tables, this.boxes, this.buckets, this.matches, this.patterns + RECORD_BYTES];
    u32.set(target, this.state / 4);
    u32.set(bandMasks.concat(shifts, digits, flipCosts.length, addresses, 0), this.state / 4 + WINDOW_WORDS);
  }

  /** The number of patterns so far. */
  get listed(): number {
    return (this.memory.u32[this.state / 4 + END] - this.patterns) / RECORD_BYTES;
  }

  /** Every pattern that costs less has been listed, and has met the empty pattern. */
  get reachedCost(): number {
    const bucket = this.memory.u32[this.state / 4 + BUCKET];
    return bucket === BUCKETS ? Infinity : bucket << this.bucketShift;
  }

  /** The next matches that cost less than `bound`. It stops after a few, at `count` patterns, and at that cost. */
  next(count: number, bound: number): Match[] {
    const end = this.patterns + RECORD_BYTES * count;
    const found = this.kernels ? this.kernels.matchPatterns(this.state, end, bound) : this.plainMatches(end, bound);
    const { u32 } = this.memory;
    const matches: Match[] = [];
    for (let at = this.matches / 4; at < this.matches / 4 + 3 * found; at += 3) {
      const flips = this.flipsIn(u32[at]).concat(this.flipsIn(u32[at + 1]));
      const positions = new Set(flips.map((flip) => this.problem.flipPositions[flip]));
      if (positions.size === flips.length) matches.push({ flips: flips.sort((a, b) => a - b), cost: u32[at + 2] });
    }
    return matches;
  }

  private flipsIn(pattern: number): number[] {
    const { u32 } = this.memory;
    const flips: number[] = [];
    for (let at = pattern; at !== this.patterns; at = u32[at / 4 + PARENT])
      flips.push(u32[at / 4 + FLIPS] & MOST_FLIPS);
    return flips;
  }

  private enqueue(pattern: number, first: number): void {
    const { flipPositions } = this.problem;
    const taken = this.prime === 2 ? [] : this.flipsIn(pattern).map((flip) => flipPositions[flip]);
    let flip = first;
    while (taken.includes(flipPositions[flip])) flip++;
    if (flip === flipPositions.length) return;
    const { u32 } = this.memory;
    const record = pattern / 4;
    const cost = u32[record + COST] + this.problem.flipCosts[flip];
    const head = this.buckets / 4 + Math.min(cost >> this.bucketShift, BUCKETS - 1);
    u32[record + FLIPS] = (u32[record + FLIPS] & MOST_FLIPS) | (flip << 16);
    u32[record + LINK] = u32[head];
    u32[head] = pattern;
  }

  /** Digit by digit, a + p - b, less p where that reaches p. */
  private difference(a: number, b: number): number {
    const { prime, ones } = this;
    if (prime === 2) return a ^ b;
    const guard = this.problem.layout.digitBits - 1;
    const raised = a + Math.imul(ones, prime) - b;
    const carries = ((raised + Math.imul(ones, 2 ** guard - prime)) >>> guard) & ones;
    return (raised - Math.imul(carries, prime)) | 0;
  }

  /** The index of the box's first word. */
  private boxOf(firstWord: number, secondWord: number): number {
    const { bandMasks, sizeBits } = this.problem;
    const first = Math.imul(firstWord & bandMasks[0], MULTIPLIERS[0]);
    const second = Math.imul(secondWord & bandMasks[1], MULTIPLIERS[1]);
    return this.boxes / 4 + BOX_SLOTS * ((first + second) >>> (32 - sizeBits));
  }

  /** `cost` plus that of the letters of `rest` less a pattern's window, or any value from `bound` up. */
  private withLetters(rest: Uint32Array, record: number, cost: number, bound: number): number {
    const { letterCosts, layout } = this.problem;
    const { letterBits, lettersPerWord } = layout;
    const values = 1 << letterBits;
    let total = cost;
    for (let word = 0; word < WINDOW_WORDS && total < bound; word++) {
      const letters = this.difference(rest[word], this.memory.u32[record + word]);
      for (let i = 0; i < lettersPerWord; i++) {
        total += letterCosts[(word * lettersPerWord + i) * values + ((letters >>> (i * letterBits)) & (values - 1))];
      }
    }
    return total;
  }

  /** Takes the pattern at the head of a bucket, and lists it with its next flip. Returns the new pattern's address. */
  private listNext(head: number): number {
    const { u32 } = this.memory;
    const parent = u32[head];
    u32[head] = u32[parent / 4 + LINK];
    const index = u32[parent / 4 + FLIPS] >>> 16;
    const flip = (this.flips + RECORD_BYTES * index) / 4;
    const pattern = u32[this.state / 4 + END];
    u32[this.state / 4 + END] += RECORD_BYTES;
    const record = pattern / 4;
    for (let i = 0; i < WINDOW_WORDS; i++) u32[record + i] = this.difference(u32[parent / 4 + i], u32[flip + i]);
    u32[record + COST] = u32[parent / 4 + COST] + u32[flip + COST];
    u32[record + PARENT] = parent;
    u32[record + FLIPS] = index;
    this.enqueue(parent, index + 1);
    this.enqueue(pattern, index + 1);
    return pattern;
  }

  private plainMatches(end: number, bound: number): number {
    const { u32 } = this.memory;
    const state = this.state / 4;
    const rest = new Uint32Array(WINDOW_WORDS);
    let found = 0;
    while (u32[state + END] < end && found + BOX_SLOTS <= MOST_MATCHES && this.reachedCost < bound) {
      const head = this.buckets / 4 + u32[state + BUCKET];
      if (u32[head] === 0) {
        u32[state + BUCKET]++;
        continue;
      }
      const pattern = this.listNext(head);
      const record = pattern / 4;
      for (let i = 0; i < WINDOW_WORDS; i++) rest[i] = this.difference(this.problem.target[i], u32[record + i]);
      const partners = this.boxOf(rest[0], rest[1]);
      for (let slot = partners; slot < partners + BOX_SLOTS && u32[slot] !== 0; slot++) {
        const partner = u32[slot] / 4;
        const cost = this.withLetters(rest, partner, u32[record + COST] + u32[partner + COST], bound);
        if (cost >= bound) continue;
        u32.set([pattern, u32[slot], cost], this.matches / 4 + 3 * found);
        found++;
      }
      const box = this.boxOf(u32[record], u32[record + 1]);
      let free = box;
      while (free < box + BOX_SLOTS && u32[free] !== 0) free++;
      if (free < box + BOX_SLOTS) u32[free] = pattern;
    }
    return found;
  }
}
