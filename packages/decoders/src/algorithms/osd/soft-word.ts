/**
 * A word of probabilities, as ordered statistics read it. Its digits are the bits of the symbols in characteristic 2,
 * and otherwise the symbols themselves. A cost is the logarithm of how much likelier the hard decision is.
 */
import type { Field, Vector } from "@agcodes/finite-fields";
import { checkpoint, lazy, tabulate } from "@agcodes/finite-fields/internal";
import { OSD_ALTERNATIVES } from "../../tuning.js";
import type { Distribution } from "../gs/multiplicities.js";

/** The cost of a symbol of probability 0. It is more than any word of possible symbols costs. */
const IMPOSSIBLE = 2 ** 32;

/** Changes to single digits, in parallel arrays. */
export interface Flips {
  readonly digits: readonly number[];
  /** What is added to the digit. */
  readonly errors: readonly number[];
  readonly costs: ArrayLike<number>;
  /** Any change that is not among them costs at least this. */
  readonly omittedCost: number;
}

export interface SoftWord {
  /** The likeliest symbols. */
  readonly decisions: Vector;
  /** For each position, the cost of its second likeliest symbol. */
  readonly margins: readonly number[];
  /** The exact cost of a word. */
  costOf(word: Vector): number;
  /** The cost of adding an error to one digit. */
  digitCost(digit: number, error: number): number;
  /** At least one for each digit. */
  flips(): Flips;
  /** In a word that costs less than `cost`, the costs of the digits add up to less than this. */
  ceiling(cost: number): number;
}

type Digits = Pick<SoftWord, "margins" | "digitCost" | "flips" | "ceiling">;

export const digitsPerSymbol = (field: Field): number => (field.characteristic === 2 ? field.degree : 1);

function costOfWeight({ weights, likeliest }: Distribution, weight: number): number {
  return weight > 0 ? Math.log(weights[likeliest]) - Math.log(weight) : IMPOSSIBLE;
}

/** For each bit, the cost of the likeliest symbol that differs from the decision there. `folded` has room for a row. */
function writeBitCosts(costs: Float64Array, first: number, row: Distribution, folded: Float64Array): void {
  folded.set(row.weights);
  for (let half = folded.length >> 1; half > 0; half >>= 1) {
    const rivals = row.likeliest & half ? 0 : half;
    let rival = 0;
    for (let low = 0; low < half; low++) {
      if (folded[rivals + low] > rival) rival = folded[rivals + low];
      if (folded[half + low] > folded[low]) folded[low] = folded[half + low];
    }
    costs[first + 31 - Math.clz32(half)] = costOfWeight(row, rival);
  }
}

/** The most by which a symbol costs less than its bits. It is 0 if they are independent. */
function dependence({ weights, likeliest }: Distribution, bitCosts: Float64Array, products: Float64Array): number {
  products[0] = weights[likeliest];
  let excess = 1;
  for (let bit = 0; bit < bitCosts.length; bit++) {
    const factor = Math.exp(-bitCosts[bit]);
    const high = 1 << bit;
    for (let error = high; error < 2 * high; error++) {
      products[error] = products[error - high] * factor;
      const weight = weights[likeliest ^ error];
      if (weight > excess * products[error]) excess = weight / products[error];
    }
  }
  return Math.log(excess);
}

function bitsOf({ order, degree }: Field, rows: readonly Distribution[]): Digits {
  const costs = new Float64Array(rows.length * degree);
  const margins = rows.map(() => Infinity);
  const scratch = new Float64Array(order);
  for (const [position, row] of rows.entries()) {
    checkpoint();
    writeBitCosts(costs, position * degree, row, scratch);
    for (let bit = 0; bit < degree; bit++)
      margins[position] = Math.min(margins[position], costs[position * degree + bit]);
  }
  const slack = lazy(() =>
    rows.reduce((sum, row, i) => sum + dependence(row, costs.subarray(i * degree, (i + 1) * degree), scratch), 0),
  );
  return {
    margins,
    digitCost: (digit, error) => error * costs[digit],
    flips: () => ({
      digits: tabulate(costs.length, (digit) => digit),
      errors: tabulate(costs.length, () => 1),
      costs,
      omittedCost: Infinity,
    }),
    // A symbol costs at least as much as each of its wrong bits.
    ceiling: (cost) => (degree === 1 ? cost : Math.min(cost + slack(), cost * degree)),
  };
}

/** Up to `count` symbols other than the decision, the likeliest first. */
function alternativesOf({ weights, likeliest }: Distribution, count: number): number[] {
  const symbols: number[] = [];
  for (let symbol = 0; symbol < weights.length; symbol++) {
    if (symbol === likeliest) continue;
    let rank = symbols.length;
    for (; rank > 0 && weights[symbols[rank - 1]] < weights[symbol]; rank--) {
      if (rank < count) symbols[rank] = symbols[rank - 1];
    }
    if (rank < count) symbols[rank] = symbol;
  }
  return symbols;
}

function symbolsOf(field: Field, rows: readonly Distribution[]): Digits {
  const symbolCost = (row: Distribution, symbol: number): number => costOfWeight(row, row.weights[symbol]);
  function flips(): Flips {
    const digits: number[] = [];
    const errors: number[] = [];
    const costs: number[] = [];
    const count = Math.max(OSD_ALTERNATIVES.atPosition, Math.floor(OSD_ALTERNATIVES.inWord / rows.length));
    let omittedCost = Infinity;
    for (const [position, row] of rows.entries()) {
      checkpoint();
      for (const symbol of alternativesOf(row, count)) {
        digits.push(position);
        errors.push(field.sub(symbol, row.likeliest));
        costs.push(symbolCost(row, symbol));
      }
      if (field.order - 1 > count) omittedCost = Math.min(omittedCost, costs[costs.length - 1]);
    }
    return { digits, errors, costs, omittedCost };
  }
  return {
    margins: rows.map((row) => symbolCost(row, alternativesOf(row, 1)[0])),
    digitCost: (position, error) => symbolCost(rows[position], field.add(rows[position].likeliest, error)),
    flips,
    ceiling: (cost) => cost,
  };
}

export function softWord(field: Field, rows: readonly Distribution[]): SoftWord {
  const decisions = new Uint32Array(rows.map((row) => row.likeliest));
  function costOf(word: Vector): number {
    let cost = 0;
    for (let i = 0; i < word.length; i++) {
      if (word[i] !== decisions[i]) cost += costOfWeight(rows[i], rows[i].weights[word[i]]);
    }
    return cost;
  }
  return { decisions, costOf, ...(field.characteristic === 2 ? bitsOf(field, rows) : symbolsOf(field, rows)) };
}
