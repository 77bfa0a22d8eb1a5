import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildCurve, buildLinearCode } from "@agcodes/codes";
import { lazy } from "@agcodes/finite-fields/internal";
import { afterAll, describe, expect, test } from "vitest";
import { brokenLinks, codeBlocks, manualPages, relativeLinks } from "../docs/pages.mjs";
import { runPrograms } from "../docs/programs.mjs";
import { checkTranscript } from "../docs/transcripts.mjs";
import { warmBin } from "../warm/index.mjs";
import { publishedPackages } from "../workspace.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "agcodes-docs-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function checkSpecification(text) {
  const specification = JSON.parse(text);
  if ("divisor" in specification || "improvedDistance" in specification || !("curve" in specification)) {
    expect(buildLinearCode(specification).length).toBeGreaterThan(0);
  } else {
    expect(buildCurve(specification).genus).toBeGreaterThanOrEqual(0);
  }
}

describe.each(manualPages(root))("%s", (page) => {
  const cwd = mkdtempSync(join(scratch, "page-"));
  test("has no broken link", () => expect(brokenLinks(join(root, page))).toEqual([]));
  const blocks = codeBlocks(readFileSync(join(root, page), "utf8"));
  const programs = blocks.filter(({ language }) => language === "ts").map(({ text }) => text);
  const outcomes = lazy(() => runPrograms(programs, cwd));
  for (const { language, file, text, line } of blocks) {
    if (file) writeFileSync(join(cwd, file), `${text}\n`);
    if (language === "ts")
      test(`the program at line ${line}`, async () => expect((await outcomes())[programs.indexOf(text)]).toBe("ran"));
    if (language === "console")
      test(`the commands at line ${line}`, () => checkTranscript(text, { cwd, bin: warmBin() }));
    if (language === "json" && /"(field|curve)":/.test(text)) {
      test(`the specification at line ${line}`, () => checkSpecification(text));
    }
  }
});

test.each(publishedPackages())("$folder/README.md links to no file, since a registry shows it alone", ({ folder }) => {
  expect(relativeLinks(join(root, folder, "README.md")).filter((link) => !link.startsWith("#"))).toEqual([]);
});

test("the manual links only to what the site holds", () => {
  const pages = manualPages(root).filter((page) => /^(docs\/|README)/.test(page));
  const targets = pages.flatMap((page) => relativeLinks(join(root, page)).map((link) => join(page, "..", link)));
  const held = /^(README\.md|docs|schema\/|packages\/[\w-]+\/README\.md)/;
  expect(targets.filter((target) => !held.test(target) && !target.startsWith("#"))).toEqual([]);
});

test("README.md links to every page of the manual", () => {
  const pages = manualPages(root).filter((page) => page.startsWith("docs/"));
  expect(relativeLinks(join(root, "README.md"))).toEqual(expect.arrayContaining(pages));
});

describe("the checks themselves", () => {
  test("refuse programs that print something else, print nothing or throw", async () => {
    const outcomes = await runPrograms([
      "console.log(1 + 1); // 3",
      "console.log(\n  1 + 1,\n); // 3",
      "if (false) console.log(2); // 2",
      'throw new Error("no");',
      "console.log(1 + 1); // 2",
    ]);
    expect(outcomes.map((outcome) => outcome === "ran")).toEqual([false, false, false, false, true]);
  });

  test.each(["$ echo a\nb", "$ echo a", "$ seq 3\n1\n...\n2", "$ agcodes info nothing\n...", "echo a"])(
    "refuse the transcript %j",
    (transcript) => expect(() => checkTranscript(transcript, { cwd: scratch, bin: warmBin() })).toThrow(),
  );

  test("find broken links", () => {
    const page = join(scratch, "links.md");
    mkdirSync(join(scratch, "bin"));
    writeFileSync(page, "# A `b`, c\n[1](#a-b-c) [2](links.md#a-b-c) [3](bin) [4](#a) ![5](gone.svg)");
    expect(brokenLinks(page)).toEqual(["#a", "gone.svg"]);
  });
});
