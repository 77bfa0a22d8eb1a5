/** Soft decisions near maximum likelihood, on any linear code. `algorithms/osd/search.ts` has the method. */

import { CODE_LIMITS, type Code, type LinearCode } from "@agcodes/codes";
import { curveAncestor } from "@agcodes/codes/internal";
import { hammingDistance } from "@agcodes/finite-fields";
import { checkLimit, lazy, printable, withinLimits } from "@agcodes/finite-fields/internal";
import type { ComposedDescription } from "../algorithms/description.js";
import { type AlgebraicTries, type LikelyCodeword, orderedStatistics } from "../algorithms/osd/search.js";
import { digitsPerSymbol } from "../algorithms/osd/soft-word.js";
import type { Candidate, DecodeControl } from "../decoder.js";
import { buildDecoder } from "../decoding/build.js";
import { stepReporter, unlessCancelled } from "../decoding/cancellation.js";
import { oneByOne } from "../decoding/full-decoder.js";
import { autoDecoder } from "../decoding/named.js";
import { type MessageOptions, sharedOptions } from "../options.js";
import { OSD_DEFAULT_EFFORT } from "../tuning.js";
import { checkLength } from "../words/word.js";
import { distributionsOf, logLikelihoodOf } from "./distributions.js";
import { softDecoder } from "./soft.js";

/** The sizes past which `osdDecoder` throws a `LimitError`. */
export const OSD_LIMITS: Readonly<Record<"effort" | "order" | "probabilities" | "bits" | "symbols", number>> =
  Object.freeze({
    /** A search takes 48 x 2^effort bytes. */
    effort: 22,
    /** The order of the field. */
    order: 2 ** 20,
    /** n q, the size of a word. */
    probabilities: 2 ** 24,
    /** Over GF(2^m): k m times (n - k) m, the size of the matrix that each word reduces. */
    bits: 2 ** 27,
    /** Over other fields: k (n - k). */
    symbols: 2 ** 22,
  });

/** The options of `osdDecoder`. */
export interface OsdOptions extends MessageOptions {
  /** Up to 2^effort patterns of errors are listed, and matched in pairs; by default 14. Easy words stop early. */
  readonly effort?: number;
}

/** The codeword that ordered statistics find. Its distance is that from the word of the likeliest symbols. */
export interface OsdCandidate extends Candidate {
  /** The natural logarithm of the product of its symbols' probabilities. */
  readonly logLikelihood: number;
}

/** What ordered statistics find for one word. */
export interface OsdResult {
  /** The likeliest codeword found. There is always one, however bad the word, unless the search was cancelled first. */
  readonly candidates: readonly OsdCandidate[];
  /** True when it is proven that no codeword is likelier. */
  readonly proven: boolean;
  /** The algorithm that gave the result. */
  readonly decoder: "osd";
  /** Present only for a cancelled word. */
  readonly shortfall?: "cancelled";
}

/** A decoder of probabilities by ordered statistics. Build it once for a code. */
export interface OsdDecoder<Decoded extends LinearCode = Code> {
  /** The code that it decodes. */
  readonly code: Decoded;
  /** The effort in use, given or by default. */
  readonly effort: number;
  /** Takes, for each position, the probability of each element of the field. Each row is scaled to sum to 1. */
  decode(probabilities: readonly ArrayLike<number>[], control?: DecodeControl): OsdResult;
  /** What `decode` gives for each word. */
  decodeAll(words: readonly (readonly ArrayLike<number>[])[], control?: DecodeControl): OsdResult[];
}

/**
 * Searches for the likeliest codeword of any linear code, among those that agree with most of the reliable symbols.
 *
 * @example
 * ```ts
 * import { buildCode } from "@agcodes/codes";
 * import { osdDecoder } from "@agcodes/decoders";
 *
 * const rows = [[0.1, 0.8, 0.1], [0.5, 0.4, 0.1], [0.5, 0.4, 0.1]];
 * const { candidates, proven } = osdDecoder(buildCode("rs:q=3,n=3,k=1")).decode(rows);
 * console.log(candidates[0].codeword.join(" "), proven); // 1 1 1 true
 * ```
 */
export function osdDecoder<Decoded extends LinearCode = Code>(
  code: Decoded,
  options: OsdOptions = {},
): OsdDecoder<Decoded> {
  return buildDecoder(OSD, code, options);
}

function checkSize({ field, length, dimension }: LinearCode, effort: number): void {
  const checks = length - dimension;
  const width = digitsPerSymbol(field);
  const [unit, most] = field.characteristic === 2 ? ["bits", OSD_LIMITS.bits] : ["symbols", OSD_LIMITS.symbols];
  checkLimit("the effort of osd", effort, OSD_LIMITS.effort);
  checkLimit("for osd, the order of the field", field.order, OSD_LIMITS.order);
  checkLimit("for osd, the n q probabilities of a word", length * field.order, OSD_LIMITS.probabilities);
  checkLimit(`for osd, the information ${unit} times the check ${unit}`, dimension * checks * width ** 2, most);
  checkLimit(
    "for osd, n times the lesser of k and n - k",
    length * Math.min(dimension, checks),
    CODE_LIMITS.matrixEntries,
  );
}

/**
 * Without a curve `auto` would search exhaustively, which is no cheap try. Koetter and Vardy's decoder adds little for its
 * time in a parent over a larger field.
 */
function algebraicTries(code: LinearCode): AlgebraicTries {
  const ancestor = curveAncestor(code);
  const suitsSoft = ancestor?.field.order === code.field.order;
  const hard = lazy(() => ancestor && withinLimits(() => autoDecoder(code)));
  const soft = lazy(() => (suitsSoft ? withinLimits(() => softDecoder(code)) : undefined));
  return {
    hard: (decisions) => hard()?.decode(decisions).candidates[0]?.codeword,
    soft: (rows) => withinLimits(() => soft()?.decode(rows.map(({ weights }) => weights)))?.candidates[0]?.codeword,
  };
}

function osdDecoderOf(
  code: LinearCode,
  { effort = OSD_DEFAULT_EFFORT, systematic }: OsdOptions,
): OsdDecoder<LinearCode> {
  checkSize(code, effort);
  const search = orderedStatistics(code, effort, algebraicTries(code));

  function decode(probabilities: readonly ArrayLike<number>[], control: DecodeControl = {}): OsdResult {
    checkLength(code, "rows of probabilities", probabilities);
    let result: OsdResult = { candidates: [], proven: false, decoder: "osd" };
    const isFinished = unlessCancelled(control, () => {
      const rows = distributionsOf(code, probabilities);
      const decisions = rows.map((row) => row.likeliest);
      const endStep = stepReporter(control);
      function candidateOf({ codeword }: LikelyCodeword): OsdCandidate {
        const message = systematic ? code.unencodeSystematic(codeword) : code.unencode(codeword);
        const distance = hammingDistance(codeword, decisions);
        return { codeword, message, distance, logLikelihood: logLikelihoodOf(rows, codeword) };
      }
      search(rows, (step, found) => {
        const isNew = found.codeword !== result.candidates[0]?.codeword;
        result = { ...result, candidates: isNew ? [candidateOf(found)] : result.candidates, proven: found.proven };
        endStep(step);
      });
      return true;
    });
    return isFinished || result.proven ? result : { ...result, shortfall: "cancelled" };
  }

  return printable(
    { code, effort, decode, decodeAll: oneByOne(decode) },
    () => `osd decoder (effort = ${effort}) of the ${code}`,
  );
}

export const OSD: ComposedDescription<OsdOptions, OsdDecoder<LinearCode>> = {
  name: "osd",
  options: [
    {
      name: "effort",
      placeholder: "level",
      help: `match up to 2^level patterns of errors, from 1 to ${OSD_LIMITS.effort} (default: ${OSD_DEFAULT_EFFORT})`,
    },
    ...sharedOptions("systematic"),
  ],
  input: "soft",
  takes: "any",
  build: osdDecoderOf,
};
