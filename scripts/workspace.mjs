/** The checkout and its packages, as the scripts see them. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));

/** Each package's folder from the root, and its package.json. */
export function workspacePackages(root = ROOT) {
  return ["packages", "apps"]
    .flatMap((kind) => readdirSync(join(root, kind)).map((name) => `${kind}/${name}`))
    .filter((folder) => existsSync(join(root, folder, "package.json")))
    .map((folder) => ({ folder, manifest: readJson(join(root, folder, "package.json")) }));
}

export const publishedPackages = (root = ROOT) => workspacePackages(root).filter(({ manifest }) => !manifest.private);

/** What a library offers to `import`: each specifier, with the paths in the package of its source and its types. */
export function entryPoints(manifest) {
  return Object.entries(manifest.exports ?? {})
    .filter(([, target]) => target.types)
    .map(([subpath, target]) => ({
      specifier: manifest.name + subpath.slice(1),
      source: target["agcodes-source"],
      types: target.types,
    }));
}

/** The entry points that fall under the promise to programs. */
export function publicEntryPoints(manifest) {
  const isInternal = (specifier) => specifier.endsWith("/internal") || specifier === "@agcodes/function-fields/packed";
  return entryPoints(manifest).filter(({ specifier }) => !isInternal(specifier));
}

/** The files that `pnpm test` runs, as paths from the root. */
export function testFiles(root = ROOT) {
  const folders = ["scripts", ...workspacePackages(root).map(({ folder }) => folder)].map((folder) => `${folder}/test`);
  return folders
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`))
    .filter((file) => file.endsWith(".test.ts"));
}
