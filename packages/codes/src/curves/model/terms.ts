/**
 * The terms x^k y_i that span a code, and the order bound of Feng and Rao on them, in the form of Andersen and Geil.
 * A set of terms is a staircase: for each i, the number of powers k that it takes.
 */
import { lastPassing, residue, sum } from "@agcodes/finite-fields/internal";
import type { Term } from "../../types/model.js";

/** For each y_i, the number of terms x^k y_i in the set. */
export type Staircase = readonly number[];

/** The terms of L(G). */
export function spaceStaircase(weights: readonly number[]): Staircase {
  return weights.map((weight) => Math.max(0, Math.floor(-weight / weights.length) + 1));
}

/** The weight of the heaviest term of each y_i that has any. */
export function cornerWeights(weights: readonly number[], staircase: Staircase): number[] {
  return weights.flatMap((weight, i) => (staircase[i] > 0 ? [weight + weights.length * (staircase[i] - 1)] : []));
}

/** The indices of so many y_i of least weight. */
export function lightestMembers(weights: readonly number[], count: number): number[] {
  return [...weights.keys()].sort((i, j) => weights[i] - weights[j]).slice(0, count);
}

/** By ascending weight. */
export function listTerms(weights: readonly number[], staircase: Staircase): Term[] {
  const rank = weights.length;
  const indexOfResidue = [...weights.keys()].sort((i, j) => residue(weights[i], rank) - residue(weights[j], rank));
  const count = sum(staircase);
  const terms: Term[] = [];
  for (let weight = Math.min(...weights); terms.length < count; weight++) {
    const index = indexOfResidue[residue(weight, rank)];
    const power = (weight - weights[index]) / rank;
    if (power >= 0 && power < staircase[index]) terms.push({ index, power, weight });
  }
  return terms;
}

/**
 * For a weight w, the number of pole orders h of the ring for which w + h is the weight of a term in the footprint of
 * the points. A function of weight w is nonzero at no fewer points.
 */
export function supportBound(
  ringWeights: readonly number[],
  weights: readonly number[],
  footprint: Staircase,
): (weight: number) => number {
  const rank = weights.length;
  // For each residue mod μ, the first weight past the footprint.
  const ends = new Array<number>(rank);
  weights.forEach((weight, i) => {
    ends[residue(weight, rank)] = weight + rank * footprint[i];
  });
  const termsFrom = (weight: number): number => Math.max(0, (ends[residue(weight, rank)] - weight) / rank);
  return (weight: number): number => sum(ringWeights.map((poleOrder) => termsFrom(weight + poleOrder)));
}

/** The terms of the ring whose bound reaches a distance. The bound falls with each factor x, so bisection finds them. */
export function improvedStaircase(ringWeights: readonly number[], footprint: Staircase, distance: number): Staircase {
  const bound = supportBound(ringWeights, ringWeights, footprint);
  return ringWeights.map((weight, i) =>
    lastPassing(0, footprint[i], (count) => bound(weight + ringWeights.length * (count - 1)) >= distance),
  );
}
