/** The decoders of hard decisions as functions, each with the type of its options. */

import type { Code, LinearCode } from "@agcodes/codes";
import type { EhrhardResult } from "../algorithms/ehrhard/adaptation.js";
import { EHRHARD } from "../algorithms/ehrhard/ehrhard.js";
import { ENUMERATION } from "../algorithms/enumeration.js";
import { GS } from "../algorithms/gs/gs.js";
import { ISD } from "../algorithms/isd.js";
import { POWER } from "../algorithms/power/power.js";
import { SYNDROME } from "../algorithms/syndrome/syndrome.js";
import { TABLE } from "../algorithms/table/table.js";
import { VOTING } from "../algorithms/voting/voting.js";
import { WU } from "../algorithms/wu/wu.js";
import type { DecodeResult, FullDecoder } from "../decoder.js";
import type {
  AutoOptions,
  CommonOptions,
  DecoderOptions,
  EhrhardOptions,
  GuruswamiSudanOptions,
  PowerOptions,
  SyndromeOptions,
  VotingOptions,
  WuOptions,
} from "../options.js";
import { AUTO } from "./auto.js";
import { buildDecoder } from "./build.js";

/**
 * The cheapest decoder that is complete at the radius, by default half the best proven distance. Each word first meets
 * the cheapest unique decoder, and goes on only if that leaves the list open, so few errors cost little at any radius.
 * With s or ell it is the Guruswami-Sudan decoder.
 *
 * @example
 * ```ts
 * import { hermitianCode } from "@agcodes/codes";
 * import { autoDecoder } from "@agcodes/decoders";
 *
 * const code = hermitianCode({ q: 2, m: 3 });
 * const received = [...code.encode([1, 2, 3])].map((symbol, i) => (i < 2 ? symbol ^ 1 : symbol));
 * console.log(autoDecoder(code).decode(received).candidates[0].message.join(" ")); // 1 2 3
 * ```
 */
export function autoDecoder<Decoded extends LinearCode = Code>(
  code: Decoded,
  options: AutoOptions | DecoderOptions = {},
): FullDecoder<DecodeResult, Decoded> {
  return buildDecoder(AUTO, code, options);
}

/**
 * The Guruswami-Sudan list decoder. Give a radius, for the cheapest (s, ell) that guarantee it; or s and ell, for their
 * guaranteed radius; or all three, to try a radius beyond the guarantee.
 *
 * @example
 * ```ts
 * import { hermitianCode } from "@agcodes/codes";
 * import { guruswamiSudan } from "@agcodes/decoders";
 *
 * const decoder = guruswamiSudan(hermitianCode({ q: 4, m: 15 }), { radius: 26 });
 * const { candidates, complete } = decoder.decode(new Array(64).fill(0).fill(7, 0, 26));
 * console.log(candidates[0].distance, complete); // 26 true
 * ```
 */
export function guruswamiSudan<Decoded extends LinearCode = Code>(
  code: Decoded,
  options: GuruswamiSudanOptions | DecoderOptions = {},
): FullDecoder<DecodeResult, Decoded> {
  return buildDecoder(GS, code, options);
}

/**
 * Power decoding with multiplicity s and ell powers. It returns at most one codeword. Its radius is that of
 * Guruswami-Sudan without the loss from the genus, but beyond (d* - 1 - g) / 2 errors a few patterns fail.
 *
 * @example
 * ```ts
 * import { hermitianCode } from "@agcodes/codes";
 * import { powerDecoder } from "@agcodes/decoders";
 *
 * const decoder = powerDecoder(hermitianCode({ q: 4, m: 15 }), { s: 2, ell: 4 });
 * console.log(decoder.guaranteedRadius, decoder.expectedRadius); // 21 29
 * ```
 */
export function powerDecoder<Decoded extends LinearCode = Code>(
  code: Decoded,
  options: PowerOptions | DecoderOptions = {},
): FullDecoder<DecodeResult, Decoded> {
  return buildDecoder(POWER, code, options);
}

/**
 * Majority voting in a Gröbner basis. It corrects all patterns up to half the order bound, on every code. At a larger
 * radius the votes branch, and the list is complete unless the work limit or a cancellation ends the search.
 *
 * @example
 * ```ts
 * import { kleinCode } from "@agcodes/codes";
 * import { votingDecoder } from "@agcodes/decoders";
 *
 * const decoder = votingDecoder(kleinCode({ m: 20 }), { radius: 3 });
 * console.log(decoder.decode(new Array(23).fill(0).fill(1, 0, 3)).candidates.length); // 16
 * ```
 */
export function votingDecoder<Decoded extends LinearCode = Code>(
  code: Decoded,
  options: VotingOptions | DecoderOptions = {},
): FullDecoder<DecodeResult, Decoded> {
  return buildDecoder(VOTING, code, options);
}

/**
 * Finds an error locator by adapting a divisor, and returns at most one codeword. Where d* ≥ 6g it corrects every
 * pattern up to (d* - 1) / 2. With ell powers it corrects most patterns up to Sudan's radius with no loss from the genus.
 *
 * @example
 * ```ts
 * import { hermitianCode } from "@agcodes/codes";
 * import { ehrhardDecoder } from "@agcodes/decoders";
 *
 * const code = hermitianCode({ q: 4, m: 15 });
 * console.log(ehrhardDecoder(code).guaranteedRadius, ehrhardDecoder(code, { adapt: false }).guaranteedRadius); // 24 21
 * ```
 */
export function ehrhardDecoder<Decoded extends LinearCode = Code>(
  code: Decoded,
  options: EhrhardOptions | DecoderOptions = {},
): FullDecoder<EhrhardResult, Decoded> {
  return buildDecoder(EHRHARD, code, options);
}

/**
 * Decodes from the syndromes, to half the order bound. Beyond reading the word, its work depends on the errors and not
 * on the length, so it suits high rates and few errors.
 *
 * @example
 * ```ts
 * import { buildCode } from "@agcodes/codes";
 * import { syndromeDecoder } from "@agcodes/decoders";
 *
 * const decoder = syndromeDecoder(buildCode("rs:q=7,n=7,k=3"));
 * console.log(decoder.decode([5, 5, 1, 5, null, null, 5]).candidates[0].codeword.join(" ")); // 5 5 5 5 5 5 5
 * ```
 */
export function syndromeDecoder<Decoded extends LinearCode = Code>(
  code: Decoded,
  options: SyndromeOptions | DecoderOptions = {},
): FullDecoder<DecodeResult, Decoded> {
  return buildDecoder(SYNDROME, code, options);
}

/**
 * Wu's list decoder for codes of genus 0, such as Reed-Solomon codes. It takes a radius, s and ell as `guruswamiSudan`
 * does and gives the same lists, but needs a far smaller multiplicity at high rates.
 *
 * @example
 * ```ts
 * import { buildCode } from "@agcodes/codes";
 * import { wuDecoder } from "@agcodes/decoders";
 *
 * const decoder = wuDecoder(buildCode("rs:q=256,n=255,k=191"), { radius: 34 });
 * const { candidates, complete } = decoder.decode(new Array(255).fill(0).fill(7, 0, 34));
 * console.log(decoder.parameters.s, candidates[0].distance, complete); // 2 34 true
 * ```
 */
export function wuDecoder<Decoded extends LinearCode = Code>(
  code: Decoded,
  options: WuOptions | DecoderOptions = {},
): FullDecoder<DecodeResult, Decoded> {
  return buildDecoder(WU, code, options);
}

/**
 * Compares a word with every codeword, so its list is complete at any radius and with any erasures.
 *
 * @example
 * ```ts
 * import { buildLinearCode } from "@agcodes/codes";
 * import { enumerationDecoder } from "@agcodes/decoders";
 *
 * const code = buildLinearCode({ field: { order: 2 }, generatorMatrix: [[1, 1, 1, 1, 1]] });
 * console.log(enumerationDecoder(code).decode([1, 0, 1, 0, 1]).candidates[0].message.join(" ")); // 1
 * ```
 */
export function enumerationDecoder<Decoded extends LinearCode>(
  code: Decoded,
  options: CommonOptions = {},
): FullDecoder<DecodeResult, Decoded> {
  return buildDecoder(ENUMERATION, code, options);
}

/**
 * Looks a word's syndrome up in a table of all errors within the radius. Its list is complete.
 *
 * @example
 * ```ts
 * import { buildLinearCode } from "@agcodes/codes";
 * import { tableDecoder } from "@agcodes/decoders";
 *
 * const golay = tableDecoder(buildLinearCode("bch:q=2,n=23,d=5"), { radius: 3 });
 * console.log(golay.decode(new Array(23).fill(0).fill(1, 0, 3)).candidates[0].distance); // 3
 * ```
 */
export function tableDecoder<Decoded extends LinearCode>(
  code: Decoded,
  options: CommonOptions = {},
): FullDecoder<DecodeResult, Decoded> {
  return buildDecoder(TABLE, code, options);
}

/**
 * Decodes any code by its information sets, and proves its list complete. The time grows exponentially with the radius,
 * and one that would take more than some seconds gets a `LimitError`.
 *
 * @example
 * ```ts
 * import { buildLinearCode } from "@agcodes/codes";
 * import { isdDecoder } from "@agcodes/decoders";
 *
 * const decoder = isdDecoder(buildLinearCode("bch:q=2,n=63,d=9,dual=true"));
 * console.log(decoder.decode(new Array(63).fill(0).fill(1, 0, 6)).candidates[0].distance); // 6
 * ```
 */
export function isdDecoder<Decoded extends LinearCode>(
  code: Decoded,
  options: CommonOptions = {},
): FullDecoder<DecodeResult, Decoded> {
  return buildDecoder(ISD, code, options);
}
