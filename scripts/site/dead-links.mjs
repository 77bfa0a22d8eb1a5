/** The links of a built site that lead nowhere. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Each `PAGE: LINK` whose relative link or picture names no file. TypeDoc checks the anchors of headings. */
export function deadLinks(folder) {
  const pages = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".html"));
  return pages.flatMap((page) => {
    const tags = readFileSync(join(folder, page), "utf8").matchAll(/<\w+ [^>]*?\b(?:href|src)="([^"#]+)/g);
    const links = new Set(Array.from(tags, ([, link]) => link).filter((link) => !/^[a-z]+:/.test(link)));
    const fileOf = (link) => join(folder, dirname(page), decodeURI(link), link.endsWith("/") ? "index.html" : "");
    return [...links].filter((link) => !existsSync(fileOf(link))).map((link) => `${page}: ${link}`);
  });
}
