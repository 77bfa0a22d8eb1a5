/** Chooses between the encoders. They give the same results. */
import { identityMatrix, matrixRows, type Vector } from "@agcodes/finite-fields";
import type { CodeModel } from "../model.js";
import { matrixChoice } from "./cutovers.js";
import type { PowerBasis } from "./evaluation.js";
import { fibreEncoder } from "./fibre-encoder.js";
import { matrixEncoder } from "./matrix-encoder.js";

/** Works over the model's field, on checked input. A message lists the coefficients of the model's terms. */
export interface Encoder {
  encode(messages: readonly Vector[]): Vector[];
  /** Undefined for a word that is not a codeword. */
  unencode(words: readonly Vector[]): (Vector | undefined)[];
}

/** All set-up is done on first use, and once. `powers` describes the basis of 𝔄(G), where it consists of powers. */
export function createEncoder(model: CodeModel, powers?: PowerBasis): Encoder {
  let fibres: Encoder | undefined;
  let dense: Encoder | undefined;
  const byFibres = (): Encoder => (fibres ??= fibreEncoder(model, powers));
  const byMatrix = (): Encoder => {
    const { field, terms, abscissas } = model;
    dense ??= matrixEncoder(
      field,
      byFibres().encode(matrixRows(identityMatrix(field, terms.length))),
      abscissas.length,
    );
    return dense;
  };
  const [encodesByMatrix, unencodesByMatrix] = [matrixChoice(model, "encode"), matrixChoice(model, "unencode")];
  return {
    encode: (messages) => (encodesByMatrix(messages.length) ? byMatrix() : byFibres()).encode(messages),
    unencode: (words) => (unencodesByMatrix(words.length) ? byMatrix() : byFibres()).unencode(words),
  };
}
