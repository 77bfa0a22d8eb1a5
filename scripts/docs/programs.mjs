/** Examples that are programs. A comment behind a call of console.log states what it prints. */
import ts from "typescript";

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
