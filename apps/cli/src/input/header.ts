/** Telling a title or a row of column names from a word with a fault in it, which must never be skipped. */
import { InputError } from "@agcodes/finite-fields";
import { isCell, tokensOf } from "./tokens.js";

/** Such as `c0, c1, c2`. Columns are read by position, so names in another order are refused. */
function areNumberedNames(cells: readonly string[]): boolean {
  const parts = cells.map((cell) => /^(\p{L}[\p{L}_]*)(\d+)$/u.exec(cell) ?? []);
  if (cells.length < 2 || parts.some(([, stem]) => stem === undefined || stem !== parts[0][1])) return false;
  const numbers = parts.map(([, , number]) => Number(number));
  const sorted = numbers.toSorted((a, b) => a - b);
  if (sorted[0] > 1 || sorted.some((number, i) => number !== sorted[0] + i)) return false;
  const stray = numbers.findIndex((number, i) => number !== sorted[i]);
  if (stray < 0) return true;
  throw new InputError(`expected the columns in the order of their names, got ${cells[stray]} as column ${stray + 1}`);
}

/** `length` is the number of cells of a row, and `readable` tells whether a cell is valid in one. */
export function isHeader(clean: string, length: number, readable: (cell: string) => boolean): boolean {
  if (/^[-=_~]{3,}$/.test(clean)) return true;
  if (/^[[({]|[\^*]|Z\(/.test(clean)) return false;
  const cells = tokensOf(clean).filter(isCell);
  if (cells.length === 0) return false;
  if (areNumberedNames(cells)) return true;
  const names = cells.filter((cell) => /^\p{L}/u.test(cell) && !readable(cell));
  if (names.length === 0) return false;
  // With as many cells as a word, the names must be several, and no cell may be a number.
  if (cells.length === length) return new Set(names).size > 1 && !cells.some((cell) => /^[-\d?]|\+/.test(cell));
  const opensWithName = names[0] === cells[0] && (cells[0].length > 1 || cells[0] < "a");
  return 2 * names.length >= cells.length || (opensWithName && 5 * names.length >= cells.length && names.length > 1);
}
