import { buildLinearCode, codeFromGenerator, goppaCode } from "@agcodes/codes";
import { GF, InputError, LimitError, randomMatrix, randomVector, seededRandom } from "@agcodes/finite-fields";
import { polynomialRing } from "@agcodes/polynomials";
import { describe, expect, test } from "vitest";
import { range, wordsOf } from "../../codes/test/word-sets.js";
import { createDecoder, describeDecoders, listRecovery, softDecoder } from "../src/index.js";
import { simulate, transmitter } from "../src/simulation/index.js";

const distanceOf = (codeword, word) => word.filter((symbol, j) => symbol !== null && symbol !== codeword[j]).length;
const texts = (words) => words.map((word) => word.join()).sort();

function damaged(code, errors, erasures, random) {
  const sent = code.encode(randomVector(code.field, code.dimension, random));
  return { sent, word: Array.from(transmitter(code, { kind: "errors", errors, erasures })(sent, random).received) };
}

/** Holds a decoder against all codewords, and returns how many of its lists were complete. */
function checkAgainstAllWords(decoder, words, random, trials) {
  const { code } = decoder;
  return range(trials).filter((trial) => {
    const erasures = trial % 2 === 0 ? 0 : random.below(code.length - code.dimension + 1);
    const { word } = damaged(
      code,
      random.below(Math.min(decoder.radius + 2, code.length - erasures + 1)),
      erasures,
      random,
    );
    const { candidates, radius, complete, shortfall } = decoder.decode(word);
    const near = texts(words.filter((codeword) => distanceOf(codeword, word) <= radius));
    const found = texts(candidates.map(({ codeword }) => codeword));
    expect(complete ? near : near.filter((text) => found.includes(text))).toEqual(found);
    for (const { codeword, message, distance } of candidates) {
      expect([code.encode(message), distance]).toEqual([codeword, distanceOf(codeword, word)]);
    }
    const hidden = words.filter((codeword) => word.every((symbol, j) => symbol === null || codeword[j] === 0));
    if (shortfall === "too-many-erasures") expect(hidden.length).toBeGreaterThan(1);
    if (2 * radius + erasures < code.distanceBound && decoder.name === "auto") expect(complete).toBe(true);
    return complete;
  }).length;
}

describe.each([
  "cyclic-rs:q=8,n=7,k=3,first=0,step=3",
  "bch:q=2,n=15,d=5",
  "bch:q=4,n=15,d=9",
  "goppa:q=16,g=x^2+x+a^3",
  "alternant:q=9,r=3",
  "hermitian:q=2,m=5,subfield=2",
  "hermitian:q=2,m=2,trace=2",
  "hermitian:q=3,m=14,n=20,cartier=3",
  { code: "rs:q=16,k=9,subfield=4,modulus=a^4+a^3+1", subfield: 2 },
  { code: "bch:q=2,n=15,d=5", shorten: [0, 3] },
  { curve: { family: "hermitian", q: 2 }, divisor: 4, functions: ["x + y", "x^2"] },
])("through the parent of %j", (specification) => {
  const code = buildLinearCode(specification);
  const words = wordsOf(code);

  test("every decoder agrees with a search of all words", () => {
    const random = seededRandom(1);
    for (const { name, guaranteedRadius } of describeDecoders(code)) {
      const complete = checkAgainstAllWords(createDecoder(code, name), words, random, 6);
      if (guaranteedRadius >= 0) expect(complete).toBeGreaterThan(0);
    }
    const radius = (code.distanceBound >> 1) + 1;
    checkAgainstAllWords(createDecoder(code, "gs", { radius, s: 2, ell: 3 }), words, random, 4);
    expect(checkAgainstAllWords(createDecoder(code, "auto", { radius }), words, random, 4)).toBeGreaterThan(1);
  });

  test("lists, probabilities and systematic messages reach the sent word", () => {
    const message = randomVector(code.field, code.dimension, seededRandom(2));
    const sent = code.encodeSystematic(message);
    const rows = Array.from(sent, (symbol) => range(code.field.order).map((other) => (other === symbol ? 99 : 1)));
    const results = [
      createDecoder(code, "auto", { systematic: true }).decode(sent),
      softDecoder(code, { systematic: true }).decode(rows),
      listRecovery(code, { systematic: true }).decode(Array.from(sent, (symbol) => [symbol])),
    ];
    for (const { candidates } of results) expect(candidates[0]).toMatchObject({ codeword: sent, message });
  });
});

test.each(range(8))("the exhaustive decoders are complete on random code %i", (seed) => {
  const random = seededRandom(seed);
  const field = GF([2, 3, 4, 5][seed % 4]);
  const code = codeFromGenerator(randomMatrix(field, 1 + random.below(4), 9, random));
  const words = wordsOf(code);
  for (const name of ["auto", "enumeration", "table"]) {
    for (const radius of [undefined, 3]) {
      const complete = checkAgainstAllWords(createDecoder(code, name, { radius }), words, random, 6);
      expect(complete).toBeGreaterThanOrEqual(name === "enumeration" ? 6 : 3);
    }
  }
});

test("a binary Goppa code corrects deg g errors by default", () => {
  const field = GF(256);
  const code = goppaCode({ q: 256, g: polynomialRing(field).parse("x^10 + x^3 + a") });
  const { sent, word } = damaged(code, 10, 0, seededRandom(3));
  expect(createDecoder(code).decode(word)).toMatchObject({
    radius: 10,
    complete: true,
    candidates: [{ codeword: sent }],
  });
});

test("a subcode fills more erasures than its parent can", () => {
  const code = buildLinearCode("bch:q=2,n=63,d=11");
  const { sent, word } = damaged(code, 0, 16, seededRandom(4));
  expect(createDecoder(code).decode(word)).toMatchObject({ complete: true, candidates: [{ codeword: sent }] });
});

test("a simulation takes any linear code", () => {
  const experiment = {
    channels: [{ kind: "errors", errors: 2 }],
    decoders: [{ name: "auto" }, { name: "table" }],
    trials: 9,
    seed: 1,
  };
  expect(simulate(buildLinearCode("bch:q=2,n=15,d=5"), experiment).map(({ successes }) => successes)).toEqual([9, 9]);
});

describe("a large code from a matrix", () => {
  const code = codeFromGenerator(randomMatrix(GF(2), 40, 80, seededRandom(5)));

  test.each([
    [() => createDecoder(code, "auto", { radius: 30 }), LimitError, /to search: its 2\^40 codewords .* too long/],
    [() => createDecoder(code, "isd", { radius: 30 }), LimitError, /too long for the radius 30/],
    [() => createDecoder(code, "table", { radius: 9 }), LimitError, /radius 9 is past the limit/],
    [() => createDecoder(code, "enumeration"), LimitError, /2\^40 codewords/],
    [() => createDecoder(code, "gs"), InputError, /needs a code on a curve/],
    [() => softDecoder(code), InputError, /needs a code on a curve/],
  ])("is refused by %s", (call, type, message) => {
    expect(call).toThrow(type);
    expect(call).toThrow(message);
  });

  test("decodes at a small radius, also after a cancellation", () => {
    const { sent, word } = damaged(code, 2, 0, seededRandom(6));
    const decoder = createDecoder(code, "auto", { radius: 2 });
    let asked = 0;
    expect(decoder.decode(word, { cancelled: () => ++asked > 4 })).toMatchObject({ shortfall: "cancelled" });
    expect(decoder.decode(word)).toMatchObject({ complete: true, candidates: [{ codeword: sent }] });
  });
});

test("the table decoder ends its step on a word with too many erasures too", () => {
  const steps = [];
  const decoder = createDecoder(buildLinearCode("bch:q=2,n=7,d=3"), "table");
  const { shortfall } = decoder.decode([null, null, null, null, 0, 0, 0], { onStep: (step) => steps.push(step) });
  expect([shortfall, steps]).toEqual(["too-many-erasures", ["search"]]);
});
