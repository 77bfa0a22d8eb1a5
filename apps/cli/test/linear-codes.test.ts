import { expect, test } from "vitest";
import { file, json, output, refusal, run } from "./run.js";

const BCH = "bch:q=2,n=15,d=5";

test("a subcode passes through encode, corrupt and decode, also on threads", () => {
  const received = output(`corrupt ${BCH} --errors 1 --erasures 2 --seed 3`, output(`encode ${BCH}`, "1 0 1 1 0 0 1"));
  expect(json(`decode ${BCH} --workers 2`, received)).toMatchObject([
    { candidates: [{ message: [1, 0, 1, 1, 0, 0, 1] }], complete: true },
  ]);
});

test("info shows a subcode with its parent", () => {
  expect(json(`info ${BCH}`)).toMatchObject([
    { length: 15, dimension: 7, distanceBound: 5, kind: "bch", parent: { fieldOrder: 16, genus: 0 } },
  ]);
});

test("a QR block that is given to rs gets the shorthand that it belongs to", () => {
  const block = "32 91 11 120 209 114 220 77 67 64 236 17 236 17 236 17 196 35 39 119 235 215 231 226 93 23";
  const { status, stderr } = run("decode rs:q=256,n=26,k=16", block);
  expect([status, stderr]).toEqual([1, expect.stringContaining("cyclic-rs:q=256,n=26,k=16,first=0")]);
});

test("compare and quantum answer, or name the cause", () => {
  expect(json("compare rs:q=7,k=2 rs:q=7,k=4")).toEqual([{ equal: false, firstInSecond: true, secondInFirst: false }]);
  expect(json("quantum rs:q=7,k=2 rs:q=7,k=4")).toEqual([
    { length: 7, dimension: 2, distanceBound: 3, fieldOrder: 7, construction: "css" },
  ]);
  expect(refusal("quantum hermitian:q=4,m=15")).toMatch(/not Hermitian self-orthogonal.*--css/);
});

test("quantum --distance takes X and Z checks from files, and finds both distances", () => {
  // Shor's code on three blocks of two: its Z checks have weight 2.
  file("x.txt", "1 1 1 1 0 0\n0 0 1 1 1 1\n");
  file("z.txt", "1 1 0 0 0 0\n0 0 1 1 0 0\n0 0 0 0 1 1\n");
  const [x, z] = ["generator:q=2,file=x.txt", "checks:q=2,file=z.txt"];
  expect(json(`quantum ${x} ${z} --distance --weights`)).toMatchObject([
    {
      dimension: 1,
      lower: 2,
      upper: 2,
      x: { distance: 2, weights: ["0", "0", "3", "0", "0", "0", "1"] },
      z: { distance: 3, weights: ["0", "0", "0", "8", "0", "0", "0"] },
    },
  ]);
  expect(refusal(`quantum checks:q=2,file=x.txt ${z}`)).toMatch(/X checks as the first code's generator matrix/);
});
