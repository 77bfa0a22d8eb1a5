import { GF, InputError, LimitError } from "@agcodes/finite-fields";
import { expect, test } from "vitest";
import { algebraicCurve, familyCurve, planeCurve } from "../src/index.js";
import { randomCurves, randomDivisor, randomFunction } from "./random-curves.js";

const hermitian = familyCurve({ family: "hermitian", q: 4 });

// Specifications may name K, so these never change.
test.each([
  [familyCurve({ family: "rs", q: 7 }), "-2*infinity"],
  [hermitian, "10*infinity"],
  [familyCurve({ family: "suzuki", q: 8 }), "26*infinity"],
  [familyCurve({ family: "klein", q: 8 }), "8*[0, 0, 1] - 4*infinity"],
  [planeCurve(GF(5), "y^2 = x^3 - x"), "[0, 0] + [4, 0] + [1, 0] - 3*infinity"],
  [planeCurve(GF(5), "x^2 = y^3 - y"), "[0, 0] + [0, 4] + [0, 1] - 3*infinity"],
  [familyCurve({ family: "tower", q: 3, level: 3 }), "10*[0, 4, 0, 8, 2, 0] + 10*[0, 8, 0, 4, 2, 0] + 22*infinity"],
])("K on %s is %s", (curve, text) => {
  expect(String(curve.divisor("K"))).toBe(text);
});

test.each([
  ["div(y)", "5*[0, 0] - 5*infinity"],
  ["-div(y)", "-5*[0, 0] + 5*infinity"],
  ["2*K - div(1/y) + 3*infinity", "18*infinity + 5*[0, 0]"],
  ["2K − 2 div (y^4 + y + -x^5 + y)", "30*infinity - 10*[0, 0]"],
  ["div(a)", "0"],
  ["K - (3*infinity - [0, 0])", "7*infinity + [0, 0]"],
  ["2*(K - 3*((0, 0) + (0, 1))) - (K)", "10*infinity - 6*[0, 0] - 6*[0, 1]"],
])("%s is %s", (text, expected) => {
  expect(String(hermitian.divisor(text))).toBe(expected);
});

test("brackets still name places, also where a variable is called K", () => {
  const line = familyCurve({ family: "rs", q: 16 });
  expect(String(line.divisor("(a + 1) + (a^{2}) + (Z(2^4)) + (x + 1)"))).toBe("[3] + [4] + [2] + [1]");
  const curve = algebraicCurve(GF(5), "L^2 = K^3 - K", { variables: ["K", "L"] });
  expect(String(curve.divisor("div(K)"))).toBe("2*[0, 0] - 2*infinity");
  expect(String(curve.divisor("K - (K)"))).toBe("[4, 0] + [1, 0] - 3*infinity");
});

test.each([
  ["K + div(y^4 + y + x^5)", InputError, /term 2: .* is zero on the curve/],
  ["div(t)", InputError, /term 1: .*"t"/],
  ["2*(K - P)", InputError, /term 1: term 2: .* got "- P"/],
  ["k", InputError, /of K or of div\(f\)/],
  ["div(y^100000)", LimitError, /degree in x/],
  [`${"(".repeat(20)}K${")".repeat(20)}`, LimitError, /brackets/],
  ["9007199254740991*K", Error, /multiplicity/],
  ["9007199254740991*infinity + 2*[0, 0]", LimitError, /degree/],
])("%s is refused", (text, type, message) => {
  expect(() => hermitian.divisor(text)).toThrow(type);
  expect(() => hermitian.divisor(text)).toThrow(message);
});

test("the degree alone gives the dimension of a huge divisor", () => {
  const huge = hermitian.divisor("1000000000*[0, 0] - 7*[0, 1]");
  expect([huge.dimension(), huge.indexOfSpeciality()]).toEqual([10 ** 9 - 12, 0]);
  expect([huge.times(-1).riemannRochBasis(), huge.times(-1).indexOfSpeciality()]).toEqual([[], 10 ** 9 - 2]);
  expect(() => huge.riemannRochBasis()).toThrow(LimitError);
  expect(() => huge.sub(hermitian.divisor(huge.degree)).dimension()).toThrow(LimitError);
});

test("principal and canonical divisors are told from others, on random curves", () => {
  for (const { curve, random } of randomCurves(10, 100)) {
    const f = randomFunction(curve, random);
    const principal = curve.divisor(`div(${f})`);
    const found = principal.principalFunction();
    expect(found.div(f).divisor().terms).toEqual([]);
    expect(String(found)).toMatch(/^\(?(?:[xy]|1\b)/);
    expect(curve.divisor(`K - div(${f})`).isCanonical()).toBe(true);
    const places = curve.places(1, 4);
    const divisor = randomDivisor(curve, places, random);
    expect(divisor.indexOfSpeciality()).toBe(divisor.differentialBasis().length);
    if (places.length < 2) continue;
    // Only the line has a function of degree 1.
    const difference = curve.divisor(`${places[0]} - ${places[1]}`);
    expect(difference.principalFunction() !== undefined).toBe(curve.genus === 0);
    expect(curve.canonicalDivisor().add(difference).isCanonical()).toBe(curve.genus === 0);
  }
});

test.each([
  ["y^5 + x*y + x^6 + 1", 7],
  ["y^4 + x^3*y^3 + x*y + x^7 + x^2 + 1", 2],
  ["y^3 = x^17 + 2*x + 1", 5],
])("places of high degree on %s have the orders that valuations give, and their names read back", (equation, q) => {
  const curve = planeCurve(GF(q), equation);
  const f = curve.function("(y^2 + x^9*y + x^4 + 1)/(x + 1)");
  const { terms, degree } = f.divisor();
  expect(degree).toBe(0);
  for (const { place, multiplicity } of terms) expect(f.valuation(place)).toBe(multiplicity);
  const canonical = curve.divisor("K");
  expect(canonical.dimension()).toBe(curve.genus);
  const both = canonical.add(f.divisor());
  expect(Math.max(...both.terms.map(({ place }) => place.degree))).toBeGreaterThan(12);
  expect(curve.divisor(String(both)).equals(both)).toBe(true);
});

test.each(["30*[0, 0]", "25*[0, 1] - 3*[0, 0] + 9*[1, 2]"])("the basis of %s is in lowest terms", (text) => {
  const curve = familyCurve({ family: "hermitian", q: 4 });
  const basis = curve.divisor(text).riemannRochBasis();
  expect(basis.length).toBe(curve.divisor(text).dimension());
  expect(basis.map(String)).toEqual(basis.map((f) => String(curve.function(String(f)))));
});
