import { GF, InputError, randomVector, seededRandom } from "@agcodes/finite-fields";
import { polynomialRing } from "@agcodes/polynomials";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bivariateRing, planePoints } from "../src/index.js";
import { box, hermitianPairs, POINT_SETS, pointSets, randomPairs, range, shuffled, valuesAt } from "./reference.js";

function expectEvaluation(field, pairs, source) {
  const points = planePoints(field, pairs);
  // The shapes make the tables grow and shrink, and send the work in both directions.
  for (const [lengthX, lengthY] of [
    [0, 0],
    [1, 1],
    [9, 3],
    [7, 12],
    [70, 2],
    [2, 70],
    [5, 5],
  ]) {
    const f = bivariateRing(field).random(lengthX, lengthY, source);
    expect(points.evaluate(f)).toEqual(valuesAt(field, f, pairs));
  }
}

/** These conditions determine the interpolant. */
function expectInterpolation(field, pairs, source) {
  const points = planePoints(field, pairs);
  const values = randomVector(field, pairs.length, source);
  const f = points.interpolate(values);
  expect(f).toEqual(bivariateRing(field).from(f));
  expect(valuesAt(field, f, pairs)).toEqual(values);
  expect(bivariateRing(field).degreeX(f)).toBeLessThan(points.fibreCount);
  for (const alpha of new Set(points.abscissas)) {
    const size = pairs.filter(([x]) => x === alpha).length;
    expect(f.slice(size).every((row) => polynomialRing(field).evaluate(row, alpha) === 0)).toBe(true);
  }
}

const source = seededRandom(2);
const LARGER = [
  ["two long fibres and a short one", GF(1009), shuffled([...box(2, 300), [5, 5]], source)],
  ["many short fibres", GF(256), shuffled(box(200, 3), source)],
  ["the Hermitian curve over GF(64)", GF(64), hermitianPairs(8)],
  ["general points over a large field", GF(2 ** 31 - 1), randomPairs(200, 2 ** 31 - 1, 2 ** 31 - 1, source)],
];

describe.each([...POINT_SETS, ...LARGER])("%s", (_, field, pairs) => {
  test("evaluation", () => expectEvaluation(field, pairs, seededRandom(3)));
  test("interpolation", () => expectInterpolation(field, pairs, seededRandom(4)));
});

test("random point sets", () => {
  fc.assert(
    fc.property(pointSets, ({ field, pairs, source }) => {
      expectEvaluation(field, pairs, source);
      expectInterpolation(field, pairs, source);
    }),
  );
});

test("a degree in y that takes several slices", () => {
  const field = GF(256);
  const pairs = randomPairs(20000, 256, 256, source);
  const f = bivariateRing(field).random(200, 1000, source);
  const values = planePoints(field, pairs).evaluate(f);
  const sample = range(10).map(() => source.below(pairs.length));
  const sampled = sample.map((j) => pairs[j]);
  expect(Uint32Array.from(sample, (j) => values[j])).toEqual(valuesAt(field, f, sampled));
});

test("fibres are counted in both directions", () => {
  const points = planePoints(GF(16), hermitianPairs(4));
  expect([points.length, points.fibreCount, points.fibreSize]).toEqual([64, 16, 4]);
  expect([points.swap().fibreCount, points.swap().fibreSize]).toEqual([16, 5]);
});

test("plain arrays are accepted, and bad input is refused", () => {
  const field = GF(7);
  const points = planePoints(field, box(2, 2));
  expect([...points.evaluate([[1, 2, 0], [3], []])]).toEqual([1, 3, 4, 6]);
  expect(points.interpolate([1, 3, 4, 6])).toEqual([Uint32Array.of(1, 2), Uint32Array.of(3)]);
  expect(() => planePoints(field, [...box(2, 2), [1, 0]])).toThrow("got (1, 0) as points 2 and 5");
  for (const bad of [[[1, 7]], [[1]], [[1, 2, 3]], [1, 2], [[0.5, 1]], undefined]) {
    expect(() => planePoints(field, bad)).toThrow(InputError);
  }
  expect(() => points.evaluate([[7]])).toThrow(InputError);
  expect(() => points.interpolate([1, 2, 3])).toThrow("the values must have 4 symbols, got 3");
});
