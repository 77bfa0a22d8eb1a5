import { buildLinearCode, recoverySets } from "@agcodes/codes";
import { GF, LimitError, randomVector, seededRandom } from "@agcodes/finite-fields";
import fc from "fast-check";
import { expect, test } from "vitest";
import { autoDecoder, recover, recoverAll } from "../src/index.js";

function allCodewords(code) {
  const { order } = code.field;
  const message = (index) => Array.from({ length: code.dimension }, (_, i) => Math.floor(index / order ** i) % order);
  return code.encodeAll(Array.from({ length: order ** code.dimension }, (_, index) => message(index)));
}

/** What all the codewords that fit the symbols at some positions have in common. */
function byExhaustion(codewords, word, positions) {
  const fitting = codewords.filter((codeword) => positions.every((j) => word[j] === null || word[j] === codeword[j]));
  if (fitting.length === 0) return { word, consistent: false };
  const common = (j) => (fitting.every((codeword) => codeword[j] === fitting[0][j]) ? fitting[0][j] : null);
  return { word: word.map((symbol, j) => symbol ?? common(j)), consistent: true };
}

const randomCodeword = (code, seed) => code.encode(randomVector(code.field, code.dimension, seededRandom(seed)));
const erased = (codeword, isLost) => Array.from(codeword, (symbol, j) => (isLost(j) ? null : symbol));

test.each([
  "rs:q=7,n=6,k=3,locality=2",
  "rs:q=8,k=4,locality=3",
  "rs:q=8,k=3,locality=1",
  "hermitian:q=2,m=6,locality=1",
  "hermitian:q=3,n=15,k=4,locality=2",
  "hermitian:q=3,k=3,locality=1",
  "suzuki:q=8,n=24,k=4,locality=2",
  "rs:q=8,k=5,locality=3,shorten=2",
  { code: "rs:q=16,k=5,locality=1", shorten: [0, 1, 4] },
  "rs:q=7,k=3",
  "hermitian:q=2,m=5",
  "hermitian:q=2,m=3,dual=true",
  "hermitian:q=2,d=4",
  "cyclic-rs:q=8,k=3",
  "bch:q=2,n=15,t=2",
  "cyclic:q=2,n=23,g=0xc75,extend=true",
  "hermitian:q=2,m=6,subfield=2",
  { curve: { family: "rs", q: 4 }, divisor: [{ place: { zeroOf: ["x^2 + x + a"] }, multiplicity: 1 }] },
  {
    field: 3,
    generatorMatrix: [
      [1, 1, 0, 0, 0, 2],
      [0, 0, 1, 2, 0, 1],
    ],
  },
  { field: 2, generatorMatrix: [[0, 0, 0]] },
])("%j: exactly the symbols that all fitting codewords share are filled in", (given) => {
  const code = buildLinearCode(given);
  const codewords = allCodewords(code);
  const everywhere = [...codewords[0].keys()];
  const property = fc.property(fc.nat(), fc.integer({ min: 0, max: 10 }), fc.boolean(), (seed, tenths, hasError) => {
    const draws = randomVector(GF(11), code.length, seededRandom(seed));
    const word = erased(codewords[seed % codewords.length], (j) => draws[j] < tenths);
    const wrong = seed % code.length;
    if (hasError && word[wrong] !== null) word[wrong] = code.field.add(word[wrong], 1);

    const checked = recover(code, word, { check: true });
    expect(checked).toMatchObject({ ...byExhaustion(codewords, word, everywhere), complete: true });
    expect(checked.missing).toBe(checked.word.filter((symbol) => symbol === null).length);
    expect(checked.recovered + checked.missing).toBe(word.filter((symbol) => symbol === null).length);
    const result = recover(code, word);
    if (checked.consistent || !code.locality) expect(result).toMatchObject({ ...checked, read: result.read });
    // A contradiction is real, and the symbols that were read give the others.
    if (!result.consistent)
      expect(byExhaustion(codewords, word, result.read)).toEqual({ word: result.word, consistent: false });
    else if (checked.consistent) expect(byExhaustion(codewords, word, result.read).word).toEqual(result.word);
    const other = erased(codewords[0], (j) => word[j] === null);
    expect(recoverAll(code, [word, other, word])).toEqual([result, recover(code, other), result]);
  });
  fc.assert(property, { seed: 29, numRuns: 25 });
});

test("a lost symbol is repaired from its fibre alone, and an error elsewhere shows with check", () => {
  const code = buildLinearCode("hermitian:q=4,m=46,locality=3");
  const codeword = randomCodeword(code, 1);
  const word = erased(codeword, (j) => j === 9).with(40, codeword[40] ^ 1);
  const { positions } = recoverySets(code, 9)[0];
  expect(recover(code, word)).toMatchObject({ word: word.with(9, codeword[9]), read: positions, consistent: true });
  expect(recover(code, word, { check: true })).toMatchObject({ word, recovered: 0, consistent: false });
});

test.each(["hermitian:q=4,m=46,locality=3", "norm-trace:q=2,r=3,m=23,locality=2", "rs:q=256,n=15,k=8,locality=4"])(
  "%s is decoded to half its bound",
  (shorthand) => {
    const code = buildLinearCode(shorthand);
    const decoder = autoDecoder(code);
    const errors = Math.floor((code.distanceBound - 1) / 2);
    expect(decoder.guaranteedRadius).toBe(errors);
    for (let seed = 0; seed < 5; seed++) {
      const codeword = randomCodeword(code, seed);
      const word = codeword.map((symbol, j) => ((7 * j + seed) % code.length < errors ? symbol ^ 1 : symbol));
      expect(decoder.decode(word)).toMatchObject({ candidates: [{ codeword, distance: errors }], complete: true });
    }
  },
);

test("a long code repairs a fibre of a lost word, or many erasures, and keeps local repairs past its limit", () => {
  const code = buildLinearCode("rs:q=2^13,k=5000,locality=3");
  const codeword = randomCodeword(code, 2);
  const fibre = recover(
    code,
    erased(codeword, (j) => j < 101 || j > 103),
  );
  expect(fibre).toMatchObject({ word: erased(codeword, (j) => j < 100 || j > 103), read: [101, 102, 103] });
  expect(
    recover(
      code,
      erased(codeword, (j) => j < 1400 || j % 4 === 0),
    ).word,
  ).toEqual([...codeword]);
  const sparse = erased(codeword, (j) => j % 4 > 0 && j > 2);
  expect(recover(code, sparse)).toMatchObject({ word: sparse.with(3, codeword[3]), consistent: true, complete: false });
  const wrong = sparse.with(3, codeword[3] ^ 1);
  expect(recover(code, wrong)).toMatchObject({ word: wrong, consistent: false, complete: true });
  const onCurve = buildLinearCode("hermitian:q=17,k=3500");
  expect(() =>
    recover(
      onCurve,
      erased(new Uint32Array(onCurve.length), (j) => j >= 3400),
    ),
  ).toThrow(LimitError);
  const line = buildLinearCode("rs:q=2^13,k=5000");
  expect(
    recover(
      line,
      erased(randomCodeword(line, 3), (j) => j % 2 === 0),
    ),
  ).toMatchObject({ missing: 4096, consistent: true });
});
