/**
 * Codewords of low weight, by information sets: each row of a generator matrix in echelon form is zero at k - 1
 * positions or more. Every other round takes the positions fibre by fibre of x, which finds the polynomials in x
 * that meet the Goppa bound on many curves.
 */

import { hasCurve, type LinearCode } from "@agcodes/codes";
import { checkLinearCode, columnsAt, modelOf } from "@agcodes/codes/internal";
import {
  echelonForm,
  InputError,
  type Matrix,
  matrixRows,
  type Random,
  seededRandom,
  type Vector,
} from "@agcodes/finite-fields";
import { indicesByValue, oncePer, placedAt, reportProgress, tabulate } from "@agcodes/finite-fields/internal";
import { drawn } from "./drawn.js";

// Stored simulations depend on what the search finds, so these never change.
const SEARCH_FIELD_OPERATIONS = 2 ** 28;
const KEPT_CODEWORDS = 256;
const MOST_ROUNDS = 512;
/** Permuting a generator matrix and weighing its rows cost as much as this many steps of elimination. */
const ROUND_OVERHEAD_STEPS = 16;

const shuffled = <T>(items: readonly T[], random: Random): T[] => drawn(items, items.length, random);

/** The positions, grouped by their x. With no curve each stands alone. */
function fibresOf(code: LinearCode): number[][] {
  if (!hasCurve(code)) return tabulate(code.length, (position) => [position]);
  return [...indicesByValue(modelOf(code).abscissas).values()];
}

/** The rows of the echelon form for this order of the columns, with the columns back in place. */
function echelonRows(rows: Matrix, order: readonly number[]): Vector[] {
  return matrixRows(echelonForm(columnsAt(rows, order)).matrix).map((row) => placedAt(row, order, row.length));
}

function search(code: LinearCode): Vector[] {
  const { length, dimension } = code;
  if (dimension === 0) throw new InputError("a neighbouring codeword needs a code of dimension at least 1, got 0");
  const generator = code.generatorMatrix();
  const fibres = fibresOf(code);
  const random = seededRandom(length, dimension);
  const roundOperations = dimension * (dimension + ROUND_OVERHEAD_STEPS) * length;
  const rounds = Math.max(1, Math.min(MOST_ROUNDS, Math.floor(SEARCH_FIELD_OPERATIONS / roundOperations)));
  let leastWeight = length;
  let lightest: Vector[] = [];
  for (let round = 0; round < rounds; round++) {
    reportProgress("searching for light codewords", round, rounds);
    const order = round % 2 === 0 ? shuffled(fibres, random).flat() : shuffled(fibres.flat(), random);
    for (const word of echelonRows(generator, order)) {
      const weight = word.reduce((count, symbol) => count + Math.sign(symbol), 0);
      if (weight < leastWeight) {
        leastWeight = weight;
        lightest = [];
      }
      if (weight === leastWeight && lightest.length < KEPT_CODEWORDS) lightest.push(word);
    }
  }
  return lightest;
}

/** The words that are kept for the code, which must not reach a user. */
export const sharedLightCodewords: (code: LinearCode) => readonly Vector[] = oncePer(search);

/** Nonzero codewords of the least weight that a bounded search meets. The same code always gives the same ones. */
export function lightCodewords(code: LinearCode): readonly Vector[] {
  checkLinearCode("the code to search", code);
  return sharedLightCodewords(code).map((word) => word.slice());
}
