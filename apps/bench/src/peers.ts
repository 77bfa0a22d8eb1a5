/** Runs the peers that are installed. One that is missing gives undefined, and the table shows a stated figure. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Row } from "./harness.js";

/** Milliseconds for the workload, and for its set-up where that is timed. */
export interface PeerTimes {
  readonly run: number;
  readonly setup?: number;
}

const source = (name: string): string => fileURLToPath(new URL(`../peers/${name}`, import.meta.url));

function run(command: string, args: readonly (string | number)[]): PeerTimes | undefined {
  const { error, status, stdout, stderr } = spawnSync(command, args.map(String), { encoding: "utf8" });
  if (error) return undefined;
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stderr}`);
  return JSON.parse(stdout.trim().split("\n").at(-1) ?? "");
}

export function sage(...args: readonly (string | number)[]): PeerTimes | undefined {
  return run("sage", ["-python", source("sage_peer.py"), ...args]);
}

function compiled(name: string, library: string, args: readonly number[]): PeerTimes | undefined {
  const folder = mkdtempSync(join(tmpdir(), "agcodes-peer-"));
  try {
    const program = join(folder, name);
    const { status } = spawnSync("g++", ["-O2", "-o", program, source(`${name}.cpp`), `-l${library}`]);
    return status === 0 ? run(program, args) : undefined;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const ntl = (prime: number, length: number): PeerTimes | undefined =>
  compiled("ntl_peer", "ntl", [prime, length]);

export const libfec = (): PeerTimes | undefined => compiled("fec_peer", "fec", []);

/** The measured time, or else the one that was recorded for that peer on a two-core AMD EPYC machine. */
export function against(name: string, measured: number | undefined, stated: number): Row["baseline"] {
  return { name, milliseconds: measured ?? stated, stated: measured === undefined };
}
