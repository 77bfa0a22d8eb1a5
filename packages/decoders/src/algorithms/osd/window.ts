/**
 * The most reliable check digits, packed for `BoxAndMatch`. There a symbol of GF(p^m) is its m digits in base p. Of a long
 * symbol only the lowest are kept, and they cost the least of the symbols that have them.
 */
import type { Field } from "@agcodes/finite-fields";
import { WINDOW_WORDS, type WindowLayout } from "@agcodes/finite-fields/internal";

/** A letter holds several symbols up to this width, and one symbol up to that. Its table has an entry for each value. */
const GROUP_BITS = 8;
const SYMBOL_BITS = 16;

/** Costs in a search are integers, rounded down. The cap keeps their sums below 2^30. */
export const COST_SCALE = 2 ** 10;
const COST_CAP = 2 ** 20;

export const scaled = (cost: number): number => Math.min(COST_CAP, Math.floor(cost * COST_SCALE));

export interface Window {
  readonly layout: WindowLayout;
  /** The check digits that it holds. */
  readonly size: number;
  /** Writes the window of some digits into the words from `at` on. */
  pack(windows: Uint32Array, at: number, digits: ArrayLike<number>): void;
  /** The first digits that have about 2^sizeBits values, and their bits. */
  band(sizeBits: number): { readonly size: number; readonly masks: number[] };
  letterCosts(costAt: (index: number, error: number) => number): Uint32Array;
}

export function windowOf(field: Field, checkCount: number): Window {
  const { characteristic: prime } = field;
  const isBinary = prime === 2;
  const alphabet = isBinary ? 2 : field.order;
  const digitBits = isBinary ? 1 : 33 - Math.clz32(prime);
  const keptDigits = isBinary ? 1 : Math.min(field.degree, Math.max(1, Math.floor(SYMBOL_BITS / digitBits)));
  const symbolBits = keptDigits * digitBits;
  const symbolsPerLetter = Math.max(1, Math.floor(GROUP_BITS / symbolBits));
  const letterBits = symbolsPerLetter * symbolBits;
  const lettersPerWord = Math.floor(32 / letterBits);
  const symbolsPerWord = lettersPerWord * symbolsPerLetter;
  const size = Math.min(checkCount, WINDOW_WORDS * symbolsPerWord);

  const spread = new Uint32Array(alphabet).map((_, symbol) => {
    let bits = 0;
    for (let i = 0; i < keptDigits; i++) bits |= (Math.floor(symbol / prime ** i) % prime) << (i * digitBits);
    return bits;
  });

  function pack(windows: Uint32Array, at: number, digits: ArrayLike<number>): void {
    for (let word = 0; word < WINDOW_WORDS; word++) {
      const first = word * symbolsPerWord;
      let bits = 0;
      for (let i = Math.min(size, first + symbolsPerWord) - 1; i >= first; i--) {
        bits = (bits << symbolBits) | spread[digits[i]];
      }
      windows[at + word] = bits;
    }
  }

  function band(sizeBits: number): { size: number; masks: number[] } {
    const wanted = Math.ceil(Math.max(0, sizeBits - 0.5) / (keptDigits * Math.log2(prime)));
    const count = Math.min(wanted, size, 2 * symbolsPerWord);
    const inWords = [Math.min(count, symbolsPerWord), Math.max(0, count - symbolsPerWord)];
    return { size: count, masks: inWords.map((symbols) => 2 ** (symbols * symbolBits) - 1) };
  }

  function letterCosts(costAt: (index: number, error: number) => number): Uint32Array {
    const tables = new Uint32Array((WINDOW_WORDS * lettersPerWord) << letterBits);
    const costs = new Uint32Array(1 << symbolBits);
    for (let index = 0; index < size; index++) {
      costs.fill(COST_CAP);
      for (let error = 0; error < alphabet; error++) {
        costs[spread[error]] = Math.min(costs[spread[error]], scaled(costAt(index, error)));
      }
      // The table of the letter's lower symbols is repeated for each value of this one, whose value 0 costs nothing.
      const table = Math.floor(index / symbolsPerLetter) << letterBits;
      const lower = 1 << ((index % symbolsPerLetter) * symbolBits);
      for (let value = 1; value < costs.length; value++) {
        for (let i = 0; i < lower; i++) tables[table + value * lower + i] = tables[table + i] + costs[value];
      }
    }
    return tables;
  }

  return { layout: { digitBits, letterBits, lettersPerWord }, size, pack, band, letterCosts };
}
