/** The encoder of a code with P∞ among its points, for messages that stand on the first information set. */
import { pick, reducedInterpolation, restrictPoints } from "@agcodes/bivariate/packed";
import { addScaledVector, identityMatrix, matrixRows, type Vector } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import type { Encoder } from "../../linear/encoder.js";
import { matrixEncoder } from "../../linear/matrix-encoder.js";
import { matrixChoice } from "../encoding/choice.js";
import { modulePoints, multiplied } from "../encoding/evaluation.js";
import { messageLayout } from "../encoding/messages.js";
import { type PointSplit, withoutSymbol, withSymbol } from "./point-split.js";

/** For values at some points, the message of the lightest function that has them. It must lie in L(G). */
function interpolation({ punctured }: PointSplit, positions: readonly number[]): (words: Vector[]) => Vector[] {
  const { model, modules, dimension } = punctured;
  if (positions.length === 0) return (words) => words.map(() => new Uint32Array(dimension));
  const { field, rank, abscissas } = model;
  const { values, weights } = model.module(1);
  const powers = modules.powers(1);
  const points = restrictPoints(modulePoints(field, rank, abscissas, values, powers), positions);
  const shift = weights.map((weight) => weight / rank);
  const { interpolate } = reducedInterpolation(points, shift);
  const inverses = powers?.multipliers && pick(powers.multipliers, positions).map(field.inv);
  const { messageOf } = messageLayout(model);
  return (words) => interpolate(words.map((word) => multiplied(field, word, inverses))).map(messageOf) as Vector[];
}

/**
 * Where P∞ is an information position, a multiple of a codeword with 1 there is taken off first. What is left is the
 * message of a shortened codeword, so the lightest function with those values vanishes at P∞.
 */
function byInterpolation(split: PointSplit, informationSet: readonly number[]): Encoder["encode"] {
  const { position, punctured } = split;
  const { field } = punctured.model;
  const slot = informationSet.indexOf(position);
  const others = informationSet.filter((j) => j !== position).map((j) => (j < position ? j : j - 1));
  const interpolate = interpolation(split, others);
  if (slot < 0) {
    return (messages) => {
      const coefficients = interpolate([...messages]);
      const words = punctured.encoder().encode(coefficients);
      return words.map((word, i) => withSymbol(word, position, split.ofMessage(coefficients[i])));
    };
  }
  const unitWord = split.unitWord() as Vector;
  const unitMessage = pick(unitWord, others);
  return (messages) => {
    const rests = messages.map((message) =>
      addScaledVector(field, withoutSymbol(message, slot), field.neg(message[slot]), unitMessage),
    );
    const words = punctured.encoder().encode(interpolate(rests));
    return words.map((word, i) => {
      const symbol = messages[i][slot];
      return withSymbol(addScaledVector(field, word, symbol, unitWord), position, symbol);
    });
  };
}

export function systematicEncoder(split: PointSplit, informationSet: readonly number[]): Encoder {
  const { position, punctured, freedom } = split;
  const { field, abscissas } = punctured.model;
  const interpolating = lazy(() => byInterpolation(split, informationSet));
  const byMatrix = lazy(() => {
    const units = matrixRows(identityMatrix(field, informationSet.length));
    return matrixEncoder(field, interpolating()(units), abscissas.length + 1);
  });
  const prefersMatrix = matrixChoice(punctured.model, "encodeSystematic");

  function unencode(words: readonly Vector[]): (Vector | undefined)[] {
    const coefficients = punctured.encoder().unencode(words.map((word) => withoutSymbol(word, position)));
    return coefficients.map((found, i) => {
      const isCodeword = found && (freedom === "free" || split.ofMessage(found) === words[i][position]);
      return isCodeword ? pick(words[i], informationSet) : undefined;
    });
  }

  return {
    encode: (messages) => (prefersMatrix(messages.length) ? byMatrix().encode(messages) : interpolating()(messages)),
    unencode,
  };
}
