import { expect, test } from "vitest";
import { json, output, parseLines, run } from "./run.js";

const CODE = "rs:q=13,n=12,k=6,locality=3";
const SENT = [1, 2, 3, 5, 4, 5, 6, 8, 7, 0, 12, 1];
const only = (...positions) => SENT.map((symbol, j) => (positions.includes(j) ? symbol : null));
const WORDS = [SENT.with(5, null), only(0, 2, 3, 11), SENT.with(5, null).with(6, null).with(0, 2)];
const text = (rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join("");

test("recover prints what is determined and what it read, and leaves a contradiction as it is", () => {
  const { status, stdout } = run(`recover ${CODE}`, text(WORDS));
  expect(status).toBe(1);
  expect(stdout.trimEnd().split("\n")).toEqual([
    "# word 1: recovered 1 of 1 erasure",
    "# positions read, from 0: 4 6 7",
    SENT.join(" "),
    "# word 2: recovered 1 of 8 erasures",
    "# positions read, from 0: 0 2 3 11",
    "1 2 3 5 ? ? ? ? ? ? ? 1",
    expect.stringMatching(/^# word 3: the known symbols contradict the code/),
    "# positions read, from 0: 0-4 7-11",
    "2 2 3 5 4 ? ? 8 7 0 12 1",
  ]);
  const bare = run(`recover ${CODE} --json`, stdout);
  expect(parseLines(bare.stdout)).toEqual([SENT, only(0, 1, 2, 3, 11), WORDS[2]]);
  expect(bare.stderr).toMatch(/word 3: the known symbols contradict/);
});

test("serve gives the objects of --details, the recovery sets and the locality", () => {
  const calls = [
    ["recover", { code: CODE, words: WORDS, check: true }],
    ["recoverySets", { code: CODE, position: 5 }],
    ["info", { code: "hermitian:q=4,m=46,locality=3" }],
  ];
  const requests = calls.map(([method, params], id) => ({ jsonrpc: "2.0", id, method, params }));
  const [recovered, sets, info] = parseLines(output("serve", text(requests))).map(({ result }) => result);
  expect(recovered).toEqual(parseLines(run(`recover ${CODE} --check --details`, text(WORDS)).stdout));
  expect(recovered[0]).toMatchObject({ word: SENT, recovered: 1, missing: 0, consistent: true });
  expect(recovered[0].read).toHaveLength(11);
  const [{ positions, coefficients }] = sets;
  expect(positions.reduce((sum, position, i) => sum + SENT[position] * coefficients[i], 0) % 13).toBe(SENT[5]);
  expect(info).toMatchObject({
    dimension: 33,
    distanceBound: 18,
    locality: 3,
    localSingletonBound: 22,
    localSingletonGap: 4,
  });
});

test("the workers of a simulation build the same code", () => {
  const [row] = json(`simulate ${CODE} --errors 2 --trials 50 --workers 2`);
  expect(row).toMatchObject({ trials: 50, failures: 0 });
});

test("past the limit of an elimination, recover gives the local repairs and says so", () => {
  const word = Array.from({ length: 8192 }, (_, j) => (j < 3 || j % 4 === 0 ? 0 : null));
  const { status, stdout } = run("recover rs:q=2^13,k=5000,locality=3", text([word]));
  expect(status).toBe(1);
  expect(stdout).toMatch(/^# word 1: recovered 1 of 6142 erasures; only fibres were used.*\n.*\n0 0 0 0 0 \? /);
});

test("equations take --locality, and a code that is whole does not", () => {
  const [onEquation] = json("info y^2=x^3+x --field 13 --divisor 6 --points 16 --locality 1");
  expect(onEquation).toMatchObject({ length: 16, dimension: 4, distanceBound: 10, locality: 1 });
  expect(run("info rs:q=13,k=3 --locality 2").stderr).toMatch(/takes locality=R/);
  expect(run("info rs:q=13,locality=3 --divisor 4 --locality 2").stderr).toMatch(/got both/);
});
