/** The codewords that differ from the hard decisions in a few cheap digits of the most reliable information set. */
import type { LinearCode } from "@agcodes/codes";
import { type Field, GF, type Vector } from "@agcodes/finite-fields";
import {
  BoxAndMatch,
  checkpoint,
  type Match,
  MOST_FLIPS,
  tabulate,
  WINDOW_WORDS,
} from "@agcodes/finite-fields/internal";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { OSD_PATTERNS_PER_CHECKPOINT, OSD_SHORTLIST } from "../../tuning.js";
import { digitsPerSymbol, type Flips, type SoftWord } from "./soft-word.js";
import { tableaus } from "./tableau.js";
import { COST_SCALE, scaled, windowOf } from "./window.js";

/** More than any match costs. */
const NO_BOUND = 2 ** 30;
/** A flip's index and its cost share one number, so that a typed array sorts them. */
const INDEX_RANGE = 2 ** 28;

export interface Reprocessing {
  /** The codeword that has the hard decisions on the information set. */
  readonly reencoded: Vector;
  /**
   * Matches 2^sizeBits patterns, and offers the best codewords. `ceiling` says what the digits of a codeword that is
   * still wanted cost at most. Returns whether all such codewords were offered.
   */
  search(sizeBits: number, ceiling: () => number, offer: (codeword: Vector) => void): boolean;
}

/** The indices of the flips, by ascending cost. */
function sortedFlips({ costs }: Flips): number[] {
  const keys = new Float64Array(costs.length);
  for (let index = 0; index < keys.length; index++) keys[index] = scaled(costs[index]) * INDEX_RANGE + index;
  keys.sort();
  return tabulate(keys.length, (i) => keys[i] & (INDEX_RANGE - 1));
}

/** A digit is as reliable as its cheapest flip is dear. */
function leastReliableFirst({ digits }: Flips, sorted: readonly number[], count: number): number[] {
  const order: number[] = [];
  const isRanked = new Uint8Array(count);
  for (const flip of sorted) {
    if (!isRanked[digits[flip]]) order.push(digits[flip]);
    isRanked[digits[flip]] = 1;
  }
  return order;
}

/** The cheapest matches, ascending and each once. No match that is left out costs less than `reachedCost`. */
function shortlist(search: BoxAndMatch, size: number, ceiling: number): { matches: Match[]; reachedCost: number } {
  const room = Math.max(OSD_SHORTLIST.least, size / OSD_SHORTLIST.patternsPerMatch);
  const matches: Match[] = [];
  const seen = new Set<string>();
  let bound = Math.min(NO_BOUND, ceiling);
  function trim(): void {
    matches.sort((a, b) => a.cost - b.cost);
    if (matches.length > room) bound = matches.splice(room)[0].cost;
  }
  while (search.listed < size && search.reachedCost < bound) {
    checkpoint();
    for (const match of search.next(Math.min(size, search.listed + OSD_PATTERNS_PER_CHECKPOINT), bound)) {
      const key = match.flips.join();
      if (!seen.has(key)) matches.push(match);
      seen.add(key);
    }
    if (matches.length > room + room / 2) trim();
  }
  trim();
  return { matches, reachedCost: Math.min(search.reachedCost, bound < NO_BOUND ? bound : Infinity) };
}

/** The result lives in the current scope of the field's workspace. */
export function reprocessor(code: LinearCode): (word: SoftWord) => Reprocessing {
  const { field, length, dimension } = code;
  const width = digitsPerSymbol(field);
  const { add, sub, neg }: Field = field.characteristic === 2 ? GF(2) : field;
  const window = windowOf(field, (length - dimension) * width);
  const tableauFor = tableaus(code, window);
  const digitOf = (word: Vector, digit: number): number =>
    width === 1 ? word[digit] : (word[Math.floor(digit / width)] >>> (digit % width)) & 1;

  function addError(word: Vector, digit: number, error: number): void {
    if (width === 1) word[digit] = add(word[digit], error);
    else word[Math.floor(digit / width)] ^= error << (digit % width);
  }

  return (word) => {
    const flips = word.flips();
    const sorted = sortedFlips(flips);
    const order = leastReliableFirst(flips, sorted, length * width);
    const { information, checks, places, writeWindow, combine } = tableauFor(order);

    const reencodedChecks = combine(
      information.map((_, row) => row),
      information.map((digit) => digitOf(word.decisions, digit)),
    );
    const checkErrors = checks.map((digit, column) => sub(reencodedChecks[column], digitOf(word.decisions, digit)));
    const reencoded = word.decisions.slice();
    for (let column = 0; column < checks.length; column++) addError(reencoded, checks[column], checkErrors[column]);

    const watched = order
      .filter((digit) => places[digit] < 0)
      .reverse()
      .slice(0, window.size);
    const columns = new Uint32Array(watched.map((digit) => -1 - places[digit]));
    const target = new Uint32Array(WINDOW_WORDS);
    window.pack(
      target,
      0,
      watched.map((digit) => checkErrors[-1 - places[digit]]),
    );
    const letterCosts = window.letterCosts((i, error) => word.digitCost(watched[i], error));

    /** What each flip adds to the errors in the window. One in the band pays for an error there, and so removes it. */
    function windowsOf(chosen: readonly number[]): Uint32Array {
      const windows = new Uint32Array(WINDOW_WORDS * chosen.length);
      chosen.forEach((flip, index) => {
        const digit = flips.digits[flip];
        const error = flips.errors[flip];
        const at = WINDOW_WORDS * index;
        if (places[digit] >= 0) writeWindow(windows, at, places[digit], error, columns);
        else
          window.pack(
            windows,
            at,
            watched.map((other) => (other === digit ? neg(error) : 0)),
          );
      });
      return windows;
    }

    function codewordOf(chosen: readonly number[]): Vector {
      const changes = chosen.filter((flip) => places[flips.digits[flip]] >= 0);
      const added = combine(
        changes.map((flip) => places[flips.digits[flip]]),
        changes.map((flip) => flips.errors[flip]),
      );
      const codeword = reencoded.slice();
      for (const flip of changes) addError(codeword, flips.digits[flip], flips.errors[flip]);
      for (let column = 0; column < checks.length; column++) addError(codeword, checks[column], added[column]);
      return codeword;
    }

    function search(sizeBits: number, ceiling: () => number, offer: (codeword: Vector) => void): boolean {
      const size = 2 ** sizeBits;
      const wanted = (): number => Math.ceil(ceiling() * COST_SCALE);
      // Where all messages can be listed, there is nothing to match.
      const band = window.band(field.order ** dimension <= size ? 0 : sizeBits);
      const isFree = places.map((place) => place >= 0);
      for (const digit of watched.slice(0, band.size)) isFree[digit] = true;
      const usable = sorted.filter((flip) => isFree[flips.digits[flip]]);
      const used = usable.slice(0, Math.min(size, MOST_FLIPS));
      const omittedCost = Math.min(flips.omittedCost, flips.costs[usable[used.length]] ?? Infinity);
      const problem = {
        layout: window.layout,
        target,
        bandMasks: band.masks,
        flipCosts: used.map((flip) => scaled(flips.costs[flip])),
        flipPositions: used.map((flip) => flips.digits[flip]),
        flipWindows: windowsOf(used),
        letterCosts,
        sizeBits,
      };
      return inWorkspace(field, () => {
        const { matches, reachedCost } = shortlist(new BoxAndMatch(field, problem), size, wanted());
        for (const match of matches) {
          if (match.cost < wanted()) offer(codewordOf(match.flips.map((index) => used[index])));
        }
        return reachedCost >= wanted() && (omittedCost === Infinity || scaled(omittedCost) >= wanted());
      });
    }

    return { reencoded, search };
  };
}
