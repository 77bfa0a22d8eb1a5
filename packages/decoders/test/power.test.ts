import { buildCode, hermitianCode } from "@agcodes/codes";
import { leftKernel, matrix, seededRandom } from "@agcodes/finite-fields";
import { polynomialRing } from "@agcodes/polynomials";
import { binomial } from "@agcodes/polynomials/packed";
import { describe, expect, test } from "vitest";
import { keyEquations } from "../src/algorithms/power/key-equations.js";
import { powerDecoder, syndromeDecoder } from "../src/index.js";
import { leastInterpolation } from "../src/module-problem/least-interpolation.js";
import { readWord } from "../src/words/word.js";
import { damaged, decodeChecked, listOf, SMALL_CODES, twoPatterns } from "./support.js";

/**
 * The dimension of the solutions of the thesis's Problem 4.7, by the linear algebra of its Algorithm 12: the unknowns
 * are φ_t and ψ_j = Λ (f - R)^j, and φ_t - Σ C(t, j) ψ_j R^(t - j) is zero for t < s and vanishes on sD otherwise.
 * The φ_t below s are eliminated, which leaves bounds on the weights of those sums.
 */
function solutionsByLinearAlgebra({ model, length }, symbols, s, ell, bound) {
  const { field, rank } = model;
  const ring = polynomialRing(field);
  const { interpolant, weight: rho } = leastInterpolation(model, symbols, () => true);
  const zero = new Array(rank).fill(ring.zero);
  const powers = [zero.with(0, ring.one)];
  for (let k = 0; k < ell; k++) powers.push(model.multiply(k, powers[k], 1, interpolant));
  const basis = (t, most) =>
    model
      .module(t)
      .weights.flatMap((own, i) =>
        Array.from({ length: Math.floor((most - own) / rank) + 1 }, (_, k) => zero.with(i, ring.monomial(k))),
      );
  const jets = (t, f, order) =>
    Array.from({ length }, (_, position) => {
      if (f === zero) return new Array(order).fill(0);
      const series = model.module(t).expand(position, order).data;
      const x = ring.add(ring.from(model.expandAbscissa(position, order)), ring.from([model.abscissas[position]]));
      const sum = f.reduce(
        (all, c, i) =>
          ring.add(all, ring.mul(ring.compose(c, x, order), ring.from(series.subarray(i * order, (i + 1) * order)))),
        ring.zero,
      );
      return Array.from({ length: order }, (_, k) => sum[k] ?? 0);
    }).flat();
  const excess = (t, f) =>
    model.module(t).weights.flatMap((own, i) =>
      Array.from({ length: 3 * s * length }, (_, k) => k)
        .filter((k) => own + rank * k > bound)
        .map((k) => f[i][k] ?? 0),
    );
  const equations = (part) =>
    Array.from({ length: ell }, (_, k) =>
      k + 1 < s ? excess(k + 1, part(k + 1)) : jets(k + 1, part(k + 1), s),
    ).flat();
  const vanishing = (j, psi) =>
    Array.from({ length: s - 1 }, (_, k) => jets(k + 1, k + 1 === j ? psi : zero, k + 1)).flat();
  const rows = [];
  for (let j = 0; j < s; j++) {
    for (const psi of basis(j, bound + j * Math.max(0, rho))) {
      const part = (t) =>
        t < j ? zero : model.multiply(j, psi, t - j, powers[t - j]).map((c) => ring.scale(c, binomial(field, t, j)));
      rows.push([...equations(part), ...vanishing(j, psi)]);
    }
  }
  for (let t = s; t <= ell; t++)
    for (const phi of basis(t, bound)) rows.push([...equations((u) => (u === t ? phi : zero)), ...vanishing(0, zero)]);
  return rows.length && leftKernel(matrix(field, rows)).rows;
}

describe.each(SMALL_CODES)("%s", (_, code) => {
  const source = seededRandom(code.length, code.dimension);

  test.each([
    [1, 1],
    [1, 2],
    [2, 3],
    [3, 4],
  ])("power decoding at (%i, %i) keeps its guarantee and never overclaims", (s, ell) => {
    const own = powerDecoder(code, { s, ell });
    for (const pattern of twoPatterns(ell)) {
      decodeChecked(own, damaged(code, source, own.radius, 0, pattern).received);
      for (let errors = own.guaranteedRadius; errors >= 0; errors -= 3) {
        const { sent, received } = damaged(code, source, errors, 2 * (own.guaranteedRadius - errors), pattern);
        const result = decodeChecked(powerDecoder(code, { s, ell, radius: errors }), received);
        expect([listOf(result), result.complete]).toEqual([[String(sent)], true]);
      }
    }
  });

  test.each([
    [1, 2],
    [2, 3],
  ])("the key equations at (%i, %i) have the solutions that linear algebra finds", (s, ell) => {
    const errors = powerDecoder(code, { s, ell }).radius;
    const word = readWord(code, damaged(code, source, errors).received);
    const bound = s * errors + code.genus;
    const { weights } = keyEquations(code.model, { s, ell })(word);
    const dimension = weights.reduce(
      (sum, weight) => sum + Math.max(0, Math.floor((bound - weight) / code.model.rank) + 1),
      0,
    );
    expect(dimension).toBe(solutionsByLinearAlgebra(code, word.symbols, s, ell, bound));
  });
});

test.each(SMALL_CODES.filter(([, code]) => code.genus === 0))(
  "syndrome decoding is complete at half the distance, for all erasure counts: %s",
  (_, code) => {
    const source = seededRandom(code.length, code.dimension);
    const decoder = syndromeDecoder(code);
    for (let erasures = 0; erasures < code.distanceBound; erasures++) {
      for (let errors = 0; errors + erasures <= code.length; errors++) {
        expect(decodeChecked(decoder, damaged(code, source, errors, erasures).received).complete).toBe(true);
      }
    }
  },
);

test.each([
  [4, 15, 1, 2, 27],
  [4, 15, 2, 4, 29],
  [5, 55, 2, 3, 36],
  [7, 55, 1, 2, 173],
])("the Hermitian code with q = %i, m = %i at (%i, %i) has the radius %i of equation (4.6)", (q, m, s, ell, radius) =>
  expect(powerDecoder(hermitianCode({ q, m }), { s, ell }).expectedRadius).toBe(radius),
);

test("the message is recovered at a low rate, where the locator times the message wraps around", () => {
  const code = hermitianCode({ q: 4, m: 4 });
  const decoder = powerDecoder(code, { s: 2, ell: 8 });
  const source = seededRandom(3);
  expect(2 * (decoder.radius - 1) + code.model.degree).toBeGreaterThan(code.length);
  for (let trial = 0; trial < 10; trial++) {
    const { sent, received } = damaged(code, source, decoder.radius - 1);
    expect(listOf(decoder.decode(received))).toEqual([String(sent)]);
  }
});

test("the fast and the iterative algorithm agree on a long code", () => {
  const code = buildCode("hermitian:q=9,m=120");
  const fast = powerDecoder(code, { s: 2, ell: 3 });
  const { sent, received } = damaged(code, seededRandom(2), fast.radius - 1);
  expect(listOf(fast.decode(received))).toEqual([String(sent)]);
  expect(powerDecoder(code, { s: 2, ell: 3, algorithm: "iterative" }).decode(received)).toEqual(fast.decode(received));
});
