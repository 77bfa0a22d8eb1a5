import { readFileSync } from "node:fs";
import { embedding, GF, InputError, LimitError, matrixRows, randomVector, seededRandom } from "@agcodes/finite-fields";
import { polynomialRing } from "@agcodes/polynomials";
import { describe, expect, test } from "vitest";
import * as codes from "../src/index.js";
import { checkLinearCode, range, weightOf, wordsOf } from "./word-sets.js";

const { buildCode, buildLinearCode, isSameCode, isSubcode, subfieldSubcode } = codes;
const libfec = JSON.parse(readFileSync(new URL("vectors/libfec.json", import.meta.url), "utf8"));

test.each(libfec)("$shorthand equals libfec's code", ({ shorthand, checks }) => {
  const code = buildLinearCode(shorthand);
  const message = range(code.dimension).map((i) => (i * i + 7 * i + 3) % code.field.order);
  expect([...code.encode(message)]).toEqual([...message, ...checks]);
  expect(code.distanceBound).toBe(checks.length + 1);
  expect(code.parent.contains([...message, ...checks])).toBe(true);
});

test("the standards' codes are among those", () => {
  const written = ({ shorthand }) => buildLinearCode(shorthand).specification;
  expect(libfec.map(written)).toEqual(
    expect.arrayContaining(
      codes.STANDARD_CODES.filter(({ shorthand }) => shorthand.startsWith("cyclic-rs")).map(written),
    ),
  );
});

test.each([
  ["cyclic-rs:q=11,k=4,first=-2,step=3", "[10, 4, ≥7] cyclic Reed-Solomon code over GF(11)"],
  ["cyclic-rs:q=9,n=5,k=5", "[5, 5, ≥1] cyclic Reed-Solomon code over GF(9)"],
  ["cyclic-rs:q=256,n=51,k=45,modulus=0x11b", "[51, 45, ≥7] cyclic Reed-Solomon code"],
  ["bch:q=2,n=15,d=4", "[15, 7, ≥5] BCH code over GF(2)"],
  ["bch:q=2,n=23,d=3,modulus=0x805", "[23, 12, ≥5] BCH code over GF(2)"],
  ["bch:q=2,n=7,d=7,first=0", "[7, 0, ≥8] BCH code over GF(2)"],
  ["bch:q=4,n=15,d=5,first=0", "[15, 8, ≥6] BCH code over GF(4)"],
  ["bch:q=3,n=26,d=5", "[26, 17, ≥5] BCH code over GF(3)"],
  ["goppa:q=8,g=x^2+x+1", "[8, 2, ≥5] Goppa code over GF(2)"],
  ["goppa:q=16,g=x^3", "[15, 7, ≥5] Goppa code over GF(2)"],
  ["goppa:q=27,g=(x^2+1)^2", "[27, 15, ≥7] Goppa code over GF(3)"],
  ["goppa:q=16,g=(x+a)^3,subfield=4,n=14", "[14, 8, ≥5] Goppa code over GF(4)"],
  ["alternant:q=32,r=7", "[32, 16, ≥8] alternant code over GF(2)"],
])("%s is the %s, and all words of its parent over its field", (shorthand, text) => {
  const code = buildLinearCode(shorthand);
  checkLinearCode(code);
  expect(subfieldSubcode(code.parent, code.field.order).dimension).toBe(code.dimension);
  expect(String(code)).toContain(text);
});

test.each(codes.CLASSICAL_FAMILIES)("$example equals its constructor's code", ({ name, example }) => {
  const made = {
    "cyclic-rs": () => codes.cyclicReedSolomonCode({ q: 256, k: 223 }),
    bch: () => codes.bchCode({ q: 2, n: 31, t: 3 }),
    cyclic: () => codes.cyclicCode({ q: 2, n: 23, g: 0xc75 }),
    goppa: () => codes.goppaCode({ q: 64, g: [1, 0, 0, 0, 0, 0, 0, 0, 0, 1] }),
    alternant: () => codes.alternantCode({ q: 32, r: 7 }),
  };
  expect(made[name]().specification).toEqual(buildLinearCode(example).specification);
});

test("a long BCH codeword has the roots", () => {
  const code = codes.bchCode({ q: 2, n: 65535, d: 9 });
  const field = GF(65536);
  const message = randomVector(code.field, code.dimension, seededRandom(1));
  const codeword = code.encode(message);
  const roots = range(8).map((i) => field.pow(field.generator, i + 1));
  const ring = polynomialRing(field);
  expect(weightOf(ring.evaluateAll(ring.from(codeword.toReversed()), roots))).toBe(0);
  expect([code.dimension, code.contains(codeword), code.contains(codeword.with(5, codeword[5] ^ 1))]).toEqual([
    65471,
    true,
    false,
  ]);
});

test("the words of a Goppa code have Σ c_j / (x - x_j) = 0 mod g", () => {
  const field = GF(16);
  const ring = polynomialRing(field);
  const points = [9, 3, 0, 14, 1, 7, 12, 5, 6];
  const g = ring.parse("x^2 + x + a^3");
  const { map } = embedding(GF(4), field);
  const code = codes.goppaCode({ q: 16, g, points, subfield: 4 });
  checkLinearCode(code);
  expect(code.dimension).toBeGreaterThanOrEqual(5);
  for (const row of matrixRows(code.generatorMatrix())) {
    const terms = points.map((x, j) => ring.scale(ring.inverseMod(ring.fromRoots([x]), g), map(row[j])));
    expect(terms.reduce((sum, term) => ring.add(sum, term)).length).toBe(0);
  }
});

describe("Cartier codes", () => {
  const klein = codes.buildCurve({ field: { order: 9 }, curve: "x^3 y + y^3 + x" });

  // The numbers of words of each weight in SageMath's CartierCode.
  test.each([
    [1, [1, 0, 8, 16, 72, 164, 208, 144, 98, 18]],
    [2, [1, 0, 8, 2, 12, 8, 2, 24, 20, 4]],
    [3, [1, 0, 8, 2, 12, 8, 2, 24, 20, 4]],
    [4, [1, 0, 2, 2, 0, 8, 2, 0, 8, 4]],
  ])("on the Klein quartic with G = %i (0 : 0 : 1)", (multiplicity, counts) => {
    const code = codes.cartierCode(klein.divisor([{ place: [0, 0], multiplicity }]));
    checkLinearCode(code);
    const weights = wordsOf(code).map(weightOf);
    expect(range(10).map((weight) => weights.filter((w) => w === weight).length)).toEqual(counts);
  });

  test("on the line they are Goppa codes", () => {
    const line = codes.buildCurve("rs:q=16");
    const terms = [
      { place: { zeroOf: ["x^2 + x + a^3"] }, multiplicity: 1 },
      { place: "infinity", multiplicity: -1 },
    ];
    expect(isSameCode(codes.cartierCode(line.divisor(terms)), codes.goppaCode({ q: 16, g: "x^2 + x + a^3" }))).toBe(
      true,
    );
  });

  test.each([
    [3, 2],
    [7, 2],
    [15, 2],
    [23, 2],
    [7, 4],
  ])("with G = %i∞ over GF(%i), one lies in the subfield subcode of G + ∞", (m, r) => {
    const code = buildLinearCode(`hermitian:q=4,m=${m},n=40,cartier=${r}`);
    const subcode = subfieldSubcode(buildCode(`hermitian:q=4,m=${m + 1},n=40,dual=true`), r);
    checkLinearCode(code);
    expect(isSubcode(code, subcode)).toBe(true);
    // Couvreur's bound on the codimension, by the index of speciality of G / r.
    const quotient = codes.buildCurve("hermitian:q=4").divisor((m + 1) / r);
    const speciality = quotient.dimension() - quotient.degree + 5;
    expect(subcode.dimension - code.dimension).toBeLessThanOrEqual((4 / Math.log2(r)) * speciality);
  });
});

test.each([
  ["cyclic-rs:q=256,n=26,k=16,step=3", InputError, /coprime to q - 1 = 255, got 3/],
  ["cyclic-rs:q=256,n=256,k=16", InputError, /length n must be an integer from 1 to 255/],
  ["cyclic-rs:q=256,n=52,k=16,modulus=0x11b", InputError, /not primitive.*after 51/],
  ["cyclic-rs:q=256,n=26", InputError, /needs the parameter k/],
  ["bch:q=2,n=14,d=3", InputError, /coprime to q = 2/],
  ["bch:q=2,n=15,d=16", InputError, /designed distance/],
  ["bch:q=2,n=101,d=3", LimitError, /no field/],
  ["bch:q=2,n=2147483647,d=3", LimitError, /length/],
  ["goppa:q=16,g=1", InputError, /degree of at least 1|polynomial in x/],
  ["goppa:q=4,g=x^4+x", InputError, /no point is left/],
  ["goppa:q=16,g=x^2,subfield=8", InputError, /one of 2, 4, 16/],
  ["goppa:q=65536,g=x^999+1", LimitError, /matrix/],
  ["hermitian:q=4,d=6,cartier=2", InputError, /takes a divisor and points/],
  [{ field: { order: 8 }, goppa: { g: "x + 1", points: [0, 1] } }, InputError, /point 2, 1, is a root/],
  [{ field: { order: 8 }, alternant: { r: 1, points: [2, "a"] } }, InputError, /point 2 repeats point 1/],
])("%j is refused", (specification, type, message) => {
  expect(() => buildLinearCode(specification)).toThrow(type);
  expect(() => buildLinearCode(specification)).toThrow(message);
});
