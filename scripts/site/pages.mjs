/** The manual and the API reference, as one project of TypeDoc with one search. */
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Application, Converter, KindRouter, PageEvent, ReflectionKind } from "typedoc";
import { relativeLinks } from "../docs/pages.mjs";
import { entryPoints, publishedPackages, ROOT } from "../workspace.mjs";

const README = join(ROOT, "README.md");

/** A page of the manual keeps its file's name. docs/reference.md is the front page of the reference. */
class SiteRouter extends KindRouter {
  getIdealBaseName(reflection) {
    if (!reflection.isDocument()) return `reference/${super.getIdealBaseName(reflection)}`;
    const name = basename(sourceOf(reflection), ".md");
    return name === "reference" ? "reference/index" : name;
  }
}

const sourceOf = (document) => document.project.files.getReflectionPath(document);

/** The pages in the order of the README's table, which holds its last link to each. */
function pagesInOrder() {
  const links = relativeLinks(README).filter((link) => /^docs\/[\w-]+\.md$/.test(link));
  return links.filter((link, i) => links.lastIndexOf(link) === i).map((link) => join(ROOT, link));
}

function nameForNavigation(project) {
  for (const document of project.documents) {
    document.name = readFileSync(sourceOf(document), "utf8")
      .match(/^# (.*)/)[1]
      .replaceAll("`", "");
  }
  // TypeDoc names an entry point by its subpath, which leaves a package's main one with no name to click on.
  for (const library of project.children) {
    for (const entry of library.getChildrenByKind(ReflectionKind.Module)) entry.name ||= "index";
  }
}

/** TypeDoc shows a constant's keys and not their values, which for a table of limits are what one looks for. */
function showLimits(context, reflection) {
  if (!reflection.name.endsWith("_LIMITS")) return;
  const [table] = context.getSymbolFromReflection(reflection).valueDeclaration.initializer.arguments;
  reflection.comment.summary.push({ kind: "code", text: `\n\n\`\`\`ts\n${table.getText()}\n\`\`\`` });
}

/** Writes the pages, with links to `address` made relative, and tells whether that went without a warning. */
export async function writePages(folder, address) {
  const libraries = publishedPackages().filter(({ manifest }) => entryPoints(manifest).length > 0);
  const app = await Application.bootstrap({
    name: "agcodes",
    entryPointStrategy: "packages",
    entryPoints: libraries.map((library) => join(ROOT, library.folder)),
    // The build has checked the types.
    packageOptions: { excludeInternal: true, disableSources: true, skipErrorChecking: true },
    readme: README,
    projectDocuments: pagesInOrder(),
    router: "site",
    navigationLinks: { Manual: address.href, "API reference": `${address}reference/`, Demo: `${address}demo/` },
    headings: { readme: false, document: false },
    searchInDocuments: true,
    visibilityFilters: {},
    includeHierarchySummary: false,
    markdownLinkExternal: false,
    highlightLanguages: ["typescript", "javascript", "json", "jsonl", "bash", "console", "python"],
    ignoredHighlightLanguages: ["sage"],
    customCss: join(ROOT, "scripts/site/style.css"),
    favicon: join(ROOT, "apps/demo/public/icon.svg"),
  });
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, showLimits);
  app.renderer.defineRouter("site", SiteRouter);
  app.renderer.on(PageEvent.END, (page) => {
    const root = "../".repeat(page.url.split("/").length - 1) || "./";
    page.contents = page.contents.replaceAll(`href="${address}`, `href="${root}`);
  });

  const project = await app.convert();
  if (!project) return false;
  nameForNavigation(project);
  app.validate(project);
  await app.generateDocs(project, folder);
  return !app.logger.hasErrors() && !app.logger.hasWarnings();
}
