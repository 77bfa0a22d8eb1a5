import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildCode } from "@agcodes/codes";
import { simulate } from "@agcodes/decoders/simulation";
import { describe, expect, test } from "vitest";
import { decimal, integer, sweep } from "../src/options/numbers.js";
import { file, folder, parseLines, refusal, run, start, until } from "./run.js";

/** These sweeps go past a decoder's radius, so that warning is the one thing that standard error may hold. */
function output(command) {
  const { status, stdout, stderr } = run(command);
  expect([status, stderr.replace(/^agcodes: warning: voting\S* has radius .*\n/gm, "")]).toEqual([0, ""]);
  return stdout;
}
const json = (command) => parseLines(output(`${command} --json`));

const CODE = "hermitian:q=2,m=3";
const SWEEP = `simulate ${CODE} --errors 2..4 --decoder voting --decoder voting:radius=3 --trials 300 --seed 5 --workers 1`;
const SHORT = `${SWEEP} --trials 40`;
const contents = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), "utf8") : "");
const withoutBits = ({ bitErrorRate, ...row }) => row;
const counts = ({ trials, successes, failures, miscorrections, meanListSize, interval }) => ({
  trials,
  successes,
  failures,
  miscorrections,
  meanListSize,
  interval,
});

test("sweeps are lists and ranges with steps", () => {
  expect(sweep(integer())("3,10..20:5,4..5,3")).toEqual([3, 10, 15, 20, 4, 5]);
  expect(sweep(decimal)("-0.3..0.3:0.1")).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  for (const text of ["5..3", "1..9:0", "1..", "", "1.5", "0..1e9"])
    expect(() => sweep(integer())(text)).toThrow(/Expected/);
});

describe.each([undefined, 40])("stopping at %s failures", (maxFailures) => {
  const command = `${SWEEP} --trials 100${maxFailures ? ` --max-failures ${maxFailures}` : ""}`;
  const expected = simulate(buildCode(CODE), {
    channels: [2, 3, 4].map((errors) => ({ kind: "errors", errors })),
    decoders: [{ name: "voting" }, { name: "voting", radius: 3 }],
    trials: 100,
    seed: 5,
    maxFailures,
  }).map(counts);

  test("threads give the library's counts", () => {
    for (const flags of ["--batch 100", "--workers 3 --batch 7"])
      expect(json(`${command} ${flags}`).map(counts)).toEqual(expected);
  });

  test("merged shards give them too", () => {
    const names = [3, 1, 2].map((index) => {
      output(`${command} --shard ${index}/3 --results ${index}-${maxFailures}.jsonl`);
      return `${index}-${maxFailures}.jsonl`;
    });
    expect(json(`merge ${names.join(" ")}`).map(counts)).toEqual(expected);
  });
});

test("merge names missing, repeated, unfinished and foreign shards", () => {
  for (const index of [1, 3]) output(`${SHORT} --shard ${index}/5 --results s${index}.jsonl`);
  file("cut.jsonl", `${contents("s3.jsonl").split("\n")[0]}\n`);
  expect(refusal("merge s1.jsonl cut.jsonl s1.jsonl")).toMatch(
    /missing: 2, 4, 5; repeated: 1 \(s1.jsonl, s1.jsonl\); unfinished: 3/,
  );
  output(`${SHORT} --seed 6 --shard 2/5 --results other.jsonl`);
  expect(refusal("merge s1.jsonl other.jsonl")).toMatch(/other.jsonl: .*differs in: seed/);
});

describe("a results file", () => {
  test("resumes after Ctrl-C and after kill -9, with the counts of an unbroken run", async () => {
    const command = "simulate hermitian:q=4,m=15 --decoder gs --probability 0.35 --trials 800 --workers 1 --json";
    const lineCount = () => contents("long.jsonl").split("\n").length - 1;
    for (const signal of ["SIGINT", "SIGKILL"]) {
      const before = Math.max(1, lineCount());
      const { child, done } = start(`${command} --results long.jsonl --batch 20`);
      await until(() => lineCount() > before);
      child.kill(signal);
      const { status, stdout, stderr } = await done;
      const stored = parseLines(contents("long.jsonl")).at(-1).to;
      expect(stored).toBeLessThan(800);
      if (signal === "SIGKILL") continue;
      expect([status, JSON.parse(stdout).trials]).toEqual([130, stored]);
      expect(stderr).toContain("resumes from long.jsonl");
    }
    expect(output(`${command} --results long.jsonl`)).toBe(output(command));
  });

  test("resumes from a torn header, a torn batch and repeated batches", () => {
    const expected = output(`${SHORT} --results whole.jsonl`);
    const whole = contents("whole.jsonl");
    const batches = whole.slice(whole.indexOf("\n") + 1);
    for (const text of ["", whole.slice(0, 9), whole.slice(0, 90), whole.slice(0, -20), whole + batches]) {
      expect(output(`${SHORT} --results ${file("torn.jsonl", text)}`)).toBe(expected);
      expect(output("merge torn.jsonl")).toBe(expected);
    }
  });

  test("of anything else is refused and left as it is", () => {
    output(`${SHORT} --results own.jsonl`);
    const own = contents("own.jsonl");
    for (const [text, flags, cause] of [
      [own, " --seed 6 --errors 3", /differs in: channels, seed/],
      [own, " --shard 1/2", /differs in: shard/],
      [own.replace('"version":3', '"version":4'), "", /version 1 to 3, got version 4/],
      [own.replace('"point":0', '"point":"0"'), "", /line 2: expected a batch/],
      ["my notes", "", /got another file/],
    ]) {
      expect(refusal(`${SHORT}${flags} --results ${file("foreign.jsonl", text)}`)).toMatch(cause);
      expect(contents("foreign.jsonl")).toBe(text);
    }
  });

  test("of version 1 still resumes, and its stored counts are those of today's trials", () => {
    const stored = readFileSync(fileURLToPath(new URL("fixtures/simulation-v1.jsonl", import.meta.url)), "utf8");
    expect(json(`${SWEEP} --results ${file("stored.jsonl", stored)}`)).toEqual(json(SWEEP).map(withoutBits));
    expect(contents("stored.jsonl")).not.toContain("losses");
    expect(contents("stored.jsonl").startsWith(stored)).toBe(true);
  });
});

describe("the backstop", () => {
  const KLEIN = "simulate klein:m=13 --errors 4 --erasures 1 --decoder power --trials 200 --workers 1 --json";
  const asVersion1 = (name) => contents(name).replace('"version":3', '"version":1').replace(',"backstop":true', "");

  test("counts in a file of version 1, which merges only with counts of the same meaning", () => {
    const withBackstop = output(`${KLEIN} --backstop --shard 1/2 --results b1.jsonl`);
    expect(JSON.parse(withBackstop)).toMatchObject({ decoder: "power", failures: 0, backstop: true });
    file("v1.jsonl", `${asVersion1("b1.jsonl").split("\n")[0]}\n`);
    expect(run(`${KLEIN} --shard 1/2 --results v1.jsonl`)).toEqual({
      status: 0,
      stdout: `${JSON.stringify(withoutBits(JSON.parse(withBackstop)))}\n`,
      stderr: expect.stringContaining("version 1"),
    });
    expect(JSON.parse(output(`${KLEIN} --shard 2/2 --results a2.jsonl`)).failures).toBeGreaterThan(0);
    expect(refusal("merge v1.jsonl a2.jsonl")).toMatch(/differs in: backstop/);
    expect(refusal(`${KLEIN} --shard 1/2 --results b1.jsonl`)).toMatch(/differs in: backstop/);
  });
});

test("a warning names each decoder whose radius the errors exceed, and --radius expected lifts it", () => {
  const command = "simulate hermitian:q=4,m=15 --trials 5 --workers 1 --json --decoder gs";
  const warned = run(`${command} --decoder power --errors 26..28`);
  expect(warned.stderr).toMatch(/^agcodes: warning: gs has radius 26, .*--radius expected tries up to 29.*\n$/);
  expect(run(`${command} --errors 25 --erasures 0,8`).stderr).toMatch(/has radius 2\d beside 8 erasures/);
  expect(JSON.parse(output(`${command} --errors 28 --radius expected`))).toMatchObject({
    decoder: "gs:radius=expected",
    radius: 29,
    successes: 5,
  });
  expect(refusal(`decode ${CODE} --radius expected`)).toMatch(/for simulate/);
});

test("the table, CSV and plot show the same run", () => {
  const [, , row] = json(`${SWEEP} --plot rates.svg`);
  expect(row).toMatchObject({ errors: 3, decoder: "voting", radius: 2, successes: 0, failureRate: 1 });
  expect(output(SWEEP)).toMatch(
    new RegExp(`3 +voting +2 +300 +0 +${row.failures} +${row.miscorrections} .* \\[0.988, 1\\]`),
  );
  const csv = output(`${SWEEP} --csv`).split("\n");
  expect(csv[0]).toBe(
    "errors,trials,successes,failures,miscorrections,meanListSize,failureRate,lower,upper,channel,decoder,radius,bitErrorRate",
  );
  expect(csv[3]).toBe(
    `3,300,0,${row.failures},${row.miscorrections},${row.meanListSize},1,${row.interval[0]},1,errors,voting,2,${row.bitErrorRate}`,
  );
  for (const part of ["<svg", "Hermitian [8, 3], voting (radius = 3)", "guaranteed 2", "guaranteed 3", "&gt;= 5"])
    expect(contents("rates.svg")).toContain(part);
});

test("a plot takes a title and labels as text, and draws bit errors and the bound on maximum likelihood", () => {
  const sweep = `simulate ${CODE} --snr 0,2 --modulation qam --decoder auto,soft --trials 200 --workers 1`;
  const labels = "--title <b>&{a} --x-label SNR --y-label FER --label first";
  const rows = json(`${sweep} --results qam.jsonl --plot qam.svg --rates words,bits,ml ${labels}`);
  expect(rows[0]).toMatchObject({
    modulation: "qam",
    bitErrorRate: expect.any(Number),
    mlFailures: expect.any(Number),
  });
  expect(json("merge qam.jsonl")).toEqual(rows);
  const texts = Array.from(contents("qam.svg").matchAll(/>([^<]+)<\/text>/g), ([, text]) => text);
  expect(texts).toEqual(
    expect.arrayContaining([
      "&lt;b&gt;&amp;{a}",
      "SNR",
      "FER",
      "first: words",
      "Hermitian [8, 3], 4-QAM, Koetter-Vardy: bits",
      "Hermitian [8, 3], 4-QAM, maximum likelihood (lower bound)",
    ]),
  );
});

test.each([
  ["--probability 0.3 --decoder voting", "--decoder voting"],
  ["--snr 0 --decoder soft", "--soft"],
])("the failing words of %s fail again in decode", (flags, decodeFlags) => {
  const [{ failures }] = json(`simulate ${CODE} ${flags} --max-failures 12 --save-failures failed.jsonl`);
  const results = parseLines(run(`decode ${CODE} failed.jsonl --json ${decodeFlags}`).stdout);
  expect([results.length, results.filter(({ candidates }) => candidates.length === 0).length]).toEqual([12, failures]);
  for (const [i, { sent }] of parseLines(contents("failed.jsonl")).entries()) {
    expect(results[i].candidates.map(({ codeword }) => codeword)).not.toContainEqual(sent);
  }
});

test.each([
  ["--trials 5", /expected a channel/],
  ["--errors 9", /from 0 to 8, got 9/],
  ["--errors 1 --snr 3", /cannot be used with/],
  ["--errors 1 --modulation qam", /needs the Gaussian channel/],
  ["--errors 1 --title rates", /expected --plot/],
  ["--errors 1 --plot p.svg --rates bytes", /words, bits, ml/],
  ["--errors 1 --shard 1/2", /needs --results/],
  ["--errors 1 --shard 0/2 --results r", /from 1 to N/],
  ["--errors 1 --decoder soft", /gaussian/],
  ["--errors 1 --plot nowhere/p.svg", /no such file/],
  ["--errors 1 --plot same --results same", /a file of its own/],
  ["--errors 1 --results -", /a regular file/],
])("simulate %s is refused", (flags, cause) => {
  expect(refusal(`simulate ${CODE} ${flags}`)).toMatch(cause);
});

test("reproduce sets our figures beside a paper's", () => {
  const rows = json("reproduce nielsen-beelen --trials 10");
  expect(rows).toHaveLength(36);
  expect(rows[3]).toMatchObject({ errors: 25, paper: { trials: 1000, successRate: 0.061 }, ours: { trials: 10 } });
  expect(rows.filter(({ verdict }) => verdict === "lower")).toEqual([]);
  expect(output("reproduce geil-klein --trials 2")).toMatch(/Table I\n[\s\S]*19\.75 +\d+\.\d\d\n/);
});
