/** Systematic forms of one code on many information sets. */
import { type Matrix, type Random, type Vector, vectorMatrixProduct } from "@agcodes/finite-fields";
import { invariant, lazy, placedAt, tabulate } from "@agcodes/finite-fields/internal";
import { checkRows, generatorRows } from "../linear/rows.js";
import { columnsAt, kernelOf, spanOf } from "../linear/systematic-form.js";
import type { LinearCode } from "../types/linear-code.js";

/** The generator matrix (1 | A) on some information set. */
export interface InformationSet {
  readonly positions: readonly number[];
  /** The other positions, one for each column of A. */
  readonly checkPositions: readonly number[];
  /** A, which has k rows and n - k columns. */
  readonly redundancy: Matrix;
  encode(message: Vector): Vector;
  /** Whether the codeword of a message lies outside the subcode that a search leaves out. */
  isWanted(message: Vector): boolean;
}

export interface InformationSets {
  /** The generator matrix, or the parity-check matrix where that has fewer rows. */
  smallerMatrix(): Matrix;
  /** The first information set in an order of all positions. */
  firstIn(order: readonly number[]): InformationSet;
}

export function hasSmallerDual({ length, dimension }: LinearCode): boolean {
  return length - dimension < dimension;
}

export function informationSets(code: LinearCode, excluded?: LinearCode): InformationSets {
  const smallerMatrix = lazy(() => (hasSmallerDual(code) ? checkRows(code) : generatorRows(code)));
  const formOf = hasSmallerDual(code) ? kernelOf : spanOf;
  function firstIn(order: readonly number[]): InformationSet {
    const form = formOf(columnsAt(smallerMatrix(), order));
    const positions = Array.from(form.informationSet, (index) => order[index]);
    invariant(positions.length === code.dimension, "an information set has k positions");
    const checkPositions = Array.from(form.checkPositions, (index) => order[index]);
    const redundancy = form.redundancy();
    function encode(message: Vector): Vector {
      const codeword = placedAt(message, positions, code.length);
      for (const [i, symbol] of vectorMatrixProduct(message, redundancy).entries())
        codeword[checkPositions[i]] = symbol;
      return codeword;
    }
    return {
      positions,
      checkPositions,
      redundancy,
      encode,
      isWanted: (message) => !excluded?.contains(encode(message)),
    };
  }
  return { smallerMatrix, firstIn };
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = random.below(i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

export function randomOrder(length: number, random: Random): number[] {
  const positions = tabulate(length, (position) => position);
  return shuffled(positions, random);
}

export function weightOf(word: Vector): number {
  let weight = 0;
  for (let i = 0; i < word.length; i++) weight += Number(word[i] !== 0);
  return weight;
}
