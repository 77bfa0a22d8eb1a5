/** Codes that lie on no curve: the bound that a search proves, and decoding by information sets. */
import { buildLinearCode, codeFromGenerator, codeFromParityChecks, minimumDistance } from "@agcodes/codes";
import { GF, matrix, randomMatrix, randomVector, seededRandom } from "@agcodes/finite-fields";
import { expect, test } from "vitest";
import { range } from "../../codes/test/word-sets.js";
import { createDecoder, enumerationDecoder, isdDecoder } from "../src/index.js";
import { transmitter } from "../src/simulation/index.js";

// ISD_CODES=count tries more.
const count = Number(process.env.ISD_CODES ?? 36);

const randomCode = (q, n, k) => codeFromGenerator(randomMatrix(GF(q), k, n, seededRandom(q, n, k)));
const anyCodeword = (code, random) => code.encode(randomVector(code.field, code.dimension, random));

function damaged(code, errors, erasures, random) {
  const sent = anyCodeword(code, random);
  return { sent, word: Array.from(transmitter(code, { kind: "errors", errors, erasures })(sent, random).received) };
}

test.each(range(count))("the lists of random code %i are those of a search of all words", (seed) => {
  const random = seededRandom(seed);
  const [q, most] = [
    [2, 10],
    [3, 6],
    [4, 5],
    [7, 4],
    [16, 3],
    [257, 2],
  ][seed % 6];
  const field = GF(q, { simd: seed % 5 > 0 });
  const k = 1 + random.below(most);
  const n = k + random.below(q > 16 ? 8 : 16);
  // Many zeros give repeated and zero columns, and so information sets that overlap.
  const entry = () => (random.below(3) < (seed % 4) % 3 ? 0 : field.random(random));
  const code = codeFromGenerator(
    matrix(
      field,
      range(k).map(() => range(n).map(entry)),
    ),
  );
  for (const trial of range(q > 16 ? 4 : 10)) {
    const erasures = trial % 2 === 0 ? 0 : random.below(n - k + (q > 16 ? 1 : 2)) % n;
    const radius = random.below(Math.min(code.distanceBound + (q > 16 ? 0 : 2), n - erasures + 1));
    const { word } = damaged(code, Math.min(n - erasures, radius + (trial % 3 === 0)), erasures, random);
    const all = enumerationDecoder(code, { radius }).decode(word);
    const { candidates, complete } = isdDecoder(code, { radius }).decode(word);
    if (radius + erasures < code.distanceBound) expect(complete).toBe(true);
    if (complete) expect(candidates.map(JSON.stringify)).toEqual(all.candidates.map(JSON.stringify));
    for (const { codeword } of candidates.slice(0, 9)) expect(code.contains(codeword)).toBe(true);
  }
});

function cauchyCode(q, n, k) {
  const { inv, sub } = GF(q);
  const row = (i) => range(n).map((j) => (j < k ? Number(i === j) : inv(sub(i, j))));
  return codeFromGenerator(matrix(GF(q), range(k).map(row)));
}

// Programs rely on these bounds, so they may only rise.
test.each([
  ["a Cauchy matrix", () => cauchyCode(256, 14, 10), 5],
  ["a large Cauchy matrix", () => cauchyCode(256, 256, 200), 57],
  ["the dual of a BCH code", () => buildLinearCode("bch:q=2,n=63,d=9,dual=true"), 14],
  ["a binary matrix", () => randomCode(2, 80, 40), 10],
  ["a matrix of low rate", () => randomCode(3, 90, 14), 37],
  ["a matrix of high rate", () => randomCode(16, 24, 16), 5],
  ["a matrix over a large field", () => randomCode(65537, 16, 8), 9],
  ["an extension", () => buildLinearCode({ code: randomCode(2, 61, 30).specification, extend: true }), 8],
])(
  "the code of %s has its distance, and corrects half of it on the support of a lightest word",
  (_, make, distance) => {
    const code = make();
    const { witness, upper } = minimumDistance(code);
    expect([code.distanceBound, upper]).toEqual([distance, distance]);
    const random = seededRandom(1);
    const decoder = createDecoder(code);
    const support = range(code.length).filter((j) => witness[j] !== 0);
    for (const errors of range((distance + 1) >> 1).filter((t) => t < 3 || 2 * t + 5 > distance)) {
      const sent = anyCodeword(code, random);
      const word = Array.from(sent);
      const erasures = distance - 1 - 2 * errors;
      for (const j of support.slice(0, errors)) word[j] = code.field.add(sent[j], witness[j]);
      for (const j of support.slice(errors, errors + erasures)) word[j] = null;
      const scattered = damaged(code, errors, erasures, random);
      expect(decoder.decodeAll([word, scattered.word])).toMatchObject(
        [sent, scattered.sent].map((codeword) => ({ complete: true, candidates: [{ codeword, distance: errors }] })),
      );
    }
  },
);

test("a code whose distance is out of reach corrects half of a lower bound", () => {
  const rows = randomMatrix(GF(4), 50, 100, seededRandom(1));
  const code = codeFromGenerator(rows);
  expect(code.distanceBound).toBe(11);
  const half = (code.distanceBound - 1) >> 1;
  const { sent, word } = damaged(code, half, 0, seededRandom(2));
  expect(createDecoder(code).decode(word)).toMatchObject({ complete: true, candidates: [{ codeword: sent }] });
});

test.each([16, 19, 27, 65537])("a Reed-Solomon code over GF(%i) is recognised in any of its matrices", (q) => {
  const random = seededRandom(q);
  const { mul, pow } = GF(q);
  const n = Math.min(q, 24);
  const k = n >> 1;
  const multipliers = range(n).map(() => 1 + random.below(q - 1));
  const rows = range(k).map((i) => multipliers.map((c, j) => mul(c, pow((5 * j + 1) % q, i))));
  for (const build of [codeFromGenerator, codeFromParityChecks]) {
    const code = build(matrix(GF(q), rows));
    const checks = n - code.dimension;
    const { sent, word } = damaged(code, (checks - 1) >> 1, 1, random);
    expect(code).toMatchObject({ kind: "linear", parent: undefined, distanceBound: checks + 1 });
    expect(createDecoder(code).decode(word)).toMatchObject({ decoder: "syndrome", candidates: [{ codeword: sent }] });
  }
});

test("a Cauchy matrix with one other entry is not taken for one", () => {
  const rows = cauchyCode(256, 14, 10).generatorMatrix();
  const { div, mul } = rows.field;
  // This makes the last 2 x 2 minor vanish.
  rows.data[139] = div(mul(rows.data[125], rows.data[138]), rows.data[124]);
  expect(codeFromGenerator(rows).distanceBound).toBe(4);
});

test("a code that is too large for any search takes flawless words, and fills in erasures", () => {
  const code = codeFromParityChecks(randomMatrix(GF(2), 300, 5000, seededRandom(1)));
  const decoder = createDecoder(code);
  expect(code.distanceBound).toBe(1);
  for (const erasures of [0, 200]) {
    const { sent, word } = damaged(code, 0, erasures, seededRandom(2));
    expect(decoder.decode(word)).toMatchObject({ complete: true, candidates: [{ codeword: sent }] });
  }
  expect(decoder.decode(damaged(code, 1, 0, seededRandom(3)).word)).toMatchObject({ complete: true, candidates: [] });
  expect(decoder.decode(damaged(code, 0, 301, seededRandom(4)).word).shortfall).toBe("too-many-erasures");
});

test("auto still lists all codewords that erasures hide in a code that it can run through", () => {
  const code = randomCode(2, 60, 15);
  const { word } = damaged(code, 0, 47, seededRandom(1));
  const { candidates } = enumerationDecoder(code).decode(word);
  expect(createDecoder(code).parameters.decoder).toBe("isd");
  expect(candidates.length).toBeGreaterThan(3);
  expect(createDecoder(code).decode(word)).toMatchObject({ complete: true, candidates });
});

test("a list that is cut at its limit is not complete", () => {
  // A list has room for 2^24 symbols, which is no whole number of these words.
  const rows = range(15).map((i) => new Uint32Array(1025).with(i, 1));
  const code = codeFromGenerator(matrix(GF(2), rows));
  const result = isdDecoder(code, { radius: 15 }).decode(new Uint32Array(code.length));
  expect([result.candidates.length, result.complete, result.shortfall]).toEqual([16369, false, "work-limit"]);
});
