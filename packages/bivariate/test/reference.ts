/** Plain definitions that the fast algorithms are held against, and the point sets to try them on. */
import { echelonForm, GF, matrix, seededRandom } from "@agcodes/finite-fields";
import fc from "fast-check";

export function valueAt(field, f, [x, y]) {
  let sum = 0;
  f.forEach((row, j) => {
    let term = field.pow(y, j);
    for (const c of row) {
      sum = field.add(sum, field.mul(c, term));
      term = field.mul(term, x);
    }
  });
  return sum;
}

export const valuesAt = (field, f, pairs) => Uint32Array.from(pairs, (pair) => valueAt(field, f, pair));

export const range = (length) => [...Array(length).keys()];

/** The [i, j] of the terms of f. */
export const support = (f) => f.flatMap((row, j) => range(row.length).flatMap((i) => (row[i] ? [[i, j]] : [])));

export const box = (lengthX, lengthY) => range(lengthY).flatMap((j) => range(lengthX).map((i) => [i, j]));

/** The monomials whose values are independent of those before them, by Gaussian elimination. */
export function independent(field, monomials, pairs) {
  const rows = monomials.map(([i, j]) => pairs.map(([x, y]) => field.mul(field.pow(x, i), field.pow(y, j))));
  return echelonForm(matrix(field, rows, pairs.length)).independentRows.map((row) => monomials[row]);
}

export function shuffled(items, source) {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = source.below(i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

/** Distinct points whose coordinates are below the bounds. */
export function randomPairs(n, boundX, boundY, source) {
  const pairs = new Map();
  while (pairs.size < Math.min(n, boundX * boundY)) {
    const pair = [source.below(boundX), source.below(boundY)];
    pairs.set(String(pair), pair);
  }
  return [...pairs.values()];
}

export function hermitianPairs(q) {
  const field = GF(q * q);
  return box(q * q, q * q).filter(([x, y]) => field.add(field.pow(y, q), y) === field.pow(x, q + 1));
}

const source = seededRandom(1);

/** [name, field, points] */
export const POINT_SETS = [
  ["no point", GF(7), []],
  ["one point", GF(9), [[4, 7]]],
  ["the origin", GF(2), [[0, 0]]],
  ["the whole plane", GF(4), box(4, 4)],
  ["a grid", GF(101), shuffled(box(7, 5), source)],
  ["a vertical line", GF(16), box(1, 16)],
  ["a horizontal line", GF(16), box(16, 1)],
  ["the diagonal", GF(53), range(40).map((x) => [x, x])],
  ["a staircase", GF(25), box(8, 8).filter(([x, y]) => x + y < 8)],
  ["a Hermitian curve", GF(9), shuffled(hermitianPairs(3), source)],
  ["a Hermitian curve with holes", GF(16), shuffled(hermitianPairs(4), source).slice(9)],
  ["general points", GF(10007), randomPairs(60, 10007, 10007, source)],
  ["repeated coordinates", GF(256), randomPairs(60, 14, 14, source)],
  ["a field without SIMD", GF(27, { simd: false }), randomPairs(40, 27, 27, source)],
  ["a field with another modulus", GF(16, { modulus: "a^4 + a^3 + a^2 + a + 1" }), randomPairs(30, 16, 16, source)],
];

/** Small random point sets, from sparse to full, with a random stream. */
export const pointSets = fc
  .tuple(fc.constantFrom(2, 3, 4, 13, 16, 49, 1024), fc.nat(30), fc.nat(20), fc.nat(20), fc.nat())
  .map(([order, n, boundX, boundY, seed]) => {
    const source = seededRandom(seed);
    const pairs = randomPairs(n, Math.min(order, boundX + 1), Math.min(order, boundY + 1), source);
    return { field: GF(order), pairs, source };
  });
