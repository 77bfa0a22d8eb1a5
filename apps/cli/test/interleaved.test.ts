import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, json, output, parseLines, refusal, run } from "./run.js";

const CODE = "rs:q=251,n=20,k=8";
const WORDS = 11;
const sent = Array.from({ length: WORDS }, (_, i) => new Array(20).fill(i));
const text = (words) => words.map((word) => `${JSON.stringify(word)}\n`).join("");
const contents = (name) => readFileSync(join(folder, name), "utf8");
const firsts = (results) => results.map(({ candidates }) => candidates[0]?.codeword);

test("corrupt and decode agree on the groups, on threads and in serve", () => {
  const received = json(`corrupt ${CODE} --errors 6 --erasures 2 --interleave 3 --seed 1`, text(sent));
  const damage = received.map((word, i) => word.map((symbol) => (symbol === null ? 2 : Number(symbol !== i))).join(""));
  expect(damage).toEqual(damage.map((_, i) => damage[i - (i % 3)]));
  expect(new Set(damage).size).toBe(4);
  const results = json(`decode ${CODE} --interleave 3`, text(received));
  expect(firsts(results)).toEqual(sent);
  expect(json(`decode ${CODE} --interleave 3 --workers 2`, text(received))).toEqual(results);

  const calls = [
    ["corrupt", { code: CODE, words: sent, errors: 6, erasures: 2, interleave: 3, seed: 1 }],
    ["decoder", { code: CODE, interleave: 3 }],
    ["decode", { decoder: 1, words: received }],
    ["info", { code: CODE, interleave: 3 }],
  ];
  const requests = calls.map(([method, params], id) => ({ jsonrpc: "2.0", id, method, params }));
  const [corrupted, , decoded, info] = parseLines(output("serve", text(requests))).map(({ result }) => result);
  expect([corrupted, decoded]).toEqual([received, results]);
  expect(info.decoders[0]).toMatchObject({ name: "auto", guaranteedRadius: 6, expectedRadius: 9 });
});

test("a gap keeps its place in a group, and the words before a bad line are answered", () => {
  const input = `# word 1: no codeword\n${text(sent.slice(1, 5))}`;
  const received = run(`corrupt ${CODE} --errors 8 --interleave 3 --seed 1`, input).stdout;
  const { status, stdout } = run(`decode ${CODE} --interleave 3 --json`, `${received}1 2 3\n`);
  expect([status, firsts(parseLines(stdout))]).toEqual([2, [undefined, ...sent.slice(1, 5)]]);
});

test("simulate counts groups, resumes them, and saves all the words of a failed one", () => {
  const command = `simulate ${CODE} --errors 9,11 --interleave 3 --trials 5 --radius errors --workers 1 --results groups.jsonl`;
  const rows = json(command);
  expect(rows).toMatchObject([
    { errors: 9, interleave: 3, successes: 5 },
    { errors: 11, interleave: 3, successes: 0 },
  ]);
  const failures = parseLines(run(`${command} --save-failures -`).stdout);
  expect(failures.slice(0, 4).map(({ trial }) => trial)).toEqual([0, 0, 0, 1]);
});

test("with --backstop, simulate lists the words of a group as decode does", () => {
  const command = "simulate hermitian:q=2,m=3 --errors 3 --interleave 2 --radius 3 --trials 30 --workers 1";
  const [listed] = json(`${command} --backstop`);
  expect(listed.backstop).toBe(true);
  expect(listed.successes).toBeGreaterThan(json(command)[0].successes);
});

test("runs of several depths merge along that axis, and their radii follow no bound", () => {
  for (const depth of [1, 3])
    json(`simulate ${CODE} --errors 6 --interleave ${depth} --trials 2 --workers 1 --results depth${depth}.jsonl`);
  expect(parseLines(contents("depth3.jsonl"))[0].bounds).toEqual([null]);
  expect(output("merge depth1.jsonl depth3.jsonl --plot depths.svg")).toMatch(/ 1 +6 +1 +auto/);
  expect(contents("depths.svg")).toContain(">interleaved words<");
});

test("other decoders and channels are refused", () => {
  expect(refusal(`decode ${CODE} --interleave 2 --decoder gs`)).toContain("auto or power");
  expect(refusal(`corrupt ${CODE} --interleave 2 --snr 3`)).toContain("--snr");
});
