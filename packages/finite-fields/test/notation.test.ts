import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as ff from "../src/index.js";
import { inTermsOfA } from "../src/packed/index.js";

const { formatElement, formatMatrix, GF, InputError, NOTATIONS, parseElement } = ff;
const printed = JSON.parse(readFileSync(new URL("vectors/notations.json", import.meta.url), "utf8"));
const aes = GF(256, { modulus: "a^8 + a^4 + a^3 + a + 1" });
const fields = [2, 3, 4, 9, 16, 49, 251, 729, 65537, 2 ** 18, 2 ** 22, 2 ** 31 - 1].map((q) => GF(q));
fields.push(aes, GF(9, { modulus: "a^2 + 1" }), GF(16, { modulus: "a^4 + a^3 + 1" }));

describe.each(printed)("what other systems print over GF($order)", ({ order, elements, ...systems }) => {
  const field = GF(order);
  test("is read", () => {
    for (const texts of Object.values(systems))
      expect(texts.map((text) => parseElement(field, text))).toEqual(elements);
  });
  test("is written", () => {
    for (const notation of ["sage", "singular", ...(order <= 2 ** 16 ? ["gap"] : [])]) {
      expect(elements.map((x) => formatElement(field, x, notation))).toEqual(systems[notation]);
    }
  });
});

test("every notation reads back over every kind of field", () => {
  for (const field of fields) {
    fc.assert(
      fc.property(fc.nat(field.order - 1), fc.constantFrom(...NOTATIONS), (x, notation) => {
        expect(parseElement(field, formatElement(field, x, notation))).toBe(x);
      }),
    );
  }
});

test("spellings of a^9 = a^3 + a in GF(16)", () => {
  const spellings = ["10", "w^9", "$.1^9", "F.1^9", "Z(16)^9", "a**9", "α⁹", "alpha^3 − alpha", "( a3 + a )", "3*a^24"];
  for (const text of spellings) expect(parseElement(GF(16), text), text).toBe(10);
  expect(formatElement(GF(16), 10, "magma")).toBe("w^9");
  expect(parseElement(GF(16), "z3+z", { generator: "z" })).toBe(10);
});

test("Z(p) is the least primitive root, whatever the modulus", () => {
  expect(parseElement(GF(7), "Z(7)")).toBe(3);
  expect(parseElement(GF(49, { modulus: "a^2 + 1" }), "Z(7)^2")).toBe(2);
});

test.each([
  [GF(16), "16", /from 0 to 15/],
  [GF(16), "-1", /from 0 to 15/],
  [GF(7), "-4", /from 0 to 6/],
  [GF(16), "Z(2^3)", /no subfield of order 8/],
  [GF(16), "Z(3)", /no subfield of order 3/],
  [GF(16), "z2", /"z2" is not a name/],
  [GF(16), "b^2", /"b" is not a name/],
  [GF(16), "1 + 1", /neither an integer nor a sum/],
  [GF(16), "", /neither an integer nor a sum/],
  [GF(7), "a", /prime field are integers/],
  [GF(7), "ZmodpZObj(3,11)", /not a residue mod 7/],
  [GF(256), "0a", /hexadecimal/],
  [GF(256), "1a", /hexadecimal/],
  [GF(256), "2a", /hexadecimal/],
  [GF(65536), "11a5", /hexadecimal/],
  [GF(25), "02a", /hexadecimal/],
  [aes, "Z(2^8)^3", /another modulus/],
  [aes, "z8^3", /another modulus/],
])("over %s, %j is refused", (field, text, cause) => {
  expect(() => parseElement(field, text)).toThrow(cause);
});

test("a multiple of a is read as Singular prints it, and with a star", () => {
  expect(["2a", "1*a", "7*a"].map((text) => parseElement(GF(25), text))).toEqual([10, 5, 10]);
});

test.each([
  [() => parseElement(16, "a"), /the field must be/],
  [() => parseElement(GF(16), 3), /the text of an element, got 3/],
  [() => parseElement(GF(16), "b", "b"), /options as \{ generator \}/],
  [() => formatElement(undefined, 1, "gap"), /the field must be/],
  [() => formatElement(GF(16), 1), /a notation must be .* got nothing/],
  [() => formatMatrix([[1]], "gap"), /must be a matrix/],
])("wrong argument %# is named", (call, cause) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(cause);
});

test("any text gives an element or an InputError", () => {
  const pieces = [..."aw Z()^*+-.,$0129²−", "z4", "Z(2^4)", "ZmodpZObj(", "9".repeat(400), "\0", "constructor"];
  const texts = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 7 });
  fc.assert(
    fc.property(fc.constantFrom(...fields), texts, (field, text) => {
      let x: number;
      try {
        x = parseElement(field, text);
      } catch (error) {
        return error instanceof InputError;
      }
      return field.has(x);
    }),
    { numRuns: 5000 },
  );
});

test("constants in an expression are put in terms of a, and its variables are not", () => {
  expect(inTermsOfA(GF(16), "w^2*x + 3z4*y + Z(2^2)*$.1 + Z(2)^0", ["x", "y"])).toBe(
    "(a)^2*x + 3(a)*y + (a^2 + a)*(a) + (1)^0",
  );
  expect(inTermsOfA(GF(4), "w*z2 + w1 + z21", ["w", "z2"])).toBe("w*z2 + w1 + z21");
  expect(inTermsOfA(GF(7), "Z(7)*x + w", ["x"])).toBe("(3)*x + w");
});

test("a matrix for Magma defines its field", () => {
  expect(formatMatrix(ff.matrix(GF(4), [[0, 1, 3]]), "magma")).toBe(
    "F<w> := GF(4);\nM := Matrix(F, 1, 3, [F |\n  0, 1, w^2\n]);",
  );
});

// Each system multiplies the pasted matrix by its transpose, and compares that with our product.
describe.each([
  ["sage", "sage", ["-q"], "A = M", 'print("equal" if A * A.transpose() == M else "other")'],
  ["gap", "gap", ["-q"], "A := M;;", 'if A * TransposedMat(A) = M then Print("equal\\n"); fi;'],
  ["singular", "Singular", ["-q"], "matrix A = M; kill M;", 'if (A * transpose(A) == M) { "equal"; }'],
])("%s", (notation, program, flags, keep, compare) => {
  const installed = spawnSync("which", [program]).status === 0;
  test.skipIf(!installed)(`reads pasted matrices (needs ${program})`, () => {
    const scripts = fields.map((field) => {
      const a = ff.randomMatrix(field, 3, 5, ff.seededRandom(field.order));
      const product = formatMatrix(ff.matrixProduct(a, ff.transpose(a)), notation);
      const withoutField = product.slice(product.search(/^(matrix )?M/m));
      return [formatMatrix(a, notation), keep, withoutField, compare, ""].join("\n");
    });
    const { stdout } = spawnSync(program, flags, { input: scripts.join(""), encoding: "utf8", timeout: 100_000 });
    expect(stdout.match(/equal/g), stdout).toHaveLength(fields.length);
  });
});
