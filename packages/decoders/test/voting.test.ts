import { buildCode } from "@agcodes/codes";
import { InputError, seededRandom } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import { describe, expect, test } from "vitest";
import { votingEstimate } from "../src/algorithms/voting/estimate.js";
import { votingDecoder } from "../src/index.js";
import { allCodewords, damaged, decodeChecked, exhaustiveList, listOf, PATTERNS, SMALL_CODES } from "./support.js";

const CRITERIA = [1, 2, 3];
const half = (distance) => Math.floor((distance - 1) / 2);

describe.each(SMALL_CODES)("voting on a small code: %s", (_, code) => {
  test("each criterion lists what exhaustive search finds, at any radius", () => {
    const source = seededRandom(1);
    const first = Math.max(0, half(code.orderBound));
    for (const radius of [first, first + 1, first + 3].filter((radius) => radius < code.length)) {
      const decoders = CRITERIA.map((criterion) => votingDecoder(code, { radius, criterion }));
      for (const [i, pattern] of PATTERNS.entries()) {
        const errors = [radius + 1, source.below(radius + 1), radius, radius][i];
        const erasures = (i + radius) % 2 === 0 ? 0 : 1 + source.below(2);
        const { received } = damaged(code, source, errors, erasures, pattern);
        const expected = exhaustiveList(code, received, radius).join(" ");
        for (const decoder of decoders) {
          const result = decoder.decode(received);
          if (erasures >= code.distanceBound && result.shortfall === "too-many-erasures") continue;
          expect([listOf(result).join(" "), result.complete]).toEqual([expected, true]);
        }
      }
    }
  });

  test("with any number of erasures, a list is right or says that there are too many", () => {
    const [decoder, source] = [votingDecoder(code), seededRandom(2)];
    for (let erasures = 0; erasures <= code.length; erasures++) {
      const { shortfall } = decodeChecked(decoder, damaged(code, source, source.below(2), erasures).received);
      expect([undefined, "too-many-erasures"]).toContain(shortfall);
    }
  });

  test("the radius n lists the whole code", () => {
    const { candidates, complete } = votingDecoder(code, { radius: code.length }).decode(
      new Array(code.length).fill(1),
    );
    expect(listOf({ candidates })).toEqual(allCodewords(code).map(String).sort());
    expect(complete).toBe(true);
  });
});

const hermitian4 = { field: { order: 16 }, curve: "y^4 + y = x^5" };
const place = (name, multiplicity) => ({ place: name, multiplicity });

describe.each([
  ["Hermitian", "hermitian:q=4,m=15"],
  ["Hermitian, above the Goppa bound", "hermitian:q=4,m=58"],
  ["Hermitian, of degree above n", "hermitian:q=4,m=66"],
  ["improved", "hermitian:q=4,d=9"],
  ["improved, on a tower", "tower:q=3,level=3,d=10"],
  ["dual of a punctured code", "hermitian:q=4,m=22,n=53,dual=true"],
  ["three-point", { ...hermitian4, divisor: [place("infinity", 40), place([0, 0], 9), place([0, 1], -3)] }],
  ["dual of a two-point code", { ...hermitian4, divisor: [place("infinity", 12), place([0, 0], 5)], dual: true }],
  ["Hermitian, of rank 13", "hermitian:q=13,m=400,n=650"],
  ["Suzuki", "suzuki:q=8,m=45"],
  ["norm-trace", "norm-trace:q=2,r=4,m=100"],
  ["with ramified points", { field: { order: 343 }, curve: "y^5 + x^6 + 1", divisor: 60, points: 120 }],
  ["Reed-Solomon", "rs:q=65537,n=100,k=40"],
])("voting on a longer code: %s", (_, specification) => {
  const built = lazy(() => buildCode(specification));

  test.each(CRITERIA)(
    "criterion %i corrects t errors and e erasures where 2t + e is below the order bound",
    (criterion) => {
      const [code, source] = [built(), seededRandom(criterion, 1)];
      const decoder = votingDecoder(code, { criterion });
      expect(decoder.guaranteedRadius).toBe(half(code.orderBound));
      for (const pattern of PATTERNS) {
        for (const erasures of [0, 1, source.below(code.orderBound), code.orderBound - 1]) {
          const errors = half(code.orderBound - erasures);
          const { sent, received } = damaged(code, source, errors, erasures, pattern);
          const result = decoder.decode(received);
          expect([listOf(result), result.radius, result.complete]).toEqual([[String(sent)], errors, true]);
        }
      }
    },
  );

  test("takes at most one step for each weight up to half the order bound", () => {
    const [code, source] = [built(), seededRandom(4)];
    const { terms } = code.model;
    const decoder = votingDecoder(code, { criterion: 3, workLimit: terms.at(-1).weight - terms[0].weight + 1 });
    for (const pattern of PATTERNS) {
      // One error too many, so that completeness does not follow from a near codeword.
      expect(decoder.decode(damaged(code, source, decoder.radius + 1, 0, pattern).received).complete).toBe(true);
    }
  });
});

describe("lists of the Klein code [23, 18]", () => {
  const code = buildCode("klein:m=20");
  const { field, length } = code;

  /** The codewords within two errors, by the syndromes of all such patterns. */
  function bySyndromes(received) {
    const { data, rows } = code.parityCheckMatrix();
    const syndrome = (word) =>
      Array.from({ length: rows }, (_, i) => word.reduce((sum, x, j) => sum ^ field.mul(x, data[i * length + j]), 0));
    const found = new Set();
    for (let i = 0; i < length * 8; i++) {
      for (let j = 8 * ((i >> 3) + 1); j < length * 8; j++) {
        const word = received.with(i >> 3, i & 7).with(j >> 3, j & 7);
        if (syndrome(word).every((x) => x === 0)) found.add(String(word));
      }
    }
    return [...found].sort();
  }

  test("agree with a search through the error patterns", () => {
    const source = seededRandom(5);
    const sizes = Array.from({ length: 6 }, () => {
      const { received } = damaged(code, source, 2);
      const expected = bySyndromes(received);
      for (const criterion of CRITERIA)
        expect(listOf(votingDecoder(code, { radius: 2, criterion }).decode(received))).toEqual(expected);
      return expected.length;
    });
    expect(Math.max(...sizes)).toBeGreaterThan(1);
  });

  test("have the mean size 19.75 of the paper's Table I at radius 3", () => {
    const [decoder, source] = [votingDecoder(code, { radius: 3 }), seededRandom(6)];
    let total = 0;
    for (let trial = 0; trial < 25; trial++)
      total += decoder.decode(damaged(code, source, 3).received).candidates.length;
    expect(Math.abs(total / 25 - 19.75)).toBeLessThan(2);
  });
});

describe("a search that would explode", () => {
  const code = buildCode("hermitian:q=4,m=30");
  const { sent, received } = damaged(code, seededRandom(7), 16);

  test("stops at the work limit, with the codeword that the majority gives", () => {
    const decoder = votingDecoder(code, { radius: 30, workLimit: 2000 });
    expect([decoder.guaranteedRadius, decoder.expectedRadius]).toEqual([16, 16]);
    const result = decoder.decode(received);
    expect([result.complete, result.shortfall]).toEqual([false, "work-limit"]);
    expect(listOf(result)).toContain(String(sent));
  });

  test("stops when it is cancelled, and the decoder stays usable", () => {
    const decoder = votingDecoder(code, { radius: 30 });
    for (const polls of [1, 5]) {
      let asked = 0;
      const result = decoder.decode(received, { cancelled: () => ++asked >= polls });
      expect([result.complete, result.shortfall, asked]).toEqual([false, "cancelled", polls]);
    }
  });

  test("stays within memory where every term branches", () => {
    const long = buildCode("rs:q=4096,n=3000,k=2000");
    const { received: word } = damaged(long, seededRandom(8), 1000);
    expect(votingDecoder(long, { radius: 3000, workLimit: 5000 }).decode(word).shortfall).toBe("work-limit");
  });

  test("is foreseen by the estimate", () => {
    expect(votingEstimate(code, 30, 0).steps).toBeGreaterThan(1e12);
    expect(votingEstimate(code, 16, 0).steps).toBeLessThan(20);
    expect(votingEstimate(code, 16, 6).steps).toBeGreaterThan(1e4);
    expect(Number.isFinite(votingEstimate(buildCode("hermitian:q=16,m=2000"), 4000, 0).nanoseconds)).toBe(true);
  });
});

test.each([
  ["hermitian:q=4,m=44", 11],
  ["klein:m=13", 6],
  ["rs:q=16,k=5", 7],
])("twice the estimated steps complete the lists of %s at radius %i", (specification, radius) => {
  const [code, source] = [buildCode(specification), seededRandom(9)];
  const decoder = votingDecoder(code, { radius, workLimit: 2 * votingEstimate(code, radius, 0).steps });
  for (let trial = 0; trial < 5; trial++) {
    const { sent, received } = damaged(code, source, radius);
    const result = decoder.decode(received);
    expect([result.complete, listOf(result).includes(String(sent))]).toEqual([true, true]);
  }
});

test("voting refuses options that are not its own", () => {
  const code = buildCode("hermitian:q=3,m=8");
  for (const options of [{ ell: 2 }, { criterion: 4 }, { workLimit: 0 }, { radius: 28 }])
    expect(() => votingDecoder(code, options)).toThrow(InputError);
});
