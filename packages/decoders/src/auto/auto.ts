import type { Code } from "@agcodes/codes";
import { workspaceOf } from "@agcodes/finite-fields/packed";
import type { DecodeControl, DecodeResult, Decoder, DecoderOptions, ReceivedWord } from "../decoder.js";
import { guruswamiSudan, listAlgorithm } from "../gs/guruswami-sudan.js";
import { listFamily } from "../gs/radius.js";
import { powerAlgorithm } from "../power/power.js";
import { type Algorithm, conclude, settled } from "../shared/algorithm.js";
import { fillErasures } from "../shared/erasures.js";
import type { Pair } from "../shared/limits.js";
import { lazy, memo } from "../shared/memo.js";
import { checkOptions } from "../shared/options.js";
import { cheapestPair, modestPair, type PairFamily } from "../shared/pairs.js";
import { halfDistance, readWord, type Word } from "../shared/word.js";
import { hasSyndromeDecoder, syndromeAlgorithm } from "../syndrome/syndrome.js";

/** The decoder that is run last, and whether it is sure to be complete. */
interface Choice {
  readonly algorithm: Algorithm;
  readonly proven: boolean;
}

/** A rough fit to measured times of Guruswami-Sudan decoding. */
function listNanoseconds({ model }: Code, family: PairFamily, pair: Pair): number {
  const [rows, conditions] = [model.rank * (pair.ell + 1), family.conditions(pair)];
  const products = 4 + Math.min(conditions / rows / 3, 8 * Math.log2(2 + conditions / rows));
  return 50_000 + conditions * (400 + 20 * rows + rows * rows * products * workspaceOf(model.field).cost);
}

/**
 * The cheapest decoder that is complete at the radius, by default half the best proven distance. Each word first meets
 * the cheapest unique decoder, and goes on only if that leaves the list open, so few errors cost little at any radius.
 * With s or ell it is the Guruswami-Sudan decoder.
 */
export function autoDecoder(code: Code, options: DecoderOptions = {}): Decoder {
  checkOptions(code, "auto", options, ["radius", "s", "ell", "workLimit"]);
  const { radius: asked, s, ell, workLimit } = options;
  if (s !== undefined || ell !== undefined) return guruswamiSudan(code, { radius: asked, s, ell });
  const { model, length } = code;
  const radiusFor = (erasures: number): number => asked ?? Math.max(0, halfDistance(code.distanceBound, erasures));
  const quick = lazy(() =>
    hasSyndromeDecoder(code) ? syndromeAlgorithm(code) : powerAlgorithm(code, { s: 1, ell: 1 }),
  );
  const list = memo((s: number, ell: number) => listAlgorithm(code, { s, ell }));
  const choose = memo((erasures: number): Choice => {
    const radius = radiusFor(erasures);
    if (2 * radius + erasures <= 2 * quick().guaranteedRadius) return { algorithm: quick(), proven: true };
    const family = listFamily(model, length - erasures);
    const reaching = cheapestPair(family, {}, radius);
    //VOTING
    const pair = reaching ?? modestPair(family, {});
    return { algorithm: list(pair.s, pair.ell), proven: reaching !== undefined };
  });
  const decodeWord = (word: Word, control: DecodeControl): DecodeResult => {
    const radius = radiusFor(word.erasures);
    const known = settled(code, word) ?? (radius === 0 && fillErasures(code, word, (j) => word.received[j] >= 0));
    if (known) return conclude(code, "erasure", word, radius, known);
    const run = (algorithm: Algorithm): DecodeResult =>
      conclude(code, algorithm.name, word, radius, algorithm.search(word, radius, control));
    const first = radius + word.erasures < code.distanceBound ? run(quick()) : undefined;
    if (first?.complete) return first;
    const last = run(choose(word.erasures).algorithm);
    return !last.complete && first && first.candidates.length > last.candidates.length ? first : last;
  };
  const radius = radiusFor(0);
  const { algorithm, proven } = choose(0);
  return Object.freeze({
    code,
    name: "auto",
    parameters: { decoder: algorithm.name, ...algorithm.parameters },
    guaranteedRadius: proven ? radius : Math.min(radius, algorithm.guaranteedRadius),
    expectedRadius: proven ? radius : Math.min(radius, algorithm.expectedRadius),
    radius,
    decode: (received: ReceivedWord, control: DecodeControl = {}): DecodeResult =>
      decodeWord(readWord(code, received), control),
  });
}
