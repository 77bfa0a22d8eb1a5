/** What the public functions promise about their arguments and results. */
import {
  CANCELLED,
  FieldMismatchError,
  GF,
  InputError,
  LimitError,
  seededRandom,
  watched,
} from "@agcodes/finite-fields";
import { polynomialRing } from "@agcodes/polynomials";
import { describe, expect, test } from "vitest";
import * as pm from "../src/index.js";

const field = GF(7);
const identity = () => pm.identityPolynomialMatrix(field, 2);
const conditions = () => [0, 1].map((order) => ({ point: 3, order }));

/** Good arguments for each function. With the identity, most results equal an argument. */
const ARGUMENTS = {
  polynomialMatrix: () => [field, identity().entries],
  identityPolynomialMatrix: () => [field, 2],
  polynomialMatrixProduct: () => [identity(), identity()],
  polynomialDeterminant: () => [identity()],
  weakPopovForm: () => [identity()],
  popovForm: () => [identity()],
  hermiteForm: () => [identity()],
  rowPivots: () => [identity()],
  divideRows: () => [identity(), pm.polynomialMatrix(field, [[[0, 1], []]])],
  rowDivider: () => [identity()],
  approximantBasis: () => [identity(), [0, 1]],
  interpolantBasis: () => [identity(), conditions()],
  relationBasis: () => [identity(), [[1], [1]]],
  kernelBasis: () => [pm.polynomialMatrix(field, [[[]], [[]]])],
  isWeakPopov: () => [identity()],
  isPopov: () => [identity()],
  isRowBasis: () => [identity(), identity()],
  isKernelBasis: () => [identity(), identity()],
  isApproximantBasis: () => [identity(), identity(), [0, 1]],
  isInterpolantBasis: () => [identity(), identity(), conditions()],
  isRelationBasis: () => [identity(), identity(), [[1], [1]]],
};

function arraysIn(value) {
  if (ArrayBuffer.isView(value)) return [value];
  if (typeof value !== "object" || value === null || value === field) return [];
  const inside = Object.values(value).flatMap(arraysIn);
  return Array.isArray(value) ? [value, ...inside] : inside;
}

test("the table has every function", () => {
  expect(Object.keys(ARGUMENTS).sort()).toEqual(Object.keys(pm).sort());
});

describe.each(Object.entries(pm))("%s", (name, call) => {
  const goodArguments = ARGUMENTS[name];

  test("shares no array with its arguments, with another result, or within its result", () => {
    const given = goodArguments();
    const arrays = arraysIn([given, call(...given), call(...given)]);
    expect(new Set(arrays).size).toBe(arrays.length);
  });

  test("refuses each wrong argument with an InputError", () => {
    const wrong = [undefined, null, "16", 1.5, {}, [[[1, 9]]], [null, null], { entries: [] }];
    for (const position of goodArguments().keys()) {
      for (const value of wrong) expect(() => call(...goodArguments().with(position, value))).toThrow(InputError);
    }
  });
});

test("a divider keeps no array of its basis", () => {
  const basis = pm.polynomialMatrix(field, [[[1, 1]]]);
  const divide = pm.rowDivider(basis);
  basis.entries[0][0][0] = 5;
  expect(divide(pm.polynomialMatrix(field, [[[0, 1]]])).remainder.entries).toEqual([[Uint32Array.of(6)]]);
});

test("messages name the argument and the right call", () => {
  expect(() => pm.popovForm([[[1, 2]]])).toThrow("the matrix must come from polynomialMatrix(field, entries)");
  expect(() => pm.polynomialMatrix(field, [[1, 2]])).toThrow("the coefficients of an entry must be an array");
  expect(() => pm.polynomialMatrix(field, [[[1]], []])).toThrow("row 1 of the entries must have 1 entries");
  expect(() => pm.relationBasis(identity(), [[1], []])).toThrow("the modulus of column 1 must not be zero");
  expect(() => pm.popovForm(identity(), { algorithm: "\u001b" })).toThrow('got the text "\\u001b"');
  for (const shift of [null, 2, "12", [0], [0, Number.NaN]]) {
    expect(() => pm.weakPopovForm(identity(), { shift })).toThrow(/shift must/);
  }
});

test("two fields, and sizes past the limits, are refused", () => {
  const foreign = pm.identityPolynomialMatrix(GF(5), 2);
  expect(() => pm.polynomialMatrixProduct(identity(), foreign)).toThrow(FieldMismatchError);
  const high = { field, rows: 1, columns: 1, entries: [[polynomialRing(field).monomial(2 ** 23 + 1)]] };
  expect(() => pm.polynomialMatrixProduct(high, high)).toThrow(LimitError);
  expect(() => pm.approximantBasis(identity(), 1e12)).toThrow(LimitError);
  expect(() => pm.identityPolynomialMatrix(field, 1e6)).toThrow(LimitError);
});

describe("work that is cancelled leaves the next call unharmed", () => {
  const source = seededRandom(1);
  const entry = () => polynomialRing(field).random(400, source);
  const matrix = pm.polynomialMatrix(
    field,
    Array.from({ length: 4 }, () => [entry(), entry()]),
  );
  test.each(
    Object.entries({
      approximantBasis: () => pm.approximantBasis(matrix, 900),
      interpolantBasis: () =>
        pm.interpolantBasis(
          matrix,
          [1, 2].map((point) => ({ point, order: 150 })),
        ),
      popovForm: () => pm.popovForm(matrix),
      "iterative popovForm": () => pm.popovForm(matrix, { algorithm: "iterative" }),
    }),
  )("%s", (_name, work) => {
    const expected = work();
    let asked = 0;
    expect(watched({ cancelled: () => ++asked > 3 }, work)).toBe(CANCELLED);
    expect(work()).toEqual(expected);
  });
});
