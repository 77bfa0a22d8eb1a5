/** What all decoders share: messages, cancellation, arguments, and arrays that belong to the caller. */
import { inspect } from "node:util";
import { buildCode } from "@agcodes/codes";
import { InputError, seededRandom } from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import * as decoders from "../src/index.js";
import { memo } from "../src/memo.js";
import { damaged, listOf, SMALL_CODES } from "./support.js";

const { createDecoder, DECODER_NAMES, listRecovery, softDecoder } = decoders;

/** A function that decodes a word with no erasures, for every kind of decoder. */
function decoding(code, name, options = {}) {
  if (name === "lists") {
    const { decode } = listRecovery(code, options);
    return (word, control) =>
      decode(
        word.map((symbol) => [symbol]),
        control,
      );
  }
  if (name === "soft") {
    const { decode } = softDecoder(code, options);
    const row = (symbol) => Array.from({ length: code.field.order }, (_, other) => (other === symbol ? 1 : 0));
    return (word, control) => decode(word.map(row), control);
  }
  return createDecoder(code, name, options).decode;
}

describe.each([...DECODER_NAMES, "wu", "soft", "lists"])("%s", (name) => {
  const shorthand = name === "syndrome" || name === "wu" ? "rs:q=16,n=15,k=5" : "hermitian:q=3,m=8";
  const code = buildCode(shorthand);
  const { sent, received } = damaged(code, seededRandom(1), 5);

  test("gives the messages of encodeSystematic on request", () => {
    const [{ message, codeword }] = decoding(code, name, { systematic: true })(received).candidates;
    expect([Array.from(codeword), Array.from(code.encodeSystematic(message))]).toEqual([sent, sent]);
    expect(message).not.toEqual(code.unencode(sent));
  });

  test("can be cancelled at each checkpoint from the first set-up on, and stays usable", () => {
    const expected = decoding(code, name)(received);
    for (let allowed = 0, isReached = true; isReached; allowed += 1 + (allowed >> 1)) {
      const decode = decoding(buildCode(shorthand), name);
      let asked = 0;
      const result = decode(received, { cancelled: () => asked++ === allowed });
      isReached = asked > allowed;
      // A codeword found before the cancellation may already prove the list complete.
      if (isReached && !result.complete) expect(result.shortfall).toBe("cancelled");
      else expect(listOf(result)).toEqual(listOf(expected));
      if (allowed === 0) expect(result.shortfall).toBe("cancelled");
      expect(asked).toBeLessThanOrEqual(allowed + 1);
      expect(decode(received)).toEqual(expected);
    }
  });

  test("relies on no array or options that the caller holds", () => {
    const options = { systematic: false };
    const decode = decoding(code, name, options);
    const first = decode(received);
    const expected = structuredClone(first);
    options.systematic = true;
    for (const { codeword, message } of first.candidates) {
      expect(message.buffer).not.toBe(codeword.buffer);
      codeword.fill(1);
      message.fill(1);
    }
    expect(decode(received)).toEqual(expected);
  });

  test("names a wrong control", () => {
    expect(() => decoding(code, name)(received, { cancelled: true })).toThrow(/cancelled must be a function/);
    expect(() => decoding(code, name)(received, null)).toThrow(InputError);
  });
});

test.each(SMALL_CODES)("systematic messages on a code of any kind: %s", (_, code) => {
  const { sent } = damaged(code, seededRandom(2), 0);
  const [{ message }] = createDecoder(code, "auto", { systematic: true }).decode(sent).candidates;
  expect(Array.from(code.encodeSystematic(message))).toEqual(sent);
});

test("a word that is cancelled in the backstop says so", () => {
  const code = buildCode("klein:m=13");
  const source = seededRandom(1);
  const { decode } = createDecoder(code, "power");
  const words = Array.from({ length: 100 }, () => damaged(code, source, 4, 1).received);
  const missed = words.find((word) => decode(word).decoder === "syndrome");
  const steps = [];
  const result = decode(missed, { onStep: (step) => steps.push(step), cancelled: () => steps.includes("correction") });
  expect([result.shortfall, result.candidates]).toEqual(["cancelled", []]);
});

test("a cancelled search by votes returns what it has found", () => {
  const code = buildCode("hermitian:q=4,m=30");
  const { sent, received } = damaged(code, seededRandom(7), 16);
  const { decode } = createDecoder(code, "voting", { radius: 30 });
  let isVoting = false;
  let asked = 0;
  const onStep = () => {
    isVoting = true;
  };
  const result = decode(received, { onStep, cancelled: () => isVoting && ++asked > 10 });
  expect([result.shortfall, listOf(result)]).toEqual(["cancelled", expect.arrayContaining([String(sent)])]);
});

test("a memo with a capacity forgets the value that was unused for longest", () => {
  const made = [];
  const valueFor = memo((key) => made.push(key), 2);
  for (const key of [1, 2, 1, 3, 1, 2]) valueFor(key);
  expect(made).toEqual([1, 2, 3, 2]);
});

test.each(
  `autoDecoder guruswamiSudan powerDecoder votingDecoder ehrhardDecoder syndromeDecoder wuDecoder softDecoder listRecovery
   createDecoder describeDecoders`.split(/\s+/),
)("%s names a wrong code", (name) => {
  const factory = new Map(Object.entries(decoders)).get(name);
  expect(() => factory("hermitian:q=4,m=15")).toThrow(/the code .*buildCode\("hermitian:q=4,m=15"\)/);
  for (const wrong of [undefined, null, 4, { field: { order: 4 }, curve: "y = x" }]) {
    expect(() => factory(wrong)).toThrow(InputError);
  }
});

test("wrong words, options and numbers are named", () => {
  const code = buildCode("hermitian:q=2,m=3");
  for (const { decode } of [createDecoder(code), softDecoder(code), listRecovery(code)]) {
    for (const wrong of [undefined, null, 8, "01230123", { length: 8 }, new Array(8)]) {
      expect(() => decode(wrong)).toThrow(InputError);
    }
  }
  expect(() => softDecoder(code).decode(new Float64Array(8))).toThrow(/position 1/);
  expect(() => createDecoder(code, "auto", { backstop: "no" })).toThrow(/backstop must be true or false/);
  expect(() => softDecoder(code, { backstop: false })).toThrow(InputError);
  expect(() => decoders.halfDistance("5")).toThrow(/the distance/);
  expect(() => decoders.johnsonRadius(64)).toThrow(/the distance/);
});

test("a decoder is logged as one line", () => {
  const code = buildCode("hermitian:q=4,m=15");
  expect(inspect(createDecoder(code, "power", { s: 2, ell: 4 }))).toBe(
    `power decoder (radius = 29, s = 2, ell = 4) of the ${code}`,
  );
  for (const decoder of [softDecoder(code), listRecovery(code)]) expect(inspect(decoder)).not.toContain("\n");
});
