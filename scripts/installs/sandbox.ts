/** An empty folder outside the checkout, and commands that run there as on a user's machine. */
import { execFile, execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, expect } from "vitest";
import { ROOT } from "../workspace.mjs";

const sandbox = mkdtempSync(join(tmpdir(), "agcodes-installs-"));
afterAll(() => rmSync(sandbox, { recursive: true }));

export const folder = () => mkdtempSync(join(sandbox, "folder-"));

export function emptyProject() {
  const project = folder();
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  return project;
}

/** The folders of the PATH, where those that hold a pnpm give way to links to their other programs. */
function pathWithoutPnpm() {
  const folders = process.env.PATH.split(delimiter).filter((path) => !path.includes("node_modules"));
  const standIn = (path) => {
    const links = folder();
    for (const name of readdirSync(path)) if (!/^pnp[mx]$/.test(name)) symlinkSync(join(path, name), join(links, name));
    return links;
  };
  return folders.map((path) => (existsSync(join(path, "pnpm")) ? standIn(path) : path)).join(delimiter);
}

/** npm's global folder. It starts empty, so npx finds no pnpm there either. */
export const prefix = folder();
mkdirSync(join(prefix, "lib"));

/** What the script runners above us have set. The machine's own settings, such as its registry, stay. */
const FROM_RUNNERS = /^(npm_(?!config_)|pnpm_|node_(path|env)$|npm_config_(user_agent|package|yes|\w*prefix)$)/i;

export const userEnvironment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_RUNNERS.test(name))),
  PATH: pathWithoutPnpm(),
  npm_config_globalconfig: execFileSync("npm", ["config", "get", "globalconfig"], { encoding: "utf8" }).trim(),
  npm_config_prefix: prefix,
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
};

/** The output of a command that must succeed. */
export function run(cwd, [program, ...args], { env = userEnvironment, input = "" } = {}) {
  return new Promise((resolve, reject) => {
    const child = execFile(program, args, { cwd, env, maxBuffer: 2 ** 26, timeout: 500_000 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
    child.stdin.on("error", () => {}).end(input);
  });
}

/** The tarball that publishing a workspace package would upload. */
export async function pack(packageFolder) {
  const destination = folder();
  await run(join(ROOT, packageFolder), ["pnpm", "pack", "--pack-destination", destination], { env: process.env });
  return join(destination, readdirSync(destination)[0]);
}

/** A new repository with one commit, of the checkout's files as they are now. */
export async function repository() {
  const copy = folder();
  const git = (...args) => run(ROOT, ["git", `--git-dir=${join(copy, ".git")}`, ...args]);
  await run(copy, ["git", "init", "--initial-branch=main"]);
  await git(`--work-tree=${ROOT}`, "add", "--all");
  await git("-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "--message=Snapshot");
  await run(copy, ["git", "checkout", "--", "."]);
  return copy;
}

/** Decodes and simulates on two threads, and plots, which between them load the workers and the bundle's chunks. */
export async function expectWorkingCli(agcodes) {
  const cwd = folder();
  const code = "hermitian:q=4,m=15";
  const output = (command, input) => run(cwd, [agcodes, ...command.split(" ")], { input });
  const codeword = await output(`encode ${code}`, "1 2 3 4 5 6 7 8 9 10");
  const received = await output(`corrupt ${code} --errors 26 --seed 1`, codeword);
  expect(JSON.parse(await output(`decode ${code} --radius 26 --workers 2 --json`, received))).toMatchObject({
    candidates: [{ message: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], distance: 26 }],
    complete: true,
  });
  const rates = await output(`simulate ${code} --errors 24 --trials 50 --workers 2 --plot rates.svg --json`);
  expect(JSON.parse(rates)).toMatchObject({ trials: 50, successes: 50 });
  expect(readdirSync(cwd)).toEqual(["rates.svg"]);
}
