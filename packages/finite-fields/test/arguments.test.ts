import { inspect } from "node:util";
import { expect, test } from "vitest";
import * as ff from "../src/index.js";
import { CANCELLED, watched } from "../src/index.js";

const { GF, InputError, seededRandom } = ff;
const FUNCTIONS = { ...ff };
const field = GF(7);
const square = () =>
  ff.matrix(field, [
    [1, 2],
    [3, 4],
  ]);
const word = () => Uint32Array.of(1, 5);
const each = (names, args) => names.split(" ").map((name) => [name, args]);

/** Each function, with arguments that it accepts. */
const CALLS = [
  ...each("GF", () => [7]),
  ...each("embedding", () => [field, GF(49)]),
  ...each("vector", () => [field, word()]),
  ...each("randomVector", () => [field, 2, seededRandom(1)]),
  ...each("addVectors subtractVectors pointwiseProduct innerProduct", () => [field, word(), Uint32Array.of(0, 0)]),
  ...each("addScaledVector", () => [field, word(), 0, word()]),
  ...each("scaleVector", () => [field, 1, word()]),
  ...each("hammingDistance", () => [word(), word()]),
  ...each("matrix", () => [field, [word()]]),
  ...each("zeroMatrix", () => [field, 2, 2]),
  ...each("identityMatrix", () => [field, 2]),
  ...each("randomMatrix", () => [field, 2, 2, seededRandom(1)]),
  ...each("echelonForm leftKernel rightKernel matrixDeterminant matrixInverse matrixRank", () => [square()]),
  ...each("matrixRows transpose", () => [square()]),
  ...each("matrixProduct", () => [square(), ff.identityMatrix(field, 2)]),
  ...each("solveLeft solveRight", () => [square(), word()]),
  ...each("vectorMatrixProduct", () => [word(), square()]),
  ...each("seededRandom", () => [1]),
];

test.each(CALLS)("%s refuses a wrong argument with an InputError", (name, args) => {
  for (const position of args().keys()) {
    for (const wrong of [undefined, null, "7", 1.5, 7n, Symbol("x"), Object.create(null), { data: [1] }]) {
      expect(() => FUNCTIONS[name](...args().with(position, wrong))).toThrow(InputError);
    }
  }
});

test("a refusal names the argument and the right call", () => {
  expect(() => ff.matrixRank([[1, 2]])).toThrow(/must be a matrix, as matrix\(field, rows\) makes it, got an array/);
  expect(() => ff.matrixProduct(square(), [[1], [2]])).toThrow(/the second factor/);
  expect(() => ff.vector(49, [1])).toThrow(/such as GF\(49\), got 49/);
  expect(() => ff.randomVector(field, 3, 1)).toThrow(/seededRandom/);
  expect(() => ff.zeroMatrix(field, "2", 2)).toThrow(/number of rows .* got the text "2"/);
  expect(() => GF(7, { simd: "no" })).toThrow(/simd must be true or false/);
  for (const method of ["parse", "random", "equals"]) expect(() => field[method](3)).toThrow(InputError);
});

function arraysIn(value) {
  if (ArrayBuffer.isView(value)) return [value];
  if (typeof value !== "object" || Object.isFrozen(value)) return [];
  return [...(Array.isArray(value) ? [value] : []), ...Object.values(value).flatMap(arraysIn)];
}

test.each(CALLS)("%s returns arrays that nothing else holds", (name, args) => {
  const given = args();
  const arrays = [given, FUNCTIONS[name](...given), FUNCTIONS[name](...given)].flatMap(arraysIn);
  const stores = arrays.map((array) => array.buffer ?? array);
  expect(new Set(stores).size).toBe(stores.length);
});

test("a field neither keeps nor lends its modulus", () => {
  const modulus = [1, 0, 1];
  const gaussian = GF(9, { modulus });
  modulus[0] = 2;
  expect(() => gaussian.modulus.fill(0)).toThrow(TypeError);
  expect(gaussian.modulus).toEqual([1, 0, 1]);
});

test("fields and embeddings are logged in one line", () => {
  expect(inspect(GF(16))).toBe("GF(16)");
  expect(inspect(ff.embedding(GF(4), GF(16)))).toBe("the embedding of GF(4) in GF(16)");
});

test("elimination and long products can be cancelled part of the way", () => {
  const a = ff.randomMatrix(GF(256, { simd: false }), 200, 200, seededRandom(1));
  for (const work of [() => ff.echelonForm(a), () => ff.matrixProduct(a, a)]) {
    let asked = 0;
    expect(watched({ cancelled: () => ++asked > 1 }, work)).toBe(CANCELLED);
  }
});

test.each([
  [260, 170, 170],
  [170, 260, 170],
  [170, 170, 260],
])("a %i x %i x %i product is the same in parts", (rows, inner, columns) => {
  const [whole, inParts] = [true, false].map((simd) => {
    const source = seededRandom(rows);
    const over = GF(256, { simd });
    return ff.matrixProduct(ff.randomMatrix(over, rows, inner, source), ff.randomMatrix(over, inner, columns, source));
  });
  expect(Buffer.from(inParts.data).equals(Buffer.from(whole.data))).toBe(true);
});
