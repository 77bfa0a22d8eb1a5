import type { Code } from "@agcodes/codes";
import type { DecodeControl, DecodeResult, Decoder, DecoderOptions, ReceivedWord } from "../decoder.js";
import { listAlgorithm } from "../gs/list-algorithm.js";
import { listFamily } from "../gs/radius.js";
import { basisNanoseconds } from "../modules/time.js";
import { powerAlgorithm } from "../power/power.js";
import { type Algorithm, conclude, decoderOf, settled } from "../shared/algorithm.js";
import { halfDistance } from "../shared/bounds.js";
import { fillErasures } from "../shared/erasures.js";
import { memo } from "../shared/memo.js";
import { checkOptions } from "../shared/options.js";
import { cheapestPair, modestPair } from "../shared/pairs.js";
import { readWord } from "../shared/word.js";
import { hasSyndromeDecoder, syndromeAlgorithm } from "../syndrome/syndrome.js";
import { votingAlgorithm, votingEstimate } from "../voting/voting.js";

/** The decoders to try until one is complete, the most promising first. */
type Route = readonly Algorithm[];

function router(code: Code, quick: Algorithm, workLimit?: number): (radius: number, erasures: number) => Route {
  const { model, length } = code;
  const list = memo((s: number, ell: number) => listAlgorithm(code, { s, ell }));
  const voting = memo((radius: number) => votingAlgorithm(code, { radius, workLimit }));
  return memo((radius: number, erasures: number): Route => {
    if (2 * radius + erasures <= 2 * quick.guaranteedRadius) return [quick];
    const family = listFamily(model, length - erasures);
    const reaching = cheapestPair(family, {}, radius);
    const pair = reaching ?? modestPair(family, {});
    const [byList, byVotes] = [list(pair.s, pair.ell), voting(radius)];
    const { steps, nanoseconds } = votingEstimate(code, radius, erasures);
    if (steps > Number(byVotes.parameters.workLimit)) {
      // With no proof in reach, votes still correct up to half the order bound, where the list decoder may not.
      return reaching || byList.expectedRadius > byVotes.guaranteedRadius ? [byList] : [byVotes];
    }
    if (!reaching) return [byVotes];
    const listTime = basisNanoseconds(model, model.rank * (pair.ell + 1), family.conditions(pair));
    return listTime <= nanoseconds ? [byList] : [byVotes, byList];
  });
}

/**
 * The cheapest decoder that is complete at the radius, by default half the best proven distance. Each word first meets
 * the cheapest unique decoder, and goes on only if that leaves the list open, so few errors cost little at any radius.
 * With s or ell it is the Guruswami-Sudan decoder.
 */
export function autoDecoder(code: Code, options: DecoderOptions = {}): Decoder {
  checkOptions(code, "auto", options, ["radius", "s", "ell", "workLimit"]);
  const { radius: asked, s, ell, workLimit } = options;
  if (s !== undefined || ell !== undefined) return decoderOf(code, listAlgorithm(code, { radius: asked, s, ell }));
  const radiusFor = (erasures: number): number => asked ?? Math.max(0, halfDistance(code.distanceBound, erasures));
  const quick = hasSyndromeDecoder(code) ? syndromeAlgorithm(code) : powerAlgorithm(code, { s: 1, ell: 1 });
  const routeFor = router(code, quick, workLimit);
  const decode = (received: ReceivedWord, control: DecodeControl = {}): DecodeResult => {
    const word = readWord(code, received);
    const radius = radiusFor(word.erasures);
    // Between the two bounds, interpolation alone is ambiguous, and votes cost less than an elimination.
    const fills =
      radius === 0 && (word.erasures < code.length - code.model.degree || word.erasures >= code.distanceBound);
    const known = settled(code, word) ?? (fills && fillErasures(code, word));
    if (known) return conclude(code, "erasure", word, radius, known);
    const run = (algorithm: Algorithm): DecodeResult =>
      conclude(code, algorithm.name, word, radius, algorithm.search(word, radius, control));
    let best = radius + word.erasures < code.distanceBound ? run(quick) : undefined;
    if (best?.complete) return best;
    const [first, ...others] = routeFor(radius, word.erasures);
    const better = (next: DecodeResult): DecodeResult =>
      best && !next.complete && best.candidates.length > next.candidates.length ? best : next;
    best = better(run(first));
    for (const algorithm of others) if (!best.complete && best.shortfall !== "cancelled") best = better(run(algorithm));
    return best;
  };
  const radius = radiusFor(0);
  const route = routeFor(radius, 0);
  const reach = (measure: "guaranteedRadius" | "expectedRadius"): number =>
    Math.min(radius, Math.max(...route.map((algorithm) => algorithm[measure])));
  return Object.freeze({
    code,
    name: "auto",
    parameters: { decoder: route[0].name, ...route[0].parameters },
    guaranteedRadius: reach("guaranteedRadius"),
    expectedRadius: reach("expectedRadius"),
    radius,
    decode,
  });
}
