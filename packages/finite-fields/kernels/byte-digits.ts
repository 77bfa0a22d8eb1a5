// GF(p^2) and GF(p^3) for p from 17 on. An element takes four bytes, with its digits in bytes 0, 2 and 1, so that the
// first two are a pair for `dot`. The tables hold the matrix of each c: for each digit of c x, a form in that layout.
import { characteristicOf, degreeOf, tablesOf } from "./descriptor";
import { reduceSums, storeUpTo } from "./lanes";

function evenBytes(x: v128): v128 {
  return v128.and(x, i16x8.splat(255));
}

function applied<Cubic>(form: usize, x: v128): v128 {
  const coefficients = v128.load32_splat(form);
  if (sizeof<Cubic>() === 1) return i32x4.dot_i16x8_s(x, coefficients);
  const pair = i32x4.dot_i16x8_s(evenBytes(x), evenBytes(coefficients));
  return i32x4.add(pair, i32x4.dot_i16x8_s(i16x8.shr_u(x, 8), i16x8.shr_u(coefficients, 8)));
}

/** `Cubic` is u16 for degree 3 and u8 for degree 2. */
function sweep<Cubic>(field: usize, c: usize, a: usize, b: usize, bStride: isize, count: i32, bytes: i32): void {
  const cubic = sizeof<Cubic>() > 1;
  const order = characteristicOf(field);
  const p = i32x4.splat(order);
  const reciprocal = f32x4.splat(1 / <f32>order);
  for (; bytes > 0; bytes -= 16, c += 16, b += 16) {
    const old = v128.load(c);
    let s0 = v128.and(old, i32x4.splat(255));
    let s1 = i32x4.shr_u(old, 16);
    let s2 = v128.and(i32x4.shr_u(old, 8), i32x4.splat(255));
    for (let k = a, end = a + 4 * count, x = b; k < end; k += 4, x += bStride) {
      const upper = <u32>load<u8>(k, 2) + (cubic ? order * load<u8>(k, 1) : 0);
      const matrix = tablesOf(field) + (upper * order + load<u8>(k)) * (cubic ? 12 : 8);
      const digits = v128.load(x);
      s0 = i32x4.add(s0, applied<Cubic>(matrix, digits));
      s1 = i32x4.add(s1, applied<Cubic>(matrix + 4, digits));
      if (cubic) s2 = i32x4.add(s2, applied<Cubic>(matrix + 8, digits));
    }
    let result = v128.or(reduceSums(s0, p, reciprocal), i32x4.shl(reduceSums(s1, p, reciprocal), 16));
    if (cubic) result = v128.or(result, i32x4.shl(reduceSums(s2, p, reciprocal), 8));
    storeUpTo(c, result, bytes);
  }
}

/** One row of a product: c += a B. */
export function rowByteDigits(
  field: usize,
  c: usize,
  a: usize,
  b: usize,
  bStride: isize,
  count: i32,
  bytes: i32,
): void {
  if (degreeOf(field) === 2) sweep<u8>(field, c, a, b, bStride, count, bytes);
  else sweep<u16>(field, c, a, b, bStride, count, bytes);
}
