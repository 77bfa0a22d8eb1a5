/**
 * Builds the command line when npm installs this repository from git. npm cannot link the workspace's packages, so
 * this fetches pnpm to do it. Under pnpm itself there is nothing to prepare.
 */
import { execSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspace.mjs";

const { npm_config_user_agent: agent, npm_config_global: isGlobal, npm_config_install_links: copies } = process.env;
const inClone = "_PACOTE_NO_PREPARE_" in process.env;

// Without the option npm reports success, and leaves a link to its temporary clone, which it then deletes.
if (inClone && isGlobal === "true" && copies !== "true") {
  console.error("A global install from git needs one more option: npm install --global --install-links git+...");
  process.exit(1);
}

// npm runs this script again when it packs its clone, in which nothing has changed.
const CLONE_IS_BUILT = join(ROOT, "node_modules/.clone-is-built");

if (!agent?.startsWith("pnpm") && !existsSync(CLONE_IS_BUILT)) {
  // The settings of the install that called us must not reach the workspace's own.
  const inherited = /^(npm_config_(global|location|omit|production|user_agent)|node_env)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const pnpm = (command) => execSync(`npx -y pnpm@10 ${command}`, { cwd: ROOT, env, stdio: ["ignore", 2, 2] });
  pnpm("install --frozen-lockfile --filter @agcodes/cli...");
  // The bundle is made from the libraries' sources, and needs only their kernels built.
  pnpm("--filter @agcodes/finite-fields --filter @agcodes/cli run build");
  if (inClone) writeFileSync(CLONE_IS_BUILT, "");
}
