/**
 * How a file is cut up. It is padded with zeros to k blocks of one size, and n - k parity blocks follow. The bytes at
 * one offset in all n blocks are a word, so each word is spread over the whole file. A stripe is a run of words, and a
 * cell is the part of one stripe in one or a few neighbouring blocks. Each cell has a checksum.
 */
import { tabulate } from "@agcodes/finite-fields/internal";
import { CODED_HEADER_BYTES } from "./coded-header.js";
import { containerBytes } from "./container.js";

/** The version of the format that is written. */
export const VERSION = 2;

/** What the header says, and all else follows from. */
export interface Shape {
  readonly version: number;
  /** The bytes of the original. */
  readonly size: number;
  readonly length: number;
  readonly dimension: number;
}

/** The blocks from `first` up to `end`, counted over the data and then the parity. */
export interface BlockRange {
  readonly first: number;
  readonly end: number;
}

export interface Layout extends Shape {
  readonly stripes: number;
  /** The words of a stripe. In version 2 the last stripe may have fewer. */
  readonly stripeWords: number;
  readonly blockBytes: number;
  /** The data blocks that hold bytes of the file. The others are padding. */
  readonly usedBlocks: number;
  readonly blocksPerCell: number;
}

export const CHECKSUM_BYTES = 4;
const MOST_STRIPE_WORDS = 4096;
/** Small blocks share a cell until it has this many bytes, or the cells are down to `FEWEST_CELLS`. */
const SMALLEST_CELL_BYTES = 1024;
const FEWEST_CELLS = 256;

/** With smaller blocks, the tables and headers of a tiny file would dwarf its parity. */
const SMALLEST_BLOCK_BYTES = 17;

function isPrime(number: number): boolean {
  for (let divisor = 2; divisor * divisor <= number; divisor++) if (number % divisor === 0) return false;
  return true;
}

/** A prime size spreads damage of any shorter period evenly over the words. */
function primeBlockBytes(least: number): number {
  let bytes = Math.max(least, SMALLEST_BLOCK_BYTES);
  while (!isPrime(bytes)) bytes++;
  return bytes;
}

export function layoutOf({ version, size, length, dimension }: Shape): Layout {
  const least = Math.ceil(size / dimension);
  const words = version === 1 || size === 0 ? least : primeBlockBytes(least);
  const stripes = Math.ceil(words / MOST_STRIPE_WORDS);
  const stripeWords = size === 0 ? 0 : Math.ceil(words / stripes);
  const blockBytes = version === 1 ? stripes * stripeWords : words;
  const usedBlocks = size === 0 ? 0 : Math.ceil(size / blockBytes);
  const blocksPerCell = Math.min(Math.ceil(SMALLEST_CELL_BYTES / stripeWords), Math.ceil(length / FEWEST_CELLS));
  return { version, size, length, dimension, stripes, stripeWords, blockBytes, usedBlocks, blocksPerCell };
}

function cellsOfRange({ blocksPerCell }: Layout, first: number, end: number): BlockRange[] {
  const cells: BlockRange[] = [];
  for (let block = first; block < end; block += blocksPerCell) {
    cells.push({ first: block, end: Math.min(end, block + blocksPerCell) });
  }
  return cells;
}

export const dataCells = (layout: Layout): BlockRange[] => cellsOfRange(layout, 0, layout.usedBlocks);

export const parityCells = (layout: Layout): BlockRange[] => cellsOfRange(layout, layout.dimension, layout.length);

/** The cells of a stripe, in the order of their checksums. */
export const cellsOf = (layout: Layout): BlockRange[] => [...dataCells(layout), ...parityCells(layout)];

export const blocksIn = ({ first, end }: BlockRange): number[] => tabulate(end - first, (i) => first + i);

export const parityBytes = ({ length, dimension, blockBytes }: Layout): number => (length - dimension) * blockBytes;

/** The blocks whose first byte in each stripe the tables repeat, as the pilot. */
export function pilotBlocks({ version, usedBlocks, dimension, length }: Layout): number[] {
  if (version === 1) return [];
  return [...blocksIn({ first: 0, end: usedBlocks }), ...blocksIn({ first: dimension, end: length })];
}

/** The body of a parity file is the parity blocks between two tables, and in version 2 all that between coded headers. */
export interface BodyOffsets {
  readonly codedHeaders: readonly number[];
  /** The bytes of one stripe's part of a table. */
  readonly stripeTable: number;
  readonly tables: readonly number[];
  readonly parity: number;
  readonly end: number;
}

export function bodyOffsets(layout: Layout): BodyOffsets {
  const margin = layout.version === 1 ? 0 : CODED_HEADER_BYTES;
  const stripeTable = CHECKSUM_BYTES * cellsOf(layout).length + pilotBlocks(layout).length;
  const parity = margin + layout.stripes * stripeTable;
  const secondTable = parity + parityBytes(layout);
  const end = secondTable + parity;
  return { codedHeaders: margin > 0 ? [0, end - margin] : [], stripeTable, tables: [margin, secondTable], parity, end };
}

export const parityFileBytes = (layout: Layout): number => containerBytes(bodyOffsets(layout).end);
