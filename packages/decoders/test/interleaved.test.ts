import { buildCode, buildLinearCode } from "@agcodes/codes";
import { curveChecksOf } from "@agcodes/codes/internal";
import { InputError, LimitError, matrix, matrixRank, matrixRows, seededRandom } from "@agcodes/finite-fields";
import { poleOrder } from "@agcodes/polynomials/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { groupEquations } from "../src/algorithms/power/key-equations.js";
import { LocatorSearch } from "../src/algorithms/syndrome/locator-search.js";
import { createDecoder, interleavedDecoder } from "../src/index.js";
import { groupTransmitter, simulate } from "../src/simulation/index.js";
import { readWord } from "../src/words/word.js";
import { exhaustiveList, listOf, randomCodeword, SMALL_CODES } from "./support.js";

const forSeeds = (numRuns, check) =>
  fc.assert(
    fc.property(fc.nat(), (seed) => check(seededRandom(seed))),
    { seed: 26, numRuns },
  );

function group(code, source, interleave, errors, erasures = 0) {
  const sent = Array.from({ length: interleave }, () => randomCodeword(code, source));
  const receptions = groupTransmitter(code, { kind: "errors", errors, erasures, interleave })(sent, source);
  return { sent, words: receptions.map(({ received }) => received) };
}

/** Gives a word the errors of the first one, times a factor. */
function makeDependent({ field }, { sent, words }, index, factor) {
  words[index] = words[0].map((symbol, j) =>
    symbol === null ? null : field.add(sent[index][j], field.mul(factor, field.sub(symbol, sent[0][j]))),
  );
}

const firsts = (results) => results.map(({ candidates }) => Array.from(candidates[0]?.codeword ?? []));

/** How many of some groups are decoded. */
function successes(decoder, groups, make) {
  const source = seededRandom(1);
  const tried = Array.from({ length: groups }, () => make(source));
  return tried.filter(({ sent, words }) => String(firsts(decoder.decodeAll(words))) === String(sent)).length;
}

describe.each([
  ["the line", { field: { order: 16 }, curve: "y = x" }, 3],
  ["an elliptic curve", { field: { order: 13 }, curve: "y^2 = x^3 + x + 1" }, 3],
  ["a Hermitian curve", { field: { order: 9 }, curve: "y^3 + y = x^4" }, 7],
])("against linear algebra, on %s", (_, curve, degree) => {
  const codes = [];
  const onePoint = (divisor) => {
    codes[divisor] ??= buildCode({ ...curve, divisor });
    return codes[divisor];
  };
  const code = onePoint(degree);
  const { field, model } = code;

  /** The least pole order of a Λ that vanishes at the erasures, and takes each word of a power t into L(tG + ρP∞). */
  function leastWeight(powers, erased) {
    for (let weight = 0; ; weight++) {
      const rows = matrixRows(onePoint(weight).generatorMatrix()).map((locator) => [
        ...Array.from(erased, (j) => locator[j]),
        ...powers.flatMap(([t, word]) => [
          ...onePoint(t * degree + weight).syndrome(locator.map((value, j) => field.mul(value, word[j]))),
        ]),
      ]);
      if (rows[0].length === 0 || matrixRank(matrix(field, rows)) < rows.length) return weight;
    }
  }

  function damagedWords(source, depth, erasures) {
    const damaged = group(code, source, depth, source.below(code.designedDistance - erasures), erasures);
    if (source.below(2)) makeDependent(code, damaged, depth - 1, field.random(source));
    return damaged.words.map((word) => readWord(code, word));
  }

  function lightestInModule(words, ell) {
    const { weights } = groupEquations(model, { s: 1, ell }, words.length)(words);
    return Math.min(...weights.slice(-model.rank));
  }

  test("syndromes and the module problem find the lightest locator", () => {
    const checks = curveChecksOf(model);
    const search = new LocatorSearch(code, checks);
    forSeeds(40, (source) => {
      const words = damagedWords(source, 2 + source.below(4), source.below(2) * source.below(5));
      const [{ erased }] = words;
      const symbols = words.map((word) => word.symbols);
      const powers = symbols.map((word) => [1, word]);
      const syndromes = checks.syndromes(symbols, checks.knownLevels);
      const { locator } = search.findShared({ syndromes, erased, mostErrors: code.length });
      const weight = poleOrder(locator, model.module(0).weights);
      expect(weight).toBe(leastWeight(powers, erased));
      const values = model.module(0).evaluate(locator);
      const products = symbols.map((word) => word.map((symbol, j) => field.mul(symbol, values[j])));
      expect(products.every((product) => onePoint(degree + weight).contains(product))).toBe(true);
      if (erased.length === 0) expect(lightestInModule(words, 1)).toBe(weight);
    });
  });

  test("the second powers have the lightest locator of all products of two words", () => {
    forSeeds(10, (source) => {
      const words = damagedWords(source, 2 + source.below(2), 0);
      const symbols = words.map((word) => word.symbols);
      const products = symbols.flatMap((a, i) => symbols.slice(i).map((b) => a.map((x, j) => field.mul(x, b[j]))));
      const powers = [...symbols.map((word) => [1, word]), ...products.map((word) => [2, word])];
      expect(lightestInModule(words, 2)).toBe(leastWeight(powers, []));
    });
  });
});

test.each(SMALL_CODES)("%s: a group keeps what its words give alone, and claims no more than is true", (_, code) => {
  for (const name of ["auto", "power"]) {
    const alone = createDecoder(code, name);
    const decoder = interleavedDecoder(code, 3, name);
    forSeeds(name === "auto" ? 10 : 4, (source) => {
      const errors = source.below(Math.min(code.length, decoder.radius + 1) + 1);
      const damaged = group(code, source, 3, errors, source.below(2) * source.below(code.length - errors + 1));
      const { sent, words } = damaged;
      if (source.below(2))
        for (const index of [1, 2]) makeDependent(code, damaged, index, source.below(3) % code.field.order);
      if (source.below(3) === 0) words[2][source.below(code.length)] = null;
      const results = decoder.decodeAll(words);
      const singles = alone.decodeAll(words);
      results.forEach((result, i) => {
        const all = exhaustiveList(code, words[i], result.radius);
        expect(all).toEqual(result.complete ? listOf(result) : expect.arrayContaining(listOf(result)));
        expect(listOf(result)).toEqual(expect.arrayContaining(listOf(singles[i])));
        for (const { codeword, message } of result.candidates) expect(code.encode(message)).toEqual(codeword);
      });
      const erasures = Math.max(...words.map((word) => word.filter((symbol) => symbol === null).length));
      if (name === "auto" && 2 * errors + erasures < code.distanceBound) expect(firsts(results)).toEqual(sent);
    });
  }
});

const ALL_POINTS = {
  field: { order: 16 },
  curve: "y = x",
  divisor: [{ place: { zeroOf: ["x^2 + x + a^3"] }, multiplicity: 2 }],
};
const HERMITIAN = { field: { order: 16 }, curve: "y^4 + y = x^5" };

test.each([
  ["a high rate", "hermitian:q=8,m=467", 4, 35],
  ["a distance below twice the genus", "hermitian:q=4,m=58", 4, 4],
  ["a low rate", "hermitian:q=4,m=15", 2, 32],
  ["a great depth", "rs:q=256,n=40,k=20", 40, 19],
  ["an odd field", "hermitian:q=5,m=80", 3, 33],
  ["all rational places", ALL_POINTS, 3, 9],
  ["a differential code", { ...HERMITIAN, divisor: 35, dual: true }, 5, 20],
  [
    "two places",
    {
      ...HERMITIAN,
      divisor: [
        { place: "infinity", multiplicity: 40 },
        { place: [0, 0], multiplicity: -2 },
      ],
    },
    3,
    18,
  ],
  ["a parent", "cyclic-rs:q=256,n=255,k=223,first=112,step=11,modulus=0x187", 5, 26],
  ["a binary subcode", "bch:q=2,n=255,t=8", 8, 14],
  ["a shortened extension", "bch:q=2,n=255,t=8,shorten=50,extend=true", 8, 15],
])("the expected radius is usually corrected, with %s", (_, specification, depth, radius) => {
  const code = buildLinearCode(specification);
  const decoder = interleavedDecoder(code, depth);
  expect([decoder.radius, decoder.expectedRadius]).toEqual([radius, radius]);
  expect(decoder.guaranteedRadius).toBe(createDecoder(code).guaranteedRadius);
  expect(successes(decoder, 12, (source) => group(code, source, depth, radius))).toBeGreaterThanOrEqual(9);
  expect(successes(decoder, 4, (source) => group(code, source, depth, radius - 4, 3))).toBe(4);
});

test.each([
  ["power", { s: 2, ell: 3 }, 2, 35],
  ["power", { s: 2, ell: 3 }, 3, 38],
  ["power", { radius: 35 }, 2, 35],
  ["auto", { radius: 38 }, 3, 38],
])("%s with %o takes %i words of [64, 10] to %i positions", (name, options, depth, errors) => {
  const code = buildCode("hermitian:q=4,m=15");
  const decoder = interleavedDecoder(code, depth, name, options);
  expect(decoder.expectedRadius).toBe(errors);
  expect(successes(decoder, 4, (source) => group(code, source, depth, errors))).toBe(4);
});

test("s = ell reaches no further than one power, though it has more conditions than unknowns there", () => {
  const decoder = interleavedDecoder(buildCode("rs:q=256,n=255,k=223"), 5, "power", { s: 2, ell: 2 });
  expect(decoder.expectedRadius).toBe(26);
});

test.each(["rs:q=256,n=60,k=30", "hermitian:q=4,m=33"])("an erasure in one word of %s costs only that word", (name) => {
  const code = buildCode(name);
  function erasedApart(source) {
    const { sent, words } = group(code, source, 3, 17);
    const clean = [...sent[0].keys()].filter((j) => words[0][j] === sent[0][j]);
    for (const [k, j] of clean.slice(0, 18).entries()) words[k % 3][j] = null;
    return { sent, words };
  }
  expect(successes(interleavedDecoder(code, 3), 4, erasedApart)).toBe(4);
});

test("equal errors beyond half the distance are listed as they are alone", () => {
  const code = buildCode("rs:q=31,n=31,k=4");
  const damaged = group(code, seededRandom(1), 2, 17);
  makeDependent(code, damaged, 1, 1);
  const results = interleavedDecoder(code, 2, "auto", { radius: 17 }).decodeAll(damaged.words);
  expect(firsts(results)).toEqual(damaged.sent);
  expect(results.map(({ complete }) => complete)).toEqual([true, true]);
});

test("with equal errors, a wrong group within the radius does not hide the lists of its words", () => {
  const code = buildCode("hermitian:q=2,m=3");
  const radius = 3;
  const together = interleavedDecoder(code, 3, "auto", { radius });
  const alone = createDecoder(code, "auto", { radius });
  forSeeds(16, (source) => {
    const damaged = group(code, source, 3, radius);
    for (const index of [1, 2]) makeDependent(code, damaged, index, 1);
    expect(together.decodeAll(damaged.words).map(listOf)).toEqual(alone.decodeAll(damaged.words).map(listOf));
  });
});

test("the group's codeword comes first, also where a word alone is nearer to another", () => {
  const code = buildCode("rs:q=256,n=255,k=251");
  const { sent, words } = group(code, seededRandom(1), 8, 3);
  const results = interleavedDecoder(code, 8, "auto", { systematic: true }).decodeAll(words);
  expect(firsts(results)).toEqual(sent);
  expect(results.some(({ candidates }) => candidates[1]?.distance === 2)).toBe(true);
  expect(results.some(({ complete }) => complete)).toBe(false);
  for (const { candidates } of results) {
    for (const { message, codeword } of candidates) expect(code.encodeSystematic(message)).toEqual(codeword);
  }
});

test("a lost word, a short last group and a cancellation leave the rest alone", () => {
  const code = buildCode("rs:q=256,n=60,k=30");
  const decoder = interleavedDecoder(code, 4);
  const source = seededRandom(1);
  const [first, last] = [group(code, source, 3, 22), group(code, source, 2, 20)];
  const words = [new Array(60).fill(null), ...first.words, ...last.words];
  expect(decoder.decodeAll(words, { cancelled: () => true }).map(({ shortfall }) => shortfall)).toEqual(
    new Array(6).fill("cancelled"),
  );
  const results = decoder.decodeAll(words);
  expect(firsts(results)).toEqual([[], ...first.sent, ...last.sent]);
  expect(results.map(({ radius }) => radius)).toEqual([22, 22, 22, 22, 20, 20]);
});

test("what cannot be done is refused before any word", () => {
  const code = buildCode("hermitian:q=4,m=15");
  expect(() => interleavedDecoder(code, 0)).toThrow(InputError);
  expect(() => interleavedDecoder(code, 257)).toThrow(LimitError);
  expect(() => interleavedDecoder(code, 2, "gs")).toThrow(/auto or power/);
  expect(() => interleavedDecoder(code, 30, "power", { s: 2, ell: 3 })).toThrow(LimitError);
  expect(() => interleavedDecoder(code, 2, "power", { radius: 47 })).toThrow(/the largest radius is/);
});

test("a simulation's trial is a group, which other decoders take one by one", () => {
  const results = simulate(buildCode("rs:q=256,n=40,k=20"), {
    channels: [
      { kind: "errors", errors: 15, interleave: 3 },
      { kind: "errors", errors: 15 },
    ],
    decoders: [{ name: "auto" }, { name: "syndrome" }],
    trials: 20,
    seed: 1,
  });
  expect(results.map((result) => result.successes)).toEqual([20, 0, 0, 0]);
  expect(results[0].bitErrorRate).toBe(0);
  expect(results[1].bitErrorRate).toBeCloseTo(15 / 40 / 2, 1);
});
