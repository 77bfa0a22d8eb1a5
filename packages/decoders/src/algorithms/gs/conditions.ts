/**
 * Interpolation by conditions. Q = Σ Q_t z^t has multiplicity s at (P, r) when, for each v below s, its v-th Hasse
 * derivative in z at r, which is Σ C(t, v) r^(t - v) Q_t, vanishes to order s - v at P.
 */

import type { CodeModel, Coordinates } from "@agcodes/codes";
import { sum, tabulate } from "@agcodes/finite-fields/internal";
import type { Algorithm as BasisMethod } from "@agcodes/polynomial-matrices";
import { occasionalCheckpoint } from "../../checkpoints.js";
import type { Agreement } from "../../module-problem/agreement.js";
import { pascalTriangle } from "../../module-problem/binomials.js";
import {
  lightest,
  type ModuleProblem,
  moduleProblem,
  type Selection,
  type Solutions,
} from "../../module-problem/problem.js";
import { reencoder } from "../../module-problem/reencoding.js";
import { pointConditions } from "./radius.js";

/** Σ coefficients[t] z^t, with coefficient t in 𝔄(-tG). Its weight is the greatest among theirs. */
export interface InterpolationPolynomial {
  readonly coefficients: readonly Coordinates[];
  readonly weight: number;
  /** Q is for the word less this function, if there is one, so its roots lack it too. */
  readonly subtracted?: Coordinates;
}

/** Conditions beyond those of the points, which are imposed on some members of the basis. */
export interface LastConditions {
  readonly select: Selection;
  impose(solutions: Solutions, subtracted: Coordinates | undefined): InterpolationPolynomial;
}

const NO_LAST_CONDITIONS: LastConditions = {
  select: (weights) => [lightest(weights)],
  impose: ({ weights, members }, subtracted) => ({
    coefficients: members[0],
    weight: weights[lightest(weights)],
    subtracted,
  }),
};

/** Finds the lightest Q through the points with these symbols, leaving out those that are not kept. */
export type Interpolate = (symbols: ArrayLike<number>, keep: (point: number) => boolean) => InterpolationPolynomial;

/** A position may hold several points, which then need different symbols. */
export interface Points {
  readonly positions: ArrayLike<number>;
  readonly multiplicities: ArrayLike<number>;
}

/** The problem of the points that re-encoding leaves. */
interface ReducedProblem {
  readonly points: readonly number[];
  readonly constraints: number;
  readonly problem: ModuleProblem;
}

/** Writes the C(t, v) r^(t - v) for the v-th derivative at the symbol r, as the coefficients of a constraint. */
export function derivativeWriter(
  model: CodeModel,
  ell: number,
): (coefficients: Uint32Array, constraint: number, v: number, symbol: number) => void {
  const { mul } = model.field;
  const binomials = pascalTriangle(model, ell);
  return (coefficients, constraint, v, symbol) => {
    occasionalCheckpoint(constraint);
    const start = constraint * (ell + 1);
    let power = 1;
    for (let t = v; t <= ell; t++) {
      const binomial = binomials[t][v];
      coefficients[start + t] = binomial === 1 ? power : mul(binomial, power);
      power = mul(power, symbol);
    }
  };
}

/** For each position its point of greatest multiplicity, which is the one to re-encode; -1 for none. */
function likeliestPoints(length: number, { positions, multiplicities }: Points): Int32Array {
  const likeliest = new Int32Array(length).fill(-1);
  for (let point = 0; point < positions.length; point++) {
    const rival = likeliest[positions[point]];
    if (rival < 0 || multiplicities[point] > multiplicities[rival]) likeliest[positions[point]] = point;
  }
  return likeliest;
}

export function interpolationByConditions(
  model: CodeModel,
  ell: number,
  { positions, multiplicities }: Points,
  algorithm?: BasisMethod,
  last: LastConditions = NO_LAST_CONDITIONS,
): Interpolate {
  const { add, sub } = model.field;
  const { length } = model.abscissas;
  const derivatives = (point: number): number => Math.min(multiplicities[point], ell + 1);
  const likeliest = likeliestPoints(length, { positions, multiplicities });
  const writeDerivative = derivativeWriter(model, ell);

  /** At the symbol 0, the v-th derivative is Q_v. */
  function pose(agreement: Agreement): ReducedProblem {
    const points: number[] = [];
    const constraints = { positions: [] as number[], orders: [] as number[] };
    for (let point = 0; point < positions.length; point++) {
      const position = positions[point];
      if (agreement.covers[position] && likeliest[position] === point) continue;
      points.push(point);
      for (let v = 0; v < derivatives(point); v++) {
        constraints.positions.push(position);
        constraints.orders.push(multiplicities[point] - v);
      }
    }
    const unknowns = tabulate(ell + 1, (t) => ({
      t: 0 - t,
      within: agreement.zeros(0 - t, (multiplicity) => Math.max(0, multiplicity - t)),
    }));
    const problem = moduleProblem(model, unknowns, constraints, algorithm);
    return { points, constraints: constraints.orders.length, problem };
  }

  const conditions = sum(Array.from(multiplicities).map((s) => pointConditions({ s, ell })));
  const reencode = reencoder(model, { rows: model.rank * (ell + 1), conditions }, pose);

  return (symbols, keep) => {
    const word = new Uint32Array(length);
    const greatest = new Uint8Array(length);
    for (let position = 0; position < length; position++) {
      const point = likeliest[position];
      if (point < 0 || !keep(point)) continue;
      word[position] = symbols[point];
      greatest[position] = multiplicities[point];
    }
    const { problem: reduced, symbols: reencoded, subtracted } = reencode(word, greatest);
    const coefficients = new Uint32Array(reduced.constraints * (ell + 1));
    let constraint = 0;
    for (const point of reduced.points) {
      const count = derivatives(point);
      if (keep(point)) {
        const position = positions[point];
        const symbol = add(reencoded[position], sub(symbols[point], word[position]));
        for (let v = 0; v < count; v++) writeDerivative(coefficients, constraint + v, v, symbol);
      }
      constraint += count;
    }
    return last.impose(reduced.problem.solve(coefficients, last.select), subtracted);
  };
}
