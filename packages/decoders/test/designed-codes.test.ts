/** Each code that a design lists builds from its specification, has its bound, and corrects half of it. */
import { buildLinearCode, constructionX, designCodes, minimumDistance } from "@agcodes/codes";
import { lengtheningOf } from "@agcodes/codes/internal";
import { seededRandom } from "@agcodes/finite-fields";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decoderOf } from "../src/decoding/decoder-of.js";
import { lengthenedPlan } from "../src/decoding/lengthened.js";
import { createDecoder } from "../src/index.js";
import { decodeChecked, randomCodeword } from "./support.js";

/** The positions with the least keys get errors, and the next ones erasures. */
function damagedWord(code, random, errors, erasures, keyOf = () => random.uniform()) {
  const sent = randomCodeword(code, random);
  const keys = Array.from(sent, (_, j) => keyOf(j));
  const order = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
  const received = [...sent];
  for (const j of order.slice(0, errors)) received[j] = code.field.add(sent[j], 1 + random.below(code.field.order - 1));
  for (const j of order.slice(errors, errors + erasures)) received[j] = null;
  return { sent, received };
}

function expectCorrects(decoder, { sent, received }) {
  const { candidates, complete } = decoder.decode(received);
  expect([complete, candidates.map(({ codeword }) => [...codeword])]).toEqual([true, [sent]]);
}

test("the codes of random requests keep their promises", () => {
  const requests = fc.tuple(fc.constantFrom(2, 3, 4), fc.integer({ min: 2, max: 40 }), fc.boolean(), fc.nat());
  const property = fc.property(fc.noBias(requests), ([field, length, byDistance, seed]) => {
    const random = seededRandom(seed);
    const goal = byDistance ? { distance: 1 + random.below(length >> 1) } : { dimension: 1 + random.below(length) };
    const { codes } = designCodes({ field, length, ...goal, allKinds: true, limit: 3 });
    expect(codes.length).toBeGreaterThan(0);
    for (const { specification, dimension, distanceBound, decodingRadius } of codes) {
      const code = buildLinearCode(JSON.parse(JSON.stringify(specification)));
      expect([code.field.order, code.length, code.dimension, code.distanceBound]).toEqual([
        field,
        length,
        dimension,
        distanceBound,
      ]);
      expect(dimension).toBeGreaterThanOrEqual(goal.dimension ?? 1);
      expect(distanceBound).toBeGreaterThanOrEqual(goal.distance ?? 1);
      expectCorrects(createDecoder(code), damagedWord(code, random, decodingRadius, 0));
    }
  });
  fc.assert(property, { numRuns: 6, endOnFailure: true });
});

test.each([
  [["hermitian:q=4,m=40", "hermitian:q=4,m=37", "rs:q=16,n=5,k=3"], 27],
  [["bch:q=2,n=127,t=7,extend=true", "bch:q=2,n=127,t=9,extend=true", "bch:q=2,n=15,t=1,extend=true"], 20],
])("Construction X on %j corrects half its bound, wherever the damage lies", (parts, distanceBound) => {
  const code = buildLinearCode({ constructionX: parts });
  expect(code.distanceBound).toBe(distanceBound);
  const [decoder, random] = [createDecoder(code), seededRandom(1)];
  const head = buildLinearCode(parts[0]).length;
  for (let erasures = 0; erasures < distanceBound; erasures++) {
    // The damage avoids the tail, or takes its share of it, or all of it.
    for (const scale of [100, 1, 0.1, 0.001]) {
      const keyOf = (j) => (j < head ? random.uniform() : scale * (0.01 + random.uniform()));
      expectCorrects(decoder, damagedWord(code, random, (distanceBound - 1 - erasures) >> 1, erasures, keyOf));
    }
  }
});

test("a small code of Construction X has its distance, and is decoded as exhaustive search does", () => {
  const [outer, inner, tail] = ["rs:q=5,n=5,k=3", "rs:q=5,n=5,k=1", "rs:q=5,n=3,k=2"].map(buildLinearCode);
  const code = constructionX(outer, inner, tail);
  expect([code.length, code.dimension, minimumDistance(code).distance]).toEqual([8, 3, 5]);
  expect(code.encode([1, 2, 3]).slice(0, 5)).toEqual(outer.encode([1, 2, 3]));
  const [decoder, random] = [createDecoder(code), seededRandom(2)];
  for (let trial = 0; trial < 300; trial++) {
    const erasures = random.below(7);
    const { complete } = decodeChecked(decoder, damagedWord(code, random, random.below(4), erasures).received);
    if (erasures < 5) expect(complete).toBe(true);
  }
  expect(() => constructionX(inner, outer, tail)).toThrow(/must lie in the first/);
  expect(() => constructionX(outer, inner, inner)).toThrow(/needs the dimension 2/);
});

test("Construction X promises no more than the decoders of its parts keep", () => {
  const code = buildLinearCode({ constructionX: ["rs:q=7,n=7,k=3", "rs:q=7,n=7,k=1", "rs:q=7,n=3,k=2"] });
  const givesUp = { name: "auto", firstAlgorithm: "isd", guaranteedRadius: 0, expectedRadius: 0, steps: () => [] };
  const plan = lengthenedPlan(code, lengtheningOf(code), [givesUp, givesUp, givesUp], () => 3);
  expect(plan.guaranteedRadius).toBe(0);
  const { received } = damagedWord(code, seededRandom(3), 3, 0);
  expect(decoderOf(code, plan, {}).decode(received)).toMatchObject({ candidates: [], complete: false });
});
