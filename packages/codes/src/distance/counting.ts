/**
 * Counting the words of a code, or of its dual where that is smaller, by their weight. A small field runs through the
 * words, one for each line through 0. A large one runs through the independent sets of columns instead.
 */
import { type Matrix, matrixRows, type Vector } from "@agcodes/finite-fields";
import { checkpoint, invariant, scanning, sum, tabulate } from "@agcodes/finite-fields/internal";
import { CODE_LIMITS } from "../limits.js";
import { DISTANCE_COST as COST, COUNTING_TABLE_BYTES, DISTANCE_JOB_NANOSECONDS } from "../tuning.js";
import type { LinearCode } from "../types/linear-code.js";
import { isZeroColumn, vanishingAt } from "./by-zeros.js";
import { binomial, rangeOf, type Share } from "./choices.js";
import { LETTER_VALUES, LetterRows, letterCount } from "./letters.js";
import { wordNanoseconds } from "./levels.js";

export interface CountingPlan {
  readonly method: "words" | "columns";
  readonly parts: number;
  readonly nanoseconds: number;
}

/** Counts a share. The tallies of all shares add up to what `weightsOfTally` takes. */
export type Counter = (share: Share) => Float64Array;

const smallerDimension = ({ length, dimension }: LinearCode): number => Math.min(dimension, length - dimension);

/** The quicker of the methods that are within their limits, if any is. */
export function planCounting(code: LinearCode): CountingPlan | undefined {
  const { length, field } = code;
  const rows = smallerDimension(code);
  const plans: CountingPlan[] = [];
  function add(method: CountingPlan["method"], nanoseconds: number, mostParts: number): void {
    plans.push({ method, nanoseconds, parts: Math.min(mostParts, Math.ceil(nanoseconds / DISTANCE_JOB_NANOSECONDS)) });
  }
  const words = (field.order ** rows - 1) / (field.order - 1);
  if (field.order <= LETTER_VALUES && words * length <= CODE_LIMITS.countedSymbols) {
    add("words", words * (COST.tallyNanoseconds + wordNanoseconds(letterCount(field.order, length))), words);
  }
  const sets = sum(tabulate(rows, (size) => binomial(length, size)));
  if (sets * length <= CODE_LIMITS.countedColumns) {
    add("columns", sets * (COST.pairCallNanoseconds + length * COST.columnNanoseconds), length ** 2);
  }
  return plans.sort((a, b) => a.nanoseconds - b.nanoseconds)[0];
}

/** The span of the first rows stands in a table, and meets each combination of the others that ends in a 1. */
function wordCounter(matrix: Matrix): Counter {
  const { field, rows: dimension, columns: length } = matrix;
  const { order } = field;
  const rows = new LetterRows(matrix);
  const sums = rows.words(dimension + 1);

  /** Leaves in `sums[low]` each numbered combination of the rows from `low` up to `high`, added to `sums[high]`. */
  function walk(low: number, high: number, from: number, to: number, visit: (word: Uint8Array) => void): void {
    if (high === low) {
      visit(sums[low]);
      return;
    }
    const below = order ** (high - 1 - low);
    for (let c = Math.max(0, Math.floor(from / below)); c < order && c * below < to; c++) {
      rows.add(sums[high - 1], sums[high], high - 1, c);
      walk(low, high - 1, from - c * below, to - c * below, visit);
    }
  }

  let tableRows = Math.min(1, dimension - 1);
  while (2 * tableRows < dimension && order ** (tableRows + 1) * rows.letters <= COUNTING_TABLE_BYTES) tableRows++;
  const table = rows.emptyTable(order ** tableRows);
  walk(0, tableRows, 0, order ** tableRows, (word) => table.append(word));

  return (share) =>
    scanning(field, table, (scanner) => {
      for (let last = 0; last < dimension; last++) {
        checkpoint();
        const low = Math.min(last, tableRows);
        const { from, to } = rangeOf(order ** (last - low), share);
        if (from === to) continue;
        rows.add(sums[last], sums[dimension], last, 1);
        const entries = order ** low;
        walk(low, last, from, to, (word) => scanner.tally(word, entries));
      }
      return scanner.tallies(length);
    });
}

/**
 * Deletion and contraction. Let Z be the sum of z^(number of zeros) over all words. A zero column multiplies Z by z.
 * With any other, Z is that of all words without the column, plus z - 1 times that of the words which vanish there. So
 * Z is a sum of terms q^(k-c) (z - 1)^c z^l, and the tally counts them at c (n + 1) + l.
 */
function columnCounter(matrix: Matrix): Counter {
  const { field, rows: dimension, columns: length } = matrix;
  return ({ part, parts }) => {
    const tally = new Float64Array((dimension + 1) * (length + 1));
    // The branches after two contractions are dealt out in turn, and the first part has the terms above them.
    const dealtDepth = Math.min(2, dimension - 1);
    let branch = 0;
    function expand(rows: readonly Vector[], start: number, zeroColumns: number): void {
      const depth = dimension - rows.length;
      if (rows.length > 1) checkpoint();
      let zeros = zeroColumns;
      for (let column = start; column < length; column++) {
        if (isZeroColumn(rows, column)) zeros++;
        else if (rows.length === 1) tally[dimension * (length + 1) + zeros + length - 1 - column]++;
        else if (depth + 1 !== dealtDepth || isDealt()) expand(vanishingAt(field, rows, column), column + 1, zeros);
      }
      if (depth >= dealtDepth || part === 0) tally[depth * (length + 1) + zeros]++;
    }
    function isDealt(): boolean {
      branch++;
      return branch % parts === part;
    }
    if (dealtDepth > 0 || part === 0) expand(matrixRows(matrix), 0, 0);
    return tally;
  };
}

/** For independent rows, of which there is at least one. */
export function counterOf(matrix: Matrix, method: CountingPlan["method"]): Counter {
  return method === "words" ? wordCounter(matrix) : columnCounter(matrix);
}

function weightsOfColumnTally(q: bigint, length: number, rows: number, tally: Float64Array): bigint[] {
  const size = length + 1;
  let byZeros = new Array<bigint>(size).fill(0n);
  // Horner's rule in z - 1.
  for (let c = rows; c >= 0; c--) {
    const words = q ** BigInt(rows - c);
    byZeros = byZeros.map((count, l, all) => (all[l - 1] ?? 0n) - count + words * BigInt(tally[c * size + l]));
  }
  return byZeros.reverse();
}

/** The weight distribution of the smaller of a code and its dual. */
export function weightsOfTally(code: LinearCode, method: CountingPlan["method"], tally: Float64Array): bigint[] {
  const q = BigInt(code.field.order);
  const rows = smallerDimension(code);
  const counts =
    method === "words"
      ? Array.from(tally, (lines, weight) => BigInt(lines) * (q - 1n) + BigInt(weight === 0))
      : weightsOfColumnTally(q, code.length, rows, tally);
  const total = counts.reduce((words, count) => words + count);
  invariant(total === q ** BigInt(rows), `the ${total} counted words are all ${q}^${rows}`);
  invariant(
    counts[0] === 1n && counts.every((count) => count >= 0n),
    "one word has weight 0, and no count is negative",
  );
  return counts;
}
