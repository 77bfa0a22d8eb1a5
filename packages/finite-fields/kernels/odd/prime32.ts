// GF(p) for p from 2^16 to 2^31, four bytes for each element.
import { characteristicOf, piecesOf } from "../descriptor";
import { PANEL, storeUpTo } from "../lanes";

/** 1.5 * 2^52. Adding it rounds a double to an integer, which its low 32 bits then hold. */
export const ROUNDING_DOUBLE: f64 = 6755399441055744;

/** The constant that Shoup's multiplication by c needs: the floor of 2^32 c / p. */
export function shoupRatio(c: u32, p: u32): u32 {
  return <u32>(((<u64>c) << 32) / p);
}

/** The high 32 bits of four products. */
export function highProducts(x: v128, y: v128): v128 {
  return i32x4.shuffle(i64x2.extmul_low_i32x4_u(x, y), i64x2.extmul_high_i32x4_u(x, y), 1, 3, 5, 7);
}

/** A value in [0, 2p) that is congruent to c x, for any x below 2^32. */
export function shoupProduct(x: v128, c: v128, ratio: v128, p: v128): v128 {
  return i32x4.sub(i32x4.mul(x, c), i32x4.mul(highProducts(x, ratio), p));
}

/** Takes [0, 2 bound) to [0, bound). */
export function fold(x: v128, bound: v128): v128 {
  return i32x4.min_u(x, i32x4.sub(x, bound));
}

export function addScaledPrime32(field: usize, y: usize, c: u32, x: usize, bytes: i32): void {
  const p = i32x4.splat(characteristicOf(field));
  const factor = i32x4.splat(c);
  const ratio = i32x4.splat(shoupRatio(c, characteristicOf(field)));
  do {
    storeUpTo(y, fold(i32x4.add(fold(shoupProduct(v128.load(x), factor, ratio, p), p), v128.load(y)), p), bytes);
    x += 16;
    y += 16;
    bytes -= 16;
  } while (bytes > 0);
}

/** The remainder of least size, of integers held exactly in doubles. */
function remainder(sums: v128, p: v128, reciprocal: v128): v128 {
  return f64x2.sub(sums, f64x2.mul(f64x2.nearest(f64x2.mul(sums, reciprocal)), p));
}

/** Adds four remainders to C. */
function finish(c: usize, first: v128, second: v128, order: u32, bytes: i32): void {
  const magic = f64x2.splat(ROUNDING_DOUBLE);
  const rest = i32x4.shuffle(f64x2.add(first, magic), f64x2.add(second, magic), 0, 2, 4, 6);
  const p = i32x4.splat(order);
  storeUpTo(c, fold(i32x4.add(i32x4.min_u(rest, i32x4.add(rest, p)), v128.load(c)), p), bytes);
}

/** A row of coefficients as doubles: whole or their low halves, and from byte 512 on their high halves. */
const ROW: usize = memory.data(1024, 16);

/** Sums in doubles. Where whole products would not be exact, the high halves of the coefficients go first. */
export function stripPrime32<Groups>(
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
  const order = characteristicOf(field);
  const halved = piecesOf(field) > 1;
  for (let k = 0, to = PANEL; k < count; k++, b += bStride) {
    for (let i: usize = 0; i < 16 * groups; i += 8, to += 16) {
      v128.store(to, f64x2.convert_low_i32x4_s(v128.load64_zero(b + i)));
    }
  }
  const p = f64x2.splat(<f64>order);
  const reciprocal = f64x2.splat(1 / <f64>order);
  const radix = f64x2.splat(65536);
  for (; rows > 0; rows--, c += cStride, a += aStride) {
    for (let k = 0; k < count; k += 2) {
      const pair = v128.load64_zero(a + 4 * k);
      v128.store(ROW + 8 * k, f64x2.convert_low_i32x4_s(halved ? v128.and(pair, i32x4.splat(65535)) : pair));
      v128.store(ROW + 8 * k, f64x2.convert_low_i32x4_s(i32x4.shr_u(pair, 16)), 512);
    }
    for (let offset: usize = 0; offset < 16 * groups; offset += 32) {
      let s0 = f64x2.splat(0);
      let s1 = s0;
      let s2 = s0;
      let s3 = s0;
      for (let half = halved ? 512 : 0; half >= 0; half -= 512) {
        s0 = f64x2.mul(s0, radix);
        s1 = f64x2.mul(s1, radix);
        s2 = f64x2.mul(s2, radix);
        s3 = f64x2.mul(s3, radix);
        for (let k = ROW + half, end = k + 8 * count, x = PANEL + 2 * offset; k < end; k += 8, x += 32 * groups) {
          const factor = v128.load64_splat(k);
          s0 = f64x2.add(s0, f64x2.mul(factor, v128.load(x)));
          s1 = f64x2.add(s1, f64x2.mul(factor, v128.load(x, 16)));
          if (groups > 1) s2 = f64x2.add(s2, f64x2.mul(factor, v128.load(x, 32)));
          if (groups > 1) s3 = f64x2.add(s3, f64x2.mul(factor, v128.load(x, 48)));
        }
        s0 = remainder(s0, p, reciprocal);
        s1 = remainder(s1, p, reciprocal);
        s2 = remainder(s2, p, reciprocal);
        s3 = remainder(s3, p, reciprocal);
      }
      finish(c + offset, s0, s1, order, bytes - <i32>offset);
      if (groups > 1) finish(c + offset + 16, s2, s3, order, bytes - <i32>offset - 16);
    }
  }
}
