/** What `watched` promises, for each kind of long work. */
import { CANCELLED, InputError, watched } from "@agcodes/finite-fields";
import { expect, test } from "vitest";
import * as codes from "../src/index.js";

const KLEIN = { field: { order: 8 }, curve: "x^3 y + y^3 + x" };
const SINGULAR = { field: { order: 7 }, curve: "y^3 = x (x^3 + 1)^2 (x + 3)", divisor: 9 };

/** Each row makes its objects, and gives the work on them. */
const WORK = {
  buildCode: () => () => String(codes.buildCode(SINGULAR)),
  designCodes: () => () => codes.designCodes({ field: 9, length: 12, dimension: 4 }),
  lPolynomial() {
    const curve = codes.buildCurve(KLEIN);
    return () => curve.lPolynomial();
  },
  weightDistribution() {
    const code = codes.buildCode("hermitian:q=3,m=6");
    return () => codes.weightDistribution(code);
  },
  minimumDistance() {
    const code = codes.buildLinearCode("bch:q=2,n=23,d=5");
    return () => codes.minimumDistance(code);
  },
  distanceBound() {
    const code = codes.hull(codes.buildLinearCode("bch:q=2,n=31,d=3"));
    const plain = codes.codeFromGenerator(code.generatorMatrix());
    return () => plain.distanceBound;
  },
  schurProduct() {
    const code = codes.buildCode("hermitian:q=3,m=7");
    return () => codes.schurProduct(code, code).generatorMatrix().data;
  },
};

test.each(Object.entries(WORK))("%s reports, stops at any checkpoint, and then gives its answer", (_, prepare) => {
  const expected = prepare()();
  const reports = [];
  let checkpoints = 0;
  const counting = { onProgress: (report) => reports.push(report), cancelled: () => ++checkpoints < 0 };
  expect(watched(counting, prepare())).toEqual(expected);
  expect(reports.length).toBeGreaterThan(0);
  for (const { task, done = 0, total = 0 } of reports) expect([task.length > 0, done <= total]).toEqual([true, true]);

  for (const share of [0, 0.3, 0.7]) {
    const work = prepare();
    let left = Math.floor(share * checkpoints);
    expect(watched({ cancelled: () => left-- === 0 }, work)).toBe(CANCELLED);
    expect(work()).toEqual(expected);
  }
});

test("the outer watcher ends all the work, and the inner one only its own", () => {
  const [always, never] = [{ cancelled: () => true }, { cancelled: () => false }];
  const work = WORK.buildCode();
  expect(watched(always, () => [watched(never, work)])).toBe(CANCELLED);
  expect(watched(never, () => [watched(always, work)])).toEqual([CANCELLED]);
});

test("an error from the watcher passes, and ends the watch", () => {
  const aborted = AbortSignal.abort(new Error("enough"));
  const work = WORK.buildCode();
  expect(() => watched({ onProgress: () => aborted.throwIfAborted() }, work)).toThrow("enough");
  expect(work()).toMatch(/evaluation code/);
});

test.each([
  [{ cancelled: true }, () => 1, /cancelled must be a function/],
  [{ onProgress: "log" }, () => 1, /onProgress must be a function/],
  [{ signal: 1 }, () => 1, /takes cancelled, onProgress, got the option signal/],
  [{}, 1, /the work to watch must be a function, got 1/],
])("watched refuses %j with %s", (watcher, work, message) => {
  expect(() => watched(watcher, work)).toThrow(InputError);
  expect(() => watched(watcher, work)).toThrow(message);
});
