import { type Code, hasCurve, type LinearCode } from "@agcodes/codes";
import { modelOf, twinsOf, withoutSymbol } from "@agcodes/codes/internal";
import { type Field, InputError, type Vector } from "@agcodes/finite-fields";
import { cached, checkElement, compareArrays, described } from "@agcodes/finite-fields/internal";
import type { Candidate, ReceivedWord } from "../decoder.js";
import { SLAB_WORD_BYTES, WORD_SLAB_BYTES } from "../tuning.js";

/** What `received` holds at an erased position. */
const ERASED = -1;
const NO_POSITIONS = new Uint32Array(0);

/** A checked received word. */
export interface Word {
  /** The symbols in the code's field, with `ERASED` for an erasure. */
  readonly received: Int32Array;
  /** The symbols in the model's field, or with twins or no model in the code's, with 0 for an erasure. */
  readonly symbols: Vector;
  readonly erasures: number;
  /** The erased positions, ascending. */
  readonly erased: Uint32Array;
}

/** Whether a position has a symbol, and no erasure. */
export function isKept(word: Word, position: number): boolean {
  return word.received[position] !== ERASED;
}

export function checkLength(code: LinearCode, what: string, entries: ArrayLike<unknown>): void {
  const count = typeof entries === "object" ? entries?.length : undefined;
  if (count === code.length) return;
  const found = typeof count === "number" ? count : described(entries);
  throw new InputError(`expected ${code.length} ${what}, one for each position, got ${found}`);
}

let slab = new ArrayBuffer(0);
let slabUsed = 0;
/** The buffers of the last long word that was given back. */
let spares: ArrayBufferLike[] = [];

/** Room for a word. A new buffer takes as long as reading the word, so short words share slabs and long ones take turns. */
function roomForWord(length: number): Vector {
  const bytes = length * Uint32Array.BYTES_PER_ELEMENT;
  if (bytes > SLAB_WORD_BYTES) {
    const spare = spares.pop();
    return spare?.byteLength === bytes ? new Uint32Array(spare) : new Uint32Array(length);
  }
  if (slabUsed + bytes > slab.byteLength) {
    slab = new ArrayBuffer(WORD_SLAB_BYTES);
    slabUsed = 0;
  }
  slabUsed += bytes;
  return new Uint32Array(slab, slabUsed - bytes, length);
}

/** Frees the room of a word from `readWord` that nothing refers to, unless it is that of a candidate. */
export function giveBack({ received, symbols }: Word, candidates: readonly Candidate[]): void {
  if (symbols.byteLength <= SLAB_WORD_BYTES) return;
  const isInUse = (buffer: ArrayBufferLike): boolean =>
    candidates.some(({ codeword, message }) => codeword.buffer === buffer || message.buffer === buffer);
  const buffers = received.buffer === symbols.buffer ? [symbols.buffer] : [received.buffer, symbols.buffer];
  spares = buffers.filter((buffer) => !isInUse(buffer));
}

function signed(symbols: Vector): Int32Array {
  return new Int32Array(symbols.buffer, symbols.byteOffset, symbols.length);
}

const isSymbol = (entry: unknown, order: number): entry is number =>
  typeof entry === "number" && (entry | 0) === entry && entry >= 0 && entry < order;

/**
 * Copies symbols up to the first entry that is none, and gives its position. This is much of the time of a long word.
 * Four symbols in a turn take a third less, since the arrays' own checks are made once for a turn.
 */
function copySymbols(order: number, given: ReceivedWord, symbols: Vector, first: number): number {
  const { length } = symbols;
  let position = first;
  for (; position + 4 <= length; position += 4) {
    const a = given[position];
    const b = given[position + 1];
    const c = given[position + 2];
    const d = given[position + 3];
    if (!(isSymbol(a, order) && isSymbol(b, order) && isSymbol(c, order) && isSymbol(d, order))) break;
    symbols[position] = a;
    symbols[position + 1] = b;
    symbols[position + 2] = c;
    symbols[position + 3] = d;
  }
  for (; position < length; position++) {
    const symbol = given[position];
    if (!isSymbol(symbol, order)) break;
    symbols[position] = symbol;
  }
  return position;
}

/** Writes the symbols that are not erased, and gives the erased positions. */
function readSymbols(field: Field, given: ReceivedWord, symbols: Vector): Uint32Array {
  const erased: number[] = [];
  let position = copySymbols(field.order, given, symbols, 0);
  while (position < symbols.length) {
    const symbol = given[position];
    if (symbol === null) erased.push(position);
    else symbols[position] = checkElement(field, `symbol ${position + 1}`, symbol);
    position = copySymbols(field.order, given, symbols, position + 1);
  }
  return erased.length > 0 ? new Uint32Array(erased) : NO_POSITIONS;
}

/** Whether the `symbols` of a code's words lie in a larger field than its own. */
export function isLifted(code: LinearCode): code is Code {
  return hasCurve(code) && !twinsOf(code) && modelOf(code).field !== code.field;
}

export function readWord(code: LinearCode, given: ReceivedWord): Word {
  checkLength(code, "symbols", given);
  const { field, length } = code;
  const symbols = roomForWord(length);
  const erased = readSymbols(field, given, symbols);
  // Without erasures the two arrays are equal, and nothing writes to them.
  const received = signed(erased.length > 0 ? roomForWord(length) : symbols);
  if (erased.length > 0) received.set(signed(symbols));
  for (let i = 0; i < erased.length; i++) {
    symbols[erased[i]] = 0;
    received[erased[i]] = ERASED;
  }
  const inModel = isLifted(code) ? symbols.map(modelOf(code).lift) : symbols;
  return { received, symbols: inModel, erasures: erased.length, erased };
}

/** The word without one of its positions. */
export function withoutPosition(word: Word, position: number): Word {
  const received = word.received.slice(0, -1);
  received.set(word.received.subarray(position + 1), position);
  const erased = word.erased
    .filter((other) => other !== position)
    .map((other) => (other > position ? other - 1 : other));
  return { received, symbols: withoutSymbol(word.symbols, position), erasures: erased.length, erased };
}

/** The word with the same erasures and other symbols. */
export function wordLike(word: Word, symbols: Vector): Word {
  const copy = { ...word, received: new Int32Array(symbols), symbols: symbols.slice() };
  for (const position of word.erased) {
    copy.received[position] = ERASED;
    copy.symbols[position] = 0;
  }
  return copy;
}

/** The word with further positions erased. */
export function withErased(word: Word, positions: ArrayLike<number>): Word {
  const { length } = word.symbols;
  const symbols = roomForWord(length);
  const received = signed(roomForWord(length));
  symbols.set(word.symbols);
  received.set(word.received);
  const erased = Array.from(word.erased);
  for (let i = 0; i < positions.length; i++) {
    const position = positions[i];
    if (received[position] !== ERASED) erased.push(position);
    received[position] = ERASED;
    symbols[position] = 0;
  }
  return { received, symbols, erasures: erased.length, erased: new Uint32Array(erased).sort() };
}

/** The positions that are erased in some word, ascending. */
export function erasedInAny(words: readonly Word[]): Uint32Array {
  const [{ erased }] = words;
  if (words.every((word) => word.erasures === erased.length && compareArrays(word.erased, erased) === 0)) return erased;
  return Uint32Array.from(new Set(words.flatMap((word) => [...word.erased]))).sort();
}

/** The number of positions at which some word has a symbol that differs from its codeword's. */
export function sharedDistance(words: readonly Word[], codewords: readonly Vector[]): number {
  const positions = new Set<number>();
  words.forEach(({ received }, i) => {
    const codeword = codewords[i];
    for (let position = 0; position < received.length; position++) {
      if ((received[position] ^ codeword[position]) !== 0 && received[position] !== ERASED) positions.add(position);
    }
  });
  return positions.size;
}

/** The number of kept positions at which a codeword differs from the word. */
export function distanceFrom({ received, erasures }: Word, codeword: Vector): number {
  const { length } = received;
  let differences = 0;
  for (let position = 0; position < length; position++) {
    if ((received[position] ^ codeword[position]) !== 0) differences++;
  }
  // An erased position differs from every symbol.
  return differences - erasures;
}

/** A result for each word, from work that gets the words with the same erased positions together. */
export function byErasures<Result>(words: readonly Word[], work: (group: readonly Word[]) => Result[]): Result[] {
  const groups = new Map<string, number[]>();
  let group: number[] = [];
  words.forEach(({ erased }, index) => {
    const last: Uint32Array | undefined = words[index - 1]?.erased;
    const isLikeLast = last?.length === erased.length && compareArrays(erased, last) === 0;
    if (!isLikeLast) group = cached(groups, erased.join(), () => []);
    group.push(index);
  });
  const results = new Array<Result>(words.length);
  for (const indices of groups.values()) {
    for (const [i, result] of work(indices.map((index) => words[index])).entries()) results[indices[i]] = result;
  }
  return results;
}
