/** How long a word takes, known before the first one is decoded. */
import type { LinearCode } from "@agcodes/codes";
import { checkLinearCode, curveAncestor } from "@agcodes/codes/internal";
import { InputError, LimitError } from "@agcodes/finite-fields";
import { described, unlessThrown } from "@agcodes/finite-fields/internal";
import { largestRadius } from "./algorithms/parameters.js";
import { createDecoder, DECODERS } from "./catalogue.js";
import type { DecodeResult, Decoder } from "./decoder.js";
import { plannedParameters } from "./decoding/on-curve.js";
import { QUICK_WORD_SECONDS } from "./tuning.js";

/** What `estimateTime` predicts. */
export interface TimeEstimate {
  /** For a word with no erasure that needs the decoder's full work. It may be off by a small factor. */
  readonly seconds: number;
  /**
   * The largest radius, up to the decoder's, at which a decoder of its name takes about a second at most when it is
   * given only the radius; -1 for none.
   */
  readonly quickRadius: number;
}

type AnyDecoder = Decoder<DecodeResult, LinearCode>;

const NANOSECONDS_PER_SECOND = 1e9;

/** That of `auto` is the time of its main algorithm. */
function nanosecondsOf(decoder: AnyDecoder): number {
  const { code, name, parameters } = decoder;
  const description = DECODERS.find((known) => known.name === (parameters.decoder ?? name));
  if (!description || "build" in description) return 0;
  if (description.takes === "any") return description.nanoseconds(code, decoder);
  const ancestor = curveAncestor(code);
  return ancestor ? description.nanoseconds(plannedParameters(ancestor), decoder) : 0;
}

/** Whether a decoder of this name, given only the radius, reaches it in about a second at most. */
export function isQuickAt({ code, name }: AnyDecoder, radius: number): boolean {
  const isQuick = unlessThrown([InputError, LimitError], () => {
    const decoder = createDecoder(code, name, { radius });
    return decoder.expectedRadius >= radius && nanosecondsOf(decoder) <= QUICK_WORD_SECONDS * NANOSECONDS_PER_SECOND;
  });
  return isQuick ?? false;
}

/**
 * Predicts the time for a word, without decoding one. Near the Johnson bound one error more can turn milliseconds into
 * hours. Words with few errors often take far less than predicted.
 *
 * @example
 * ```ts
 * import { hermitianCode } from "@agcodes/codes";
 * import { autoDecoder, estimateTime } from "@agcodes/decoders";
 *
 * const { seconds, quickRadius } = estimateTime(autoDecoder(hermitianCode({ q: 4, m: 20 }), { radius: 28 }));
 * console.log(seconds > 10, quickRadius); // true 27
 * ```
 */
export function estimateTime(decoder: Decoder<DecodeResult, LinearCode>): TimeEstimate {
  if (typeof decoder?.radius !== "number" || !decoder.parameters) {
    throw new InputError(`estimateTime takes a decoder from createDecoder, got ${described(decoder)}`);
  }
  checkLinearCode("the code of the decoder for estimateTime", decoder.code);
  const seconds = nanosecondsOf(decoder) / NANOSECONDS_PER_SECOND;
  if (seconds <= QUICK_WORD_SECONDS) return { seconds, quickRadius: decoder.radius };
  return { seconds, quickRadius: largestRadius(decoder.radius, (radius) => isQuickAt(decoder, radius)) };
}
