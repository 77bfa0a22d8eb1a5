/**
 * The power sums of words over a subfield of GF(2^m), at a cost that follows the bits of the word and not those of the
 * field. Symbols are packed into bytes, the first in the highest bits, and 16 bytes are a block.
 *
 * 1. Where the points and the weights start as geometric sequences, as in a cyclic, shortened or extended code, the
 *    multiples of a polynomial g have no sums. Each block is replaced by its remainder modulo g, in the blocks behind it.
 * 2. Each bit that is left adds a row of a table to the sums.
 */
import type { Field } from "../field/field.js";
import { MOST_SUM_TABLE_BYTES } from "../tuning.js";
import type { PowerChecks } from "./errata.js";
import { type Kernels, type Memory, sharedMemory } from "./memory.js";
import { workspaceOf } from "./open.js";
import { Resident } from "./resident.js";
import type { Address } from "./workspace.js";

const BLOCK_BYTES = 16;
const BLOCK_BITS = 8 * BLOCK_BYTES;
const STRIP_BYTES = 32;
/** The table that takes a block to another has a block for each value of each nibble. */
const FOLD_TABLE_BYTES = 2 * BLOCK_BYTES * 16 * BLOCK_BYTES;

/** The symbols of the words. */
export interface Alphabet {
  /** The element for each symbol, in a map that is linear over GF(2) and onto a subfield. There are at most 256. */
  readonly elements: readonly number[];
  /** The bits that a packed symbol takes: 1, 2, 4 or 8. */
  readonly bits: number;
}

/** How far the points and the weights are both geometric sequences. */
function geometricLength({ field, points, weights }: PowerChecks): number {
  if (points.length < 2 || points[0] === 0 || points[1] === 0) return 0;
  const goesOn = (terms: Uint32Array, j: number): boolean =>
    field.mul(terms[j], terms[0]) === field.mul(terms[j - 1], terms[1]);
  let length = 2;
  while (length < points.length && goesOn(points, length) && goesOn(weights, length)) length++;
  return length;
}

/** The roots of g: the ratio of the terms of each sum, and its conjugates over the subfield. */
function generatorRoots({ field, points, weights, count }: PowerChecks, { elements }: Alphabet): number[] {
  const roots = new Set<number>();
  const step = field.div(points[0], points[1]);
  for (let k = 0, ratio = field.div(weights[0], weights[1]); k < count; k++, ratio = field.mul(ratio, step)) {
    for (let root = ratio; !roots.has(root); root = field.pow(root, elements.length)) roots.add(root);
  }
  return [...roots];
}

/** The monic polynomial with these roots, from the leading coefficient down. */
function withRoots({ mul }: Field, roots: readonly number[]): Uint32Array {
  const g = new Uint32Array(roots.length + 1).fill(1, 0, 1);
  roots.forEach((root, degree) => {
    for (let i = degree + 1; i > 0; i--) g[i] ^= mul(root, g[i - 1]);
  });
  return g;
}

/** The place of a symbol's lowest bit, where bit i of byte j has the place 8 j + i. */
const placeOf = (position: number, bits: number): number => (position * bits) ^ (8 - bits);

/** Visits the element for each bit of a symbol. */
function forEachBit({ elements }: Alphabet, visit: (element: number, bit: number) => void): void {
  for (let bit = 0; 1 << bit < elements.length; bit++) visit(elements[1 << bit], bit);
}

/** The remainders, laid out as [block of the remainder][nibble of the block][its value]. */
function foldTable(field: Field, alphabet: Alphabet, roots: readonly number[], span: number): Uint8Array {
  const { bits, elements } = alphabet;
  const symbolOf = new Map(elements.map((element, symbol) => [element, symbol]));
  const degree = roots.length;
  const blockSymbols = BLOCK_BITS / bits;
  const spanSymbols = span * blockSymbols;
  const g = withRoots(field, roots);
  const table = new Uint8Array(span * FOLD_TABLE_BYTES);
  function enter(place: number, remainder: Uint32Array, factor: number): void {
    const entry = BLOCK_BYTES * (16 * (place >> 2) + (1 << (place & 3)));
    remainder.forEach((coefficient, i) => {
      const target = placeOf(spanSymbols - degree + i, bits);
      const at = Math.floor(target / BLOCK_BITS) * FOLD_TABLE_BYTES + entry + ((target % BLOCK_BITS) >> 3);
      table[at] |= (symbolOf.get(field.mul(factor, coefficient)) as number) << (target & 7);
    });
  }
  // The division of a power of x by g passes through the remainders of all lower powers.
  const dividend = new Uint32Array(blockSymbols + spanSymbols).fill(1, 0, 1);
  for (let step = 0; step + degree < dividend.length; step++) {
    for (let i = 1; i <= degree; i++) dividend[step + i] ^= field.mul(dividend[step], g[i]);
    const position = dividend.length - 1 - degree - step;
    if (position >= blockSymbols) continue;
    const remainder = dividend.subarray(step + 1, step + 1 + degree);
    forEachBit(alphabet, (element, bit) => enter(placeOf(position, bits) + bit, remainder, element));
  }
  const words = new Int32Array(table.buffer);
  for (let at = 0; at < words.length; at++) {
    const value = (at >> 2) & 15;
    const lowestBit = value & -value;
    if (value !== lowestBit) words[at] = words[at - 4 * lowestBit] ^ words[at - 4 * (value - lowestBit)];
  }
  return table;
}

/** The blocks of a word: those that are folded, each onto the next `span`, and those that are summed. */
interface Shape {
  readonly folded: number;
  readonly span: number;
  readonly summed: number;
  /** The strips of a row of sums. */
  readonly strips: number;
}

/** The sums of each bit in the blocks that are summed, laid out as [strip][place of the bit]. */
function rowTable(checks: PowerChecks, alphabet: Alphabet, { folded, summed, strips }: Shape): Uint8Array {
  const { field, points, weights, count } = checks;
  const { bytes } = workspaceOf(field);
  const table = new Uint8Array(strips * summed * BLOCK_BITS * STRIP_BYTES);
  const entries = bytes === 1 ? table : new Uint16Array(table.buffer);
  const stripSums = STRIP_BYTES / bytes;
  const first = (folded * BLOCK_BITS) / alphabet.bits;
  for (let position = first; position < points.length; position++) {
    forEachBit(alphabet, (element, bit) => {
      const place = placeOf(position - first, alphabet.bits) + bit;
      let term = field.mul(element, weights[position]);
      for (let k = 0; k < count; k++, term = field.mul(term, points[position])) {
        entries[(Math.floor(k / stripSums) * summed * BLOCK_BITS + place) * stripSums + (k % stripSums)] = term;
      }
    });
  }
  return table;
}

export class PackedSums {
  private readonly memory: Memory = sharedMemory();
  private readonly kernels: Kernels = this.memory.kernels as Kernels;

  private constructor(
    private readonly shape: Shape,
    private readonly bits: number,
    private readonly elementBytes: number,
    private readonly remainders: Resident,
    private readonly rows: Resident,
  ) {}

  /** For checks that an `ErrataSolver` takes. Undefined where the tables would be too large. */
  static of(checks: PowerChecks, alphabet: Alphabet): PackedSums | undefined {
    const { field, points, count } = checks;
    const { bytes } = workspaceOf(field);
    const blockSymbols = BLOCK_BITS / alphabet.bits;
    const geometricBlocks = Math.floor(geometricLength(checks) / blockSymbols);
    const roots = geometricBlocks > 0 ? generatorRoots(checks, alphabet) : [];
    const span = Math.ceil(roots.length / blockSymbols);
    const folded = Math.max(0, geometricBlocks - span);
    const summed = Math.ceil(points.length / blockSymbols) - folded;
    const shape = { folded, span, summed, strips: Math.ceil((count * bytes) / STRIP_BYTES) };
    if (shape.strips * summed * BLOCK_BITS * STRIP_BYTES > MOST_SUM_TABLE_BYTES) return undefined;
    const remainders = folded > 0 ? foldTable(field, alphabet, roots, span) : new Uint8Array(0);
    const rows = rowTable(checks, alphabet, shape);
    return new PackedSums(shape, alphabet.bits, bytes, new Resident(remainders), new Resident(rows));
  }

  /** Copies bytes into the current scope, and gives their address. */
  load(bytes: ArrayLike<number>): number {
    const at = this.memory.reserve(bytes.length + 2 * BLOCK_BYTES);
    this.memory.u8.set(bytes, at);
    return at;
  }

  /** Packs `length` loaded symbols in place, from a byte each. */
  pack(at: number, length: number): void {
    for (let bits = this.bits, bytes = length; bits < 8; bits *= 2, bytes = Math.ceil(bytes / 2)) {
      // An odd byte at the end is joined with the next one.
      this.memory.u8[at + bytes] = 0;
      this.kernels.joinSymbols(at, bytes, bits);
    }
  }

  /** The sums of a loaded and packed word, in the current scope. It overwrites the word, and ignores what follows it. */
  sumsOf(word: number): Address {
    const { memory, kernels } = this;
    const { folded, span, summed, strips } = this.shape;
    const sums = memory.reserve(strips * STRIP_BYTES);
    if (folded > 0) kernels.foldBlocks(word, folded, this.remainders.address(), span);
    kernels.sumRows(sums, word + folded * BLOCK_BYTES, summed, this.rows.address(), strips);
    return sums >>> (this.elementBytes >> 1);
  }
}
