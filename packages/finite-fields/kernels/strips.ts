// C += A B by strips. Addresses, strides and widths count bytes.
//
// A product is cut into strips of one, two or four groups of columns, and of as many terms as the family can sum.
// A family's `strip` rearranges that part of B into the panel, and sweeps all rows of A over it with its sums in
// registers. `Groups` is the number of groups.
import { stripBinary8 } from "./binary/binary8";
import { stripBinary16 } from "./binary/binary16";
import { characteristicOf, degreeOf, depthOf, Family, familyOf, lanesOf, shiftOf } from "./descriptor";
import { Four, One, Two } from "./lanes";
import { rowByteDigits } from "./odd/byte-digits";
import { stripNibbleDigits } from "./odd/nibble-digits";
import { stripNibblePairs } from "./odd/nibble-pairs";
import { stripPrime16 } from "./odd/prime16";
import { stripPrime32 } from "./odd/prime32";
import { stripTernary } from "./odd/ternary";
import { stripWordDigits } from "./odd/word-digits";

function strip<Groups>(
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
  switch (familyOf(field)) {
    case Family.Binary4:
      stripBinary8<Groups, One>(field, c, cStride, a, aStride, b, bStride, rows, count, bytes);
      break;
    case Family.Binary8:
      stripBinary8<Groups, Two>(field, c, cStride, a, aStride, b, bStride, rows, count, bytes);
      break;
    case Family.Binary16:
      stripBinary16<Groups>(field, c, cStride, a, aStride, b, bStride, rows, count, bytes);
      break;
    case Family.NibblePairs:
      stripNibblePairs<Groups>(field, c, cStride, a, aStride, b, bStride, rows, count, bytes);
      break;
    case Family.NibbleDigits:
      if (characteristicOf(field) === 3)
        stripTernary<Groups>(field, c, cStride, a, aStride, b, bStride, rows, count, bytes);
      else stripNibbleDigits<Groups>(field, c, cStride, a, aStride, b, bStride, rows, count, bytes);
      break;
    case Family.WordDigits:
      stripWordDigits<Groups>(field, c, cStride, a, aStride, b, bStride, rows, count, bytes);
      break;
    case Family.Prime16:
      stripPrime16<Groups>(field, c, cStride, a, aStride, b, bStride, rows, count, bytes);
      break;
    case Family.Prime32:
      stripPrime32<Groups>(field, c, cStride, a, aStride, b, bStride, rows, count, bytes);
      break;
    case Family.ByteDigits:
      for (; rows > 0; rows--, c += cStride, a += aStride) {
        if (degreeOf(field) === 2) rowByteDigits<One>(field, c, a, b, bStride, count, bytes);
        else rowByteDigits<Two>(field, c, a, b, bStride, count, bytes);
      }
      break;
    default:
      // Elements of four bytes in characteristic 2 have no strips.
      unreachable();
  }
}

export function addByStrips(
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
): void {
  const groupBytes = lanesOf(field) << shiftOf(field);
  const skipsGroup = familyOf(field) <= Family.Binary8;
  while (bytes > 0) {
    // Three groups go as two and one, unless the family's strip of four can skip its last.
    const groups = bytes > 3 * groupBytes || skipsGroup ? 4 : 2;
    const width = min(bytes, groups * groupBytes);
    for (let k = 0; k < inner; k += depthOf(field)) {
      const count = min(depthOf(field), inner - k);
      const left = a + (k << shiftOf(field));
      const right = b + k * bStride;
      if (width > 2 * groupBytes) strip<Four>(field, c, cStride, left, aStride, right, bStride, rows, count, width);
      else if (width > groupBytes) strip<Two>(field, c, cStride, left, aStride, right, bStride, rows, count, width);
      else strip<One>(field, c, cStride, left, aStride, right, bStride, rows, count, width);
    }
    bytes -= width;
    b += width;
    c += width;
  }
}
