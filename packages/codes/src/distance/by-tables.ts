/**
 * The messages of one weight w, over a small field. A table holds the combinations of t rows of the redundancy matrix.
 * Each combination of w - t rows, the lowest with coefficient 1, meets the part of the table that lies below that row.
 * The weight of their difference is a Hamming distance, so the kernels need no arithmetic.
 */
import type { Matrix, Vector } from "@agcodes/finite-fields";
import { checkpoint, placedAt, scanning, type TableScanner, type WordTable } from "@agcodes/finite-fields/internal";
import { Choices, rangeOf, type Share } from "./choices.js";
import { LetterRows } from "./letters.js";

/** Gives the message of the lightest codeword in a share of the work, if that weighs less than `bound`. */
export type LevelSearch = (share: Share, bound: number) => Vector | undefined;

/** Whether the codeword of a message is among those that are searched for. */
export type MessageTest = (message: Vector) => boolean;

/** The first `count` combinations of so many rows. */
export function tableOf(rows: LetterRows, choices: Choices, size: number, count: number): WordTable {
  const table = rows.emptyTable(count);
  const sums = rows.words(size + 1);
  choices.walk(size, 0, count, (left, row, coefficient) => {
    rows.add(sums[left], sums[left + 1], row, coefficient);
    if (left === 0) table.append(sums[0]);
  });
  return table;
}

/** `tableRows` is t, from 1 to w - 1. */
export function searchByTables(
  redundancy: Matrix,
  weight: number,
  tableRows: number,
  isWanted: MessageTest,
): LevelSearch {
  const { field, rows: dimension } = redundancy;
  const rows = new LetterRows(redundancy);
  const choices = new Choices(dimension, weight, field.order - 1);
  const upperRows = weight - tableRows - 1;
  const lastLowest = dimension - 1 - upperRows;
  const table = tableOf(rows, choices, tableRows, choices.count(tableRows, lastLowest));
  const sums = rows.words(upperRows + 2);
  const takenRows = new Uint32Array(upperRows + 1);
  const takenCoefficients = new Uint32Array(upperRows + 1);

  function take(left: number, row: number, coefficient: number): void {
    rows.add(sums[left], sums[left + 1], row, coefficient);
    takenRows[left] = row;
    takenCoefficients[left] = coefficient;
  }

  function messageWith(entry: number): Vector {
    const message = placedAt(takenCoefficients, takenRows, dimension);
    choices.walk(tableRows, entry, entry + 1, (_, row, coefficient) => {
      message[row] = field.neg(coefficient);
    });
    return message;
  }

  function search(scanner: TableScanner, share: Share, bound: number): Vector | undefined {
    let lightest: Vector | undefined;
    let checkBound = bound - weight;
    let lowest = tableRows;
    function isTaken(entry: number): boolean {
      const distance = table.distance(entry, sums[0]);
      if (distance >= checkBound) return false;
      const message = messageWith(entry);
      if (!isWanted(message)) return false;
      checkBound = distance;
      lightest = message;
      return true;
    }
    function meetTable(): void {
      if (checkBound <= 0) return;
      const entries = choices.count(tableRows, lowest);
      const nearest = scanner.nearest(sums[0], entries, checkBound);
      if (nearest < 0 || isTaken(nearest)) return;
      for (const entry of scanner.within(sums[0], entries, checkBound)) isTaken(entry);
    }
    function step(left: number, row: number, coefficient: number): void {
      take(left, lowest + 1 + row, coefficient);
      if (left === 0) meetTable();
    }
    for (; lowest <= lastLowest; lowest++) {
      // Where a lowest row has few combinations, the next one's fall to other parts.
      const turn = { part: (share.part + lowest) % share.parts, parts: share.parts };
      const { from, to } = rangeOf(choices.count(upperRows, dimension - 1 - lowest), turn);
      if (from === to) continue;
      checkpoint();
      take(upperRows, lowest, 1);
      if (upperRows === 0) meetTable();
      else choices.walk(upperRows, from, to, step);
    }
    return lightest;
  }

  return (share, bound) => scanning(field, table, (scanner) => search(scanner, share, bound));
}
