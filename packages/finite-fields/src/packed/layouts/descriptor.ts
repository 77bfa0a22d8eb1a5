/** Which layout a field has, and how it is handed to the kernels. */
import type { Field } from "../../field/field.js";
import { binaryLayout } from "./binary.js";
import { byteDigitLayout, nibbleDigitLayout, nibblePairLayout, wordDigitLayout } from "./digits.js";
import { FAMILIES, type Layout } from "./layout.js";
import { primeLayout } from "./prime.js";

/** Extension fields of odd characteristic have a table entry for each element up to this order. */
const LARGEST_DIGIT_ORDER = 2 ** 16;
const HEADER_BYTES = 64;

export function layoutOf(field: Field): Layout {
  const { characteristic: p, degree } = field;
  if (p === 2) return binaryLayout(field);
  if (degree === 1) return primeLayout(p);
  if (field.order > LARGEST_DIGIT_ORDER) return wordDigitLayout(field);
  // A digit fits a nibble for p up to 13, and the sum of two does for p up to 7.
  if (p > 13) return byteDigitLayout(field);
  return degree === 2 && p <= 7 ? nibblePairLayout(field) : nibbleDigitLayout(field);
}

/** The bytes that the kernels take as a field. kernels/descriptor.ts reads them. */
export function descriptorOf(field: Field, layout: Layout): Uint8Array {
  const { tables, karatsuba = new Uint32Array(0) } = layout;
  const karatsubaStart = HEADER_BYTES + tables.length;
  const end = karatsubaStart + karatsuba.byteLength;
  const header = Uint32Array.of(
    FAMILIES.indexOf(layout.family),
    field.characteristic,
    field.degree,
    layout.shift,
    layout.lanes,
    layout.depth,
    layout.pieces,
    field.pow(field.generator, field.degree),
    karatsubaStart,
    end,
  );
  const descriptor = new Uint8Array(end);
  descriptor.set(new Uint8Array(header.buffer));
  descriptor.set(tables, HEADER_BYTES);
  descriptor.set(new Uint8Array(karatsuba.buffer), karatsubaStart);
  return descriptor;
}
