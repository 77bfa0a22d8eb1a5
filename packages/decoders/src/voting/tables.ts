/** What voting keeps for a code (Geil, Matsumoto and Ruano, III-C). Below, y_i is the ring's basis and z_j that of 𝔄(G). */
import type { Code, CodeModel, Coordinates } from "@agcodes/codes";
import type { Vector } from "@agcodes/finite-fields";
import { inWorkspace, type Packed } from "@agcodes/finite-fields/packed";
import { polynomialRing } from "@agcodes/polynomials";
import { atEveryPosition, moduleProblem, type Problem } from "../modules/problem.js";
import { lazy } from "../shared/memo.js";
import { type Candidates, candidateValues } from "./candidates.js";

/** Multiplication by one z_j, as a μ x μ matrix for each power of x that occurs. Row i holds y_i z_j. */
export interface Factor {
  readonly powers: readonly number[];
  /** Where its matrices start in `products`. */
  readonly start: number;
  /** The leading coefficient of each y_i z_j. */
  readonly leads: Vector;
}

export interface Tables {
  readonly model: CodeModel;
  readonly ringWeights: readonly number[];
  /** The weights of the z_j. */
  readonly weights: readonly number[];
  /** The j for which x^k z_j has the weight, with a k that may be negative. */
  indexOf(weight: number): number;
  /** For each j, the number of powers k for which x^k z_j is a term of the code. */
  readonly staircase: readonly number[];
  /** The weights of the heaviest and the lightest term. */
  readonly top: number;
  readonly bottom: number;
  readonly factors: readonly Factor[];
  readonly products: Packed;
  /** For the pairs (b, a) with b + a r = 0 at the points, where a counts as heavier by `top`. */
  readonly problem: Problem;
  /** Built when a vote first branches. */
  candidates(): Candidates;
}

function occurringPowers(functions: readonly Coordinates[]): number[] {
  const powers = new Set<number>();
  for (const coordinate of functions.flat()) {
    for (let k = 0; k < coordinate.length; k++) if (coordinate[k] !== 0) powers.add(k);
  }
  return [...powers].sort((a, b) => a - b);
}

/** The code has at least one term. */
export function votingTables(code: Code): Tables {
  const { model } = code;
  const { field, rank, terms } = model;
  const [ringWeights, weights] = [model.module(0).weights, model.module(1).weights];
  const classOf = (weight: number): number => ((weight % rank) + rank) % rank;
  const indices = Int32Array.from(weights.keys()).sort((i, j) => classOf(weights[i]) - classOf(weights[j]));
  const indexOf = (weight: number): number => indices[classOf(weight)];
  const staircase = weights.map(() => 0);
  for (const { index } of terms) staircase[index]++;

  const { zero, one } = polynomialRing(field);
  const units = weights.map((_, i) => weights.map((_, k) => (k === i ? one : zero)));
  const matrices: Vector[] = [];
  const factors = weights.map((weight, j): Factor => {
    const products = staircase[j] > 0 ? units.map((unit) => model.multiply(0, unit, 1, units[j])) : [];
    const [powers, start] = [occurringPowers(products), matrices.length * rank * rank];
    const entries = products.flat();
    for (const power of powers) matrices.push(Uint32Array.from(entries, (entry) => entry[power] ?? 0));
    const leads = Uint32Array.from(products, (product, i) => product[indexOf(ringWeights[i] + weight)].at(-1) ?? 0);
    return { powers, start, leads };
  });
  const products = inWorkspace(field, (workspace) => {
    const at = workspace.alloc(matrices.length * rank * rank);
    for (let i = 0; i < matrices.length; i++) workspace.write(at + i * rank * rank, matrices[i]);
    return workspace.save(at, matrices.length * rank * rank);
  });

  const [top, bottom] = [terms[terms.length - 1].weight, terms[0].weight];
  const problem = moduleProblem(model, [{ t: 1 }, { t: 0, offset: top }], atEveryPosition(model, [1]));
  const candidates = lazy(() => candidateValues(code));
  return { model, ringWeights, weights, indexOf, staircase, top, bottom, factors, products, problem, candidates };
}
