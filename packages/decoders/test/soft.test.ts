import { hermitianCode } from "@agcodes/codes";
import { InputError, LimitError, seededRandom } from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import { guruswamiSudan, listRecovery, softDecoder } from "../src/index.js";
import { transmitter } from "../src/simulation/channel.js";
import { allCodewords, listOf, randomCodeword, SMALL_CODES } from "./support.js";

describe.each(SMALL_CODES)("%s", (_, code) => {
  const source = seededRandom(code.length);
  const { field, length } = code;

  test("list recovery equals exhaustive search", () => {
    for (const options of [{}, { s: 2, ell: 6 }, { radius: 1 }]) {
      const [first, second] = [randomCodeword(code, source), randomCodeword(code, source)];
      const lists = first.map((symbol, j) => (j === 0 ? [] : j === 1 ? [field.random(source)] : [symbol, second[j]]));
      const result = listRecovery(code, options).decode(lists);
      const misses = (codeword) => lists.filter((list, j) => list.length > 0 && !list.includes(codeword[j])).length;
      const expected = allCodewords(code)
        .filter((codeword) => misses(codeword) <= result.radius)
        .map(String)
        .sort();
      expect(listOf(result)).toEqual(
        result.complete ? expected : expected.filter((word) => listOf(result).includes(word)),
      );
      if (8 * code.model.degree < length) expect(result.complete).toBe(true);
    }
  });

  test("soft decoding lists every codeword whose score is above the threshold", () => {
    const [first, second] = [randomCodeword(code, source), randomCodeword(code, source)];
    const rows = first.map((symbol, j) =>
      Array.from({ length: field.order }, (_, x) => (x === symbol || x === second[j] ? 1 : 0)),
    );
    // This cost gives multiplicity 3 to each of two likely symbols, and 6 to a single one.
    const multiplicity = (j, x) => rows[j][x] * (first[j] === second[j] ? 6 : 3);
    const cost = first.reduce((sum, symbol, j) => sum + (symbol === second[j] ? 21 : 12), 0);
    const result = softDecoder(code, { cost }).decode(rows);
    const score = (codeword) => Array.from(codeword).reduce((sum, x, j) => sum + multiplicity(j, x), 0);
    expect(result.cost).toBe(cost);
    expect(listOf(result)).toEqual(
      expect.arrayContaining(
        allCodewords(code)
          .filter((c) => score(c) > result.threshold)
          .map(String),
      ),
    );
    expect(result.candidates.map((candidate) => candidate.score)).toEqual(
      result.candidates.map(({ codeword }) => score(codeword)),
    );
  });
});

test("soft decisions gain over hard ones of the same cost on a Gaussian channel", () => {
  const code = hermitianCode({ q: 4, m: 25 });
  const [soft, hard] = [softDecoder(code), guruswamiSudan(code, { s: 3, ell: 5, radius: 30 })];
  const transmit = transmitter(code, { kind: "gaussian", snr: 4.5 });
  const failures = { soft: 0, hard: 0 };
  for (let trial = 0; trial < 75; trial++) {
    const source = seededRandom(7, trial);
    const sent = randomCodeword(code, source);
    const { received, probabilities } = transmit(sent, source);
    const { candidates } = soft.decode(probabilities());
    const likelihoods = candidates.map(({ logLikelihood }) => logLikelihood);
    expect(likelihoods).toEqual(likelihoods.toSorted((a, b) => b - a));
    if (String(candidates[0]?.codeword) !== String(sent)) failures.soft++;
    if (!listOf(hard.decode(received)).includes(String(sent))) failures.hard++;
  }
  expect(failures.hard).toBeGreaterThan(12);
  expect(2 * failures.soft).toBeLessThan(failures.hard);
});

test("bad probabilities and lists are refused", () => {
  const code = hermitianCode({ q: 2, m: 3 });
  const { decode } = softDecoder(code);
  for (const row of [[1, 0], [0, 0, 0, 0], [1, -1, 1, 1], [Number.NaN, 1, 1, 1], null]) {
    expect(() => decode(new Array(8).fill([1, 0, 0, 0]).with(2, row))).toThrow(/position 3/);
  }
  expect(() => listRecovery(code).decode(new Array(8).fill([4]))).toThrow(InputError);
  expect(() => softDecoder(code, { cost: 1e12 })).toThrow(LimitError);
});
