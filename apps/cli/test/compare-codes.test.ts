import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, json, output, refusal, run } from "./run.js";

const SHORT = "rs:q=4,n=4,k=2";
const LONG = "hermitian:q=2,m=4";
const OPTIONS = "--trials 60 --workers 1 --batch 60";
const contents = (name) => readFileSync(join(folder, name), "utf8");

test("each of several codes gets the counts and the files of a run of its own, and merge repeats the report", () => {
  const sweep = `--error-share 0.25,0.3,0.5 --radius errors ${OPTIONS}`;
  const rows = json(`simulate ${SHORT} ${LONG} ${sweep} --results run.jsonl --save-failures bad.jsonl --plot both.svg`);
  expect(rows.map((row) => [row.code, row.length, row.rate, row.errors, row.errorShare])).toEqual([
    [1, 4, 0.5, 1, 0.25],
    [1, 4, 0.5, 2, 0.5],
    [2, 8, 0.5, 2, 0.25],
    [2, 8, 0.5, 4, 0.5],
  ]);
  const alone = json(
    `simulate ${LONG} --errors 2,4 --radius errors ${OPTIONS} --results one.jsonl --save-failures one`,
  );
  expect(rows.slice(2)).toMatchObject(alone);
  expect(alone[0]).not.toHaveProperty("code");
  expect([contents("run.2.jsonl"), contents("bad.2.jsonl")]).toEqual([contents("one.jsonl"), contents("one")]);
  expect(json("merge run.1.jsonl run.2.jsonl")).toEqual(rows);
  for (const part of ["share of errors", "Reed-Solomon [4, 2], hard", "Hermitian [8, 4], hard"]) {
    expect(contents("both.svg")).toContain(part);
  }
});

test("merge compares runs with other sweeps, warns of unequal rates, and needs one kind of channel", () => {
  output(`simulate ${SHORT} --errors 1 ${OPTIONS} --results a.jsonl`);
  output(`simulate hermitian:q=2,m=3 --errors 1 --erasures 2 --decoder voting ${OPTIONS} --results b.jsonl`);
  const { stdout, stderr } = run("merge a.jsonl b.jsonl --csv");
  const [header, ...lines] = stdout
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  expect(lines.map((cells) => cells[header.indexOf("erasureShare")])).toEqual(["", "0.25"]);
  expect(stderr).toMatch(/differ in rate/);
  output(`simulate ${SHORT} hermitian:q=2,m=3 --snr 4 ${OPTIONS} --shard 1/2 --results snr.jsonl`);
  expect(refusal("merge a.jsonl snr.2.jsonl")).toMatch(/snr.2.jsonl: expected the channel "errors"/);
  expect(refusal("merge snr.1.jsonl snr.2.jsonl")).toMatch(/the run of snr.1.jsonl: .*missing: 2/);
});

test("merge compares a hard and a soft run of one code, whole or in shards, also beside another code", () => {
  const hard = json(`simulate ${LONG} --snr 2,3 ${OPTIONS} --results hard.jsonl`);
  const softRun = `simulate ${LONG} --snr 3 --decoder soft --seed 7 ${OPTIONS}`;
  for (const i of [1, 2]) output(`${softRun} --shard ${i}/2 --results soft${i}.jsonl`);
  const soft = json(softRun);
  expect(json("merge soft2.jsonl hard.jsonl soft1.jsonl --plot runs.svg")).toEqual([
    ...soft.map((row) => ({ run: 1, ...row })),
    ...hard.map((row) => ({ run: 2, ...row })),
  ]);
  expect(contents("runs.svg")).toMatch(/Koetter-Vardy<[\s\S]*, hard</);
  output(`simulate ${SHORT} --snr 3 ${OPTIONS} --results short.jsonl`);
  const rows = json("merge hard.jsonl short.jsonl soft1.jsonl soft2.jsonl");
  expect(rows.map(({ run, code }) => `${run}:${code}`)).toEqual(["1:1", "1:1", "2:2", "3:1"]);
});

test.each([
  [`${LONG} ${LONG} --errors 1`, /code 1 again as code 2/],
  [`${LONG} ${SHORT} --errors 6`, /code 2: /],
  [`${LONG} ${SHORT} --errors 1 --save-failures -`, /numbered file/],
  [`${LONG} ${SHORT} --errors 1 --results r.svg --plot r.2.svg`, /a file of its own/],
  [`${LONG} --error-share 25`, /from 0 to 1/],
])("simulate %s is refused", (options, cause) => {
  expect(refusal(`simulate ${options}`)).toMatch(cause);
});
