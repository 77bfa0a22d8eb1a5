// Products of two vectors over GF(p), element by element.
import { characteristicOf, shiftOf } from "../descriptor";
import { storeUpTo, upperHalf } from "../lanes";
import { ROUNDING_DOUBLE } from "./prime32";

/** x (factor - offset), for four residues. The low 32 bits come from integer lanes, and the quotients from doubles. */
function products(x: v128, factors: v128, offset: v128, p: v128, reciprocal: v128): v128 {
  const y = i32x4.sub(factors, offset);
  const magic = f64x2.splat(ROUNDING_DOUBLE);
  const low = f64x2.mul(f64x2.convert_low_i32x4_s(x), f64x2.convert_low_i32x4_s(y));
  const high = f64x2.mul(f64x2.convert_low_i32x4_s(upperHalf(x)), f64x2.convert_low_i32x4_s(upperHalf(y)));
  const lowQuotients = f64x2.add(f64x2.mul(low, reciprocal), magic);
  const highQuotients = f64x2.add(f64x2.mul(high, reciprocal), magic);
  const rest = i32x4.sub(i32x4.mul(x, y), i32x4.mul(i32x4.shuffle(lowQuotients, highQuotients, 0, 2, 4, 6), p));
  return i32x4.min_u(rest, i32x4.add(rest, p));
}

/** Multiplies element i by factor i less the offset. `at` counts elements, and the list of 32-bit factors bytes. */
export function multiplyResidues(field: usize, at: usize, list: usize, offset: u32, length: i32): void {
  const p = i32x4.splat(characteristicOf(field));
  const reciprocal = f64x2.splat(1 / <f64>characteristicOf(field));
  const offsets = i32x4.splat(offset);
  const shift = shiftOf(field);
  let bytes = length << shift;
  at <<= shift;
  do {
    const x = v128.load(at);
    if (shift === 1) {
      const low = products(i32x4.extend_low_i16x8_u(x), v128.load(list), offsets, p, reciprocal);
      const high = products(i32x4.extend_high_i16x8_u(x), v128.load(list, 16), offsets, p, reciprocal);
      storeUpTo(at, i16x8.narrow_i32x4_u(low, high), bytes);
      list += 32;
    } else {
      storeUpTo(at, products(x, v128.load(list), offsets, p, reciprocal), bytes);
      list += 16;
    }
    at += 16;
    bytes -= 16;
  } while (bytes > 0);
}
