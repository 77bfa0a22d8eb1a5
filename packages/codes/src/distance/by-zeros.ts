/**
 * The messages of one weight w, in a time that does not depend on the field. Among the combinations of w rows, a
 * codeword of least weight is fixed up to a scalar by w - 1 of its zeros. The search chooses the first w - 2 of those,
 * and reads the last off the most frequent ratio between the two rows that remain.
 *
 * That also holds for the lightest word outside a subcode. If it covered the support of a word that is no multiple of it,
 * then that word or their difference would be lighter and lie outside too.
 */
import { type Field, type Matrix, matrixRows, type Vector } from "@agcodes/finite-fields";
import { checkpoint, placedAt, tabulate } from "@agcodes/finite-fields/internal";
import type { LevelSearch, MessageTest } from "./by-tables.js";
import { Choices, rangeOf } from "./choices.js";
import { weightOf } from "./information-sets.js";

export function isZeroColumn(rows: readonly Vector[], column: number): boolean {
  for (const row of rows) if (row[column] !== 0) return false;
  return true;
}

/** A basis of the combinations that vanish at a column that is not zero. Only the later columns are filled in. */
export function vanishingAt({ div, mul, sub }: Field, rows: readonly Vector[], column: number): Vector[] {
  const pivotRow = rows.find((row) => row[column] !== 0) as Vector;
  const others = rows.filter((row) => row !== pivotRow);
  return others.map((row) => {
    if (row[column] === 0) return row;
    const factor = div(row[column], pivotRow[column]);
    const reduced = new Uint32Array(row.length);
    for (let j = column + 1; j < row.length; j++) reduced[j] = sub(row[j], mul(factor, pivotRow[j]));
    return reduced;
  });
}

/** Stands for the ratio of a nonzero symbol to zero. */
const INFINITE_RATIO = -1;

/** A row here has its check symbols, and then its coefficients on the w chosen rows. */
export class ZeroSearch {
  /** Whether it has met a plane of words that are all light enough. Their zeros do not fix them, so some are passed over. */
  hasMetPlane: boolean = false;

  constructor(
    private readonly field: Field,
    private readonly checks: number,
    /** A word must have fewer nonzero check symbols than this. */
    private checkBound: number,
    /** Gets the coefficients of each such word. If it takes the word, only lighter ones follow. */
    private readonly takes: (coefficients: Vector) => boolean,
  ) {}

  /** `passed` counts the columns before `start` at which the word is taken to be nonzero. */
  search(rows: readonly Vector[], start: number, passed: number, isTried?: (column: number) => boolean): void {
    if (rows.length === 2) {
      this.searchPair(rows[0], rows[1], start, passed);
      return;
    }
    checkpoint();
    let nonzero = passed;
    for (let column = start; column < this.checks && nonzero < this.checkBound; column++) {
      if (isZeroColumn(rows, column)) continue;
      if (!isTried || isTried(column)) this.search(vanishingAt(this.field, rows, column), column + 1, nonzero);
      nonzero++;
    }
    this.hasMetPlane ||= nonzero < this.checkBound;
  }

  private searchPair(first: Vector, second: Vector, start: number, passed: number): void {
    const { div, mul, sub } = this.field;
    const frequencies = new Map<number, number>();
    let zeros = 0;
    let support = passed;
    for (let column = start; column < this.checks; column++) {
      if (first[column] === 0 && second[column] === 0) continue;
      support++;
      const ratio = second[column] === 0 ? INFINITE_RATIO : div(first[column], second[column]);
      const frequency = (frequencies.get(ratio) ?? 0) + 1;
      frequencies.set(ratio, frequency);
      zeros = Math.max(zeros, frequency);
      if (support - zeros >= this.checkBound) return;
    }
    this.hasMetPlane ||= support < this.checkBound;
    for (const [ratio, frequency] of frequencies) {
      if (support - frequency >= this.checkBound) continue;
      const ofSecond = second.slice(this.checks);
      const less = (symbol: number, i: number): number => sub(symbol, mul(ratio, ofSecond[i]));
      const coefficients = ratio === INFINITE_RATIO ? ofSecond : first.slice(this.checks).map(less);
      if (this.takes(coefficients)) this.checkBound = support - frequency;
    }
  }
}

/** Rows for a `ZeroSearch`, whose check symbols are still to be written. */
export function unitRows(count: number, checks: number): Vector[] {
  return tabulate(count, (i) => new Uint32Array(checks + count).fill(1, checks + i, checks + i + 1));
}

/** For a weight of at least 2. It finds every wanted word of the least weight, and may pass over heavier ones. */
export function searchByZeros(redundancy: Matrix, weight: number, isWanted: MessageTest): LevelSearch {
  const { field, rows: dimension, columns: checks } = redundancy;
  const allRows = matrixRows(redundancy);
  const choices = new Choices(dimension, weight, 1);
  const supports = choices.count(weight, dimension);
  const support = new Uint32Array(weight);
  const rows = unitRows(weight, checks);

  return (share, bound) => {
    let lightest: Vector | undefined;
    const search = new ZeroSearch(field, checks, bound - weight, (coefficients) => {
      const message = placedAt(coefficients, support, dimension);
      if (!isWanted(message)) return false;
      lightest = message;
      return true;
    });
    // With more parts than supports, the parts of one support take turns at its first zero.
    const turns = weight > 2 ? Math.ceil(share.parts / supports) : 1;
    const { from, to } = rangeOf(supports * turns, share);
    let index = Math.floor(from / turns);
    function isTried(column: number): boolean {
      const unit = index * turns + (column % turns);
      return unit >= from && unit < to;
    }
    choices.walk(weight, index, Math.ceil(to / turns), (left, row) => {
      support[left] = row;
      rows[left].set(allRows[row]);
      if (left > 0) return;
      search.search(rows, 0, 0, isTried);
      index++;
    });
    return lightest;
  };
}

/** The messages of weight 1, which need no search. */
export function searchRows(redundancy: Matrix, isWanted: MessageTest): LevelSearch {
  const weights = matrixRows(redundancy).map((row) => 1 + weightOf(row));
  const ascending = [...weights.keys()].sort((a, b) => weights[a] - weights[b]);
  const messageOf = (row: number): Vector => new Uint32Array(weights.length).fill(1, row, row + 1);
  return (_, bound) => {
    const lightest = ascending.find((row) => weights[row] < bound && isWanted(messageOf(row)));
    return lightest === undefined ? undefined : messageOf(lightest);
  };
}
