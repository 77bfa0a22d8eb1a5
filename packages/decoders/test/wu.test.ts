import { buildCode } from "@agcodes/codes";
import { InputError, seededRandom } from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import { guessingAlgorithm } from "../src/algorithms/wu/guessing.js";
import { decoderOf } from "../src/decoding/decoder-of.js";
import { planOf } from "../src/decoding/plans.js";
import { autoDecoder, guruswamiSudan, johnsonRadius, wuDecoder } from "../src/index.js";
import { damaged, decodeChecked, listOf, twoPatterns } from "./support.js";

const line = (order, rest) => ({ field: { order }, curve: "y = x", ...rest });
const CODES = {
  "Reed-Solomon": "rs:q=13,n=13,k=3",
  "even distance": "rs:q=11,n=10,k=3",
  repetition: "rs:q=9,n=9,k=1",
  multipliers: line(8, { divisor: 2, multipliers: [1, 2, 3, 4, 5, 6, 7, 3] }),
  differential: line(11, { divisor: 7, dual: true }),
  "the whole projective line": line(7, { divisor: [{ place: { zeroOf: ["x^2 + 1"] }, multiplicity: 1 }] }),
};

/** Every number of errors up to just past the radius, with the patterns in turn. */
function wordsFor(code, source, radius, erasures) {
  const errorCounts = Array.from({ length: 4 }, (_, i) => Math.max(0, radius + 1 - i));
  return errorCounts.flatMap((errors) =>
    twoPatterns(errors).map(
      (pattern) => damaged(code, source, Math.min(errors, code.length - erasures), erasures, pattern).received,
    ),
  );
}

describe.each(Object.entries(CODES))("%s", (name, specification) => {
  const code = buildCode(specification);
  const source = seededRandom(code.length);

  test.each([0, 1, 2])("wu is complete up to the Johnson bound, with %i erasures", (erasures) => {
    const radius = johnsonRadius(code.length - erasures, code.designedDistance - erasures);
    const decoder = wuDecoder(code, { radius });
    for (const word of wordsFor(code, source, radius, erasures))
      expect(decodeChecked(decoder, word).complete).toBe(true);
  });

  test("wu claims no more than it has found when s and ell fall short", () => {
    for (const [s, ell] of [
      [1, 1],
      [1, 3],
      [3, 2],
    ]) {
      const decoder = wuDecoder(code, { s, ell, radius: code.designedDistance - 2 });
      for (const word of wordsFor(code, source, decoder.radius, 0)) decodeChecked(decoder, word);
    }
  });

  test.skipIf(name.includes("projective"))("guessing is complete at every radius below the distance", () => {
    for (const erasures of [0, 2]) {
      for (let radius = 1; radius < code.designedDistance - erasures; radius++) {
        const decoder = decoderOf(
          code,
          planOf({ takes: "line", algorithm: () => guessingAlgorithm(radius) }, code, {}),
          {},
        );
        for (const word of wordsFor(code, source, radius, erasures).filter((_, i) => i % 3 === 1)) {
          expect(decodeChecked(decoder, word).complete).toBe(true);
        }
      }
    }
  });
});

/** A word with `radius` errors towards a codeword at the least distance, which is then within the radius too. */
function betweenTwo(code, radius) {
  const { field, length, dimension } = code;
  const zeros = Array.from({ length }, (_, j) => (j < dimension - 1 ? 0 : null)).with(dimension - 1, 1);
  const other = autoDecoder(code, { radius: 0 }).decode(zeros).candidates[0].codeword;
  const word = Array.from(other, (symbol, j) => (j >= length - radius ? symbol : 0));
  return { word, expected: [String(other), String(other.map(() => field.fromInteger(0)))].sort() };
}

test.each([
  ["rs:q=256,n=255,k=191", 34, "wu"],
  ["rs:q=256,n=255,k=144", 62, "wu"],
  ["rs:q=256,n=255,k=223", 17, "guessing"],
  ["rs:q=65537,n=80,k=64", 10, "guessing"],
])("auto lists both codewords of %s at radius %i by %s", (shorthand, radius, method) => {
  const code = buildCode(shorthand);
  const { word, expected } = betweenTwo(code, radius);
  const decoder = autoDecoder(code, { radius });
  expect(decoder.parameters.method ?? "wu").toBe(method);
  const result = decoder.decode(word);
  expect([listOf(result), result.complete, result.decoder]).toEqual([expected, true, "wu"]);
});

test("wu and gs agree where the locators' expansion point is an error", () => {
  const code = buildCode("rs:q=64,n=64,k=24");
  const source = seededRandom(3);
  const decoders = [wuDecoder(code, { radius: 23 }), guruswamiSudan(code, { radius: 23 })];
  for (let trial = 0; trial < 20; trial++) {
    const { sent, received } = damaged(code, source, 22);
    received[0] = code.field.add(sent[0], 1 + trial);
    const [ours, theirs] = decoders.map((decoder) => decoder.decode(received));
    expect([ours.candidates, ours.complete]).toEqual([theirs.candidates, true]);
    expect(listOf(ours)).toContain(String(sent));
  }
});

test("wu refuses a positive genus, and names its largest radius", () => {
  expect(() => wuDecoder(buildCode("hermitian:q=2,m=3"))).toThrow(InputError);
  expect(() => wuDecoder(buildCode("rs:q=16,n=15,k=5"), { radius: 9 })).toThrow("the largest radius is 7");
});
