/** One value describes a decoder. `catalogue.ts` lists them all, and the rest follows from that list. */
import type { LinearCode } from "@agcodes/codes";
import type { DecodeControl, DecoderName, DecoderSummary } from "../decoder.js";
import type { DecoderOptions, OptionDescription } from "../options.js";
import type { Algorithm, CodeParameters } from "./algorithm.js";

interface Description {
  readonly name: string;
  /** It refuses all others. */
  readonly options: readonly OptionDescription[];
  /** What a word has at each position: a symbol, the probabilities of all symbols, or a list of symbols. */
  readonly input: "hard" | "soft" | "lists";
  /** Any linear code, or a code on a curve or on a curve of genus 0, and the subcodes of those. */
  readonly takes: "any" | "curve" | "line";
}

/** The decoder of one algorithm, whose words take the path of `decoding/path.ts`. */
interface AlgorithmDescription<Planned, Built> extends Description {
  readonly name: DecoderName;
  readonly input: "hard";
  /** The options have been checked. */
  algorithm(code: Planned, options: DecoderOptions): Built;
  /** The time for a word with as many errors as the radius, roughly. */
  nanoseconds(code: Planned, settings: Settings): number;
}

/** What a decoder's time depends on, apart from the code. */
export interface Settings extends Pick<DecoderSummary, "parameters"> {
  readonly radius: number;
}

/** An algorithm that needs no structure. It throws a `LimitError` for a code that is too large. */
export interface LinearDescription extends AlgorithmDescription<LinearCode, Algorithm<LinearCode>> {
  readonly takes: "any";
}

/** An algorithm that works in the model of a code on a curve. */
export interface CurveDescription extends AlgorithmDescription<CodeParameters, Algorithm> {
  readonly takes: "curve" | "line";
  /** Whether it returns one codeword at most. */
  readonly isSingle?: boolean;
  /** Whether its guarantee rests on the order bound, and not only on deg G. */
  readonly usesOrderBound?: boolean;
  /** Whether its guarantee rests on the gaps of multiples of G at P∞, so that another place may give a greater one. */
  readonly usesGaps?: boolean;
  /** Whether it may miss a word with 2t + e < d*, which then goes on to `auto`. */
  readonly hasBackstop?: boolean;
}

/** A decoder of any input. It checks each word itself. */
export interface AnyDecoder<Result> {
  decode(word: unknown, control?: DecodeControl): Result;
  decodeAll(words: readonly unknown[], control?: DecodeControl): Result[];
}

/** A decoder that is put together from others, or whose input is no word of symbols. */
export interface ComposedDescription<Options extends object = object, Built = AnyDecoder<object>> extends Description {
  /** The code and the options have been checked. */
  build(code: LinearCode, options: Options): Built;
}

export type DecoderDescription = LinearDescription | CurveDescription | ComposedDescription;

export function hasBackstop(description: DecoderDescription): boolean {
  return "hasBackstop" in description && description.hasBackstop === true;
}
