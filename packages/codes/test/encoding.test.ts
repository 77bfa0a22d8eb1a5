import { matrix, randomVector, seededRandom, solveLeft } from "@agcodes/finite-fields";
import { polynomialRing } from "@agcodes/polynomials";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createEncoder, matrixChoice } from "../src/curves/encoding/choice.js";
import { moduleEvaluator } from "../src/curves/encoding/evaluation.js";
import { fibreEncoder } from "../src/curves/encoding/fibre-encoder.js";
import { buildCode, buildCurve } from "../src/index.js";
import { matrixEncoder } from "../src/linear/matrix-encoder.js";

const range = (length) => [...Array(length).keys()];

/** The values of each term, one point at a time. */
function termValues({ field, abscissas, terms }, module) {
  const { data } = module.values();
  const n = abscissas.length;
  return terms.map(({ index, power }) => abscissas.map((x, j) => field.mul(field.pow(x, power), data[index * n + j])));
}

/** The y_i as multiplier times ordinate^i, where they have that form. */
function powersOf(model) {
  const { field, abscissas } = model;
  const { data } = model.module(1).values();
  const n = abscissas.length;
  const multipliers = data.slice(0, n);
  if (multipliers.includes(0)) return undefined;
  const ordinates = multipliers.map((c, j) => field.div(data[n + j] ?? 0, c));
  const fits = data.every((c, at) => c === field.mul(multipliers[at % n], field.pow(ordinates[at % n], (at / n) | 0)));
  return fits ? { ordinates, multipliers } : undefined;
}

/** Holds every encoder against sums of rows and Gaussian elimination, on codewords and on other words. */
function expectEncoders(model, source, count = 3) {
  const { field, abscissas, terms } = model;
  const [n, k] = [abscissas.length, terms.length];
  const rows = termValues(model, model.module(1));
  const messages = [new Uint32Array(k), ...range(count).map(() => randomVector(field, k, source))];
  const codewords = messages.map((message) =>
    abscissas.map((_, j) => rows.reduce((sum, row, i) => field.add(sum, field.mul(message[i], row[j])), 0)),
  );
  const damaged = [0, source.below(n), n - 1].map((j) => codewords[1].with(j, field.add(codewords[1][j], 1)));
  const others = [...damaged, randomVector(field, n, source), new Uint32Array(n).fill(1)];
  const solutions = others.map((word) => solveLeft(matrix(field, rows, n), word));
  const powers = powersOf(model);
  const encoders = [fibreEncoder(model), matrixEncoder(field, rows, n), createEncoder(model, powers)];
  for (const encoder of powers ? [...encoders, fibreEncoder(model, powers)] : encoders) {
    expect(encoder.encode(messages)).toEqual(codewords);
    expect(encoder.encode([messages[1]])).toEqual([codewords[1]]);
    expect(encoder.unencode([codewords[1]])).toEqual([messages[1]]);
    expect(encoder.unencode([others[0]])).toEqual([solutions[0]]);
    expect(encoder.unencode([...others, ...codewords])).toEqual([...solutions, ...messages]);
    expect([encoder.encode([]), encoder.unencode([])]).toEqual([[], []]);
  }
}

const HERMITIAN = { field: { order: 16 }, curve: "y^4 + y = x^5" };
const twoPoints = (atInfinity, atOrigin) => [
  { place: "infinity", multiplicity: atInfinity },
  { place: [0, 0], multiplicity: atOrigin },
];

describe("the encoders agree with linear algebra", () => {
  test.each([
    ["full fibres", "hermitian:q=4,m=37"],
    ["one dimension", "hermitian:q=3,m=0"],
    ["one point", "hermitian:q=2,m=3,n=1"],
    ["a partial fibre that is not needed", "hermitian:q=4,m=20,n=61"],
    ["a partial fibre that is needed", "hermitian:q=4,m=60,n=62"],
    ["deg G beyond n", "hermitian:q=4,m=68"],
    ["deg G beyond n with a partial fibre", "hermitian:q=5,m=60,n=53"],
    ["the whole space", "hermitian:q=3,m=40"],
    ["no dimension", "hermitian:q=3,m=40,dual=true"],
    ["an improved code", "hermitian:q=4,d=6"],
    ["a dual code", "hermitian:q=4,m=20,n=50,dual=true"],
    ["a Reed-Solomon code", "rs:q=251,n=200,k=70"],
    ["a norm-trace code", "norm-trace:q=2,r=4,m=80"],
    ["a Suzuki code", "suzuki:q=8,m=40"],
    ["a Klein code", "klein:m=14"],
    ["a Giulietti-Korchmáros code", "gk:q=2,m=150"],
    ["ramified points", { field: { order: 101 }, curve: "y^2 = x^3 - x", divisor: 102 }],
    ["mostly partial fibres", { field: { order: 127 }, curve: "y^3 + x y + y = x^4 + 5", divisor: 90 }],
    ["two points", { ...HERMITIAN, divisor: twoPoints(50, 11) }],
    ["a negative multiplicity", { ...HERMITIAN, divisor: twoPoints(40, -7) }],
    ["degenerate coordinates", { ...HERMITIAN, divisor: twoPoints(5, -4) }],
    ["multipliers", { ...HERMITIAN, divisor: 30, multipliers: range(64).map((j) => 1 + (j % 15)) }],
  ])("%s", (_, specification) => expectEncoders(buildCode(specification).model, seededRandom(1)));

  test("any points of a C_ab curve, in any order, with any divisor", () => {
    const places = [...buildCurve(HERMITIAN).rationalPlaces()].filter((place) => place.coordinates);
    const points = fc.shuffledSubarray(
      places.slice(1).map((place) => place.coordinates),
      { minLength: 1 },
    );
    fc.assert(
      fc.property(points, fc.nat(80), fc.constantFrom(0, 0, 1, 7), fc.nat(), (chosen, m, atOrigin, seed) => {
        const { model } = buildCode({ ...HERMITIAN, divisor: twoPoints(m, atOrigin), points: chosen });
        expectEncoders(model, seededRandom(seed));
      }),
      { numRuns: 25 },
    );
  });

  test("more words than one batch holds", () => {
    expectEncoders(buildCode("hermitian:q=3,m=20,n=25").model, seededRandom(2), 300);
  });
});

test("functions of other modules are evaluated as defined", () => {
  const { model } = buildCode({ ...HERMITIAN, divisor: twoPoints(9, 2) });
  const { field, abscissas } = model;
  const ring = polynomialRing(field);
  const source = seededRandom(3);
  for (const t of [0, 1, 3]) {
    const values = model.module(t).values();
    const evaluate = moduleEvaluator(field, abscissas, () => values);
    for (const length of [0, 1, 7, 50]) {
      const f = range(4).map((i) => ring.random(i === 2 ? 0 : length, source));
      const term = (i, j) => field.mul(ring.evaluate(f[i], abscissas[j]), values.data[i * values.columns + j]);
      expect(evaluate(f)).toEqual(abscissas.map((_, j) => range(4).reduce((sum, i) => field.add(sum, term(i, j)), 0)));
    }
  }
});

test.each(["hermitian:q=32,m=16879", "hermitian:q=27,m=10000", "hermitian:q=16,m=4085,n=4090"])(
  "the long code %s",
  (shorthand) => {
    const code = buildCode(shorthand);
    const { field, length } = code;
    const source = seededRandom(4);
    const message = randomVector(field, code.dimension, source);
    const codeword = code.encode(message);
    for (const j of [0, source.below(length), length - 1]) {
      const [x, y] = code.points.at(j).coordinates;
      const terms = code.model.terms.map(({ index, power }) => field.mul(field.pow(x, power), field.pow(y, index)));
      expect(codeword[j]).toBe(terms.reduce((sum, term, i) => field.add(sum, field.mul(term, message[i])), 0));
      expect(code.contains(codeword.with(j, field.add(codeword[j], 1)))).toBe(false);
    }
    expect(code.unencode(codeword)).toEqual(message);
  },
);

test("a short code changes to its matrix once that has paid off, and a long code never does", () => {
  const short = matrixChoice(buildCode("hermitian:q=4,m=37").model, "encode");
  expect([short(1), short(1000), short(1)]).toEqual([false, true, true]);
  for (const task of ["encode", "unencode"]) {
    expect(matrixChoice(buildCode("hermitian:q=32,m=16879").model, task)(1e9)).toBe(false);
  }
});
