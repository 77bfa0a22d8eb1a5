import { GF, InputError, LimitError, randomVector, seededRandom, UndefinedError } from "@agcodes/finite-fields";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as bivariate from "../src/index.js";
import { box, independent, POINT_SETS, pointSets, randomPairs, range, valuesAt } from "./reference.js";

const { bivariateEvaluator, bivariateInterpolator, bivariateRing, degreeSequence, planePoints } = bivariate;
const { reshaper, reshapingSequence } = bivariate;

/** The monomials of degree below d in y, by their degree in x. */
const byDegreeInX = (lengthX, d) => box(d, lengthX).map(([j, i]) => [i, j]);

function expectReshaper(field, pairs, eta, d) {
  const ring = bivariateRing(field);
  const g = reshaper(planePoints(field, pairs), eta, d);
  const spans = (lengthX) => independent(field, [...box(lengthX, d), [0, eta]], pairs).at(-1)?.[1] !== eta;
  expect(g !== undefined).toBe(spans(pairs.length));
  if (!g) return;
  const tail = ring.sub(ring.monomial(0, eta), g);
  expect(ring.degreeY(tail)).toBeLessThan(d);
  expect(valuesAt(field, g, pairs)).toEqual(new Uint32Array(pairs.length));
  if (tail.length > 0) expect(spans(ring.degreeX(tail))).toBe(false);
}

function expectEvaluators(field, pairs, source) {
  const points = planePoints(field, pairs);
  for (const method of ["auto", "fibres", "reshaping", "shearing"]) {
    const evaluator = bivariateEvaluator(points, { degreeX: 6, degreeY: 19, method });
    expect(evaluator.method).toBe(method === "auto" ? "fibres" : method);
    for (const [lengthX, lengthY] of [
      [7, 20],
      [3, 2],
      [0, 0],
    ]) {
      const f = bivariateRing(field).random(lengthX, lengthY, source);
      expect(evaluator.evaluate(f)).toEqual(valuesAt(field, f, pairs));
    }
  }
}

function expectInterpolators(field, pairs, source) {
  const ring = bivariateRing(field);
  const points = planePoints(field, pairs);
  for (const degreeY of [Math.max(0, points.fibreSize - 1), points.fibreSize + 4, 100]) {
    const greatest = independent(field, byDegreeInX(points.fibreCount, degreeY + 1), pairs).at(-1)?.[0] ?? -1;
    for (const method of ["reduction", "reshaping", "shearing"]) {
      const values = randomVector(field, pairs.length, source);
      const f = bivariateInterpolator(points, { degreeY, method }).interpolate(values);
      expect(f).toEqual(ring.from(f));
      expect(valuesAt(field, f, pairs)).toEqual(values);
      expect(ring.degreeY(f)).toBeLessThanOrEqual(degreeY);
      if (method === "reduction") expect(ring.degreeX(f)).toBeLessThanOrEqual(greatest);
    }
  }
}

describe.each(POINT_SETS)("%s", (_, field, pairs) => {
  test("reshapers have the least degree in x", () => {
    for (const eta of [1, 3, 10, 31]) {
      for (const d of [1, 2, 3, 9, 14, 30].filter((d) => d <= eta)) expectReshaper(field, pairs, eta, d);
    }
  });
  test("evaluation", () => expectEvaluators(field, pairs, seededRandom(6)));
  test("interpolation", () => expectInterpolators(field, pairs, seededRandom(7)));
});

test("random point sets", () => {
  fc.assert(
    fc.property(pointSets, fc.nat(30), fc.nat(20), ({ field, pairs, source }, d, gap) => {
      expectReshaper(field, pairs, d + 1 + gap, d + 1);
      expectEvaluators(field, pairs, source);
      expectInterpolators(field, pairs, source);
    }),
    { numRuns: 40 },
  );
});

test("degree sequences fall by a third, and leave room for the fibres", () => {
  expect(degreeSequence(128, 1)).toEqual([128, 85, 56, 37, 24, 16, 10, 6, 4, 2, 1]);
  expect(degreeSequence(5, 5)).toEqual([5]);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 50 }), fc.nat(50), fc.nat(5000), (size, above, fall) => {
      const degrees = degreeSequence(size + above + fall, size + above, size);
      expect([degrees[0], degrees.at(-1)]).toEqual([size + above + fall, size + above]);
      expect(degrees.length).toBeLessThanOrEqual(Math.log(degrees[0]) / Math.log(1.5) + 2);
      degrees.slice(1).forEach((eta, i) => {
        expect(eta < degrees[i] && eta >= Math.floor((2 * degrees[i]) / 3)).toBe(true);
        expect(2 * eta - degrees[i] + 1).toBeGreaterThanOrEqual(size);
      });
    }),
  );
});

describe("balancedness", () => {
  const field = GF(65537);
  const ring = bivariateRing(field);
  const source = seededRandom(8);
  const general = range(800).map((x) => [x, field.random(source)]);
  const line = range(800).map((x) => [x, x]);

  test.each([
    ["general points", general, true],
    ["a line", line.slice(0, 300), false],
  ])("%s", (_, pairs, balanced) => {
    const sequence = reshapingSequence(planePoints(field, pairs), degreeSequence(150, 3));
    expect(sequence.balanced).toBe(balanced);
    expect(sequence.reshapers.map(ring.degreeY)).toEqual(sequence.degrees.slice(1));
    const f = ring.random(4, 150, source);
    const h = sequence.reshape(f);
    expect(ring.degreeY(h)).toBeLessThan(3);
    expect(ring.degreeX(h)).toBeLessThanOrEqual(sequence.reshapers.reduce((sum, g) => sum + ring.degreeX(g), 3));
    expect(valuesAt(field, h, pairs)).toEqual(valuesAt(field, f, pairs));
  });

  test("the default reshapes large polynomials on balanced points only", () => {
    const f = ring.random(116, 116, source);
    for (const [pairs, method] of [
      [general, "reshaping"],
      [line, "fibres"],
    ]) {
      const evaluator = bivariateEvaluator(planePoints(field, pairs), { degreeX: 115, degreeY: 115 });
      expect(evaluator.method).toBe(method);
      expect(evaluator.evaluate(f).slice(-5)).toEqual(valuesAt(field, f, pairs.slice(-5)));
    }
  });

  test("on general points, an interpolant by reshaping has a few times n coefficients", () => {
    const values = randomVector(field, general.length, source);
    const f = bivariateInterpolator(planePoints(field, general), { degreeY: 19, method: "reshaping" }).interpolate(
      values,
    );
    expect(valuesAt(field, f, general)).toEqual(values);
    expect(20 * ring.degreeX(f)).toBeLessThan(7 * general.length);
  });
});

test("a reduction in several pieces recovers a polynomial of few monomials", () => {
  const field = GF(4096);
  const source = seededRandom(10);
  const points = planePoints(field, randomPairs(600, 4096, 4096, source));
  const f = bivariateRing(field).random(4, 120, source);
  expect(bivariateInterpolator(points, { degreeY: 119 }).interpolate(points.evaluate(f))).toEqual(f);
});

test("bad input is refused", () => {
  const points = planePoints(GF(101), box(2, 6));
  expect(() => reshapingSequence(points, degreeSequence(9, 1))).toThrow(UndefinedError);
  for (const degrees of [[], [0], [9, 9], [9, 5], [2, 1, 0], [3.5], "9"]) {
    expect(() => reshapingSequence(points, degrees)).toThrow(InputError);
  }
  expect(() => degreeSequence(9, 3, 6)).toThrow(InputError);
  expect(() => degreeSequence(3, 9)).toThrow(InputError);
  expect(() => reshaper(points, 3, 4)).toThrow(InputError);
  expect(() => reshapingSequence(points, [7, 6]).reshape(bivariateRing(GF(101)).monomial(0, 7))).toThrow(InputError);
  for (const use of [
    reshaper,
    reshapingSequence,
    bivariateEvaluator,
    bivariateInterpolator,
    bivariate.vanishingIdeal,
  ]) {
    expect(() => use(box(2, 2))).toThrow("expected a point set made by planePoints(field, pairs), got an array");
  }
  expect(() => bivariateEvaluator(points)).toThrow(InputError);
  expect(() => bivariateEvaluator(points, { degreeX: 1, degreeY: 1, method: "fast" })).toThrow(InputError);
  expect(() => bivariateEvaluator(points, { degreeX: 1, degreeY: 1 }).evaluate([[0, 0, 1]])).toThrow(InputError);
  expect(() => bivariateEvaluator(points, { degreeX: 1e6, degreeY: 1e6 })).toThrow(LimitError);
  expect(() => bivariateInterpolator(points, { degreeY: 4 })).toThrow("degreeY must be at least 5");
  const many = planePoints(
    GF(65537),
    range(8000).map((x) => [x, x]),
  );
  expect(() => bivariateInterpolator(many, { degreeY: 7000 })).toThrow(LimitError);
  const overLargeField = planePoints(GF(65537), randomPairs(5, 9, 9, seededRandom(9)));
  expect(() => bivariateEvaluator(overLargeField, { degreeX: 1, degreeY: 1, method: "shearing" })).toThrow(LimitError);
});
