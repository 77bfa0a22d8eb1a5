// Products over GF(3^m), on the layout of nibble-digits.ts. A form takes the two digits of a nibble to two digits d and
// e, written as d + 16 e, so that one look-up and one addition serve both. For n nibbles a multiply-add takes n^2 forms.
//
// For even m an element is a polynomial over GF(9) with n coefficients, and Toom and Cook's method needs only 2n - 1:
// 1. Evaluate the rows of B at 2n - 1 elements of GF(9). The values of each entry of A stand in the tables.
// 2. At each of those nodes, multiply the matrices over GF(9), with one form for a multiply-add.
// 3. Interpolate the sums, and add them to C.
import { degreeOf, piecesOf, shiftOf, tablesOf } from "../descriptor";
import { highNibbles, lowNibbles, PANEL } from "../lanes";
import { TOOM_REDUCTION_LOOK_UPS } from "../tuning";
import { clearSparePlanes, EVALUATION, FORMS, INTERPOLATION, matrixAt, merge, NEW, OLD, split } from "./nibble-digits";

// The tables that take d + 3 e to d + 16 e, and a sum to its residue times 1, 3 and 16.
export const SPREAD: usize = memory.data<u8>([0, 1, 2, 16, 17, 18, 32, 33, 34, 0, 0, 0, 0, 0, 0, 0], 16);
const RESIDUES: usize = memory.data<u8>([0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0], 16);
const TRIPLE_RESIDUES: usize = memory.data<u8>([0, 3, 6, 0, 3, 6, 0, 3, 6, 0, 3, 6, 0, 3, 6, 0], 16);
const HIGH_RESIDUES: usize = memory.data<u8>([0, 16, 32, 0, 16, 32, 0, 16, 32, 0, 16, 32, 0, 16, 32, 0], 16);

/** A nibble has room for a digit and this many more. */
const TERMS_IN_NIBBLE = 6;
/** The bytes of one list of forms in `LISTS`, which has a list for each nibble. */
const LIST_BYTES = 320;
/** The bytes for the values of one entry of A in `LISTS`. */
const VALUE_BYTES = 16;
const LISTS: usize = memory.data(5 * LIST_BYTES, 16);
/** A plane for each node. */
const SUMS: usize = memory.data(9 * 64, 16);
const ZEROS: usize = memory.data(64, 16);

function residues(sums: v128, ofHigh: usize): v128 {
  const low = i8x16.swizzle(v128.load(RESIDUES), lowNibbles(sums));
  return i8x16.add(low, i8x16.swizzle(v128.load(ofHigh), highNibbles(sums)));
}

/** From sums d + 16 e to the nibbles of their residues. */
export function nibblesOfSums(sums: v128): v128 {
  return residues(sums, TRIPLE_RESIDUES);
}

/** The plane `to` becomes `start` plus a form of each of `count` planes from `x` on. The forms are `step` apart. */
function combine<Groups>(tables: usize, to: usize, start: usize, list: usize, step: usize, x: usize, count: i32): void {
  const groups = sizeof<Groups>();
  let s0 = i8x16.swizzle(v128.load(SPREAD), v128.load(start));
  let s1 = i8x16.swizzle(v128.load(SPREAD), v128.load(start, 16));
  let s2 = i8x16.swizzle(v128.load(SPREAD), v128.load(start, 32));
  let s3 = i8x16.swizzle(v128.load(SPREAD), v128.load(start, 48));
  while (true) {
    const end = x + 16 * groups * min(count, TERMS_IN_NIBBLE);
    do {
      const form = v128.load(tables + ((<usize>load<u8>(list)) << 4), FORMS);
      s0 = i8x16.add(s0, i8x16.swizzle(form, v128.load(x)));
      if (groups > 1) s1 = i8x16.add(s1, i8x16.swizzle(form, v128.load(x, 16)));
      if (groups > 2) s2 = i8x16.add(s2, i8x16.swizzle(form, v128.load(x, 32)));
      if (groups > 2) s3 = i8x16.add(s3, i8x16.swizzle(form, v128.load(x, 48)));
      list += step;
      x += 16 * groups;
    } while (x < end);
    count -= TERMS_IN_NIBBLE;
    if (count <= 0) break;
    s0 = residues(s0, HIGH_RESIDUES);
    if (groups > 1) s1 = residues(s1, HIGH_RESIDUES);
    if (groups > 2) s2 = residues(s2, HIGH_RESIDUES);
    if (groups > 2) s3 = residues(s3, HIGH_RESIDUES);
  }
  v128.store(to, nibblesOfSums(s0));
  if (groups > 1) v128.store(to, nibblesOfSums(s1), 16);
  if (groups > 2) v128.store(to, nibblesOfSums(s2), 32);
  if (groups > 2) v128.store(to, nibblesOfSums(s3), 48);
}

/** Fills the panel, laid out [node][term]. */
function evaluateRows<Groups>(field: usize, b: usize, bStride: isize, count: i32): void {
  const gap: usize = 16 * sizeof<Groups>();
  const nibbles = piecesOf(field);
  const tables = tablesOf(field);
  for (let k = 0; k < count; k++, b += bStride) {
    split(OLD, gap, b, shiftOf(field) > 1);
    for (let node = 0; node < 2 * nibbles - 1; node++) {
      const to = PANEL + (node * count + k) * gap;
      combine<Groups>(tables, to, ZEROS, tables + EVALUATION + node * nibbles, 1, OLD, nibbles);
    }
  }
}

/** NEW = OLD + a B, for a panel of values. */
function addRowByValues<Groups>(field: usize, a: usize, count: i32): void {
  const gap: usize = 16 * sizeof<Groups>();
  const nibbles = piecesOf(field);
  const nodes = 2 * nibbles - 1;
  const tables = tablesOf(field);
  const wide = shiftOf(field) > 1;
  for (let k = 0; k < count; k++) {
    v128.store(LISTS + k * VALUE_BYTES, v128.load(matrixAt(tables, a, k, wide) + nibbles * nibbles));
  }
  for (let node = 0; node < nodes; node++) {
    combine<Groups>(tables, SUMS + node * gap, ZEROS, LISTS + node, VALUE_BYTES, PANEL + node * count * gap, count);
  }
  for (let i = 0; i < nibbles; i++) {
    combine<Groups>(tables, NEW + i * gap, OLD + i * gap, tables + INTERPOLATION + i * nodes, 1, SUMS, nodes);
  }
}

/** The same for a panel of nibbles, laid out [term][nibble]. */
function addRowByNibbles<Groups>(field: usize, a: usize, count: i32): void {
  const gap: usize = 16 * sizeof<Groups>();
  const nibbles = piecesOf(field);
  const tables = tablesOf(field);
  const wide = shiftOf(field) > 1;
  for (let k = 0; k < count; k++) {
    const matrix = matrixAt(tables, a, k, wide);
    // Each row of a matrix overwrites the excess of the one before.
    for (let i = 0; i < nibbles; i++) store<u64>(LISTS + i * LIST_BYTES + k * nibbles, load<u64>(matrix + i * nibbles));
  }
  for (let i = 0; i < nibbles; i++) {
    combine<Groups>(tables, NEW + i * gap, OLD + i * gap, LISTS + i * LIST_BYTES, 1, PANEL, count * nibbles);
  }
}

/** Compares the look-ups of the two methods. */
function goesByValues(field: usize, rows: i32, count: i32): bool {
  const nibbles = piecesOf(field);
  const conversions = (rows + count) * (nibbles + TOOM_REDUCTION_LOOK_UPS);
  return (
    degreeOf(field) % 2 === 0 && (2 * nibbles - 1) * (rows * count + conversions) < rows * count * nibbles * nibbles
  );
}

export function stripTernary<Groups>(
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
  const gap: usize = 16 * sizeof<Groups>();
  const wide = shiftOf(field) > 1;
  const byValues = goesByValues(field, rows, count);
  if (byValues) evaluateRows<Groups>(field, b, bStride, count);
  else for (let k = 0; k < count; k++) split(PANEL + k * piecesOf(field) * gap, gap, b + k * bStride, wide);
  clearSparePlanes(field, gap);
  for (; rows > 0; rows--, c += cStride, a += aStride) {
    split(OLD, gap, c, wide);
    if (byValues) addRowByValues<Groups>(field, a, count);
    else addRowByNibbles<Groups>(field, a, count);
    merge(c, gap, wide, bytes);
  }
}
