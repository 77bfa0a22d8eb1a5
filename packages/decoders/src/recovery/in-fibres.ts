/** Repair within the fibres of a locally recoverable code. It reads no other symbol. */
import { type LocalFibres, symbolsAt } from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";
import { checkpoint, oncePer } from "@agcodes/finite-fields/internal";
import { type Filling, fillingByRows } from "../algorithms/erasures.js";
import { memo } from "../memo.js";
import { KEPT_FIBRE_FILLINGS } from "../tuning.js";
import { isKept, type Word } from "../words/word.js";

/** What the fibres give for words with the same erasures. */
export interface LocalRepair {
  /** The positions that stay erased, ascending. */
  readonly open: Uint32Array;
  /** The kept positions of the fibres, ascending. */
  readonly read: Uint32Array;
  /** Each word with the other erased symbols filled in; undefined where the symbols read fit no codeword. */
  readonly words: readonly (Vector | undefined)[];
}

/** From the index of a fibre and its erased columns. */
const fillingsOf = oncePer(({ fibres, locality, generator }: LocalFibres): ((...key: number[]) => Filling) => {
  const { entries, count } = KEPT_FIBRE_FILLINGS;
  const largest = fibres.reduce((most, { length }) => Math.max(most, length), 0);
  return memo(
    (index: number, ...erased: number[]) => fillingByRows(generator(index), (column) => !erased.includes(column)),
    Math.min(count, Math.ceil(entries / (locality * largest))),
  );
});

/** The indices of the fibres that hold some positions. */
export function fibresAt({ fibreOf }: LocalFibres, positions: Uint32Array): Set<number> {
  const indices = new Set<number>();
  for (let i = 0; i < positions.length; i++) indices.add(fibreOf[positions[i]]);
  return indices;
}

/** Checks and repairs some fibres, among them all that have an erasure. It writes into the `symbols` of the words. */
export function repairInFibres(local: LocalFibres, words: readonly Word[], indices: Iterable<number>): LocalRepair {
  const [first] = words;
  const repaired: (Vector | undefined)[] = words.map((word) => word.symbols);
  const open: number[] = [];
  const read: number[] = [];
  for (const index of indices) {
    const fibre = local.fibres[index];
    if (!fibre.some((position) => isKept(first, position))) {
      for (const position of fibre) if (!local.isZero(position)) open.push(position);
      continue;
    }
    checkpoint();
    const erased = [...fibre.keys()].filter((column) => !isKept(first, fibre[column]));
    const filling = fillingsOf(local)(index, ...erased);
    for (const position of fibre) if (isKept(first, position)) read.push(position);
    for (const column of filling.open) open.push(fibre[column]);
    filling.fill(words.map((word) => symbolsAt(word.symbols, fibre))).forEach((symbols, i) => {
      if (!symbols) repaired[i] = undefined;
      else for (const column of erased) words[i].symbols[fibre[column]] = symbols[column];
    });
  }
  return { open: new Uint32Array(open).sort(), words: repaired, read: new Uint32Array(read).sort() };
}
