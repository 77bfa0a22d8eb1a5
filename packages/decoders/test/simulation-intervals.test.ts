import { InputError } from "@agcodes/finite-fields";
import fc from "fast-check";
import { expect, test } from "vitest";
import { binomialInterval } from "../src/simulation/interval.js";

/** The probability of k events in n trials, by Pascal's triangle. */
function distribution(n, p) {
  let row = [1];
  for (let i = 0; i < n; i++) row = [...row, 0].map((x, k) => x * (1 - p) + (row[k - 1] ?? 0) * p);
  return row;
}
const sum = (values) => values.reduce((a, b) => a + b, 0);

test("each end leaves half the risk in its tail", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 200 }),
      fc.nat(),
      fc.constantFrom(0.5, 0.95, 0.999),
      (n, draw, confidence) => {
        const k = draw % (n + 1);
        const [lower, upper] = binomialInterval(k, n, confidence);
        const risk = (1 - confidence) / 2;
        expect(k === 0 ? lower : sum(distribution(n, lower).slice(k)) - risk).toBeCloseTo(0, 8);
        expect(k === n ? upper - 1 : sum(distribution(n, upper).slice(0, k + 1)) - risk).toBeCloseTo(0, 8);
      },
    ),
  );
});

test("the coverage is never below the confidence", () => {
  const intervals = Array.from({ length: 31 }, (_, k) => binomialInterval(k, 30));
  for (let p = 0.005; p < 1; p += 0.01) {
    expect(sum(distribution(30, p).filter((_, k) => intervals[k][0] <= p && p <= intervals[k][1]))).toBeGreaterThan(
      0.95,
    );
  }
});

test("many trials lose no digits", () => {
  const n = 1e12;
  expect(binomialInterval(0, n)[1] / -Math.expm1(Math.log(0.025) / n)).toBeCloseTo(1, 9);
  expect(binomialInterval(1, n)[0] / -Math.expm1(Math.log(0.975) / n)).toBeCloseTo(1, 9);
  // Here the normal approximation is good to 1/n.
  expect(binomialInterval(5e7, 1e8)[1]).toBeCloseTo(0.5 + (1.959964 * 0.5) / 1e4, 7);
});

test("no trials tell nothing, and bad arguments are refused", () => {
  expect(binomialInterval(0, 0)).toEqual([0, 1]);
  for (const [k, n, confidence] of [
    [5, 4],
    [-1, 4],
    [1.5, 4],
    [1, 4, 95],
    [1, 4, Number.NaN],
  ]) {
    expect(() => binomialInterval(k, n, confidence)).toThrow(InputError);
  }
});
