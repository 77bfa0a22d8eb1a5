// Vector helpers that the families share. Kernels read past the end of a vector, but never change what lies there.

// A count as a type argument, which `sizeof` reads. That makes it a constant in each compiled copy of a function.
export type One = u8;
export type Two = u16;
export type Four = u32;

/** A strip of the right factor of a product, rearranged for the family's inner loop. */
export const PANEL: usize = memory.data(32768, 64);

const TAIL: usize = memory.data<u64>([u64.MAX_VALUE, u64.MAX_VALUE, 0, 0], 32);

/** Stores the first `bytes` bytes of a vector: all of it from 16 on, and nothing below 1. */
export function storeUpTo(at: usize, value: v128, bytes: i32): void {
  if (bytes >= 16) v128.store(at, value);
  else if (bytes > 0) v128.store(at, v128.bitselect(value, v128.load(at), v128.load(TAIL + 16 - bytes)));
}

/** The same for two vectors in a row. */
export function storeTwoUpTo(at: usize, first: v128, second: v128, bytes: i32): void {
  if (bytes >= 32) {
    v128.store(at, first);
    v128.store(at, second, 16);
  } else {
    storeUpTo(at, first, bytes);
    storeUpTo(at + 16, second, bytes - 16);
  }
}

export function xorUpTo(at: usize, value: v128, bytes: i32): void {
  storeUpTo(at, v128.xor(v128.load(at), value), bytes);
}

/** Adds the first one, two or four of these vectors to a row in characteristic 2, as far as `bytes`. */
export function addSums<Vectors>(at: usize, s0: v128, s1: v128, s2: v128, s3: v128, bytes: i32): void {
  xorUpTo(at, s0, bytes);
  if (sizeof<Vectors>() > 1) xorUpTo(at + 16, s1, bytes - 16);
  if (sizeof<Vectors>() > 2) xorUpTo(at + 32, s2, bytes - 32);
  if (sizeof<Vectors>() > 2) xorUpTo(at + 48, s3, bytes - 48);
}

/** y += x in characteristic 2. */
export function addBits(y: usize, x: usize, bytes: i32): void {
  for (; bytes >= 64; bytes -= 64, x += 64, y += 64) {
    v128.store(y, v128.xor(v128.load(y), v128.load(x)));
    v128.store(y, v128.xor(v128.load(y, 16), v128.load(x, 16)), 16);
    v128.store(y, v128.xor(v128.load(y, 32), v128.load(x, 32)), 32);
    v128.store(y, v128.xor(v128.load(y, 48), v128.load(x, 48)), 48);
  }
  for (; bytes > 0; bytes -= 16, x += 16, y += 16) xorUpTo(y, v128.load(x), bytes);
}

export function lowNibbles(bytes: v128): v128 {
  return v128.and(bytes, i8x16.splat(15));
}

export function highNibbles(bytes: v128): v128 {
  return lowNibbles(i16x8.shr_u(bytes, 4));
}

export function lowBytes(first: v128, second: v128): v128 {
  const mask = i16x8.splat(255);
  return i8x16.narrow_i16x8_u(v128.and(first, mask), v128.and(second, mask));
}

export function highBytes(first: v128, second: v128): v128 {
  return i8x16.narrow_i16x8_u(i16x8.shr_u(first, 8), i16x8.shr_u(second, 8));
}

/** The low halves of eight 32-bit words. */
export function lowWordsAt(at: usize): v128 {
  const mask = i32x4.splat(0xffff);
  return i16x8.narrow_i32x4_u(v128.and(v128.load(at), mask), v128.and(v128.load(at, 16), mask));
}

export function highWordsAt(at: usize): v128 {
  return i16x8.narrow_i32x4_u(i32x4.shr_u(v128.load(at), 16), i32x4.shr_u(v128.load(at, 16), 16));
}

/** Byte `index` of each of 16 elements of 2^shift bytes. */
export function byteOfEach(at: usize, shift: i32, index: i32): v128 {
  if (shift === 0) return v128.load(at);
  if (shift === 1) return lowBytes(v128.load(at + index), v128.load(at + index, 16));
  return lowBytes(lowWordsAt(at + index), lowWordsAt(at + index + 32));
}

export function upperHalf(x: v128): v128 {
  return i32x4.shuffle(x, x, 2, 3, 2, 3);
}

export function zipFirstBytes(low: v128, high: v128): v128 {
  return i8x16.shuffle(low, high, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

export function zipSecondBytes(low: v128, high: v128): v128 {
  return i8x16.shuffle(low, high, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}

export function zipFirstWords(low: v128, high: v128): v128 {
  return i16x8.shuffle(low, high, 0, 8, 1, 9, 2, 10, 3, 11);
}

export function zipSecondWords(low: v128, high: v128): v128 {
  return i16x8.shuffle(low, high, 4, 12, 5, 13, 6, 14, 7, 15);
}

/** Stores, as far as `bytes`, the eight 32-bit words that have these low and high halves. */
export function storeLongsUpTo(at: usize, low: v128, high: v128, bytes: i32): void {
  storeTwoUpTo(at, zipFirstWords(low, high), zipSecondWords(low, high), bytes);
}

/** Writes the two nibbles of 16 bytes to two planes, `gap` bytes apart. */
export function splitBytes(to: usize, gap: usize, bytes: v128): void {
  v128.store(to, lowNibbles(bytes));
  v128.store(to + gap, highNibbles(bytes));
}

/** Writes the four nibbles of 16 words to four planes. */
export function splitWords(to: usize, gap: usize, first: v128, second: v128): void {
  splitBytes(to, gap, lowBytes(first, second));
  splitBytes(to + 2 * gap, gap, highBytes(first, second));
}

/** Writes the eight nibbles of 16 elements of four bytes to eight planes. */
export function splitLongs(to: usize, gap: usize, from: usize): void {
  splitWords(to, gap, lowWordsAt(from), lowWordsAt(from + 32));
  splitWords(to + 4 * gap, gap, highWordsAt(from), highWordsAt(from + 32));
}

/** Fills the panel with the nibble planes of `count` rows of bytes, `width` bytes of each. */
export function packNibbles(b: usize, bStride: isize, count: i32, width: usize): void {
  for (let to = PANEL; count > 0; count--, to += 2 * width, b += bStride) {
    for (let i: usize = 0; i < width; i += 16) splitBytes(to + i, width, v128.load(b + i));
  }
}

/** Takes bytes from [0, 2 bound) to [0, bound). */
export function foldBytes(x: v128, bound: v128): v128 {
  return i8x16.min_u(x, i8x16.sub(x, bound));
}

/** Bytes mod p, for p up to 13. `residues` holds the tables of i mod p and of 16 i mod p. */
export function reduceBytes(bytes: v128, p: v128, residues: usize): v128 {
  const low = i8x16.swizzle(v128.load(residues), lowNibbles(bytes));
  const sum = i8x16.add(low, i8x16.swizzle(v128.load(residues, 16), highNibbles(bytes)));
  return foldBytes(sum, p);
}

/** Signed 32-bit sums mod p, for quotients below 2^20. Adding 1.5 * 2^23 rounds a float to an integer. */
export function reduceSums(sums: v128, p: v128, reciprocal: v128): v128 {
  const magic = f32x4.splat(12582912);
  const quotient = i32x4.sub(f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(sums), reciprocal), magic), magic);
  const rest = i32x4.sub(sums, i32x4.mul(quotient, p));
  return i32x4.min_u(rest, i32x4.add(rest, p));
}
