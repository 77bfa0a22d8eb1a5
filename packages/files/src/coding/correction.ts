/**
 * Corrects a stripe. An erasure costs one check and an error two, so the work is to learn where the damage is.
 *
 * 1. Erase the cells that fail their checksum, and fill them in for all words at once. Most damage ends here.
 * 2. Scattered damage makes too many fail. Then decode word by word, and erase the runs of blocks that were wrong in
 *    the pilot and in the last few words, or else all that were wrong in the last word.
 * 3. The few words that are left have few errors in each cell. Correct the lone ones by the checksum, and go to 1.
 * 4. When nothing moves, decode some neighbouring words together, which finds the blocks that are wrong in all of them,
 *    however they lie. Failing that and a pilot, try each place for a stretch. At last accept corrections that use up
 *    nearly all checks.
 */
import type { LinearCode } from "@agcodes/codes";
import { autoDecoder, type DecodeResult, type Decoder, type FullDecoder, interleavedDecoder } from "@agcodes/decoders";
import { lazy, tabulate } from "@agcodes/finite-fields/internal";
import type { Stripe } from "../format/stripe.js";
import {
  FAILURES_PER_SKIPPED_WORD,
  INTERLEAVED_DEPTHS,
  REMEMBERED_WORDS,
  SEARCHED_WORDS,
  SPARE_CHECKS,
  WORDS_BEFORE_SHARED_SOLVE,
} from "../tuning.js";
import type { BlockCode } from "./block-code.js";
import { denseRuns, stretchGuesses } from "./stretches.js";

/** Blocks that are taken as erased. */
type Guess = readonly number[];
type Symbols = readonly (number | null)[];

const union = (...lists: readonly Guess[]): number[] => [...new Set(lists.flat())];

export class StripeCorrector {
  private readonly decoder: Decoder<DecodeResult, LinearCode>;
  private readonly groupDecoders: () => FullDecoder<DecodeResult, LinearCode>[];
  private readonly checks: number;
  /** The blocks that were wrong in each of the last words, the latest first. They may be of an earlier stripe. */
  private recentErrors: Guess[] = [];
  private lastGuess: Guess = [];
  private pilotErrors: Guess | undefined;
  /** The checks that a correction must leave unused. */
  private spareChecks: number = SPARE_CHECKS;

  constructor(
    private readonly blockCode: BlockCode,
    private readonly stripe: Stripe,
  ) {
    this.decoder = autoDecoder(blockCode.code);
    this.groupDecoders = lazy(() => INTERLEAVED_DEPTHS.map((depth) => interleavedDecoder(blockCode.code, depth)));
    this.checks = blockCode.code.length - blockCode.code.dimension;
  }

  /** Whether every word has become a codeword. `firstSuspects` are the stripe's suspects as it was read. */
  correct(firstSuspects: Guess): boolean {
    const { stripe } = this;
    this.pilotErrors = stripe.pilotErrors();
    if (this.pilotErrors) this.recentErrors = [this.pilotErrors];
    this.spareChecks = SPARE_CHECKS;
    let suspects = firstSuspects;
    let unsolved = this.fill(suspects) ?? this.fill([]) ?? tabulate(stripe.words, (word) => word);
    while (unsolved.length > 0) {
      const left = this.decodeWords(unsolved, suspects);
      if (left.length === 0) break;
      const hasMended = stripe.mendCells(new Set(left));
      const hasMoved = hasMended || left.length < unsolved.length;
      if (!hasMoved && !this.tryHarder(left, suspects)) return false;
      suspects = stripe.suspects();
      const stillWrong = new Set(this.fill(suspects) ?? left);
      unsolved = left.filter((word) => stillWrong.has(word));
    }
    return true;
  }

  /** Step 1. It returns the words that have errors elsewhere too, or undefined if the erasures are too many. */
  private fill(erased: Guess): number[] | undefined {
    const solution = this.blockCode.solve(union(this.stripe.missing(), erased));
    return solution && this.blockCode.fill(this.stripe, solution);
  }

  /** Step 2. It returns the words that are left. It skips ever more of them while it fails, so that it ends soon. */
  private decodeWords(words: readonly number[], suspects: Guess): number[] {
    const open = new Set(words);
    const blanks = suspects.filter((block) => this.isBlank(block));
    let failures = 0;
    let skipped = 0;
    let nextSolve = WORDS_BEFORE_SHARED_SOLVE;
    this.lastGuess = this.recentRuns();
    for (const word of open) {
      if (skipped + 1 <= failures / FAILURES_PER_SKIPPED_WORD) {
        skipped++;
        continue;
      }
      skipped = 0;
      if (!this.correctWord(word, this.guesses(blanks, suspects))) {
        failures++;
        continue;
      }
      failures = 0;
      open.delete(word);
      const solved = words.length - open.size;
      if (solved < nextSolve) continue;
      nextSolve = 2 * solved;
      this.lastGuess = this.recentRuns();
      this.fillSharedErrors(open);
    }
    return [...open];
  }

  private *guesses(blanks: Guess, suspects: Guess): Iterable<Guess> {
    yield this.lastGuess;
    yield this.recentRuns();
    yield blanks;
    yield [];
    yield this.recentErrors[0] ?? [];
    yield suspects;
  }

  private recentRuns(): Guess {
    return denseRuns(this.stripe.layout.length, this.recentErrors);
  }

  /** Whether a block has one byte over and over, but for scattered damage, as a wiped one does. */
  private isBlank(block: number): boolean {
    const row = this.stripe.row(block);
    let repeats = 0;
    for (let word = 1; word < row.length; word++) if (row[word] === row[word - 1]) repeats++;
    return 2 * repeats > row.length;
  }

  /** Where the last word had no error of its own, the others may have none either. Those leave `open`. */
  private fillSharedErrors(open: Set<number>): void {
    const erased = union(this.stripe.missing(), this.lastGuess);
    const hasOwnErrors = union(erased, this.recentErrors[0]).length > erased.length;
    if (hasOwnErrors || erased.length + SPARE_CHECKS > this.checks) return;
    const stillWrong = new Set(this.fill(erased) ?? open);
    for (const word of open) if (!stillWrong.has(word)) open.delete(word);
  }

  /** Step 4. It tells whether another round may do more. */
  private tryHarder(words: number[], suspects: Guess): boolean {
    if (this.spareChecks === 0) return false;
    if (this.searchTogether(words)) return true;
    if (this.stripe.hasSoundPilot() || !this.searchStretch(words, suspects)) this.spareChecks = 0;
    return true;
  }

  /** The words that it corrects are taken out of `words`. Their errors are only guesses until a word bears them out. */
  private searchTogether(words: number[]): boolean {
    for (const [i, decoder] of this.groupDecoders().entries()) {
      const group = words.slice(0, INTERLEAVED_DEPTHS[i]);
      const received = group.map((word) => this.erasing(this.symbolsOf(word), this.stripe.missing(word)));
      const results = decoder.decodeAll(received);
      const left = group.filter((word, k) => {
        const [first] = results[k].candidates;
        return !first || !this.correctWord(word, [this.differences(received[k], first.codeword)]);
      });
      if (left.length === group.length) continue;
      words.splice(0, group.length, ...left);
      return true;
    }
    return false;
  }

  /** A word that it corrects is taken out of `words`, and its errors replace all that was learnt. */
  private searchStretch(words: number[], suspects: Guess): boolean {
    const { stripe } = this;
    const inPilot = new Set(this.pilotErrors ?? suspects);
    const likely = suspects.filter((block) => inPilot.has(block));
    const found = words.slice(0, SEARCHED_WORDS).findIndex((word) => {
      const allowed = this.blockCode.code.distanceBound - 1 - stripe.missing(word).length;
      return this.correctWord(word, stretchGuesses(stripe.layout, likely, allowed));
    });
    if (found < 0) return false;
    words.splice(found, 1);
    this.recentErrors.length = 1;
    return true;
  }

  /** Corrects a word in place, by the first guess that leads to a codeword. */
  private correctWord(word: number, guesses: Iterable<Guess>): boolean {
    const { stripe } = this;
    const { positions } = this.blockCode;
    const received = this.symbolsOf(word);
    const missing = stripe.missing(word);
    const tried = new Set<string>();
    for (const guess of guesses) {
      const erased = union(missing, guess);
      if (erased.length >= this.blockCode.code.distanceBound || tried.has(String(erased))) continue;
      tried.add(String(erased));
      const codeword = this.nearest(received, erased, erased.length > missing.length ? SPARE_CHECKS : this.spareChecks);
      if (!codeword) continue;
      const errors = this.differences(received, codeword);
      for (const block of errors) stripe.setSymbol(block, word, codeword[positions[block]]);
      this.recentErrors = [errors, ...this.recentErrors].slice(0, REMEMBERED_WORDS);
      this.lastGuess = guess;
      return true;
    }
    return false;
  }

  /** In the order of the code's positions. */
  private symbolsOf(word: number): Symbols {
    const { positions } = this.blockCode;
    const received = new Array<number>(positions.length).fill(0);
    positions.forEach((position, block) => {
      received[position] = this.stripe.symbol(block, word);
    });
    return received;
  }

  private erasing(received: Symbols, erased: Guess): Symbols {
    const word = [...received];
    for (const block of erased) word[this.blockCode.positions[block]] = null;
    return word;
  }

  /** The blocks in which they differ. */
  private differences(received: Symbols, codeword: Uint32Array): number[] {
    const blocks: number[] = [];
    this.blockCode.positions.forEach((position, block) => {
      if (received[position] !== codeword[position]) blocks.push(block);
    });
    return blocks;
  }

  private nearest(received: Symbols, erased: Guess, spareChecks: number): Uint32Array | undefined {
    const [nearest] = this.decoder.decode(this.erasing(received, erased)).candidates;
    return nearest && erased.length + 2 * nearest.distance + spareChecks <= this.checks ? nearest.codeword : undefined;
  }
}
