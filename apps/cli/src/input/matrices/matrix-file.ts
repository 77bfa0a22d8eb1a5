/** The matrix in the file that a shorthand names. Its content tells its format. */
import { checkEliminationSize, type MatrixShorthand } from "@agcodes/codes/internal";
import { InputError } from "@agcodes/finite-fields";
import { located } from "../../failure.js";
import { remark } from "../../output/print.js";
import { EarlierLineError } from "../reader.js";
import { vectorFormat } from "../symbols.js";
import { rowReader } from "../table.js";
import { linePlace, readText } from "../text.js";
import { cleanLine } from "../tokens.js";
import { faultOn, type Line, onLine, zeroRows } from "./lines.js";
import { alistRows, isAlist, isMatrixMarket, matrixMarketRows } from "./sparse.js";
import { statementsIn } from "./statements.js";
import { firstWidth } from "./width.js";

/** The reader of words advises an option, where a matrix takes a parameter. */
const withParameters = (message: string): string => message.replaceAll("--base ", "base=");

/** Whether a line of CSV starts or ends with an empty cell, which the reader of words passes over. */
function hasEmptyOuterCell(text: string): boolean {
  const cells = cleanLine(text).split(/[,;]/);
  return cells.length > 2 && !/[[\](){}]/.test(text) && [cells[0], cells.at(-1)].includes("");
}

/** SageMath prints a block matrix with bars inside its rows, and with rules between them. */
function withoutSubdivisions(lines: readonly Line[]): Line[] {
  return lines
    .filter(({ text }) => !/^\s*\[-[-+]*\]\s*$/.test(text))
    .map((line) => (/^\s*\[/.test(line.text) ? { ...line, text: line.text.replaceAll("|", " ") } : line));
}

function rowsOfWidth(lines: readonly Line[], width: number, { field, base, file }: MatrixShorthand): number[][] {
  const rows: number[][] = [];
  const doubts: string[] = [];
  const reader = rowReader(vectorFormat(field, width, "row", { base }), {
    emit: (row) => checkEliminationSize(rows.push(row), width),
    gap(): void {
      throw new InputError("expected a row, got null");
    },
    warn: (line, doubt) => doubts.push(`${linePlace(file, line)}: warning: ${withParameters(doubt)}`),
  });
  for (const line of lines) {
    onLine(line, () => reader.push({ text: line.text, line: line.number, startsLine: true, endsLine: true }));
  }
  reader.end();
  for (const doubt of doubts) remark(doubt);
  return rows;
}

/** Rows that are written as words are. */
function plainRows(lines: readonly Line[], shorthand: MatrixShorthand): number[][] {
  const width = firstWidth(lines, vectorFormat(shorthand.field, 1, "row", shorthand));
  if (!width && lines.length > 0) throw faultOn(lines[0], `the rows of a matrix over ${shorthand.field}`);
  if (!width) throw new InputError("expected the rows of a matrix, got none");
  try {
    return rowsOfWidth(lines, width, shorthand);
  } catch (error) {
    // The first cell may be a label. The reader drops it only where a header announces that.
    try {
      return rowsOfWidth(lines, width - 1, shorthand);
    } catch {
      throw error;
    }
  }
}

function rowsIn(lines: readonly Line[], shorthand: MatrixShorthand): number[][] {
  const { field } = shorthand;
  const content = lines.filter(({ text }) => /^\s*[\w[]/.test(text) || cleanLine(text) !== "");
  if (lines.length > 0 && isMatrixMarket(lines[0])) {
    return matrixMarketRows(lines[0], content, field, vectorFormat(field, 1, "row", {}).cell);
  }
  if (isAlist(content)) return alistRows(content);
  const { body = content, rows: height, columns } = statementsIn(lines, field) ?? {};
  if (columns === undefined) {
    const rows = plainRows(withoutSubdivisions(body), shorthand);
    const last = body[body.length - 1];
    if (hasEmptyOuterCell(last.text)) {
      remark(
        `${linePlace(shorthand.file, last.number)}: warning: an empty cell is left out, so the rows have ${rows[0].length} symbols`,
      );
    }
    return rows;
  }
  const rows = rowsOfWidth(body, columns, shorthand);
  if (rows.length !== (height ?? rows.length)) throw new InputError(`expected ${height} rows, got ${rows.length}`);
  return rows.length > 0 ? rows : zeroRows(0, columns);
}

export async function readMatrix(shorthand: MatrixShorthand): Promise<number[][]> {
  const { file } = shorthand;
  if (file === "-") throw new InputError("expected a file for the matrix, got -; standard input is for words");
  const texts = (await readText(file, "a matrix")).split("\n");
  const lines = texts.map((text, i) => ({ text, number: i + 1 })).filter(({ text }) => text.trim() !== "");
  try {
    return rowsIn(lines, shorthand);
  } catch (error) {
    if (!(error instanceof EarlierLineError)) throw located(file, error);
    throw new InputError(`${linePlace(file, error.line)}: ${withParameters(error.message)}`);
  }
}
