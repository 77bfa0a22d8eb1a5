/**
 * Turns a release's API report into a module that compiles only if programs written against that release still do.
 *
 * Each function and constant must fit its released type. An object that the library makes, such as a code, must have
 * its released members, and may have more. Plain data must fit its released type both ways, since programs write it
 * and read it. Options are only written, and a union of names may grow.
 */
import ts from "typescript";

const printer = ts.createPrinter();
const NEVER_EXPORTED = ["Algorithm"];
/** The unions that were released with the words "later releases may add kinds". */
const OPEN_UNIONS = ["TraceStep"];

const isExported = (node) => Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export);
const isMethod = (member) => ts.isMethodSignature(member) || ts.isMethodDeclaration(member);
const list = (nodes, text = (node) => node.getText()) => nodes.map(text).join(", ");
const typeParameters = (node) => (node.typeParameters ? `<${list(node.typeParameters)}>` : "");

/** TypeScript compares the parameters of methods loosely, and those of function types strictly. */
function functionType(node) {
  return `(${typeParameters(node)}(${list(node.parameters)}) => ${node.type.getText()})`;
}

function memberType(member) {
  const name = member.name.getText();
  if (isMethod(member)) return `{ ${name}${member.questionToken ? "?" : ""}: ${functionType(member)} }`;
  if (ts.isGetAccessor(member)) return `{ readonly ${name}: ${member.type.getText()} }`;
  const property = printer.printNode(ts.EmitHint.Unspecified, member, member.getSourceFile());
  return `{ ${property.replace(/^abstract /, "")} }`;
}

function isLibraryObject(node) {
  return ts.isClassDeclaration(node) || (ts.isInterfaceDeclaration(node) && node.members.some(isMethod));
}

function isUnionOfNames(node) {
  return (
    ts.isTypeAliasDeclaration(node) && ts.isUnionTypeNode(node.type) && node.type.types.every(ts.isLiteralTypeNode)
  );
}

/** The released shape of a type, as a type expression. */
function shapeOf(node) {
  if (ts.isTypeAliasDeclaration(node)) return node.type.getText();
  const inherited = (node.heritageClauses ?? []).flatMap((clause) => clause.types.map((type) => type.getText()));
  const members = node.members.filter((member) => member.name && !ts.isIndexSignatureDeclaration(member));
  if (isLibraryObject(node)) return [...inherited, ...members.map(memberType), "unknown"].join(" & ");
  return [...inherited, `{ ${node.members.map((member) => member.getText()).join(" ")} }`].join(" & ");
}

function typeChecks(node, source, implemented) {
  const name = node.name.text;
  const parameters = typeParameters(node);
  const named = node.typeParameters ? `<${list(node.typeParameters, (parameter) => parameter.name.text)}>` : "";
  const current = `import("${source}").${name}${named}`;
  const released = `Released${name}${named}`;
  const fits = (label, from, to) =>
    `export function ${name}${label}${parameters}(value: ${from}): ${to} { return value; }`;
  const isRead = !name.endsWith("Options") && !isUnionOfNames(node) && !OPEN_UNIONS.includes(name);
  const isWritten = !isLibraryObject(node) || implemented.includes(name);
  return [
    `type ${name}${parameters} = ${current};`,
    `type Released${name}${parameters} = ${shapeOf(node)};`,
    isRead ? fits("IsRead", current, released) : "",
    isWritten ? fits("IsWritten", released, current) : "",
  ];
}

function valueCheck(name, type) {
  return `export const ${name}Fits: ${type} = current.${name};`;
}

/** `implemented` names the interfaces with methods that programs may also write objects of their own for. */
export function releasedTypeChecks(report, implemented) {
  const [, specifier] = /^# (\S+)/.exec(report);
  const main = specifier.split("/", 2).join("/");
  const [, declarations] = /```ts\n(.*)```/s.exec(report);
  const file = ts.createSourceFile("report.d.ts", declarations, ts.ScriptTarget.Latest, true);
  const checks = file.statements.flatMap((node) => {
    if (ts.isImportDeclaration(node)) return [node.getText()];
    if (ts.isExportDeclaration(node)) return [`export type ${node.exportClause.getText()} from "${specifier}";`];
    if (ts.isFunctionDeclaration(node)) return [valueCheck(node.name.text, functionType(node))];
    if (ts.isVariableStatement(node)) {
      const [{ name, type }] = node.declarationList.declarations;
      // A limit may rise.
      return [valueCheck(name.text, type.getText().replace(/: \d+;/g, ": number;"))];
    }
    if (isExported(node)) return typeChecks(node, specifier, implemented);
    // A report also holds the types that its exports only mention. The main entry point exports most of them.
    if (specifier === main || NEVER_EXPORTED.includes(node.name.text)) return [node.getText()];
    return [`import type { ${node.name.text} } from "${main}";`];
  });
  return [`import * as current from "${specifier}";`, ...checks].join("\n");
}
