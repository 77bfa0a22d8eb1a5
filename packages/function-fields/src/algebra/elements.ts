/** Elements as users write them in points, coefficients and matrices. */
import { type Field, parseElement } from "@agcodes/finite-fields";
import { checkElement, within } from "@agcodes/finite-fields/internal";

/** An element that is given as an integer or as text. Either may be negative, from -1 to 1 - p. */
export function readElement(field: Field, what: string, value: number | string): number {
  const integer = typeof value === "string" && /^\s*-\d+\s*$/.test(value) ? Number(value) : value;
  const isNegated = typeof integer === "number" && integer < 0 && -integer < field.characteristic;
  if (isNegated && Number.isInteger(integer)) return field.characteristic + integer;
  return typeof value === "string" ? within(what, () => parseElement(field, value)) : checkElement(field, what, value);
}
