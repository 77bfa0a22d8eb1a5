/** Multiplication of the ring by each basis function z_j of 𝔄(G), from the products y_i z_j (III-D1). */

import type { CodeModel, Coordinates } from "@agcodes/codes";
import type { Vector } from "@agcodes/finite-fields";
import { putRows, reportProgress } from "@agcodes/finite-fields/internal";
import { inWorkspace, type Packed } from "@agcodes/finite-fields/packed";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import { LAYER_ROWS_PER_RUN } from "../../tuning.js";

/** The coefficients of one power of x in all y_i z_j, as a μ x μ matrix that begins at `start` in `matrices`. */
interface Layer {
  readonly power: number;
  readonly start: number;
}

/** For each k below `length`, the product y_(from + k) z_j has the term coefficient x^power z_(to + k). */
interface Run {
  readonly power: number;
  readonly from: number;
  readonly to: number;
  readonly coefficient: number;
  length: number;
}

/** Multiplication by one z_j. It has runs where they are few, as on a Hermitian curve, and otherwise layers. */
export interface Factor {
  readonly layers: readonly Layer[];
  readonly runs: readonly Run[];
  /** The leading coefficient of each y_i z_j. */
  readonly leads: Vector;
}

export interface Factors {
  readonly factors: readonly Factor[];
  readonly matrices: Packed;
}

/** The terms of the products y_i z_j, joined along the diagonals of the matrix of each power of x. */
function runsOf(products: readonly Coordinates[]): Run[] {
  const runs: Run[] = [];
  const latest = new Map<number, Run>();
  products.forEach((product, from) => {
    product.forEach((coordinate, to) => {
      coordinate.forEach((coefficient, power) => {
        if (coefficient === 0) return;
        const diagonal = 2 * product.length * power + to - from;
        const run = latest.get(diagonal);
        if (run?.coefficient === coefficient && run.from + run.length === from) {
          run.length++;
          return;
        }
        const started = { power, from, to, coefficient, length: 1 };
        runs.push(started);
        latest.set(diagonal, started);
      });
    });
  });
  return runs;
}

/** A z_j that is in no term of the code gets an empty factor. `indexOf` gives the coordinate that has a weight. */
export function factorsOf(
  model: CodeModel,
  staircase: readonly number[],
  indexOf: (weight: number) => number,
): Factors {
  const { field, rank } = model;
  const ringWeights = model.module(0).weights;
  const { weights } = model.module(1);
  const { zero, one } = uncheckedRing(field);
  const units = weights.map((_, i) => weights.map((_, k) => (k === i ? one : zero)));
  const dense: Vector[] = [];
  const productOf = (i: number, j: number): Coordinates => {
    reportProgress("multiplying the basis functions", j * rank + i, rank * rank);
    return model.multiply(0, units[i], 1, units[j]);
  };
  const factors = weights.map((weight, j): Factor => {
    const products = staircase[j] > 0 ? units.map((_, i) => productOf(i, j)) : [];
    const leads = Uint32Array.from(products, (product, i) => product[indexOf(ringWeights[i] + weight)].at(-1) ?? 0);
    const runs = runsOf(products);
    const powers = [...new Set(runs.map(({ power }) => power))];
    if (LAYER_ROWS_PER_RUN * runs.length <= rank * powers.length) return { layers: [], runs, leads };
    const entries = products.flat();
    const layers = powers.map((power): Layer => {
      const start = dense.length * rank * rank;
      dense.push(Uint32Array.from(entries, (entry) => entry[power] ?? 0));
      return { power, start };
    });
    return { layers, runs: [], leads };
  });
  return inWorkspace(field, (workspace) => {
    const { at } = putRows(workspace, dense, rank * rank);
    return { factors, matrices: workspace.save(at, dense.length * rank * rank) };
  });
}
