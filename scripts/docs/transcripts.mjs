/** Examples that are shell transcripts: lines `$ COMMAND`, each followed by its output. */
import assert from "node:assert";
import { spawnSync } from "node:child_process";
import { delimiter } from "node:path";

function stepsOf(transcript) {
  const [preamble, ...steps] = transcript.split(/^\$ /m);
  assert.equal(preamble, "", "a console block starts with a line `$ COMMAND`");
  return steps.map((step) => {
    const [, command, stated] = /^((?:.*[\\|]\n)*.*)\n?([\s\S]*)$/.exec(step);
    return { command, stated };
  });
}

const linesOf = (text) => (text.trim() ? text.trimEnd().split(/ *\n/) : []);

/** A stated line `...` stands for any lines. */
function matches(stated, printed) {
  if (stated.length === 0) return printed.length === 0;
  if (stated[0] !== "...") return stated[0] === printed[0] && matches(stated.slice(1), printed.slice(1));
  return [...printed, undefined].some((_, skipped) => matches(stated.slice(1), printed.slice(skipped)));
}

/** Runs each command in the folder `cwd`, with `agcodes` from the folder `bin`, and throws at the first difference. */
export function checkTranscript(transcript, { cwd, bin }) {
  const env = { ...process.env, PATH: `${bin}${delimiter}${process.env.PATH}` };
  for (const { command, stated } of stepsOf(transcript)) {
    const script = `exec 2>&1; set -o pipefail; ${command}`;
    const { status, stdout, error } = spawnSync("bash", ["-c", script], {
      cwd,
      env,
      encoding: "utf8",
      timeout: 100_000,
    });
    if (error) throw error;
    const report = `$ ${command}\nexits with status ${status} and prints\n${stdout}`;
    if (!matches(linesOf(stated), linesOf(stdout))) assert.deepStrictEqual(linesOf(stdout), linesOf(stated), report);
    // A `...` must not hide an error.
    assert(status === 0 || status === 1 || /^agcodes: /m.test(stated), report);
  }
}
