/** Runs what the page offers to copy. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const cwd = fileURLToPath(new URL("..", import.meta.url));
const env = {
  ...process.env,
  NODE: process.execPath,
  CLI: fileURLToPath(new URL("../../cli/dist/agcodes.js", import.meta.url)),
};

export function runProgram(program: string): string {
  return execFileSync(process.execPath, ["--input-type=module"], { cwd, input: program, encoding: "utf8" });
}

/** The lines that the command prints with --json. */
export function runCommand(command: string) {
  const script = `agcodes() { "$NODE" "$CLI" "$@" --json; }\n${command}`;
  const output = execFileSync("sh", ["-c", script], { cwd, env, encoding: "utf8" });
  return output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}
