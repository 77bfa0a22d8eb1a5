/**
 * The values that a coefficient can take, given those of the heavier terms. Over the code's own field they are all its
 * elements. A model over an extension has many more functions than the code has words, and those that give codewords
 * are a subspace over the prime field: its echelon form, with the digits of the heaviest term first, tells the values.
 */

import type { Code, Term } from "@agcodes/codes";
import { modelOf } from "@agcodes/codes/internal";
import { echelonForm, GF, matrix, matrixRows, solveLeft, type Vector } from "@agcodes/finite-fields";
import { checkpoint, fromDigits, toDigits } from "@agcodes/finite-fields/internal";
import { SUBSPACE_MOST_DIMENSION } from "../../tuning.js";

/** A set of field elements, which may be too large to list. */
export interface Values {
  readonly count: number;
  at(k: number): number;
  has(value: number): boolean;
}

/** `chosen` holds the coefficients of the terms above the level, as the coordinates of a function. */
export type PossibleValues = (level: number, chosen: readonly Vector[]) => Values;

/** A row of the echelon form. */
interface Generator {
  /** The term that holds its pivot. */
  readonly term: Term;
  /** The digit of that term's coefficient that is the pivot. */
  readonly digit: number;
  /** The coefficient of each term, the heaviest first. */
  readonly coefficients: readonly number[];
}

/** A basis over the prime field of the functions that give codewords, as the digits of their coefficients. */
function codewordDigits(code: Code): number[][] {
  const { field, terms, abscissas, lift } = modelOf(code);
  const { characteristic: p, degree } = field;
  const { data } = modelOf(code).module(1).values();
  const termValues = terms
    .toReversed()
    .map(({ index, power }) => abscissas.map((x, j) => field.mul(field.pow(x, power), data[index * code.length + j])));
  const byTerms = matrix(field, termValues);
  return matrixRows(code.generatorMatrix()).flatMap((row) => {
    checkpoint();
    const coefficients = Array.from(solveLeft(byTerms, row.map(lift)) as Vector);
    return Array.from({ length: code.field.degree }, (_, d) =>
      coefficients.flatMap((c) => toDigits(field.mul(lift(p ** d), c), p, degree)),
    );
  });
}

function echelonGenerators(code: Code, falling: readonly Term[]): Generator[] {
  const { characteristic: p, degree } = modelOf(code).field;
  const { matrix: reduced, pivots } = echelonForm(matrix(GF(p), codewordDigits(code)));
  return matrixRows(reduced).map((digits, r) => ({
    term: falling[Math.floor(pivots[r] / degree)],
    digit: pivots[r] % degree,
    coefficients: falling.map((_, t) => fromDigits(Array.from(digits.subarray(t * degree, (t + 1) * degree)), p)),
  }));
}

export function possibleValuesOf(code: Code): PossibleValues {
  const { field, terms } = modelOf(code);
  if (field === code.field || code.dimension > SUBSPACE_MOST_DIMENSION) {
    const all: Values = { count: field.order, at: (k) => k, has: () => true };
    return () => all;
  }
  const p = field.characteristic;
  const falling = terms.toReversed();
  const generators = echelonGenerators(code, falling);
  const digitOf = (value: number, digit: number): number => Math.floor(value / p ** digit) % p;
  return (level, chosen) => {
    const t = falling.findIndex(({ weight }) => weight === level);
    /** The coefficient at this level of a combination of generators. */
    const combination = (some: readonly Generator[], scalars: readonly number[]): number =>
      some.reduce((total, { coefficients }, r) => field.add(total, field.mul(scalars[r], coefficients[t])), 0);
    // The heavier terms have fixed the scalars of the generators with a pivot there.
    const fixed = generators.filter(({ term }) => term.weight > level);
    const fixedScalars = fixed.map(({ term, digit }) => digitOf(chosen[term.index][term.power], digit));
    const base = combination(fixed, fixedScalars);
    const free = generators.filter(({ term }) => term.weight === level);
    const valueWith = (scalars: readonly number[]): number => field.add(base, combination(free, scalars));
    return {
      count: p ** free.length,
      at: (k) => valueWith(toDigits(k, p, free.length)),
      has: (value) => valueWith(free.map(({ digit }) => digitOf(value, digit))) === value,
    };
  };
}
