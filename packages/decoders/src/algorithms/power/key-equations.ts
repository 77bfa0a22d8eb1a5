/**
 * The key equations of improved power decoding (Solomatov's thesis, chapter 4). For a locator Λ that vanishes to order
 * s at the errors, the functions φ_u = Λ f^u lie in 𝔄(uG) and are no heavier than Λ. At each position with symbol r,
 * Σ C(j, u) (-r)^(j - u) φ_u = Λ (f - r)^j vanishes to order min(j, s), for j from 1 to ell.
 */

import type { CodeModel } from "@agcodes/codes";
import { tabulate } from "@agcodes/finite-fields/internal";
import type { Algorithm as BasisMethod } from "@agcodes/polynomial-matrices";
import { occasionalCheckpoint } from "../../checkpoints.js";
import { type Agreement, keptMultiplicities } from "../../module-problem/agreement.js";
import { atPositions } from "../../module-problem/arrangement.js";
import { pascalTriangle } from "../../module-problem/binomials.js";
import { type ModuleProblem, moduleProblem, type Selection, type Solutions } from "../../module-problem/problem.js";
import { type Reencoded, reencodedNanoseconds, reencoder } from "../../module-problem/reencoding.js";
import { isKept, type Word } from "../../words/word.js";
import type { ListParameters } from "../limits.js";

/**
 * Solves for the tuples (φ_ell, ..., φ_1, Λ). Λ comes last, so it leads a member exactly when nothing in that member
 * is heavier: those are the members from index μ ell on. They belong to the re-encoded word, which has the
 * same locators.
 */
export type KeyEquations = (word: Word, select?: Selection) => Solutions & Omit<Reencoded<unknown>, "problem">;

/** The sum of the orders min(j, s), at each position. */
export function keyEquationConditions(length: number, { s, ell }: ListParameters): number {
  const low = Math.min(s, ell);
  return length * ((low * (low + 1)) / 2 + s * (ell - low));
}

export function keyEquations(model: CodeModel, { s, ell }: ListParameters, algorithm?: BasisMethod): KeyEquations {
  const { mul, neg } = model.field;
  const { length } = model.abscissas;
  const orders = tabulate(ell, (j) => Math.min(j + 1, s));

  /** At the symbol 0, equation j is about φ_j alone. */
  function pose(agreement: Agreement): { positions: number[]; equations: ModuleProblem } {
    const unknowns = tabulate(ell + 1, (b) => {
      const t = ell - b;
      return { t, within: agreement.zeros(t, (multiplicity) => multiplicity * Math.min(t, s)) };
    });
    const positions = agreement.rest();
    return { positions, equations: moduleProblem(model, unknowns, atPositions(positions, orders), algorithm) };
  }

  const size = { rows: model.rank * (ell + 1), conditions: keyEquationConditions(length, { s, ell }) };
  const reencode = reencoder(model, size, pose);
  const binomials = pascalTriangle(model, ell);

  /** Writes the C(j, u) (-r)^(j - u) of equation j as the coefficients of a constraint, in which φ_0 comes last. */
  function writeEquation(coefficients: Uint32Array, constraint: number, j: number, minusR: number): void {
    const last = constraint * (ell + 1) + ell;
    let power = 1;
    for (let u = j; u >= 0; u--) {
      coefficients[last - u] = mul(binomials[j][u], power);
      power = mul(power, minusR);
    }
  }

  return (word, select) => {
    const multiplicities = keptMultiplicities(length, (position) => isKept(word, position));
    const { problem, symbols, subtracted } = reencode(word.symbols, multiplicities);
    const coefficients = new Uint32Array(problem.positions.length * ell * (ell + 1));
    problem.positions.forEach((position, k) => {
      occasionalCheckpoint(k);
      if (!isKept(word, position)) return;
      const minusR = neg(symbols[position]);
      for (let j = 1; j <= ell; j++) writeEquation(coefficients, k * ell + j - 1, j, minusR);
    });
    return { ...problem.equations.solve(coefficients, select), symbols, subtracted };
  };
}

/** The time to solve them, where `kept` positions are not erased. */
export function keyEquationNanoseconds(model: CodeModel, parameters: ListParameters, kept: number): number {
  const rows = model.rank * (parameters.ell + 1);
  return reencodedNanoseconds(model, { rows, conditions: keyEquationConditions(kept, parameters) });
}
