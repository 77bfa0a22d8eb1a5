import { AgcodesError, GF, InputError, LimitError, seededRandom, UndefinedError } from "@agcodes/finite-fields";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseEquation, pointSet, polynomialRing, seriesRoots } from "../src/index.js";
import { FIELDS, horner, plainProduct, trim } from "./plain.js";

describe.each(FIELDS)("polynomials over %s", (field) => {
  const ring = polynomialRing(field);
  const source = seededRandom(field.order);
  const nonzero = (length) => ring.add(ring.random(length - 1, source), ring.monomial(length - 1, field.order - 1));
  const SIZES = [
    [1, 1],
    [3, 9],
    [9, 3],
    [40, 30],
    [300, 299],
    [900, 400],
  ];

  test("multiply and divide", () => {
    for (const [m, n] of SIZES) {
      const [f, g] = [nonzero(m), nonzero(n)];
      const rest = ring.random(n - 1, source);
      expect(ring.mul(f, g)).toEqual(plainProduct(field, f, g));
      expect(ring.seriesProduct(f, g, n)).toEqual(trim(ring.mul(f, g).slice(0, n)));
      expect(ring.divide(ring.add(ring.mul(f, g), rest), g)).toEqual({ quotient: f, remainder: rest });
      const unit = f.with(0, 1);
      expect(ring.seriesProduct(unit, ring.seriesInverse(unit, n), n)).toEqual(ring.one);
    }
  });

  test("have gcds with small cofactors", () => {
    for (const [m, n] of SIZES) {
      const common = nonzero(1 + source.below(n));
      const [f, g] = [ring.mul(nonzero(m), common), ring.mul(nonzero(n), common)];
      const { gcd, u, v } = ring.extendedGcd(f, g);
      expect(ring.add(ring.mul(u, f), ring.mul(v, g))).toEqual(gcd);
      expect([ring.remainder(f, gcd).length, ring.remainder(g, gcd).length, gcd.at(-1)]).toEqual([0, 0, 1]);
      expect(u.length).toBeLessThanOrEqual(Math.max(1, g.length - gcd.length));
      expect(ring.gcd(f, g)).toEqual(gcd);
    }
    expect(ring.extendedGcd(ring.zero, ring.zero).gcd).toEqual(ring.zero);
    expect(ring.gcd(ring.zero, ring.x)).toEqual(ring.x);
  });

  test("shift, compose and take Hasse derivatives", () => {
    const [f, g, a, b] = [nonzero(70), nonzero(4), field.random(source), field.random(source)];
    const shifted = ring.taylorShift(f, a);
    expect(shifted).toEqual(ring.compose(f, ring.from([a, 1])));
    expect(Array.from(shifted, (_, k) => horner(field, ring.derivative(f, k), a))).toEqual([...shifted]);
    expect(ring.evaluate(ring.compose(f, g), b)).toBe(horner(field, f, horner(field, g, b)));
    expect(ring.compose(f, ring.shift(g, 2), 31)).toEqual(ring.truncate(ring.compose(f, ring.shift(g, 2)), 31));
    for (const modulus of [g, nonzero(130)]) {
      expect(ring.powMod(f, 11n, modulus)).toEqual(ring.remainder(ring.pow(f, 11), modulus));
    }
  });

  test("factor", () => {
    const f = [1, 2, 3, 4].reduce((product, k) => ring.mul(product, ring.pow(nonzero(7 - k), k)), ring.x);
    const factors = ring.factor(f);
    const product = factors.reduce(
      (all, { factor, multiplicity }) => ring.mul(all, ring.pow(factor, multiplicity)),
      ring.one,
    );
    expect(product).toEqual(ring.monic(f));
    expect(factors.every(({ factor }) => ring.isIrreducible(factor))).toBe(true);
    const linear = factors.filter(({ factor }) => factor.length === 2).map(({ factor }) => field.neg(factor[0]));
    expect(ring.roots(f)).toEqual(linear.sort((a, b) => a - b));
  });

  test("evaluate, interpolate, print and parse", () => {
    const f = nonzero(Math.min(300, field.order));
    const points = Array.from({ length: 400 }, (_, i) => i % field.order);
    expect([...ring.evaluateAll(f, points)]).toEqual(points.map((x) => horner(field, f, x)));
    const set = pointSet(field, points.slice(0, f.length));
    expect(set.interpolate(set.evaluate(f))).toEqual(f);
    expect(set.evaluate(set.vanishing()).some(Boolean)).toBe(false);
    expect(ring.parse(ring.format(f, "t"), "t")).toEqual(f);
  });
});

const all = (order, length) =>
  Array.from({ length: order ** length }, (_, n) =>
    Array.from({ length }, (_, i) => Math.floor(n / order ** i) % order),
  );

test.each([
  [2, 8, 30],
  [3, 5, 48],
  [4, 4, 60],
])("GF(%i) has Gauss's number of irreducibles of degree %i", (order, degree, count) => {
  const ring = polynomialRing(GF(order));
  expect(all(order, degree).filter((low) => ring.isIrreducible(ring.from([...low, 1]))).length).toBe(count);
});

test("series roots equal exhaustive search, repeated roots included", () => {
  fc.assert(
    fc.property(fc.constantFrom([2, 7], [3, 5], [4, 4]), fc.nat(), ([order, precision], seed) => {
      const [ring, source] = [polynomialRing(GF(order)), seededRandom(seed)];
      let q = [ring.random(3, source), ring.random(2, source)];
      const root = ring.random(precision, source);
      for (let k = source.below(4); k > 0; k--) {
        const near = ring.add(root, ring.shift(ring.random(2, source), source.below(precision)));
        q = [...q, ring.zero].map((c, i) => ring.sub(q[i - 1] ?? ring.zero, ring.mul(c, near)));
      }
      const classes = seriesRoots(ring.field, q, precision);
      for (const f of all(order, precision).map(trim)) {
        const value = q.reduceRight((sum, c) => ring.add(ring.mul(sum, f), c), ring.zero);
        const matches = classes.filter((set) => ring.equals(ring.truncate(f, set.precision), set.series));
        expect(matches.length).toBe(ring.truncate(value, precision).length === 0 ? 1 : 0);
      }
    }),
    { numRuns: 60 },
  );
});

describe("expressions", () => {
  const ring = polynomialRing(GF(49));
  test.each([
    ["2X**3 − (x+1)(x-1)", "2*x^3 + 6*x^2 + 1"],
    ["ax² + -x^{2} + 15", "(a + 6)*x^2 + 1"],
    ["-x^2 * a^-1 * a", "6*x^2"],
    ["(ax)^2/a^2/x", "x"],
  ])("reads %s", (text, clean) => expect(ring.format(ring.parse(text))).toBe(clean));

  test.each([
    ["x +", InputError, /got the end/],
    ["x2", InputError, /power with \^/],
    ["1/2x", InputError, /ambiguous/],
    ["x^2^3", InputError, /power of a power/],
    ["1/x", InputError, /fraction/],
    ["constructor", InputError, /names/],
    ["1/0", UndefinedError, /zero/],
    ["x^999999999", LimitError, /degree/],
    ["(".repeat(500), LimitError, /nest/],
    ["x+".repeat(60000), LimitError, /characters/],
  ])("refuses case %#", (text, type, message) => {
    expect(() => ring.parse(text)).toThrow(type);
    expect(() => ring.parse(text)).toThrow(message);
  });

  test("any text gives a value or a typed error", () => {
    const pieces = fc.constantFrom(..."xaX019+-*/^()={} .²⁻−_😀", "**", "99999999999");
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
        try {
          parseEquation(parts.join(""));
          return ring.parse(parts.join("")) instanceof Uint32Array;
        } catch (error) {
          return error instanceof AgcodesError;
        }
      }),
      { numRuns: 3000 },
    );
  });
});
