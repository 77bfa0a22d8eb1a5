/** MacKay's alist, and the MatrixMarket format of NIST. Both count from 1. */
import { type Field, InputError } from "@agcodes/finite-fields";
import { sum } from "@agcodes/finite-fields/internal";
import { EarlierLineError } from "../reader.js";
import { cleanLine } from "../tokens.js";
import { faultOn, type Line, onLine, zeroRows } from "./lines.js";

const wordsOf = ({ text }: Line): string[] => cleanLine(text).match(/\S+/g) ?? [];
const isCount = (word: string): boolean => /^\d{1,15}$/.test(word);

function countsOn(line: Line, expected: string, length?: number): number[] {
  const words = wordsOf(line);
  if (words.every(isCount) && words.length === (length ?? words.length)) return words.map(Number);
  throw faultOn(line, expected);
}

/** Its first two lines have two numbers each. In a plain matrix all the others would too. */
export function isAlist(lines: readonly Line[]): boolean {
  const isPair = (line: Line): boolean => /^\d+ \d+$/.test(cleanLine(line.text));
  if (lines.length < 4 || !isPair(lines[0]) || !isPair(lines[1])) return false;
  return wordsOf(lines[2]).every(isCount) && lines.some((line) => wordsOf(line).length !== 2);
}

/**
 * The numbers of columns and rows; their greatest weights; the weight of each column; that of each row; and then the
 * positions of the ones in each column, and again in each row. Zeros may pad these lists.
 */
export function alistRows([sizes, , ...rest]: readonly Line[]): number[][] {
  const [columns, height] = countsOn(sizes, "the numbers of columns and rows");
  const rows = zeroRows(height, columns);
  const columnWeights = countsOn(rest[0], `the weights of the ${columns} columns of an alist`, columns);
  const rowWeights = countsOn(rest[1], `the weights of the ${height} rows of an alist`, height);
  if (sum(columnWeights) !== sum(rowWeights)) throw faultOn(rest[1], `weights with the sum ${sum(columnWeights)}`);
  const lists = rest
    .slice(2)
    .map((line) => ({ line, ones: countsOn(line, "a list of positions").filter((position) => position > 0) }))
    .filter(({ ones }) => ones.length > 0)
    .values();

  /** Visits the ones of the next lists. `visit` tells whether a position is possible. */
  function readLists(
    name: string,
    weights: readonly number[],
    visit: (index: number, position: number) => boolean,
  ): void {
    weights.forEach((weight, index) => {
      if (weight === 0) return;
      const list = lists.next().value;
      if (!list) throw new InputError(`the alist ends before the list of ${name} ${index + 1}`);
      const isWhole = list.ones.length === weight && new Set(list.ones).size === weight;
      if (!isWhole) throw faultOn(list.line, `${weight} distinct positions for ${name} ${index + 1}`);
      const stray = list.ones.find((position) => !visit(index, position - 1));
      if (stray === undefined) return;
      throw new EarlierLineError(list.line.number, `the ${stray} for ${name} ${index + 1} contradicts the lines above`);
    });
  }
  readLists("column", columnWeights, (column, row) => {
    if (row < height) rows[row][column] = 1;
    return row < height;
  });
  readLists("row", rowWeights, (row, column) => rows[row][column] === 1);
  const extra = lists.next().value;
  if (extra) throw faultOn(extra.line, "the end of the alist");
  return rows;
}

export const isMatrixMarket = ({ text }: Line): boolean => /^\W*%\s*MatrixMarket/i.test(text);

const BANNER =
  /MatrixMarket\s+matrix\s+(coordinate|array(?!\s+pattern))\s+(integer|unsigned-integer|real|pattern)\s+(general|symmetric|skew-symmetric)\b/i;

/** The positions that a dense file lists, column by column. A symmetric one has only those from the diagonal down. */
function* densePositions(height: number, columns: number, symmetry: string): Generator<number[]> {
  for (let column = 0; column < columns; column++) {
    const top = symmetry === "general" ? 0 : column + Number(symmetry === "skew-symmetric");
    for (let row = top; row < height; row++) yield [row, column];
  }
}

/** A line of sizes, and then one for each entry: its row, column and value, or in a dense file only its value. */
export function matrixMarketRows(
  banner: Line,
  [sizes, ...entries]: readonly Line[],
  field: Field,
  elementOf: (text: string) => number,
): number[][] {
  const [, layout, values, symmetry] = BANNER.exec(banner.text)?.map((word) => word.toLowerCase()) ?? [];
  if (!layout) throw faultOn(banner, "a coordinate or array matrix with integer, real or pattern entries");
  if (!sizes) throw new InputError("expected a line of sizes after the MatrixMarket banner, got none");
  const isDense = layout === "array";
  const [height, columns, listed] = isDense
    ? countsOn(sizes, "the numbers of rows and columns", 2)
    : countsOn(sizes, "the numbers of rows, columns and entries", 3);
  if (symmetry !== "general" && height !== columns) throw faultOn(sizes, `a square matrix, since it is ${symmetry}`);
  const rows = zeroRows(height, columns);
  const triangle = (height * (symmetry === "symmetric" ? height + 1 : height - 1)) / 2;
  const count = listed ?? (symmetry === "general" ? height * columns : triangle);
  if (entries.length !== count) {
    throw new EarlierLineError(sizes.number, `expected ${count} entries below these sizes, got ${entries.length}`);
  }

  const isSet = new Uint8Array(height * columns);
  function set(line: Line, row: number, column: number, value: number): void {
    if (isSet[row * columns + column]) throw faultOn(line, "a position that no earlier line has");
    isSet[row * columns + column] = 1;
    rows[row][column] = value;
  }
  const positions = densePositions(height, columns, symmetry);
  const parts = [...(isDense ? [] : ["row", "column"]), ...(values === "pattern" ? [] : ["value"])];
  for (const line of entries) {
    const words = wordsOf(line);
    if (words.length !== parts.length) throw faultOn(line, `an entry's ${parts.join(", ")}`);
    const [row, column] = isDense
      ? positions.next().value
      : words.map((word) => (isCount(word) ? Number(word) - 1 : -1));
    const isInside = row >= 0 && row < height && column >= 0 && column < columns;
    if (!isInside) throw faultOn(line, `a row from 1 to ${height} and a column from 1 to ${columns}`);
    const value = values === "pattern" ? 1 : onLine(line, () => elementOf(words[words.length - 1]));
    set(line, row, column, value);
    if (symmetry !== "general" && row !== column)
      set(line, column, row, symmetry === "symmetric" ? value : field.neg(value));
  }
  return rows;
}
