import { polynomialRing } from "@agcodes/polynomials";
import { describe, expect, test } from "vitest";
import { familyCurve, planeCurve, standardCurve } from "../src/index.js";
import { randomCurves, randomDivisor, randomFunction, somePlaces } from "./random-curves.js";

// CURVES=start,count tries other seeds.
const [start, count] = (process.env.CURVES ?? "0,28").split(",").map(Number);

/** The counts over extensions, from the first g of them and the functional equation of the zeta function. */
function predictedCounts(q, genus, counts, total) {
  const sums = counts.slice(0, genus).map((n, i) => n - q ** (i + 1) - 1);
  const l = [1];
  for (let k = 1; k <= total; k++) {
    const known = sums.slice(0, k - 1).reduce((sum, s, i) => sum + s * l[k - 1 - i], 0);
    if (k <= genus) l[k] = (known + sums[k - 1]) / k;
    else {
      l[k] = k <= 2 * genus ? q ** (k - genus) * l[2 * genus - k] : 0;
      sums[k - 1] = k * l[k] - known;
    }
  }
  return sums.map((s, i) => s + q ** (i + 1) + 1);
}

const samples = randomCurves(count, start).map((sample) => {
  const places = somePlaces(sample.curve);
  return { ...sample, places, rational: places.filter((place) => place.degree === 1) };
});

describe.each(samples)("random curve $seed", ({ curve, field, equation, random, places, rational }) => {
  const { genus } = curve;

  test("satisfies the Riemann-Roch theorem, with bases that have the allowed poles", () => {
    const canonical = curve.canonicalDivisor();
    expect([canonical.degree, canonical.dimension()]).toEqual([2 * genus - 2, genus]);
    for (let trial = 0; trial < 3; trial++) {
      const divisor = randomDivisor(curve, places, random);
      expect(divisor.dimension() - canonical.sub(divisor).dimension()).toBe(divisor.degree + 1 - genus);
      const basis = divisor.riemannRochBasis();
      expect(basis.length).toBe(divisor.dimension());
      if (basis.length === 0) continue;
      const f = basis.reduce((sum, g) => sum.add(g.mul(curve.function(1 + random.below(field.order - 1)))));
      for (const place of places) expect(f.valuation(place) + divisor.multiplicity(place)).toBeGreaterThanOrEqual(0);
    }
  });

  test("has principal divisors of degree 0 that add up in products", () => {
    const [f, g] = [randomFunction(curve, random), randomFunction(curve, random)];
    expect(f.divisor().degree).toBe(0);
    expect(f.mul(g).divisor().equals(f.divisor().add(g.divisor()))).toBe(true);
    const [generator, ...rest] = f.divisor().riemannRochBasis();
    expect([rest.length, generator.mul(f).divisor().terms.length]).toEqual([0, 0]);
    expect(curve.function(String(f)).equals(f)).toBe(true);
    expect(curve.function(equation()).isZero).toBe(true);
  });

  test("has residues that add up to 0, and those of df/f are the valuations", () => {
    const [f, g] = [randomFunction(curve, random), randomFunction(curve, random)];
    const logarithmic = f.differential().mul(f.inv());
    for (const { place, multiplicity } of f.divisor().terms) {
      expect(logarithmic.residue(place)).toBe(field.fromInteger(multiplicity * place.degree));
    }
    const poles = f.divisor().times(100).add(g.divisor()).terms;
    expect(poles.map(({ place }) => logarithmic.mul(g).residue(place)).reduce(field.add, 0)).toBe(0);
    expect(
      f
        .mul(g)
        .differential()
        .equals(f.differential().mul(g).add(g.differential().mul(f))),
    ).toBe(true);
  });

  test("has expansions that agree with products, values and derivatives", () => {
    const ring = polynomialRing(field);
    const [f, g] = [randomFunction(curve, random), randomFunction(curve, random)];
    for (const place of rational.slice(0, 4)) {
      const [a, b, product] = [f, g, f.mul(g)].map((h) => h.expand(place, 40));
      expect(a.coefficients[0]).not.toBe(0);
      expect(product.valuation).toBe(a.valuation + b.valuation);
      expect(ring.from(product.coefficients)).toEqual(
        ring.seriesProduct(ring.from(a.coefficients), ring.from(b.coefficients), 40),
      );
      const s = curve.localParameter(place);
      expect(s.expand(place, 3)).toEqual({ valuation: 1, coefficients: Uint32Array.of(1, 0, 0) });
      expect(f.div(s.pow(a.valuation)).evaluate(place)).toBe(a.coefficients[0]);
      expect(
        s
          .differential()
          .mul(f.div(s.pow(a.valuation + 3)))
          .residue(place),
      ).toBe(a.coefficients[2]);
      expect(s.differential().valuation(place)).toBe(0);
    }
  });

  test("names each place so that the name fits it alone", () => {
    for (const place of places) expect(curve.place(JSON.parse(JSON.stringify(place))).equals(place)).toBe(true);
  });

  test("has place counts that fit a zeta function of its genus", () => {
    const degrees = Array.from({ length: Math.floor(Math.log(300) / Math.log(field.order)) }, (_, i) => i + 1);
    const counts = degrees.map((degree) => curve.extendConstants(degree).curve.rationalPlaces().length);
    if (counts.length > genus) expect(counts).toEqual(predictedCounts(field.order, genus, counts, counts.length));
    if (field.order < 16) expect(curve.places(1).length + 2 * curve.places(2).length).toBe(counts[1]);
    const divisor = randomDivisor(curve, places, random);
    const conorm = curve.extendConstants(2).divisor(divisor);
    expect([conorm.degree, conorm.dimension()]).toEqual([divisor.degree, divisor.dimension()]);
  });
});

// The substitutions divide by x and y.
const offTheAxes = samples.filter(({ curve }) => !curve.function("x y").isZero);

test.each(offTheAxes)(
  "random curve $seed keeps its invariants under changes of variables",
  ({ curve, field, equation, seed }) => {
    const invariants = (c) => [c.genus, c.countRationalPlaces(), c.extendConstants(2).curve.countRationalPlaces()];
    const expected = invariants(curve);
    const changes = [
      ["y", "x"],
      ["x + y", "y + 1"],
      ["1/x", "y + x"],
      ["x", "1/(x*y)"],
    ];
    for (const [x, y] of changes.filter((_, i) => i % 2 === seed % 2)) {
      expect(invariants(planeCurve(field, equation(x, y)))).toEqual(expected);
    }
  },
);

const withRationalPlace = samples.filter(({ rational }) => rational.length > 0);

test.each(withRationalPlace)("random curve $seed has a valid standard form that carries divisors over", (sample) => {
  const { curve, field, random, places, rational } = sample;
  const { genus } = curve;
  const pole = rational[random.below(rational.length)];
  const form = curve.standardForm(pole);
  const rebuilt = standardCurve(field, { poleOrders: form.poleOrders, equations: form.equations });
  expect([rebuilt.genus, rebuilt.countRationalPlaces()]).toEqual([genus, curve.countRationalPlaces()]);
  expect(form.functions.map((f) => -f.valuation(pole))).toEqual(Object.values(form.poleOrders));
  const semigroup = curve.semigroup(pole);
  const dimension = (m) => curve.divisor([{ place: pole, multiplicity: m }]).dimension();
  const m = random.below(2 * genus + 1);
  expect([semigroup.gaps.length, semigroup.has(m)]).toEqual([genus, dimension(m) > dimension(m - 1)]);
  const divisor = randomDivisor(curve, places, random);
  const { x, functions, weights } = divisor.aperyBasis(pole);
  const rank = semigroup.multiplicity;
  expect(x.valuation(pole)).toBe(-rank);
  expect(weights.reduce((sum, w) => sum + Math.max(0, Math.floor(-w / rank) + 1), 0)).toBe(divisor.dimension());
  const least = (place) => Math.min(...functions.map((f) => f.valuation(place))) + divisor.multiplicity(place);
  for (const place of places.slice(0, 3)) expect(least(place)).toBe(place.equals(pole) ? 0 - Math.max(...weights) : 0);
  expect([form.divisor(divisor).degree, form.divisor(divisor).dimension()]).toEqual([
    divisor.degree,
    divisor.dimension(),
  ]);
});

test("a basis of differentials is regular, and has the dimension of the genus", () => {
  const curve = familyCurve({ family: "klein" });
  const basis = curve.divisor([]).differentialBasis();
  expect(basis.map((form) => form.divisor().isEffective)).toEqual([true, true, true]);
  expect(basis[0].mul(basis[1].div(basis[0])).equals(basis[1])).toBe(true);
});
