/** What the formats of a matrix file share: numbered lines go in, and rows come out. */
import { checkEliminationSize } from "@agcodes/codes/internal";
import { InputError } from "@agcodes/finite-fields";
import { quoted, tabulate } from "@agcodes/finite-fields/internal";
import { EarlierLineError } from "../reader.js";

export interface Line {
  readonly text: string;
  /** From 1. */
  readonly number: number;
}

/** Does the work of one line, whose number then goes with any fault. */
export function onLine<T>({ number }: Line, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const isUnplaced = error instanceof InputError && !(error instanceof EarlierLineError);
    throw isUnplaced ? new EarlierLineError(number, error.message) : error;
  }
}

export function faultOn({ number, text }: Line, expected: string): InputError {
  return new EarlierLineError(number, `expected ${expected}, got ${quoted(text.trim())}`);
}

/** Rows of zeros, once their size is known to be within the limit. */
export function zeroRows(rows: number, columns: number): number[][] {
  if (columns === 0) throw new InputError("expected a matrix with at least one column, got none");
  // A row of zeros stands for no rows, and keeps the length.
  const count = Math.max(rows, 1);
  checkEliminationSize(count, columns);
  return tabulate(count, () => new Array(columns).fill(0));
}
