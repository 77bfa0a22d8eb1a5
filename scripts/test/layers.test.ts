import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { layerViolations } from "../layers.mjs";

/** The violations in a polynomials package that has these source files. */
function violationsOf(sources) {
  const root = mkdtempSync(join(tmpdir(), "agcodes-layers-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "apps"));
  mkdirSync(join(root, "packages/polynomials/src"), { recursive: true });
  const dependencies = { "@agcodes/finite-fields": "*", "@agcodes/codes": "*" };
  const exports = {
    "./packed": { "agcodes-source": "./src/packed/index.ts", types: "-" },
    "./package.json": "./package.json",
  };
  writeFileSync(join(root, "packages/polynomials/package.json"), JSON.stringify({ dependencies, exports }));
  for (const [name, source] of Object.entries(sources)) {
    const file = join(root, `packages/polynomials/src/${name}.ts`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, source);
  }
  return layerViolations(root);
}

test.each([
  ['import "@agcodes/finite-fields/packed";', undefined],
  ['import type { Code } from "@agcodes/codes";', "not in a lower layer"],
  ['export * from "../../codes/src/index.js";', "outside its package"],
  ['await import("node:fs");', "Node API"],
  ['import "zod";', "not among"],
])("in the polynomials package, %s", (source, reason) => {
  expect(violationsOf({ index: source })).toEqual(reason ? [expect.stringContaining(reason)] : []);
});

test("a circle is refused, also where a type import closes it", () => {
  const sources = { a: 'import "./b.js";', b: 'export * from "./c.js";', c: 'import type { A } from "./a.js";' };
  expect(violationsOf(sources)).toEqual([expect.stringMatching(/circle.*a\.ts > .*b\.ts > .*c\.ts > .*a\.ts$/m)]);
});

test("two paths to one file are no circle", () => {
  expect(violationsOf({ a: 'import "./b.js"; import "./c.js";', b: 'import "./c.js";', c: "" })).toEqual([]);
});

test.each([
  [
    "two folders",
    { "a/x": 'import "../b/x.js";', "b/y": 'import "../a/y.js";', "a/y": "", "b/x": "" },
    /a > .*b > .*a$/m,
  ],
  ["a folder and a file", { "a/x": 'import "../b.js";', b: 'import "./a/y.js";', "a/y": "" }, /a > .*b\.ts > .*a$/m],
  ["the parts of a folder", { "f/a/x": 'import "../b.js";', "f/b": 'import "./a/y.js";', "f/a/y": "" }, /f\/a > /],
])("a circle between %s is refused, with the imports that make it", (_, sources, circle) => {
  const violations = violationsOf(sources);
  expect(violations).toEqual([expect.stringMatching(circle)]);
  expect(violations[0]).toMatch(/a\/x\.ts imports "\.\.\/b.*\n.* imports ".*a\/y\.js"$/);
});

test("an entry point may gather from the floors above its folder, and no other file may", () => {
  const floors = { "high/x": 'import "../packed/x.js";', "packed/x": "", "high/y": "" };
  expect(violationsOf({ ...floors, "packed/index": 'export * from "../high/y.js";' })).toEqual([]);
  expect(violationsOf({ ...floors, "packed/other": 'export * from "../high/y.js";' })).toHaveLength(1);
});
