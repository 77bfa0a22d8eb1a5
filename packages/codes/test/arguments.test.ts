import { inspect } from "node:util";
import { CANCELLED, InputError, LimitError, watched } from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import * as codes from "../src/index.js";
import { modelOf } from "../src/internal/index.js";

const { buildCode, hermitianCode } = codes;

/** Writes into every array that a value holds, where that is allowed. */
function scribble(value) {
  if (ArrayBuffer.isView(value)) value.fill(1);
  else if (Array.isArray(value) || value?.constructor === Object) {
    if (value.order && value.mul) return;
    for (const [key, item] of Object.entries(value)) {
      scribble(item);
      Reflect.set(value, key, 1);
    }
  }
}

describe.each([
  "hermitian:q=2,m=3",
  "rs:q=7,k=3,dual=true",
  { field: { order: 7 }, curve: "y^2 = x^3 - x", divisor: [{ place: [0, 0], multiplicity: 3 }] },
])("what %j gives out", (specification) => {
  function givenOut(code) {
    const { model } = code;
    const one = () => Array.from({ length: model.rank }, (_, i) => Uint32Array.from(i === 0 ? [1] : []));
    const message = new Array(code.dimension).fill(2);
    return [
      [model.abscissas, model.ramification, model.terms, model.expandAbscissa(0, 3), model.messageOf(one())],
      [-1, 0, 1].map(model.module).map((of) => [of.weights, of.values(), of.expand(1, 2), of.evaluate(one())]),
      [model.multiply(0, one(), 0, one()), model.multiply(1, one(), -1, one())],
      [code.specification, code.informationSet(), code.encode(message), code.encodeSystematic(message)],
      [code.generatorMatrix(), code.systematicMatrix(), code.parityCheckMatrix()],
    ];
  }

  test("can be written to", () => {
    const code = buildCode(specification);
    const before = JSON.stringify(givenOut(code));
    scribble(givenOut(code));
    expect(JSON.stringify(givenOut(code))).toBe(before);
    expect(JSON.stringify(givenOut(buildCode(specification)))).toBe(before);
  });
});

test("the families cannot be written to", () => {
  scribble(codes.CODE_FAMILIES);
  expect(buildCode("rs:q=7,k=3").dimension).toBe(3);
});

test("a spread code has the same model behind it, and a user's own model stands for itself", () => {
  const code = buildCode("hermitian:q=2,m=3");
  expect(modelOf({ ...code })).toBe(modelOf(code));
  expect(modelOf(code).abscissas).toBe(modelOf(code).abscissas);
  const model = { ...code.model };
  expect(modelOf({ ...code, model })).toBe(model);
});

test("a code is logged as one line", () => {
  expect(inspect(buildCode("hermitian:q=2,m=3"))).toBe("[8, 3, ≥5] evaluation code over GF(4)");
});

test("a cancelled matrix leaves the code whole", () => {
  const code = buildCode("hermitian:q=2,m=3");
  expect(watched({ cancelled: () => true }, code.systematicMatrix)).toBe(CANCELLED);
  expect(code.unencodeSystematic(code.encodeSystematic([1, 2, 3]))).toEqual(Uint32Array.of(1, 2, 3));
});

test.each([
  "rs:q=2^8,n=3,k=2,modulus=0x187",
  "rs:q=2**8,n=3,k=2,modulus=391",
  { field: { order: "2^8", modulus: 391 }, curve: { family: "rs", q: "2^8" }, divisor: 1, points: 3 },
  { field: { order: 256, modulus: "0x187" }, curve: { family: "rs", q: 256 }, divisor: 1, points: [0, 1, "a"] },
])("%j is read", (specification) => {
  const code = buildCode(specification);
  expect([code.field.modulus, [...code.encode([0, 1])]]).toEqual([
    [1, 1, 1, 0, 0, 0, 0, 1, 1],
    [0, 1, 2],
  ]);
});

test("a power past the limit is refused", () => {
  expect(() => buildCode("rs:q=2^9999,k=2")).toThrow(LimitError);
});

const code = hermitianCode({ q: 2, m: 3 });

test.each([
  [() => hermitianCode({ q: 4 }), /needs either m \(the multiple of the place at infinity/],
  [() => codes.reedSolomonCode({ q: 4 }), /needs either k \(the dimension/],
  [() => hermitianCode({ m: 4 }), /needs the parameter q/],
  [() => hermitianCode(), /object of options/],
  [() => hermitianCode({ q: "four", m: 3 }), /q must be an integer/],
  [() => hermitianCode({ q: 2, m: 3, multipliers: 5 }), /multipliers must be an array/],
  [() => codes.reedSolomonCode({ q: 4, k: 2, points: 3 }), /points must be an array/],
  [() => codes.evaluationCode(3), /divisor from curve.divisor/],
  [() => codes.evaluationCode(code.divisor, { points: "4" }), /points must be/],
  [() => codes.evaluationCode(code.divisor, { multipliers: null }), /multipliers must be/],
  [() => codes.improvedCode("hermitian:q=4", 3), /needs a curve/],
  [() => codes.parseShorthand(4), /shorthand/],
  [() => code.encode(), /message/],
  [() => code.encodeAll("1 2 3"), /array of messages/],
  [() => code.puncture(3), /positions must be a list/],
  [() => code.puncture(["3"]), /a position/],
  [() => code.unencodeSystematic([1, 0, 0, 0, 0, 0, 0, 0]), /not in the code/],
  [() => code.model.module(1).evaluate([[1]]), /2 polynomials/],
  [() => code.model.multiply(0, [[1], [9]], 0, [[1], []]), /coordinate 2/],
  [() => code.model.messageOf(), /a function/],
])("%s names its cause", (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
