/**
 * One level of the search near a word. On an information set with the matrix (1 | A), the word differs from the codeword
 * of its own information symbols by a residue r on the check positions. The level of weight w finds the changes m of w
 * information symbols for which m A is near to r. It has the two methods of the search for the distance.
 */
import { type Matrix, matrixRows, type Vector } from "@agcodes/finite-fields";
import { cached, checkpoint, lazy, scanning, TABLE_BLOCK_WORDS, type WordTable } from "@agcodes/finite-fields/internal";
import { DISTANCE_COST as COST, NEARBY_TABLE_BYTES } from "../tuning.js";
import type { LinearCode } from "../types/linear-code.js";
import { tableOf } from "./by-tables.js";
import { unitRows, ZeroSearch } from "./by-zeros.js";
import { binomial, Choices } from "./choices.js";
import { weightOf } from "./information-sets.js";
import { LETTER_VALUES, LetterRows, letterCount } from "./letters.js";
import { fieldFactor, type LevelPlan, wordNanoseconds } from "./levels.js";

/** The quickest method for a level, with so many check positions that are not erased. */
export function planNearbyLevel(code: LinearCode, checks: number, weight: number, radius: number): LevelPlan {
  const { field, dimension } = code;
  const perPair =
    (COST.pairCallNanoseconds + Math.min(checks, 2 * radius) * COST.ratioNanoseconds) * fieldFactor(field);
  if (weight === 0) return { weight, tableRows: 0, nanoseconds: perPair };
  if (weight > Math.min(radius, dimension)) return { weight, tableRows: 0, nanoseconds: Number.POSITIVE_INFINITY };
  const pairs = binomial(dimension, weight) * binomial(radius - 1, weight - 1);
  let best = { weight, tableRows: 0, nanoseconds: pairs * perPair };
  if (field.order > LETTER_VALUES || checks === 0) return best;

  const letters = letterCount(field.order, checks);
  const combinations = (rows: number): number => binomial(dimension, rows) * (field.order - 1) ** rows;
  const perWord = wordNanoseconds(letters);
  const perSum = COST.sumCallNanoseconds + letters * COST.letterNanoseconds;
  for (let tableRows = 1; tableRows <= weight && combinations(tableRows) * letters <= NEARBY_TABLE_BYTES; tableRows++) {
    const meetings = combinations(weight - tableRows) * (perSum + TABLE_BLOCK_WORDS * perWord);
    const nanoseconds = combinations(weight) * perWord + combinations(tableRows) * perSum + meetings;
    if (nanoseconds < best.nanoseconds) best = { weight, tableRows, nanoseconds };
  }
  return best;
}

/**
 * Passes on each change of the level's weight that leaves the word within the radius, and perhaps lighter ones. False
 * means that some may be missing, which takes a nonzero codeword whose weight is within the radius.
 */
export type NearbyLevel = (
  plan: LevelPlan,
  residue: Vector,
  radius: number,
  found: (change: Vector) => void,
) => boolean;

/** The levels of one information set. They keep their tables for later words. */
export function nearbyLevels(redundancy: Matrix): NearbyLevel {
  const { field, rows: dimension, columns: checks } = redundancy;
  const allRows = lazy(() => matrixRows(redundancy));
  const letterRows = lazy(() => new LetterRows(redundancy));
  const choicesByWeight = new Map<number, Choices>();
  const tables = new Map<number, WordTable>();

  /** The residue, less each combination of the upper rows, meets the part of the table that lies below those. */
  const byTable: NearbyLevel = ({ weight, tableRows }, residue, radius, found) => {
    const rows = letterRows();
    const choices = cached(choicesByWeight, weight, () => new Choices(dimension, weight, field.order - 1));
    const table = cached(tables, tableRows, () =>
      tableOf(rows, choices, tableRows, choices.count(tableRows, dimension)),
    );
    const upperRows = weight - tableRows;
    const sums = [...rows.words(upperRows), rows.lettersOf(residue)];
    const takenRows = new Uint32Array(upperRows);
    const takenCoefficients = new Uint32Array(upperRows);
    function changeWith(entry: number): Vector {
      const change = new Uint32Array(dimension);
      for (const [i, row] of takenRows.entries()) change[row] = field.neg(takenCoefficients[i]);
      choices.walk(tableRows, entry, entry + 1, (_, row, coefficient) => {
        change[row] = coefficient;
      });
      return change;
    }
    scanning(field, table, (scanner) => {
      function meetTable(lowest: number): void {
        const entries = choices.count(tableRows, lowest);
        for (const entry of scanner.within(sums[0], entries, radius - weight + 1)) found(changeWith(entry));
      }
      function take(left: number, row: number, coefficient: number): void {
        rows.add(sums[left], sums[left + 1], row, coefficient);
        takenRows[left] = row;
        takenCoefficients[left] = coefficient;
        if (left === 0) meetTable(row);
        else checkpoint();
      }
      if (upperRows === 0) meetTable(dimension);
      else choices.walk(upperRows, 0, choices.count(upperRows, dimension), take);
    });
    return true;
  };

  /** The errors are a light combination of the residue and w rows, in which the residue has the coefficient 1. */
  const byZeros: NearbyLevel = ({ weight }, residue, radius, found) => {
    const choices = new Choices(dimension, weight, 1);
    const support = new Uint32Array(weight);
    const rows = unitRows(weight + 1, checks);
    rows[weight].set(residue);
    const search = new ZeroSearch(field, checks, radius - weight + 1, (coefficients) => {
      if (coefficients[weight] === 0) return false;
      const change = new Uint32Array(dimension);
      for (const [i, row] of support.entries())
        change[row] = field.neg(field.div(coefficients[i], coefficients[weight]));
      found(change);
      return false;
    });
    choices.walk(weight, 0, choices.count(weight, dimension), (left, row) => {
      support[left] = row;
      rows[left].set(allRows()[row]);
      if (left === 0) search.search(rows, 0, 0);
    });
    return !search.hasMetPlane;
  };

  return (plan, residue, radius, found) => {
    if (plan.weight > 0) return (plan.tableRows > 0 ? byTable : byZeros)(plan, residue, radius, found);
    if (weightOf(residue) <= radius) found(new Uint32Array(dimension));
    return true;
  };
}
