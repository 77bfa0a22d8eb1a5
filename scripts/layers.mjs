/** Finds imports that go against the layers of docs/architecture.md, or round in a circle. */
import { readdirSync, readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import ts from "typescript";
import { entryPoints, workspacePackages } from "./workspace.mjs";

/** Each package may import those before it. */
export const LAYERS = [
  "finite-fields",
  "polynomials",
  "polynomial-matrices",
  "bivariate",
  "function-fields",
  "codes",
  "decoders",
  "files",
];

/** Why a source file may not import this; undefined when it may. */
function objection(root, workspace, manifest, file, specifier) {
  const [kind, name] = workspace.split("/");
  if (specifier.startsWith(".")) {
    const inside = resolve(dirname(file), specifier).startsWith(resolve(root, workspace) + sep);
    return inside ? undefined : "reaches outside its package";
  }
  if (specifier.startsWith("node:") || builtinModules.includes(specifier)) {
    return kind === "packages" ? "is a Node API, and libraries must run in a browser" : undefined;
  }
  const dependency = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  if (dependency.startsWith("@agcodes/")) {
    const layer = LAYERS.indexOf(dependency.slice("@agcodes/".length));
    if (layer < 0 || (kind === "packages" && layer >= LAYERS.indexOf(name))) return "is not in a lower layer";
  }
  const declared = { ...manifest.dependencies, ...(kind === "apps" && manifest.devDependencies) };
  return dependency in declared ? undefined : "is not among the package's dependencies";
}

/** The source file that a relative import names, if it is one. */
function sourceOf(file, specifier, files) {
  const stem = resolve(dirname(file), specifier).replace(/\.js$/, "");
  return [`${stem}.ts`, `${stem}.tsx`].find((candidate) => files.has(candidate));
}

/** The two files or folders, side by side in one folder, that hold two different files. */
function neighbours(file, target) {
  const paths = [file.split(sep), target.split(sep)];
  const shared = paths[0].findIndex((name, depth) => name !== paths[1][depth]);
  return paths.map((path) => path.slice(0, shared + 1).join(sep));
}

/**
 * For each part, the parts that it imports, each with one import as evidence. Type imports count. `partsOf` gives the
 * parts that stand for an importing and an imported file.
 */
function importGraph(root, importsByFile, partsOf) {
  const graph = new Map();
  for (const [file, specifiers] of importsByFile) {
    for (const specifier of specifiers.filter((specifier) => specifier.startsWith("."))) {
      const target = sourceOf(file, specifier, importsByFile);
      if (!target || target === file) continue;
      const [from, to] = partsOf(file, target);
      if (!graph.has(from)) graph.set(from, new Map());
      graph.get(from).set(to, `${relative(root, file)} imports "${specifier}"`);
    }
  }
  return graph;
}

/** The circles that a depth-first walk closes, each as a path that ends where it starts. */
function circles(graph) {
  const found = [];
  const finished = new Set();
  const visit = (part, path) => {
    if (finished.has(part)) return;
    if (path.includes(part)) {
      found.push([...path.slice(path.indexOf(part)), part]);
      return;
    }
    for (const target of graph.get(part)?.keys() ?? []) visit(target, [...path, part]);
    finished.add(part);
  };
  for (const part of graph.keys()) visit(part, []);
  return found;
}

/** The circles among files. Where there are none, those among the folders and files of each folder of a library. */
function circleViolations(root, folder, manifest, importsByFile) {
  const describedCircles = (graph) =>
    circles(graph).map((path) => {
      const imports = path.slice(1).map((part, i) => `\n  ${graph.get(path[i]).get(part)}`);
      return `a circle of imports: ${path.map((part) => relative(root, part)).join(" > ")}${imports.join("")}`;
    });
  const amongFiles = describedCircles(importGraph(root, importsByFile, (file, target) => [file, target]));
  if (amongFiles.length > 0 || !folder.startsWith("packages/")) return amongFiles;
  // An entry point gathers from all floors, wherever it lies.
  const entries = entryPoints(manifest).map(({ source }) => resolve(root, folder, source));
  const floors = new Map([...importsByFile].filter(([file]) => !entries.includes(file)));
  return describedCircles(importGraph(root, floors, neighbours));
}

/** For each source file of a package or app, what it imports. */
function importsIn(folder) {
  const sources = readdirSync(folder, { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  return new Map(
    sources.sort().map((source) => {
      const file = resolve(folder, source);
      const { importedFiles } = ts.preProcessFile(readFileSync(file, "utf8"));
      return [file, importedFiles.map(({ fileName }) => fileName)];
    }),
  );
}

export function layerViolations(root) {
  return workspacePackages(root).flatMap(({ folder, manifest }) => {
    const importsByFile = importsIn(join(root, folder, "src"));
    const refused = [...importsByFile].flatMap(([file, specifiers]) =>
      specifiers.flatMap((specifier) => {
        const reason = objection(root, folder, manifest, file, specifier);
        return reason ? [`${relative(root, file)}: "${specifier}" ${reason}`] : [];
      }),
    );
    return [...refused, ...circleViolations(root, folder, manifest, importsByFile)];
  });
}
