/**
 * Hamming distances from a word to many others, by kernels/word-tables.ts or by its plain twin. A word is a row of
 * letters: bytes that each stand for one or more symbols.
 */
import type { Field } from "../field/field.js";
import { type Kernels, sharedMemory } from "./memory.js";
import { inWorkspace } from "./open.js";

/** The words that the kernels measure at a time. Fewer cost as much. */
export const TABLE_BLOCK_WORDS = 128;
/** Letters with a table of distances are below this. */
export const LOOKUP_LETTERS = 16;
const COUNTERS_PER_DISTANCE = 4;

/** Words of one length, laid out as [block][letter][word of the block]. */
export class WordTable {
  readonly bytes: Uint8Array;
  count: number = 0;

  /** `lookup` has the distances between letters, up to 4 each. Without it, different letters are at distance 1. */
  constructor(
    capacity: number,
    readonly letters: number,
    readonly lookup?: Uint8Array,
  ) {
    this.bytes = new Uint8Array(Math.ceil(capacity / TABLE_BLOCK_WORDS) * TABLE_BLOCK_WORDS * letters);
  }

  append(word: Uint8Array): void {
    const { bytes, letters } = this;
    const start = this.startOf(this.count);
    for (let i = 0; i < letters; i++) bytes[start + i * TABLE_BLOCK_WORDS] = word[i];
    this.count++;
  }

  /** It stops counting at `enough`. */
  distance(index: number, word: Uint8Array, enough: number = Number.POSITIVE_INFINITY): number {
    const { bytes, letters, lookup } = this;
    const start = this.startOf(index);
    let distance = 0;
    for (let i = 0; i < letters && distance < enough; i++) {
      const letter = bytes[start + i * TABLE_BLOCK_WORDS];
      distance += lookup ? lookup[word[i] * LOOKUP_LETTERS + letter] : Number(letter !== word[i]);
    }
    return distance;
  }

  private startOf(index: number): number {
    const lane = index % TABLE_BLOCK_WORDS;
    return (index - lane) * this.letters + lane;
  }
}

/** Each method looks at the first `count` words of a table. */
export interface TableScanner {
  /** The index of the first nearest word, if its distance is below the positive `bound`; else -1. */
  nearest(word: Uint8Array, count: number, bound: number): number;
  /** The indices of all words whose distance is below the positive `bound`. */
  within(word: Uint8Array, count: number, bound: number): number[];
  /** Counts the words by their distance. */
  tally(word: Uint8Array, count: number): void;
  /** The sums of all tallies for the distances up to `most`. Each must stay below 2^32. */
  tallies(most: number): Float64Array;
}

const greatestDistance = ({ letters, lookup }: WordTable): number => (lookup ? 4 * letters : letters);

function indicesWithin(table: WordTable, word: Uint8Array, from: number, to: number, bound: number): number[] {
  const indices: number[] = [];
  for (let index = from; index < to; index++) if (table.distance(index, word, bound) < bound) indices.push(index);
  return indices;
}

function plainScanner(table: WordTable): TableScanner {
  const counts = new Float64Array(greatestDistance(table) + 1);
  return {
    nearest(word: Uint8Array, count: number, bound: number): number {
      let nearest = -1;
      let least = bound;
      for (let index = 0; index < count; index++) {
        const distance = table.distance(index, word, least);
        if (distance >= least) continue;
        least = distance;
        nearest = index;
      }
      return nearest;
    },
    within: (word, count, bound) => indicesWithin(table, word, 0, count, bound),
    tally(word: Uint8Array, count: number): void {
      for (let index = 0; index < count; index++) counts[table.distance(index, word)]++;
    },
    tallies: (most: number): Float64Array => counts.slice(0, most + 1),
  };
}

function simdScanner(table: WordTable, { nearestWord, tallyWords }: Kernels): TableScanner {
  const memory = sharedMemory();
  function put(bytes: Uint8Array): number {
    const at = memory.reserve(bytes.length);
    memory.u8.set(bytes, at);
    return at;
  }
  const { letters } = table;
  const tableAt = put(table.bytes);
  const lookupAt = table.lookup ? put(table.lookup) : 0;
  const wordAt = memory.reserve(letters);
  const countersAt = put(new Uint8Array(4 * COUNTERS_PER_DISTANCE * (greatestDistance(table) + 1)));
  return {
    nearest(word: Uint8Array, count: number, bound: number): number {
      memory.u8.set(word, wordAt);
      return nearestWord(tableAt, count, wordAt, letters, lookupAt, bound);
    },
    within(word: Uint8Array, count: number, bound: number): number[] {
      const hasAny = (from: number, to: number): boolean =>
        nearestWord(tableAt + from * letters, to - from, wordAt, letters, lookupAt, bound) >= 0;
      const indices: number[] = [];
      memory.u8.set(word, wordAt);
      if (!hasAny(0, count)) return indices;
      for (let from = 0; from < count; from += TABLE_BLOCK_WORDS) {
        const to = Math.min(count, from + TABLE_BLOCK_WORDS);
        if (hasAny(from, to)) indices.push(...indicesWithin(table, word, from, to, bound));
      }
      return indices;
    },
    tally(word: Uint8Array, count: number): void {
      memory.u8.set(word, wordAt);
      tallyWords(tableAt, count, wordAt, letters, lookupAt, countersAt);
    },
    tallies(most: number): Float64Array {
      const counts = new Float64Array(most + 1);
      for (let i = 0; i < COUNTERS_PER_DISTANCE * counts.length; i++) {
        counts[Math.floor(i / COUNTERS_PER_DISTANCE)] += memory.u32[countersAt / 4 + i];
      }
      return counts;
    },
  };
}

/** Runs `work` with a scanner for a table, whose words have at least one letter. The scanner lasts for that call. */
export function scanning<T>(field: Field, table: WordTable, work: (scanner: TableScanner) => T): T {
  const { kernels } = sharedMemory();
  if (!field.simd || !kernels) return work(plainScanner(table));
  return inWorkspace(field, () => work(simdScanner(table, kernels)));
}
