/** All codewords of a small code, one after another, and its minimum distance. */
import { type Matrix, matrixRows, type Vector } from "@agcodes/finite-fields";
import { checkpoint, tabulate } from "@agcodes/finite-fields/internal";
import { CODE_LIMITS } from "../limits.js";
import { CHECKPOINT_SYMBOLS } from "../tuning.js";
import type { LinearCode } from "../types/linear-code.js";
import { Census } from "./census.js";
import { planCounting } from "./counting.js";
import { leastWeight } from "./macwilliams.js";

/** Whether the q^dimension words of this length are few enough to run through. */
export function isEnumerable(fieldOrder: number, length: number, dimension: number): boolean {
  return fieldOrder ** dimension * length <= CODE_LIMITS.enumeratedSymbols;
}

/**
 * Visits each word that independent rows span, in a Gray code over the prime field, so a step adds one row. The visitor
 * gets the same array each time, and the number of positions at which it differs from `target`. A negative symbol of
 * the target differs from all.
 */
export function forEachCodeword(
  generator: Matrix,
  target: ArrayLike<number>,
  visit: (codeword: Vector, distance: number) => void,
): void {
  const { field, columns: length } = generator;
  const { add, mul, characteristic: p } = field;
  const primeBasis = tabulate(field.degree, (i) => p ** i);
  const steps = matrixRows(generator).flatMap((row) => primeBasis.map((c) => row.map((symbol) => mul(c, symbol))));
  const supports = steps.map((step) => Uint32Array.from(step.keys()).filter((position) => step[position] !== 0));
  const symbols = Int32Array.from(target);
  const codeword = new Uint32Array(length);
  const wordsPerCheckpoint = Math.ceil(CHECKPOINT_SYMBOLS / length);
  const count = p ** steps.length;
  let distance = symbols.filter((symbol) => symbol !== 0).length;
  visit(codeword, distance);
  for (let index = 1; index < count; index++) {
    if (index % wordsPerCheckpoint === 0) checkpoint();
    // The row to add is given by the power of p in the index.
    let row = 0;
    for (let rest = index; rest % p === 0; rest /= p) row++;
    const step = steps[row];
    const support = supports[row];
    for (let i = 0; i < support.length; i++) {
      const position = support[i];
      const before = codeword[position];
      const after = p === 2 ? before ^ step[position] : add(before, step[position]);
      codeword[position] = after;
      distance += Number(before === symbols[position]) - Number(after === symbols[position]);
    }
    visit(codeword, distance);
  }
}

/** The minimum distance of a nonzero code; undefined where neither it nor its dual is small enough to run through. */
export function exhaustiveDistance(code: LinearCode): number | undefined {
  const { field, length, dimension } = code;
  const redundancy = length - dimension;
  if (!isEnumerable(field.order, length, Math.min(dimension, redundancy))) return undefined;
  if (redundancy === 0) return 1;
  const plan = planCounting(code);
  return plan && leastWeight(new Census(code, plan).runAll());
}
