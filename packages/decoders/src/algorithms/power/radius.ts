/** The number of random errors that power decoding corrects. */
import type { CodeModel } from "@agcodes/codes";
import { type ListParameters, monomialCount } from "../limits.js";
import type { ParameterFamily } from "../parameters.js";
import { FIRST_POWER } from "./cost.js";
import { keyEquationConditions } from "./key-equations.js";

/**
 * Up to here the key equations have fewer unknowns than conditions, and are expected to have one solution. For one word
 * it is equation (4.6) of Solomatov's thesis, and for s = ell = 1 it is depth (d* - 1) / (depth + 1).
 */
function powerRadius({ degree }: CodeModel, length: number, given: ListParameters, depth: number): number {
  // With s = ell, the s-th power of each solution for one power is a solution too, which the count would miss.
  const pair = given.s === given.ell ? FIRST_POWER : given;
  const monomials = monomialCount(pair.ell, depth);
  const sumOfDegrees = (monomials * depth * pair.ell) / (depth + 1);
  const spare = keyEquationConditions(length, pair, depth) - sumOfDegrees * Math.max(0, degree) - (monomials - 1);
  return Math.max(-1, Math.floor(spare / (pair.s * monomials)));
}

/** Powers that overshoot add no equations and do no harm, so ell powers do as well as the best smaller number. */
export function bestRadius(model: CodeModel, length: number, { s, ell }: ListParameters, depth: number = 1): number {
  let best = -1;
  for (let used = 1; used <= ell; used++) {
    best = Math.max(best, powerRadius(model, length, { s: Math.min(s, used), ell: used }, depth));
  }
  return best;
}

export function powerFamily(model: CodeModel, length: number, depth: number = 1): ParameterFamily {
  return {
    rank: model.rank,
    length,
    depth,
    conditions: (parameters) => keyEquationConditions(length, parameters, depth),
    reaches: (parameters, radius) => powerRadius(model, length, parameters, depth) >= radius,
    usefulEll: (s) => Math.floor((s * length) / Math.max(1, model.degree)),
  };
}
