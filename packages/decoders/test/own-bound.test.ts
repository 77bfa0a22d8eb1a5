/** Whatever bound a code prints, `auto` corrects t errors and e erasures whenever 2t + e is below it. */
import { buildLinearCode } from "@agcodes/codes";
import { randomVector, seededRandom } from "@agcodes/finite-fields";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createDecoder } from "../src/index.js";
import { transmitter } from "../src/simulation/index.js";

function expectHalfOfBound(code, seed) {
  const { distanceBound, length } = code;
  const half = (distanceBound - 1) >> 1;
  const random = seededRandom(seed);
  const decoder = createDecoder(code);
  expect([decoder.radius, decoder.guaranteedRadius]).toEqual([half, half]);
  for (const errors of new Set([half, random.below(half + 1), 0])) {
    const erasures = Math.min(length - errors, distanceBound - 1 - 2 * errors);
    const message = randomVector(code.field, code.dimension, random);
    const codeword = code.encode(message);
    const { received } = transmitter(code, { kind: "errors", errors, erasures })(codeword, random);
    const result = decoder.decode(received);
    expect(result).toMatchObject({ complete: true, candidates: [{ codeword, message, distance: errors }] });
    expect(decoder.decodeAll([received, received])).toEqual([result, result]);
  }
}

test.each([
  { code: "hermitian:q=4,d=6", shorten: [0] },
  { code: "hermitian:q=4,d=9", puncture: [3, 40] },
  { code: "hermitian:q=4,d=9", hermitianDual: true },
  { code: "bch:q=2,n=31,d=3", hull: "euclidean" },
  { code: { code: "hermitian:q=4,d=6", shorten: [0] }, subfield: 4 },
  { code: { code: "bch:q=2,n=63,d=11", puncture: [0, 1] }, extend: true },
  "cyclic:q=2,n=23,g=0xc75",
  "cyclic:q=2,n=23,g=0xc75,extend=true",
  "cyclic:q=2,n=23,g=0xc75,shorten=2",
])("%j corrects half of its bound", (specification) => {
  for (const seed of [1, 2]) expectHalfOfBound(buildLinearCode(specification), seed);
});

const CONSTRUCTIONS = [
  "rs:q=9,n=9,k=4",
  "cyclic-rs:q=16,n=15,k=11",
  "bch:q=2,n=15,d=5",
  "bch:q=4,n=15,d=5",
  "cyclic:q=2,n=17,g=0x139",
  "goppa:q=16,g=x^2+x+a^3",
  "alternant:q=9,r=3",
  "hermitian:q=2,m=4",
  "hermitian:q=3,d=4",
  "hermitian:q=3,m=24",
  "hermitian:q=2,m=2,trace=2",
  "hermitian:q=3,m=14,n=20,cartier=3",
  "klein:m=19",
  { curve: { family: "hermitian", q: 2 }, divisor: 4, functions: ["x + y", "x^2"] },
  {
    field: { order: 4 },
    parityCheckMatrix: [
      [1, 0, 0, 1, 2, 2],
      [0, 1, 0, 2, 1, 2],
      [0, 0, 1, 2, 2, 1],
    ],
  },
];

const isSquare = ({ field }) => field.degree % 2 === 0;
const OPERATIONS = [
  (code) => ({ code: code.specification, dual: true }),
  (code, k) => ({ code: code.specification, shorten: [k % code.length] }),
  (code, k) => ({ code: code.specification, puncture: [k % code.length] }),
  (code) => ({ code: code.specification, extend: true }),
  (code) => ({ code: code.specification, subfield: code.field.characteristic }),
  (code) => ({ code: code.specification, trace: code.field.characteristic }),
  (code, k) => ({ code: code.specification, hull: isSquare(code) && k % 2 ? "hermitian" : "euclidean" }),
  (code) => ({ code: code.specification, [isSquare(code) ? "hermitianDual" : "dual"]: true }),
  (code) => ({ intersection: [code.specification, { code: code.specification, dual: true }] }),
  (code) => ({ sum: [code.specification, { code: code.specification, hull: "euclidean" }] }),
  (code) => ({ schurProduct: [code.specification, code.specification] }),
];

// CODES=seed,count tries others.
const [seed, numRuns] = (process.env.CODES ?? "1,60").split(",").map(Number);

test("every construction corrects half of its bound, after any operations", () => {
  const operations = fc.array(fc.tuple(fc.constantFrom(...OPERATIONS), fc.nat(99)), { maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...CONSTRUCTIONS), operations, fc.nat(), (start, applied, words) => {
      const code = applied.reduce(
        (made, [operation, k]) => buildLinearCode(operation(made, k)),
        buildLinearCode(start),
      );
      expectHalfOfBound(code, words);
    }),
    { seed, numRuns },
  );
});
