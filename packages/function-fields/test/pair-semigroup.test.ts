import { GF, InputError, LimitError } from "@agcodes/finite-fields";
import { expect, test } from "vitest";
import { pairsByPolarParts } from "../src/divisors/gap-pairs.js";
import { familyCurve, planeCurve } from "../src/index.js";
import { randomCurves } from "./random-curves.js";

/** The gaps and the pure gaps by their definitions. */
function byDimensions(first, second) {
  const { curve } = first;
  const known = new Map();
  const dimension = (a, b) => {
    const terms = [a, b].map((multiplicity, i) => ({ place: [first, second][i], multiplicity }));
    if (!known.has(`${a},${b}`)) known.set(`${a},${b}`, curve.divisor(terms).dimension());
    return known.get(`${a},${b}`);
  };
  const range = [...Array(2 * curve.genus + 1).keys()];
  const pairs = range.flatMap((a) => range.map((b) => [a, b]));
  return {
    gaps: pairs.filter(([a, b]) => [dimension(a - 1, b), dimension(a, b - 1)].includes(dimension(a, b))),
    pureGaps: pairs.filter(([a, b]) => dimension(a - 1, b - 1) === dimension(a, b)),
  };
}

test("the gaps and pure gaps of a pair are those of the Riemann-Roch dimensions", () => {
  const curves = [familyCurve({ family: "klein" }), ...randomCurves(16).map(({ curve }) => curve)];
  const genera = new Set();
  for (const curve of curves.filter(({ genus }) => genus <= 4)) {
    const places = [...curve.rationalPlaces()];
    if (places.length < 2) continue;
    const [first, second] = [places[0], places.at(-1)];
    const pair = curve.pairSemigroup(first, second);
    expect({ gaps: pair.gaps, pureGaps: pair.pureGaps }).toEqual(byDimensions(first, second));
    expect(pair.generators.map(([a]) => a)).toEqual(curve.semigroup(first).gaps);
    expect(curve.pairSemigroup(second, first).generators.map(([b, a]) => [a, b])).toEqual(
      pair.generators.toSorted((s, t) => s[1] - t[1]),
    );
    expect([pair.has(0, 0), pair.has(-1, 9), pair.has(9, -1), pair.has(9.5, 9)]).toEqual([true, false, false, false]);
    if (curve.genus > 0) expect(pairsByPolarParts(first, second)).toEqual(pair.generators);
    genera.add(curve.genus);
  }
  expect(genera.size).toBeGreaterThan(3);
});

// Matthews, "Weierstrass pairs and minimum distance of Goppa codes".
test.each([2, 3, 4, 5, 8])("any pair on the Hermitian curve with q = %i has Matthews' generators and gaps", (q) => {
  const curve = familyCurve({ family: "hermitian", q });
  const expected = [];
  for (let t = 1; t < q; t++) {
    for (let j = 1; j <= t; j++) expected.push([(t - j) * (q + 1) + j, (q - t - 1) * (q + 1) + j]);
  }
  const places = curve.rationalPlaces();
  for (const first of [curve.infinity, places.at(q + 1)]) {
    const { generators, gaps } = curve.pairSemigroup(first, places.at(1));
    expect(generators).toEqual(expected.sort((s, t) => s[0] - t[0]));
    expect(gaps.length).toBe((q * (3 * q ** 3 - 4 * q ** 2 + 3 * q - 2)) / 12);
  }
});

test("at places in general position the gaps are the pairs of degree at most g", () => {
  const curve = planeCurve(GF(10007), "x^7 + y^7 + x*y + 3");
  const [, first, second] = curve.rationalPlaces(3);
  const { generators, pureGaps } = curve.pairSemigroup(first, second);
  expect(generators).toEqual(Array.from({ length: 15 }, (_, i) => [i + 1, 15 - i]));
  expect(pureGaps.length).toBe((15 * 14) / 2);
});

test("a pair is two different rational places, on a curve within the limit", () => {
  const curve = familyCurve({ family: "klein" });
  expect(() => curve.pairSemigroup(curve.infinity, curve.place("infinity"))).toThrow(/two different places/);
  expect(() => curve.pairSemigroup(curve.infinity, curve.places(2, 1)[0])).toThrow(InputError);
  const large = familyCurve({ family: "hermitian", q: 64 });
  expect(() => large.pairSemigroup(large.infinity, large.place([0, 0]))).toThrow(LimitError);
});
