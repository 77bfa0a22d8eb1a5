import { buildLinearCode } from "@agcodes/codes";
import { GF, InputError, seededRandom } from "@agcodes/finite-fields";
import { ErrataSolver } from "@agcodes/finite-fields/internal";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { describe, expect, test } from "vitest";
import { correctBytes, createDecoder, interleavedDecoder } from "../src/index.js";
import { exhaustiveList, listOf, randomCodeword } from "./support.js";

function distinct(count, bound, source) {
  const chosen = new Set();
  while (chosen.size < count) chosen.add(source.below(bound));
  return [...chosen];
}

function trial(code, source, errors, erasures) {
  const sent = randomCodeword(code, source);
  const received = [...sent];
  distinct(errors + erasures, code.length, source).forEach((j, i) => {
    received[j] = i < errors ? code.field.add(sent[j], 1 + source.below(code.field.order - 1)) : null;
  });
  return { sent, received };
}

/** The spare bits of a binary word are ones. */
function packed({ field: { order } }, words) {
  const bits = [1, 8, 16, 32].find((width) => order <= 2 ** width);
  return Uint8Array.from(
    words.flatMap((word) => {
      const text = Array.from(word, (symbol) => symbol.toString(2).padStart(bits, "0")).join("");
      return text.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, "1"), 2));
    }),
  );
}

/** Holds `correctBytes` to the lists of `decode`. */
function expectSameInBytes(decoder, words) {
  const { code } = decoder;
  const filled = words.map((word) => word.map((symbol) => symbol ?? 1));
  const nearest = decoder.decodeAll(words).map(({ candidates: [first, second], shortfall }) => {
    return second?.distance === first?.distance || shortfall === "too-many-erasures" ? undefined : first;
  });
  const bytes = packed(code, filled);
  const marks = words.map((word) => word.map((symbol) => Number(symbol === null)));
  expect([...correctBytes(decoder, bytes, { erased: packed(code, marks) })]).toEqual(
    nearest.map((found) => found?.distance ?? -1),
  );
  const expected = nearest.map((found, i) => found?.codeword ?? filled[i]);
  expect(String(bytes)).toBe(String(packed(code, expected)));
}

describe("the kernels for errata", () => {
  test.each([
    [4, 4, 3],
    [16, 16, 15],
    [256, 256, 255],
    [256, 100, 17],
    [512, 512, 511],
    [1024, 600, 9],
    [8192, 3000, 80],
    [65536, 1000, 512],
  ])("find the terms of power sums over GF(%i), on %i points from %i sums", (order, n, count) => {
    const source = seededRandom(order);
    const field = GF(order);
    const points = Uint32Array.from([0, ...distinct(n - 1, order - 1, source).map((a) => a + 1)]);
    const nonzero = () => 1 + source.below(order - 1);
    const weights = points.map(nonzero);
    const solver = ErrataSolver.of({ field, points, weights, count });
    for (let round = 0; round < 24; round++) {
      const erasures = round % 3 === 0 ? 0 : source.below(count + 1);
      const most = (count - erasures) >> 1;
      const errors = round % 2 === 0 ? most : source.below(most + 1);
      const positions = distinct(erasures + errors, n, source);
      if (round % 4 === 0 && positions.length > 0 && !positions.includes(0)) positions[positions.length - 1] = 0;
      const errata = new Map(positions.map((j, i) => [j, i < erasures ? source.below(order) : nonzero()]));
      const sums = new Uint32Array(count);
      for (const [j, value] of errata) {
        for (let k = 0, term = field.mul(value, weights[j]); k < count; k++, term = field.mul(term, points[j])) {
          sums[k] ^= term;
        }
      }
      const solve = (limit) =>
        inWorkspace(field, (workspace) => solver.solve(workspace.put(sums), positions.slice(0, erasures), limit));
      expect(solve(most)).toBe(errors);
      expect(new Map(positions.map((_, i) => [solver.positions[i], solver.values[i]]))).toEqual(errata);
      if (errors > 0) expect(solve(errors - 1)).toBe(-1);
    }
  });
});

describe("a code on the line in characteristic 2", () => {
  test.each([
    "bch:q=2,n=15,d=5",
    "bch:q=2,n=31,d=11,first=0",
    "bch:q=2,n=15,d=5,extend=true",
    "bch:q=2,n=511,d=7,shorten=476",
    "bch:q=4,n=15,d=9",
    // The longest run of its zeros misses one of their cosets.
    "bch:q=2,n=21,d=4,first=6",
    "bch:q=2,n=21,d=4,first=6,shorten=2",
    "goppa:q=16,g=x^2+x+a^3",
    "cyclic:q=2,n=15,g=0x537",
    "cyclic-rs:q=8,k=3",
    "rs:q=8,n=7,k=3",
  ])("%s lists what an exhaustive search does, on any word", (shorthand) => {
    const code = buildLinearCode(shorthand);
    const source = seededRandom(1);
    for (const options of [{}, { radius: 1 }, { radius: (code.distanceBound + 1) >> 1 }]) {
      const decoder = createDecoder(code, "auto", options);
      const words = Array.from({ length: 25 }, () => {
        return trial(code, source, source.below(decoder.radius + 2), source.below(3)).received;
      });
      for (const word of words) {
        const result = decoder.decode(word);
        if (result.complete) expect(listOf(result)).toEqual(exhaustiveList(code, word, result.radius));
        else expect(options.radius).toBeDefined();
        for (const { message, codeword } of result.candidates) expect(code.encode(message)).toEqual(codeword);
      }
      expectSameInBytes(decoder, words);
    }
  });

  test.each([
    "bch:q=2,n=2047,d=25",
    "bch:q=2,n=1023,d=161",
    "bch:q=2,n=2047,d=17,shorten=500,extend=true",
    "bch:q=2,n=1023,d=12,first=5",
    "bch:q=2,n=1023,d=9,first=5,extend=true",
    "bch:q=4,n=1023,d=15",
    "bch:q=8,n=511,d=9",
    "bch:q=16,n=255,d=21",
    "bch:q=32,n=1023,d=7",
    "bch:q=256,n=257,d=9",
    "goppa:q=1024,g=x^10+x^3+a,n=900",
    "cyclic-rs:q=256,k=223,first=112,step=11,modulus=0x187",
    "cyclic-rs:q=1024,n=544,k=514,first=0,modulus=0x409",
    "rs:q=256,n=256,k=200",
    "rs:q=65537,n=40,k=30",
    "hermitian:q=4,m=40",
  ])("%s corrects errors and erasures up to its bound, in arrays and in bytes", (shorthand) => {
    const code = buildLinearCode(shorthand);
    const decoder = createDecoder(code);
    const source = seededRandom(2);
    const room = code.distanceBound - 1;
    const trials = [0, 0, 1, room >> 1, room].map((erasures) => trial(code, source, (room - erasures) >> 1, erasures));
    trials.push(trial(code, source, 0, 0));
    // All are decoded before any is looked at, since words take turns in their buffers.
    const results = trials.map(({ received }) => decoder.decode(received));
    results.forEach((result, i) => {
      expect([result.complete, listOf(result)]).toEqual([true, [String(trials[i].sent)]]);
      expect(String(code.encode(result.candidates[0].message))).toBe(String(trials[i].sent));
    });
    const beyond = [trial(code, source, decoder.radius + 1, 0), trial(code, source, room, 1)];
    for (const { received } of beyond) {
      for (const { codeword } of decoder.decode(received).candidates) expect(code.contains(codeword)).toBe(true);
    }
    expectSameInBytes(
      decoder,
      [...trials, ...beyond].map(({ received }) => received),
    );
  });
});

describe("correctBytes", () => {
  const code = buildLinearCode("cyclic-rs:q=16,k=11");
  const decoder = createDecoder(code);

  test("takes a part of a buffer, and no words", () => {
    const buffer = new Uint8Array(21).fill(9, 0, 4).fill(9, 17);
    expect([...correctBytes(decoder, buffer.subarray(3, 18))]).toEqual([2]);
    expect(buffer).toEqual(new Uint8Array(21).fill(9, 0, 3).fill(9, 18));
    expect(correctBytes(decoder, new Uint8Array(0))).toHaveLength(0);
  });

  test("refuses bad input before it changes a byte", () => {
    const bytes = new Uint8Array(30).fill(1, 0, 1).fill(16, 29);
    expect(() => correctBytes(decoder, bytes)).toThrow(/^word 2: .*got 16/);
    expect(bytes[0]).toBe(1);
    expect(() => correctBytes(decoder, new Uint8Array(16))).toThrow(/takes 15 bytes, got 16/);
    expect(() => correctBytes(decoder, bytes, { erased: new Uint8Array(15) })).toThrow(/erased must have the 30 bytes/);
    expect(() => correctBytes(decoder, new Uint32Array(15))).toThrow(InputError);
    expect(() => correctBytes(interleavedDecoder(code, 2), bytes)).toThrow(/decoder of single words/);
  });
});
