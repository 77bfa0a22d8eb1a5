// y += c x on the layout of nibble-digits.ts. The tables of c are gathered once, and x and y stay in registers.
//
// For p = 3 a table gives two digits d and e of the product as d + 16 e, so that both are summed at once.
import { characteristicOf, piecesOf, tablesOf } from "../descriptor";
import {
  foldBytes,
  highBytes,
  highNibbles,
  highWordsAt,
  lowBytes,
  lowNibbles,
  lowWordsAt,
  One,
  storeLongsUpTo,
  storeTwoUpTo,
  Two,
  zipFirstBytes,
  zipSecondBytes,
} from "../lanes";
import { FORMS, matrixOf } from "./nibble-digits";
import { nibblesOfSums, SPREAD } from "./ternary";

const ROW_BYTES = 6 * 16;
/** Row i has a table for each nibble of x: what it adds to nibble i of c x. */
const TABLES: usize = memory.data(6 * ROW_BYTES, 16);
/** p, 2 p and 4 p, in each byte of a vector. */
const MULTIPLES_OF_P: usize = memory.data(48, 16);

function writeTables(field: usize, c: u32): void {
  const tables = tablesOf(field);
  const nibbles = piecesOf(field);
  let entry = matrixOf(tables, c);
  for (let row = TABLES; row < TABLES + nibbles * ROW_BYTES; row += ROW_BYTES) {
    for (let at = row; at < row + 16 * nibbles; at += 16, entry++) {
      v128.store(at, v128.load(tables + ((<usize>load<u8>(entry)) << 4), FORMS));
    }
  }
  const p = i8x16.splat(<i8>characteristicOf(field));
  v128.store(MULTIPLES_OF_P, p);
  v128.store(MULTIPLES_OF_P, i16x8.shl(p, 1), 16);
  v128.store(MULTIPLES_OF_P, i16x8.shl(p, 2), 32);
}

/** What the two nibbles of a byte of x add, or only the low one, from the tables at `at`. */
function shareOfByte(at: usize, x: v128, both: bool): v128 {
  const low = i8x16.swizzle(v128.load(at), lowNibbles(x));
  return both ? i8x16.add(low, i8x16.swizzle(v128.load(at, 16), highNibbles(x))) : low;
}

/** Nibble `index` of y + c x, from that nibble of y and the bytes of x. */
function nibbleOfSum(index: i32, y: v128, x0: v128, x1: v128, x2: v128, nibbles: i32, paired: bool): v128 {
  const row = TABLES + index * ROW_BYTES;
  let sum = shareOfByte(row, x0, true);
  if (nibbles > 2) sum = i8x16.add(sum, shareOfByte(row + 32, x1, nibbles > 3));
  if (nibbles > 4) sum = i8x16.add(sum, shareOfByte(row + 64, x2, nibbles > 5));
  if (paired) return nibblesOfSums(i8x16.add(sum, i8x16.swizzle(v128.load(SPREAD), y)));
  sum = i8x16.add(sum, y);
  if (nibbles > 3) sum = foldBytes(sum, v128.load(MULTIPLES_OF_P, 32));
  sum = foldBytes(sum, v128.load(MULTIPLES_OF_P, 16));
  return foldBytes(sum, v128.load(MULTIPLES_OF_P));
}

/** Byte `index` of y + c x, from that byte of y and the bytes of x. */
function byteOfSum(index: i32, y: v128, x0: v128, x1: v128, x2: v128, nibbles: i32, paired: bool): v128 {
  if (2 * index >= nibbles) return i32x4.splat(0);
  const low = nibbleOfSum(2 * index, lowNibbles(y), x0, x1, x2, nibbles, paired);
  if (2 * index + 1 === nibbles) return low;
  return v128.or(low, i16x8.shl(nibbleOfSum(2 * index + 1, highNibbles(y), x0, x1, x2, nibbles, paired), 4));
}

/** For elements of two bytes, with as many nibbles as the two counts add up to. */
function addToWords<Some, More>(y: usize, x: usize, bytes: i32, paired: bool): void {
  const nibbles = <i32>(sizeof<Some>() + sizeof<More>());
  do {
    const x0 = lowBytes(v128.load(x), v128.load(x, 16));
    const x1 = highBytes(v128.load(x), v128.load(x, 16));
    const y0 = lowBytes(v128.load(y), v128.load(y, 16));
    const y1 = highBytes(v128.load(y), v128.load(y, 16));
    const s0 = inline.always(byteOfSum(0, y0, x0, x1, x1, nibbles, paired));
    const s1 = inline.always(byteOfSum(1, y1, x0, x1, x1, nibbles, paired));
    storeTwoUpTo(y, zipFirstBytes(s0, s1), zipSecondBytes(s0, s1), bytes);
    x += 32;
    y += 32;
    bytes -= 32;
  } while (bytes > 0);
}

/** For elements of four bytes, with `More` nibbles past the fourth. */
function addToLongs<More>(y: usize, x: usize, bytes: i32, paired: bool): void {
  const nibbles = 4 + <i32>sizeof<More>();
  do {
    const x0 = lowBytes(lowWordsAt(x), lowWordsAt(x + 32));
    const x1 = highBytes(lowWordsAt(x), lowWordsAt(x + 32));
    const x2 = i8x16.narrow_i16x8_u(highWordsAt(x), highWordsAt(x + 32));
    const y0 = lowBytes(lowWordsAt(y), lowWordsAt(y + 32));
    const y1 = highBytes(lowWordsAt(y), lowWordsAt(y + 32));
    const y2 = i8x16.narrow_i16x8_u(highWordsAt(y), highWordsAt(y + 32));
    const s0 = inline.always(byteOfSum(0, y0, x0, x1, x2, nibbles, paired));
    const s1 = inline.always(byteOfSum(1, y1, x0, x1, x2, nibbles, paired));
    const s2 = inline.always(byteOfSum(2, y2, x0, x1, x2, nibbles, paired));
    storeLongsUpTo(y, zipFirstBytes(s0, s1), i16x8.extend_low_i8x16_u(s2), bytes);
    storeLongsUpTo(y + 32, zipSecondBytes(s0, s1), i16x8.extend_high_i8x16_u(s2), bytes - 32);
    x += 64;
    y += 64;
    bytes -= 64;
  } while (bytes > 0);
}

export function addScaledNibbleDigits(field: usize, y: usize, c: u32, x: usize, bytes: i32): void {
  writeTables(field, c);
  const nibbles = piecesOf(field);
  const paired = characteristicOf(field) === 3;
  if (nibbles === 2) addToWords<One, One>(y, x, bytes, paired);
  else if (nibbles === 3) addToWords<Two, One>(y, x, bytes, paired);
  else if (nibbles === 4) addToWords<Two, Two>(y, x, bytes, paired);
  else if (nibbles === 5) addToLongs<One>(y, x, bytes, paired);
  else addToLongs<Two>(y, x, bytes, paired);
}
