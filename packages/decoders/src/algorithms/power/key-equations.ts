/**
 * The key equations of improved power decoding (Solomatov's thesis, chapter 4). For a locator Λ that vanishes to order
 * s at the errors, the functions φ_u = Λ f^u lie in 𝔄(uG) and are no heavier than Λ. At each position with symbol r,
 * Σ C(j, u) (-r)^(j - u) φ_u = Λ (f - r)^j vanishes to order min(j, s), for j from 1 to ell.
 *
 * Interleaved words share Λ. Then f and r are tuples, and u and j run through all tuples of exponents with a sum up to
 * ell (Puchinger, Rosenkilde and Bouw, "Improved power decoding of interleaved one-point Hermitian codes").
 */

import type { CodeModel } from "@agcodes/codes";
import type { Algorithm as BasisMethod } from "@agcodes/polynomial-matrices";
import { occasionalCheckpoint } from "../../checkpoints.js";
import { memo } from "../../memo.js";
import { type Agreement, keptMultiplicities } from "../../module-problem/agreement.js";
import { atPositions } from "../../module-problem/arrangement.js";
import { type ModuleProblem, moduleProblem, type Selection, type Solutions } from "../../module-problem/problem.js";
import { type Reencoded, reencodedNanoseconds, reencoder } from "../../module-problem/reencoding.js";
import type { ProblemSize } from "../../module-problem/time.js";
import { isKept, type Word } from "../../words/word.js";
import { type ListParameters, monomialCount } from "../limits.js";
import { monomialsOf } from "./monomials.js";

/**
 * Solves for the tuples (φ_ell, ..., φ_1, Λ). Λ comes last, so it leads a member exactly when nothing in that member
 * is heavier: those are the members from index μ ell on. They belong to the re-encoded word, which has the
 * same locators.
 */
export type KeyEquations = (word: Word, select?: Selection) => Solutions & Omit<Reencoded<unknown>, "problem">;

/** The same for a group of words, where the last μ members are led by Λ. */
export type GroupEquations = (
  words: readonly Word[],
  select?: Selection,
) => Solutions & { readonly reencoded: readonly Reencoded<unknown>[] };

/** The sum of the orders min(j, s), at each position. */
export function keyEquationConditions(length: number, { s, ell }: ListParameters, depth: number = 1): number {
  const low = Math.min(s, ell);
  return length * (low * monomialCount(ell, depth) - monomialCount(low - 1, depth + 1));
}

function sizeOf({ rank }: CodeModel, pair: ListParameters, length: number, depth: number): ProblemSize {
  return { rows: rank * monomialCount(pair.ell, depth), conditions: keyEquationConditions(length, pair, depth) };
}

export function groupEquations(
  model: CodeModel,
  pair: ListParameters,
  depth: number,
  algorithm?: BasisMethod,
): GroupEquations {
  const { s, ell } = pair;
  const { mul, neg } = model.field;
  const { length } = model.abscissas;
  const monomials = monomialsOf(model, ell, depth);
  const count = monomials.length;
  const orders = monomials.slice(1).map(({ degree }) => Math.min(degree, s));

  /** At the symbol 0, equation j is about φ_j alone. */
  function pose(agreement: Agreement): { positions: number[]; equations: ModuleProblem } {
    const unknownOf = memo((t: number) => ({
      t,
      within: agreement.zeros(t, (multiplicity) => multiplicity * Math.min(t, s)),
    }));
    const unknowns = monomials.map(({ degree }) => unknownOf(degree)).reverse();
    const positions = agreement.rest();
    return { positions, equations: moduleProblem(model, unknowns, atPositions(positions, orders), algorithm) };
  }

  const reencode = reencoder(model, sizeOf(model, pair, length, depth), pose);

  return (words, select) => {
    const multiplicities = keptMultiplicities(length, (position) => words.every((word) => isKept(word, position)));
    const reencoded = words.map((word) => reencode(word.symbols, multiplicities));
    const { positions, equations } = reencoded[0].problem;
    const coefficients = new Uint32Array(positions.length * orders.length * count);
    // The values of the monomials at -r. One that needs an erased symbol has no value, and no equation.
    const values = new Uint32Array(count).fill(1);
    const isKnown = monomials.map(() => true);
    positions.forEach((position, k) => {
      occasionalCheckpoint(k);
      for (let j = 1; j < count; j++) {
        const { variable, cofactor, expansion } = monomials[j];
        isKnown[j] = isKnown[cofactor] && isKept(words[variable], position);
        if (!isKnown[j]) continue;
        values[j] = mul(values[cofactor], neg(reencoded[variable].symbols[position]));
        // The coefficient of φ_0 comes last in a constraint.
        const last = (k * orders.length + j) * count - 1;
        for (const { part, rest, binomial } of expansion) coefficients[last - part] = mul(binomial, values[rest]);
      }
    });
    return { ...equations.solve(coefficients, select), reencoded };
  };
}

export function keyEquations(model: CodeModel, pair: ListParameters, algorithm?: BasisMethod): KeyEquations {
  const solve = groupEquations(model, pair, 1, algorithm);
  return (word, select) => {
    const { weights, members, reencoded } = solve([word], select);
    return { weights, members, symbols: reencoded[0].symbols, subtracted: reencoded[0].subtracted };
  };
}

/** The time to solve them, where `kept` positions are not erased. */
export function keyEquationNanoseconds(
  model: CodeModel,
  pair: ListParameters,
  kept: number,
  depth: number = 1,
): number {
  return reencodedNanoseconds(model, sizeOf(model, pair, kept, depth));
}
