/** Decoding when the positions of all errors are known: by interpolation on a curve, or by linear algebra. */
import { type Code, type Coordinates, hasCurve, type LinearCode } from "@agcodes/codes";
import { columnsAt, modelOf, symbolsAt } from "@agcodes/codes/internal";
import {
  addVectors,
  type Matrix,
  matrix,
  matrixRank,
  solveLeft,
  subtractVectors,
  type Vector,
  vectorMatrixProduct,
} from "@agcodes/finite-fields";
import { checkpoint } from "@agcodes/finite-fields/internal";
import { leastInterpolation } from "../module-problem/least-interpolation.js";
import { ERASURE_MATRIX_ENTRIES, GUESS_MATRIX_ENTRIES } from "../tuning.js";
import { messagesOf } from "../words/candidates.js";
import { isKept, type Word } from "../words/word.js";
import type { SearchOutcome } from "./algorithm.js";

type Keep = (position: number) => boolean;

/** The codewords that may agree with a word: one of them, plus the combinations of some rows. */
interface Coset {
  readonly offset: Vector;
  readonly rows: Matrix;
}

/** A curve gives its generator matrix cheaply. Other codes need a row only for each lost information symbol. */
function cosetOf(code: LinearCode, symbols: Vector, keep: Keep, mostEntries: number): Coset | undefined {
  const { field, length, dimension } = code;
  if (hasCurve(code)) {
    return dimension * length > mostEntries
      ? undefined
      : { offset: new Uint32Array(length), rows: code.generatorMatrix() };
  }
  const information = Uint32Array.from(code.informationSet());
  const lost = [...information.keys()].filter((i) => !keep(information[i]));
  if (lost.length * length > mostEntries) return undefined;
  const rows = lost.map((i) => {
    checkpoint();
    return code.encodeSystematic(new Uint32Array(dimension).fill(1, i, i + 1));
  });
  return { offset: code.encodeSystematic(symbolsAt(symbols, information)), rows: matrix(field, rows, length) };
}

/**
 * A codeword that agrees with the word on the kept positions, on any code. There is a shortfall if a nonzero codeword
 * vanishes on them, or if the matrix would have too many entries.
 */
export function fillByElimination(
  code: LinearCode,
  received: Int32Array,
  keep: Keep,
  mostEntries: number = ERASURE_MATRIX_ENTRIES,
): SearchOutcome {
  const { field } = code;
  const symbols = Uint32Array.from(received, (symbol, position) => (keep(position) ? symbol : 0));
  const coset = cosetOf(code, symbols, keep, mostEntries);
  if (!coset) return { messages: [], shortfall: "beyond-guarantee" };
  const kept = Uint32Array.from(symbols.keys()).filter(keep);
  const columns = columnsAt(coset.rows, kept);
  const factors = solveLeft(columns, symbolsAt(subtractVectors(field, symbols, coset.offset), kept));
  const codewords = factors ? [addVectors(field, coset.offset, vectorMatrixProduct(factors, coset.rows))] : [];
  const shortfall = matrixRank(columns) < columns.rows ? "too-many-erasures" : undefined;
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
