/** Each example in each command's help runs in a shell, with the files that it names. */
import { execFile } from "node:child_process";
import { mkdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { warmBin } from "../../../scripts/warm/index.mjs";
import { createProgram } from "../src/program.js";
import { folder } from "./run.js";

/** These need a Redis or take minutes, so only their arguments are checked. */
const ONLY_PARSED = /--queue|^agcodes reproduce/;

/** The last value of an option holds, so these keep the runs short. */
const SHORTENED = { simulate: "--trials 2 --workers 1", distance: "--workers 1 --time-limit 0.2" };

const quickly = (example) =>
  example.replace(/--time-limit \d+/, "--time-limit 0.2").replace(/--workers \d+/, "--workers 2");

const CODE = "hermitian:q=4,m=15";
const SIMULATE = "--errors 1 --trials 2 --results";

/** The commands that make the files, by a word of the examples that need them. */
const INPUTS = [
  [/code\.json/, `echo '{"field": {"order": 16}, "curve": "y^4 + y = x^5", "divisor": 15}' > code.json`],
  [/codewords\.txt/, "printf '0 %.0s' {1..64} > codewords.txt"],
  [/ words\.txt/, "(printf '0 %.0s' {1..60}; echo 1 2 3 4) > words.txt"],
  [
    /probabilities\.txt/,
    `printf '0 %.0s' {1..64} | agcodes corrupt ${CODE} --snr 8 --seed 1 --soft > probabilities.txt`,
  ],
  [/x\.txt/, "echo 1 1 1 1 | tee x.txt > z.txt"],
  [/photos\.tar/, "seq 5000 > photos.tar"],
  [/(verify|repair) photos/, "agcodes protect photos.tar"],
  [/part-\*/, `for i in 1 2; do agcodes simulate ${CODE} --shard $i/2 ${SIMULATE} part-$i.jsonl; done`],
  [/merge results/, `agcodes simulate ${CODE} ${SIMULATE} results.jsonl`],
  [
    /merge hermitian/,
    `agcodes simulate ${CODE} rs:q=64,n=64,k=10 ${SIMULATE} r; mv r.1 hermitian.jsonl; mv r.2 rs.jsonl`,
  ],
] as const;

const SHELL = `set -eo pipefail
exec < /dev/null
agcodes() {
  case $1 in
    ${Object.entries(SHORTENED)
      .map(([name, options]) => `${name}) set -- "$@" ${options};;`)
      .join("\n")}
  esac
  command agcodes "$@"
}`;

function examplesOf(command) {
  let help = "";
  command
    .configureOutput({
      writeOut: (text) => {
        help += text;
      },
    })
    .outputHelp();
  const [, list = ""] = help.split("\nExamples:\n");
  return list
    .split(/^ {2}\$ /m)
    .slice(1)
    .map((example) => example.trim());
}

const program = createProgram();
const examples = [...new Set([program, ...program.commands].flatMap(examplesOf))];

test("every command's help has an example of it", () => {
  for (const command of program.commands) expect(examplesOf(command).join("\n")).toContain(`agcodes ${command.name()}`);
});

test.each(examples.filter((example) => ONLY_PARSED.test(example)))("parses %s", (example) => {
  const parser = createProgram();
  let calls = 0;
  for (const command of parser.commands)
    command.action(() => {
      calls++;
    });
  parser.parse(example.split(" ").slice(1), { from: "user" });
  expect(calls).toBe(1);
});

const runnable = examples.filter((example) => !ONLY_PARSED.test(example)).map((example, i) => [example, i] as const);

test.each(runnable)(
  "runs %s",
  async (example, i) => {
    const cwd = join(folder, String(i));
    mkdirSync(cwd);
    const inputs = INPUTS.filter(([word]) => word.test(example)).map(([, commands]) => commands);
    const env = { ...process.env, PATH: `${warmBin()}${delimiter}${process.env.PATH}` };
    // An exit status other than 0 rejects, with what the command wrote.
    const { stdout } = await promisify(execFile)("bash", ["-c", [SHELL, ...inputs, quickly(example)].join("\n")], {
      cwd,
      env,
    });
    expect(stdout).not.toMatch(/"error":|no codeword/);
  },
  120_000,
);
