// GF(p^m) for odd p and orders above 2^16, where a table for each element would be too large. An element is stored as
// it is, in four bytes. A strip is cut into its digits, as residues of least size, which fit 16-bit words. The digits
// of a sum of products are convolutions, in which `dot` takes two terms at once. They are reduced at the end.
//
// The tables hold 32-bit words: the multiplier and the shift that divide by p, and the digits of a^m.
import { characteristicOf, degreeOf, piecesOf, tablesOf } from "../descriptor";
import { Four, One, PANEL, reduceSums, storeUpTo } from "../lanes";
import { highProducts } from "./prime32";

const REDUCTION: usize = 8;
/** GF(3^19) has the most. */
const MOST_DIGITS = 19;
/** The bytes for one digit of a row of coefficients, which has at most 48. */
const ROW_BYTES = 192;
/** For each s up to m, digits s and s - 1 of each coefficient. */
const ROW: usize = memory.data((MOST_DIGITS + 1) * ROW_BYTES, 16);
/** For each power of a, the sums of a strip. */
const SUMS: usize = memory.data(2 * MOST_DIGITS * 64, 16);
/** A vector for each digit of four elements, between two of zeros. */
const PADDED_DIGITS: usize = memory.data(16 * (MOST_DIGITS + 2), 16);
const DIGITS: usize = PADDED_DIGITS + 16;
const FACTOR: usize = memory.data(16, 16);

function centred(residues: v128, p: v128): v128 {
  return i32x4.sub(residues, v128.and(i32x4.gt_s(i32x4.add(residues, residues), p), p));
}

/** Writes `DIGITS`. */
function split(field: usize, from: usize): void {
  const p = i32x4.splat(characteristicOf(field));
  const multiplier = v128.load32_splat(tablesOf(field));
  const shift = load<i32>(tablesOf(field), 4);
  const end = DIGITS + 16 * degreeOf(field);
  let rest = v128.load(from);
  let at = DIGITS;
  do {
    const quotient = i32x4.shr_u(highProducts(rest, multiplier), shift);
    v128.store(at, centred(i32x4.sub(rest, i32x4.mul(quotient, p)), p));
    rest = quotient;
    at += 16;
  } while (at < end);
  v128.store(end, i32x4.splat(0));
}

/** Two digits as the low and the high word of each lane. */
function paired(low: i32, high: i32): v128 {
  const lowWords = v128.and(v128.load(DIGITS + 16 * low), i32x4.splat(0xffff));
  return v128.or(lowWords, i32x4.shl(v128.load(DIGITS + 16 * high), 16));
}

/** Fills the panel, laid out [pair of digits][term][group]. */
function writePanel(field: usize, b: usize, bStride: isize, count: i32, gap: usize): void {
  for (let k = 0; k < count; k++, b += bStride) {
    for (let offset: usize = 0; offset < gap; offset += 16) {
      split(field, b + offset);
      for (let j = 0; j < piecesOf(field); j++) {
        v128.store(PANEL + (j * count + k) * gap + offset, paired(2 * j, 2 * j + 1));
      }
    }
  }
}

function writeRow(field: usize, a: usize, count: i32): void {
  for (let offset = 0; offset < 4 * count; offset += 16) {
    split(field, a + offset);
    for (let s = 0; s <= degreeOf(field); s++) v128.store(ROW + s * ROW_BYTES + offset, paired(s, s - 1));
  }
}

/** Writes `SUMS`, from the row and the panel. */
function convolve<Groups>(field: usize, count: i32): void {
  const groups = sizeof<Groups>();
  const gap: usize = 16 * groups;
  const degree = degreeOf(field);
  for (let power = 0; power < 2 * degree - 1; power++) {
    let s0 = i32x4.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    const first = max(0, (power - degree + 1) >> 1);
    const last = min(piecesOf(field) - 1, power >> 1);
    let x = PANEL + first * count * gap;
    for (let j = first; j <= last; j++) {
      let k = ROW + (power - 2 * j) * ROW_BYTES;
      const end = k + 4 * count;
      do {
        const pair = v128.load32_splat(k);
        s0 = i32x4.add(s0, i32x4.dot_i16x8_s(pair, v128.load(x)));
        if (groups > 1) s1 = i32x4.add(s1, i32x4.dot_i16x8_s(pair, v128.load(x, 16)));
        if (groups > 2) s2 = i32x4.add(s2, i32x4.dot_i16x8_s(pair, v128.load(x, 32)));
        if (groups > 2) s3 = i32x4.add(s3, i32x4.dot_i16x8_s(pair, v128.load(x, 48)));
        k += 4;
        x += gap;
      } while (k < end);
    }
    const to = SUMS + power * 64;
    v128.store(to, s0);
    if (groups > 1) v128.store(to, s1, 16);
    if (groups > 2) v128.store(to, s2, 32);
    if (groups > 2) v128.store(to, s3, 48);
  }
}

/** Adds the sums of one group to C. From the highest power down, a^m is replaced by its digits. */
function finish(field: usize, c: usize, sums: usize, bytes: i32): void {
  split(field, c);
  const degree = degreeOf(field);
  const p = i32x4.splat(characteristicOf(field));
  const reciprocal = f32x4.splat(1 / <f32>characteristicOf(field));
  for (let shift = degree - 2; shift >= 0; shift--) {
    const top = centred(reduceSums(v128.load(sums + (degree + shift) * 64), p, reciprocal), p);
    for (let i = 0; i < degree; i++) {
      const digit = load<i32>(tablesOf(field) + 4 * i, REDUCTION);
      const at = sums + (shift + i) * 64;
      if (digit !== 0) v128.store(at, i32x4.add(v128.load(at), i32x4.mul(top, i32x4.splat(digit))));
    }
  }
  let elements = i32x4.splat(0);
  for (let i = degree - 1; i >= 0; i--) {
    const digit = reduceSums(i32x4.add(v128.load(sums + i * 64), v128.load(DIGITS + 16 * i)), p, reciprocal);
    elements = i32x4.add(i32x4.mul(elements, p), digit);
  }
  storeUpTo(c, elements, bytes);
}

/** c += a B, for the row and the panel as they stand. */
function addRow<Groups>(field: usize, c: usize, count: i32, bytes: i32): void {
  convolve<Groups>(field, count);
  for (let offset = 0; offset < bytes; offset += 16) finish(field, c + offset, SUMS + offset, bytes - offset);
}

export function stripWordDigits<Groups>(
  field: usize,
  c: usize,
  cStride: isize,
  a: usize,
  aStride: isize,
  b: usize,
  bStride: isize,
  rows: i32,
  count: i32,
  bytes: i32,
): void {
  writePanel(field, b, bStride, count, 16 * sizeof<Groups>());
  for (; rows > 0; rows--, c += cStride, a += aStride) {
    writeRow(field, a, count);
    addRow<Groups>(field, c, count, bytes);
  }
}

export function addScaledWordDigits(field: usize, y: usize, c: u32, x: usize, bytes: i32): void {
  store<u32>(FACTOR, c);
  writeRow(field, FACTOR, 1);
  for (; bytes > 32; x += 64, y += 64, bytes -= 64) {
    writePanel(field, x, 0, 1, 64);
    addRow<Four>(field, y, 1, min(bytes, 64));
  }
  for (; bytes > 0; x += 16, y += 16, bytes -= 16) {
    writePanel(field, x, 0, 1, 16);
    addRow<One>(field, y, 1, min(bytes, 16));
  }
}
