import { buildCode } from "@agcodes/codes";
import {
  InputError,
  LimitError,
  leftKernel,
  matrix,
  matrixRank,
  matrixRows,
  seededRandom,
} from "@agcodes/finite-fields";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { polynomialRing } from "@agcodes/polynomials";
import { describe, expect, test } from "vitest";
import { locatorSpaces } from "../src/algorithms/ehrhard/locator-space.js";
import { ehrhardDecoder } from "../src/index.js";
import { readWord } from "../src/words/word.js";
import {
  damaged,
  decodeChecked,
  distance,
  listOf,
  PATTERNS,
  randomCodeword,
  SMALL_CODES,
  twoPatterns,
} from "./support.js";

const half = (d) => Math.floor((d - 1) / 2);
const sextic = (divisor) => buildCode({ field: { order: 343 }, curve: "y^5 + x^6 + 1", divisor, points: 200 });

/** dim S(degree P∞ - removed) by plain linear algebra on the monomials of every L(F + uG). */
function plainDimension({ model }, received, ell, degree, removed) {
  const { field, rank } = model;
  const ring = polynomialRing(field);
  const monomials = Array.from({ length: ell + 1 }, (_, u) =>
    model
      .module(u)
      .weights.flatMap((weight, i) =>
        Array.from({ length: Math.max(0, Math.floor((degree - weight) / rank) + 1) }, (_, power) => ({ u, i, power })),
      ),
  ).flat();
  const rows = monomials.map(() => []);
  received.forEach((symbol, position) => {
    if (symbol === null) return;
    const precision = 1 + removed.filter((other) => other === position).length;
    const x = ring.from(model.expandAbscissa(position, precision).with(0, model.abscissas[position]));
    const bases = Array.from({ length: ell + 1 }, (_, u) => matrixRows(model.module(u).expand(position, precision)));
    monomials.forEach(({ u, i, power }, m) => {
      let series = ring.from(bases[u][i]);
      for (let k = 0; k < power; k++) series = ring.seriesProduct(series, x, precision);
      for (let order = 0; order < precision; order++) {
        const c = series[order] ?? 0;
        if (order < precision - 1) rows[m].push(u === 0 ? c : 0);
        for (let v = 1; v <= ell; v++)
          rows[m].push(u === v ? c : u === 0 ? field.neg(field.mul(c, field.pow(model.lift(symbol), v))) : 0);
      }
    });
  });
  const size = monomials.filter(({ u }) => u === 0).length;
  const locators = matrixRows(leftKernel(matrix(field, rows))).map((row) => row.subarray(0, size));
  return matrixRank(matrix(field, locators, size));
}

describe.each(SMALL_CODES)("Ehrhard's decoder on a small code: %s", (_, code) => {
  test.each([1, 2, 3])(
    "with ell = %i it keeps its guarantee, and claims no more than exhaustive search finds",
    (ell) => {
      const source = seededRandom(ell);
      for (const adapt of [true, false]) {
        const widest = ehrhardDecoder(code, { ell, adapt });
        const sure = Math.min(code.length, Math.max(0, widest.guaranteedRadius));
        for (const decoder of [widest, ehrhardDecoder(code, { ell, adapt, radius: sure })]) {
          for (const pattern of twoPatterns(ell + Number(adapt))) {
            for (const [errors, erasures] of [
              [sure, 0],
              [decoder.radius + source.below(2), source.below(3)],
            ]) {
              const { sent, received } = damaged(code, source, errors, erasures, pattern);
              const result = decodeChecked(decoder, received);
              expect(result.candidates.length).toBeLessThanOrEqual(1);
              if (erasures > 0) continue;
              if (errors <= decoder.guaranteedRadius) expect(listOf(result)).toEqual([String(sent)]);
              if (decoder.radius <= decoder.guaranteedRadius) expect(result.complete).toBe(true);
            }
          }
        }
      }
    },
  );

  test("S(F) has the dimension that linear algebra gives, also where a point leaves F several times", () => {
    const source = seededRandom(4);
    for (const [ell, erasures] of [
      [1, 0],
      [2, 1],
    ]) {
      const errors = code.length >> 2;
      const { received } = damaged(code, source, errors, erasures);
      const degree = errors + 2 * code.genus + 4;
      const kept = [...received.keys()].filter((position) => received[position] !== null);
      const [first, second] = [kept[0], kept[source.below(kept.length)]];
      inWorkspace(code.model.field, (workspace) => {
        const space = locatorSpaces(code.model, ell)(readWord(code, received), degree)(workspace, degree);
        const removed = [];
        for (const position of [first, second, first, first, second]) {
          const predicted = space.dimension() - space.drop(position);
          space.remove(position);
          removed.push(position);
          const expected = plainDimension(code, received, ell, degree, removed);
          expect([predicted, space.dimension()]).toEqual([expected, expected]);
        }
      });
    }
  });
});

describe("with ell = 1", () => {
  /** Decodes each word with adaptation, and counts those that error-locating pairs miss. */
  function missedWithoutAdaptation(code, words) {
    const [adaptive, fixed] = [true, false].map((adapt) => ehrhardDecoder(code, { ell: 1, adapt }));
    return words.filter(({ sent, received }) => {
      const result = adaptive.decode(received);
      expect([listOf(result), result.complete]).toEqual([[String(sent)], true]);
      return fixed.decode(received).candidates.length === 0;
    }).length;
  }

  test("every set of 3 positions of an elliptic code with d* = 7 is corrected", () => {
    const code = buildCode({ field: { order: 13 }, curve: "y^2 = x^3 + x + 1", divisor: 10 });
    const source = seededRandom(5);
    const words = [];
    for (let i = 0; i < code.length; i++) {
      for (let j = 0; j < i; j++) {
        for (let k = 0; k < j; k++) {
          const sent = randomCodeword(code, source);
          const received = sent.map((x, at) => ([i, j, k].includes(at) ? (x + 1 + source.below(12)) % 13 : x));
          words.push({ sent, received });
        }
      }
    }
    expect(code.designedDistance).toBe(7);
    expect(missedWithoutAdaptation(code, words)).toBeGreaterThan(0);
  });

  test.each([
    ["hermitian:q=3,m=6", true, 200],
    ["hermitian:q=4,m=25", true, 200],
    ["hermitian:q=3,m=18", false, 200],
    ["suzuki:q=8,m=13", false, 800],
  ])("%s is decoded to (d* - 1) / 2, also on patterns that need the adaptation", (specification, isProven, count) => {
    const [code, source] = [buildCode(specification), seededRandom(6)];
    const radius = half(code.designedDistance);
    expect(code.designedDistance >= 6 * code.genus).toBe(isProven);
    expect(ehrhardDecoder(code, { ell: 1 }).guaranteedRadius === radius).toBe(isProven);
    const words = Array.from({ length: count }, (_, k) => damaged(code, source, radius, 0, PATTERNS[k % 4]));
    expect(missedWithoutAdaptation(code, words)).toBeGreaterThan(0);
  });

  test("t errors and e erasures are corrected where 2t + e < d*, with no knowledge of t", () => {
    const [code, source] = [buildCode("hermitian:q=4,m=15"), seededRandom(7)];
    const decoder = ehrhardDecoder(code, { ell: 1 });
    for (const erasures of [0, 1, 12, 30, 48]) {
      for (let errors = 0; 2 * errors + erasures < 49; errors++) {
        const { sent, received } = damaged(code, source, errors, erasures, PATTERNS[errors % 4]);
        const result = decoder.decode(received);
        expect([listOf(result), result.complete]).toEqual([[String(sent)], true]);
      }
    }
  });

  test("no codeword is a complete list only where the theorem holds", () => {
    const verdicts = ["hermitian:q=4,m=15", "hermitian:q=4,m=35"].map((specification) => {
      const code = buildCode(specification);
      const { candidates, shortfall } = ehrhardDecoder(code, { ell: 1 }).decode(
        damaged(code, seededRandom(8), 50).received,
      );
      return [candidates.length, shortfall];
    });
    expect(verdicts).toEqual([
      [0, undefined],
      [0, "beyond-guarantee"],
    ]);
  });
});

describe("the experiments of Panaccione's Table 1", () => {
  test.each([
    [19, 2, 113, 18],
    [46, 2, 86, 18],
    [19, 3, 120, 27],
    [18, 3, 122, 29],
  ])(
    "deg G = %i, ell = %i: at %i errors the gap starts at %i, and S(F) falls by ell + 1 a step",
    (degree, ell, radius, gap) => {
      const [code, source] = [sextic(degree), seededRandom(9)];
      const decoder = ehrhardDecoder(code, { ell, trace: true });
      expect(decoder.radius).toBe(radius);
      for (let trial = 0; trial < 4; trial++) {
        const { sent, received } = damaged(code, source, radius);
        const { trace, candidates } = decoder.decode(received);
        expect(listOf({ candidates })).toEqual([String(sent)]);
        // The locators start with the dimension g + 1 and lose one a step.
        const steps = Math.ceil(gap / ell);
        const dimensions = Array.from({ length: steps + 1 }, (_, j) => 11 - j + Math.max(0, gap - ell * j));
        expect([trace.degree, trace.removed.length, trace.dimensions]).toEqual([radius + 20, steps, dimensions]);
      }
    },
  );

  test("any number of errors up to the radius is corrected, and two more are not", () => {
    const [code, source] = [sextic(19), seededRandom(10)];
    const decoder = ehrhardDecoder(code, { radius: 113, adapt: true });
    expect(decoder.parameters).toEqual({ ell: 2, adapt: true });
    for (const errors of [0, 1, 40, 90, 91, 105, 110, 112]) {
      const { sent, received } = damaged(code, source, errors);
      expect(listOf(decoder.decode(received))).toEqual([String(sent)]);
    }
    const beyond = ehrhardDecoder(code, { ell: 2, radius: 115 }).decode(damaged(code, source, 115).received);
    expect([beyond.candidates, beyond.shortfall]).toEqual([[], "beyond-guarantee"]);
  });

  test("two equally near codewords give one of them or a failure, and never a complete list", () => {
    const [code, source] = [sextic(19), seededRandom(11)];
    const decoder = ehrhardDecoder(code, { ell: 2 });
    for (let trial = 0; trial < 4; trial++) {
      const pair = [randomCodeword(code, source), randomCodeword(code, source)];
      const differing = [...pair[0].keys()].filter((j) => pair[0][j] !== pair[1][j]);
      const received = pair[0].map((x, j) => (differing.indexOf(j) % 2 === 1 ? pair[1][j] : x));
      if (differing.length % 2 === 1) received[differing.at(-1)] = null;
      expect(distance(received, pair[0])).toBe(distance(received, pair[1]));
      const result = decoder.decode(received);
      expect([[], [String(pair[0])], [String(pair[1])]]).toContainEqual(listOf(result));
      expect(result.complete).toBe(false);
    }
  });
});

describe("the trace and the options", () => {
  const code = buildCode("hermitian:q=4,m=15");
  const { received } = damaged(code, seededRandom(12), 27);

  test("the trace has the dimensions of the divisors that it names", () => {
    const { degree, removed, dimensions } = ehrhardDecoder(code, { ell: 2, trace: true }).decode(received).trace;
    expect(removed.length).toBeGreaterThan(3);
    expect(dimensions).toEqual(
      dimensions.map((_, j) => plainDimension(code, received, 2, degree, removed.slice(0, j))),
    );
  });

  test("without adaptation F stays at the degree radius + g, and there is no trace unless it is asked for", () => {
    const { trace } = ehrhardDecoder(code, { ell: 2, adapt: false, trace: true }).decode(received);
    expect(trace).toEqual({ degree: 33, removed: [], dimensions: [plainDimension(code, received, 2, 33, [])] });
    expect(ehrhardDecoder(code, { ell: 2 }).decode(received)).not.toHaveProperty("trace");
  });

  test("a cancelled adaptation says so", () => {
    const result = ehrhardDecoder(code, { ell: 2 }).decode(received, { cancelled: () => true });
    expect([result.complete, result.shortfall]).toEqual([false, "cancelled"]);
  });

  test("foreign options and oversized ones are refused", () => {
    expect(() => ehrhardDecoder(code, { s: 2 })).toThrow(InputError);
    expect(() => ehrhardDecoder(code, { adapt: "no" })).toThrow(InputError);
    expect(() => ehrhardDecoder(code, { ell: 10 ** 6 })).toThrow(LimitError);
  });
});

test("a code of dimension 0 is decoded to half its distance n + 1", () => {
  const decoder = ehrhardDecoder(buildCode({ field: { order: 4 }, curve: "y^2 + y = x^3", divisor: -1 }));
  expect([decoder.radius, decoder.guaranteedRadius]).toEqual([4, 4]);
  expect(decoder.decode([1, 1, 1, 1, 0, 0, 0, 0]).candidates).toMatchObject([{ distance: 4 }]);
  expect(decoder.decode([1, 1, 1, null, null, 0, 0, 0]).candidates).toMatchObject([{ distance: 3 }]);
});
