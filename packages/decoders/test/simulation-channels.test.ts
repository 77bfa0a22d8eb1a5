import { buildCode } from "@agcodes/codes";
import { hammingDistance, InputError, LimitError, randomVector, seededRandom } from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import { transmitter } from "../src/simulation/channel.js";
import { binomialInterval } from "../src/simulation/interval.js";

function receptions(code, channel, count) {
  const transmit = transmitter(code, channel);
  return Array.from({ length: count }, (_, i) => {
    const random = seededRandom(5, i);
    const sent = code.encode(randomVector(code.field, code.dimension, random));
    return { sent, ...transmit(Object.freeze(Array.from(sent)), random) };
  });
}

function expectRate(events, trials, probability) {
  const [lower, upper] = binomialInterval(events, trials, 0.99999);
  expect(probability).toBeGreaterThanOrEqual(lower);
  expect(probability).toBeLessThanOrEqual(upper);
}

const count = (items, holds) => items.filter(holds).length;
const errorCount = (words) => words.reduce((sum, { sent, received }) => sum + hammingDistance(sent, received), 0);
const small = buildCode("hermitian:q=2,m=3");

test("exact errors and erasures are uniform in position and value", () => {
  const words = receptions(small, { kind: "errors", errors: 3, erasures: 2 }, 4000);
  for (const { sent, received } of words) {
    expect([count(received, (x) => x === null), hammingDistance(sent, received)]).toEqual([2, 5]);
  }
  for (let i = 0; i < 8; i++) {
    expectRate(
      count(words, ({ received }) => received[i] === null),
      4000,
      2 / 8,
    );
    for (const error of [1, 2, 3]) {
      expectRate(
        count(words, ({ sent, received }) => received[i] === (sent[i] ^ error)),
        4000,
        1 / 8,
      );
    }
  }
});

test("the symmetric channel errs independently with its probability", () => {
  const words = receptions(small, { kind: "symmetric", probability: 0.2 }, 4000);
  expectRate(errorCount(words), 8 * 4000, 0.2);
  expectRate(
    count(words, (word) => errorCount([word]) === 0),
    4000,
    0.8 ** 8,
  );
  expect(errorCount(receptions(small, { kind: "symmetric", probability: 1 }, 10))).toBe(80);
});

describe("aimed errors", () => {
  test("bring the word as near to another codeword as the minimum distance allows", () => {
    const codewords = Array.from({ length: 64 }, (_, m) => small.encode([m & 3, (m >> 2) & 3, m >> 4]));
    const distance = Math.min(...codewords.slice(1).map((word) => hammingDistance(word, codewords[0])));
    for (let errors = 0; errors <= 8; errors++) {
      for (const { sent, received } of receptions(small, { kind: "neighbour", errors }, 20)) {
        expect(hammingDistance(sent, received)).toBe(errors);
        const others = codewords.filter((word) => hammingDistance(word, sent) > 0);
        expect(Math.min(...others.map((word) => hammingDistance(word, received)))).toBeLessThanOrEqual(
          Math.abs(distance - errors),
        );
      }
    }
  });

  test.each([
    ["hermitian:q=4,m=44", 20],
    ["hermitian:q=4,d=6", 6],
    ["hermitian:q=7,m=56", 287],
    ["rs:q=251,n=250,k=70", 181],
  ])("reach a codeword of %s at its minimum distance %d", (shorthand, errors) => {
    const code = buildCode(shorthand);
    for (const { received } of receptions(code, { kind: "neighbour", errors }, 3))
      expect(code.contains(received)).toBe(true);
  });
});

describe("the Gaussian channel", () => {
  test("has the bit error rate Q(sqrt(2 R Eb/N0)) in characteristic 2", () => {
    // The rate is 3/8, so this Eb/N0 puts the threshold one deviation away, and Q(1) = 0.158655.
    const words = receptions(small, { kind: "gaussian", snr: 10 * Math.log10(4 / 3) }, 3000);
    expectRate(errorCount(words), 8 * 3000, 1 - (1 - 0.158655) ** 2);
  });

  test.each([4, 8, 7])("has the symbol error rate of %d-PAM on each axis of QAM", (side) => {
    // This Eb/N0 puts the thresholds one deviation away. The outer levels have only one.
    const order = side ** 2;
    const code = buildCode(`rs:q=${order},n=16,k=8`);
    const snr = 10 * Math.log10((2 * (order - 1)) / 3 / Math.log2(order));
    const words = receptions(code, { kind: "gaussian", snr, modulation: "qam" }, 1000);
    expectRate(errorCount(words), 16 * 1000, 1 - (1 - 2 * (1 - 1 / side) * 0.158655) ** 2);
  });

  test("has neighbours in QAM that differ in one bit", () => {
    const words = receptions(buildCode("rs:q=64,n=64,k=32"), { kind: "gaussian", snr: 19, modulation: "qam" }, 300);
    const errors = words.flatMap(({ sent, received }) => received.map((symbol, i) => symbol ^ sent[i]));
    const onEachAxis = new Set(errors.flatMap((error) => [error & 7, error >> 3]));
    expect([...onEachAxis].sort()).toEqual([0, 1, 2, 4]);
  });

  test.each([
    ...["rs:q=2,k=1", "rs:q=5,k=2", "rs:q=9,k=4", "rs:q=16,k=8", "rs:q=23,k=10"].map((code) => [code, "bpsk"]),
    ...["rs:q=9,k=4", "rs:q=16,k=8"].map((code) => [code, "qam"]),
  ])("gives true probabilities on %s with %s, and decides on the largest", (shorthand, modulation) => {
    const code = buildCode(shorthand);
    const words = receptions(code, { kind: "gaussian", snr: -1, modulation }, Math.ceil(12000 / code.length));
    for (const { sent, received, probabilities, logLikelihood } of words.slice(0, 20)) {
      const odds = probabilities().reduce((sum, row, i) => sum + Math.log(row[sent[i]] / row[received[i]]), 0);
      expect(logLikelihood(sent) - logLikelihood(received)).toBeCloseTo(odds, 9);
    }
    const positions = words.flatMap(({ sent, received, probabilities }) =>
      probabilities().map((row, i) => ({ row, sent: sent[i], decision: received[i] })),
    );
    for (const { row, decision } of positions.slice(0, 1000)) {
      expect([row.length, row[decision]]).toEqual([code.field.order, Math.max(...row)]);
      expect(row.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
    }
    // Among the decisions of any stated certainty, that share must be right.
    for (const sure of [false, true]) {
      const group = positions.filter(({ row, decision }) => row[decision] > 0.7 === sure);
      const stated = group.reduce((sum, { row, decision }) => sum + row[decision], 0) / group.length;
      expectRate(
        count(group, ({ sent, decision }) => sent === decision),
        group.length,
        stated,
      );
    }
  });

  test("takes the same noise from a stream that gives its numbers one at a time", () => {
    const send = transmitter(small, { kind: "gaussian", snr: 0 });
    const { below, uniform } = seededRandom(3);
    const zero = new Array(8).fill(0);
    expect(send(zero, { below, uniform }).probabilities()).toEqual(send(zero, seededRandom(3)).probabilities());
  });

  test("refuses QAM for a field whose order is no square", () => {
    expect(() => transmitter(buildCode("rs:q=8,k=4"), { kind: "gaussian", snr: 1, modulation: "qam" })).toThrow(
      /square/,
    );
  });

  test("decides in a huge field, where soft output is refused", () => {
    const [word] = receptions(buildCode("rs:q=2147483647,n=40,k=20"), { kind: "gaussian", snr: 100 }, 1);
    expect(word.received).toEqual(Array.from(word.sent));
    expect(word.probabilities).toThrow(LimitError);
  });
});

test.each([
  { kind: "errors", errors: 9 },
  { kind: "errors", errors: 5, erasures: 4 },
  { kind: "neighbour", errors: -1 },
  { kind: "symmetric", probability: 1.1 },
  { kind: "gaussian", snr: Number.NaN },
  { kind: "gaussian", snr: 1, modulation: "psk" },
  { kind: "burst" },
  { kind: "errors", errors: 1, erasure: 2 },
])("%j is refused", (channel) => {
  expect(() => transmitter(small, channel)).toThrow(InputError);
});
