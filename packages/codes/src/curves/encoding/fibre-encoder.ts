/**
 * Encoding as evaluation by fibres, and unencoding as interpolation within the footprint.
 *
 * Encoding evaluates the μ coordinates at the abscissas, and multiplies by a table for each fibre. On a C_ab curve with
 * a one-point divisor, fibres of over 128 points use univariate evaluation instead, and equal fibres share their table:
 * the Hermitian curve has q tables for q² fibres.
 *
 * Unencoding uses all full fibres, and only as many other points as determine the message. It encodes the result to
 * check the rest. A word is no codeword when that check fails, or when its function has a term outside the message.
 */
import {
  fibreMap,
  fibresOf,
  type ModulePoints,
  pick,
  reducedInterpolation,
  restrictPoints,
} from "@agcodes/bivariate/packed";
import type { Vector } from "@agcodes/finite-fields";
import { compareArrays, lazy } from "@agcodes/finite-fields/internal";
import type { Encoder } from "../../linear/encoder.js";
import type { AperyModule, CodeModel } from "../../types/model.js";
import { modulePoints, multiplied, type PowerBasis } from "./evaluation.js";
import { messageLayout } from "./messages.js";

/** What encoding needs of a model. The values are not read where the basis consists of powers. */
export interface EncodedModel extends Pick<CodeModel, "field" | "rank" | "genus" | "degree" | "abscissas" | "terms"> {
  module(t: 1): Pick<AperyModule, "weights" | "values">;
}

/**
 * Points that determine a message: all full fibres, and the largest others until they outnumber the zeros that a
 * message's function can have. Only partial fibres need a reduction, so the fewer of them the better.
 */
function determiningPositions({ rank, abscissas, degree, terms }: EncodedModel): number[] {
  const zeros = degree + (terms.at(-1)?.weight ?? Number.NEGATIVE_INFINITY);
  const positions: number[] = [];
  for (const fibre of fibresOf(abscissas).sort((a, b) => b.length - a.length)) {
    if (fibre.length < rank && positions.length > zeros) break;
    for (const position of fibre) positions.push(position);
  }
  return positions;
}

/** `powers` describes the basis of 𝔄(G), where it consists of powers. */
export function fibreEncoder(model: EncodedModel, powers?: PowerBasis): Encoder {
  const { field, rank, abscissas } = model;
  const module = model.module(1);
  const points: ModulePoints = modulePoints(field, rank, abscissas, () => module.values(), powers);
  const layout = messageLayout(model);
  const map = lazy(() => fibreMap(points));

  function encode(messages: readonly Vector[]): Vector[] {
    const values = map().evaluate(messages.map(layout.functionOf));
    return values.map((word) => multiplied(field, word, powers?.multipliers));
  }

  const interpolation = lazy(() => {
    const positions = determiningPositions(model);
    const usesAll = positions.length === abscissas.length;
    const shift = module.weights.map((weight) => weight / rank);
    const { interpolate } = reducedInterpolation(usesAll ? points : restrictPoints(points, positions), shift);
    return { positions, usesAll, interpolate, inverseMultipliers: powers?.multipliers?.map(field.inv) };
  });

  /** Keeps the messages whose codewords are the words. */
  function verified(messages: readonly (Vector | undefined)[], words: readonly Vector[]): (Vector | undefined)[] {
    const codewords = encode(messages.filter((message) => message !== undefined)).values();
    return messages.map((message, i) => {
      if (!message) return undefined;
      const codeword = codewords.next().value as Vector;
      return compareArrays(codeword, words[i]) === 0 ? message : undefined;
    });
  }

  function unencode(words: readonly Vector[]): (Vector | undefined)[] {
    const { positions, usesAll, interpolate, inverseMultipliers } = interpolation();
    const values = words.map((word) => multiplied(field, word, inverseMultipliers));
    if (usesAll) return interpolate(values).map(layout.messageOf);
    const functions = interpolate(values.map((word) => pick(word, positions)));
    return verified(functions.map(layout.messageOf), words);
  }

  return { encode, unencode };
}
