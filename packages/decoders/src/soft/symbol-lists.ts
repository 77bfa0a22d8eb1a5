/** The search that soft decisions and list recovery share, for a code on a curve or a subcode of one. */
import { type CodeModel, hasCurve, type LinearCode } from "@agcodes/codes";
import { inclusion, modelOf } from "@agcodes/codes/internal";
import { type SymbolListOutcome, searchSymbolLists, type WeightedSymbols } from "../algorithms/gs/symbol-lists.js";
import type { DecodeControl } from "../decoder.js";
import { stepReporter } from "../decoding/cancellation.js";
import { plannedParameters } from "../decoding/on-curve.js";
import { decodedIn } from "../decoding/relatives.js";
import { codewordsOf } from "../words/candidates.js";

/** The model whose degree, rank and weights decide what the search reaches. */
export function plannedModel(code: LinearCode, decoder: string): CodeModel {
  return modelOf(plannedParameters(decodedIn(code, decoder)));
}

export function searchListsInParent(
  code: LinearCode,
  points: WeightedSymbols,
  ell: number,
  control: DecodeControl,
): SymbolListOutcome {
  if (hasCurve(code))
    return searchSymbolLists(code, points, ell, { onStep: stepReporter(control), onTrace: control.onTrace });
  const parent = code.parent as LinearCode;
  const { lift, restrict } = inclusion(code, parent);
  const found = searchListsInParent(parent, { ...points, symbols: points.symbols.map(lift) }, ell, control);
  const own = codewordsOf(parent, found.messages).map(restrict);
  return { messages: own.flatMap((word) => (word ? [word.message] : [])), threshold: found.threshold };
}
