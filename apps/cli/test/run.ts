/** Running the built bundle as a user does. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, onTestFinished } from "vitest";
import { ENTRY, runWarm } from "../../../scripts/warm/index.mjs";

export { ENTRY };

// This module is loaded again for each test file, and its importers are not. So a process keeps one path.
process.env.AGCODES_TEST_FOLDER ??= mkdtempSync(join(tmpdir(), "agcodes-test-"));
export const folder = process.env.AGCODES_TEST_FOLDER;
mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

/** A command is one text with single spaces between its arguments, or an array of them. */
const argumentsOf = (command) => (Array.isArray(command) ? command : command.split(" "));

/** With a list of flags for Node, even an empty one, the command gets a process of its own. */
export function run(command, input = "", nodeFlags = undefined) {
  const options = { input, cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28, timeout: 100_000 } as const;
  const { status, stdout, stderr } = nodeFlags
    ? spawnSync(process.execPath, [...nodeFlags, ENTRY, ...argumentsOf(command)], options)
    : runWarm(argumentsOf(command), options);
  return { status, stdout, stderr };
}

/** The output of a command that must succeed in silence. */
export function output(command, input = "") {
  const { status, stdout, stderr } = run(command, input);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

export const parseLines = (text) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
export const json = (command, input = "") => parseLines(output(`${command} --json`, input));

/** The one message of a command that must be refused. */
export function refusal(command, input = "") {
  const { status, stderr } = run(command, input);
  expect(stderr).toMatch(/^agcodes: .*\n$/);
  expect(status).toBe(2);
  return stderr;
}

export function file(name, contents) {
  writeFileSync(join(folder, name), contents);
  return name;
}

/** Starts a command, which is killed at the end of the test if it still runs. */
export function start(command) {
  const child = spawn(process.execPath, [ENTRY, ...argumentsOf(command)], { cwd: folder });
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].on("data", (chunk) => {
      seen[name] += chunk;
    });
  }
  child.stdin.on("error", () => {});
  const done = once(child, "close").then(([status]) => ({ status, ...seen }));
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await done;
  });
  return { child, seen, done };
}

export const until = (holds) => expect.poll(holds, { timeout: 60_000, interval: 20 }).toBe(true);
