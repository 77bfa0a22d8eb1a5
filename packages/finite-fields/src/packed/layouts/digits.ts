/** The layouts of the extension fields of odd characteristic. The kernels work on the digits in base p. */
import type { Field } from "../../field/field.js";
import { toDigits } from "../../field/integers.js";
import { tabulate } from "../../internal/arrays.js";
import { MULTIPLY_ADD_NANOSECONDS } from "../../tuning.js";
import type { Coding, Layout } from "./layout.js";
import { ternaryForm, toomTables } from "./toom.js";

/** The tables of i mod p and of 16 i mod p, with which the nibble families reduce a byte. */
const RESIDUE_BYTES = 32;
const SHARE_COUNT = 3 * 256;
// The offsets of the tables of kernels/odd/nibble-digits.ts, which says what they hold.
const FORMS = RESIDUE_BYTES;
const EVALUATION = FORMS + 81 * 16;
const INTERPOLATION = EVALUATION + 48;
const SHARES = INTERPOLATION + 48;
const MATRICES = SHARES + 4 * SHARE_COUNT;
/** So many rows of values at nine nodes fill the panel of kernels/odd/ternary.ts. */
const TERNARY_DEPTH = 56;
/** So many rows of ten pairs of digits fit the panel of kernels/odd/word-digits.ts. */
const WORD_DIGIT_DEPTH = 48;
/** The byte in which kernels/odd/byte-digits.ts keeps each digit. */
const BYTE_OF_DIGIT = [0, 2, 1];

/** The coding that multiplies digit i by `places[i]`. No digit crosses the edge of a byte. */
function digitCoding({ order, characteristic: p }: Field, places: readonly number[]): Coding {
  const stored = new Uint32Array(order);
  for (let digit = 0, power = 1; power < order; digit++, power *= p) {
    for (let x = power; x < power * p; x++) stored[x] = stored[x - power] + places[digit];
  }
  const shares = new Uint32Array(SHARE_COUNT);
  stored.forEach((code, x) => {
    for (let byte = 0; byte < 3; byte++) {
      const value = (code >> (8 * byte)) & 255;
      const fillsOneByte = code === value << (8 * byte);
      if (fillsOneByte) shares[256 * byte + value] = x;
    }
  });
  return { stored, shares };
}

/** Tables of this size that start with the residues. */
function tablesWithResidues(p: number, bytes: number): Uint8Array {
  const tables = new Uint8Array(bytes);
  for (let i = 0; i < 16; i++) {
    tables[i] = i % p;
    tables[16 + i] = (16 * i) % p;
  }
  return tables;
}

/** How many terms, each at most `largest`, a byte can add to a digit. */
function depthInByte(p: number, largest: number): number {
  return Math.floor((256 - p) / largest);
}

export function nibblePairLayout(field: Field): Layout {
  const p = field.characteristic;
  const coding = digitCoding(field, [1, 16]);
  const tables = tablesWithResidues(p, RESIDUE_BYTES + 32 * 16 * p);
  coding.stored.forEach((code, c) => {
    const entry = RESIDUE_BYTES + 32 * code;
    for (let digit = 0; digit < p; digit++) {
      tables[entry + digit] = coding.stored[field.mul(c, digit)];
      tables[entry + 16 + digit] = coding.stored[field.mul(c, digit * p)];
    }
  });
  const depth = depthInByte(p, 2 * (p - 1));
  const cost = MULTIPLY_ADD_NANOSECONDS.nibblePairs;
  return { family: "nibblePairs", shift: 0, lanes: 16, depth, pieces: 2, tables, coding, cost };
}

function writeForms(tables: Uint8Array, p: number): void {
  if (p > 3) {
    for (let c = 0; c < p; c++)
      tables.set(
        tabulate(p, (digit) => (c * digit) % p),
        FORMS + 16 * c,
      );
    return;
  }
  const nibbles = tabulate(9, (nibble) => toDigits(nibble, 3, 2));
  nibbles.forEach((ofOne, first) => {
    nibbles.forEach((ofThree, second) => {
      const digitOf = ([d, e]: number[], i: number): number => (d * ofOne[i] + e * ofThree[i]) % 3;
      const values = nibbles.map((digits) => digitOf(digits, 0) + 16 * digitOf(digits, 1));
      tables.set(values, FORMS + 16 * ternaryForm(first, second));
    });
  });
}

export function nibbleDigitLayout(field: Field): Layout {
  const { order, characteristic: p, degree } = field;
  const digitsPerNibble = p === 3 ? 2 : 1;
  const pieces = Math.ceil(degree / digitsPerNibble);
  const nibbleOf = tabulate(degree, (digit) => Math.floor(digit / digitsPerNibble));
  const isSecond = tabulate(degree, (digit) => digit % digitsPerNibble === 1);
  const places = tabulate(degree, (digit) => 16 ** nibbleOf[digit] * (isSecond[digit] ? p : 1));
  const coding = digitCoding(field, places);
  const toom = p === 3 && degree % 2 === 0 ? toomTables(field) : undefined;
  const nodes = toom ? 2 * pieces - 1 : 0;
  const matrixBytes = pieces * pieces;
  const entryBytes = matrixBytes + nodes;
  const tables = tablesWithResidues(p, MATRICES + order * entryBytes);
  writeForms(tables, p);
  tables.set(toom?.evaluation ?? [], EVALUATION);
  tables.set(toom?.interpolation ?? [], INTERPOLATION);
  new Uint32Array(tables.buffer, SHARES, SHARE_COUNT).set(coding.shares.map((share) => share * entryBytes));
  for (let c = 0; c < order; c++) {
    const entry = MATRICES + c * entryBytes;
    // Column j of the matrix of c holds the nibbles of c a^j.
    for (let j = 0, product = c; j < degree; j++, product = field.mul(product, p)) {
      for (let i = 0, rest = coding.stored[product]; rest > 0; i++, rest >>= 4) {
        tables[entry + i * pieces + nibbleOf[j]] += isSecond[j] ? ternaryForm(0, rest & 15) : rest & 15;
      }
    }
    for (let r = 0; toom && r < nodes; r++) tables[entry + matrixBytes + r] = toom.factors[c * nodes + r];
  }
  const depth = p === 3 ? TERNARY_DEPTH : depthInByte(p, pieces * (p - 1));
  const { nibbleDigitsBase, nibbleDigitsPerLookUp, ternaryPerLookUp } = MULTIPLY_ADD_NANOSECONDS;
  const cost = nibbleDigitsBase + (p === 3 ? ternaryPerLookUp : nibbleDigitsPerLookUp) * matrixBytes;
  return { family: "nibbleDigits", shift: pieces > 4 ? 2 : 1, lanes: 16, depth, pieces, tables, coding, cost };
}

export function byteDigitLayout(field: Field): Layout {
  const { order, characteristic: p, degree } = field;
  const tables = new Uint8Array(4 * degree * order);
  for (let c = 0; c < order; c++) {
    // Column j of the matrix of c holds the digits of c a^j.
    for (let j = 0, product = c; j < degree; j++, product = field.mul(product, p)) {
      for (let i = 0, rest = product; rest > 0; i++, rest = (rest / p) | 0) {
        tables[4 * (degree * c + i) + BYTE_OF_DIGIT[j]] = rest % p;
      }
    }
  }
  const places = BYTE_OF_DIGIT.map((byte) => 256 ** byte);
  const coding = digitCoding(field, places);
  const { byteDigitsQuadratic, byteDigitsCubic } = MULTIPLY_ADD_NANOSECONDS;
  const cost = degree === 2 ? byteDigitsQuadratic : byteDigitsCubic;
  return { family: "byteDigits", shift: 2, lanes: 4, depth: 128, pieces: 1, tables, coding, cost };
}

/** For any order. It needs no table for each element. */
export function wordDigitLayout(field: Field): Layout {
  const { characteristic: p, degree } = field;
  // Below 2^31, a quotient by p is the product with this multiplier, less its low 32 + shift bits.
  const shift = Math.floor(Math.log2(p));
  const multiplier = Number((1n << BigInt(32 + shift)) / BigInt(p)) + 1;
  const largest = (p - 1) / 2;
  const reduction = toDigits(field.pow(field.generator, degree), p, degree);
  const words = Int32Array.of(multiplier, shift, ...reduction.map((digit) => (digit > largest ? digit - p : digit)));
  // Half of a signed 32-bit sum is left for the reduction by the modulus.
  const depth = Math.min(WORD_DIGIT_DEPTH, Math.floor(2 ** 30 / (degree * largest ** 2)));
  const pieces = Math.ceil(degree / 2);
  const { wordDigitsPerProduct, wordDigitsPerDigit, wordDigitsPerReduction } = MULTIPLY_ADD_NANOSECONDS;
  const cost = degree * (wordDigitsPerProduct * degree + wordDigitsPerDigit + wordDigitsPerReduction / depth);
  return { family: "wordDigits", shift: 2, lanes: 4, depth, pieces, tables: new Uint8Array(words.buffer), cost };
}
