/** The text of a curve: its equations, and then perhaps `in (x, y)` and `over GF(16)`. */
import { type Field, InputError, parseField } from "@agcodes/finite-fields";
import { checkLimit, mustBe, quoted } from "@agcodes/finite-fields/internal";
import { POLYNOMIAL_LIMITS } from "@agcodes/polynomials";
import { topLevelItems } from "../algebra/lists.js";
import { CURVE_LIMITS } from "../limits.js";

export interface CurveDescription {
  readonly equations: readonly string[];
  readonly variables?: readonly string[];
  readonly field?: Field;
}

const VARIABLE = /^[A-Za-z]\w*$/;
const VARIABLES_CLAUSE = /\sin \(([\w\s,]*)\)/;
const FIELD_CLAUSE = /\sover\s+(GF\((?:[^()]|\([^()]*\))*\))/;
/** How SageMath and Magma open a curve, as in `Affine Curve over Finite Field in a of size 2^2 defined by`. */
const OPENING = /^[A-Za-z\s]*?\bover\s([^\n]{1,80}?)\sdefined\s+by:?/;
/** A backslash at the end of a line, and SageMath's prompt on the next. */
const CONTINUATION = /\\\r?\n|\.{4}:/g;
const LINE_BREAK = /(?<!=[^\S\n]{0,80})\n(?![^\S\n]*=)/;

function checkVariableNames(variables: readonly string[]): void {
  if (!Array.isArray(variables)) throw mustBe("the variables", "a list", variables);
  checkLimit("the number of variables", variables.length, CURVE_LIMITS.variables);
  for (const [v, name] of variables.entries()) {
    if (typeof name !== "string" || !VARIABLE.test(name)) throw mustBe("a variable", "a name such as t or x1", name);
    if (variables.indexOf(name) < v) throw new InputError(`the variable ${quoted(name)} is listed twice`);
  }
}

/** One text for equations and the order of their variables. */
export function curveText(equations: string | readonly string[], variables?: readonly string[]): string {
  const list = typeof equations === "string" ? [equations] : equations;
  if (!Array.isArray(list)) throw mustBe("the equations", "text or a list", equations);
  for (const equation of list) {
    if (typeof equation !== "string") throw mustBe("an equation", "text", equation);
  }
  if (variables === undefined) return list.join(", ");
  checkVariableNames(variables);
  return `${list.join(", ")} in (${variables.join(", ")})`;
}

/** Lines are one equation, except that a second `=` starts another at the beginning of its line, unless an `=` joins them. */
function equationsByLine(text: string): string[] {
  const equations: string[][] = [[]];
  let hasSides = false;
  for (const line of text.split(LINE_BREAK)) {
    if (hasSides && line.includes("=")) equations.push([]);
    hasSides ||= line.includes("=");
    equations[equations.length - 1].push(line);
  }
  return equations.map((lines) => lines.join("\n").trim());
}

/** `F = G = 0` is `F = 0` and `G = 0`. */
function equationsOfChain(text: string): string[] {
  const sides = text.split(/==?/).map((side) => side.trim());
  if (sides.length <= 2) return [text];
  return sides.slice(0, -1).map((side) => `${side} = ${sides[sides.length - 1]}`);
}

export function readDescription(text: string): CurveDescription {
  if (typeof text !== "string") throw mustBe("an equation", "text", text);
  checkLimit("the number of characters of a curve", text.length, CURVE_LIMITS.variables * POLYNOMIAL_LIMITS.characters);
  let rest = text.replace(CONTINUATION, " ");
  const taken = (clause: RegExp): string | undefined => {
    const found = clause.exec(rest)?.[1];
    rest = rest.replace(clause, "");
    return found;
  };
  const fieldText = taken(OPENING) ?? taken(FIELD_CLAUSE);
  const generator = fieldText && /\bin (\w+) of size/.exec(fieldText)?.[1];
  if (generator) rest = rest.replace(new RegExp(`\\b${generator}\\b`, "g"), "a");
  const variables = taken(VARIABLES_CLAUSE)
    ?.split(",")
    .map((name) => name.trim());
  if (variables) checkVariableNames(variables);

  const list = rest.trim().replace(/^\[(.*)\]$/s, "$1");
  const equations = topLevelItems(list, ",;")
    .flatMap(equationsByLine)
    .flatMap(equationsOfChain)
    .filter((equation) => equation !== "");
  if (equations.length === 0) throw new InputError(`expected an equation, got ${quoted(text)}`);
  checkLimit("the number of equations", equations.length, CURVE_LIMITS.variables ** 2);
  return { equations, variables, field: fieldText === undefined ? undefined : parseField(fieldText) };
}
