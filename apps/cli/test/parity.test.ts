import { spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { PORTABLE_DIGESTS } from "@agcodes/files/internal";
import { beforeAll, expect, test } from "vitest";
import { ENTRY, file, folder, json, output, refusal, run } from "./run.js";

const read = (name) => readFileSync(join(folder, name));
const exists = (name) => existsSync(join(folder, name));
const modeOf = (name) => statSync(join(folder, name)).mode & 0o777;
const drafts = (within = ".") => readdirSync(join(folder, within)).filter((name) => name.endsWith(".tmp"));

// Two stripes, and large enough for threads.
const original = randomBytes(1_200_000);
const damaged = Buffer.from(original).fill(0, 300_000, 360_000);
const small = randomBytes(3000);
const smallDamaged = Buffer.from(small).fill(0, 100, 200);

beforeAll(() => {
  chmodSync(join(folder, file("data", original)), 0o700);
  const [protection] = json("protect data --code rs:q=256,n=255,k=232 --workers 2");
  expect(protection).toMatchObject({ parity: "data.agc", size: original.length, paritySize: read("data.agc").length });
  file("damaged", damaged);
  output(`protect ${file("small", small)}`);
});

test("the parity is as private as the file, and vouches for it", () => {
  expect(modeOf("data.agc")).toBe(0o600);
  expect(output("verify data")).toBe("data: intact\n");
  expect(run("verify damaged --parity data.agc")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/damaged: \d+ of 464 pieces/),
  });
});

test("a repair writes the original, and replaces a file only when asked", () => {
  chmodSync(join(folder, file("out", "precious")), 0o600);
  expect(refusal("repair damaged --parity data.agc --output out")).toMatch(/out: the file exists; give --force/);
  expect(String(read("out"))).toBe("precious");
  output("repair damaged --parity data.agc --output out --force --workers 2");
  expect([read("out").equals(original), read("damaged").equals(damaged)]).toEqual([true, true]);
  expect(modeOf("out")).toBe(0o600);
});

test("an input is never the output, under any name", () => {
  symlinkSync("damaged", join(folder, "alias"));
  expect(refusal("repair damaged --parity data.agc --output alias --force")).toMatch(/an input/);
  expect(refusal("protect data --parity data --force")).toMatch(/an input/);
});

test("another file's parity is named, and nothing is written", () => {
  const { status, stderr } = run(`repair ${file("other", randomBytes(1_200_000))} --parity data.agc --output never`);
  expect({ status, written: exists("never"), drafts: drafts() }).toEqual({ status: 1, written: false, drafts: [] });
  expect(stderr).toMatch(/beyond repair.*data.agc is the parity of another file/);
  expect(refusal("verify data --parity other")).toMatch(/^agcodes: other: expected a parity file/);
});

/** Runs a command with functions of `node:fs` replaced, on every thread. */
function runPatched(patch, command) {
  const module = `const fs = require("node:fs"); ${patch}; require("node:module").syncBuiltinESMExports();`;
  return run(command, "", ["--require", join(folder, file("patch.cjs", module))]);
}

function shell(script) {
  const agcodes = 'agcodes() { "$0" "$ENTRY" "$@"; }';
  const options = { cwd: folder, encoding: "utf8", env: { ...process.env, ENTRY } };
  return spawnSync("bash", ["-c", `${agcodes}; ${script}`, process.execPath], options);
}

test("an unreadable sector in each file is repaired, and ends protect", () => {
  const badSector = `const { readSync } = fs;
    const inputs = ["data", "data.agc"].map((name) => fs.statSync(name).ino);
    fs.readSync = (descriptor, target, start, length, at) => {
      const isBad = inputs.includes(fs.fstatSync(descriptor).ino) && at < 51712 && at + length > 51200;
      if (isBad) throw Object.assign(new Error("EIO"), { code: "EIO", errno: -5 });
      return readSync(descriptor, target, start, length, at);
    }`;
  const verified = runPatched(badSector, "verify data --workers 2");
  expect(verified).toMatchObject({ status: 1, stderr: expect.stringMatching(/data.agc is damaged: 1 of 46/) });
  expect(verified.stdout).toBe("data: damaged: 1 of 464 pieces fails its checksum (0.21%)\nIt can be repaired.\n");
  expect(runPatched(badSector, "repair data --output reread").status).toBe(0);
  expect(read("reread").equals(original)).toBe(true);
  expect(runPatched(badSector, "protect data --parity none")).toMatchObject({
    status: 2,
    stderr: "agcodes: data: i/o error\n",
  });
});

test("a change during protect is seen, though the mtime is put back", () => {
  utimesSync(join(folder, file("busy", small)), 1000, 1000);
  const change = `const { writeSync } = fs;
    fs.writeSync = (...given) => {
      fs.writeSync = writeSync;
      writeSync(fs.openSync("busy", "r+"), "changed");
      fs.utimesSync("busy", 1000, 1000);
      return writeSync(...given);
    }`;
  expect(runPatched(change, "protect busy").stderr).toMatch(/busy: the file changed/);
  expect(exists("busy.agc")).toBe(false);
});

test("the folder is synced once the output has its name", () => {
  const listen = `const { open } = fs.promises;
    fs.promises.open = async (path, ...rest) => {
      const handle = await open(path, ...rest);
      return Object.assign(handle, { sync: async () => console.error(path, fs.existsSync("synced.agc")) });
    }`;
  expect(runPatched(listen, `protect ${file("synced", small)}`).stderr).toContain(`${realpathSync(folder)} true\n`);
});

test("--force keeps the only means of repair, and a repair in place keeps the damaged file and the mtime", () => {
  const path = join(folder, file("kept", smallDamaged));
  const first = read("small.agc");
  chmodSync(join(folder, file("kept.agc", first)), 0o444);
  utimesSync(path, 1e9, 1e9 + 0.5);
  chmodSync(path, 0o444);
  expect(refusal("protect kept --renew")).toMatch(/repair it before/);
  expect(run("protect kept --force")).toMatchObject({ status: 0, stderr: expect.stringMatching(/kept as kept.agc.1/) });
  expect([read("kept.agc.1").equals(first), modeOf("kept.agc")]).toEqual([true, 0o444]);
  expect(json("repair kept --in-place --parity kept.agc.1")).toMatchObject([{ repaired: true, kept: "kept.1" }]);
  expect([read("kept").equals(small), read("kept.1").equals(smallDamaged)]).toEqual([true, true]);
  expect([statSync(path).mtimeMs, modeOf("kept")]).toEqual([1e12 + 500, 0o444]);
  output("repair kept --in-place --parity kept.agc.1");
  expect([exists("kept.2"), exists("kept.agc.2"), drafts()]).toEqual([false, false, []]);
});

test("--force keeps the parity of a file whose bytes have shifted, or of a later version, and not that of another file", () => {
  const parity = read("data.agc");
  const later = Buffer.from(parity.subarray(0, 512));
  later.writeUInt16LE(3, 8);
  later.writeUInt32LE(PORTABLE_DIGESTS.crc32(later.subarray(0, 508)), 508);
  for (const [contents, old, isKept] of [
    [randomBytes(100_000), parity, false],
    [original.subarray(1), parity, true],
    [small, later, true],
  ]) {
    rmSync(join(folder, "shifted.agc.1"), { force: true });
    file("shifted.agc", old);
    run(`protect ${file("shifted", contents)} --force --code rs:q=256,n=12,k=8`);
    expect([read("shifted.agc").equals(old), exists("shifted.agc.1")]).toEqual([false, isKept]);
  }
});

test("a new output obeys the umask, and is written though its time cannot be set", () => {
  chmodSync(join(folder, file("open", smallDamaged)), 0o777);
  const patch = 'process.umask(0o027); fs.futimesSync = () => { throw Object.assign(new Error(), { code: "EPERM" }); }';
  expect(runPatched(patch, "repair open --parity small.agc --output masked").status).toBe(0);
  expect([read("masked").equals(small), modeOf("masked")]).toEqual([true, 0o750]);
});

test("damaged parity has a status of its own, and is renewed with its code", () => {
  output(`protect ${file("lost", small)} --code rs:q=256,n=100,k=25`);
  const parity = read("lost.agc");
  file("lost.agc", Buffer.from(parity).fill(0, 0, 700));
  expect([run("verify lost").status, run("verify lost --strict").status]).toEqual([0, 3]);
  output("protect lost --renew");
  expect(read("lost.agc").equals(parity)).toBe(true);

  rmSync(join(folder, "lost"));
  expect(refusal("verify lost")).toMatch(/lost: no such file.*repair can restore it/);
  output("repair lost --in-place");
  expect(read("lost").equals(small)).toBe(true);
  expect(refusal("repair absent --parity data.agc --output never")).toMatch(/absent: no such file/);
});

test("a promise of nothing comes with a warning", () => {
  expect(run("protect data --parity weak --redundancy 1").stderr).toMatch(/too small to promise/);
});

test("a verdict outlasts a closed pipe", () => {
  expect(shell(`set -o pipefail; agcodes verify ${file("piped", smallDamaged)} --parity small.agc | true`).status).toBe(
    1,
  );
});

test.runIf(process.platform === "linux")("names need not be UTF-8", () => {
  const script = `mkdir $'\\xe4' && cd $'\\xe4' && seq 999 > $'caf\\xe9' && agcodes protect $'caf\\xe9' && test -f $'caf\\xe9.agc' &&
    seq 990 > $'caf\\xe9' && agcodes repair $'caf\\xe9' --output=$'\\xfc' && seq 999 | cmp - $'\\xfc'; status=$?; rm -r "$PWD"; exit $status`;
  expect(shell(script)).toMatchObject({ status: 0, stderr: "" });
});

test("the commands work where zlib has no CRC-32", () => {
  expect(runPatched('delete require("node:zlib").crc32', "verify small")).toMatchObject({ status: 0, stderr: "" });
});

test("a disk that takes no more leaves no output", () => {
  const script = `trap "" XFSZ; ulimit -f 200; exec "$0" "$1" repair damaged --parity data.agc --output full`;
  const { status, stderr } = spawnSync("bash", ["-c", script, process.execPath, ENTRY], {
    cwd: folder,
    encoding: "utf8",
  });
  expect({ status, stderr }).toEqual({ status: 2, stderr: "agcodes: full: file too large\n" });
  expect([exists("full"), drafts()]).toEqual([false, []]);
});

test.each([
  ["SIGKILL", 1],
  ["SIGINT", 0],
])("after %s there is no output", async (signal, draftsLeft) => {
  mkdirSync(join(folder, signal));
  const args = [ENTRY, "repair", "damaged", "--parity", "data.agc", "--output", `${signal}/out`];
  const child = spawn(process.execPath, args, { cwd: folder, stdio: "ignore" });
  const ended = once(child, "exit");
  while (readdirSync(join(folder, signal)).length === 0) await setTimeout(1);
  child.kill(signal);
  await ended;
  // On a busy machine the signal may come too late. Then the output is whole.
  if (exists(`${signal}/out`)) expect(read(`${signal}/out`).equals(original)).toBe(true);
  else expect(drafts(signal)).toHaveLength(draftsLeft);
});
