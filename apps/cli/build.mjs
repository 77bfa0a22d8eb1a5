// Bundles the CLI with all that it imports, so that its tarball needs no other package.
// What only some commands use (Piscina, BullMQ, ECharts) lands in chunks that are loaded on demand.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = dirname(fileURLToPath(import.meta.url));
const dist = join(root, "dist");
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: {
    agcodes: "src/main.ts",
    tasks: "src/threads/tasks.ts",
    // Piscina starts its threads from the file worker.js in its own __dirname.
    worker: join(dirname(createRequire(import.meta.url).resolve("piscina")), "worker.js"),
  },
  outdir: dist,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  conditions: ["agcodes-source"],
  mainFields: ["module", "main"],
  // Optional native add-ons of Piscina and BullMQ, which both run without.
  external: ["@napi-rs/nice", "msgpackr-extract"],
  define: { AGCODES_VERSION: JSON.stringify(version), __dirname: "bundleFolder" },
  banner: {
    js: [
      'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
      // Node 21.0 and 21.1 have no import.meta.dirname.
      'const bundleFolder = require("node:url").fileURLToPath(new URL(".", import.meta.url));',
    ].join("\n"),
  },
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  metafile: true,
  write: false,
  logLevel: "warning",
});

/** The licence of each bundled package, which the bundle must carry. */
function notices() {
  const folders = Object.keys(metafile.inputs).map((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0]);
  return [...new Set(folders.filter(Boolean))].sort().map((folder) => {
    const read = (file) => readFileSync(join(root, folder, file), "utf8");
    const { name, version, license } = JSON.parse(read("package.json"));
    const files = readdirSync(join(root, folder)).filter((file) => /^(licen[cs]e|notice)(\.|-|$)/i.test(file));
    return [`${name} ${version} (${license})`, ...files.map(read)].join("\n\n");
  });
}

const files = [
  ...outputFiles,
  { path: join(dist, "THIRD-PARTY-NOTICES.txt"), contents: notices().join("\n\n----\n\n") },
];
mkdirSync(dist, { recursive: true });
// Each file is replaced in one step, and the entry last, so that a command can start during a build.
const isEntry = ({ path }) => path.endsWith("agcodes.js");
for (const file of files.sort((a, b) => isEntry(a) - isEntry(b))) {
  writeFileSync(`${file.path}.${process.pid}`, file.contents, { mode: isEntry(file) ? 0o755 : 0o644 });
  renameSync(`${file.path}.${process.pid}`, file.path);
}
for (const name of readdirSync(dist)) {
  if (name.endsWith(".js") && !files.some(({ path }) => path === join(dist, name))) rmSync(join(dist, name));
}
