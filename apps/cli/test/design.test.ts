import { expect, test } from "vitest";
import { json, output, parseLines, refusal, run } from "./run.js";

test("the last column of design is a code with the parameters of its line", () => {
  const [, ...lines] = output("design --field 2 --length 32 --distance 8").trim().split("\n");
  expect(lines.length).toBeGreaterThan(1);
  for (const line of lines.slice(0, 2)) {
    const [dimension, distanceBound, ...rest] = line.trim().split(/\s+/);
    const [info] = json(`info ${rest.at(-1).replaceAll("'", "")}`);
    expect(info).toMatchObject({ length: 32, dimension: Number(dimension), distanceBound: Number(distanceBound) });
  }
});

test("design says when its best code is below the Gilbert-Varshamov bound", () => {
  expect(run("design --field 2 --length 5000 --dimension 2000").stderr).toContain("below the Gilbert-Varshamov bound");
});

test("design tabulates a curve, and finds curves", () => {
  const table = json("design --curve y^2+y=x^3 --field 4");
  expect(table.map(({ dimension, distanceBound }) => dimension + distanceBound)).toEqual([9, 8, 8, 8, 8, 9, 9]);
  expect(json("design --field 256 --points 4000 --limit 1")).toMatchObject([{ genus: 120, rationalPlaces: 4097 }]);
  expect(refusal("design --field 256 --genus 1 --points 300")).toContain("no curve of genus 1 with 300 points");
  expect(refusal("design --field 4 --dimension 3")).toContain("needs a length");
});

test("serve designs on a curve, finds curves and takes a time limit", () => {
  const requests = [
    { curve: "hermitian:q=2", length: 8, dimension: 3 },
    { field: 4, genus: 1 },
    { field: 4, length: 4, dimension: 2, timeLimit: 60 },
    { curve: "hermitian:q=2", field: 4 },
  ].map((params, id) => `${JSON.stringify({ jsonrpc: "2.0", id, method: "design", params })}\n`);
  const [onCurve, curves, timed, refused] = parseLines(run("serve", requests.join("")).stdout);
  expect(onCurve.result).toMatchObject([{ length: 8, dimension: 3, distanceBound: 5, genus: 1 }]);
  expect(curves.result).toMatchObject([{ genus: 1, rationalPlaces: 9, serreBound: 9 }]);
  expect(timed.result).toMatchObject([{ length: 4, dimension: 2, distanceBound: 3 }]);
  expect(refused.error.message).toContain("names its own field");
});
