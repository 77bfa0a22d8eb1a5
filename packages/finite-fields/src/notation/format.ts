/** Writing elements as SageMath, Magma, GAP and Singular print them, and for LaTeX and Python. */
import { GF } from "../create-field.js";
import type { Field } from "../field/field.js";
import { toDigits } from "../field/integers.js";
import { formatTerms } from "../field/text.js";
import { oncePer } from "../internal/caches.js";
import { checkElement, checkField } from "../linear/validation.js";
import { checkNotation, hasConwayModulus, type Notation } from "./notation.js";

/** The largest fields in which GAP and Magma print elements as powers. */
const GAP_POWER_ORDER = 2 ** 16;
const MAGMA_POWER_ORDER = 2 ** 20;

/** The logarithm of each nonzero element, to the base of the primitive element. */
const logarithms = oncePer((field: Field): Uint32Array => {
  const table = new Uint32Array(field.order);
  let power = 1;
  for (let exponent = 0; exponent < field.order - 1; exponent++) {
    table[power] = exponent;
    power = field.mul(power, field.primitiveElement);
  }
  return table;
});

const raised = (base: string, exponent: number): string => (exponent === 1 ? base : `${base}^${exponent}`);

const digitsOf = (field: Field, x: number): number[] => toDigits(x, field.characteristic, field.degree);

function magma(field: Field, x: number): string {
  if (x < field.characteristic) return String(x);
  const asPower = field.order <= MAGMA_POWER_ORDER && field.primitiveElement === field.generator;
  return asPower ? raised("w", logarithms(field)[x]) : formatTerms(digitsOf(field, x), "w");
}

function gap(field: Field, x: number): string {
  const { characteristic: p, order, degree } = field;
  if (x < p) {
    if (p > GAP_POWER_ORDER) return `ZmodpZObj(${x},${p})`;
    return x === 0 ? `0*Z(${p})` : raised(`Z(${p})`, logarithms(GF(p))[x]);
  }
  if (!hasConwayModulus(field)) return field.format(x).replaceAll(" ", "");
  if (order > GAP_POWER_ORDER) return formatTerms(digitsOf(field, x), `Z(${p},${degree})`).replaceAll(" ", "");
  // GAP writes an element as a power in the least subfield that holds it.
  let subfieldDegree = 2;
  while (field.frobenius(x, subfieldDegree) !== x) subfieldDegree++;
  const subgroupIndex = (order - 1) / (p ** subfieldDegree - 1);
  return raised(`Z(${p}^${subfieldDegree})`, logarithms(field)[x] / subgroupIndex);
}

function singular(field: Field, x: number): string {
  const p = field.characteristic;
  const balanced = digitsOf(field, x).map((digit) => (2 * digit > p ? digit - p : digit));
  const text = formatTerms(balanced).replace(/[ *^]/g, "").replaceAll("+-", "-").replaceAll("-1a", "-a");
  return x < p ? text : `(${text})`;
}

/** Papers write powers of a primitive element, as Magma does. */
function latex(field: Field, x: number): string {
  return magma(field, x)
    .replace(/\^(\d+)/g, "^{$1}")
    .replaceAll("*", "")
    .replaceAll("w", "\\alpha");
}

const WRITERS: Readonly<Record<Notation, (field: Field, x: number) => string>> = {
  integer: (_, x) => String(x),
  sage: (field, x) => field.format(x),
  magma,
  gap,
  singular,
  latex,
  python: (_, x) => String(x),
};

/**
 * An element as another system prints it and reads it. `parseElement` reads it back.
 *
 * @example
 * ```ts
 * import { formatElement, GF } from "@agcodes/finite-fields";
 *
 * console.log(formatElement(GF(16), 10, "gap")); // Z(2^4)^9
 * ```
 */
export function formatElement(field: Field, x: number, notation: Notation): string {
  checkField(field);
  checkElement(field, "the value to print", x);
  checkNotation(notation);
  return WRITERS[notation](field, x);
}
