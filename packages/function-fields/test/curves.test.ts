import { readFileSync } from "node:fs";
import { FieldMismatchError, GF, InputError, LimitError, UndefinedError } from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import { CURVE_FAMILIES, familyCurve, planeCurve, standardCurve } from "../src/index.js";

const references = JSON.parse(readFileSync(new URL("vectors/curves.json", import.meta.url), "utf8"));
const counts = (curve) => [curve.genus, curve.countRationalPlaces()];
const KLEIN = { poleOrders: { x1: 3, x2: 5, x3: 7 }, equations: ["x2^2+x3*x1", "x3*x2+x1^4+x2", "x3^2+x2*x1^3+x3"] };

test.each(references)("$equation over GF($order) agrees with SageMath", ({ order, equation, ...expected }) => {
  const build = () => planeCurve(GF(order), equation);
  if (expected.reducible) expect(build).toThrow(/is reducible/);
  else if (expected.components) expect(build).toThrow(`extension of degree ${expected.components}`);
  else expect(counts(build())).toEqual([expected.genus, expected.rationalPlaces]);
});

describe("families", () => {
  test.each([
    [{ family: "rs", q: 7 }, 0, 8, [1]],
    [{ family: "elliptic", q: 101, a: 1 }, 1, 100, [2, 3]],
    [{ family: "elliptic", q: 16, a3: 1, a2: 1 }, 1, 25, [2, 3]],
    [{ family: "hyperelliptic", q: 31, f: "x^6 + 2x + 5" }, 2, 35, [3, 4, 5]],
    [{ family: "hyperelliptic", q: 16, f: "x^5", h: 1 }, 2, 33, [2, 5]],
    [{ family: "hermitian", q: 5 }, 10, 126, [5, 6]],
    [{ family: "norm-trace", q: 3, r: 3 }, 48, 244, [9, 13]],
    [{ family: "klein" }, 3, 24, [3, 5, 7]],
    [{ family: "suzuki", q: 8 }, 14, 65, [8, 10, 12, 13]],
    [{ family: "suzuki", q: 32 }, 124, 1025, [32, 36, 40, 41]],
    [{ family: "gk", q: 2 }, 10, 225, [6, 8, 9]],
    [{ family: "gk", q: 3 }, 99, 6076, [21, 27, 28]],
    [{ family: "tq", q: 3 }, 4, 24, [3, 7, 8]],
    [{ family: "tower", q: 3, level: 2 }, 3, 28, [3, 4]],
    [{ family: "tower", q: 3, level: 3 }, 22, 78, [9, 12, 22, 28, 32, 35]],
    [{ family: "tower", q: 2, level: 4 }, 13, 30],
  ])("%j has its known genus, places and semigroup", (specification, genus, places, generators) => {
    const curve = familyCurve(specification);
    expect([...counts(curve), curve.rationalPlaces().length]).toEqual([genus, places, places]);
    if (generators) expect(curve.semigroup().generators).toEqual(generators);
    if (genus > 50) return;
    const { poleOrders, equations } = curve.standardForm();
    expect(counts(standardCurve(curve.field, { poleOrders, equations }))).toEqual([genus, places]);
    for (const equation of curve.equations)
      expect(curve.function(`${equation.replace("=", "- (")}${equation.includes("=") ? ")" : ""}`).isZero).toBe(true);
  });

  test("the Suzuki family is the normalisation of its plane model", () => {
    const [family, plane] = [familyCurve({ family: "suzuki", q: 8 }), planeCurve(GF(8), "y^8 + y = x^2 (x^8 + x)")];
    expect(JSON.stringify(family.rationalPlaces())).toBe(JSON.stringify(plane.rationalPlaces()));
    expect(plane.semigroup().generators).toEqual([8, 10, 12, 13]);
    expect(family.semigroup(family.place([0, 0])).generators).toEqual([8, 10, 12, 13]);
  });

  test("equations that only generate the ideal of a standard form are completed", () => {
    const [first, second, third] = KLEIN.equations;
    const equations = [`${first} + x1*(${second})`, `${second} + x2*(${first} + x1*(${second}))`, third];
    expect(counts(standardCurve(GF(8), { ...KLEIN, equations }))).toEqual([3, 24]);
  });

  test("each describes its parameters", () => {
    for (const { parameters } of CURVE_FAMILIES) expect(parameters[0].name).toBe("q");
  });
});

describe("plane equations", () => {
  test.each([
    [8, "X^3 Y + Y^3 Z + Z^3 X", 3, 24],
    [7, "Y^2 Z = X^3 + Z^3", 1, 12],
    [7, "x^2 = y^3 + 1", 1, 12],
    [7, "y^2 = x^3", 0, 8],
    [7, "x = 3", 0, 8],
    [7, "y", 0, 8],
    [16, "y^4 + y = x^4/(x^3 + 1)", 9, 56],
    [5, "y = 1/x^2 + 1/x^3", 0, 6],
    [2, "x^4 + y^4 + x^2 y^2 + x^2 y + x y^2 + x^2 + y^2 + x y + 1", 3, 0],
  ])("over GF(%i), %s has genus %i and %i rational places", (order, equation, genus, places) => {
    const curve = planeCurve(GF(order), equation);
    expect([curve.genus, curve.rationalPlaces().length]).toEqual([genus, places]);
  });

  test.each(["y^2 = x^3 + 2", "x^2 = y^3 + 2", "x^3 y + y^3 + x", "x^2 y^5 + x + y + 1", "y^2 = x^2 (x + 1)"])(
    "the places of %s come by ascending coordinates, and the first few are a prefix",
    (equation) => {
      const field = GF(13);
      const curve = planeCurve(field, equation);
      const places = [...curve.rationalPlaces()];
      const affine = places.flatMap(({ coordinates }) => (coordinates ? [coordinates[0] * 13 + coordinates[1]] : []));
      expect(affine).toEqual(affine.toSorted((a, b) => a - b));
      expect(places.slice(0, affine.length).every((place) => place.coordinates)).toBe(true);
      expect(planeCurve(field, equation).rationalPlaces(5).toJSON()).toEqual(
        places.slice(0, 5).map(({ name }) => name),
      );
    },
  );

  test("a large field needs no search of all points", () => {
    const field = GF(2 ** 31 - 1);
    const curve = planeCurve(field, "y^2 = x^3 + 7");
    for (const { coordinates } of curve.rationalPlaces(6)) {
      expect(field.pow(coordinates[1], 2)).toBe(field.add(field.pow(coordinates[0], 3), 7));
    }
    expect(curve.divisor([{ place: curve.places(3, 1)[0], multiplicity: 2 }]).dimension()).toBe(6);
    expect(() => curve.countRationalPlaces()).toThrow(LimitError);
  });
});

describe("refusals", () => {
  test.each([
    ["x^2 + y^2", InputError, /not absolutely irreducible/],
    ["x^7 + y^7", InputError, /is reducible/],
    ["(y - x^2)^2", InputError, /is reducible/],
    ["x (y^2 - x^3 - 1)", InputError, /is reducible/],
    ["7x", InputError, /constant/],
    ["y^2 = x^3 + z", InputError, /homogeneous/],
    ["y = x/7", InputError, /divides by zero/],
    ["x^999999999 + y", LimitError, /at most 2048/],
    ["(x + y + 1)^2000", LimitError, /terms/],
    ["(x + y + 1)^60 + x", LimitError, /at most 40/],
    ["x^200 + y^199 + x y + 1", LimitError, /at most 8192/],
  ])("%s", (equation, type, message) => {
    expect(() => planeCurve(GF(7), equation)).toThrow(type);
    expect(() => planeCurve(GF(7), equation)).toThrow(message);
  });

  test.each([
    [{ x: 2, y: 3 }, ["y^2 + x^3"], /singular/],
    [{ x: 2, y: 3 }, [], /no equation relates the monomials of pole order 6/],
    [{ x: 2, y: 4 }, ["y + x^2"], /coprime/],
    [{ x: 2, y: 5 }, ["y^2 + y + x^3"], /nothing cancels its pole of order 10/],
    [KLEIN.poleOrders, KLEIN.equations.slice(0, 2), /cannot have/],
    [KLEIN.poleOrders, KLEIN.equations.with(2, "x3^2 + x2*x1^3"), /cannot have/],
    [{ a: 1 }, [], /generator/],
  ])("the standard form %j with %j", (poleOrders, equations, message) => {
    expect(() => standardCurve(GF(8), { poleOrders, equations })).toThrow(message);
  });

  test("a name must fit one place", () => {
    const curve = planeCurve(GF(7), "y^2 = x^2 (x + 1)");
    expect(() => curve.place([0, 0])).toThrow(/fits 2 places: {"zeroOf"/);
    expect(() => curve.place([1, 1])).toThrow(/not on the curve/);
    expect(() => curve.place({ zeroOf: ["x + 1", "y + 1"] })).toThrow(
      /no place; the first function vanishes at \[6, 0\]/,
    );
    expect(() => curve.place({ zeroOf: ["x^16000 + x"] })).toThrow(LimitError);
    expect(() => curve.placeList([[6, 0], { zeroOf: ["x + 1"] }])).toThrow(/point 2 repeats point 1/);
    expect(() => planeCurve(GF(7), "x y = 1").divisor(3)).toThrow(/2 places at infinity/);
  });

  test("undefined operations, and objects of two curves", () => {
    const [curve, other] = [standardCurve(GF(8), KLEIN), standardCurve(GF(8), KLEIN)];
    expect(() => curve.function(0).inv()).toThrow(UndefinedError);
    expect(() => curve.function("x1").evaluate(curve.infinity)).toThrow(UndefinedError);
    expect(() => curve.function("x1").add(other.function("x1"))).toThrow(InputError);
    expect(() => curve.function("x1").add(planeCurve(GF(7), "y").function("x"))).toThrow(FieldMismatchError);
    expect(() => curve.function("x1").evaluate(curve.places(2, 1)[0])).toThrow(/rational place/);
    expect(() => curve.divisor(10 ** 6).riemannRochBasis()).toThrow(LimitError);
    expect(curve.divisor(10 ** 6).dimension()).toBe(10 ** 6 - 2);
  });
});
