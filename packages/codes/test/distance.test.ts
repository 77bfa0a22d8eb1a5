import { AgcodesError, GF, matrix, matrixRows, seededRandom } from "@agcodes/finite-fields";
import { describe, expect, it } from "vitest";
import { binomial } from "../src/distance/choices.js";
import { counterOf, weightsOfTally } from "../src/distance/counting.js";
import { dependentWord } from "../src/distance/dependencies.js";
import { Enumeration } from "../src/distance/enumeration.js";
import { informationSets } from "../src/distance/information-sets.js";
import { distanceWorker } from "../src/distance/jobs.js";
import { eliminationNanoseconds, levelSearch, planLevel } from "../src/distance/levels.js";
import { weightsFromDual } from "../src/distance/macwilliams.js";
import { DistanceSearch } from "../src/distance/search.js";
import { decodableBound } from "../src/distance/searched-bound.js";
import { buildLinearCode, codeFromGenerator, dualCode, minimumDistance, weightDistribution } from "../src/index.js";

const weight = (word) => word.filter(Boolean).length;
const range = (count) => [...Array(count).keys()];
const least = (counts) => counts.findIndex((count, w) => w > 0 && count > 0n);

/** With `sparse`, a third of the entries are zero, which gives repeated and zero columns in large fields too. */
function randomCode(field, n, k, seed, sparse = false) {
  const random = seededRandom(field.order, n, k, seed);
  const entry = () => (sparse && random.below(3) === 0 ? 0 : field.random(random));
  const rows = range(k).map(() => range(n).map(entry));
  return codeFromGenerator(matrix(field, rows));
}

/** Every combination of some rows whose first coefficient is 1, with the number of rows in it. */
function forEachLine({ order, add, mul }, rows, visit) {
  function extend(word, next, size) {
    if (size > 0) visit(word, size);
    for (let i = next; i < rows.length; i++) {
      for (let c = 1; c < (size > 0 ? order : 2); c++) {
        const longer = word.map((symbol, j) => add(symbol, mul(c, rows[i][j])));
        extend(longer, i + 1, size + 1);
      }
    }
  }
  extend(new Uint32Array(rows[0].length), 0, 0);
}

function plainWeights(code) {
  const counts = range(code.length + 1).map((w) => BigInt(w === 0));
  forEachLine(code.field, matrixRows(code.generatorMatrix()), (word) => {
    counts[weight(word)] += BigInt(code.field.order - 1);
  });
  return counts;
}

/** The same code with no bound of its own, so that the search has to prove all of it. */
const unbounded = (code) => ({ ...code, distanceBound: 1 });

function expectDistance(code, distance, found = minimumDistance(code)) {
  expect(found).toMatchObject({ lower: distance, upper: distance, distance });
  expect(weight(found.witness)).toBe(distance);
  expect(code.contains(found.witness)).toBe(true);
}

/** The enumeration alone, with no other source of words or bounds. */
function enumeratedDistance(code) {
  const run = distanceWorker(code);
  const enumeration = new Enumeration(code, run({ kind: "structure" }).structure);
  let upper = code.length + 1;
  while (enumeration.bound() < upper) {
    enumeration.aimAt(upper);
    const share = enumeration.next();
    const { word } = run({ kind: "level", ...share, upper });
    if (word) upper = weight(word);
    enumeration.finish(share);
  }
  return upper;
}

const SHAPES = [
  [GF(2), 26, 10],
  [GF(2), 15, 10],
  [GF(2), 300, 8],
  [GF(2, { simd: false }), 21, 8],
  [GF(3), 17, 7],
  [GF(4), 13, 6],
  [GF(5), 9, 5],
  [GF(8), 270, 3],
  [GF(9, { modulus: [1, 0, 1] }), 11, 4],
  [GF(7, { simd: false }), 12, 4],
  [GF(31), 14, 3],
  [GF(256), 20, 2],
  [GF(257), 9, 2],
  [GF(729), 7, 2],
];

describe.each(SHAPES)("random codes over %s of length %i and dimension %i", (field, n, k) => {
  const codes = [false, true].map((sparse) => randomCode(field, n, k, 1, sparse));

  it("have the distance and weights of exhaustive search", () => {
    for (const code of codes) {
      const counts = plainWeights(code);
      expect(weightDistribution(unbounded(code))).toEqual(counts);
      expectDistance(code, least(counts), minimumDistance(unbounded(code)));
      expect(enumeratedDistance(code)).toBe(least(counts));
      expect(code.distanceBound).toBe(field.order ** k * n <= 2 ** 26 ? least(counts) : 1);
    }
  });

  it("give the lightest word of each level by every method, in any number of parts", () => {
    const code = codes[1];
    const { redundancy, encode } = informationSets(code).firstIn(range(n));
    const lightest = range(k + 1).map(() => n + 1);
    forEachLine(field, matrixRows(redundancy), (checks, size) => {
      lightest[size] = Math.min(lightest[size], size + weight(checks));
    });
    for (let w = 1; w <= Math.min(code.dimension, 5); w++) {
      for (let tableRows = 0; tableRows < (field.order > 256 ? 1 : w); tableRows++) {
        if (tableRows === 0 && binomial(n, w - 2) > 3000) continue;
        const search = levelSearch(redundancy, { weight: w, tableRows });
        for (const parts of [1, 7]) {
          const messages = range(parts).map((part) => search({ part, parts }, lightest[w] + 1));
          const found = Math.min(...messages.filter(Boolean).map((message) => weight(encode(message))));
          if (tableRows > 0) expect(found).toBe(lightest[w]);
          else if (lightest[w] === Math.min(...lightest)) expect(found).toBe(lightest[w]);
        }
      }
    }
  });

  it("have dependent parity-check columns first at their distance", () => {
    for (const code of codes.flatMap((each) => [each, dualCode(each)])) {
      const distance = least(weightDistribution(code));
      for (let w = 1; w <= Math.min(distance, n - code.dimension) && binomial(n, w - 1) < 20_000; w++) {
        const parts = range(3).map((part) => dependentWord(code.parityCheckMatrix(), { weight: w, part, parts: 3 }));
        const words = parts.filter(Boolean);
        expect(words.length > 0).toBe(w === distance);
        for (const word of words) expect([weight(word), code.contains(word)]).toEqual([w, true]);
      }
    }
  });

  it("are counted alike by both methods, in parts", () => {
    const code = 2 * k <= n ? codes[1] : dualCode(codes[1]);
    const methods = [field.order <= 256 && "words", binomial(n, code.dimension - 1) < 5000 && "columns"];
    for (const method of methods.filter(Boolean)) {
      const tallies = range(5).map((part) => counterOf(code.generatorMatrix(), method)({ part, parts: 5 }));
      const total = tallies.reduce((a, b) => a.map((count, i) => count + b[i]));
      expect(weightsOfTally(code, method, total)).toEqual(plainWeights(code));
    }
  });
});

it.each([
  [2, 36, 18],
  [3, 22, 11],
  [16, 12, 6],
  [65537, 12, 6],
  [2 ** 20, 10, 5],
])("a code over GF(%i) and its dual satisfy the MacWilliams identities", (q, n, k) => {
  const code = unbounded(randomCode(GF(q), n, k, 2, true));
  const [counts, dualCounts] = [code, unbounded(dualCode(code))].map((each) => weightDistribution(each));
  const moment = (of, v) => of.reduce((sum, count, w) => sum + count * BigInt(Math.round(binomial(n - w, v))), 0n);
  for (let v = 0; v <= n; v++) {
    expect(moment(counts, v) * BigInt(q) ** BigInt(v)).toBe(moment(dualCounts, n - v) * BigInt(q) ** BigInt(k));
  }
  expectDistance(code, least(counts));
  expect(enumeratedDistance(code)).toBe(least(counts));
});

it("the formula for MDS codes agrees with a count", () => {
  for (const k of [1, 2, 4, 6, 7]) {
    const code = buildLinearCode(`rs:q=7,k=${k}`);
    expect(weightDistribution(code)).toEqual(k < 7 ? weightDistribution(unbounded(code)) : range(8).map(ofAllWords));
  }
  function ofAllWords(w) {
    return BigInt(binomial(7, w) * 6 ** w);
  }
});

it.each([
  ["bch:q=2,n=23,d=5", 7, { isCyclic: true, divisor: 1 }],
  ["bch:q=2,n=23,d=5,dual=true", 8, { isCyclic: true, divisor: 4 }],
  ["bch:q=3,n=11,d=2,dual=true", 6, { isCyclic: true, divisor: 3 }],
  ["hermitian:q=2,m=2", 6, { isCyclic: false, divisor: 2 }],
  ["hermitian:q=4,m=48,subfield=2", 16, { isCyclic: false, divisor: 4 }],
])("%s has distance %i, by its symmetry and divisor", (shorthand, distance, structure) => {
  const code = buildLinearCode(shorthand);
  expect(distanceWorker(code)({ kind: "structure" }).structure).toMatchObject(structure);
  expect(enumeratedDistance(code)).toBe(distance);
});

/** From Yang and Kumar, "On the true minimum distance of Hermitian codes", for a pole order m up to n + 2g - 2. */
function yangKumar(q, m) {
  const n = q ** 3;
  if (m < n - q ** 2) return n - m;
  const rest = m < n ? m - (n - q ** 2) : n + q ** 2 - q - 2 - m;
  const [a, b] = [Math.floor(rest / q), rest % q];
  if (m < n) return a < b ? n - m : n - m + b;
  return b < a ? a + 1 : a + 2;
}

it.each([
  [2, [0, ...range(7).map((i) => 2 + i)]],
  [3, [0, 3, 4, ...range(26).map((i) => 6 + i)]],
  [4, range(14).map((i) => 48 + 2 * i - (i % 2))],
  [5, [5, 25, 29, 60, 83, 100, 104, 107, 113, 118, 124, 131, 138]],
  [8, [259]],
])("Hermitian codes with q = %i have the distances of Yang and Kumar", (q, degrees) => {
  for (const m of degrees) {
    const code = buildLinearCode(`hermitian:q=${q},m=${m}`);
    expect([m, code.distanceBound]).toEqual([m, yangKumar(q, m)]);
    expectDistance(code, yangKumar(q, m), minimumDistance(q === 2 ? unbounded(code) : code));
  }
});

describe("a false proof is a fault of the program", () => {
  const code = randomCode(GF(2), 26, 10, 1);
  const counts = plainWeights(code);
  const distance = least(counts);

  /** Searches with results that `spoil` has changed. */
  function searchWith(spoil, wantsWeights = false) {
    const search = new DistanceSearch(unbounded(code), wantsWeights);
    const run = distanceWorker(code);
    for (let job = search.nextJob(); job; job = search.nextJob()) search.record(job, spoil(run(job)));
  }

  it.each([
    [/weight \d+ of a codeword/, () => minimumDistance({ ...code, distanceBound: distance + 3 })],
    [/Singleton/, () => minimumDistance({ ...buildLinearCode("rs:q=7,k=3"), distanceBound: 6 })],
    [
      /witness is a codeword/,
      () => minimumDistance({ ...unbounded(randomCode(GF(2), 70, 35, 3)), contains: () => false }),
    ],
    [/invariant/, () => searchWith((r) => ({ ...r, structure: r.structure && { ...r.structure, divisor: 29 } }))],
    [/counted words/, () => searchWith((r) => ({ ...r, tally: r.tally?.with(9, 0) }), true)],
    [/MacWilliams/, () => [...weightsFromDual(2, counts.with(9, counts[9] - 1n).with(10, counts[10] + 1n))]],
  ])("%s", (claim, work) => {
    expect(work).toThrow(claim);
    expect(work).not.toThrow(AgcodesError);
  });
});

it("the Suzuki code [64, 11] has distance 42, and its bounds only close in", () => {
  const code = buildLinearCode("suzuki:q=8,m=23");
  const seen = [];
  expectDistance(code, 42, minimumDistance(code, { onBounds: (bounds) => seen.push(bounds) }));
  expect(seen[0]).toMatchObject({ lower: code.distanceBound, distance: undefined });
  for (const [i, { lower, upper }] of seen.slice(1).entries()) {
    expect(upper - lower).toBeLessThan(seen[i].upper - seen[i].lower);
  }
});

it("a code of high rate is settled by its parity checks, as the weights of its dual confirm", () => {
  const code = unbounded(dualCode(randomCode(GF(64), 30, 5, 1)));
  const search = new DistanceSearch(code);
  const run = distanceWorker(code);
  const kinds = new Set();
  for (let job = search.nextJob(); job; job = search.nextJob()) {
    kinds.add(job.kind);
    search.record(job, run(job));
  }
  expect(kinds).toContain("dependencies");
  expectDistance(code, least(weightDistribution(code)), search.bounds());
});

it("results may come back in any order", () => {
  const code = randomCode(GF(2), 70, 35, 3);
  const { distance } = minimumDistance(code);
  const search = new DistanceSearch(code);
  const run = distanceWorker(code);
  while (!search.isDone()) {
    const jobs = range(6).map(() => search.nextJob());
    for (const job of jobs.filter(Boolean).reverse()) {
      search.record(job, run(structuredClone(job)));
      expect(search.lower).toBeLessThanOrEqual(distance);
    }
  }
  expectDistance(code, distance, search.bounds());
});

it("a cancelled search returns an interval, and no distance", () => {
  const code = randomCode(GF(2), 300, 150, 1);
  for (const checkpoints of [0, 500]) {
    let left = checkpoints;
    const { lower, upper, distance, witness } = minimumDistance(code, { cancelled: () => left-- <= 0 });
    expect(lower).toBeLessThan(upper);
    expect([distance, weight(witness), code.contains(witness)]).toEqual([undefined, upper, true]);
  }
});

it("the zero code and the whole space have answers", () => {
  const zero = codeFromGenerator(matrix(GF(3), [[0, 0, 0]]));
  expect(minimumDistance(zero)).toEqual({ lower: 4, upper: 4, distance: 4, witness: undefined });
  expect(weightDistribution(zero)).toEqual([1n, 0n, 0n, 0n]);
  expectDistance(dualCode(zero), 1);
  expectDistance(buildLinearCode("hermitian:q=2,m=20"), 1);
});

it("refuses too many words, too large an answer and wrong options", () => {
  expect(() => weightDistribution(buildLinearCode("hermitian:q=4,m=30"))).toThrow(/16\^25 words .* too many to count/);
  expect(() => weightDistribution(buildLinearCode("rs:q=8192,k=8000"))).toThrow(/size of a weight distribution/);
  expect(() => minimumDistance(buildLinearCode("rs:q=7,k=2"), { cancelled: true })).toThrow(/must be a function/);
});

it("counts the same work with and without the kernels, so that a bound is the same on every machine", () => {
  const [quick, plain] = [true, false].map((simd) => {
    const code = randomCode(GF(4, { simd }), 100, 50, 1);
    return [eliminationNanoseconds(code), planLevel(code, 4, 12)];
  });
  expect(plain).toEqual(quick);
});

it.each(range(12))("a search with any amount of work proves no more than the distance of random code %i", (seed) => {
  const [q, n, k] = [
    [2, 40, 11],
    [3, 24, 7],
    [16, 12, 3],
    [5, 10, 6],
  ][seed % 4];
  const code = randomCode(GF(q), n, k, seed, seed % 3 === 0);
  const distance = least(plainWeights(code));
  expect(decodableBound(code, 1)).toBe(distance);
  const run = distanceWorker(code);
  const bounds = [0, 1e3, 2e5, 5e5, 1e9].map((nanoseconds) => {
    const search = new DistanceSearch(unbounded(code));
    for (let job = search.nextJob(); job; job = search.nextJob()) {
      search.record(job, run(job));
      if (job.kind === "structure") search.settleFor(nanoseconds);
    }
    return search.lower;
  });
  expect(Math.max(...bounds)).toBe(distance);
});
