import { CANCELLED, GF, InputError, randomVector, seededRandom, watched } from "@agcodes/finite-fields";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { expect, test } from "vitest";
import { evaluateExpression, parseExpression, pointSet, polynomialRing, seriesRoots } from "../src/index.js";
import { additiveTransform } from "../src/packed/transforms/additive.js";
import { multiplicativeTransform } from "../src/packed/transforms/multiplicative.js";

const field = GF(7);
const ring = polynomialRing(field);

function arraysIn(value) {
  if (value instanceof Uint32Array) return [value];
  return typeof value === "object" ? Object.values(value).flatMap(arraysIn) : [];
}

/** Every operation on f and g, where it is defined. */
function resultsOf(f, g) {
  const call = (names, ...rest) => names.split(" ").map((name) => ring[name](f, ...rest));
  const results = [ring.zero, ring.one, ring.x, ring.parse("x"), ring.parse("0"), ring.monomial(2, 0)];
  results.push(...call("from neg monic derivative"), ...call("add sub mul gcd extendedGcd compose", g));
  for (const k of [0, 1, 5]) {
    results.push(...call("scale shift truncate pow taylorShift", k), ...call("seriesProduct compose", g, k));
    results.push(seriesRoots(field, [f, g], k));
    if (g.length > 0) results.push(ring.powMod(f, k, g));
    if (f[0]) results.push(ring.seriesInverse(f, k));
  }
  if (f.length > 0) results.push(...call("factor squarefreeFactors"));
  if (g.length > 0) results.push(...call("divide quotient remainder", g));
  if (g.length > 0 && ring.gcd(f, g).length === 1) results.push(ring.inverseMod(f, g));
  return arraysIn(results);
}

test("no result shares memory with an argument, another result or the library", () => {
  const samples = [[], [1], [3], [0, 1], [1, 1], [1, 0, 1], [0, 0, 2]];
  const all = [];
  for (const first of samples) {
    for (const second of samples) {
      const [f, g] = [ring.from(first), ring.from(second)];
      const results = resultsOf(f, g);
      const expected = results.join(";");
      for (const result of results) result.fill(5);
      expect(resultsOf(f, g).join(";")).toBe(expected);
      all.push(f, g, ...results);
    }
  }
  expect(new Set(all.map(({ buffer }) => buffer)).size).toBe(all.length);
});

test("a point set relies on no array that it takes or gives", () => {
  const given = Uint32Array.of(0, 1, 2);
  const points = pointSet(field, given);
  given.fill(4);
  points.points.fill(4);
  points.vanishing().fill(4);
  expect([...points.vanishing()]).toEqual([0, 2, 4, 1]);
  expect([...points.interpolate([1, 2, 5])]).toEqual([1, 0, 1]);
});

test("a plain array serves as a polynomial", () => {
  expect(ring.add([1, 2, 0], [6, 1])).toEqual(Uint32Array.of(0, 3));
});

test.each([
  [() => polynomialRing(7), /field.*GF\(7\)/],
  [() => pointSet([0, 1]), /field/],
  [() => seriesRoots(field, "z^2", 3), /the coefficients/],
  [() => ring.mul("x + 1", ring.x), /argument f.*ring\.parse/],
  [() => ring.add(ring.x), /argument g.*nothing/],
  [() => ring.degree(null), /argument f/],
  [() => ring.add([9], ring.x), /argument f/],
  [() => ring.powMod(ring.x, 2), /the modulus/],
  [() => ring.powMod(ring.x, "2", ring.x), /the exponent/],
  [() => ring.scale(ring.x, "2"), /the scalar/],
  [() => ring.evaluate(ring.x), /the point/],
  [() => ring.truncate(ring.x), /the length/],
  [() => ring.random(3, 1), /seededRandom/],
  [() => ring.parse("x", 1), /the variable/],
  [() => evaluateExpression("x", { names: new Map() }), /parseExpression/],
  [() => evaluateExpression(parseExpression("x")), /the algebra/],
])("%s names its wrong argument", (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

/** Cancels the work at its first, second, fourth, ... checkpoint, until it runs to its end. */
function afterCancellations(work) {
  for (let allowed = 0; ; allowed = 2 * allowed + 1) {
    let asked = 0;
    const result = watched({ cancelled: () => asked++ >= allowed }, work);
    if (result !== CANCELLED) return { result, allowed };
  }
}

test.each([4096, 2401, 65537])("a point set over GF(%i) is whole after cancelled calls", (order) => {
  const large = GF(order);
  const abscissas = Uint32Array.from({ length: 1500 }, (_, i) => i + 1);
  const points = pointSet(large, abscissas);
  const values = randomVector(large, abscissas.length, seededRandom(1));
  const { result, allowed } = afterCancellations(() => points.evaluate(points.interpolate(values)));
  expect(allowed).toBeGreaterThan(1);
  expect(result.join()).toBe(values.join());
});

test("a product of single polynomials whose transforms are broken up agrees with one whose are whole", () => {
  const f = randomVector(GF(786433), 70000, seededRandom(3));
  const [whole, broken] = [true, false].map((simd) => polynomialRing(GF(786433, { simd })).mul(f, f));
  expect(ring.equals(broken, whole)).toBe(true);
});

test("factoring can be cancelled", () => {
  const f = ring.parse("x^49 - x");
  const { result, allowed } = afterCancellations(() => ring.factor(f));
  expect(allowed).toBeGreaterThan(0);
  expect(result).toHaveLength(7 + 21);
});

test.each([
  [4096, additiveTransform],
  [65537, multiplicativeTransform],
])("a transform over GF(%i) that is broken up for checkpoints agrees with a whole one", (order, transformOf) => {
  const [count, width] = [2048, 128];
  const coefficients = randomVector(GF(order), count * width, seededRandom(2));
  // At this size only the scalar workspace breaks a transform up.
  const [whole, broken] = [true, false].map((simd) =>
    inWorkspace(GF(order, { simd }), (workspace) => {
      const transform = transformOf(workspace, count);
      const at = workspace.put(coefficients);
      transform.evaluate(at, count, width);
      const values = workspace.read(at, count * width);
      transform.interpolate(at, width);
      expect(workspace.read(at, count * width).every((c, i) => c === coefficients[i])).toBe(true);
      return values;
    }),
  );
  expect(broken.every((value, i) => value === whole[i])).toBe(true);
});
