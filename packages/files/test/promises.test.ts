/** What `protect` says that its parity survives. */
import { buildCode } from "@agcodes/codes";
import { seededRandom } from "@agcodes/finite-fields";
import fc from "fast-check";
import { expect, test } from "vitest";
import { defaultCode } from "../src/coding/choice.js";
import { balancedSurvival } from "../src/coding/survival.js";
import { containerBound, containerBytes } from "../src/format/container.js";
import { layoutOf, parityBytes, VERSION } from "../src/format/layout.js";
import { singleByteError } from "../src/format/single-byte.js";
import { protect, repair } from "../src/index.js";
import { crc32, digests, failing, randomBytes, same } from "./support.js";

const share = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);
const harm = fc.record({
  kind: fc.constantFrom("noise", "zeros", "cut", "unreadable"),
  from: fc.oneof(fc.constantFrom(0, 1), share),
  seed: fc.nat(),
});
const mixture = fc.oneof(
  fc.constantFrom(0, 1),
  share.map((root) => root ** 2),
);

/** A part of the scattered damage and the rest of the stretch, in full. */
function harmed(bytes, { scattered, stretch }, part, { kind, from, seed }) {
  const source = seededRandom(seed);
  const rate = Math.round(part * scattered * 2 ** 24);
  const damaged = bytes.map((byte) => (source.below(2 ** 24) < rate ? byte ^ (1 + source.below(255)) : byte));
  const length = Math.floor((1 - part) * stretch * bytes.length);
  const start = Math.floor(from * (bytes.length - length));
  if (kind === "cut") return damaged.subarray(0, bytes.length - length);
  if (kind === "unreadable")
    return failing(damaged, (sector) => 512 * sector >= start && 512 * (sector + 1) <= start + length);
  damaged.set(kind === "noise" ? randomBytes(length, seed) : new Uint8Array(length), start);
  return damaged;
}

function keepsPromise(sizes, options) {
  const zeroBits = fc.constantFrom(0, 0, 1, 3);
  return fc.asyncProperty(sizes, options, zeroBits, mixture, harm, harm, async (size, chosen, mask, part, ...harms) => {
    // In some files most bytes are zero, so that wiping a stretch changes only a few.
    const file = randomBytes(size).map((byte) => (byte & mask ? 0 : byte));
    const { parity, survives } = await protect(file, { ...chosen, digests });
    const inputs = [file, parity].map((bytes, i) => harmed(bytes, survives, part, harms[i]));
    expect(same((await repair(...inputs, { digests })).original, file)).toBe(true);
  });
}

const sizesUpTo = (bits) => share.map((exponent) => Math.floor(2 ** (bits * Math.sqrt(exponent))) - 1);

test("all that is promised may befall both files, for any size and redundancy", async () => {
  const options = fc.record({
    redundancy: fc.oneof(fc.constantFrom(2, 3, 5, 10, 20), fc.integer({ min: 1, max: 100 })),
  });
  await fc.assert(keepsPromise(sizesUpTo(18), options), { numRuns: 15 });
});

test("and for codes of the user's choice, over several stripes", async () => {
  const codes = ["rs:q=256,n=12,k=8", "rs:q=256,n=40,k=20", "rs:q=256,n=30,k=6", "elliptic:q=256,a3=1,n=60,m=40"];
  await fc.assert(keepsPromise(sizesUpTo(16), fc.record({ code: fc.constantFrom(...codes) })), { numRuns: 20 });
});

function defaultPromise(size, redundancy) {
  const { length, dimension, distanceBound } = buildCode(defaultCode(size, redundancy));
  const layout = layoutOf({ version: VERSION, size, length, dimension });
  expect(parityBytes(layout)).toBeLessThanOrEqual((size * redundancy) / 100 + 4096);
  return balancedSurvival(layout, distanceBound);
}

test.each([1, 3000, 4e4, 1.5e5, 4e5, 2e6, 2 ** 24, 1e9, 1e12])(
  "10% of parity for %i bytes meets its figures",
  (size) => {
    const { scattered, stretch } = defaultPromise(size, 10);
    expect(scattered).toBeGreaterThanOrEqual(0.015);
    expect(stretch).toBeGreaterThanOrEqual(0.06);
  },
);

test("more parity never promises less", () => {
  const redundancy = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 99 }));
  const property = fc.property(sizesUpTo(32), redundancy, (size, percent) => {
    const [less, more] = [percent, percent + 1].map((given) => defaultPromise(size + 1, given));
    expect(more.scattered).toBeGreaterThanOrEqual(less.scattered);
    expect(more.stretch).toBeGreaterThanOrEqual(less.stretch);
  });
  fc.assert(property, { numRuns: 20 });
});

test("the size that a promise takes for the parity file is not too small", () => {
  fc.assert(fc.property(sizesUpTo(30), (body) => containerBound(2048 + body) >= containerBytes(2048 + body)));
});

test("a checksum locates a lone wrong byte", () => {
  const property = fc.property(fc.integer({ min: 1, max: 4096 }), fc.nat(), fc.nat(254), (length, at, below) => {
    const error = { offset: at % length, value: below + 1 };
    const bytes = randomBytes(length);
    const before = crc32(bytes);
    bytes[error.offset] ^= error.value;
    expect(singleByteError(before ^ crc32(bytes), length)).toEqual(error);
  });
  fc.assert(property);
});
