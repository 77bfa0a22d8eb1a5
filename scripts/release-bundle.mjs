/**
 * Adds a changeset for the command line when a library has one. The command line bundles the libraries, so it lists
 * them as devDependencies, and for those Changesets releases no dependant.
 */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspace.mjs";

const folder = join(ROOT, ".changeset");
const releasesLibrary = (name) =>
  /^["']@agcodes\/(?!cli["']).*: *["']?(major|minor|patch)/m.test(readFileSync(join(folder, name), "utf8"));

if (readdirSync(folder).some((name) => name.endsWith(".md") && releasesLibrary(name))) {
  writeFileSync(
    join(folder, "bundle.md"),
    '---\n"@agcodes/cli": patch\n---\n\nBundle the libraries of this release.\n',
  );
}
