/** The stored format: a reader that follows docs/parity-format.md, the fixtures, and damaged and forged headers. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { buildLinearCode } from "@agcodes/codes";
import { AgcodesError, echelonForm, GF, LimitError, matrix, matrixRows } from "@agcodes/finite-fields";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { protect, repair, verify } from "../src/index.js";
import { all, crc32, cut, digests, overwrite, randomBytes, same, scatter } from "./support.js";

const { ceil, floor, min } = Math;
const range = (length) => Array.from({ length }, (_, i) => i);
const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
const fixture = (name) => new Uint8Array(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));
const FIXTURES = [
  ["v1-line.agc", 700],
  ["v1-hermitian.agc", 20_000],
  ["v1-two-stripes.agc", 41_001],
  ["v2/line.agc", 700],
  ["v2/hermitian.agc", 20_000],
  ["v2/two-stripes.agc", 41_001],
];

const primeFrom = (n) => (range(n).some((d) => d > 1 && n % d === 0) ? primeFrom(n + 1) : n);

function copyOffsets(fileBytes) {
  return [0, 512, 1024, 1536, 2048, ...range(30).map((i) => 4096 * 2 ** i)].filter((offset) => offset < fileBytes);
}

function positionsOfBlocks(code) {
  const n = code.length;
  let stride = ceil((618 * n) / 1000);
  while (gcd(n, stride) > 1) stride++;
  const order = range(n).map((i) => (i * stride) % n);
  const checks = matrixRows(code.dual().generatorMatrix()).map((row) => order.map((position) => row[position]));
  const pivots = new Set(echelonForm(matrix(code.field, checks)).pivots);
  return [...order.filter((_, i) => !pivots.has(i)), ...order.filter((_, i) => pivots.has(i))];
}

const positionsByLength = new Map();

describe.each(FIXTURES)("%s", (name, size) => {
  const file = randomBytes(size);
  const stored = fixture(name);
  const header = Buffer.from(stored.slice(0, 512));
  const version = Number(name[1]);
  const specification = JSON.parse(header.toString("ascii", 128, 128 + header.readUInt16LE(10)));

  test("is what the page on the format says", () => {
    const [n, k] = [header.readUInt32LE(12), header.readUInt32LE(16)];
    expect(header.toString("hex", 0, 10)).toBe(`894147430d0a1a0a0${version}00`);
    expect(header.readBigUInt64LE(24)).toBe(BigInt(size));
    expect(header.toString("hex", 32, 64)).toBe(createHash("sha256").update(file).digest("hex"));
    expect([...header.subarray(64, 128)]).toEqual(range(64).map((i) => file[floor((size * i) / 64)]));
    expect(header.readUInt32LE(508)).toBe(crc32(header.subarray(0, 508)));
    const copies = copyOffsets(stored.length);
    expect(copies.every((offset) => same(stored.subarray(offset, offset + 512), header))).toBe(true);

    const margin = version === 1 ? 0 : 1024;
    const whole = Buffer.from(stored.filter((_, at) => !copies.includes(at - (at % 512))));
    const { add, mul } = GF(256);
    const coded = range(margin).map((i) =>
      header.subarray(128 * (i >> 8), 128 * ((i >> 8) + 1)).reduceRight((sum, c) => add(mul(sum, i & 255), c), 0),
    );
    for (const end of [0, whole.length - margin]) expect([...whole.subarray(end, end + margin)]).toEqual(coded);

    const body = whole.subarray(margin, whole.length - margin);
    const words = version === 1 ? ceil(size / k) : primeFrom(Math.max(17, ceil(size / k)));
    const stripes = ceil(words / 4096);
    const w = ceil(words / stripes);
    const blockBytes = version === 1 ? stripes * w : words;
    const tableBytes = (body.length - (n - k) * blockBytes) / 2;
    const blocks = Buffer.concat([file, Buffer.alloc(k * blockBytes - size), body.subarray(tableBytes, -tableBytes)]);
    const code = buildLinearCode(specification);
    const positions = positionsByLength.get(n) ?? positionsOfBlocks(code);
    positionsByLength.set(n, positions);
    for (const offset of [0, blockBytes >> 1, blockBytes - 1]) {
      const word = new Uint32Array(n);
      for (const block of range(n)) word[positions[block]] = blocks[block * blockBytes + offset];
      expect(code.contains(word)).toBe(true);
    }

    const g = min(ceil(1024 / w), ceil(n / 256));
    const cells = (first, end) =>
      range(ceil((end - first) / g)).map((i) => range(min(g, end - first - i * g)).map((j) => first + i * g + j));
    const allCells = [...cells(0, ceil(size / blockBytes)), ...cells(k, n)];
    const table = range(stripes).flatMap((stripe) => {
      const row = (block) =>
        Buffer.concat([blocks.subarray(block * blockBytes + stripe * w, (block + 1) * blockBytes)], w);
      const checksums = allCells.map((cell) => crc32(Buffer.concat(cell.map(row))));
      const pilot = version === 1 ? [] : allCells.flat().map((block) => row(block)[0]);
      return [...checksums.flatMap((sum) => [0, 8, 16, 24].map((shift) => (sum >>> shift) & 255)), ...pilot];
    });
    for (const start of [0, body.length - tableBytes])
      expect([...body.subarray(start, start + tableBytes)]).toEqual(table);
  });

  test("vouches for its file, repairs it, and is renewed as the fixture of the latest version", async () => {
    expect(await verify(file, stored, { digests })).toMatchObject({ intact: true, parityIntact: true });
    expect(same((await repair(overwrite(0.05, 0.3)(file), stored, { digests })).original, file)).toBe(true);
    const { parity } = await protect(file, { renew: scatter(0.01)(stored), digests });
    expect(same(parity, fixture(name.replace("v1-", "v2/")))).toBe(true);
  });
});

test("version 1 opens with the dual of a subfield subcode that has many checks", async () => {
  const file = randomBytes(3000);
  const { original } = await repair(file.subarray(0, -1), fixture("v1-dual.agc"), { digests });
  expect(same(original, file)).toBe(true);
});

describe("a header", () => {
  const file = randomBytes(700);
  const damaged = cut(0.02)(file);
  const stored = fixture("v1-line.agc");

  /** Every copy is changed alike, and gets a right checksum. */
  function forged(change) {
    const header = Buffer.from(stored.slice(0, 512));
    change(header);
    header.writeUInt32LE(crc32(header.subarray(0, 508)), 508);
    const parity = stored.slice();
    for (const offset of copyOffsets(parity.length)) parity.set(header, offset);
    return parity;
  }

  const specifying = (text) => (header) => header.writeUInt16LE(header.write(text, 128), 10);
  const goppaCode = (goppa) => ({ field: { order: 65536 }, goppa });

  async function expectOriginalOrRefusal(parity) {
    const outcome = await repair(damaged, parity, { digests }).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(AgcodesError);
    else expect(outcome.repaired ? same(outcome.original, file) : outcome.original === undefined).toBe(true);
  }

  test("is voted on when no copy is right", async () => {
    expect((await verify(file, scatter(0.03)(stored))).intact).toBe(true);
  });

  test("is found behind a start that is gone", async () => {
    expect((await verify(file, stored.slice().fill(0, 0, 4096))).intact).toBe(true);
  });

  test("is found from two damaged copies, by settling their ties", async () => {
    const parity = stored.slice().fill(0, 0, 2048);
    for (const at of [2048 + 30, 2048 + 200, 2048 + 510, 4096 + 25, 4096 + 300]) parity[at] ^= 1;
    expect((await verify(file, parity)).intact).toBe(true);
  });

  test.each([
    [
      "a stuck bit in the same places of all copies",
      (bytes) => bytes.map((byte, i) => (i % 64 === 3 ? byte | 16 : byte)),
    ],
    ["12% scattered, and its start gone", all(scatter(0.12), overwrite(0.7, 0))],
    ["12% scattered, and its end gone", all(scatter(0.12), cut(0.4))],
  ])("of version 2 is found after %s", async (_name, damage) => {
    expect(await verify(file, damage(fixture("v2/line.agc")))).toMatchObject({ intact: true, parityIntact: false });
  });

  test("of a later version is named as such", async () => {
    const verifying = verify(
      file,
      forged((header) => header.writeUInt16LE(3, 8)),
    );
    await expect(verifying).rejects.toThrow(LimitError);
    await expect(verifying).rejects.toThrow(/format 3, from a later version/);
  });

  test.each([
    [/no header/, file],
    [/no header/, new Uint8Array(0)],
    [/length of the code may be at most/, forged((header) => header.writeUInt32LE(2 ** 31, 12))],
    [/dimension of the code/, forged((header) => header.writeUInt32LE(0, 16))],
    [/bytes of the file may be at most/, forged((header) => header.writeBigUInt64LE(2n ** 63n, 24))],
    [/expected JSON/, forged(specifying("../../passwd"))],
    [/names a \[256, \d+\] code, but specifies/, forged(specifying('"rs:q=256,n=20,k=10"'))],
    ...[
      [/length may be at most/, { code: goppaCode({ g: "x^500 + x + 2", subfield: 256 }), dual: true }],
      [/over GF\(2\)/, { code: goppaCode({ g: "x^250 + x + 2", points: 8192 }), dual: true }],
      [/number of checks may be at most/, { code: goppaCode({ g: "x^4000 + x + 2", subfield: 256, points: 8192 }) }],
      [/number of checks may be at most/, goppaCode({ g: "x^1130 + x + 2", subfield: 256, points: 2400 })],
      [/length may be at most/, { code: "rs:q=65536,n=9000,k=8000", subfield: 256 }],
      [/number of checks may be at most/, { code: "rs:q=65536,n=8000,k=5000", subfield: 256 }],
      [/over GF\(16\)/, { code: "rs:q=65536,n=8000,k=7000", subfield: "2^4" }],
    ].map(([message, code]) => [message, forged(specifying(JSON.stringify(code)))]),
  ])("is refused with %s", (message, parity) => expect(repair(damaged, parity)).rejects.toThrow(message));

  test("that claims a huge file costs nothing", async () => {
    const parity = forged((header) => header.writeBigUInt64LE(2n ** 45n, 24));
    const onProgress = () => expect.unreachable();
    expect(await repair(damaged, parity, { onProgress })).toMatchObject({ repaired: false, parityIntact: false });
  });

  test("with any bytes forged gives the original, nothing, or a typed error", async () => {
    const at = fc.oneof(fc.integer({ min: 8, max: 32 }), fc.integer({ min: 128, max: 210 }));
    const edits = fc.array(fc.tuple(at, fc.oneof(fc.integer({ min: 48, max: 57 }), fc.nat(255))), { maxLength: 2 });
    const forge = (changes) => forged((header) => changes.map(([offset, byte]) => header.writeUInt8(byte, offset)));
    await fc.assert(
      fc.asyncProperty(edits, (changes) => expectOriginalOrRefusal(forge(changes))),
      { numRuns: 75 },
    );
  });

  test.each(["v1-line.agc", "v2/line.agc"])("in %s with any damage does too", async (name) => {
    const share = fc.integer({ min: 0, max: 50 }).map((percent) => percent / 100);
    const property = fc.asyncProperty(share, share, share, share, (scattered, stretch, from, lost) =>
      expectOriginalOrRefusal(all(scatter(scattered / 2), overwrite(stretch, from), cut(2 * lost))(fixture(name))),
    );
    await fc.assert(property, { numRuns: 12 });
  });
});
