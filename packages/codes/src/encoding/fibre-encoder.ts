/** Encoding as evaluation by fibres, and unencoding as interpolation within the footprint. */
import {
  type FibreMap,
  fibreMap,
  fibresOf,
  type ModulePoints,
  pick,
  reducedInterpolation,
  restrictPoints,
} from "@agcodes/bivariate/packed";
import type { Vector } from "@agcodes/finite-fields";
import type { CodeModel, Coordinates } from "../model.js";
import type { Encoder } from "./encoder.js";
import { modulePoints, multiplied, type PowerBasis } from "./evaluation.js";
import { messageLayout } from "./messages.js";

/**
 * Points that determine a message: all full fibres, and the largest others until they outnumber the zeros that a
 * message's function can have. Only partial fibres need a reduction, so the fewer of them the better.
 */
function determiningPositions({ rank, abscissas, degree, terms }: CodeModel): number[] {
  const zeros = degree + (terms.at(-1)?.weight ?? Number.NEGATIVE_INFINITY);
  const positions: number[] = [];
  for (const fibre of fibresOf(abscissas).sort((a, b) => b.length - a.length)) {
    if (fibre.length < rank && positions.length > zeros) break;
    for (const position of fibre) positions.push(position);
  }
  return positions;
}

export function fibreEncoder(model: CodeModel, powers?: PowerBasis): Encoder {
  const { field, rank, abscissas } = model;
  const module = model.module(1);
  const points: ModulePoints = modulePoints(field, rank, abscissas, () => module.values(), powers);
  const layout = messageLayout(model);
  let map: FibreMap | undefined;
  const encode = (messages: readonly Vector[]): Vector[] => {
    map ??= fibreMap(points);
    return map.evaluate(messages.map(layout.functionOf)).map((word) => multiplied(field, word, powers?.multipliers));
  };

  const prepareUnencode = (): Encoder["unencode"] => {
    const positions = determiningPositions(model);
    const usesAll = positions.length === abscissas.length;
    const shift = module.weights.map((weight) => weight / rank);
    const { interpolate } = reducedInterpolation(usesAll ? points : restrictPoints(points, positions), shift);
    const divisors = powers?.multipliers?.map(field.inv);
    const functionsOf = (words: readonly Vector[]): Coordinates[] =>
      interpolate(
        words.map((word) => multiplied(field, word, divisors)).map((w) => (usesAll ? w : pick(w, positions))),
      );
    return (words: readonly Vector[]): (Vector | undefined)[] => {
      const messages = functionsOf(words).map(layout.messageOf);
      if (usesAll) return messages;
      const found = [...messages.keys()].filter((index) => messages[index]);
      encode(messages.filter((message) => message !== undefined)).forEach((codeword, i) => {
        const word = words[found[i]];
        if (codeword.some((symbol, j) => symbol !== word[j])) messages[found[i]] = undefined;
      });
      return messages;
    };
  };
  let unencode: Encoder["unencode"] | undefined;

  return {
    encode,
    unencode(words: readonly Vector[]): (Vector | undefined)[] {
      unencode ??= prepareUnencode();
      return unencode(words);
    },
  };
}
