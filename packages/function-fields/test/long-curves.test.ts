import { GF, LimitError } from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import { towerRing } from "../src/covers/long-tower.js";
import { familyCurve, planeCurve, standardCurve } from "../src/index.js";
import manyPoints from "./vectors/many-points.json";

/** Theorem 2.10 of Garcia and Stichtenoth. */
function towerGenus(q, n) {
  if (n % 2 === 1) return q ** n + q ** (n - 1) - q ** ((n + 1) / 2) - 2 * q ** ((n - 1) / 2) + 1;
  return q ** n + q ** (n - 1) - q ** (n / 2 + 1) / 2 - (3 * q ** (n / 2)) / 2 - q ** (n / 2 - 1) + 1;
}

describe("the tower from series", () => {
  test.each([
    [2, 4],
    [3, 3],
    [4, 3],
  ])("q = %i, level %i: it is a smooth standard form with the closure's semigroup and points", (q, level) => {
    const byClosure = familyCurve({ family: "tower", q, level });
    const ring = towerRing(q, level);
    const { generators } = ring.footprint.semigroup;
    expect(generators).toEqual(byClosure.semigroup().generators);
    const text = ({ coefficient, exponents }) => [coefficient, ...exponents.map((e, v) => `x${v}^${e}`)].join("*");
    const curve = standardCurve(GF(q * q), {
      poleOrders: Object.fromEntries(generators.map((weight, v) => [`x${v}`, weight])),
      equations: ring.equations().map((f) => f.map(text).join(" + ")),
    });
    expect(curve.countRationalPlaces()).toBe(byClosure.countRationalPlaces());
  });

  test.each([
    [2, 6],
    [3, 5],
  ])("q = %i, level %i has the genus of the theorem", (q, level) => {
    expect(towerRing(q, level).footprint.semigroup.genus).toBe(towerGenus(q, level));
  });

  test.each([
    [7, 3, 48 * 49 + 14],
    [8, 3, 4048],
    [4, 4, 980],
  ])("q = %i, level %i has %i rational places, on which products multiply", (q, level, count) => {
    const curve = familyCurve({ family: "tower", q, level });
    const places = curve.rationalPlaces();
    expect([curve.genus, places.length]).toEqual([towerGenus(q, level), count]);
    const [f, g] = [curve.function(`${curve.variables.at(-1)} + x3`), curve.function("x5^2 + a*x2*x4")];
    const product = f.mul(g);
    for (const position of [0, 5, 30, 500, count - 2]) {
      const place = places.at(position);
      expect(product.evaluate(place)).toBe(curve.field.mul(f.evaluate(place), g.evaluate(place)));
      expect(places.indexOf(curve.place(place.name))).toBe(position);
    }
    const offCurve = places.at(500).coordinates.with(4, curve.field.add(places.at(500).coordinates[4], 1));
    expect(curve.definition.locator.pointAt(offCurve)).toBeUndefined();
  });

  test("past its limits it is refused", () => {
    expect(() => familyCurve({ family: "tower", q: 23, level: 3 })).toThrow(LimitError);
    expect(() => familyCurve({ family: "tower", q: 2, level: 10 })).toThrow(LimitError);
  });
});

describe("smooth plane curves", () => {
  test("one of degree 42 is the Hermitian curve at each kind of place", () => {
    const curve = planeCurve(GF(41 ** 2), "x^42 + y^42 + 1");
    expect(curve.genus).toBe(820);
    const [affine] = curve.rationalPlaces(1);
    for (const place of [affine, curve.placesAtInfinity()[0]]) {
      expect(curve.semigroup(place).generators).toEqual([41, 42]);
    }
  });

  test("a singular curve of that size is refused as such", () => {
    expect(() => planeCurve(GF(5), "x^42 + y^42 + x*y")).toThrow(/of a singular curve may be at most 40/);
  });

  test("values and valuations at infinity follow the leading forms", () => {
    const curve = planeCurve(GF(25), "y^12 + x^12 + a^15");
    const slope = curve.function("y/x");
    const places = curve.placesAtInfinity();
    const slopes = places.map((place) => slope.evaluate(place));
    expect(new Set(slopes).size).toBe(12);
    places.forEach((place, i) => {
      // The tangent meets the curve at that place alone.
      const tangent = curve.function("y").sub(curve.function("x").mul(curve.function(slopes[i])));
      expect(tangent.pow(5).valuation(place)).toBe(55);
      const unit = tangent.mul(curve.function("x^11"));
      const derivative = curve.field.mul(curve.field.fromInteger(12), curve.field.pow(slopes[i], 11));
      const value = curve.field.div(curve.field.neg(curve.field.parse("a^15")), derivative);
      expect(unit.pow(5).evaluate(place)).toBe(curve.field.pow(value, 5));
      expect(() => unit.mul(curve.function("x")).evaluate(place)).toThrow(/has a pole/);
    });
  });
});

test.each(manyPoints)("$equation over GF($order) agrees with SageMath", ({ order, equation, ...expected }) => {
  const curve = planeCurve(GF(order), equation);
  const places = [...curve.rationalPlaces()];
  const gaps = expected.gaps && places.map((place) => curve.semigroup(place).gaps.join()).sort();
  expect({ genus: curve.genus, rationalPlaces: places.length, gaps }).toEqual(expected);
});

test.each([
  [{ family: "hermitian", q: 3 }, 3],
  [{ family: "hermitian", q: 8 }, 2],
  [{ family: "norm-trace", q: 2, r: 4 }, 2],
  [{ family: "suzuki", q: 8 }, 3],
  [{ family: "tq", q: 4 }, 2],
])("the sieved search on %o finds all places of degree %i", (member, degree) => {
  const curve = familyCurve(member);
  const count = curve.extendConstants(degree).curve.countRationalPlaces() - curve.countRationalPlaces();
  expect(curve.places(degree).length).toBe(count / degree);
});
