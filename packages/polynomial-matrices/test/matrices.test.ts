import { readFileSync } from "node:fs";
import { GF, seededRandom } from "@agcodes/finite-fields";
import { polynomialRing } from "@agcodes/polynomials";
import { describe, expect, test } from "vitest";
import * as pm from "../src/index.js";
import { reduceByLifting } from "../src/reduction/lifting.js";

const plain = ({ entries }) => entries.map((row) => row.map((entry) => Array.from(entry)));
const text = (matrix) => JSON.stringify(plain(matrix));
const table = (rows, columns, entry) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)));
const random = (field, rows, columns, length, source) =>
  pm.polynomialMatrix(
    field,
    table(rows, columns, () => polynomialRing(field).random(length, source)),
    columns,
  );

function plainProduct(a, b) {
  const ring = polynomialRing(a.field);
  const entry = (i, j) => a.entries[i].reduce((sum, f, k) => ring.add(sum, ring.mul(f, b.entries[k][j])), ring.zero);
  return pm.polynomialMatrix(a.field, table(a.rows, b.columns, entry), b.columns);
}

function laplace(ring, rows) {
  if (rows.length === 0) return ring.one;
  const minor = (j) =>
    laplace(
      ring,
      rows.slice(1).map((row) => row.toSpliced(j, 1)),
    );
  return rows[0].reduce((sum, f, j) => (j % 2 ? ring.sub : ring.add)(sum, ring.mul(f, minor(j))), ring.zero);
}

const shifts = (count, source) => [
  undefined,
  Array.from({ length: count }, () => (source.below(60) - 30) / 3),
  Array.from({ length: count }, (_, i) => 40 * i),
  Array.from({ length: count }, (_, i) => -1e6 * i),
];

const vectors = JSON.parse(readFileSync(new URL("vectors/polynomial-matrices.json", import.meta.url), "utf8"));

test.each(vectors)("SageMath's case %#", (vector) => {
  const matrix = pm.polynomialMatrix(GF(vector.order), vector.matrix);
  const nonzero = (rows) => rows.filter((row) => row.some((entry) => entry.length > 0));
  const sorted = (rows) =>
    nonzero(rows)
      .map((row) => JSON.stringify(row))
      .sort();
  const form = pm.popovForm(matrix, { shift: vector.columnShift });
  expect(form.rows).toBe(vector.rank);
  expect(sorted(plain(form))).toEqual(sorted(vector.popov));
  const options = { shift: vector.rowShift };
  expect(plain(pm.popovForm(pm.approximantBasis(matrix, vector.approximantOrders, options), options))).toEqual(
    vector.approximantBasis,
  );
  expect(sorted(plain(pm.popovForm(pm.kernelBasis(matrix, options), options)))).toEqual(sorted(vector.kernelBasis));
});

describe.each([2, 9, 256, 65521].map((order, i) => [GF(order), i]))("over %s", (field, turn) => {
  const ring = polynomialRing(field);
  const source = seededRandom(field.order);
  /** Zero, random and rank-deficient matrices. */
  const inputs = (rows, columns, length) => [
    random(field, rows, columns, 0, source),
    random(field, rows, columns, length, source),
    plainProduct(random(field, rows, 2, length >> 1, source), random(field, 2, columns, length >> 1, source)),
  ];
  /** A long matrix meets each kind of shift over two of the fields, and a short one over all. */
  const someShifts = (count, length) => shifts(count, source).filter((_, i) => length < 100 || i % 2 === turn % 2);
  const SHAPES = [
    [0, 2, 3],
    [2, 0, 3],
    [1, 1, 4],
    [4, 4, 5],
    [3, 5, 6],
    [7, 3, 4],
    [5, 5, 170],
    [6, 4, 200],
    [3, 6, 140],
  ];

  test("products, also of unbalanced matrices", () => {
    const lengths = [() => 9, (i) => (i ? 3 : 400), (_, j) => (j === 2 ? 300 : 5), (i, j) => (i === j ? 200 : 0)];
    const all = lengths.map((length) =>
      pm.polynomialMatrix(
        field,
        table(6, 6, (i, j) => ring.random(length(i, j), source)),
      ),
    );
    for (const a of all)
      for (const b of all) expect(text(pm.polynomialMatrixProduct(a, b))).toBe(text(plainProduct(a, b)));
  });

  test("determinants", () => {
    for (const [size, length] of [
      [0, 1],
      [1, 3],
      [2, 2],
      [4, 3],
      [5, 6],
      [4, 220],
    ]) {
      for (const matrix of inputs(size, size, length))
        expect(pm.polynomialDeterminant(matrix)).toEqual(laplace(ring, matrix.entries));
    }
  });

  test.each(SHAPES)("forms, kernels and division at %i x %i, length %i", (rows, columns, length) => {
    for (const matrix of inputs(rows, columns, length)) {
      for (const shift of someShifts(columns, length)) {
        const [weak, popov] = [pm.weakPopovForm(matrix, { shift }), pm.popovForm(matrix, { shift })];
        expect([pm.isRowBasis(weak, matrix, { shift }), pm.isPopov(popov, { shift })]).toEqual([true, true]);
        expect(text(popov)).toBe(text(pm.popovForm(matrix, { shift, algorithm: "iterative" })));
        const dividend = random(field, 2, columns, 3 * length, source);
        const { quotient, remainder } = pm.divideRows(dividend, weak, { shift });
        const back = plainProduct(quotient, weak).entries.map((row, i) =>
          row.map((f, j) => ring.add(f, remainder.entries[i][j])),
        );
        expect(text({ entries: back })).toBe(text(dividend));
        for (const { column, degree } of pm.rowPivots(weak, { shift }))
          expect(remainder.entries[0][column].length).toBeLessThanOrEqual(degree);
      }
      for (const shift of someShifts(rows, length))
        expect(pm.isKernelBasis(pm.kernelBasis(matrix, { shift }), matrix, { shift })).toBe(true);
      const last = pm.hermiteForm(matrix).entries.map((row) => row.findLastIndex((entry) => entry.length > 0));
      expect(last).toEqual([...new Set(last)].sort());
    }
  });

  test("lifting and stages reduce a matrix whose reduction needs a transformation of high degree", () => {
    const lower = table(9, 9, (i, j) => (i > j ? ring.random(90, source) : i === j ? ring.one : ring.zero));
    const small = pm.polynomialMatrix(
      field,
      table(9, 9, (i, j) => ring.add(ring.shift(ring.random(2, source), 1), i === j ? ring.one : ring.zero)),
    );
    const matrix = plainProduct(pm.polynomialMatrix(field, lower), small);
    const lifted = reduceByLifting(matrix);
    expect(pm.isRowBasis(lifted, small)).toBe(true);
    expect(text(pm.popovForm(matrix))).toBe(text(pm.popovForm(small)));
  });

  test.each([
    [0, 1, 3],
    [3, 0, 3],
    [1, 1, 5],
    [4, 2, 7],
    [3, 5, 4],
    [5, 3, 200],
    [9, 1, 600],
  ])("approximants, interpolants and relations at %i x %i, order %i", (rows, columns, order) => {
    for (const matrix of inputs(rows, columns, order + 1)) {
      for (const shift of someShifts(rows, order)) {
        const orders = Array.from({ length: columns }, (_, j) => (j ? source.below(order + 1) : order));
        const basis = pm.approximantBasis(matrix, orders, { shift });
        expect(pm.isApproximantBasis(basis, matrix, orders, { shift })).toBe(true);
        expect(text(basis)).toBe(text(pm.approximantBasis(matrix, orders, { shift, algorithm: "iterative" })));
        const moduli = orders.map((degree) => ring.add(ring.random(degree, source), ring.monomial(degree)));
        expect(pm.isRelationBasis(pm.relationBasis(matrix, moduli, { shift }), matrix, moduli, { shift })).toBe(true);
      }
    }
    const count = columns * order;
    for (const matrix of inputs(rows, count, 3)) {
      const conditions = Array.from({ length: count }, () => ({
        point: field.random(source) % 101,
        order: source.below(4),
      }));
      for (const shift of someShifts(rows, order)) {
        const basis = pm.interpolantBasis(matrix, conditions, { shift });
        expect(text(basis)).toBe(text(pm.interpolantBasis(matrix, conditions, { shift, algorithm: "iterative" })));
        if (count < 100) expect(pm.isInterpolantBasis(basis, matrix, conditions, { shift })).toBe(true);
      }
    }
  });
});

test("verifiers refuse rows that lie in the module but do not generate it", () => {
  const field = GF(7);
  const ring = polynomialRing(field);
  const matrix = random(field, 4, 2, 4, seededRandom(1));
  const raised = ({ entries }) =>
    pm.polynomialMatrix(
      field,
      entries.with(
        0,
        entries[0].map((f) => ring.shift(f, 1)),
      ),
    );
  expect(pm.isApproximantBasis(raised(pm.approximantBasis(matrix, 3)), matrix, 3)).toBe(false);
  expect(pm.isApproximantBasis(pm.approximantBasis(matrix, 2), matrix, 3)).toBe(false);
  expect(pm.isKernelBasis(raised(pm.kernelBasis(matrix)), matrix)).toBe(false);
  expect(pm.isRowBasis(pm.identityPolynomialMatrix(field, 2), raised(pm.identityPolynomialMatrix(field, 2)))).toBe(
    false,
  );
  expect(pm.isPopov(pm.polynomialMatrix(field, [[[2]]]))).toBe(false);
});

test("fractional shifts that differ by an integer tie", () => {
  const row = pm.polynomialMatrix(GF(2), [
    [[0, 1], [1]],
    [[1], [0, 1]],
  ]);
  expect(pm.rowPivots(row, { shift: [1 / 3, 4 / 3] })[0]).toEqual({ column: 1, degree: 0 });
  expect(pm.rowPivots(row, { shift: [4 / 3, 1 / 3] })[1]).toEqual({ column: 1, degree: 1 });
});
