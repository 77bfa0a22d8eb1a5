/**
 * An `agcodes` for tests, which runs the built bundle in one lasting process. Most of a short command's time goes into
 * loading and optimising the program, and this pays for that once.
 *
 * The command gets all of its input before it starts, and its output is handed on when it has ended. So a test of
 * signals, terminals, descriptors, memory or streaming starts ENTRY itself.
 */
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { mkdtempSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../workspace.mjs";

export const ENTRY = join(ROOT, "apps/cli/dist/agcodes.js");

/** Node 20 optimises a function so early that this takes a third of the tests' time. Later releases lack the flag. */
export const V8_FLAGS = process.versions.node.startsWith("20.") ? ["--interrupt-budget=300000"] : [];

let server;
let folder;

/** A folder for the PATH that holds this `agcodes`. It and its process last as long as the caller's process. */
export function warmBin() {
  if (server?.exitCode === null && server.signalCode === null && !server.killed) return folder;
  folder = mkdtempSync(join(tmpdir(), "agcodes-warm-"));
  symlinkSync(join(ROOT, "scripts/warm/client"), join(folder, "agcodes"));
  symlinkSync(ENTRY, join(folder, "entry"));
  execFileSync("mkfifo", [join(folder, "requests")]);
  server = spawn(process.execPath, [...V8_FLAGS, join(ROOT, "scripts/warm/server.mjs"), folder], {
    stdio: ["pipe", "ignore", "ignore"],
  });
  server.stdin.unref();
  server.unref();
  return folder;
}

/** As `spawnSync` of the program. */
export function runWarm(args, options) {
  const outcome = spawnSync(join(warmBin(), "agcodes"), args, { encoding: "utf8", timeout: 100_000, ...options });
  // A command that hangs must not hold up the next.
  if (outcome.error?.code === "ETIMEDOUT") server.kill("SIGKILL");
  return outcome;
}
