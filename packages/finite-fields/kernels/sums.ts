// y += c x for every family. `addScaled` counts elements, and the families count bytes, of which there is at least one.
import { addScaledBinary8 } from "./binary/binary8";
import { addScaledBinary16 } from "./binary/binary16";
import { addScaledBinary32, addScaledOneByOne } from "./binary/binary32";
import { characteristicOf, degreeOf, Family, familyOf, isBinary, shiftOf } from "./descriptor";
import { addBits, One, Two } from "./lanes";
import { addScaledCubic, addScaledQuadratic } from "./odd/byte-digits";
import { addScaledNibbleDigits } from "./odd/nibble-digit-sums";
import { addScaledNibblePairs } from "./odd/nibble-pairs";
import { addScaledPrime15, addScaledPrime16 } from "./odd/prime16";
import { addScaledPrime32 } from "./odd/prime32";
import { addScaledWordDigits } from "./odd/word-digits";
import { ONE_BY_ONE_ELEMENTS } from "./tuning";

function addScaledBytes(field: usize, y: usize, c: u32, x: usize, bytes: i32): void {
  if (c === 0) return;
  if (c === 1 && isBinary(field)) {
    addBits(y, x, bytes);
    return;
  }
  switch (familyOf(field)) {
    case Family.Binary4:
      addScaledBinary8<One>(field, y, c, x, bytes);
      break;
    case Family.Binary8:
      addScaledBinary8<Two>(field, y, c, x, bytes);
      break;
    case Family.Binary16:
      if (degreeOf(field) <= 12) addScaledBinary16<One>(field, y, c, x, bytes);
      else addScaledBinary16<Two>(field, y, c, x, bytes);
      break;
    case Family.Binary32:
      if (bytes <= 4 * ONE_BY_ONE_ELEMENTS) addScaledOneByOne(field, y, c, x, bytes);
      else addScaledBinary32(field, y, c, x, bytes);
      break;
    case Family.NibblePairs:
      addScaledNibblePairs(field, y, c, x, bytes);
      break;
    case Family.NibbleDigits:
      addScaledNibbleDigits(field, y, c, x, bytes);
      break;
    case Family.ByteDigits:
      if (degreeOf(field) === 2) addScaledQuadratic(field, y, c, x, bytes);
      else addScaledCubic(field, y, c, x, bytes);
      break;
    case Family.WordDigits:
      addScaledWordDigits(field, y, c, x, bytes);
      break;
    case Family.Prime16:
      if (characteristicOf(field) < 32768) addScaledPrime15(field, y, c, x, bytes);
      else addScaledPrime16(field, y, c, x, bytes);
      break;
    default:
      addScaledPrime32(field, y, c, x, bytes);
  }
}

export function addScaled(field: usize, y: usize, c: u32, x: usize, length: i32): void {
  const shift = shiftOf(field);
  if (length > 0) addScaledBytes(field, y << shift, c, x << shift, length << shift);
}

function elementAt(at: usize, shift: i32): u32 {
  if (shift === 0) return load<u8>(at);
  return shift === 1 ? <u32>load<u16>(at) : load<u32>(at);
}

/** C += A B, with one y += c x for each entry of A. Addresses and strides count bytes. */
export function addBySums(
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
  const shift = shiftOf(field);
  const family = familyOf(field);
  for (let k = 0; k < inner; k++, a += 1 << shift, b += bStride) {
    for (let row = 0, y = c, entry = a; row < rows; row++, y += cStride, entry += aStride) {
      const factor = elementAt(entry, shift);
      if (factor === 0) continue;
      // Short vectors of bytes take no longer than the choice of their kernel.
      if (family === Family.Binary4) addScaledBinary8<One>(field, y, factor, b, bytes);
      else if (family === Family.Binary8) addScaledBinary8<Two>(field, y, factor, b, bytes);
      else addScaledBytes(field, y, factor, b, bytes);
    }
  }
}
