/** One stripe in memory: a matrix with a row for each block and a column for each word. */
import type { ByteSource, ByteStore } from "../bytes.js";
import type { Digests } from "../digests.js";
import { type Gap, readAvailable } from "../unreadable.js";
import { readBody, writeBody } from "./container.js";
import {
  type BlockRange,
  type BodyOffsets,
  blocksIn,
  bodyOffsets,
  CHECKSUM_BYTES,
  cellsOf,
  type Layout,
  pilotBlocks,
} from "./layout.js";
import { singleByteError } from "./single-byte.js";

const LITTLE_ENDIAN = true;

/** What one of the two tables says of a stripe. Where it could not be read it has zeros. */
export interface Table {
  /** One for each cell. */
  readonly checksums: readonly number[];
  /** The symbols of the stripe's first word in the `pilotBlocks`. */
  readonly pilot: Uint8Array;
}

/** The words in which a block could not be read. */
interface BlockGap extends Gap {
  readonly block: number;
}

export class Stripe {
  readonly cells: readonly BlockRange[];
  /** The number of words. The columns after them, which only the last stripe may have, hold zeros. */
  words: number = 0;
  /** They are read with the parity. */
  tables: readonly Table[] = [];
  private gaps: BlockGap[] = [];
  private index: number = 0;
  private readonly symbols: Uint8Array;
  private readonly offsets: BodyOffsets;
  private readonly pilotBlocks: readonly number[];

  constructor(
    readonly layout: Layout,
    private readonly digests: Digests,
  ) {
    this.cells = cellsOf(layout);
    this.symbols = new Uint8Array(layout.length * layout.stripeWords);
    this.offsets = bodyOffsets(layout);
    this.pilotBlocks = pilotBlocks(layout);
  }

  /** The matrix stands for another stripe. All that no reading will replace is cleared. */
  moveTo(index: number): void {
    const { stripeWords, blockBytes, usedBlocks } = this.layout;
    this.index = index;
    this.words = Math.min(stripeWords, blockBytes - index * stripeWords);
    this.gaps = [];
    this.symbols.fill(0, this.words < stripeWords ? 0 : (usedBlocks - 1) * stripeWords);
  }

  /** The symbols of a block in the words from `start` up to `end`, in place. */
  row(block: number, start: number = 0, end: number = this.words): Uint8Array {
    const offset = block * this.layout.stripeWords;
    return this.symbols.subarray(offset + start, offset + end);
  }

  symbol(block: number, word: number): number {
    return this.symbols[block * this.layout.stripeWords + word];
  }

  setSymbol(block: number, word: number, value: number): void {
    this.symbols[block * this.layout.stripeWords + word] = value;
  }

  /** The blocks that could not be read in a word, or else in any word. */
  missing(word?: number): number[] {
    const gaps = this.gaps.filter(({ start, end }) => word === undefined || (start <= word && word < end));
    return [...new Set(gaps.map(({ block }) => block))];
  }

  /** Reads a file that must be whole. */
  async readOriginal(file: ByteSource): Promise<void> {
    for (let block = 0; block < this.layout.usedBlocks; block++) {
      const bytes = this.unpadded(block);
      const reading = bytes.length > 0 && file.read(bytes, this.offsetOf(block));
      // Waiting for nothing would cost about as much as the reading.
      if (reading) await reading;
    }
  }

  async readData(file: ByteSource): Promise<void> {
    for (let block = 0; block < this.layout.usedBlocks; block++) {
      this.addGaps(block, await readAvailable(file, this.unpadded(block), this.offsetOf(block)));
    }
  }

  async writeData(file: ByteStore): Promise<void> {
    for (let block = 0; block < this.layout.usedBlocks; block++) {
      const bytes = this.unpadded(block);
      if (bytes.length > 0) await file.write(bytes, this.offsetOf(block));
    }
  }

  /** Reads the parity blocks and both tables. */
  async readParity(parity: ByteSource): Promise<void> {
    for (let block = this.layout.dimension; block < this.layout.length; block++) {
      this.addGaps(block, await readBody(parity, this.row(block), this.parityOffsetOf(block)));
    }
    const tables: Table[] = [];
    for (const offset of this.tableOffsets()) {
      const bytes = new Uint8Array(this.offsets.stripeTable);
      await readBody(parity, bytes, offset);
      const fields = new DataView(bytes.buffer);
      const checksums = this.cells.map((_, i) => fields.getUint32(i * CHECKSUM_BYTES, LITTLE_ENDIAN));
      tables.push({ checksums, pilot: bytes.subarray(this.cells.length * CHECKSUM_BYTES) });
    }
    this.tables = tables;
  }

  /** Writes the parity blocks and both tables. */
  async writeParity(parity: ByteStore): Promise<void> {
    for (let block = this.layout.dimension; block < this.layout.length; block++) {
      await writeBody(parity, this.row(block), this.parityOffsetOf(block));
    }
    const bytes = new Uint8Array(this.offsets.stripeTable);
    const fields = new DataView(bytes.buffer);
    this.cells.forEach((cell, i) => {
      fields.setUint32(i * CHECKSUM_BYTES, this.checksumOf(cell), LITTLE_ENDIAN);
    });
    const pilot = this.pilotBlocks.map((block) => this.symbol(block, 0));
    bytes.set(pilot, this.cells.length * CHECKSUM_BYTES);
    for (const offset of this.tableOffsets()) await writeBody(parity, bytes, offset);
  }

  checksumOf({ first, end }: BlockRange): number {
    const { stripeWords } = this.layout;
    return this.digests.crc32(this.symbols.subarray(first * stripeWords, end * stripeWords));
  }

  /** The blocks of the cells whose checksum is in neither table. */
  suspects(): number[] {
    return this.cells.flatMap((cell, i) => (this.checksumDifferences(i).includes(0) ? [] : blocksIn(cell)));
  }

  /** The blocks in which the first word agrees with neither copy of the pilot. Version 1 has no pilot. */
  pilotErrors(): number[] | undefined {
    if (this.pilotBlocks.length === 0) return undefined;
    return this.pilotBlocks.filter((block, i) => this.tables.every(({ pilot }) => pilot[i] !== this.symbol(block, 0)));
  }

  /** Whether the copies of the pilot bear each other out. Zeros do not count, since both may be wiped. */
  hasSoundPilot(): boolean {
    const [one, other] = this.tables.map(({ pilot }) => pilot);
    return 2 * one.filter((symbol, i) => symbol !== 0 && symbol === other[i]).length > one.length;
  }

  /** Corrects each cell that has a single wrong byte, in one of the given words. It tells whether there was any. */
  mendCells(words: ReadonlySet<number>): boolean {
    const { stripeWords } = this.layout;
    let hasMended = false;
    this.cells.forEach(({ first, end }, i) => {
      const differences = new Set(this.checksumDifferences(i));
      if (differences.has(0)) return;
      const error = [...differences]
        .map((difference) => singleByteError(difference, (end - first) * stripeWords))
        .find((found) => found && words.has(found.offset % stripeWords));
      if (!error) return;
      this.symbols[first * stripeWords + error.offset] ^= error.value;
      hasMended = true;
    });
    return hasMended;
  }

  private checksumDifferences(cell: number): number[] {
    const checksum = this.checksumOf(this.cells[cell]);
    return this.tables.map(({ checksums }) => checksums[cell] ^ checksum);
  }

  private addGaps(block: number, gaps: readonly Gap[]): void {
    for (const gap of gaps) this.gaps.push({ ...gap, block });
  }

  private offsetOf(block: number): number {
    return block * this.layout.blockBytes + this.index * this.layout.stripeWords;
  }

  private parityOffsetOf(block: number): number {
    return this.offsets.parity + this.offsetOf(block - this.layout.dimension);
  }

  private tableOffsets(): number[] {
    return this.offsets.tables.map((table) => table + this.index * this.offsets.stripeTable);
  }

  /** The part of a data block's row that lies before the end of the original. */
  private unpadded(block: number): Uint8Array {
    const left = Math.max(0, this.layout.size - this.offsetOf(block));
    return this.row(block, 0, Math.min(left, this.words));
  }
}
