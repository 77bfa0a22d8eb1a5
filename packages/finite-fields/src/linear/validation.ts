/** The checks that public functions run on fields, vectors and matrices. `what` names the argument in the message. */
import { FieldMismatchError, InputError, LimitError } from "../errors.js";
import type { Field } from "../field/field.js";
import { checkInteger, isArrayLike } from "../internal/checks.js";
import { described, mustBe, quoted } from "../internal/messages.js";
import { FIELD_LIMITS } from "../limits.js";
import type { Random } from "../random.js";
import type { Matrix } from "./types.js";

/** Refuses what is not a field, such as its order. */
export function checkField(field: Field, what: string = "the field"): void {
  if (typeof field?.mul === "function" && typeof field.order === "number") return;
  const example = Number.isInteger(field) ? field : 16;
  throw mustBe(what, `a finite field, such as GF(${example})`, field);
}

/** Refuses what is not a stream of random numbers, such as its seed. */
export function checkRandom(source: Random): void {
  if (typeof source?.below === "function") return;
  throw mustBe("the source of random numbers", "one such as seededRandom(1)", source);
}

/** Returns the value if it is an element of the field, and otherwise throws an `InputError`. */
export function checkElement(field: Field, what: string, value: number): number {
  if (field.has(value)) return value;
  const shown = typeof value === "string" ? quoted(value) : described(value);
  throw new InputError(`${what} must be an element of ${field}, an integer from 0 to ${field.order - 1}, got ${shown}`);
}

/** The index of the first value that is no element, or else the length. */
export function firstNonElement(order: number, values: ArrayLike<number>): number {
  const { length } = values;
  let i = 0;
  if (values instanceof Uint32Array) {
    while (i < length && values[i] < order) i++;
    return i;
  }
  for (; i < length; i++) {
    const value = values[i];
    if (typeof value !== "number" || value >>> 0 !== value || value >= order) break;
  }
  return i;
}

/** Checks that all values are elements, and that there are `length` of them if that is given. */
export function checkElements(field: Field, what: string, values: ArrayLike<number>, length?: number): void {
  if (!isArrayLike(values)) throw mustBe(what, `an array of elements of ${field}`, values);
  if (length !== undefined && values.length !== length) {
    throw new InputError(`${what} must have ${length} symbols, got ${values.length}`);
  }
  const wrong = firstNonElement(field.order, values);
  if (wrong < values.length) checkElement(field, `symbol ${wrong + 1} of ${what}`, values[wrong]);
}

/** Throws a `FieldMismatchError` unless elements mean the same in both fields. */
export function checkSameField(first: Field, second: Field): void {
  if (first !== second && !first.equals(second)) {
    throw new FieldMismatchError(`expected values over one field, got ${first} and ${second}`);
  }
}

export function checkShape(rows: number, columns: number): void {
  checkInteger("the number of rows", rows, 0);
  checkInteger("the number of columns", columns, 0);
  if (rows * columns > FIELD_LIMITS.matrixEntries) {
    throw new LimitError(`a matrix may have at most 2^28 entries, got ${rows} x ${columns}`);
  }
}

/** The quick part of `checkMatrix`, which does not look at the entries. */
export function checkMatrixShape(a: Matrix, what: string = "the matrix"): void {
  if (a?.data === undefined) throw mustBe(what, "a matrix, as matrix(field, rows) makes it", a);
  checkField(a.field, `the field of ${what}`);
  checkShape(a.rows, a.columns);
}

/** Checks that the argument is a matrix, and that its entries are elements of its field. */
export function checkMatrix(a: Matrix, what: string = "the matrix"): void {
  checkMatrixShape(a, what);
  checkElements(a.field, `the data of a ${a.rows} x ${a.columns} matrix`, a.data, a.rows * a.columns);
}
