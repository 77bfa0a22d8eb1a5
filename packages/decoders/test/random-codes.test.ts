import { differentialCode, evaluationCode } from "@agcodes/codes";
import { oncePer } from "@agcodes/finite-fields/internal";
import { expect, test } from "vitest";
import { randomCurves, randomDivisor, somePlaces } from "../../function-fields/test/random-curves.js";
import {
  createDecoder,
  describeDecoders,
  ehrhardDecoder,
  guruswamiSudan,
  powerDecoder,
  votingDecoder,
} from "../src/index.js";
import { damaged, decodeChecked, listOf, PATTERNS } from "./support.js";

// CURVES=start,count tries other seeds.
const [start, count] = (process.env.CURVES ?? "2000,14").split(",").map(Number);
const samples = randomCurves(count, start).filter(({ curve }) => curve.countRationalPlaces() > 2);

/** A code of at most 2000 words, on up to 24 of the rational places, with a divisor on several other places. */
const smallCode = oncePer(({ curve, field, random, seed }) => {
  const points = [...curve.rationalPlaces()].filter(() => seed % 3 === 0 || random.below(6) > 0).slice(0, 24);
  const spare = [...somePlaces(curve), ...curve.places(4, 1)].filter((place) => !points.some((p) => p.equals(place)));
  const options = { points, multipliers: points.map(() => 1 + random.below(field.order - 1)) };
  const [construct, sign] = seed % 2 === 0 ? [evaluationCode, -1] : [differentialCode, 1];
  const steps = (count) => curve.divisor([{ place: spare[0], multiplicity: count }]);
  const dimension = Math.log(2000) / Math.log(field.order);
  const target = sign < 0 ? dimension + curve.genus : points.length + curve.genus - 2 - dimension;
  let divisor = randomDivisor(curve, spare, random);
  divisor = divisor.add(steps(Math.round((target - divisor.degree) / spare[0].degree)));
  for (; ; divisor = divisor.add(steps(sign))) {
    const code = construct(divisor, options);
    if (code.dimension <= dimension) return code;
  }
});

test.each(samples)("voting and Ehrhard's decoder agree with exhaustive search on random curve $seed", (sample) => {
  const [code, { random }] = [smallCode(sample), sample];
  for (const pattern of PATTERNS) {
    const radius = Math.min(code.length, ((code.orderBound - 1) >> 1) + random.below(3));
    const erasures = random.below(Math.min(3, code.distanceBound));
    const { received } = damaged(code, random, radius, erasures, pattern);
    const voting = votingDecoder(code, { radius, criterion: 1 + random.below(3) });
    expect(decodeChecked(voting, received).complete).toBe(true);

    const ehrhard = ehrhardDecoder(code, { ell: 1 + random.below(2) });
    decodeChecked(ehrhard, received);
    if (ehrhard.guaranteedRadius < 0) continue;
    const word = damaged(code, random, ehrhard.guaranteedRadius, 0, pattern);
    expect(listOf(ehrhard.decode(word.received))).toEqual([String(word.sent)]);
  }
});

test.each(samples)("list and power decoding agree with exhaustive search on random curve $seed", (sample) => {
  const [code, { random }] = [smallCode(sample), sample];
  for (const pattern of PATTERNS) {
    const s = 1 + random.below(3);
    const pair = { s, ell: s + random.below(3) };
    const interpolation = pattern === "random" ? "generators" : "conditions";
    for (const decoder of [guruswamiSudan(code, { ...pair, interpolation }), powerDecoder(code, pair)]) {
      decodeChecked(decoder, damaged(code, random, decoder.radius, random.below(3), pattern).received);
      if (decoder.guaranteedRadius < 0) continue;
      const word = damaged(code, random, decoder.guaranteedRadius, 0, pattern);
      expect(listOf(decodeChecked(decoder, word.received))).toContain(String(word.sent));
    }
  }
});

test.each(samples)("every decoder corrects 2t + e < d* by default on random curve $seed", (sample) => {
  const [code, { random }] = [smallCode(sample), sample];
  const bound = Math.max(1, Math.min(code.length, code.designedDistance));
  for (const { name } of describeDecoders(code)) {
    const erasures = random.below(bound);
    const { sent, received } = damaged(code, random, (bound - 1 - erasures) >> 1, erasures);
    const found = listOf(decodeChecked(createDecoder(code, name), received));
    if (code.designedDistance > 0 || name === "auto") expect(found).toContain(String(sent));
  }
});
