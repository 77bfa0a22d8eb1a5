/** Writes the API reference to docs/reference with TypeDoc. A warning, such as a broken link, fails it. */
import { join } from "node:path";
import { Application, ReflectionKind } from "typedoc";
import { entryPoints, publishedPackages, ROOT } from "./workspace.mjs";

const libraries = publishedPackages().filter(({ manifest }) => entryPoints(manifest).length > 0);
const app = await Application.bootstrap({
  name: "agcodes",
  entryPointStrategy: "packages",
  entryPoints: libraries.map(({ folder }) => join(ROOT, folder)),
  packageOptions: { excludeInternal: true, disableSources: true, readme: "none" },
  readme: "none",
});
const project = await app.convert();
if (project) {
  // TypeDoc names an entry point by its subpath, which leaves a package's main one with no name to click on.
  for (const library of project.children) {
    for (const entry of library.getChildrenByKind(ReflectionKind.Module)) entry.name ||= "index";
  }
  app.validate(project);
  await app.generateDocs(project, join(ROOT, "docs/reference"));
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
