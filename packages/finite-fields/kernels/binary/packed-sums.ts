// Maps that are linear over GF(2), on words whose symbols are packed into bytes. src/packed/packed-sums.ts describes
// the tables.
import { highBytes, lowBytes } from "../lanes";

/** Joins the symbols of `bits` bits in each two bytes into one byte, the first in the higher bits. It works in place. */
export function joinSymbols(at: usize, bytes: i32, bits: i32): void {
  const end = at + bytes;
  let from = at;
  do {
    const first = v128.load(from);
    const second = v128.load(from, 16);
    v128.store(at, v128.or(i16x8.shl(lowBytes(first, second), bits), highBytes(first, second)));
    at += 16;
    from += 32;
  } while (from < end);
}

/** The sum of the entries that the nibbles of 16 bytes select. */
function imageOfBlock(block: usize, table: usize): v128 {
  const end = block + 16;
  let low = i32x4.splat(0);
  let high = low;
  do {
    const first = <usize>load<u8>(block);
    const second = <usize>load<u8>(block, 1);
    low = v128.xor(low, v128.xor(v128.load(table + ((first & 15) << 4)), v128.load(table + ((second & 15) << 4), 512)));
    high = v128.xor(high, v128.xor(v128.load(table + (first & 240), 256), v128.load(table + (second & 240), 768)));
    block += 2;
    table += 1024;
  } while (block < end);
  return v128.xor(low, high);
}

/** Adds the image of each of the first blocks of a word to the `span` blocks behind it. */
export function foldBlocks(word: usize, blocks: i32, table: usize, span: i32): void {
  for (let block = word; block < word + 16 * blocks; block += 16) {
    for (let i = 0; i < span; i++) {
      const target = block + 16 * (i + 1);
      v128.store(target, v128.xor(v128.load(target), imageOfBlock(block, table + 8192 * i)));
    }
  }
}

function sumStrip(to: usize, bits: usize, end: usize, rows: usize): void {
  let first = i32x4.splat(0);
  let second = first;
  do {
    for (let rest = load<u64>(bits); rest !== 0; rest &= rest - 1) {
      const row = rows + ((<usize>ctz(rest)) << 5);
      first = v128.xor(first, v128.load(row));
      second = v128.xor(second, v128.load(row, 16));
    }
    bits += 8;
    rows += 64 * 32;
  } while (bits < end);
  v128.store(to, first);
  v128.store(to, second, 16);
}

/** Writes the sum of the rows whose bits are set, in strips of 32 bytes. The bits fill a positive number of blocks. */
export function sumRows(to: usize, bits: usize, blocks: i32, table: usize, strips: i32): void {
  for (let i = 0; i < strips; i++) sumStrip(to + 32 * i, bits, bits + 16 * blocks, table + i * blocks * 128 * 32);
}
