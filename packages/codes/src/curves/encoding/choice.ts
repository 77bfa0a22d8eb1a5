/** Chooses between the fibres and a dense matrix. They give the same results. */
import { fibresOf } from "@agcodes/bivariate/packed";
import { identityMatrix, matrixRows } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import { workspaceOf } from "@agcodes/finite-fields/packed";
import type { Encoder } from "../../linear/encoder.js";
import { matrixEncoder } from "../../linear/matrix-encoder.js";
import { ENCODER_MATRIX_ENTRIES, FIBRE_ENCODER_COST } from "../../tuning.js";
import type { PowerBasis } from "./evaluation.js";
import { type EncodedModel, fibreEncoder } from "./fibre-encoder.js";

/** To encode a systematic message is to unencode on the information set, and then to encode. */
type Direction = "encode" | "unencode" | "encodeSystematic";

/** The estimated nanoseconds of the fibre encoder: for each call, for each word, and to build the matrix with it. */
function fibreTimes(model: EncodedModel, direction: Direction): { call: number; word: number; building: number } {
  const { field, rank, abscissas, terms } = model;
  const n = abscissas.length;
  const k = terms.length;
  const cost = FIBRE_ENCODER_COST;
  const product = workspaceOf(field).cost;
  const fibres = fibresOf(abscissas);
  const perPoint = cost.pointNanoseconds + cost.pointProducts * product;
  const perFibre = cost.fibreNanoseconds + cost.fibreProducts * product;
  const encoding = n * perPoint + fibres.length * perFibre;
  if (direction === "encode") return { call: cost.callNanoseconds, word: encoding, building: k * encoding };

  // An information set ends in about 2g scattered points.
  const partialAtEnd = direction === "encodeSystematic" ? Math.ceil((2 * model.genus) / rank) : 0;
  const partialFibres = Math.max(partialAtEnd, fibres.filter((fibre) => fibre.length < rank).length);
  const reductionProducts = cost.reductionProducts * rank * rank * partialFibres;
  const reduction = cost.reductionNanoseconds + cost.reductionNanosecondsPerRank * rank + reductionProducts * product;
  const call = cost.callNanoseconds + (partialFibres > 0 ? reduction : 0);
  const word = encoding * (partialFibres > 0 ? cost.unencodingOfPartialFibres : cost.unencodingOfFullFibres);
  if (direction === "unencode") return { call, word, building: k * encoding + product * k * n * (k + n) };
  return { call: call + cost.callNanoseconds, word: word + encoding, building: k * (word + encoding) };
}

/**
 * Decides for each batch of so many words whether to use the matrix. That is built only once the time that it would
 * have saved so far exceeds the time to build it, so a code that is used once never pays for it.
 */
export function matrixChoice(model: EncodedModel, direction: Direction): (words: number) => boolean {
  const n = model.abscissas.length;
  const k = model.terms.length;
  const entries = direction === "unencode" ? n * n : k * n;
  if (Math.max(entries, k * k) > ENCODER_MATRIX_ENTRIES) return (): boolean => false;
  const byFibres = fibreTimes(model, direction);
  const wordByMatrix = workspaceOf(model.field).cost * entries + n;
  let saved = 0;
  return (words: number): boolean => {
    // Loading the matrix costs about as much as one more word.
    const saving = byFibres.call + words * byFibres.word - (words + 1) * wordByMatrix;
    if (saving <= 0) return false;
    saved += saving;
    return saved >= byFibres.building;
  };
}

/**
 * The encoder over the model's field, whose messages list the coefficients of the model's terms. All set-up is done on
 * first use, and once. `powers` describes the basis of 𝔄(G), where it consists of powers.
 */
export function createEncoder(model: EncodedModel, powers?: PowerBasis): Encoder {
  const byFibres = lazy(() => fibreEncoder(model, powers));
  const byMatrix = lazy(() => {
    const { field, terms, abscissas } = model;
    const units = matrixRows(identityMatrix(field, terms.length));
    return matrixEncoder(field, byFibres().encode(units), abscissas.length);
  });
  const encodesByMatrix = matrixChoice(model, "encode");
  const unencodesByMatrix = matrixChoice(model, "unencode");
  return {
    encode: (messages) => (encodesByMatrix(messages.length) ? byMatrix() : byFibres()).encode(messages),
    unencode: (words) => (unencodesByMatrix(words.length) ? byMatrix() : byFibres()).unencode(words),
  };
}
