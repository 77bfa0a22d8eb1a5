import {
  GF,
  innerProduct,
  LimitError,
  matrix,
  matrixRank,
  matrixRows,
  randomVector,
  seededRandom,
} from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import {
  buildCode,
  buildCurve,
  buildLinearCode,
  codeFromGenerator,
  functionSubcode,
  isSameCode,
  isSubcode,
  locallyRecoverableCode,
  messageBasis,
  minimumDistance,
  recoverySets,
} from "../src/index.js";

const line = (q) => ({ family: "rs", q });
const HERMITIAN = { family: "hermitian", q: 3 };
const factors = (length, order) => Array.from({ length }, (_, i) => 1 + ((i * i) % (order - 1)));
const scattered = [...buildCode("hermitian:q=3,m=1").points.toJSON()].map((_, i, all) => all[(5 * i) % 27]);

const CODES = [
  "rs:q=13,n=9,k=4,locality=2",
  "rs:q=13,n=12,k=2,locality=3",
  "rs:q=16,n=12,k=5,locality=3",
  "rs:q=9,k=6,locality=2",
  "rs:q=8,k=3,locality=1",
  "hermitian:q=3,m=13,locality=2",
  "hermitian:q=3,m=40,locality=2",
  "hermitian:q=4,n=32,k=4,locality=1",
  "hermitian:q=4,n=15,m=9,locality=2",
  "hermitian:q=3,d=14,locality=2",
  "suzuki:q=8,m=18,locality=3",
  "norm-trace:q=2,r=3,k=6,locality=3",
  "elliptic:q=13,a=1,b=0,n=16,k=4,locality=1",
  { field: 13, curve: "x^2 + y^2 = 1", divisor: "4*[0, 1]", locality: 2, points: 12 },
  "norm-trace:q=2,r=3,n=16,m=11,locality=2",
  { curve: line(13), divisor: "3*[5] + 2*infinity", locality: 3 },
  { curve: line(13), divisor: 4, locality: 2, points: [1, 2, 3, 4, 5, 6, 9, 10, 12], multipliers: factors(9, 13) },
  { curve: line(16), divisor: 5, locality: 3, points: [0, 1, 6, 7, 2, 3, 4, 5, 8, 9, 14, 15] },
  { curve: HERMITIAN, divisor: 12, locality: 2, multipliers: factors(27, 9) },
  { curve: HERMITIAN, divisor: 12, locality: 2, points: scattered },
  { curve: HERMITIAN, divisor: "12*infinity - [0, 0]", locality: 2, points: scattered.filter(([x]) => x !== 0) },
  { field: 16, curve: "y^4 + y = x^5", divisor: 9, locality: 3, points: 24 },
];

describe.each(CODES.map((given) => [JSON.stringify(given).slice(0, 90), given]))("%s", (_, given) => {
  const code = buildLinearCode(given);
  const { field, length, dimension, locality } = code;
  const plain = codeFromGenerator(code.generatorMatrix());

  test("each symbol follows from each of its disjoint recovery sets", () => {
    for (let position = 0; position < length; position++) {
      const sets = recoverySets(code, position);
      const used = sets.flatMap(({ positions }) => positions);
      expect(sets.length).toBeGreaterThan(0);
      expect(new Set([position, ...used]).size).toBe(used.length + 1);
      for (const { positions, coefficients } of sets) {
        expect(positions.length).toBeLessThanOrEqual(locality);
        const rows = matrixRows(code.generatorMatrix());
        const repaired = rows.map((row) =>
          innerProduct(
            field,
            coefficients,
            positions.map((other) => row[other]),
          ),
        );
        expect(repaired).toEqual(rows.map((row) => row[position]));
      }
    }
  });

  test("it lies in its parent, and the bound holds", () => {
    expect(plain.dimension).toBe(dimension);
    expect(isSubcode(plain, code.parent)).toBe(true);
    expect(code.distanceBound).toBe(code.parent.distanceBound);
    expect(minimumDistance(plain).lower).toBeGreaterThanOrEqual(code.distanceBound);
  });

  test("messages and systematic messages are those of its matrix", () => {
    const message = randomVector(field, dimension, seededRandom(length));
    expect(code.informationSet()).toEqual(plain.informationSet());
    expect(code.encodeSystematic(message)).toEqual(plain.encodeSystematic(message));
    expect(code.systematicMatrix()).toEqual(plain.systematicMatrix());
    expect(code.unencode(plain.encode(message))).toEqual(message);
    const outside = matrixRows(code.parent.generatorMatrix());
    expect(outside.map(code.contains)).toEqual(outside.map(plain.contains));
  });

  test("its specification gives it again", () => {
    const again = buildLinearCode(code.specification);
    expect(again.specification).toEqual(code.specification);
    expect(again.generatorMatrix()).toEqual(code.generatorMatrix());
  });
});

test("the first example of Tamo and Barg has their points and their codeword", () => {
  const code = buildLinearCode("rs:q=13,n=9,k=4,locality=2");
  expect(code.parent.points.toJSON().flat()).toEqual([1, 3, 9, 2, 6, 5, 4, 12, 10]);
  expect([...code.encode([1, 1, 1, 1])]).toEqual([4, 8, 7, 1, 11, 2, 0, 0, 0]);
  expect(code.specification).toEqual({ field: { order: 13 }, curve: line(13), divisor: 4, points: 9, locality: 2 });
});

test("on the line k is the dimension, and the Singleton bound for the locality is met", () => {
  for (const [q, n, locality] of [
    [13, 12, 3],
    [256, 15, 4],
    [256, 16, 7],
    [27, 27, 2],
    [2 ** 31 - 1, 14, 6],
  ]) {
    for (let k = 1; k <= (n * locality) / (locality + 1); k++) {
      const { dimension, distanceBound } = buildLinearCode(`rs:q=${q},n=${n},k=${k},locality=${locality}`);
      expect([dimension, distanceBound]).toEqual([k, n - k - Math.ceil(k / locality) + 2]);
    }
  }
});

test("on a curve it is the span of the lightest members, and k picks the least m", () => {
  const whole = buildCode("hermitian:q=4,m=23");
  const terms = messageBasis(whole)
    .map(String)
    .filter((term) => !term.includes("y^3"));
  const code = locallyRecoverableCode(whole.divisor, 3);
  expect(code.generatorMatrix()).toEqual(functionSubcode(whole, terms).generatorMatrix());
  // The term x^2 y^3 of pole order 23 is left out.
  expect(code.distanceBound).toBe(64 - 22);
  expect(buildLinearCode(`hermitian:q=4,k=${terms.length},locality=3`).specification.divisor).toBe(22);
  expect(isSameCode(buildLinearCode("hermitian:q=4,m=23,locality=3,dual=true"), code.dual())).toBe(true);
});

test.each([
  [21, "evaluation"],
  [23, "improved"],
  [27, "improved"],
])("the bound for m = %i is the order bound of the terms that are used", (m, kind) => {
  const { model } = buildCode(`norm-trace:q=2,r=3,m=${m}`);
  const used = model.terms.filter(({ index }) => index < 2);
  const { distanceBound, parent } = buildLinearCode(`norm-trace:q=2,r=3,m=${m},locality=2`);
  expect(distanceBound).toBe(Math.min(...used.map(({ weight }) => model.supportBound(weight))));
  expect(parent.kind).toBe(kind);
});

test.each(["hermitian:q=16,k=3000,locality=15", "rs:q=4096,k=3000,locality=4"])(
  "%s is long, and encodes systematically",
  (shorthand) => {
    const code = buildLinearCode(shorthand);
    const message = randomVector(code.field, code.dimension, seededRandom(1));
    const codeword = code.encodeSystematic(message);
    expect(code.informationSet().map((position) => codeword[position])).toEqual([...message]);
    expect(code.parent.contains(codeword)).toBe(true);
    expect(code.encode(code.unencode(codeword))).toEqual(codeword);
  },
);

test.each([
  ["rs:q=13,n=10,k=4,locality=4", /subgroup of 5 elements.* localities 1, 2, 3, 5, 11, 12$/],
  ["rs:q=13,n=10,k=6,locality=3", /position 8.*only 2 of the 4 points/],
  ["rs:q=13,n=13,k=6,locality=3", /have 12 points.*request for 13/],
  ["rs:q=13,n=12,k=10,locality=3", /dimension k, with locality 3.* 9/],
  ["rs:q=13,k=3,locality=0", /locality must be/],
  ["rs:q=13,k=3,locality=two", /locality must be/],
  ["hermitian:q=4,m=20,locality=x", /locality must be/],
  ["hermitian:q=4,m=20,locality=4", /below 4/],
  ["hermitian:q=4,k=20,locality=4", /below 4/],
  ["hermitian:q=4,k=49,locality=3", /dimension k, with locality 3.* 48/],
  ["hermitian:q=4,n=63,m=20,locality=3", /position 60.*only 3 of the 4 points/],
  ["hermitian:q=4,m=-1,locality=3", /nonzero word/],
  ["hermitian:q=4,m=20,locality=3,cartier=2", /either "locality" or "cartier"/],
  ["bch:q=2,n=15,t=2,locality=3", /unknown parameter "locality"/],
  [{ code: "rs:q=13,k=3", locality: 2 }, /"locality" does not go beside "code"/],
  [{ curve: line(5), divisor: 1, locality: 1, points: [0, 1, 2, 3, 4, "infinity"] }, /support|rational place outside/],
])("%j is refused with its cause", (given, cause) => {
  expect(() => buildLinearCode(given)).toThrow(cause);
});

test("a whole fibre is refused exactly if the others there leave a symbol open", () => {
  const whole = buildCode("suzuki:q=8,m=40");
  const values = matrixRows(whole.model.module(1).values());
  const lightest = [...values.keys()].sort(
    (i, j) => whole.model.module(1).weights[i] - whole.model.module(1).weights[j],
  );
  const points = whole.points.toJSON();
  const outcomes = new Set();
  for (const columns of [
    [0, 1, 2, 3, 4],
    [0, 1, 2, 4, 7],
    [0, 1, 2, 3, 4, 5],
  ]) {
    const rankOn = (some) =>
      matrixRank(
        matrix(
          GF(8),
          lightest.slice(0, 4).map((i) => some.map((j) => values[i][j])),
        ),
      );
    const repairs = columns.every((lost) => rankOn(columns.filter((j) => j !== lost)) === rankOn(columns));
    const build = () =>
      locallyRecoverableCode(whole.divisor, 4, { points: [...columns.map((j) => points[j]), ...points.slice(8)] });
    if (repairs) expect(build().locality).toBe(4);
    else expect(build).toThrow(/do not determine it/);
    outcomes.add(repairs);
  }
  expect(outcomes.size).toBe(2);
});

test.each([
  ["elliptic:q=13,a=1,b=0,k=4,locality=1", 16],
  ["gk:q=2,m=60,locality=3", 216],
  ["tq:q=4,m=15,locality=2", 52],
])("%s is refused for its small fibres, which n = %i passes over", (shorthand, length) => {
  expect(() => buildLinearCode(shorthand)).toThrow(`(n=${length})`);
  const { locality, parent } = buildLinearCode(`${shorthand},n=${length}`);
  const { points, model } = buildCode(shorthand.replace(/,locality.*/, ""));
  const at = (isChosen) => points.toJSON().filter((_, j) => isChosen(model.abscissas[j]));
  const isLarge = (x) => model.abscissas.filter((other) => other === x).length > locality;
  expect(parent.points.toJSON()).toEqual(at(isLarge));
  const firstLarge = model.abscissas.find(isLarge);
  const first = at((x) => x === firstLarge);
  const shorter = buildLinearCode(`${shorthand.replace(/[km]=\d+/, "k=1")},n=${first.length}`);
  expect(shorter.parent.points.toJSON()).toEqual(first);
});

test("shortening keeps the locality", () => {
  const code = buildLinearCode("rs:q=256,n=15,k=11,locality=4,shorten=1");
  expect(String(code)).toBe("[14, 10, ≥3] locally recoverable code over GF(256)");
  const codeword = code.encode(randomVector(code.field, 10, seededRandom(1)));
  for (const [position, symbol] of codeword.entries()) {
    const [{ positions, coefficients }] = recoverySets(code, position);
    expect(positions).toHaveLength(position < 4 ? 3 : 4);
    expect(
      innerProduct(
        code.field,
        coefficients,
        positions.map((other) => codeword[other]),
      ),
    ).toBe(symbol);
  }
});

test("limits and other codes", () => {
  expect(() => buildLinearCode("rs:q=4096,k=9,locality=2047")).toThrow(LimitError);
  expect(() => locallyRecoverableCode(buildCurve("rs:q=2^30").divisor(5), 3)).toThrow(LimitError);
  expect(() => buildCode("rs:q=13,k=3,locality=2")).toThrow(/buildLinearCode/);
  expect(() => recoverySets(buildCode("rs:q=13,k=3"), 0)).toThrow(/no recovery sets/);
});
