/** The reader of words must know their length. For a matrix that comes from the first row. */
import { withoutRLabel } from "../index-column.js";
import { isReadable, type RowFormat } from "../reader.js";
import { bitsOfLine } from "../runs.js";
import { cellsOf, cleanLine, isCell, isClosing, isOpening, tokensOf } from "../tokens.js";
import { unwrapped } from "../wrappers.js";
import type { Line } from "./lines.js";

type Format = Pick<RowFormat<unknown>, "cell" | "base" | "fieldOrder">;

/** R's `[,1] [,2]`. */
const R_HEADER = /^\s*\[,1\]/;

/** A row is an innermost pair of brackets. If there is only one, as in MATLAB, a semicolon or a line end ends a row. */
function widthInBrackets(lines: Iterable<string>): number {
  let cells = 0;
  let openings = 0;
  let firstRow: number | undefined;
  let isClosed = false;
  for (const line of lines) {
    for (const token of tokensOf(line)) {
      if (isOpening(token) && isClosed) return cells;
      if (token === "[") openings++;
      if (isClosing(token)) isClosed = true;
      if (isCell(token) && token !== "..." && !isClosed) cells++;
      if (token === ";" && cells > 0) firstRow ??= cells;
    }
    if (isClosed && openings !== 1) return cells;
    if (cells > 0 && !/(?:,|\.\.\.)$/.test(line)) firstRow ??= cells;
  }
  return firstRow ?? cells;
}

/** The number of cells in the first line that is no title, with any label of its row; undefined if there is none. */
export function firstWidth(lines: readonly Line[], format: Format): number | undefined {
  function* cleanFrom(start: number): Generator<string> {
    for (const { text } of lines.slice(start)) yield unwrapped(cleanLine(withoutRLabel(text)));
  }
  let index = 0;
  for (const clean of cleanFrom(0)) {
    const bits = format.fieldOrder === 2 ? bitsOfLine(clean, format.base) : undefined;
    if (bits) return bits.length;
    if (!R_HEADER.test(clean) && isOpening(tokensOf(clean)[0])) return widthInBrackets(cleanFrom(index));
    const cells = R_HEADER.test(clean) ? [] : cellsOf(clean);
    const symbols = cells.filter((cell) => /^-?\d/.test(cell) || isReadable(format, cell));
    if (2 * symbols.length > cells.length) return cells.length;
    index++;
  }
  return undefined;
}
