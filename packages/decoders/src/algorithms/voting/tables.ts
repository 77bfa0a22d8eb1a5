/** What voting keeps for a code (Geil, Matsumoto and Ruano, III-C). Below, y_i is the ring's basis and z_j that of 𝔄(G). */

import type { Code, CodeModel } from "@agcodes/codes";
import { modelOf } from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";
import { oncePer, residue, sum } from "@agcodes/finite-fields/internal";
import type { Agreement, Multiplicities } from "../../module-problem/agreement.js";
import { atPositions } from "../../module-problem/arrangement.js";
import { type ModuleProblem, moduleProblem } from "../../module-problem/problem.js";
import { type Capacity, capacityOf, type Reencoded, reencoder } from "../../module-problem/reencoding.js";
import { type Factors, factorsOf } from "./factors.js";

/** For the pairs (b, a) with b + a r = 0 at the points, where a counts as heavier by `top`. */
export interface PairProblem {
  /** Those of its constraints. */
  readonly positions: readonly number[];
  readonly pairs: ModuleProblem;
}

export interface VotingTables extends Factors {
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
  /** Subtracts a function that has only terms of the code. */
  reencode(symbols: Vector, multiplicities: Multiplicities): Reencoded<PairProblem>;
}

/** The subtracted function must give a codeword, since the votes keep to those. */
function codeCapacity(code: Code, staircase: readonly number[]): Capacity {
  const model = modelOf(code);
  if (model.field !== code.field) return { fibres: 0, points: 0 };
  const allTerms = model.module(1).weights.map((weight) => Math.max(0, Math.floor(-weight / model.rank) + 1));
  return sum(staircase) === sum(allTerms) ? capacityOf(model) : { fibres: Math.min(...staircase), points: 0 };
}

function buildTables(code: Code): VotingTables {
  const model = modelOf(code);
  const { rank, terms } = model;
  const ringWeights = model.module(0).weights;
  const { weights } = model.module(1);
  const indices = Int32Array.from(weights.keys()).sort((i, j) => residue(weights[i], rank) - residue(weights[j], rank));
  const indexOf = (weight: number): number => indices[residue(weight, rank)];
  const staircase = weights.map(() => 0);
  for (const { index } of terms) staircase[index]++;
  const factors = factorsOf(model, staircase, indexOf);
  const top = terms[terms.length - 1].weight;
  const bottom = terms[0].weight;
  function pose(agreement: Agreement): PairProblem {
    const positions = agreement.rest();
    const unknowns = [
      { t: 1, within: agreement.zeros(1, (multiplicity) => multiplicity) },
      { t: 0, offset: top },
    ];
    return { positions, pairs: moduleProblem(model, unknowns, atPositions(positions, [1])) };
  }
  const reencode = reencoder(model, { rows: 2 * rank, conditions: code.length }, pose, codeCapacity(code, staircase));
  return { model, ringWeights, weights, indexOf, staircase, top, bottom, ...factors, reencode };
}

/** The code has at least one term. All its decoders share the tables, at every radius. */
export const votingTables: (code: Code) => VotingTables = oncePer(buildTables);
