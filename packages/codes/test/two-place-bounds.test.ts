import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { extendedSpace } from "../src/curves/model/extended-model.js";
import { buildCode, buildLinearCode, cssQuantumCode, minimumDistance } from "../src/index.js";
import { JointSearch, twinsOf } from "../src/internal/index.js";
import { lightestWord, randomCodes, twoPointCode, weightOf } from "./two-place-codes.js";

const tables = JSON.parse(readFileSync(new URL("vectors/two-point-bounds.json", import.meta.url), "utf8"));
const [hermitian, suzuki] = tables;

test.each(tables)("the two-point codes of $name have the bounds of Kirov's tables", (table) => {
  for (const [index, cell] of table.cells.entries()) {
    const { distanceBound, bounds } = twoPointCode(table, cell, index % 2 === 0);
    expect([cell[0], cell[1], distanceBound, bounds.duursmaKirov]).toEqual(cell);
  }
});

test.each(randomCodes("10,14"))("the bounds ascend to at most the distance on random curve $seed", (sample) => {
  for (const code of sample.codes()) {
    const chain = [...Object.values(code.bounds), weightOf(lightestWord(code))];
    expect(chain).toEqual(chain.toSorted((a, b) => a - b));
    if (code.length < sample.curve.countRationalPlaces()) continue;
    const definition = { ...code, multipliers: undefined, dual: code.kind === "differential" };
    const overExtension = extendedSpace(definition).orderBound();
    expect(twinsOf(code).orderBoundOverExtension()).toBe(overExtension);
    expect(code.orderBound).toBe(Math.max(twinsOf(code).orderBound(), overExtension));
  }
});

test("the bounds do not depend on which place is at infinity", () => {
  const affine = twoPointCode(hermitian, [1, 1]).points;
  const boundsAt = (first, second, points) => {
    const divisor = [
      { place: first, multiplicity: 10 },
      { place: second, multiplicity: 1 },
    ];
    return { ...buildCode({ curve: hermitian.curve, divisor, dual: true, points }).bounds };
  };
  const expected = { goppa: 1, beelen: 4, duursmaPark: 4, duursmaKirov: 4 };
  expect(boundsAt("infinity", [0, 0])).toMatchObject(expected);
  expect(boundsAt([0, 0], "infinity")).toMatchObject(expected);
  expect(boundsAt([0, 0], [0, 1])).toMatchObject(expected);
  // Here P∞ is spare, and is neither place of G.
  expect(boundsAt([0, 0], [0, 1], affine.toJSON().slice(1))).toMatchObject(expected);
});

test("a long curve's code on all rational places has the order bound of a place of G", () => {
  const divisor = [{ place: { zeroOf: ["x^2+a*x+1", "y+(a+1)*x"] }, multiplicity: 2 }];
  const code = buildCode({ field: { order: 4 }, curve: "y^2 + y = x^59 + x", divisor });
  expect(code.orderBound).toBe(7);
  expect(code.distanceBound).toBeGreaterThanOrEqual(7);
  expect(code.distanceBound).toBeLessThanOrEqual(weightOf(lightestWord(code)));
});

test("subcodes, quantum codes and the search for the distance inherit the bounds", () => {
  const code = twoPointCode(suzuki, [0, 1]);
  expect(String(code)).toBe("[63, 50, ≥6] differential code over GF(8)");
  expect(buildLinearCode({ code: code.specification, subfield: 2 }).distanceBound).toBeGreaterThanOrEqual(6);
  const small = twoPointCode(hermitian, [1, 1]);
  expect(cssQuantumCode(twoPointCode(hermitian, [41, 1]), small).distanceBound).toBe(4);
  expect(minimumDistance(small).distance).toBe(4);
  const cell = suzuki.cells.find(([, , park, kirov]) => kirov > park);
  expect(new JointSearch([{ code: twoPointCode(suzuki, cell) }]).lower).toBe(cell[3]);
});
