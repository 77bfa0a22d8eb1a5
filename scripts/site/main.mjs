/**
 * Builds the static site in site/: the manual at its root, the API reference in reference/ and the demo in demo/.
 * A warning of TypeDoc or a dead link fails it. With --serve it then serves the site on localhost.
 */
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build, preview } from "vite";
import { ROOT } from "../workspace.mjs";
import { deadLinks } from "./dead-links.mjs";
import { writePages } from "./pages.mjs";

const FOLDER = join(ROOT, "site");
/** The Markdown pages link to the demo by this address, so that their links also work outside the site. */
const ADDRESS = new URL("http://localhost:4180/");

const { values } = parseArgs({ options: { serve: { type: "boolean" } } });

if (!(await writePages(FOLDER, ADDRESS))) process.exit(1);
await build({
  root: join(ROOT, "apps/demo"),
  mode: "site",
  logLevel: "error",
  build: { outDir: join(FOLDER, "demo"), emptyOutDir: true },
});

const dead = deadLinks(FOLDER);
for (const link of dead) console.error(`dead link in ${link}`);
if (dead.length > 0) process.exit(1);

if (values.serve) {
  const server = await preview({
    configFile: false,
    appType: "mpa",
    build: { outDir: FOLDER },
    preview: { port: Number(ADDRESS.port) },
  });
  server.printUrls();
}
