// GF(p^m) for odd p up to 13. A nibble holds a digit, or for p = 3 two digits as d + 3e; an element takes two bytes or
// four. Multiplication by c is a linear map, so each nibble of c x is a sum of table look-ups, one for each nibble of x.
// The products for p = 3 stand in ternary.ts.
import { characteristicOf, piecesOf, shiftOf, tablesOf } from "../descriptor";
import {
  PANEL,
  reduceBytes,
  splitLongs,
  splitWords,
  storeLongsUpTo,
  storeTwoUpTo,
  zipFirstBytes,
  zipSecondBytes,
} from "../lanes";

// Offsets in the tables, after the residues of `reduceBytes`.
/** Table f maps a nibble to its value under the linear form f: f times the digit, or for p = 3 as ternary.ts says. */
export const FORMS: usize = 32;
/** The forms with which ternary.ts evaluates and interpolates. */
export const EVALUATION: usize = FORMS + 81 * 16;
export const INTERPOLATION: usize = EVALUATION + 48;
/** For each of the three bytes of a stored element, its share of the offset of that element's matrix. */
const SHARES: usize = INTERPOLATION + 48;
/** For each element, nibble of the product and nibble of the factor: a form. Any values at nodes follow a matrix. */
const MATRICES: usize = SHARES + 3072;

/** The nibble planes of a row of a strip of C, before and after. */
export const OLD: usize = memory.data(512, 16);
export const NEW: usize = memory.data(512, 16);
/** The matrices of a row of coefficients. */
const ROW: usize = memory.data(512, 16);

/** Writes the nibble planes of `gap` elements, which take four bytes each if they are `wide`. */
export function split(to: usize, gap: usize, from: usize, wide: bool): void {
  for (let end = to + gap; to < end; to += 16, from += wide ? 64 : 32) {
    if (wide) splitLongs(to, gap, from);
    else splitWords(to, gap, v128.load(from), v128.load(from, 16));
  }
}

/** The bytes whose nibbles are in this plane and the next. */
function joined(plane: usize, gap: usize): v128 {
  return v128.or(v128.load(plane), i16x8.shl(v128.load(plane + gap), 4));
}

/** Undoes `split`, from the planes in `NEW`. */
export function merge(to: usize, gap: usize, wide: bool, bytes: i32): void {
  for (let from = NEW; from < NEW + gap; from += 16) {
    const low = joined(from, gap);
    const high = joined(from + 2 * gap, gap);
    const first = zipFirstBytes(low, high);
    const second = zipSecondBytes(low, high);
    if (wide) {
      const top = joined(from + 4 * gap, gap);
      storeLongsUpTo(to, first, i16x8.extend_low_i8x16_u(top), bytes);
      storeLongsUpTo(to + 32, second, i16x8.extend_high_i8x16_u(top), bytes - 32);
    } else {
      storeTwoUpTo(to, first, second, bytes);
    }
    to += wide ? 64 : 32;
    bytes -= wide ? 64 : 32;
  }
}

/** The address of the matrix of a stored element. */
export function matrixOf(tables: usize, c: u32): usize {
  const low = load<u32>(tables + ((c & 255) << 2), SHARES);
  const middle = load<u32>(tables + (((c >> 8) & 255) << 2), SHARES + 1024);
  return tables + MATRICES + low + middle + load<u32>(tables + ((c >> 16) << 2), SHARES + 2048);
}

/** The same for element k of a row. */
export function matrixAt(tables: usize, row: usize, k: i32, wide: bool): usize {
  return matrixOf(tables, wide ? load<u32>(row + 4 * k) : <u32>load<u16>(row + 2 * k));
}

/** Clears the planes of `NEW` that `merge` reads, and that hold no nibble of an element. */
export function clearSparePlanes(field: usize, gap: usize): void {
  const planes: usize = shiftOf(field) > 1 ? 6 : 4;
  for (let i = gap * piecesOf(field); i < planes * gap; i += 16) v128.store(NEW + i, i32x4.splat(0));
}

export function stripNibbleDigits<Groups>(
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
  const groups = sizeof<Groups>();
  const gap: usize = 16 * groups;
  const nibbles = <usize>piecesOf(field);
  const wide = shiftOf(field) > 1;
  const p = i8x16.splat(<i8>characteristicOf(field));
  const tables = tablesOf(field);
  for (let k = 0; k < count; k++) split(PANEL + k * nibbles * gap, gap, b + k * bStride, wide);
  clearSparePlanes(field, gap);
  for (; rows > 0; rows--, c += cStride, a += aStride) {
    for (let k = 0; k < count; k++) store<u32>(ROW + 4 * k, matrixAt(tables, a, k, wide));
    split(OLD, gap, c, wide);
    for (let digit: usize = 0; digit < nibbles; digit++) {
      const plane = digit * gap;
      let s0 = v128.load(OLD + plane);
      let s1 = v128.load(OLD + plane, 16);
      let s2 = v128.load(OLD + plane, 32);
      let s3 = v128.load(OLD + plane, 48);
      for (let k = ROW, end = ROW + 4 * count, x = PANEL; k < end; k += 4) {
        let entry = load<u32>(k) + digit * nibbles;
        const stop = entry + nibbles;
        do {
          const form = v128.load(tables + ((<usize>load<u8>(entry)) << 4), FORMS);
          s0 = i8x16.add(s0, i8x16.swizzle(form, v128.load(x)));
          if (groups > 1) s1 = i8x16.add(s1, i8x16.swizzle(form, v128.load(x, 16)));
          if (groups > 2) s2 = i8x16.add(s2, i8x16.swizzle(form, v128.load(x, 32)));
          if (groups > 2) s3 = i8x16.add(s3, i8x16.swizzle(form, v128.load(x, 48)));
          x += gap;
          entry++;
        } while (entry < stop);
      }
      v128.store(NEW + plane, reduceBytes(s0, p, tables));
      if (groups > 1) v128.store(NEW + plane, reduceBytes(s1, p, tables), 16);
      if (groups > 2) v128.store(NEW + plane, reduceBytes(s2, p, tables), 32);
      if (groups > 2) v128.store(NEW + plane, reduceBytes(s3, p, tables), 48);
    }
    merge(c, gap, wide, bytes);
  }
}
