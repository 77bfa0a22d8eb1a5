import type { Code } from "@agcodes/codes";
import { withBackstop } from "../auto/backstop.js";
import type { Decoder, DecoderOptions } from "../decoder.js";
import { decoderOf } from "../shared/algorithm.js";
import { listAlgorithm } from "./list-algorithm.js";

/**
 * The Guruswami-Sudan list decoder. Give a radius, for the cheapest (s, ell) that guarantee it; or s and ell, for their
 * guaranteed radius; or all three, to try a radius beyond the guarantee.
 */
export function guruswamiSudan(code: Code, options: DecoderOptions = {}): Decoder {
  return withBackstop(decoderOf(code, listAlgorithm(code, options)), options);
}
