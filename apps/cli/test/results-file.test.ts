import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildCode, buildCurve, evaluationCode } from "@agcodes/codes";
import { createSimulator, simulate } from "@agcodes/decoders/simulation";
import { expect, test } from "vitest";
import { openResults, readResults } from "../src/simulation/results-file.js";
import { mergeShards } from "../src/simulation/shards.js";
import { file, folder, run } from "./run.js";

const code = buildCode("hermitian:q=2,m=3");
const base = {
  channels: [{ kind: "symmetric", probability: 0.3 }],
  decoders: [{ name: "voting" }],
  trials: 90,
  seed: 2,
};
const WHOLE = { index: 1, count: 1 };

/** Starts or resumes a file, and runs its trials up to `to`. */
async function store(name, experiment, shard, to) {
  const path = join(folder, name);
  const results = await openResults(path, { code: code.specification, experiment, shard });
  const batch = createSimulator(code, experiment).run({ ...results.ledger.remaining(0), to });
  results.append(results.ledger.add(batch));
  results.close();
  return path;
}

test.each([
  ["a byte-order mark", (text) => `\uFEFF${text}`],
  ["blank last lines", (text) => `${text}\n \n`],
  ["a blank first line", (text) => `\n${text}`],
  ["the line ends of Windows", (text) => `${text}\n`.replaceAll("\n", "\r\n")],
  ["spaces and reordered keys", (text) => text.replace(/("format":.*?),("version":3)/, "$2, $1").replaceAll(":", ": ")],
  ["no last line end", (text) => text.trimEnd()],
])("a file with %s is read and resumed", async (name, edited) => {
  const path = await store(name, base, WHOLE, 40);
  file(name, edited(readFileSync(path, "utf8")));
  expect((await readResults(path)).ledger.results()[0].trials).toBe(40);
  await store(name, base, WHOLE, 90);
  expect((await readResults(path)).ledger.results()).toEqual(simulate(code, base));
});

test("lines that end in returns alone are not taken for one torn line", async () => {
  const path = await store("returns", base, WHOLE, 40);
  const text = readFileSync(path, "utf8").replaceAll("\n", "\r");
  file("returns", text);
  await expect(store("returns", base, WHOLE, 90)).rejects.toThrow(/line 1: expected a line of JSON/);
  expect(readFileSync(path, "utf8")).toBe(text);
});

test("files of several versions merge where no decoder has a backstop, without the bit errors", async () => {
  const first = await store("first", base, { index: 1, count: 2 }, 45);
  file("first", readFileSync(first, "utf8").replace('"version":3', '"version":1'));
  const [{ counts }] = await mergeShards([first, await store("second", base, { index: 2, count: 2 }, 90)]);
  expect(counts.results()).toEqual(simulate(code, base).map(({ bitErrorRate, ...result }) => result));
});

test.each([undefined, 8])("a partial merge counts the trials that were run, up to %s failures", async (maxFailures) => {
  const experiment = { ...base, maxFailures };
  const paths = [
    await store(`3-${maxFailures}`, experiment, { index: 3, count: 3 }, 90),
    await store(`1-${maxFailures}`, experiment, { index: 1, count: 3 }, 10),
    join(folder, file("just-started", "")),
  ];
  const failed = simulate(code, base)[0].failedTrials.filter((trial) => trial < 10 || trial >= 60);
  const failedTrials = failed.slice(0, maxFailures);
  const trials = maxFailures ? failedTrials.at(-1) - 49 : 40;
  const [{ counts }] = await mergeShards(paths, true);
  expect(counts.results()).toMatchObject([{ trials, successes: trials - failedTrials.length, failedTrials }]);
  await expect(mergeShards([...paths, paths[0]], true)).rejects.toThrow(/repeated: 3/);
  const { status, stdout, stderr } = run(["merge", ...paths, "--partial", "--json"]);
  expect([status, JSON.parse(stdout).trials]).toEqual([0, trials]);
  expect(stderr).toMatch(/missing: 2; unfinished: 1\n$/);
});

test("a file keeps the radius that it began with, and does not merge with one of another radius", () => {
  const divisor = [
    { place: "infinity", multiplicity: 10 },
    { place: [0, 0], multiplicity: 1 },
  ];
  const twoPoint = JSON.stringify({ curve: { family: "hermitian", q: 4 }, divisor, dual: true });
  const rowOf = ({ stdout }) => JSON.parse(stdout);
  const shard = (index, name) =>
    run([
      "simulate",
      twoPoint,
      ...`--errors 1 --trials 20 --workers 1 --json --shard ${index}/2 --results ${name}`.split(" "),
    ]);
  expect(rowOf(shard(2, "risen"))).toMatchObject({ radius: 1, trials: 10, successes: 10 });
  const { bounds, ...header } = JSON.parse(readFileSync(join(folder, "risen"), "utf8").split("\n")[0]);
  expect(bounds).toEqual([3]);

  file("earlier", `${JSON.stringify({ ...header, version: 2, shard: { index: 1, count: 2 } })}\n`);
  const resumed = shard(1, "earlier");
  expect(rowOf(resumed)).toMatchObject({ radius: 0, trials: 10, successes: 0 });
  expect(resumed.stderr).toMatch(/began at another default radius/);
  expect(rowOf(run("merge earlier --partial --json"))).toMatchObject({ radius: 0, trials: 10 });
  expect(run("merge earlier risen").stderr).toMatch(/differs in: radius/);
});

test("a file from before the search for a bound keeps the radius of the bound that its code inherited", () => {
  // Each has a dual that is small enough to run through, and their intersection has not.
  const checked = (step) => ({
    field: { order: 2 },
    parityCheckMatrix: Array.from({ length: 12 }, (_, bit) =>
      Array.from({ length: 60 }, (_, j) => (((j + 1) ** step % 4093) >> bit) & 1),
    ),
  });
  const code = JSON.stringify({ intersection: [checked(3), checked(5)] });
  const simulate = (name) =>
    JSON.parse(
      run(["simulate", code, ...`--errors 1 --trials 4 --workers 1 --json --results ${name}`.split(" ")]).stdout,
    );
  expect(simulate("searched").radius).toBe(2);
  const { bounds, ...header } = JSON.parse(readFileSync(join(folder, "searched"), "utf8").split("\n")[0]);
  file("inherited", `${JSON.stringify({ ...header, version: 2 })}\n`);
  expect(simulate("inherited").radius).toBe(1);
});

/** The radii of a new file, and those with which a file of an earlier version goes on. */
function radiiOnResuming(name, code, flags, version) {
  const radii = (path) =>
    run(["simulate", code, ...`${flags} --errors 1 --trials 2 --workers 1 --json --results ${path}`.split(" ")])
      .stdout.trim()
      .split("\n")
      .map((line) => JSON.parse(line).radius);
  const own = radii(name);
  const { bounds, ...header } = JSON.parse(readFileSync(join(folder, name), "utf8").split("\n")[0]);
  file(`${name}.earlier`, `${JSON.stringify({ ...header, version })}\n`);
  return [own, radii(`${name}.earlier`)];
}

test("a file of gs on all rational places keeps the radius of the place that it was planned at", () => {
  const curve = buildCurve({ field: { order: 9 }, curve: "y^3 + y = x^4" });
  const { specification } = evaluationCode(curve.divisor([{ place: curve.places(3, 1)[0], multiplicity: 1 }]));
  expect(radiiOnResuming("places", JSON.stringify(specification), "--decoder gs", 2)).toEqual([[16], [15]]);
  expect(JSON.parse(run("merge places.earlier --json").stdout)).toMatchObject({ radius: 15, trials: 2 });
});

test("a file of a BCH code keeps the radii of its designed run", () => {
  const flags = "--decoder auto --decoder syndrome --decoder gs:s=1,ell=1 --decoder table";
  expect(radiiOnResuming("run", "bch:q=2,n=15,d=4,first=5", flags, 2)).toEqual([
    [3, 3, 3, 3],
    [1, 1, 1, 1],
  ]);
});
