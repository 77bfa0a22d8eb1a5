import { readFileSync } from "node:fs";
import { InputError, LimitError } from "@agcodes/finite-fields";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { protect, repair, repairTo, verify } from "../src/index.js";
import { all, cut, digests, failing, overwrite, randomBytes, same, scatter, spatter } from "./support.js";

const none = all();
const HERMITIAN = "hermitian:q=16,m=3843";

describe.each([
  [700, undefined],
  [60_000, undefined],
  [300_001, HERMITIAN],
])("a file of %i bytes, with the code %s,", async (size, code) => {
  const file = randomBytes(size);
  const { parity } = await protect(file, { code, digests });

  test.each([
    ["1.5% scattered in both", scatter(0.015), scatter(0.015)],
    ["a stretch of 6% in both", overwrite(0.06, 0.31), overwrite(0.06, 0.5)],
    ["a stretch of 6%, and the parity's start", overwrite(0.06, 0), overwrite(0.06, 0)],
    ["5% cut off both", cut(0.05), cut(0.05)],
    ["a stretch that only guessing finds", all(overwrite(0.04, 0.6), scatter(0.003)), scatter(0.003)],
    ["some of each", all(overwrite(0.02, 0.1), cut(0.01), scatter(0.003)), all(overwrite(0.02, 0), cut(0.01))],
    ["bytes added at the end", (bytes) => Uint8Array.from([...bytes, 1, 2]), none],
  ])("is repaired after %s", async (_name, damage, damageParity) => {
    const inputs = [damage(file), damageParity(parity)];
    const copies = inputs.map((bytes) => bytes.slice());
    const outcome = await repair(...inputs, { digests });
    expect(outcome).toMatchObject({
      repaired: true,
      intact: false,
      foreign: false,
      parityIntact: damageParity === none,
    });
    expect(same(outcome.original, file)).toBe(true);
    expect(inputs.every((bytes, i) => same(bytes, copies[i]))).toBe(true);
  });

  test("is copied when it is intact, though little is left of the parity", async () => {
    expect(same((await repair(file, parity.slice(0, 600), { digests })).original, file)).toBe(true);
  });
});

test.each([
  "rs:q=256,n=12,k=8",
  "cyclic-rs:q=256,n=40,k=28,modulus=0x187",
  "elliptic:q=256,a3=1,n=60,m=40",
  "hermitian:q=16,n=200,d=12",
  { field: { order: 256 }, curve: "y^2 + y = x^17", divisor: 40, points: 101, dual: true },
])("the code %j survives the stretch that it claims, over several stripes", async (code) => {
  const { dimension } = await protect(new Uint8Array(0), { code });
  const file = randomBytes(dimension * 4100 + 17);
  const { parity, survives } = await protect(file, { code, digests });
  expect(survives.stretch).toBeGreaterThan(0.02);
  const { original } = await repair(overwrite(survives.stretch, 0.4)(file), parity, { digests });
  expect(same(original, file)).toBe(true);
});

test("stretches are located when both tables are gone", async () => {
  const file = randomBytes(232 * 600);
  const { parity } = await protect(file, { code: "rs:q=256,n=255,k=232", digests });
  const noTables = parity.slice(0, -2300).fill(0, 3584, 5370);
  expect(same((await repair(overwrite(0.06, 0.2)(file), noTables, { digests })).original, file)).toBe(true);
  const { damage } = await verify(overwrite(0.001, 0.2)(file), noTables, { digests });
  expect(damage).toMatchObject({ damagedCells: 0, uncheckedCells: 232 });
});

describe("a file of 200 kB", async () => {
  const file = randomBytes(200_000);
  const { parity } = await protect(file, { digests });
  const twoStretches = all(overwrite(0.02, 0.1), overwrite(0.02, 0.7), scatter(0.001));
  const stuckBit = (period) => (bytes) => bytes.map((byte, i) => (i % period === 3 ? byte | 16 : byte));

  test.each([
    ["two stretches and scattered bytes", twoStretches],
    ...[64, 100].map((period) => [`a stuck bit in every ${period}th byte`, stuckBit(period)]),
  ])("is repaired after %s in both files", async (_name, damage) => {
    expect(same((await repair(damage(file), damage(parity), { digests })).original, file)).toBe(true);
  });

  test.each([
    [true, overwrite(0.05, 0.2)],
    [true, scatter(0.01)],
    [true, (bytes) => Uint8Array.from([...bytes, 0])],
    [false, overwrite(0.4, 0.2)],
    [false, scatter(0.1)],
    [false, cut(0.5)],
  ])("is called repairable (%s) as its repair ends", async (repairable, damage) => {
    expect(await verify(damage(file), parity, { digests })).toMatchObject({ intact: false, repairable });
    expect(await repair(damage(file), parity, { digests })).toMatchObject({ repaired: repairable, repairable });
  });

  test("is repaired after short runs that spoil most checksums, and exceed the radius of most words", async () => {
    expect(same((await repair(spatter(0.045, 16)(file), parity, { digests })).original, file)).toBe(true);
  });

  test("is not renewed while it is damaged", () =>
    expect(protect(cut(0.01)(file), { renew: parity, digests })).rejects.toThrow(/repair it before/));
});

describe("a parity file of version 1", () => {
  const file = randomBytes(200_000);
  const parity = new Uint8Array(readFileSync(new URL("fixtures/v1-default.agc", import.meta.url)));
  const wipe = (share, from) => (bytes) => bytes.slice().fill(0, from * bytes.length, (from + share) * bytes.length);

  test.each([
    ["two stretches", all(overwrite(0.02, 0.1), overwrite(0.02, 0.7), scatter(0.001)), none],
    ["many wiped stretches", all(...[1, 3, 5, 7, 9].map((i) => wipe(0.01, i / 10)), scatter(0.002)), none],
    ["short runs, which only interleaved words locate", spatter(0.045, 64), none],
    ["a stretch in the parity", scatter(0.002), all(overwrite(0.35, 0.4), scatter(0.002))],
    ["more scattered bytes than some words take", scatter(0.027), none],
  ])("repairs %s", async (_name, damage, damageParity) => {
    expect(same((await repair(damage(file), damageParity(parity), { digests })).original, file)).toBe(true);
  });
});

describe("unreadable sectors", async () => {
  const file = randomBytes(24 * 8100);
  const { parity } = await protect(file, { code: "rs:q=256,n=28,k=24", digests });

  test("are erased one by one, though most cells have one", async () => {
    const inputs = [
      failing(file, (sector) => sector % 13 === 4),
      failing(parity, (sector) => sector === 0 || sector === 30),
    ];
    expect(await verify(...inputs, { digests })).toMatchObject({
      intact: false,
      parityIntact: false,
      repairable: null,
    });
    expect(same((await repair(...inputs, { digests })).original, file)).toBe(true);
  });

  test("are counted as damage", async () => {
    const { damage, repairable } = await verify(
      failing(file, (sector) => sector === 2),
      parity,
      { digests },
    );
    expect({ ...damage, repairable }).toMatchObject({ damagedCells: 1, uncheckedCells: 0, repairable: true });
  });

  test("end protect, and other errors end everything", async () => {
    await expect(protect(failing(file, (sector) => sector === 2))).rejects.toThrow("i/o error");
    await expect(
      repair(
        failing(file, () => true, "EACCES"),
        parity,
      ),
    ).rejects.toThrow("i/o error");
  });
});

test("a Goppa code within the limits is taken", async () => {
  const file = randomBytes(3000);
  const code = { field: { order: 65536 }, goppa: { g: "x^20 + x + 300", subfield: 256, points: 300 } };
  const { parity } = await protect(file, { code, digests });
  expect(same((await repair(cut(0.05)(file), parity, { digests })).original, file)).toBe(true);
});

test("an empty file is restored from anything", async () => {
  const { parity } = await protect(new Uint8Array(0));
  expect(await verify(new Uint8Array(0), parity)).toMatchObject({ intact: true, parityIntact: true });
  expect((await repair(Uint8Array.of(1), parity)).original).toEqual(new Uint8Array(0));
});

describe("what cannot be repaired", async () => {
  const file = randomBytes(100_000);
  const { parity } = await protect(file, { digests });

  test("too much damage is counted", async () => {
    const { repaired, original, foreign, damage } = await repair(overwrite(0.3, 0.25)(file), parity, { digests });
    expect({ repaired, original, foreign }).toEqual({ repaired: false, original: undefined, foreign: false });
    expect(damage.damagedCells / damage.cells).toBeCloseTo(0.3, 1);
  });

  test("another file is named as such", async () => {
    expect(await verify(randomBytes(90_000, 2), parity)).toMatchObject({ intact: false, foreign: true });
    expect(await repair(randomBytes(10, 2), parity)).toMatchObject({ repaired: false });
  });

  test("an output that does not keep what was written is not called repaired", async () => {
    const forgetful = { write() {}, read: (target) => void target.fill(0) };
    expect((await repairTo(forgetful, cut(0.01)(file), parity, { digests })).repaired).toBe(false);
  });

  test("whatever the damage, a result is the original or nothing", async () => {
    const small = randomBytes(3000);
    const made = await protect(small, { code: "rs:q=256,n=30,k=26", digests });
    const share = fc.integer({ min: 0, max: 20 }).map((percent) => percent / 100);
    const property = fc.asyncProperty(share, share, async (stretch, scattered) => {
      const damaged = all(overwrite(stretch, 0.5), scatter(scattered / 10))(small);
      const { repaired, original } = await repair(damaged, made.parity, { digests });
      expect(repaired ? same(original, small) : original === undefined).toBe(true);
    });
    await fc.assert(property, { numRuns: 20 });
  });
});

test("a Blob and a stream give what an array does, with either digests", async () => {
  const file = randomBytes(5000);
  const { parity } = await protect(file, { digests });
  for (const form of [
    (bytes) => new Blob([bytes]),
    (bytes) => new Blob([bytes.slice(0, 99), bytes.slice(99)]).stream(),
  ]) {
    expect(same((await protect(form(file))).parity, parity)).toBe(true);
    expect(await verify(form(file), form(parity))).toMatchObject({ intact: true, parityIntact: true });
    expect(await verify(form(cut(0.1)(file)), parity)).toMatchObject({ intact: false, foreign: false });
    expect(same((await repair(form(cut(0.1)(file)), form(parity))).original, file)).toBe(true);
  }
});

test.each([
  ["text", {}, InputError, /the file must be a Uint8Array/],
  [Uint8Array.of(1), { redundancy: 0.1 }, InputError, /percentage from 1 to 100/],
  [Uint8Array.of(1), { redundancy: 10, code: HERMITIAN }, InputError, /got both/],
  [Uint8Array.of(1), { redundancy: 10, renew: Uint8Array.of(1) }, InputError, /beside renew/],
  [Uint8Array.of(1), { redundance: 10 }, InputError, /redundance/],
  [Uint8Array.of(1), { code: "hermitian:q=4,m=50" }, InputError, /over GF\(256\), got one over GF\(16\)/],
  [Uint8Array.of(1), { code: "rs:q=256,n=9,k=9" }, InputError, /dimension/],
  [Uint8Array.of(1), { code: "hermitian:q=16,m=800" }, LimitError, /n - k/],
])("protect refuses %j with %j", async (file, options, kind, message) => {
  await expect(protect(file, options)).rejects.toThrow(kind);
  await expect(protect(file, options)).rejects.toThrow(message);
});
