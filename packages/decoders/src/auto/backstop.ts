import type { DecodeControl, DecodeResult, Decoder, DecoderOptions, ReceivedWord } from "../decoder.js";
import { excludesOthers } from "../shared/algorithm.js";
import { halfDistance } from "../shared/bounds.js";
import { memo } from "../shared/memo.js";
import { autoDecoder } from "./auto.js";

/**
 * On a curve of positive genus, an algorithm may miss a rare word with 2t + e < d*. Unless the options ask for the
 * algorithm as it is, such a word goes on to a decoder that is complete there, and the result names that one.
 */
export function withBackstop(decoder: Decoder, options: DecoderOptions): Decoder {
  if ([options.s, options.ell, options.adapt, options.trace].some((given) => given !== undefined)) return decoder;
  const { code, guaranteedRadius } = decoder;
  const completeTo = memo((radius: number) => autoDecoder(code, { radius }));
  const decode = (received: ReceivedWord, control?: DecodeControl): DecodeResult => {
    const result = decoder.decode(received, control);
    if (result.shortfall !== "beyond-guarantee") return result;
    const erasures = Array.from(received).filter((symbol) => symbol === null).length;
    const radius = Math.min(result.radius, halfDistance(code.designedDistance, erasures));
    const isExcluded = result.candidates.some(
      (candidate) => candidate.distance <= radius || excludesOthers(code, candidate, radius, erasures),
    );
    if (radius < 0 || isExcluded || (erasures === 0 && radius <= guaranteedRadius)) return result;
    const { candidates, decoder: name } = completeTo(radius).decode(received, control);
    if (candidates.length === 0) return result;
    const found = { candidates: [...candidates, ...result.candidates], radius: result.radius, decoder: name };
    const isAlone = excludesOthers(code, candidates[0], result.radius, erasures);
    return isAlone ? { ...found, complete: true } : { ...result, ...found };
  };
  return Object.freeze({ ...decoder, decode });
}
