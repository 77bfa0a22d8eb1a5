import { inspect } from "node:util";
import { CANCELLED, GF, InputError, watched } from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import { CURVE_FAMILIES, familyCurve, planeCurve, standardCurve } from "../src/index.js";

const hermitian = () => familyCurve({ family: "hermitian", q: 2 });
const singular = () => planeCurve(GF(7), "y^3 = x^2 (x + 1)^2 (x + 2)");

describe("a bare element", () => {
  const line = familyCurve({ family: "rs", q: 8 });

  test("names a place on the line wherever a place is named", () => {
    expect(line.place(3).equals(line.place([3]))).toBe(true);
    expect(line.placeList([0, "a^2", [1], "infinity"]).toJSON()).toEqual([[0], [4], [1], "infinity"]);
    expect(line.placeList(Uint8Array.of(5, 2)).toJSON()).toEqual([[5], [2]]);
    expect(line.divisor([{ place: 0, multiplicity: 2 }]).toJSON()).toEqual([{ place: [0], multiplicity: 2 }]);
    expect(String(line.divisor(3))).toBe("3*infinity");
  });

  test("is refused outside the field, twice in a list and on other curves", () => {
    expect(() => line.place(8)).toThrow(/must be an element of GF\(8\)/);
    expect(() => line.place("infinty")).toThrow(/an element or "infinity"/);
    expect(() => line.placeList([2, "a"])).toThrow("point 2 repeats point 1, [2]");
    expect(() => hermitian().placeList([0, 0])).toThrow(/point 1: .*coordinates \[x, y\]/);
  });
});

test("each object logs as one line", () => {
  const curve = hermitian();
  const x = curve.function("x");
  const places = curve.rationalPlaces();
  const objects = [curve, places.at(0), places.without([], 2), x.divisor(), x.inv(), x.differential()];
  expect(objects.map((object) => inspect(object))).toEqual([
    "y^2 + y = x^3 over GF(4)",
    "[0, 0]",
    "2 places: [0, 0], [0, 1]",
    "[0, 0] + [0, 1] - 2*infinity",
    "1/x",
    "(1) dx",
  ]);
  expect(inspect(places)).toMatch(/^9 places: \[0, 0\], .* and 1 more$/);
  expect(inspect(planeCurve(GF(7), "y^2 =\n  x^3 + 1"))).toBe("y^2 = x^3 + 1 over GF(7)");
});

test("deep comparisons tell places and functions apart", () => {
  const curve = hermitian();
  expect(curve.place([0, 0])).not.toEqual(curve.place([0, 1]));
  expect(curve.function("x")).not.toEqual(curve.function("y"));
});

describe("a wrong argument", () => {
  const curve = hermitian();
  const place = curve.place([0, 0]);
  const f = curve.function("x");
  const circular = [];
  circular.push(circular, 1n, 2);
  const wrong = [undefined, null, "?", 0.5, {}, [[[null]]], circular, { zeroOf: [1n] }, Symbol("wrong")];
  const methods = [
    [curve, "places place placeList function localParameter divisor extendConstants"],
    [place, "equals"],
    [curve.rationalPlaces(), "at indexOf without"],
    [f, "equals add sub mul div pow valuation evaluate expand"],
    [f.differential(), "equals add mul div valuation residue"],
    [f.divisor(), "multiplicity equals add sub times"],
    [curve.standardForm(place), "place divisor pullback"],
    [curve.extendConstants(2), "function placesAbove divisor"],
  ];

  test("to any method is an InputError", () => {
    for (const [object, names] of methods) {
      for (const name of names.split(" ")) {
        for (const value of wrong) expect(() => object[name](value), `${name}(${inspect(value)})`).toThrow(InputError);
      }
    }
  });

  test("to any constructor is an InputError", () => {
    const calls = [
      (value) => planeCurve(value, "y = x"),
      (value) => planeCurve(GF(4), value),
      (value) => standardCurve(value, { poleOrders: { x: 1 }, equations: [] }),
      (value) => standardCurve(GF(4), value),
      (value) => standardCurve(GF(4), { poleOrders: { x: 1 }, equations: value }),
      (value) => familyCurve(value),
      (value) => familyCurve({ family: "hermitian", q: value }),
    ];
    for (const call of calls) {
      for (const value of wrong) expect(() => call(value), `${call} on ${inspect(value)}`).toThrow(InputError);
    }
  });

  test("is answered with the right call", () => {
    expect(() => f.valuation([0, 0])).toThrow("expected a place, as curve.place(name) gives, got an array");
    expect(() => f.add("y")).toThrow('curve.function(text) gives, got the text "y"');
    expect(() => f.divisor().add(place)).toThrow("curve.divisor(terms)");
    expect(() => familyCurve("hermitian:q=4")).toThrow('{ family: "hermitian", q: 4 }');
    expect(() => curve.place("\u009b2J")).toThrow('"\\u009b2J"');
  });
});

/** Writes into everything that is reachable through properties and is not frozen. */
function overwrite(value, seen = new Set()) {
  if (typeof value !== "object" || value === null || seen.has(value)) return;
  seen.add(value);
  for (const [key, entry] of Object.entries(value)) {
    if (key !== "field" && key !== "embedding") overwrite(entry, seen);
  }
  const isData = Array.isArray(value) || ArrayBuffer.isView(value) || value.constructor === Object;
  if (isData) for (const key of Object.keys(value)) Reflect.set(value, key, 1);
}

test("writing into results or arguments changes no later result", () => {
  const form = { poleOrders: { x: 2, y: 3 }, equations: ["y^2 + y = x^3"] };
  const curves = [standardCurve(GF(4), form), planeCurve(GF(4), "x^3 y + y^3 + x"), hermitian()];
  const resultsOf = (curve) => {
    const place = curve.place([0, 0]);
    const divisor = curve.divisor([{ place, multiplicity: 5 }]);
    const { poleOrders, equations, functions } = curve.standardForm(place);
    return [
      [CURVE_FAMILIES, curve.specification, curve.equations, curve.variables, curve.placesAtInfinity()],
      [place, place.coordinates, place.name, curve.rationalPlaces(), curve.places(2, 2), curve.semigroup(place)],
      [divisor.terms, divisor.riemannRochBasis(), divisor.aperyBasis(place), curve.canonicalDivisor()],
      [poleOrders, equations, functions, curve.function("x").expand(place, 4)],
    ];
  };
  const before = JSON.stringify(curves.map(resultsOf));
  overwrite([form, curves.map(resultsOf)]);
  expect(JSON.stringify(curves.map(resultsOf))).toBe(before);
});

describe("long work", () => {
  const space = (curve) => curve.divisor([{ place: [0, 0], multiplicity: 5 }]).riemannRochBasis();

  test.each([
    ["resolving the curve's singular points", singular],
    ["building the levels of the tower", () => familyCurve({ family: "tower", q: 2, level: 3 })],
    ["counting the rational places", () => hermitian().countRationalPlaces()],
    ["finding the rational places", () => familyCurve({ family: "rs", q: 257 }).rationalPlaces(100)],
    ["finding the places of degree 3", () => hermitian().places(3)],
    ["checking the points", () => hermitian().placeList([[0, 0]])],
    ["computing a Riemann-Roch space", () => space(hermitian())],
    ["finding the equations of the standard form", () => singular().standardForm()],
  ])("reports %s, and how far it is", (task, work) => {
    const reports = [];
    watched({ onProgress: (progress) => reports.push(progress) }, work);
    const measured = reports.filter((report) => report.task === task && report.total !== undefined);
    expect(measured.length).toBeGreaterThan(0);
    for (const { done, total } of measured) expect(done >= 0 && done < total && total < Infinity).toBe(true);
  });

  test("leaves a curve whole wherever it is cancelled", () => {
    const work = (curve) =>
      JSON.stringify([curve.rationalPlaces(), space(curve), curve.canonicalDivisor(), curve.standardForm().equations]);
    const expected = work(singular());
    let cancellations = 0;
    for (let allowed = 1; ; allowed = Math.ceil(allowed * 1.6)) {
      const curve = singular();
      let asked = 0;
      if (watched({ cancelled: () => asked++ === allowed }, () => work(curve)) !== CANCELLED) break;
      cancellations++;
      expect(work(curve)).toBe(expected);
    }
    expect(cancellations).toBeGreaterThan(5);
  });
});
