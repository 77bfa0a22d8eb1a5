/** The interface that every decoder shares. */
import type { Code, LinearCode } from "@agcodes/codes";
import type { Vector } from "@agcodes/finite-fields";
import type { TraceStep } from "./trace-steps.js";

/** One symbol for each position of the code; `null` is an erasure. */
export type ReceivedWord = ArrayLike<number | null>;

/**
 * The decoding algorithms. `createDecoder` takes those of `ALL_DECODER_NAMES`, which are all but two: `coset` is a step
 * of other decoders, and `osd` takes soft input.
 */
export type DecoderName =
  "gs" | "power" | "voting" | "ehrhard" | "syndrome" | "wu" | "enumeration" | "table" | "isd" | "coset" | "osd";

/** A codeword that a decoder has found. */
export interface Candidate {
  /** Its symbols, with the erased ones filled in. */
  readonly codeword: Vector;
  /** What `encode` turns into the codeword, or with the option `systematic` what `encodeSystematic` does. */
  readonly message: Vector;
  /** The number of positions, erasures apart, at which the codeword differs from the received word. */
  readonly distance: number;
}

/** Why a list is not known to be complete. */
export type Shortfall =
  /** The radius lies beyond what the decoder can prove for this word. */
  | "beyond-guarantee"
  /** Several codewords agree on all the positions that are not erased. */
  | "too-many-erasures"
  /** Voting ran out of steps, or a search ran out of room for its list. */
  | "work-limit"
  /** The control's `cancelled` returned true. */
  | "cancelled";

/** What a decoder finds for one word. */
export interface DecodeResult {
  /** Codewords within the radius, by ascending distance and then by their symbols. None is a failure to decode. */
  readonly candidates: readonly Candidate[];
  /** The radius used for this word. It counts errors among the symbols that are not erased. */
  readonly radius: number;
  /** True when it is proven that no other codeword lies within the radius. */
  readonly complete: boolean;
  /**
   * The algorithm that gave the result. `auto` names the one that it chose, which is `erasure` at radius 0, and `coset`
   * for the votes that a bound from two places needs.
   */
  readonly decoder: DecoderName | "erasure";
  /** Present exactly when `complete` is false. */
  readonly shortfall?: Shortfall;
}

/** How a caller watches the decoding of one word. */
export interface DecodeControl {
  /** Asked often, also during set-up. True ends the decoding with what it has found. The decoder stays usable. */
  readonly cancelled?: () => boolean;
  /** Called as each step of the algorithm ends, with its name, to show progress or to time the steps. */
  readonly onStep?: (step: string) => void;
  /** Gets what each step has computed, as plain data that is the caller's to keep. It changes no result. */
  readonly onTrace?: (step: TraceStep) => void;
}

/** What a decoder achieves on words with no erasure. */
export interface DecoderSummary {
  /** Its name for `createDecoder`. */
  readonly name: DecoderName | "auto";
  /** The parameters in use, given or chosen, such as `{ s: 2, ell: 4 }`. */
  readonly parameters: Readonly<Record<string, number | boolean | string>>;
  /** Every codeword this near to a word is found; -1 when there is no such radius. */
  readonly guaranteedRadius: number;
  /** This many random errors are usually corrected. */
  readonly expectedRadius: number;
}

/**
 * A decoder holds all that does not depend on the received word, so build it once for a code.
 * `Decoder<DecodeResult, LinearCode>` is the decoder of any linear code, with or without a curve.
 */
export interface Decoder<Result extends DecodeResult = DecodeResult, Decoded extends LinearCode = Code>
  extends DecoderSummary {
  /** The code that it decodes. */
  readonly code: Decoded;
  /** The radius for words with no erasure. */
  readonly radius: number;
  /** Lists the codewords within the radius of a word. A failure to decode is an empty list, and no exception. */
  decode(received: ReceivedWord, control?: DecodeControl): Result;
}

/** The error patterns that a decoder finds for a syndrome. */
export interface SyndromeResult extends Pick<DecodeResult, "radius" | "complete" | "shortfall"> {
  /** Words with that syndrome and at most `radius` nonzero symbols, by ascending weight and then by their symbols. */
  readonly errors: readonly Vector[];
}

/** A decoder that also takes many words at once, or a syndrome. Every decoder from `createDecoder` is one. */
export interface FullDecoder<Result extends DecodeResult = DecodeResult, Decoded extends LinearCode = Code>
  extends Decoder<Result, Decoded> {
  /**
   * What `decode` gives for each word. With `auto` and `syndrome`, words that have the same erased positions share the
   * work on those, and their syndromes and messages are matrix products.
   */
  decodeAll(words: readonly ReceivedWord[], control?: DecodeControl): Result[];
  /** Lists the error patterns within the radius whose `code.syndrome` is the given one. */
  decodeSyndrome(syndrome: ArrayLike<number>, control?: DecodeControl): SyndromeResult;
}
