/** Finds imports that go against the layers of docs/architecture.md. */
import { readdirSync, readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import ts from "typescript";

/** Each package may import those before it. */
export const LAYERS = [
  "finite-fields",
  "polynomials",
  "polynomial-matrices",
  "bivariate",
  "function-fields",
  "codes",
  "decoders",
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

export function layerViolations(root) {
  const workspaces = ["packages", "apps"].flatMap((kind) =>
    readdirSync(join(root, kind)).map((name) => `${kind}/${name}`),
  );
  return workspaces.flatMap((workspace) => {
    const manifest = JSON.parse(readFileSync(join(root, workspace, "package.json"), "utf8"));
    const sources = readdirSync(join(root, workspace, "src"), { recursive: true }).filter((file) =>
      /\.tsx?$/.test(file),
    );
    return sources.flatMap((source) => {
      const file = join(root, workspace, "src", source);
      return ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.flatMap(({ fileName }) => {
        const reason = objection(root, workspace, manifest, file, fileName);
        return reason ? [`${relative(root, file)}: "${fileName}" ${reason}`] : [];
      });
    });
  });
}
