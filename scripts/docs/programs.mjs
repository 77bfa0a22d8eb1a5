/** Examples that are programs. A comment behind a call of console.log states what it prints. */
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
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

/** For each example, "ran" or its error. One process runs them all, which spares each the loading of the libraries. */
export function runPrograms(sources, cwd = ROOT) {
  // From here the examples find the built libraries, as a user's program does.
  const cache = join(ROOT, "scripts/node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, "examples-"));
  const runner = `
    const outcomes = [];
    for (let index = 0; index < ${sources.length}; index++) {
      outcomes.push(await import("./" + index + ".mjs").then(() => "ran", String));
    }
    console.log(JSON.stringify(outcomes));`;
  try {
    for (const [index, source] of sources.entries())
      writeFileSync(join(scratch, `${index}.mjs`), checkedProgram(source));
    writeFileSync(join(scratch, "runner.mjs"), runner);
    const options = { cwd, encoding: "utf8", stdio: "pipe", timeout: 100_000 };
    const printed = execFileSync(process.execPath, [join(scratch, "runner.mjs")], options);
    return JSON.parse(printed.trimEnd().split("\n").at(-1));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
