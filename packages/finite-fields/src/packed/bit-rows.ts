/** A matrix over GF(2) with 32 entries in a word, by kernels/binary/bit-rows.ts or by its plain twin. */
import type { Field } from "../field/field.js";
import { type Kernels, type Memory, sharedMemory } from "./memory.js";

const VECTOR_WORDS = 4;

/** The words of a row, which is a whole number of vectors. Column j is bit j mod 32 of word j / 32. */
export function bitRowWords(columns: number): number {
  return VECTOR_WORDS * Math.max(1, Math.ceil(columns / (32 * VECTOR_WORDS)));
}

/** A copy of some rows in the current scope. */
export class BitRows {
  private readonly memory: Memory = sharedMemory();
  private readonly kernels: Kernels | undefined;
  private readonly rows: number;
  /** These two count words. */
  private readonly start: number;
  private readonly scratch: number;

  /** The field only says whether the kernels are used. */
  constructor(
    field: Field,
    bits: Uint32Array,
    private readonly rowWords: number,
  ) {
    const { memory } = this;
    this.kernels = field.simd ? memory.kernels : undefined;
    this.rows = bits.length / rowWords;
    this.start = memory.reserve(4 * bits.length) / 4;
    this.scratch = memory.reserve(4 * (this.rows + 1)) / 4;
    memory.u32.set(bits, this.start);
  }

  get(row: number, column: number): number {
    return (this.memory.u32[this.start + row * this.rowWords + (column >>> 5)] >>> column) & 1;
  }

  /** Packs the entries of a row in some columns, into the words from `at` on. */
  gather(words: Uint32Array, at: number, row: number, columns: Uint32Array): void {
    const { u32 } = this.memory;
    const first = this.start + row * this.rowWords;
    for (let lowest = 0; lowest < columns.length; lowest += 32) {
      let bits = 0;
      for (let i = Math.min(columns.length, lowest + 32) - 1; i >= lowest; i--) {
        const column = columns[i];
        bits = (bits << 1) | ((u32[first + (column >>> 5)] >> column) & 1);
      }
      words[at + lowest / 32] = bits;
    }
  }

  /** sum += the row. */
  addRowTo(sum: Uint32Array, row: number): void {
    const { u32 } = this.memory;
    const first = this.start + row * this.rowWords;
    for (let word = 0; word < sum.length; word++) sum[word] ^= u32[first + word];
  }

  /** Adds a row to all others that have a 1 where it has, in the given column. That column stays as it is. */
  pivot(row: number, column: number): void {
    const { start, rows, rowWords, kernels } = this;
    const { u32 } = this.memory;
    const first = start + row * rowWords;
    const word = column >>> 5;
    // With its 1 cleared, the row passes over itself and over the column.
    u32[first + word] ^= 1 << column;
    if (kernels) {
      kernels.addWhereSet(4 * start, rows, 4 * rowWords, column, 4 * first, 4 * this.scratch);
    } else {
      for (let other = start; other < start + rows * rowWords; other += rowWords) {
        if (((u32[other + word] >>> column) & 1) === 0) continue;
        for (let i = 0; i < rowWords; i++) u32[other + i] ^= u32[first + i];
      }
    }
    u32[first + word] ^= 1 << column;
  }
}
