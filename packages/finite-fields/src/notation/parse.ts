/** Reading elements as SageMath, Magma, GAP and Singular print them. No text means two things, so none is guessed. */

import { GF } from "../create-field.js";
import { InputError, unlessThrown } from "../errors.js";
import type { Field } from "../field/field.js";
import { parseTerms, type Term } from "../field/text.js";
import { described, quoted, wrongArgument } from "../internal/messages.js";
import { checkField } from "../linear/validation.js";
import { withoutLatex } from "./latex.js";
import { hasConwayModulus, subfieldGenerator } from "./notation.js";

/** The options of `parseElement`. */
export interface ElementOptions {
  /** The name of the root of the modulus, where it is not a, w, alpha, α or Magma's `$.1`. */
  readonly generator?: string;
}

const LONGEST_ELEMENT_CHARACTERS = 4096;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

function refusal(field: Field, text: string, cause: string): InputError {
  return new InputError(`expected an element of ${field}, got ${quoted(text)}: ${cause}`);
}

function integerElement(field: Field, value: number, text: string): number {
  if (value >= 0 && value < field.order) return Math.abs(value);
  // Singular prints the residues mod p from -(p - 1)/2 to (p - 1)/2.
  if (value < 0 && -2 * value < field.characteristic) return field.characteristic + value;
  throw refusal(field, text, `an integer must be from 0 to ${field.order - 1}`);
}

function conwayRoot(field: Field, degree: number, text: string): number {
  if (degree === 1) return GF(field.characteristic).primitiveElement;
  if (hasConwayModulus(field)) return subfieldGenerator(field, degree);
  throw refusal(
    field,
    text,
    "it is written in a root of the Conway polynomial, and this field has another modulus; write it as a polynomial in a",
  );
}

/** The value of GAP's `Z(order)`. */
function gapRoot(field: Field, order: number, text: string): number {
  for (let degree = 1; degree <= field.degree; degree++) {
    if (field.degree % degree === 0 && field.characteristic ** degree === order) return conwayRoot(field, degree, text);
  }
  throw refusal(field, text, `it has no subfield of order ${order}`);
}

function namedValue(field: Field, name: string, text: string, { generator }: ElementOptions): number {
  const gap = /^Z_(\d+)_(\d*)$/.exec(name);
  if (gap) return gapRoot(field, Number(gap[1]) ** Number(gap[2] || 1), text);
  if (field.degree === 1) throw refusal(field, text, "the elements of a prime field are integers");
  const isGenerator = (stem: string): boolean => stem === generator || ["a", "w", "alpha"].includes(stem);
  if (isGenerator(name)) return field.generator;
  // Singular leaves out the ^ after a name of one letter.
  const short = /^(\D)([2-9]|[1-9]\d{1,14})$/.exec(name);
  if (short && isGenerator(short[1])) return field.pow(field.generator, Number(short[2]));
  if (name === `z${field.degree}`) return conwayRoot(field, field.degree, text);
  const names = [generator ?? "a", "w", `z${field.degree}`, "$.1"].join(", ");
  throw refusal(field, text, `${quoted(name)} is not a name of the generator (${names})`);
}

/** Singular prints `2a` over GF(25). No system prints `0a`, `1a`, or `2a` over GF(256), which are hexadecimal bytes. */
function checkPrintedCoefficient(field: Field, clean: string, text: string): void {
  const coefficient = /^(\d+)a\d*$/.exec(clean)?.[1];
  if (coefficient === undefined) return;
  const isPrinted = coefficient[0] !== "0" && Number(coefficient) > 1 && Number(coefficient) < field.characteristic;
  if (!isPrinted) throw refusal(field, text, "it looks hexadecimal, and no algebra system prints a multiple of a so");
}

/** The terms of a sum, with GAP's `Z(p^m)` as the name `Z_p_m`, and Magma's `$.1` and the letter α as `a`. */
function termsOf(field: Field, clean: string, text: string): Term[] {
  const plain = clean
    .replace(/Z\( ?(\d+) ?(?:[\^,] ?(\d+) ?)?\)/g, "Z_$1_$2")
    .replace(/(?:\$|(?<!\w)[A-Za-z]\w*)\.1(?!\d)|α/g, "a")
    .replace(/[⁰¹²³⁴-⁹]+/g, (raised) => `^${Array.from(raised, (digit) => SUPERSCRIPTS.indexOf(digit)).join("")}`);
  const terms = unlessThrown([InputError], () => parseTerms(plain, field.characteristic));
  if (terms?.some((term) => term.variable !== "")) return terms;
  throw refusal(field, text, "it is neither an integer nor a sum of terms such as a^3 + 1, w^9, Z(2^4)^3 or (a2+a)");
}

/**
 * Reads an element as an integer, or as SageMath (`a^3 + 1`, `z4^2`), Magma (`w^9`, `$.1^9`), GAP (`Z(2^4)^3`,
 * `0*Z(2)`) or Singular (`(a2+a)`, `-1`) prints it, or in LaTeX (`\alpha^{9}`). A bare integer stands for its digits in base p, as everywhere;
 * a coefficient is taken mod p. Hexadecimal bytes such as `0a` and `1a` are refused.
 *
 * @example
 * ```ts
 * import { GF, parseElement } from "@agcodes/finite-fields";
 *
 * console.log(parseElement(GF(16), "a^3 + a")); // 10
 * ```
 */
export function parseElement(field: Field, text: string, options: ElementOptions = {}): number {
  checkField(field);
  if (typeof text !== "string") throw wrongArgument("the text of an element", text);
  if (typeof options !== "object" || options === null) {
    throw new InputError(`parseElement takes options as { generator }, got ${described(options)}`);
  }
  if (text.length > LONGEST_ELEMENT_CHARACTERS) {
    throw refusal(field, text, `it has over ${LONGEST_ELEMENT_CHARACTERS} characters`);
  }
  const spaced = withoutLatex(text).replaceAll("\u2212", "-").replace(/\s+/g, " ").trim();
  const clean = spaced.replace(/^\( ?([^()]*?) ?\)$/, "$1");
  if (/^[+-]?\d+$/.test(clean)) return integerElement(field, Number(clean), text);
  const residue = /^ZmodpZObj\( ?(\d+) ?, ?(\d+) ?\)$/.exec(clean);
  if (residue) {
    const [value, modulus] = residue.slice(1).map(Number);
    if (modulus === field.characteristic && value < modulus) return value;
    throw refusal(field, text, `it is not a residue mod ${field.characteristic}`);
  }
  checkPrintedCoefficient(field, clean, text);
  return termsOf(field, clean, text).reduce((sum, { coefficient, variable, exponent }) => {
    const power = variable === "" ? 1 : field.pow(namedValue(field, variable, text, options), exponent);
    return field.add(sum, field.mul(coefficient, power));
  }, 0);
}
