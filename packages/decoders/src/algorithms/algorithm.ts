/**
 * What a decoding algorithm provides. It sees a checked word and a radius, and knows nothing of `decoding/`, which
 * checks arguments, watches for cancellation, encodes the messages and gives the verdict on completeness.
 */
import type { Code, LinearCode } from "@agcodes/codes";
import type { Vector } from "@agcodes/finite-fields";
import type { DecodeResult, DecoderName, DecoderSummary, Shortfall } from "../decoder.js";
import type { Tracer } from "../trace/tracer.js";
import type { Word } from "../words/word.js";

/** The messages that a search has found, before their distances are checked. */
export interface SearchOutcome {
  /** These may repeat, or lie outside the radius. */
  readonly messages: readonly Vector[];
  /** The codewords of the messages, where the algorithm has them at hand. */
  readonly codewords?: readonly Vector[];
  /** The distance of a single codeword from the word, where the algorithm has counted its corrections. */
  readonly distance?: number;
  /** Why a codeword within the radius may be missing; undefined when none is. */
  readonly shortfall?: Shortfall;
  /** Further properties for the result, such as Ehrhard's trace. */
  readonly report?: object;
}

/** A search is cancelled by an exception from `checkpoint`, so it needs no test of its own. */
export interface SearchControl {
  /** To be called as each step ends. */
  onStep(step: string): void;
  /** Names what to return if the search is cancelled. The search may go on filling the outcome's arrays. */
  keep(outcome: SearchOutcome): void;
  /** Where it is false, an outcome that has the codewords may leave their messages empty. */
  readonly needsMessages: boolean;
  /** Present where the caller wants to see the steps. */
  readonly tracer?: Tracer;
}

/** An algorithm at work on one code. It does its set-up on the first word. */
export interface Searcher {
  readonly name: DecodeResult["decoder"];
  /** On a curve, the code has a nonzero codeword, and no two codewords agree on all the symbols that the word has. */
  search(word: Word, radius: number, control: SearchControl): SearchOutcome;
  /** Does the work that some words can share, before each is searched. They have the same erased positions. */
  prepare?(words: readonly Word[], radius: number, needsMessages: boolean): void;
}

/** What is known of a decoder before it sees a word. */
export interface Radii extends DecoderSummary {
  /** The radius for a word with this many erasures, at least 0. */
  radiusFor(erasures: number): number;
}

/** The numbers that an algorithm plans with. Of the model it may use the field, degree, rank and weights. */
export type CodeParameters = Pick<
  Code,
  "field" | "length" | "dimension" | "genus" | "designedDistance" | "orderBound" | "model"
>;

/** An algorithm with its parameters chosen. */
export interface Algorithm<Searched extends LinearCode = Code> extends Radii {
  readonly name: DecoderName;
  /** For the code that it was planned for, or a twin of that code. */
  searcher(code: Searched): Searcher;
}

/** The shortfall of a search that has found every codeword if a condition holds. */
export function shortfallUnless(isProven: boolean): Shortfall | undefined {
  return isProven ? undefined : "beyond-guarantee";
}

/** Searches with each choice in turn, until an outcome settles the word. The last outcome stands in any case. */
export function searchInTurn<Choice>(
  choices: readonly Choice[],
  search: (choice: Choice) => SearchOutcome,
  control?: SearchControl,
  settles: (outcome: SearchOutcome) => boolean = (outcome) => !outcome.shortfall,
): SearchOutcome {
  for (const choice of choices.slice(0, -1)) {
    const outcome = search(choice);
    if (settles(outcome)) return outcome;
    control?.keep(outcome);
  }
  return search(choices[choices.length - 1]);
}
