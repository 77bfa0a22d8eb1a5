import { GF, randomVector, seededRandom } from "@agcodes/finite-fields";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { expect, test } from "vitest";
import { polynomialRing } from "../src/index.js";
import { blockAt } from "../src/packed/block.js";
import { candidatePlans } from "../src/packed/products/plan.js";
import { productBy } from "../src/packed/products/product.js";
import { denseEvaluator } from "../src/points/dense.js";
import { productTree } from "../src/points/product-tree.js";
import { rowEvaluator } from "../src/points/row-evaluator.js";
import { FIELDS, horner } from "./plain.js";

const SHAPES = [
  [1, 1, 1, 150, 131],
  [1, 1, 1, 70, 300],
  [2, 3, 2, 67, 64],
  [1, 1, 5, 40, 9],
  [3, 2, 1, 7, 45],
  [7, 6, 5, 5, 8],
  [3, 1, 2, 2, 2],
];

test.each(FIELDS)("every method of multiplying agrees with the definition over %s", (field) => {
  const source = seededRandom(field.order);
  const methods = new Set();
  for (const [rows, inner, columns, la, lb] of SHAPES) {
    const lc = Math.max(la, lb) + source.below(Math.min(la, lb) + 2);
    const a = randomVector(field, rows * (la * inner + 3), source);
    const b = randomVector(field, inner * lb * columns, source);
    const c = randomVector(field, rows * (lc * columns + 1), source);
    const expected = c.slice();
    for (let i = 0; i < rows * la * inner; i++) {
      const [row, d, k] = [Math.floor(i / (la * inner)), Math.floor(i / inner) % la, i % inner];
      for (let j = 0; j < Math.min(lb, lc - d) * columns; j++) {
        const at = row * (lc * columns + 1) + d * columns + j;
        expected[at] = field.add(expected[at], field.mul(a[i + 3 * row], b[k * lb * columns + j]));
      }
    }
    inWorkspace(field, (workspace) => {
      for (const plan of candidatePlans(workspace, [rows, inner, columns], la, lb)) {
        const target = blockAt(workspace.put(c), rows, lc, columns, lc * columns + 1);
        const left = blockAt(workspace.put(a), rows, la, inner, la * inner + 3);
        productBy(plan)(workspace, target, left, blockAt(workspace.put(b), inner, lb, columns));
        expect(workspace.read(target.at, c.length), `${plan.method} ${plan.chunk}`).toEqual(expected);
        methods.add(plan.method);
      }
    });
  }
  expect([...methods]).toEqual(expect.arrayContaining(["degrees", "halves", "vandermonde", "kronecker"]));
});

test.each([2, 7, 251, 256, 343, 4096, 65521, 65537, 2 ** 31 - 1])("long products over GF(%i)", (order) => {
  const field = GF(order);
  const ring = polynomialRing(field);
  const source = seededRandom(order);
  const modulus = ring.add(ring.random(12, source), ring.monomial(12));
  for (const f of [ring.random(16384, source), new Uint32Array(20001).fill(order - 1)]) {
    const g = f.toReversed().fill(1, -1);
    const residue = ring.mul(ring.remainder(f, modulus), ring.remainder(g, modulus));
    expect(ring.remainder(ring.mul(f, g), modulus)).toEqual(ring.remainder(residue, modulus));
  }
});

test.each(FIELDS)("evaluators agree with Horner's rule over %s", (field) => {
  const source = seededRandom(field.order);
  for (const [count, length, width] of [
    [1, 3, 1],
    [5, 0, 2],
    [16, 16, 70],
    [200, 450, 1],
    [333, 200, 33],
    [256, 90, 3],
  ]) {
    const ends = [...new Set([0, width - 1])];
    const first = Array.from({ length: Math.min(count, field.order) }, (_, i) => i).reverse();
    for (const points of [first, [...new Set(randomVector(field, count, source))]].map((p) => Uint32Array.from(p))) {
      const table = randomVector(field, length * width, source);
      const valuesOf = (rows) => {
        const columns = ends.map((j) => Array.from({ length: rows.length / width }, (_, i) => rows[i * width + j]));
        return Array.from(points).flatMap((x) => columns.map((column) => horner(field, column, x)));
      };
      const expected = valuesOf(table);
      const interpolants = [];
      for (const make of [rowEvaluator, denseEvaluator, productTree]) {
        inWorkspace(field, (workspace) => {
          const evaluator = make(field, points);
          const [values, back] = [0, 1].map(() => workspace.put(randomVector(field, points.length * width, source)));
          evaluator.evaluate(workspace, values, workspace.put(table), length, width);
          const found = Array.from(points).flatMap((_, i) => ends.map((j) => workspace.get(values + i * width + j)));
          expect(found).toEqual(expected);
          evaluator.interpolate(workspace, back, values, width);
          interpolants.push(workspace.read(back, points.length * width));
        });
      }
      expect(valuesOf(interpolants[0])).toEqual(expected);
      for (const other of interpolants) expect(other).toEqual(interpolants[0]);
    }
  }
});
