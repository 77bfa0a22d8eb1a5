import { buildCode } from "@agcodes/codes";
import { seededRandom } from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import { autoDecoder, syndromeDecoder, votingDecoder } from "../src/index.js";
import { damaged, decodeChecked, listOf, PATTERNS, randomCodeword, SMALL_CODES } from "./support.js";

const hermitian4 = { field: { order: 16 }, curve: "y^4 + y = x^5" };
const hermitian5 = { field: { order: 25 }, curve: "y^5 + y = x^6" };
const term = (place, multiplicity) => ({ place, multiplicity });

function shuffled(values, source) {
  const keyed = Array.from(values, (value) => [source.uniform(), value]);
  return keyed.sort(([a], [b]) => a - b).map(([, value]) => value);
}

/** The same code on some of its points, in a random order and with random multipliers. */
function scattered(specification, length) {
  const source = seededRandom(length);
  const code = buildCode(specification);
  const points = shuffled(code.points.toJSON(), source).slice(0, length);
  const multipliers = points.map(() => 1 + source.below(code.field.order - 1));
  return { ...code.specification, points, multipliers };
}

const LARGER_CODES = Object.entries({
  "Hermitian, of high rate": "hermitian:q=4,m=50",
  "Hermitian, with an order bound above the designed distance": "hermitian:q=5,m=118",
  "Hermitian, with a divisor at a gap": "hermitian:q=5,m=13",
  "Hermitian, of degree above the length": "hermitian:q=5,m=127",
  "two points": { ...hermitian5, divisor: [term("infinity", 70), term([0, 0], 22)] },
  "scattered points": scattered({ ...hermitian5, divisor: 50 }, 90),
  "a dual on scattered points": { ...scattered({ ...hermitian4, divisor: 24 }, 50), dual: true },
  improved: { ...hermitian5, improvedDistance: 10 },
  "improved, on scattered points": scattered({ ...hermitian5, improvedDistance: 9 }, 80),
  Klein: "klein:m=12",
  Suzuki: "suzuki:q=8,m=45",
  "Giulietti-Korchmaros": "gk:q=2,m=190",
  "hyperelliptic, over a prime field": { field: { order: 101 }, curve: "y^2 = x^7 - x", divisor: 60 },
  "Reed-Solomon": "rs:q=256,n=255,k=223",
  "Reed-Solomon, on scattered points": scattered("rs:q=343,n=343,k=200", 300),
  "Reed-Solomon, on a whole field": "rs:q=1024,n=1024,k=500",
  "Reed-Solomon, over a large prime field": "rs:q=1000003,n=1500,k=700",
});

describe("the syndrome decoder", () => {
  test.each(SMALL_CODES)("lists what exhaustive search does: %s", (_, code) => {
    const source = seededRandom(1);
    const decoder = syndromeDecoder(code);
    for (let trial = 0; trial < 40; trial++) {
      const erasures = trial % 2 === 0 ? 0 : source.below(Math.min(code.length, code.orderBound));
      const radius = Math.floor((code.orderBound - 1 - erasures) / 2);
      const errors = Math.min(code.length - erasures, Math.max(0, radius - 1 + source.below(3)));
      const { received } = damaged(code, source, errors, erasures, PATTERNS[(trial >> 1) % PATTERNS.length]);
      expect(decodeChecked(decoder, received).complete).toBe(true);
    }
  });

  describe.each(LARGER_CODES)("%s", (_, specification) => {
    const code = buildCode(specification);
    const decoder = syndromeDecoder(code);
    const trials = code.length > 250 ? 8 : 24;
    const halfBound = (erasures) => Math.floor((code.orderBound - 1 - erasures) / 2);

    test("corrects up to half the order bound, with erasures", () => {
      const source = seededRandom(2);
      for (let trial = 0; trial < trials; trial++) {
        const erasures = [0, 0, source.below(code.orderBound), code.orderBound - 1][source.below(4)];
        const errors = trial % 3 === 0 ? source.below(halfBound(erasures) + 1) : halfBound(erasures);
        const { sent, received } = damaged(code, source, errors, erasures, PATTERNS[trial % PATTERNS.length]);
        const { candidates, complete } = decoder.decode(received);
        expect([complete, listOf({ candidates })]).toEqual([true, [String(sent)]]);
        expect(String(code.encode(candidates[0].message))).toBe(String(sent));
      }
    });

    test("agrees with voting just beyond that", () => {
      const source = seededRandom(3);
      const voting = votingDecoder(code);
      for (let trial = 0; trial < trials / 4; trial++) {
        const erasures = trial % 2 === 0 ? 0 : source.below(code.orderBound);
        const { received } = damaged(code, source, halfBound(erasures) + 1, erasures, PATTERNS[trial % 3]);
        const result = decoder.decode(received);
        expect([result.complete, listOf(result)]).toEqual([true, listOf(voting.decode(received))]);
      }
    });
  });

  test.each(["hermitian:q=4,m=44", "hermitian:q=5,m=95", { ...hermitian5, improvedDistance: 12 }])(
    "corrects errors at the zeros of one function or on a whole fibre: %j",
    (specification) => {
      const source = seededRandom(4);
      const code = buildCode(specification);
      const { field, length, model } = code;
      const decoder = syndromeDecoder(code);
      const curve = { field: code.specification.field, curve: code.specification.curve };
      const light = buildCode({ ...curve, divisor: decoder.radius });
      for (let trial = 0; trial < 40; trial++) {
        const values = randomCodeword(light, source);
        const fibre = model.abscissas[source.below(length)];
        const isAimed = (j) => (trial % 2 === 0 ? values[j] === 0 : model.abscissas[j] === fibre);
        const positions = shuffled(values.keys(), source).sort((i, j) => isAimed(j) - isAimed(i));
        const sent = randomCodeword(code, source);
        const received = [...sent];
        for (const j of positions.slice(0, decoder.radius)) received[j] = field.add(sent[j], 1);
        expect(listOf(decoder.decode(received))).toEqual([String(sent)]);
      }
    },
  );

  test.each([
    ["hermitian:q=4,m=40", 10],
    ["hermitian:q=5,m=90", 18],
  ])("corrects half of a lightest codeword: %s", (specification, fibres) => {
    const source = seededRandom(5);
    const code = buildCode(specification);
    const { field, model } = code;
    const decoder = syndromeDecoder(code);
    for (let trial = 0; trial < 20; trial++) {
      const roots = shuffled(new Set(model.abscissas), source).slice(0, fibres);
      const light = Array.from(model.abscissas, (a) => roots.reduce((all, r) => field.mul(all, field.sub(a, r)), 1));
      const support = [...light.keys()].filter((j) => light[j] !== 0);
      const sent = randomCodeword(code, source);
      const received = [...sent];
      const positions = trial % 2 === 0 ? support : shuffled(support, source);
      for (const j of positions.slice(0, decoder.radius)) received[j] = field.add(sent[j], light[j]);
      expect(listOf(decoder.decode(received))).toEqual([String(sent)]);
    }
  });
});

describe("auto", () => {
  test("meets the syndrome decoder first, also where few errors are all that it is worth", () => {
    for (const specification of ["hermitian:q=8,m=467", "hermitian:q=16,m=300"]) {
      const code = buildCode(specification);
      const { sent, received } = damaged(code, seededRandom(6), 5, 3);
      const result = autoDecoder(code).decode(received);
      expect([result.decoder, result.complete, listOf(result)]).toEqual(["syndrome", true, [String(sent)]]);
    }
  });
});
