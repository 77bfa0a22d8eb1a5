/** The functions that a decoder finds, in the coordinates of the code's curve. */
import { lazy, oncePer, tabulate } from "@agcodes/finite-fields/internal";
import type { CurveFunction } from "@agcodes/function-fields";
import { type ModuleFunctions, moduleFunctions } from "../curves/model/module-functions.js";
import type { Code } from "../types/code.js";
import type { Coordinates } from "../types/model.js";
import { modelOf } from "../types/public-model.js";
import { messageSpace } from "./message-space.js";

/** A member of 𝔄(tG) as a function; undefined where that is not known. The ring's members have t = 0. */
export type DecoderFunctions = (t: number, f: Coordinates) => CurveFunction | undefined;

/**
 * The model may have moved G within its class, which divides all of L(G) by one function. Any codeword reveals that
 * function, unless several functions give the same codeword.
 */
function classFactor(code: Code, inModel: ModuleFunctions): CurveFunction | undefined {
  const model = modelOf(code);
  if (code.dimension === 0 || model.degree >= code.length) return undefined;
  const [{ index, power }] = model.terms;
  const term = tabulate(model.rank, (i) => new Uint32Array(i === index ? power + 1 : 0).fill(1, -1));
  const message = model.messageOf(term);
  return message && messageSpace(code).functionOf(message).div(inModel(1, term));
}

function functionsOf(code: Code): DecoderFunctions {
  const inModel = moduleFunctions(modelOf(code));
  if (!inModel) return () => undefined;
  const factor = lazy(() => classFactor(code, inModel));
  return (t, f) => (t === 0 ? inModel(0, f) : factor()?.pow(t).mul(inModel(t, f)));
}

/** For t = 1 they are the functions of `functionOfMessage`, and they respect products. */
export const decoderFunctions: (code: Code) => DecoderFunctions = oncePer(functionsOf);
