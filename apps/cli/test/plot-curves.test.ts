import { buildLinearCode } from "@agcodes/codes";
import { expect, test } from "vitest";
import { curvesOf } from "../src/simulation/curves.js";

test("the bound on maximum likelihood does not rest on a decoder that stopped early", () => {
  const row = (snr, trials, mlFailures) => ({
    channel: { kind: "gaussian", snr },
    shown: { name: "osd" },
    trials,
    mlFailures,
  });
  const rows = [row(2, 10_000, 20), row(2, 100, 1), row(1, 100, 3), row(1, 100, 8), row(1, 500, undefined)];
  const [{ points }] = curvesOf(rows, [buildLinearCode("hermitian:q=2,m=3")], "snr", ["ml"], []);
  expect(points).toEqual([
    { x: 1, y: 0.08 },
    { x: 2, y: 0.002 },
  ]);
});
