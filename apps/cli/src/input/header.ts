/** Telling a title or a row of column names from a word with a fault in it, which must never be skipped. */
import { isCell, tokensOf } from "./tokens.js";

/** Such as `c0, c1, c2`. */
function areNumberedNames(cells: readonly string[]): boolean {
  const [, stem, start] = /^(\p{L}[\p{L}_]*)([01])$/u.exec(cells[0]) ?? [];
  return stem !== undefined && cells.length > 1 && cells.every((cell, i) => cell === `${stem}${Number(start) + i}`);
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
