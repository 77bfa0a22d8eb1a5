/** The checks that public functions run on their arguments. `what` names the argument in the message. */
import { InputError } from "@agcodes/finite-fields";
import { checkElements, checkField, checkInteger, checkSameField, described } from "@agcodes/finite-fields/internal";
import type { PolynomialMatrix } from "./matrix.js";

/** Refuses what is no plain array. */
export function checkPlainArray(what: string, value: readonly unknown[], content: string): void {
  if (Array.isArray(value)) return;
  const shown = ArrayBuffer.isView(value) ? "an array of numbers" : described(value);
  throw new InputError(`${what} must be an array of ${content}, got ${shown}`);
}

export function checkRows(what: string, entries: readonly (readonly unknown[])[], columns: number): void {
  for (let i = 0; i < entries.length; i++) {
    const row = entries[i];
    if (Array.isArray(row) && row.length === columns) continue;
    checkPlainArray(`row ${i} of ${what}`, row, "polynomials");
    throw new InputError(`row ${i} of ${what} must have ${columns} entries, got ${row.length}`);
  }
}

/** Refuses other values than polynomial matrices, and those that were put together wrongly. */
export function checkPolynomialMatrix(what: string, matrix: PolynomialMatrix): void {
  if (!Array.isArray(matrix?.entries)) {
    throw new InputError(`${what} must come from polynomialMatrix(field, entries), got ${described(matrix)}`);
  }
  const { field, rows, columns, entries } = matrix;
  checkField(field, `the field of ${what}`);
  checkInteger(`the number of rows of ${what}`, rows, 0);
  checkInteger(`the number of columns of ${what}`, columns, 0);
  if (entries.length !== rows) throw new InputError(`${what} must have ${rows} rows, got ${entries.length}`);
  checkRows(what, entries, columns);
  const anEntry = `an entry of ${what}`;
  for (const row of entries) {
    for (const entry of row) {
      checkElements(field, anEntry, entry);
      if (entry.length > 0 && entry[entry.length - 1] === 0) {
        throw new InputError(`${anEntry} ends in a zero; use polynomialMatrix to build it`);
      }
    }
  }
}

/** Checks the two matrices that a verifier takes. */
export function checkBasisAndMatrix(basis: PolynomialMatrix, matrix: PolynomialMatrix): void {
  checkPolynomialMatrix("the basis", basis);
  checkPolynomialMatrix("the matrix", matrix);
  checkSameField(basis.field, matrix.field);
}
