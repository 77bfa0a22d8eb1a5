/** Programs written against a release still compile: its examples, and all that its API reports allow. */
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { releasedTypeChecks } from "../released/type-checks.mjs";
import { ROOT } from "../workspace.mjs";

const RELEASES = join(ROOT, "scripts/released/fixtures");
/** Programs wrap these, or bring their own. */
const IMPLEMENTED = ["Decoder", "SoftDecoder", "ListRecoverer", "Random"];

const cache = join(ROOT, "scripts/node_modules/.cache");
mkdirSync(cache, { recursive: true });
const scratch = mkdtempSync(join(cache, "released-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const filesIn = (folder) =>
  readdirSync(join(RELEASES, folder)).map((name) => [name, readFileSync(join(RELEASES, folder, name), "utf8")]);
const report = (declarations) => releasedTypeChecks(`# @agcodes/finite-fields\n\`\`\`ts\n${declarations}\n\`\`\``, []);

const released = [
  ...filesIn("0.1.0/examples"),
  ...readdirSync(RELEASES).flatMap((release) =>
    filesIn(`${release}/api`).map(([name, text]) => [`${release}-${name}.ts`, releasedTypeChecks(text, IMPLEMENTED)]),
  ),
  [
    "names.ts",
    `import { buildCode, type Code } from "@agcodes/codes";
     import { createDecoder, type Decoder, type DecoderOptions, votingDecoder } from "@agcodes/decoders";
     const build = (text: string): Code => buildCode(text);
     const options: DecoderOptions = { radius: 2 };
     const decoders: Decoder[] = [createDecoder(build("klein:m=13")), votingDecoder(build("klein:m=13"), options)];
     console.log(decoders.map((decoder) => decoder.code.curve.genus + decoder.code.dual().model.rank));`,
  ],
];
const broken = Object.entries({
  "a lost function": "export function lost(): void;",
  "a narrowed parameter": "export function GF(order: number | object): unknown;",
  "a widened result": "export function GF(order: number): { order: 2 };",
  "a lost member": "export interface Field { lost(): void; }",
  "a narrowed method": "export interface Field { add(a: number | string, b: number): number; }",
  "a new required key": "export interface Matrix { readonly rows: number; }",
}).map(([name, declarations]) => [`${name}.ts`, report(declarations)]);

const files = [...released, ...broken].map(([name, text]) => {
  const file = join(scratch, name.replace(/\.ts$/, ".mts"));
  writeFileSync(file, text);
  return file;
});
const program = ts.createProgram(files, {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2023.d.ts", "lib.webworker.d.ts"],
  types: [],
  strict: true,
  customConditions: ["agcodes-source"],
});

function errorsIn(name) {
  const source = program.getSourceFile(join(scratch, basename(name, ".ts").concat(".mts")));
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((error) => {
    const { line } = source.getLineAndCharacterOfPosition(error.start);
    return `${source.text.split("\n")[line].slice(0, 100)}\n${ts.flattenDiagnosticMessageText(error.messageText, "\n")}`;
  });
}

/** One example reads an optional result unchecked, so it was not strict at its release either. */
const ERRORS_AT_RELEASE = { "decoders-3.ts": [expect.stringContaining("'trace' is possibly 'undefined'")] };

test.each(released.map(([name]) => name))("%s compiles", (name) => {
  expect(errorsIn(name)).toEqual(ERRORS_AT_RELEASE[name] ?? []);
});

test.each(broken.map(([name]) => name))("the check finds %s", (name) => expect(errorsIn(name)).toHaveLength(1));
