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

test("--base holds for what is read and printed, and JSON stays decimal", () => {
  const RS = "rs:q=256,n=10,k=8 --base 16";
  const message = "f7 9e 64 bb a2 d7 f1 09\n";
  expect(output(`encode ${RS}`, message)).toBe("f7 3b 85 57 b2 ed 34 53 1a 97\n");
  expect(output(`decode ${RS} --messages`, output(`encode ${RS} --json`, message))).toContain(`\n${message}`);
  expect(output("matrix hermitian:q=2,m=2 --base 2")).toContain("\n00 00 01 01 10 10 11 11\n");
});

test("a code with no curve of its own is encoded and unencoded", () => {
  expect(output("unencode bch:q=2,n=7,d=3", output("encode bch:q=2,n=7,d=3", "1 0 1 1"))).toBe("1 0 1 1\n");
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
  });

  test.each([
    ["", `# word 2: no codeword\n`],
    [" --json", "null\n"],
  ])("leaves a gap that each later command names%s", (style, gap) => {
    const words = text([codewords[0], codewords[0].map((x, i) => x ^ (i % 7)), codewords[1]]);
    let input = run(`decode ${H}${style}`, words).stdout;
    for (const [command, rows] of [
      ["unencode", messages],
      ["encode", codewords],
    ]) {
      const { status, stdout, stderr } = run(`${command} ${H}${style}`, input);
      const [first, last] = rows.map((row) => (style ? `${JSON.stringify(row)}\n` : text([row])));
      expect([status, stdout]).toEqual([1, first + gap + last]);
      expect(stderr).toMatch(/^agcodes: standard input, line \d: word 2 is missing.*\n$/);
      input = stdout;
    }
    const again = run(`decode ${H} --json --workers 2`, input);
    expect([again.status, ...parseLines(again.stdout).map(({ candidates }) => candidates.length)]).toEqual([
      1, 1, 0, 1,
    ]);
  });

  test("gives the messages of encode --systematic, also from soft input and lists", () => {
    const word = Array.from(code.encodeSystematic(messages[0]));
    const certain = word.map((x) => Array.from({ length: 16 }, (_, y) => Number(x === y)));
    for (const [flag, rows] of [
      ["--messages", [word.with(0, word[0] ^ 1)]],
      ["--messages --lists", [word]],
      ["--messages --soft", certain],
    ]) {
      expect(output(`decode ${H} --systematic ${flag}`, text(rows)).split("\n")[2]).toBe(messages[0].join(" "));
    }
  });

  test("with --no-backstop shows what the algorithm alone finds", () => {
    const KLEIN = "klein:m=13";
    const words = output(`corrupt ${KLEIN} --errors 4 --erasures 1 --seed 1`, text(Array(60).fill(Array(23).fill(0))));
    const found = (flags) =>
      parseLines(run(`decode ${KLEIN} --json --decoder ${flags}`, words).stdout).map((r) => r.candidates.length);
    const alone = found("power --no-backstop");
    expect(alone).toContain(0);
    expect(alone).toEqual(found("power:s=1,ell=1"));
    expect(found("power")).toEqual(Array(60).fill(1));
  });

  test("says when erasures leave the codeword open", () => {
    expect(run(`decode ${H}`, damaged("--erasures 60")).stdout).toContain("too many erasures");
  });

  test("takes probabilities to ordered statistics, which say what they prove", () => {
    const probabilities = damaged("--snr 8 --soft");
    const results = json(`decode ${H} --decoder osd:effort=6`, probabilities);
    expect(firsts(results)).toEqual(codewords);
    expect(results[0]).toMatchObject({ decoder: "osd", proven: true });
    expect(run(`decode ${H} --soft --decoder osd`, probabilities).stdout).toContain("(osd, proven the likeliest)");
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

  test("shows any decoder's steps, as comments that the next command passes over and as data", () => {
    const command = "decode hermitian:q=2,m=3 --trace";
    const word = "1 2 2 1 3 1 1 0\n";
    expect(output("unencode hermitian:q=2,m=3", output(command, word))).toBe("1 2 3\n");
    const [{ steps, trace }] = json(`${command} --decoder gs --workers 2`, word);
    expect([steps.map(({ kind }) => kind), trace]).toEqual([
      ["algorithm", "interpolation", "roots", "outcome"],
      undefined,
    ]);
  });

  test("on several threads prints what one prints, up to a bad line", () => {
    const words = (damaged("--errors 20") + damaged("--errors 30")).repeat(12);
    for (const [input, status] of [
      [words, 1],
      [`${words}1 2\n${words}`, 2],
    ]) {
      const single = run(`decode ${H}`, input);
      expect([single.status, single.stdout.match(/# word/g).length]).toEqual([status, 288]);
      expect(run(`decode ${H} --workers 3`, input)).toEqual(single);
    }
  });

  test.each([
    ["--decoder gs --s 500 --ell 900", /got s = 500 and ell = 900/],
    ["--decoder voting --s 2", /\bs\b/],
    ["--decoder gs,power", /one decoder/],
    ["--soft --radius 3", /takes cost, systematic, got the option radius/],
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

  test("a line that the heap could not hold is answered, or refused", () => {
    const inSmallHeap = (input) => run(`encode ${SMALL}`, input, ["--max-old-space-size=32"]);
    const { status, stdout } = inSmallHeap(`[${"[1,2,3],            ".repeat(1e5)}[1,2,3]]`);
    expect([status, stdout.length]).toEqual([0, 16 * (1e5 + 1)]);
    for (const input of ["1 ".repeat(4e6), "1".repeat(8e6), `{"message":[${"1,".repeat(4e6)}1]}`]) {
      expect(inSmallHeap(input)).toMatchObject({ status: 2, stderr: expect.stringContaining("line 1: ") });
    }
  });

  test("a matrix that the heap could not hold is printed", () => {
    const { status, stdout } = run("matrix hermitian:q=16,m=700 --notation sage", "", ["--max-old-space-size=32"]);
    expect([status, stdout.length > 4e7, stdout.endsWith("]\n])\n")]).toEqual([0, true, true]);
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

test("decode warns of a radius at which a word may take minutes, and still decodes an easy word", () => {
  const { status, stdout, stderr } = run("decode hermitian:q=4,m=20 --radius 28", text([new Array(64).fill(0)]));
  expect(stderr).toMatch(/^agcodes: warning: at radius 28, .* the largest radius that is quick is 27\n$/);
  expect([status, stdout]).toEqual([0, expect.stringContaining("0 ".repeat(63))]);
});
