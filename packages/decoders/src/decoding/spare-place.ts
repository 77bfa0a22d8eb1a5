/**
 * Beyond its guarantee, the words that an algorithm decodes depend on the place P∞. One among the points, as the twins
 * have it, is often special, and may lose even a codeword. So a word that the twins leave open is tried again in the
 * code's own model, whose P∞ is a spare place, mostly over an extension. That model is slow, so only small codes use it.
 */
import type { Code } from "@agcodes/codes";
import { modelOf, twinsOf } from "@agcodes/codes/internal";
import { InputError, LimitError } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import type { CurveDescription } from "../algorithms/description.js";
import type { DecoderOptions } from "../options.js";
import { SPARE_PLACE_SIZE } from "../tuning.js";
import { type Step, stepOf } from "./path.js";

/** No step where the code is decoded in its own model anyway, or is too large. */
export function sparePlaceSteps(description: CurveDescription, code: Code, options: DecoderOptions): Step[] {
  const { genus, length } = code;
  const isSmall = genus <= SPARE_PLACE_SIZE.genus && (genus + 1) * length <= SPARE_PLACE_SIZE.size;
  if (!isSmall || description.usesOrderBound || !twinsOf(code)) return [];

  const steps = lazy((): Step[] => {
    try {
      return [stepOf(description.algorithm(code, options).searcher(code))];
    } catch (error) {
      // The extension or its greater rank may be past the limits.
      if (error instanceof LimitError || error instanceof InputError) return [];
      throw error;
    }
  });

  const run: Step["run"] = (decoding, radius, earlier) => {
    if ((description.isSingle && earlier?.candidates.length) || steps().length === 0) return undefined;
    const word = { ...decoding.word, symbols: decoding.word.symbols.map(modelOf(code).lift) };
    const found = decoding.tryRelated({ code, word, needsMessages: true, lift: (result) => result }, steps, radius);
    return found.complete || found.candidates.length > 0 ? found : undefined;
  };
  return [{ run }];
}
