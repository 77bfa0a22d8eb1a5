import { buildCode, hermitianCode } from "@agcodes/codes";
import { InputError, LimitError, matrix, matrixRank, seededRandom } from "@agcodes/finite-fields";
import { polynomialRing } from "@agcodes/polynomials";
import { describe, expect, test } from "vitest";
import { interpolationByConditions } from "../src/algorithms/gs/conditions.js";
import { interpolationByGenerators } from "../src/algorithms/gs/generators.js";
import { rootFinder } from "../src/algorithms/gs/roots.js";
import { guruswamiSudan } from "../src/index.js";
import { leastInterpolation } from "../src/module-problem/least-interpolation.js";
import { damaged, decodeChecked, listOf, SMALL_CODES, twoPatterns } from "./support.js";

const PAIRS = [
  [1, 1],
  [1, 3],
  [2, 3],
  [3, 5],
  [4, 2],
];

describe.each(SMALL_CODES)("%s", (_, code) => {
  const source = seededRandom(code.length, code.dimension);
  const { model, length } = code;

  test.each(PAIRS)("lists at (%i, %i) equal exhaustive search, and never overclaim beyond the guarantee", (s, ell) => {
    const decoder = guruswamiSudan(code, { s, ell });
    const beyond = guruswamiSudan(code, { s, ell, radius: Math.min(length, decoder.radius + 2) });
    for (const pattern of twoPatterns(s + ell)) {
      const { complete } = decodeChecked(decoder, damaged(code, source, decoder.radius, 0, pattern).received);
      expect(complete || decoder.guaranteedRadius < 0).toBe(true);
      decodeChecked(beyond, damaged(code, source, beyond.radius, 0, pattern).received);
      decodeChecked(decoder, damaged(code, source, decoder.radius >> 1, source.below(length >> 1), pattern).received);
    }
  });

  test.each(PAIRS)("generators and conditions reach the same least weight at (%i, %i)", (s, ell) => {
    const points = { positions: Array.from({ length }, (_, j) => j), multiplicities: new Array(length).fill(s) };
    const methods = [interpolationByConditions(model, ell, points), interpolationByGenerators(model, { s, ell })];
    for (const erased of [0, 2]) {
      const symbols = damaged(code, source, source.below(length)).received.map((symbol) => model.lift(symbol));
      const [first, second] = methods.map((interpolate) => interpolate(symbols, (j) => j >= erased).weight);
      expect(first).toBe(second);
    }
  });

  test("no function with the given values is lighter than the least interpolant", () => {
    const { field, rank, abscissas } = model;
    const module = model.module(1);
    const symbols = abscissas.map(() => field.random(source));
    const { interpolant, weight } = leastInterpolation(model, symbols, () => true);
    expect(module.evaluate(interpolant)).toEqual(symbols);
    const lighter = module.weights.flatMap((own, i) =>
      Array.from({ length: Math.ceil((weight - own) / rank) }, (_, k) =>
        abscissas.map((a, j) => field.mul(field.pow(a, k), module.values().data[i * length + j])),
      ),
    );
    expect(matrixRank(matrix(field, [...lighter, symbols]))).toBe(
      1 + (lighter.length && matrixRank(matrix(field, lighter))),
    );
  });
});

test.each(SMALL_CODES.filter(([, code]) => code.dimension > 0))(
  "a triple root is found beside a simple one: %s",
  (_, code) => {
    const { model } = code;
    const source = seededRandom(code.length, code.dimension);
    const ring = polynomialRing(model.field);
    const zero = () => new Array(model.rank).fill(ring.zero);
    const random = () =>
      model.terms.reduce(
        (f, { index, power }) => f.with(index, ring.add(f[index], ring.monomial(power, model.field.random(source)))),
        zero(),
      );
    const [f, g] = [random(), random()];
    let q = [zero().with(0, ring.one)];
    // Q is built with coefficient t in the module of (degree - t) G, and then moved to -tG by a function of -4G.
    for (const [k, root] of [f, f, f, g].entries()) {
      q = [...q, zero()].map((c, t) =>
        model.multiply(k - t, c, 1, root).map((x, i) => ring.sub(q[t - 1]?.[i] ?? ring.zero, x)),
      );
    }
    const moved = q.map((c, t) => model.multiply(4 - t, c, -4, zero().with(0, ring.one)));
    expect(rootFinder(model)({ coefficients: moved })).toEqual(expect.arrayContaining([f, g]));
  },
);

test.each([
  ["hermitian:q=8,m=100", 2, 3],
  ["rs:q=251,n=250,k=70", 4, 7],
  ["hermitian:q=9,m=200", 1, 2],
  ["suzuki:q=8,m=13", 5, 9],
])("the fast and the iterative algorithm, and generators, agree on %s at (%i, %i)", (specification, s, ell) => {
  const code = buildCode(specification);
  const fast = guruswamiSudan(code, { s, ell });
  const { sent, received } = damaged(code, seededRandom(s), fast.radius);
  const result = fast.decode(received);
  expect([listOf(result), result.complete]).toEqual([[String(sent)], true]);
  expect(guruswamiSudan(code, { s, ell, algorithm: "iterative" }).decode(received)).toEqual(result);
  expect(guruswamiSudan(code, { s, ell, interpolation: "generators" }).decode(received)).toEqual(result);
});

test.each([["suzuki:q=32,m=200"], ["gk:q=3,m=600"], ["hermitian:q=16,m=800"]])(
  "%s decodes beyond half its distance",
  (specification) => {
    const code = buildCode(specification);
    const decoder = guruswamiSudan(code, { s: 1, ell: 2 });
    const { sent, received } = damaged(code, seededRandom(1), decoder.expectedRadius - 2);
    expect(2 * (decoder.expectedRadius - 2)).toBeGreaterThan(code.designedDistance);
    expect(listOf(guruswamiSudan(code, { s: 1, ell: 2, radius: decoder.expectedRadius }).decode(received))).toEqual([
      String(sent),
    ]);
  },
);

describe("parameters", () => {
  const code = hermitianCode({ q: 4, m: 15 });
  const gaps = [1, 2, 3, 6, 7, 11];
  const poleOrdersBelow = (bound) => Math.max(0, bound) - gaps.filter((gap) => gap < bound).length;
  const reach = (s, ell) => {
    const terms = (bound) =>
      Array.from({ length: ell + 1 }, (_, t) => poleOrdersBelow(bound - 15 * t)).reduce((a, b) => a + b);
    return Array.from({ length: 64 }, (_, radius) => terms(s * (64 - radius)) > 32 * s * (s + 1)).lastIndexOf(true);
  };
  const pairs = Array.from({ length: 200 }, (_, i) => [1 + (i % 10), 1 + Math.floor(i / 10)]).filter(
    ([s, ell]) => s <= ell,
  );

  test("the guaranteed radius is that of counting monomials", () => {
    for (const [s, ell] of pairs) expect(guruswamiSudan(code, { s, ell }).guaranteedRadius).toBe(reach(s, ell));
  });

  test.each([10, 22, 26, 28, 30])("radius %i gets the cheapest pair", (radius) => {
    const cost = ([s, ell]) => (ell + 1) ** 2 * s * (s + 1);
    const [[s, ell]] = pairs.filter((pair) => reach(...pair) >= radius).sort((a, b) => cost(a) - cost(b));
    expect(guruswamiSudan(code, { radius }).parameters).toMatchObject({ s, ell });
  });

  test("an unreachable radius names the largest one, which is then accepted", () => {
    expect(() => guruswamiSudan(code, { radius: 40 })).toThrow(/largest radius is 32\b/);
    expect(guruswamiSudan(code, { radius: 32 }).guaranteedRadius).toBe(32);
  });

  test("bad options and words are refused", () => {
    expect(() => guruswamiSudan(code, { s: 500, ell: 900 })).toThrow(LimitError);
    for (const options of [{ s: 0 }, { radius: 1.5 }, { radius: 65 }, { criterion: 1 }, { interpolation: "x" }]) {
      expect(() => guruswamiSudan(code, options)).toThrow(InputError);
    }
    const { decode } = guruswamiSudan(code);
    expect(() => decode([1, 2])).toThrow(/expected 64 symbols/);
    for (const symbol of [16, -1, 0.5, undefined, "1"])
      expect(() => decode(new Array(64).fill(0).with(4, symbol))).toThrow(/symbol 5/);
  });
});
