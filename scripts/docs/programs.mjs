/** Examples that are programs. A comment behind a call of console.log states what it prints. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { ROOT } from "../workspace.mjs";

/** The example as JavaScript that fails unless every such call is made, and prints what is stated. */
export function checkedProgram(source) {
  const calls = [];
  const visit = (node) => {
    if (ts.isCallExpression(node) && node.expression.getText() === "console.log") {
      const comment = /^;? *\/\/ ?(.*)/.exec(source.slice(node.end));
      if (comment) calls.push({ callee: node.expression, stated: comment[1] });
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("example.ts", source, ts.ScriptTarget.Latest, true));
  const recording = calls.reduceRight(
    (text, { callee }, i) => `${text.slice(0, callee.getStart())}$record(${i})${text.slice(callee.end)}`,
    source,
  );
  const program = `
    import { deepStrictEqual as $assertEqual } from "node:assert";
    import { format as $format } from "node:util";
    const $stated = ${JSON.stringify(calls.map(({ stated }) => stated))};
    const $printed = $stated.map(() => []);
    const $record = (i) => (...values) => $printed[i].push($format(...values));
    ${recording}
    ;$assertEqual($printed.map((lines) => lines.join("\\n")), $stated);`;
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022, verbatimModuleSyntax: true };
  return ts.transpileModule(program, { compilerOptions }).outputText;
}

/** For each example, "ran" or its error. They run in this process, which has the libraries loaded and optimised. */
export async function runPrograms(sources, cwd = ROOT) {
  // From here the examples find the built libraries, as a user's program does.
  const cache = join(ROOT, "scripts/node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, "examples-"));
  const formerFolder = process.cwd();
  const outcomes = [];
  try {
    process.chdir(cwd);
    for (const [index, source] of sources.entries()) {
      const file = join(scratch, `${index}.mjs`);
      writeFileSync(file, `const console = { log() {}, warn() {}, error() {} };\n${checkedProgram(source)}`);
      outcomes.push(await import(pathToFileURL(file).href).then(() => "ran", String));
    }
    return outcomes;
  } finally {
    process.chdir(formerFolder);
    rmSync(scratch, { recursive: true });
  }
}
