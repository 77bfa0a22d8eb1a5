/** What holds for every test file. */
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect } from "vitest";

fc.configureGlobal({ seed: 20221101, numRuns: 50 });

/** Node finds that two arrays are equal far sooner than Vitest does. Whatever differs is still Vitest's to judge. */
function sameArrays(a: unknown, b: unknown): true | undefined {
  const isArray = Array.isArray(a) || ArrayBuffer.isView(a);
  return isArray && isDeepStrictEqual(a, b) ? true : undefined;
}

// This file is loaded again for each test file of a process, and Vitest keeps every tester that it is given.
const ADDED = Symbol.for("agcodes.sameArrays");
if (!(ADDED in globalThis)) expect.addEqualityTesters([sameArrays]);
Object.assign(globalThis, { [ADDED]: true });
