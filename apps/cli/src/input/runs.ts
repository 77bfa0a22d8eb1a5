/** A binary word as one run of bits, or of hexadecimal digits. The first symbol is the highest bit. */
import { InputError } from "@agcodes/finite-fields";
import { quoted } from "@agcodes/finite-fields/internal";
import { cleanLine } from "./tokens.js";

const BITS_PER_DIGIT = 4;
const BITS = /^(?:0b)?([01?]+)[,;]?$/i;
const HEXADECIMAL = /^(?:0x)?([\da-f]+)[,;]?$/i;
/** A line with two cells is no run, which spares it the cleaning. */
const SEVERAL_CELLS = /^[\s[]*[\w?]+[\s,;]+[\w?]/;

function bitsOfDigits(digits: string): string {
  return Array.from(digits, (digit) => Number.parseInt(digit, 16).toString(2).padStart(BITS_PER_DIGIT, "0")).join("");
}

/** All bits of a line that is one run, with `?` for an erasure. */
export function bitsOfLine(line: string, base?: number): string | undefined {
  const clean = cleanLine(line);
  const digits = base === 16 ? HEXADECIMAL.exec(clean)?.[1] : undefined;
  return digits ? bitsOfDigits(digits) : BITS.exec(clean)?.[1];
}

/** Hexadecimal digits are a number of `length` bits, so any spare bits are the highest of the first digit. */
function bitsOfNumber(digits: string, row: string, length: number): string {
  const expected = Math.ceil(length / BITS_PER_DIGIT);
  if (digits.length !== expected) {
    throw new InputError(`${row} of ${length} bits must have ${expected} hexadecimal digits, got ${digits.length}`);
  }
  const bits = bitsOfDigits(digits);
  if (!bits.slice(0, -length).includes("1")) return bits.slice(-length);
  throw new InputError(
    `${row} in hexadecimal must be a number of ${length} bits, with its spare bits at the start, got ${quoted(digits)}`,
  );
}

/** The bits of a line that is meant as one run of `length` > 1 symbols; undefined for any other line. */
export function runOfBits(line: string, row: string, length: number, base?: number): string | undefined {
  if (SEVERAL_CELLS.test(line)) return undefined;
  const clean = cleanLine(line);
  const bits = BITS.exec(clean)?.[1];
  if (bits?.length === length && (base !== 16 || bits === clean)) return bits;
  const digits = HEXADECIMAL.exec(clean)?.[1];
  if (digits && base === 16) return bitsOfNumber(digits, row, length);
  // One bit and a comma may start a row that is wrapped.
  if (bits && bits.length > 1) throw new InputError(`${row} must have ${length} symbols, got a run of ${bits.length}`);
  if (!bits && digits?.length === Math.ceil(length / BITS_PER_DIGIT) && (/\d/.test(digits) || digits.length > 3)) {
    throw new InputError(
      `expected ${row} of ${length} bits, got ${quoted(clean)}; for hexadecimal digits give --base 16`,
    );
  }
  return undefined;
}
