import type { Code } from "@agcodes/codes";
import { withBackstop } from "../auto/backstop.js";
import type { Decoder, DecoderOptions } from "../decoder.js";
import { decoderOf } from "../shared/algorithm.js";
import { powerAlgorithm } from "./power.js";

/**
 * Power decoding with multiplicity s and ell powers. It returns at most one codeword. Its radius is that of
 * Guruswami-Sudan without the loss from the genus, but beyond (d* - 1 - g) / 2 errors a few patterns fail.
 */
export function powerDecoder(code: Code, options: DecoderOptions = {}): Decoder {
  return withBackstop(decoderOf(code, powerAlgorithm(code, options)), options);
}
