import { buildLinearCode } from "@agcodes/codes";
import { GF, InputError, LimitError, randomVector, seededRandom } from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import { orderedStatistics } from "../src/algorithms/osd/search.js";
import { osdDecoder } from "../src/index.js";
import { simulate, transmitter } from "../src/simulation/index.js";
import { distributionsOf } from "../src/soft/distributions.js";

const logLikelihood = (rows, word) => rows.reduce((sum, row, i) => sum + Math.log(row[word[i]]), 0);

function allCodewords(code) {
  const { order } = code.field;
  const digits = (m) => Array.from({ length: code.dimension }, (_, i) => Math.floor(m / order ** i) % order);
  return code.encodeAll(Array.from({ length: order ** code.dimension }, (_, m) => digits(m)));
}

function noisy(code, channel, seed) {
  const random = seededRandom(seed);
  const sent = code.encode(randomVector(code.field, code.dimension, random));
  return { sent, rows: transmitter(code, { kind: "gaussian", ...channel })(sent, random).probabilities() };
}

/** Rows whose bits depend on each other in any way, with zeros and ties. */
function arbitraryRows({ field, length }, seed) {
  const random = seededRandom(seed);
  const weight = seed % 2 ? () => random.uniform() ** 6 : () => random.below(4);
  const row = () => Array.from({ length: field.order }, weight).with(random.below(field.order), 3);
  return Array.from({ length }, row).map((weights) => weights.map((w) => w / weights.reduce((a, b) => a + b)));
}

function randomCode(order, length, dimension) {
  const random = seededRandom(order, length);
  const generatorMatrix = Array.from({ length: dimension }, () => [...randomVector(GF(order), length, random)]);
  return { field: { order }, generatorMatrix };
}

describe.each([
  ["Hermitian", "hermitian:q=2,m=5"],
  ["BCH", "bch:q=2,n=31,d=11"],
  ["Klein", "klein:m=5"],
  ["Hermitian over GF(9)", "hermitian:q=3,m=4"],
  ["Reed-Solomon over GF(43)", "rs:q=43,n=9,k=2"],
  ["a field with long symbols", "rs:q=729,n=4,k=1", 3],
  ["ternary, with no curve", randomCode(3, 60, 6)],
  ["binary, with more checks than the window", randomCode(2, 170, 9)],
  [
    "a zero and a repeated position",
    {
      field: { order: 4 },
      generatorMatrix: [
        [1, 0, 1, 0, 2],
        [0, 0, 0, 1, 3],
      ],
    },
  ],
  ["no checks", "rs:q=4,n=4,k=4"],
])("%s, against enumeration", (_, specification, lowestSnr = -2) => {
  const code = buildLinearCode(specification);
  const codewords = allCodewords(code);
  const greatest = (rows) => codewords.reduce((most, word) => Math.max(most, logLikelihood(rows, word)), -Infinity);

  test("the default effort is maximum likelihood in Gaussian noise", () => {
    const decoder = osdDecoder(code);
    for (let seed = 0; seed < 12; seed++) {
      const { rows } = noisy(code, { snr: lowestSnr + seed / 3 }, seed);
      const [found] = decoder.decode(rows).candidates;
      expect(code.encode(found.message)).toEqual(found.codeword);
      expect(found.logLikelihood).toBeCloseTo(greatest(rows), 8);
    }
  });

  test("a proof is never false, at any effort and for any probabilities", () => {
    const isSquare = Number.isInteger(Math.sqrt(code.field.order));
    let proofs = 0;
    for (let seed = 0; seed < 15; seed++) {
      const channel = { snr: seed - 2, modulation: isSquare && seed % 3 === 1 ? "qam" : "bpsk" };
      const rows = seed % 3 === 0 ? arbitraryRows(code, seed) : noisy(code, channel, seed).rows;
      const best = greatest(rows);
      for (const effort of [1, 4, 10]) {
        const { candidates, proven } = osdDecoder(code, { effort }).decode(rows);
        expect(code.contains(candidates[0].codeword)).toBe(true);
        if (proven) expect(candidates[0].logLikelihood).toBeCloseTo(best, 8);
        proofs += proven;
      }
    }
    expect(proofs).toBeGreaterThan(0);
  });
});

test.each([
  ["hermitian:q=4,k=39", 2],
  ["hermitian:q=3,k=14", 1],
  ["rs:q=257,n=20,k=12", 2],
])("the kernels and their plain twins find the same on %s", (shorthand, snr) => {
  const code = buildLinearCode(shorthand);
  const field = GF(code.field.order, { simd: false });
  const plain = { ...code, field, generatorMatrix: () => ({ ...code.generatorMatrix(), field }) };
  const steps = (decoded, rows) => {
    const found = [];
    const noTries = { hard: () => undefined, soft: () => undefined };
    orderedStatistics(decoded, 11, noTries)(distributionsOf(code, rows), (...step) => found.push(step));
    return found;
  };
  for (let seed = 0; seed < 6; seed++) {
    const { rows } = noisy(code, { snr }, seed);
    expect(steps(plain, rows)).toEqual(steps(code, rows));
  }
});

test("effort buys words, where hard decisions lose nearly all", () => {
  const decoders = [{ name: "auto" }, { name: "osd", effort: 5 }, { name: "osd" }];
  const experiment = { channels: [{ kind: "gaussian", snr: 3 }], decoders, trials: 100, seed: 1, success: "first" };
  const [hard, lazy, usual] = simulate(buildLinearCode("hermitian:q=4,k=39"), experiment).map((r) => r.failureRate);
  expect(hard).toBeGreaterThan(0.8);
  expect(lazy).toBeGreaterThan(usual);
  expect(usual).toBeLessThanOrEqual(0.02);
});

test("at a low rate, where the reliable symbols have too many errors, it loses no more than soft", () => {
  const decoders = [{ name: "auto" }, { name: "soft" }, { name: "osd", effort: 8 }];
  const experiment = { channels: [{ kind: "gaussian", snr: 7.5 }], decoders, trials: 4, seed: 1, success: "first" };
  expect(simulate(buildLinearCode("rs:q=251,n=250,k=30"), experiment).map((r) => r.successes)).toEqual([0, 4, 4]);
});

test("a cancelled search gives the best codeword so far, and the decoder stays usable", () => {
  const code = buildLinearCode("hermitian:q=4,k=39");
  const decoder = osdDecoder(code, { systematic: true });
  const { rows } = noisy(code, { snr: 0 }, 1);
  const steps = [];
  const early = decoder.decode(rows, { onStep: (step) => steps.push(step), cancelled: () => steps.length > 0 });
  expect(early).toMatchObject({ shortfall: "cancelled", proven: false });
  expect(code.encodeSystematic(early.candidates[0].message)).toEqual(early.candidates[0].codeword);
  expect(steps).toEqual(["256 patterns"]);
  expect(decoder.decode(rows)).toEqual(osdDecoder(code, { systematic: true }).decode(rows));
  expect(decoder.decode(rows, { cancelled: () => true })).toMatchObject({ candidates: [], shortfall: "cancelled" });
});

test.each([
  ["hermitian:q=2,m=3", { effort: 0 }, InputError],
  ["hermitian:q=2,m=3", { effort: 23 }, LimitError],
  ["hermitian:q=16,m=2000", {}, LimitError],
  ["rs:q=65537,n=300,k=10", {}, LimitError],
])("%s with %j is refused before any word", (shorthand, options, error) => {
  expect(() => osdDecoder(buildLinearCode(shorthand), options)).toThrow(error);
});
