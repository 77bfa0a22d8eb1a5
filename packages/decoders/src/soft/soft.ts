/** Soft decisions: Guruswami-Sudan decoding with multiplicities that follow the probabilities of the symbols. */

import type { Code, LinearCode } from "@agcodes/codes";
import type { Vector } from "@agcodes/finite-fields";
import { printable, sum } from "@agcodes/finite-fields/internal";
import type { ComposedDescription } from "../algorithms/description.js";
import { assignMultiplicities, conditionsOf, type Distribution, listSize } from "../algorithms/gs/multiplicities.js";
import type { WeightedSymbols } from "../algorithms/gs/symbol-lists.js";
import { checkWork } from "../algorithms/limits.js";
import type { Candidate, DecodeControl } from "../decoder.js";
import { buildDecoder } from "../decoding/build.js";
import { unlessCancelled } from "../decoding/cancellation.js";
import { oneByOne } from "../decoding/full-decoder.js";
import { messageChoice } from "../decoding/messages.js";
import { type SoftOptions, sharedOptions } from "../options.js";
import { SOFT_CONDITIONS_PER_POSITION } from "../tuning.js";
import { candidatesOf } from "../words/candidates.js";
import { checkLength } from "../words/word.js";
import { distributionsOf, logLikelihoodOf } from "./distributions.js";
import { plannedModel, searchListsInParent } from "./symbol-lists.js";

/** A codeword from soft decoding. Its distance is that from the word of the likeliest symbols. */
export interface SoftCandidate extends Candidate {
  /** The natural logarithm of the product of its symbols' probabilities. */
  readonly logLikelihood: number;
  /** The sum of its symbols' multiplicities. */
  readonly score: number;
}

/** What soft decoding finds for one word. */
export interface SoftResult {
  /** The likeliest first. */
  readonly candidates: readonly SoftCandidate[];
  /** Every codeword with a score above this is a candidate. */
  readonly threshold: number;
  /** The conditions that the multiplicities made. */
  readonly cost: number;
  /** Present only for a cancelled word, which has no candidates, an infinite threshold and the cost 0. */
  readonly shortfall?: "cancelled";
}

/** A decoder of probabilities. Build it once for a code. */
export interface SoftDecoder<Decoded extends LinearCode = Code> {
  /** The code that it decodes. */
  readonly code: Decoded;
  /** The most conditions for a word. */
  readonly cost: number;
  /** Takes, for each position, the probability of each element of the field. Each row is scaled to sum to 1. */
  decode(probabilities: readonly ArrayLike<number>[], control?: DecodeControl): SoftResult;
}

/** What `softDecoder` returns. */
export interface FullSoftDecoder<Decoded extends LinearCode = Code> extends SoftDecoder<Decoded> {
  /** What `decode` gives for each word. */
  decodeAll(words: readonly (readonly ArrayLike<number>[])[], control?: DecodeControl): SoftResult[];
}

function rated(candidate: Candidate, rows: readonly Distribution[], points: WeightedSymbols): SoftCandidate {
  const { codeword } = candidate;
  const { positions, symbols, multiplicities } = points;
  const logLikelihood = logLikelihoodOf(rows, codeword);
  const score = sum(multiplicities.filter((_, k) => codeword[positions[k]] === symbols[k]));
  return { ...candidate, logLikelihood, score };
}

/**
 * Turns probabilities into multiplicities within a cost, and ranks the roots of the interpolation polynomial.
 *
 * @example
 * ```ts
 * import { buildCode } from "@agcodes/codes";
 * import { softDecoder } from "@agcodes/decoders";
 *
 * const rows = [[0.1, 0.8, 0.1], [0.1, 0.8, 0.1], [0.5, 0.4, 0.1]];
 * console.log(softDecoder(buildCode("rs:q=3,n=3,k=1")).decode(rows).candidates[0].codeword.join(" ")); // 1 1 1
 * ```
 */
export function softDecoder<Decoded extends LinearCode = Code>(
  code: Decoded,
  options: SoftOptions = {},
): FullSoftDecoder<Decoded> {
  return buildDecoder(SOFT, code, options);
}

function koetterVardy(code: LinearCode, given: SoftOptions): FullSoftDecoder<LinearCode> {
  const model = plannedModel(code, "soft");
  const budget = given.cost ?? SOFT_CONDITIONS_PER_POSITION * code.length;
  checkWork(model.rank, { s: 1, ell: 1 }, budget);
  const ell = listSize(model, budget);
  const chooseMessages = messageChoice(code, given);

  function search(probabilities: readonly ArrayLike<number>[], control: DecodeControl): SoftResult {
    const rows = distributionsOf(code, probabilities);
    const points = assignMultiplicities(rows, budget);
    const { messages, threshold } = searchListsInParent(code, points, ell, control);
    const likeliest = rows.map((row) => row.likeliest);
    const distance = (codeword: Vector): number => likeliest.filter((symbol, j) => symbol !== codeword[j]).length;
    const found = chooseMessages()(candidatesOf(code, messages, distance, code.length));
    const candidates = found.map((candidate) => rated(candidate, rows, points));
    candidates.sort((a, b) => b.logLikelihood - a.logLikelihood || b.score - a.score);
    return { candidates, threshold, cost: sum(points.multiplicities.map(conditionsOf)) };
  }

  function decode(probabilities: readonly ArrayLike<number>[], control: DecodeControl = {}): SoftResult {
    checkLength(code, "rows of probabilities", probabilities);
    const result = unlessCancelled(control, () => search(probabilities, control));
    return result ?? { candidates: [], threshold: Infinity, cost: 0, shortfall: "cancelled" };
  }

  return printable(
    { code, cost: budget, decode, decodeAll: oneByOne(decode) },
    () => `soft decoder (cost = ${budget}) of the ${code}`,
  );
}

export const SOFT: ComposedDescription<SoftOptions, FullSoftDecoder<LinearCode>> = {
  name: "soft",
  options: sharedOptions("cost", "systematic"),
  input: "soft",
  takes: "curve",
  build: koetterVardy,
};
