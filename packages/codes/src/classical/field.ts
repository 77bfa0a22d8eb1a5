/** The fields of the classical codes, and their polynomials as text. */
import { type Field, GF } from "@agcodes/finite-fields";
import { checkInteger } from "@agcodes/finite-fields/internal";
import { polynomialRing } from "@agcodes/polynomials";

/** The field that a classical code is defined over. */
export interface ClassicalFieldOptions {
  /** The order of the field. */
  readonly q: number;
  /** The field's modulus, by default Conway's, in any form that `GF` takes. */
  readonly modulus?: string | number | readonly number[];
}

export function fieldOf({ q, modulus }: ClassicalFieldOptions): Field {
  return GF(checkInteger("q", q, 2), { modulus });
}

/** A polynomial as text, and over GF(2) also as the integer that standards give. */
export function polynomialText(field: Field, coefficients: readonly number[], variable: string): string {
  const text = polynomialRing(field).format(Uint32Array.from(coefficients), variable);
  return field.order === 2 ? `${text} (0x${BigInt(`0b${coefficients.toReversed().join("")}`).toString(16)})` : text;
}
