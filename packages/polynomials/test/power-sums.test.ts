import { GF, randomVector, seededRandom } from "@agcodes/finite-fields";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { describe, expect, test } from "vitest";
import { pointEvaluator, powerSums, rootProducts } from "../src/internal/index.js";
import { completingInterpolator } from "../src/points/completion.js";
import { wholeFieldEvaluator } from "../src/points/whole-field.js";

/** Distinct elements in a random order. */
function somePoints(field, count, source) {
  const points = new Set();
  while (points.size < count) points.add(field.random(source));
  return Uint32Array.from(points);
}

/** The table with the rows Σ entry(i, j) table[j], for some rows i. */
function combined({ add, mul }, rows, entry, table, width) {
  const sum = (i, column) => {
    let total = 0;
    for (let j = 0; j * width < table.length; j++) total = add(total, mul(entry(i, j), table[j * width + column]));
    return total;
  };
  return rows.flatMap((i) => Array.from({ length: width }, (_, column) => sum(i, column)));
}

const rowsOf = (table, rows, width) => rows.flatMap((i) => [...table.subarray(i * width, (i + 1) * width)]);
const someRows = (count) => [0, 1, count >> 1, count - 1];

/** Runs a map from one table to another of so many elements. */
function mapped(field, table, size, map) {
  return inWorkspace(field, (workspace) => {
    const to = workspace.put(new Uint32Array(size).fill(1));
    map(workspace, to, workspace.put(table));
    return workspace.read(to, size);
  });
}

// Coprime sides, sides with twiddle factors, and both.
describe.each([
  [64, 64, true],
  [256, 255, true],
  [256, 200, false],
  [257, 254, true],
  [343, 300, true],
  [769, 500, true],
  [6561, 300, true],
  [7681, 7681, true],
])("the transform on all of GF(%i), at %i points", (order, count, simd) => {
  const field = GF(order, { simd });
  const source = seededRandom(order);
  const points = somePoints(field, count, source);
  const evaluator = wholeFieldEvaluator(field, points);

  test.each([1, 3])("evaluates, interpolates and sums powers of %i columns", (width) => {
    const size = count * width;
    const length = order + 2;
    const long = randomVector(field, length * width, source);
    const values = mapped(field, long, size, (space, to, from) => evaluator.evaluate(space, to, from, length, width));
    const rows = someRows(count);
    const power = (i, k) => field.pow(points[i], k);
    expect(rowsOf(values, rows, width)).toEqual(combined(field, rows, power, long, width));

    const short = mapped(field, values, size, (space, to, from) => evaluator.interpolate(space, to, from, width));
    const { interpolate } = completingInterpolator(field, points);
    expect(mapped(field, values, size, (space, to, from) => interpolate(space, to, from, width))).toEqual(short);
    const again = mapped(field, short, size, (space, to, from) => evaluator.evaluate(space, to, from, count, width));
    expect(String(again)).toBe(String(values));

    const sums = mapped(field, values, length * width, (space, to, from) =>
      evaluator.powerSums(space, to, from, length, width),
    );
    const powers = someRows(length);
    expect(rowsOf(sums, powers, width)).toEqual(combined(field, powers, (k, i) => power(i, k), values, width));
  });
});

describe.each([
  [16, 9],
  [49, 49],
  [4096, 3000],
  [1000003, 1500],
])("%i elements, %i points", (order, n) => {
  const field = GF(order);
  const source = seededRandom(n);
  const points = somePoints(field, n, source);
  const evaluator = pointEvaluator(field, points);

  test("weighted power sums, few and many", () => {
    const weights = randomVector(field, n, source);
    const sumPowers = powerSums(evaluator, weights);
    for (const [count, width] of [
      [5, 1],
      [n + 3, 2],
      [3, 2],
    ]) {
      const values = randomVector(field, n * width, source);
      const sums = mapped(field, values, count * width, (space, to, from) => sumPowers(space, to, from, count, width));
      const entry = (k, i) => field.mul(weights[i], field.pow(points[i], k));
      expect(rowsOf(sums, someRows(count), width)).toEqual(combined(field, someRows(count), entry, values, width));
    }
  });

  test.each([0, 2, n - 1, n])("the products over %i roots", (count) => {
    const roots = Uint32Array.from({ length: count }, (_, i) => i);
    const product = (i) =>
      roots.reduce((all, r) => (r === i ? all : field.mul(all, field.sub(points[i], points[r]))), 1);
    expect(rowsOf(rootProducts(evaluator, roots), someRows(n), 1)).toEqual(someRows(n).map(product));
  });
});
