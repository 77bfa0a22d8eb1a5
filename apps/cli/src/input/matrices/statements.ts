/** The statements that `matrix --notation` prints: the definition of a field, and a matrix with a row on each line. */
import { type Field, InputError, type Notation, zeroMatrix } from "@agcodes/finite-fields";
import { programLines, quoted } from "@agcodes/finite-fields/internal";
import { faultOn, type Line } from "./lines.js";

/** The line before the rows. */
const OPENINGS: readonly (readonly [Notation, RegExp])[] = [
  ["sage", /^M = matrix\(F, (?<rows>\d+), (?<columns>\d+), \[$/],
  ["magma", /^M := Matrix\(F, (?<rows>\d+), (?<columns>\d+), \[F \|$/],
  ["gap", /^M := \[$/],
  ["singular", /^matrix M\[(?<rows>\d+)\]\[(?<columns>\d+)\](?: =|;)$/],
  ["python", /^M = F(?:\(\[|\.Zeros\(\((?<rows>0), (?<columns>\d+)\)\))$/],
  ["latex", /^\\left\(\\begin\{array\}\{\*\{(?<columns>\d+)\}\{c\}\}$/],
];
const CLOSING = /^(?:\]\)?;{0,2}|\\end\{array\}\\right\))$/;
/** The opening stands within so many lines, which leaves room for comments. */
const SEARCHED_LINES = 20;

export interface Statements {
  /** The rows, as lines that the reader of words takes. */
  readonly body: readonly Line[];
  /** The sizes that they state. */
  readonly rows?: number;
  readonly columns?: number;
}

/** The entries mean something else in another field, so a definition must be the one that is printed for this one. */
function checkDefinition(lines: readonly Line[], field: Field, notation: Notation, opening: RegExp): void {
  const printed = [...programLines(zeroMatrix(field, 1, 1), notation)];
  const definition = printed.slice(
    0,
    printed.findIndex((line) => opening.test(line)),
  );
  const given = lines.filter(({ text }) => !/^\s*(?:#|\/\/|%(?! over GF))/.test(text));
  const bare = (text: string): string => text.replace(/\s/g, "");
  const advice = "give the q and the modulus of the file's field";
  const other = given.find(({ text }, i) => bare(text) !== bare(definition[i] ?? ""));
  if (other) throw new InputError(`line ${other.number}, ${quoted(other.text)}, does not define ${field}; ${advice}`);
  if (given.length > 0 && given.length < definition.length) {
    throw new InputError(`the statements lack the modulus of ${field}; ${advice}`);
  }
}

/** Undefined for lines that are no such statements. */
export function statementsIn(lines: readonly Line[], field: Field): Statements | undefined {
  for (const [notation, opening] of OPENINGS) {
    const start = lines.slice(0, SEARCHED_LINES).findIndex(({ text }) => opening.test(text.trim()));
    if (start < 0) continue;
    checkDefinition(lines.slice(0, start), field, notation, opening);
    const { rows, columns } = opening.exec(lines[start].text.trim())?.groups ?? {};
    const rest = lines.slice(start + 1);
    const end = rest.findIndex(({ text }) => CLOSING.test(text.trim()));
    if (end < 0 && rows === undefined) throw faultOn(lines[lines.length - 1], "the end of the matrix");
    const body = (end < 0 ? rest : rest.slice(0, end)).map(({ text, number }) => ({
      text: text.replaceAll("&", ",").replace(/(?:[,;]|\\\\)\s*$/, ""),
      number,
    }));
    return { body, rows: rows ? Number(rows) : undefined, columns: columns ? Number(columns) : undefined };
  }
  return undefined;
}
