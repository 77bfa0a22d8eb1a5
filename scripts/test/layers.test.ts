import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { layerViolations } from "../layers.mjs";

test.each([
  ['import "@agcodes/finite-fields/packed";', undefined],
  ['import type { Code } from "@agcodes/codes";', "not in a lower layer"],
  ['export * from "../../codes/src/index.js";', "outside its package"],
  ['await import("node:fs");', "Node API"],
  ['import "zod";', "not among"],
])("in the polynomials package, %s", (source, reason) => {
  const root = mkdtempSync(join(tmpdir(), "agcodes-layers-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "apps"));
  mkdirSync(join(root, "packages/polynomials/src"), { recursive: true });
  const dependencies = { "@agcodes/finite-fields": "*", "@agcodes/codes": "*" };
  writeFileSync(join(root, "packages/polynomials/package.json"), JSON.stringify({ dependencies }));
  writeFileSync(join(root, "packages/polynomials/src/index.ts"), source);
  expect(layerViolations(root)).toEqual(reason ? [expect.stringContaining(reason)] : []);
});
