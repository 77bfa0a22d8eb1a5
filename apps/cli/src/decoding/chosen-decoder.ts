/** The decoder that the options of `decode` ask for, whichever of the three kinds of input it takes. */
import type { LinearCode } from "@agcodes/codes";
import {
  type DecodeControl,
  type DecodeResult,
  type DecoderOptions,
  type FullDecoder,
  interleavedDecoder,
  type TraceStep,
} from "@agcodes/decoders";
import { buildDecoder, descriptionOf, LIST_RECOVERY } from "@agcodes/decoders/internal";
import type { DecoderChoice } from "@agcodes/decoders/simulation";
import { InputError } from "@agcodes/finite-fields";
import { within } from "@agcodes/finite-fields/internal";
import type { Outcome } from "./outcome.js";

export interface DecoderRequest {
  readonly choice: DecoderChoice;
  readonly lists?: boolean;
  readonly trace?: boolean;
  readonly systematic?: boolean;
  /** The number of words in a group. */
  readonly interleave?: number;
  /** False turns the backstop off. Otherwise the decoder has one where it does by default. */
  readonly backstop?: boolean;
}

export interface ChosenDecoder {
  /** It checks what it is given: symbols, lists of them or probabilities. */
  readonly decoder: {
    decode(word: unknown, control?: DecodeControl): Outcome;
    decodeAll(words: readonly unknown[]): Outcome[];
  };
  /** The same decoder, if it takes symbols. */
  readonly hardDecoder?: FullDecoder<DecodeResult, LinearCode>;
}

function untraced(code: LinearCode, request: DecoderRequest): ChosenDecoder {
  const { name, ...given } = request.choice;
  if (given.radius === "errors" || given.toExpectedRadius) {
    throw new InputError('the radius must be a number; "errors" and "expected" are for simulate');
  }
  if (request.lists && name !== "auto" && name !== "gs") {
    throw new InputError(`list recovery runs on the decoder gs, got ${name}`);
  }
  const description = request.lists ? LIST_RECOVERY : descriptionOf(name);
  const takes = (option: string): boolean => description.options.some((known) => known.name === option);
  const options = {
    ...given,
    systematic: request.systematic,
    ...(request.trace && takes("trace") && { trace: true }),
    ...(request.backstop === false && takes("backstop") && { backstop: false }),
  };
  if (request.interleave !== undefined) {
    // The library refuses the other names.
    const decoder = interleavedDecoder(code, request.interleave, name as "auto", options as DecoderOptions);
    return { decoder, hardDecoder: decoder };
  }
  if (description.input !== "hard") return { decoder: buildDecoder(description, code, options) };
  const decoder = buildDecoder<FullDecoder<DecodeResult, LinearCode>>(description, code, options);
  return { decoder, hardDecoder: decoder };
}

/** With a trace, each outcome has its `steps`. */
export function chosenDecoder(code: LinearCode, request: DecoderRequest): ChosenDecoder {
  const chosen = untraced(code, request);
  if (!request.trace) return chosen;
  const decode = (word: unknown): Outcome => {
    const steps: TraceStep[] = [];
    return { ...chosen.decoder.decode(word, { onTrace: (step) => steps.push(step) }), steps };
  };
  const decodeAll = (words: readonly unknown[]): Outcome[] =>
    words.map((word, i) => within(`word ${i + 1}`, () => decode(word)));
  return { ...chosen, decoder: { decode, decodeAll } };
}
