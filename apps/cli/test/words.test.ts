import { buildCode } from "@agcodes/codes";
import { hammingDistance, NOTATIONS, randomVector, seededRandom } from "@agcodes/finite-fields";
import { describe, expect, test } from "vitest";
import { file, json, output, parseLines, refusal, run, start, until } from "./run.js";

const H = "hermitian:q=4,m=15";
const code = buildCode(H);
const messages = Array.from({ length: 12 }, (_, i) => Array.from(randomVector(code.field, 10, seededRandom(i))));
const codewords = messages.map((message) => Array.from(code.encode(message)));
const text = (rows) => rows.map((row) => `${row.join(" ")}\n`).join("");
const firsts = (results) => results.map(({ candidates }) => candidates[0].codeword);

test("what each command prints is input to the next, beyond half the distance", () => {
  for (const style of ["", " --json"]) {
    const steps = [`encode ${H}`, `corrupt ${H} --errors 26`, `decode ${H} --radius 26`, `unencode ${H}`];
    const last = steps.reduce((input, step) => output(step + style, input), text(messages));
    expect(style ? text(parseLines(last)) : last).toBe(text(messages));
  }
});

test.each(NOTATIONS)("words in the notation %s read back", (notation) => {
  expect(json(`unencode ${H}`, output(`encode ${H} --notation ${notation}`, text(messages)))).toEqual(messages);
});

test("systematic encoding shows the message, and is undone", () => {
  const words = json(`encode ${H} --systematic`, text(messages));
  expect(words.map((word) => code.informationSet().map((position) => word[position]))).toEqual(messages);
  expect(json(`unencode ${H} --systematic`, text(words))).toEqual(messages);
});

test("corrupt makes exactly the damage asked for, again with the same seed", () => {
  const damaged = (seed) => json(`corrupt ${H} --errors 7 --erasures 5 --seed ${seed}`, text(codewords));
  const words = damaged(1);
  for (const [i, word] of words.entries()) {
    expect([word.filter((x) => x === null).length, hammingDistance(word, codewords[i])]).toEqual([5, 12]);
  }
  expect(damaged(1)).toEqual(words);
  expect(damaged(2)).not.toEqual(words);
});

describe("decode", () => {
  const damaged = (flags) => output(`corrupt ${H} --seed 3 ${flags}`, text(codewords));

  test.each([
    ["gs --s 2 --ell 4 --interpolation generators", "--errors 26"],
    ["power:s=2,ell=4", "--errors 28"],
    ["voting --criterion 3", "--errors 19 --erasures 10"],
    ["ehrhard --ell 1 --no-adapt", "--errors 18"],
  ])("with --decoder %s corrects %s", (decoder, damage) => {
    expect(firsts(json(`decode ${H} --decoder ${decoder}`, damaged(damage)))).toEqual(codewords);
  });

  test("exits 1 when a word has no candidate, and still answers the others", () => {
    const { status, stdout } = run(
      `decode ${H} --messages`,
      `${damaged("--errors 40").split("\n")[0]}\n${text([codewords[1]])}`,
    );
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^# word 1: no codeword within 24 .*\n# word 2: 1 codeword within 24 \(\w+, complete\)\n# distance 0\n/,
    );
    expect(json(`encode ${H}`, stdout)).toEqual([codewords[1]]);
  });

  test("says when erasures leave the codeword open", () => {
    expect(run(`decode ${H}`, damaged("--erasures 60")).stdout).toContain("too many erasures");
  });

  test("reads the probabilities of corrupt --soft", () => {
    for (const style of ["", " --json"]) {
      expect(firsts(json(`decode ${H} --soft`, damaged(`--snr 8 --soft${style}`)))).toEqual(codewords);
    }
  });

  test("recovers both codewords from lists that hold both", () => {
    const [{ candidates }] = json(
      `decode ${H} --lists --radius 5`,
      codewords[0].map((x, i) => `${x}|${codewords[1][i]}`).join(" "),
    );
    expect(candidates.map(({ codeword }) => codeword).sort()).toEqual(codewords.slice(0, 2).sort());
  });

  test("shows Ehrhard's trace", () => {
    const command = `decode ${H} --decoder ehrhard --ell 1 --trace`;
    const words = damaged("--errors 24");
    const [{ trace }] = json(command, words);
    expect(trace.dimensions).toHaveLength(trace.removed.length + 1);
    expect(output(command, words)).toContain(`${trace.removed.join(" ")}\n# dim S(F): ${trace.dimensions.join(" ")}\n`);
  });

  test("on several threads prints what one prints, up to a bad line", () => {
    const words = (damaged("--errors 20") + damaged("--errors 30")).repeat(30);
    for (const [input, status] of [
      [words, 1],
      [`${words}1 2\n${words}`, 2],
    ]) {
      const single = run(`decode ${H}`, input);
      expect([single.status, single.stdout.match(/# word/g).length]).toEqual([status, 720]);
      expect(run(`decode ${H} --workers 3`, input)).toEqual(single);
    }
  });

  test.each([
    ["--decoder gs --s 500 --ell 900", /got s = 500 and ell = 900/],
    ["--decoder voting --s 2", /\bs\b/],
    ["--decoder gs,power", /one decoder/],
    ["--soft --radius 3", /only the options cost/],
    ["--lists --decoder power", /list recovery/],
  ])("%s is refused", (flags, cause) => {
    expect(refusal(`decode ${H} ${flags}`, text(codewords))).toMatch(cause);
  });
});

describe("streams", () => {
  const SMALL = "hermitian:q=2,m=3";

  test("a bad line is named, after the output of the lines before it", () => {
    const words = file("words.txt", text([codewords[0], [], codewords[1].with(5, codewords[1][5] ^ 1), codewords[2]]));
    const { status, stdout, stderr } = run(`unencode ${H} ${words}`);
    expect([status, stdout]).toEqual([2, text([messages[0]])]);
    expect(stderr).toMatch(/^agcodes: words.txt, line 3: .*codeword.*\n$/);
  });

  test("a million words pass through a heap that could not hold them", () => {
    const { status, stdout } = run(`corrupt ${SMALL} --errors 1`, "0 0 0 0 0 0 0 0\n".repeat(1e6), [
      "--max-old-space-size=32",
    ]);
    expect([status, stdout.length]).toEqual([0, 16e6]);
  });

  test.each(["1", "2"])("with %s threads a word is answered before the input ends", async (threads) => {
    const { child, seen, done } = start(`decode ${SMALL} --workers ${threads}`);
    child.stdin.write("0 0 0 0 0 0 0 1\n");
    await until(() => seen.stdout.endsWith("0 0 0 0 0 0 0 0\n"));
    child.stdin.end();
    expect((await done).status).toBe(0);
  });

  test.each(["encode", "decode --workers 2"])("%s ends quietly when its reader goes", async (command) => {
    const { child, done } = start(`${command} ${SMALL}`);
    child.stdout.once("data", () => child.stdout.destroy());
    child.stdin.write((command === "encode" ? "1 2 3\n" : "0 0 0 0 0 0 0 1\n").repeat(2e5));
    expect(await done).toMatchObject({ status: 0, stderr: "" });
  });
});
