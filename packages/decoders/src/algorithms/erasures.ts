/** Decoding when the positions of all errors are known: by interpolation on a curve, or by linear algebra. */
import { type Code, type Coordinates, hasCurve, type LinearCode } from "@agcodes/codes";
import { columnsAt, modelOf, multiplierBy, otherPositions, symbolsAt } from "@agcodes/codes/internal";
import { addVectors, type Matrix, matrix, matrixRows, subtractVectors, type Vector } from "@agcodes/finite-fields";
import { checkpoint } from "@agcodes/finite-fields/internal";
import { eliminate, inWorkspace } from "@agcodes/finite-fields/packed";
import { leastInterpolation } from "../module-problem/least-interpolation.js";
import { ERASURE_MATRIX_ENTRIES, GUESS_MATRIX_ENTRIES } from "../tuning.js";
import { messagesOf } from "../words/candidates.js";
import { isKept, type Word } from "../words/word.js";
import type { SearchOutcome } from "./algorithm.js";

type Keep = (position: number) => boolean;

/** What the kept positions say about a codeword. It serves all words with the same erasures. */
export interface Filling {
  /** The erased positions at which codewords that agree on the kept ones may differ, ascending. */
  readonly open: Uint32Array;
  /** For each word, a codeword that agrees with it on the kept positions, if there is one. */
  fill(words: readonly Vector[]): (Vector | undefined)[];
}

/**
 * For the code that some rows span. An elimination with its pivots among the kept positions leaves rows whose
 * coefficients are a word's symbols at the pivots, and rows that vanish on all the kept positions.
 */
export function fillingByRows(rows: Matrix, keep: Keep): Filling {
  const { field, columns: length } = rows;
  const kept = Uint32Array.from({ length }, (_, position) => position).filter(keep);
  const order = Uint32Array.from([...kept, ...otherPositions(kept, length)]);
  const { pivots, reduced } = inWorkspace(field, (workspace) => {
    const at = workspace.alloc(rows.data.length);
    workspace.write(at, columnsAt(rows, order).data);
    const { pivots } = eliminate(workspace, at, length, rows.rows, length, kept.length);
    return { pivots, reduced: matrixRows({ ...rows, data: workspace.read(at, rows.data.length) }) };
  });
  const hidden = reduced.filter((_, row) => pivots[row] < 0);
  const open = order.filter((_, column) => column >= kept.length && hidden.some((row) => row[column] !== 0));
  const pivotPositions = Array.from(pivots).flatMap((pivot) => (pivot < 0 ? [] : [order[pivot]]));
  const leading = matrix(
    field,
    reduced.filter((_, row) => pivots[row] >= 0),
    length,
  );
  return { open, fill: fillerOf(leading, pivotPositions, order, kept.length) };
}

/** The columns of the rows are the positions of `order`, of which so many at the start are kept. */
function fillerOf(rows: Matrix, pivots: readonly number[], order: Uint32Array, kept: number): Filling["fill"] {
  const combine = multiplierBy(() => rows);
  return (words) =>
    combine(words.map((word) => symbolsAt(word, pivots))).map((symbols, i) => {
      const codeword = words[i].slice();
      for (let column = 0; column < order.length; column++) {
        if (column < kept && symbols[column] !== codeword[order[column]]) return undefined;
        codeword[order[column]] = symbols[column];
      }
      return codeword;
    });
}

/**
 * For any code; undefined if the matrix would have too many entries. A curve gives its generator matrix cheaply. Other
 * codes need a row only for each lost information symbol, and then fill what a word's information symbols leave of it.
 */
export function fillingOf(
  code: LinearCode,
  keep: Keep,
  mostEntries: number = ERASURE_MATRIX_ENTRIES,
): Filling | undefined {
  const { field, length, dimension } = code;
  if (hasCurve(code)) return dimension * length > mostEntries ? undefined : fillingByRows(code.generatorMatrix(), keep);
  const information = Uint32Array.from(code.informationSet());
  const lost = [...information.keys()].filter((i) => !keep(information[i]));
  if (lost.length * length > mostEntries) return undefined;
  const rows = lost.map((i) => {
    checkpoint();
    return code.encodeSystematic(new Uint32Array(dimension).fill(1, i, i + 1));
  });
  const { open, fill } = fillingByRows(matrix(field, rows, length), keep);
  return {
    open,
    fill(words) {
      const offsets = words.map((word) => code.encodeSystematic(symbolsAt(word, information)));
      const rests = fill(words.map((word, i) => subtractVectors(field, word, offsets[i])));
      return rests.map((rest, i) => rest && addVectors(field, offsets[i], rest));
    },
  };
}

/**
 * A codeword that agrees with the word on the kept positions, on any code. There is a shortfall if a nonzero codeword
 * vanishes on them, or if the matrix would have too many entries.
 */
export function fillByElimination(
  code: LinearCode,
  received: Int32Array,
  keep: Keep,
  mostEntries?: number,
): SearchOutcome {
  const filling = fillingOf(code, keep, mostEntries);
  if (!filling) return { messages: [], shortfall: "beyond-guarantee" };
  const symbols = Uint32Array.from(received, (symbol, position) => (keep(position) ? symbol : 0));
  const codewords = filling.fill([symbols]).filter((codeword) => codeword !== undefined);
  const shortfall = filling.open.length > 0 ? "too-many-erasures" : undefined;
  return { codewords, messages: codewords.map((codeword) => code.unencode(codeword)), shortfall };
}

/** The same on a curve, where an interpolation mostly settles it. */
export function fillByInterpolation(code: Code, word: Word, keep: Keep, mostEntries?: number): SearchOutcome {
  const { interpolant, weight, vanishing } = leastInterpolation(modelOf(code), word.symbols, keep);
  if (weight > 0) return { messages: [] };
  const messages = messagesOf(code, [interpolant]);
  if (vanishing.length === 0) return { messages };
  // Several functions fit. They may all give one codeword, or lie outside an improved code.
  const filled = fillByElimination(code, word.received, keep, mostEntries);
  return filled.shortfall === "beyond-guarantee" ? { ...filled, messages } : filled;
}

/** The message of a codeword that agrees with the word wherever a locator, a function of the ring, is not zero. */
export function eraseLocated(code: Code, word: Word, locator: Coordinates): readonly Vector[] {
  const values = modelOf(code).module(0).evaluate(locator);
  const keep = (position: number): boolean => values[position] !== 0 && isKept(word, position);
  return fillByInterpolation(code, word, keep, GUESS_MATRIX_ENTRIES).messages;
}
