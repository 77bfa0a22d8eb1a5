import { GF, InputError, LimitError, randomVector, seededRandom } from "@agcodes/finite-fields";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bivariateRing, planePoints, vanishingIdeal } from "../src/index.js";
import { box, hermitianPairs, independent, POINT_SETS, pointSets, range, support, valuesAt } from "./reference.js";

const ORDERS = ["lex", { weights: [1, 1] }, { weights: [3, 4] }, { weights: [7, 2] }];

function expectIdeal(field, pairs, order, source) {
  const ring = bivariateRing(field);
  const points = planePoints(field, pairs);
  const ideal = vanishingIdeal(points, order);
  const [a, b] = order === "lex" ? [0, 0] : order.weights;
  const ascending = ([i, j], [k, l]) => a * (i - k) + b * (j - l) || j - l || i - k;
  const expected = independent(field, box(points.fibreCount, points.swap().fibreCount).sort(ascending), pairs);
  const footprint = ideal.footprint.flatMap((count, j) => range(count).map((i) => [i, j]));
  expect(footprint.sort(ascending)).toEqual(expected);
  const standard = new Set(expected.map(String));
  const outside = (f) => support(f).filter((monomial) => !standard.has(String(monomial)));

  const values = randomVector(field, pairs.length, source);
  const interpolant = ideal.interpolate(values);
  expect(valuesAt(field, interpolant, pairs)).toEqual(values);
  expect(outside(interpolant)).toEqual([]);

  // The basis is reduced exactly when each element is a least monomial outside the footprint, plus terms inside it.
  const basis = ideal.groebnerBasis();
  const inside = (i, j) => i < 0 || j < 0 || standard.has(String([i, j]));
  const corners = box(pairs.length + 1, pairs.length + 1).filter(
    ([i, j]) => !inside(i, j) && inside(i - 1, j) && inside(i, j - 1),
  );
  expect(basis.map(outside)).toEqual(corners.map((corner) => [corner]));
  basis.forEach((g, t) => {
    const [i, j] = corners[t];
    expect([ring.leadingMonomial(g, order), g[j][i]]).toEqual([{ i, j }, 1]);
    expect(valuesAt(field, g, pairs)).toEqual(new Uint32Array(pairs.length));
  });

  const f = ring.random(12, 9, source);
  expect(ideal.reduce(f)).toEqual(ring.divide(f, basis, order).remainder);
}

describe.each(POINT_SETS)("%s", (_, field, pairs) => {
  test.each(ORDERS)("under the order %j", (order) => expectIdeal(field, pairs, order, seededRandom(5)));
});

test("random point sets", () => {
  const property = fc.property(pointSets, fc.constantFrom(...ORDERS), ({ field, pairs, source }, order) =>
    expectIdeal(field, pairs, order, source),
  );
  fc.assert(property);
});

test("the points of the Hermitian curve are cut out by x^16 - x and the curve", () => {
  const ring = bivariateRing(GF(16));
  const ideal = vanishingIdeal(planePoints(GF(16), hermitianPairs(4)), { weights: [4, 5] });
  expect(ideal.groebnerBasis()).toEqual([ring.parse("x^16 - x"), ring.parse("y^4 + y - x^5")]);
});

test("bad input is refused", () => {
  const points = planePoints(GF(5), box(2, 2));
  for (const order of ["deglex", null, { weights: [1] }, { weights: [1, -1] }, { weights: [1.5, 1] }]) {
    expect(() => vanishingIdeal(points, order)).toThrow(InputError);
  }
  const cross = planePoints(GF(65537), [...box(5000, 1), ...box(1, 5000).slice(1)]);
  expect(() => vanishingIdeal(cross)).toThrow(LimitError);
  expect(() => cross.interpolate(new Uint32Array(cross.length))).toThrow(LimitError);
  expect(() => vanishingIdeal(points).interpolate([0, 1, 2, 5])).toThrow(InputError);
});
