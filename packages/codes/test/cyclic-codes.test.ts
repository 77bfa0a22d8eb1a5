import { GF, InputError, matrixRows, randomVector, seededRandom } from "@agcodes/finite-fields";
import { primeFactors } from "@agcodes/finite-fields/packed";
import { polynomialRing } from "@agcodes/polynomials";
import { describe, expect, test } from "vitest";
import * as codes from "../src/index.js";
import { modulusWarnings } from "../src/internal/index.js";
import { asSet, checkLinearCode, range, weightOf, wordsOf } from "./word-sets.js";

const { buildLinearCode, cyclicCode, extendedCode, isSameCode, shortenedCode, subfieldSubcode } = codes;
const bitsOf = (integer, length) => Array.from(integer.toString(2).padStart(length, "0"), Number);
const standard = (name) => buildLinearCode(codes.STANDARD_CODES.find((code) => code.name.startsWith(name)).shorthand);

describe("standards", () => {
  test("POCSAG has its synchronisation and idle words", () => {
    const code = standard("POCSAG");
    for (const word of [bitsOf(0x7cd215d8, 32), bitsOf(0x7a89c197, 32)]) {
      expect([...code.encode(word.slice(0, 21))]).toEqual(word);
    }
    expect(code.distanceBound).toBe(6);
  });

  test("QR's format bits are those of ISO/IEC 18004, without their mask", () => {
    const masked = [0x5412, 0x5125, 0x5e7c, 0x5b4b, 0x45f9, 0x40ce, 0x4f97, 0x4aa0, 0x77c4, 0x72f3, 0x1689, 0x2bed];
    const code = standard("QR, format");
    for (const word of masked.map((bits) => bitsOf(bits ^ 0x5412, 15))) {
      expect([...code.encode(word.slice(0, 5))]).toEqual(word);
    }
    expect(code.distanceBound).toBe(7);
  });

  test("DVB-S2 divides by the product of the twelve polynomials of ETSI EN 302 307", () => {
    const factors = [
      0x1002d, 0x10173, 0x10fbd, 0x15a55, 0x11f2f, 0x1f7b5, 0x1af65, 0x17367, 0x10ea1, 0x175a7, 0x13a2d, 0x11ae3,
    ];
    const times = (f, g) => bitsOf(g, 17).reduce((product, bit) => (product << 1n) ^ (bit ? f : 0n), 0n);
    const g = factors.reduce(times, 1n);
    const code = standard("DVB-S2");
    const message = [...randomVector(code.field, 32208, seededRandom(1))];
    let register = 0n;
    for (const bit of message) {
      register = (register << 1n) ^ (BigInt(bit) << 192n);
      if (register >> 192n) register ^= g;
    }
    expect(code.encode(message).join("")).toBe([...message, ...bitsOf(register, 192)].join(""));
    expect(String(code)).toBe("[32400, 32208, ≥25] BCH code over GF(2)");
    expect(JSON.stringify(code.specification).length).toBeLessThan(200);
    // The roots are found again, in a field with another modulus.
    expect(buildLinearCode(`cyclic:q=2,n=65535,g=${g},shorten=33135,extend=true`).distanceBound).toBe(26);
  });
});

describe("BCH codes", () => {
  test.each([
    [63, 51, 2, "0x43", 0o12471],
    [63, 36, 5, "0x43", 0o1033500423],
    [31, 11, 5, "0x25", 0o5423325],
    [127, 106, 3, "0x89", 0o11554743],
  ])("the textbook's (%i, %i) code is named by its k or its t", (n, k, t, modulus, generator) => {
    const [byK, byT] = [`k=${k}`, `t=${t}`].map((size) => buildLinearCode(`bch:q=2,n=${n},${size},modulus=${modulus}`));
    expect(byK.specification).toEqual(byT.specification);
    expect(byK.generatorPolynomial).toEqual(bitsOf(generator, 0).reverse());
  });

  test.each([
    [2, 21, 1],
    [3, 13, 0],
    [4, 17, -3],
  ])("over GF(%i) with n = %i and first = %i, k takes just the dimensions that some d gives", (q, n, first) => {
    const dimensions = range(n).map((i) => codes.bchCode({ q, n, first, d: i + 1 }).dimension);
    for (let k = 1; k <= n; k++) {
      const build = () => codes.bchCode({ q, n, first, k }).specification.bch.d;
      if (dimensions.includes(k)) expect(build()).toBe(dimensions.lastIndexOf(k) + 1);
      else expect(build).toThrow("the nearest");
    }
  });

  test("the longest length is described without its matrices", () => {
    const code = buildLinearCode("bch:q=2,n=4194303,d=101,shorten=4190000");
    expect(String(code)).toBe("[4303, 3203, ≥101] BCH code over GF(2)");
  });

  test("a default modulus that the usual tables do not have gets a warning", () => {
    const named = (given) => modulusWarnings(given).map((warning) => warning.split("modulus=")[1]);
    expect(named("bch:q=2,n=63,d=3")).toEqual(["0x43"]);
    expect(named("bch:q=4,n=63,d=3,subfield=2,shorten=1")).toEqual(["0x43"]);
    expect(named({ sum: ["cyclic-rs:q=128,k=5", "cyclic-rs:q=128,k=6"] })).toEqual(["0x89"]);
    expect(named({ code: { field: 64, cyclicReedSolomon: { k: 5 } }, shorten: 1 })).toEqual(["0x43"]);
    for (const given of ["bch:q=2,n=63,d=3,modulus=0x5b", "bch:q=3,n=26,d=3", "cyclic-rs:q=256,k=5", "rs:q=64,k=5"]) {
      expect(named(given)).toEqual([]);
    }
    const tables = range(23).flatMap((i) => named(`cyclic-rs:q=2^${i + 2},n=3,k=1`).map((modulus) => [i + 2, modulus]));
    expect(tables.map(([degree]) => degree)).toEqual([6, 7, 10, 12, 14, 15, 16, 18, 20, 24]);
    for (const [degree, modulus] of tables) {
      const field = GF(2 ** degree, { modulus });
      const n = field.order - 1;
      expect(primeFactors(n).map((prime) => field.pow(field.generator, n / prime))).not.toContain(1);
    }
  });
});

/** One more than the longest progression of roots of g among the powers of an element of order n. */
function plainBchBound({ parent, generatorPolynomial, length: n }) {
  const { field } = parent;
  const b = field.pow(field.generator, (field.order - 1) / n);
  const isRoot = range(n).map(
    (e) => polynomialRing(field).evaluate(Uint32Array.from(generatorPolynomial), field.pow(b, e)) === 0,
  );
  const steps = range(n).filter((step) => range(n).some((inverse) => (inverse * step) % n === 1));
  const lengthFrom = (first, step) => [...range(n).map((i) => isRoot[(first + i * step) % n]), false].indexOf(false);
  return 1 + Math.max(...steps.flatMap((step) => range(n).map((first) => lengthFrom(first, step))));
}

describe("cyclic codes", () => {
  test.each([
    [2, 21],
    [3, 13],
  ])("each one over GF(%i) of length %i has a parent with the BCH bound", (q, n) => {
    const ring = polynomialRing(GF(q));
    const factors = ring.factor(ring.sub(ring.monomial(n), ring.one)).map(({ factor }) => factor);
    for (const subset of range(2 ** factors.length)) {
      const g = factors.filter((_, i) => (subset >> i) & 1).reduce((f, h) => ring.mul(f, h), ring.one);
      const code = cyclicCode({ q, n, g });
      expect(code.parent.distanceBound).toBe(plainBchBound(code));
      expect(code.parent.unencodeAll(matrixRows(code.generatorMatrix()))).not.toContain(undefined);
    }
  });

  test.each([
    ["cyclic:q=2,n=23,g=0xc75", "[23, 12, ≥7] cyclic code"],
    ["cyclic:q=3,n=11,g=x^5+x^4-x^3+x^2-1", "[11, 6, ≥5] cyclic code"],
    ["cyclic:q=4,n=5,g=x^2+a*x+1", "[5, 3, ≥3] cyclic code"],
    ["cyclic:q=2,n=14,g=(x^3+x+1)^2*(x+1)", "[14, 7, ≥4] cyclic code"],
    ["cyclic:q=2,n=3,g=1", "[3, 3, ≥1] cyclic code"],
    ["cyclic:q=5,n=4,g=2*x^4-2", "[4, 0, ≥5] cyclic code"],
  ])("%s is the %s, and holds the shifts of its words", (shorthand, text) => {
    const code = buildLinearCode(shorthand);
    checkLinearCode(code);
    expect(String(code)).toContain(text);
    for (const row of matrixRows(code.generatorMatrix())) expect(code.contains([...row.slice(1), row[0]])).toBe(true);
  });

  test.each([11, "11", "0xB", "0b1011", "0o13", "x^3 + x + 1", "1 + D + D^3", "X^3+X+1", [1, 1, 0, 1]].map((g) => [g]))(
    "g may be %j",
    (g) => expect(cyclicCode({ q: 2, n: 7, g }).generatorPolynomial).toEqual([1, 1, 0, 1]),
  );
});

describe("shortening and extending", () => {
  const SMALL = [
    "bch:q=2,n=15,t=2",
    "bch:q=3,n=8,d=4,first=5",
    "bch:q=2,n=15,d=4,first=0",
    "cyclic:q=2,n=14,g=x^6+x^2+1",
    "cyclic-rs:q=8,k=3,first=2,step=2",
    "goppa:q=8,g=x^2+x+1",
    "goppa:q=9,g=x^2+x,dual=true",
    "hermitian:q=2,m=3,n=7",
    "hermitian:q=2,m=5,subfield=2",
  ];

  test.each(SMALL)("%s gives the words of the definitions", (shorthand) => {
    const code = buildLinearCode(shorthand);
    const { add, neg } = code.field;
    const extended = (word) => [...word, neg(word.reduce((x, y) => add(x, y)))];
    const shortened = wordsOf(code).flatMap((word) => (word[0] === 0 && word[1] === 0 ? [word.slice(2)] : []));
    for (const [specification, words] of [
      [`${shorthand},shorten=2`, shortened],
      [`${shorthand},extend=true`, wordsOf(code).map(extended)],
      [`${shorthand},extend=true,shorten=2`, shortened.map(extended)],
      [{ code: `${shorthand},extend=true`, shorten: 2 }, shortened.map(extended)],
      [{ code: `${shorthand},extend=true`, puncture: [code.length] }, wordsOf(code)],
      [{ code: `${shorthand},extend=true`, extend: true }, wordsOf(code).map(extended).map(extended)],
    ]) {
      const result = buildLinearCode(specification);
      expect(asSet(wordsOf(result))).toEqual(asSet(words));
      checkLinearCode(result);
    }
    const message = randomVector(code.field, code.dimension, seededRandom(2));
    expect([...extendedCode(code).encode(message)]).toEqual(extended(code.encode(message)));
    expect(isSameCode(shortenedCode(code, 2), shortenedCode(code, [1, 0]))).toBe(true);
  });

  test.each([
    "bch:q=4,n=63,t=3",
    "bch:q=9,n=80,d=6,shorten=30",
    "bch:q=8,n=63,d=5,first=-4",
    "bch:q=4,n=63,t=3,subfield=2",
    "cyclic-rs:q=16,n=12,k=7",
    "cyclic:q=2,n=31,g=0x769",
    "goppa:q=32,g=x^3+x+1",
    "goppa:q=27,g=(x^2+1)^2,shorten=4",
    "goppa:q=16,g=(x+a)^3,subfield=4",
  ])("extending %s gains one, in a parent that has no other words over its field", (shorthand) => {
    const code = buildLinearCode(shorthand);
    const extended = extendedCode(code);
    checkLinearCode(extended);
    expect([extended.distanceBound, extended.parent.distanceBound]).toEqual([1, 1].fill(code.distanceBound + 1));
    expect(subfieldSubcode(extended.parent, code.field.order).dimension).toBe(code.dimension);
  });

  test("a binary code of odd bound gains one without a parent, and another code gains nothing", () => {
    const gain = (given) =>
      buildLinearCode({ code: given, extend: true }).distanceBound - buildLinearCode(given).distanceBound;
    expect(gain({ code: "bch:q=2,n=127,t=9", puncture: [0, 1] })).toBe(1);
    expect(gain({ code: "bch:q=2,n=127,t=9", puncture: [0] })).toBe(0);
    expect(gain("bch:q=4,n=63,d=9,first=0")).toBe(0);
    expect(
      wordsOf(buildLinearCode("cyclic:q=2,n=23,g=0xc75,extend=true")).filter((word) => weightOf(word) === 8),
    ).toHaveLength(759);
  });
});

test.each([
  ["bch:q=2,n=63", "one of d"],
  ["bch:q=2,n=63,d=5,t=2", "got d and t"],
  ["bch:q=2,n=63,k=50", "the nearest are 45 and 51"],
  ["bch:q=2,n=63,t=32", "t of errors"],
  ["bch:q=2,n=64,k=45", "coprime"],
  ["bch:q=2,n=15,t=2,shorten=15", "shorten"],
  ["bch:q=2,n=15,t=2,shorten=-1", "shorten"],
  ["bch:q=2,n=15,t=2,extend=1", "true or false"],
  ["hermitian:q=4,subfield=2,shorten=1", "needs either m"],
  ["cyclic:q=2,n=26,g=0x5b9", "n=341,shorten=315"],
  ["cyclic:q=2,n=7,g=0", "zero"],
  ["cyclic:q=2,n=7,g=x^3+x", "must divide x^7 - 1"],
  ["cyclic:q=2,n=7,g=-11", "got -11"],
  ["checks:q=2,file=h.txt", "only the command line"],
  [{ code: "generator:q=2,file=g.txt" }, "only the command line"],
])("%j is refused", (given, cause) => {
  expect(() => buildLinearCode(given)).toThrow(InputError);
  expect(() => buildLinearCode(given)).toThrow(cause);
});
