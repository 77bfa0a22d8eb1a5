/** Soft input: for each position, the probability of each symbol. */
import type { LinearCode } from "@agcodes/codes";
import { InputError, type Vector } from "@agcodes/finite-fields";
import { checkpoint, described, mustBe, sum, tabulate } from "@agcodes/finite-fields/internal";
import type { Distribution } from "../algorithms/gs/multiplicities.js";

/** It keeps the row, and is dropped when the word is decoded. */
function distributionOf({ field }: LinearCode, row: ArrayLike<number>, position: number): Distribution {
  checkpoint();
  const what = `the probabilities of position ${position + 1}`;
  if (row?.length !== field.order) {
    throw new InputError(`${what} must be ${field.order} numbers, got ${row?.length ?? described(row)}`);
  }
  let total = 0;
  let likeliest = 0;
  let greatest = 0;
  for (let symbol = 0; symbol < row.length; symbol++) {
    const probability = row[symbol];
    const isValid = typeof probability === "number" && probability >= 0;
    if (!isValid) throw mustBe(what, "numbers of at least 0", probability);
    total += probability;
    if (probability <= greatest) continue;
    greatest = probability;
    likeliest = symbol;
  }
  if (total === 0 || total === Infinity) throw new InputError(`${what} must have a positive, finite sum, got ${total}`);
  return { weights: row, total, likeliest };
}

/** Checks the rows, of which there are as many as positions. */
export function distributionsOf(code: LinearCode, probabilities: readonly ArrayLike<number>[]): Distribution[] {
  return tabulate(code.length, (position) => distributionOf(code, probabilities[position], position));
}

export function logLikelihoodOf(rows: readonly Distribution[], word: Vector): number {
  return sum(rows.map(({ weights, total }, position) => Math.log(weights[word[position]] / total)));
}
