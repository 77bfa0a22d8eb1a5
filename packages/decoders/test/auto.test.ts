import { readFileSync } from "node:fs";
import { buildCode, hermitianCode } from "@agcodes/codes";
import { InputError, seededRandom } from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import { autoDecoder, createDecoder, DECODER_NAMES, describeDecoders } from "../src/index.js";
import { damaged, decodeChecked, exhaustiveList, listOf, PATTERNS, SMALL_CODES, spread } from "./support.js";

const read = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), "utf8"));
const references = read("../../codes/test/vectors/codes.json");

test.each(Object.entries(read("vectors/lists.json")))("SageMath's lists for %s", (name, runs) => {
  const code = buildCode(references.find((entry) => entry.name === name).code);
  for (const { decoder, options, words } of runs) {
    const { decode } = createDecoder(code, decoder, options);
    for (const { received, codewords, exact } of words) {
      const [result, expected] = [decode(received), codewords.map(String).sort()];
      expect(listOf(result)).toEqual(exact ? expected : expect.arrayContaining(expected));
      expect(result.complete).toBe(true);
    }
  }
});

describe.each(SMALL_CODES)("%s", (_, code) => {
  const source = seededRandom(code.length, code.dimension);
  const bound = Math.min(code.length, code.distanceBound);

  test("auto is complete to half the distance with any erasures, and beyond it", () => {
    const decoder = autoDecoder(code);
    for (let erasures = 0; erasures < bound; erasures++) {
      const { sent, received } = damaged(code, source, (bound - 1 - erasures) >> 1, erasures, PATTERNS[erasures % 4]);
      const result = decodeChecked(decoder, received);
      expect([listOf(result), result.complete]).toEqual([[String(sent)], true]);
    }
    const further = autoDecoder(code, { radius: (bound >> 1) + 1 });
    for (const pattern of PATTERNS)
      expect(decodeChecked(further, damaged(code, source, further.radius, 0, pattern).received).complete).toBe(true);
  });

  test("every decoder, left to its own parameters, corrects t errors and e erasures when 2t + e < d*", () => {
    for (const { name } of describeDecoders(code)) {
      const decoder = createDecoder(code, name);
      const designed = Math.min(bound, code.designedDistance);
      for (const erasures of spread(designed)) {
        const errors = (designed - 1 - erasures) >> 1;
        const { sent, received } = damaged(code, source, errors, erasures, PATTERNS[erasures % 4]);
        expect(listOf(decodeChecked(decoder, received))).toContain(String(sent));
      }
    }
  });

  test("every decoder reports too many erasures exactly when they hide a codeword", () => {
    for (const { name } of describeDecoders(code)) {
      const decoder = createDecoder(code, name, { radius: 0, ...(["gs", "power"].includes(name) && { s: 1, ell: 1 }) });
      const least = Math.max(0, bound - 1);
      for (const erasures of spread(code.length + 1 - least).map((more) => least + more)) {
        const { received } = damaged(code, source, 0, erasures, PATTERNS[erasures % 4]);
        const ambiguous = exhaustiveList(code, received, 0).length > 1;
        const result = decodeChecked(decoder, received);
        expect(result.shortfall === "too-many-erasures").toBe(ambiguous);
        if (name === "auto") expect(result.complete).toBe(!ambiguous);
      }
    }
  });
});

test("auto spends the list decoder only on words that need it", () => {
  const code = hermitianCode({ q: 7, m: 55 });
  const [decoder, source] = [autoDecoder(code, { radius: 174 }), seededRandom(1)];
  expect(decoder.decode(damaged(code, source, 5).received)).toMatchObject({ decoder: "syndrome", complete: true });
  expect(decoder.decode(damaged(code, source, 174).received)).toMatchObject({ decoder: "gs", complete: true });
  expect(autoDecoder(buildCode("rs:q=256,n=255,k=223")).parameters.decoder).toBe("syndrome");
});

test("a word that power decoding misses within half the distance goes on, unless s or ell is given", () => {
  const code = buildCode("klein:m=13");
  const [own, pure, source] = [
    createDecoder(code, "power"),
    createDecoder(code, "power", { s: 1, ell: 1 }),
    seededRandom(1),
  ];
  const words = Array.from({ length: 400 }, () => damaged(code, source, 4, 1));
  const missed = words.filter(({ received }) => pure.decode(received).candidates.length === 0);
  expect(missed.length).toBeGreaterThan(0);
  for (const { sent, received } of missed) {
    const result = own.decode(received);
    expect([listOf(result), result.decoder, result.complete]).toEqual([[String(sent)], "syndrome", true]);
  }
});

test("decoders leave the word as it is, and an unknown name lists the known ones", () => {
  const code = buildCode("rs:q=16,n=15,k=5");
  const { sent, received } = damaged(code, seededRandom(1), 3, 2);
  for (const name of [...DECODER_NAMES, "wu"])
    expect(listOf(createDecoder(code, name).decode(Object.freeze(received)))).toContain(String(sent));
  expect(() => createDecoder(code, "toString")).toThrow(InputError);
});
