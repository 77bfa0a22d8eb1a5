// Products with many rows in characteristic 2, by the method of the four Russians. For a few rows of B at a time, the
// panel holds their multiples by every value of each nibble of a coefficient. A term then costs one XOR for each nibble.
import { degreeOf, reductionOf, shiftOf } from "./descriptor";
import { PANEL, xorUpTo } from "./lanes";

/** From this many rows of A on, the tables repay their cost. */
export const FOUR_RUSSIANS_ROWS = 48;

/** The bytes of the panel that are used, which leaves room in the first-level cache for A and C. */
const TABLE_BYTES = 24576;

/** The bytes of a strip, whose sums stay in registers. */
const WIDTH = 96;

/** Writes the multiples of 16 bytes of a row. `top` is a^m, what a digit that is shifted out stands for. */
function tabulate(to: usize, x: v128, degree: i32, wide: bool, top: v128): void {
  const half: i32 = 1 << (degree - 1);
  const highest = wide ? i16x8.splat(<i16>half) : i8x16.splat(<i8>half);
  for (let bit = 0; bit < degree; bit++) {
    const table = to + (bit >> 2) * 16 * WIDTH;
    const known = WIDTH << (bit & 3);
    v128.store(table + known, x);
    if ((bit & 3) === 0) v128.store(table, i32x4.splat(0));
    for (let i = WIDTH; i < known; i += WIDTH) v128.store(table + known + i, v128.xor(x, v128.load(table + i)));
    const carried = v128.and(x, highest);
    const rest = v128.xor(x, carried);
    x = v128.xor(i16x8.add(rest, rest), v128.and(top, wide ? i16x8.eq(carried, highest) : i8x16.eq(carried, highest)));
  }
}

function addRow(c: usize, a: usize, end: usize, size: usize, step: usize): void {
  let s0 = i32x4.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let s4 = s0;
  let s5 = s0;
  for (let table = PANEL; a < end; a += size) {
    let coefficient = <usize>load<u16>(a);
    const stop = table + step;
    do {
      const entry = table + (coefficient & 15) * WIDTH;
      s0 = v128.xor(s0, v128.load(entry));
      s1 = v128.xor(s1, v128.load(entry, 16));
      s2 = v128.xor(s2, v128.load(entry, 32));
      s3 = v128.xor(s3, v128.load(entry, 48));
      s4 = v128.xor(s4, v128.load(entry, 64));
      s5 = v128.xor(s5, v128.load(entry, 80));
      coefficient >>= 4;
      table += 16 * WIDTH;
    } while (table < stop);
  }
  xorUpTo(c, s0, 16);
  xorUpTo(c + 16, s1, 16);
  xorUpTo(c + 32, s2, 16);
  xorUpTo(c + 48, s3, 16);
  xorUpTo(c + 64, s4, 16);
  xorUpTo(c + 80, s5, 16);
}

/** Does the whole strips among the first `bytes` of each row, and returns the bytes that they cover. */
export function addByTables(
  field: usize,
  c: usize,
  cStride: isize,
  a: usize,
  aStride: isize,
  b: usize,
  bStride: isize,
  rows: i32,
  inner: i32,
  bytes: i32,
): i32 {
  const size = 1 << shiftOf(field);
  const top = size > 1 ? i16x8.splat(<i16>reductionOf(field)) : i8x16.splat(<i8>reductionOf(field));
  const step = ((degreeOf(field) + 3) >> 2) * 16 * WIDTH;
  const depth = TABLE_BYTES / step;
  let done = 0;
  for (; done + WIDTH <= bytes; done += WIDTH) {
    for (let first = 0; first < inner; first += depth) {
      const count = min(depth, inner - first);
      for (let k = 0; k < count; k++) {
        const from = b + (first + k) * bStride + done;
        for (let i = 0; i < WIDTH; i += 16)
          tabulate(PANEL + k * step + i, v128.load(from + i), degreeOf(field), size > 1, top);
      }
      for (let row = 0, left = a + first * size; row < rows; row++, left += aStride) {
        addRow(c + row * cStride + done, left, left + count * size, size, step);
      }
    }
  }
  return done;
}
