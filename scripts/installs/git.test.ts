import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { emptyProject, expectWorkingCli, folder, prefix, repository, run } from "./sandbox.js";

let address = "";
beforeAll(async () => {
  await expect(run(folder(), ["pnpm", "--version"])).rejects.toThrow("ENOENT");
  address = `git+file://${await repository()}`;
});

test("npm installs the repository into a project, on a machine with no pnpm", async () => {
  const project = emptyProject();
  await run(project, ["npm", "install", address]);
  expect(readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith("."))).toHaveLength(1);
  await expectWorkingCli(join(project, "node_modules/.bin/agcodes"));
});

test("npm installs it globally", async () => {
  await run(folder(), ["npm", "install", "--global", "--install-links", address]);
  await expectWorkingCli(join(prefix, "bin/agcodes"));
});

const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";
const hasPip = spawnSync(PYTHON, ["-c", "import setuptools, wheel, pip"]).status === 0;

test.runIf(hasPip)("pip installs the Python package, and builds the CLI for it", async () => {
  const target = folder();
  const options = ["--no-index", "--no-build-isolation", "--target", target];
  await run(folder(), [PYTHON, "-m", "pip", "install", ...options, `${address}#subdirectory=apps/python`]);
  const program = 'import agcodes; print(agcodes.code("hermitian:q=4,m=15").dimension)';
  expect(await run(target, [PYTHON, "-c", program])).toBe("10\n");
});
