/** The dimensions and bounds of all codes C_L(D, m P) and of their improvements, with none of them built. */

import { lastPassing, lazy, sum } from "@agcodes/finite-fields/internal";
import type { Place, PlaceList } from "@agcodes/function-fields";
import { affinePoints } from "../model/affine-points.js";
import { ringFootprint } from "../model/function-space.js";
import { standardDivisorsAt } from "../model/standard-divisors.js";
import {
  cornerWeights,
  improvedStaircase,
  lightestMembers,
  listTerms,
  type Staircase,
  spaceStaircase,
  supportBound,
} from "../model/terms.js";

export interface CodeParameters {
  readonly dimension: number;
  /** The order bound. */
  readonly distanceBound: number;
}

function termsUpTo(weights: readonly number[], degree: number): Staircase {
  return spaceStaircase(weights.map((weight) => weight - degree));
}

/** The number of elements up to a bound in the semigroup with this Apery set. */
export function poleOrderCount(aperySet: readonly number[], bound: number): number {
  return sum(termsUpTo(aperySet, bound));
}

/** The least m for which L(m P) has a dimension, where the semigroup at P has this Apery set. */
export function leastDegree(aperySet: readonly number[], dimension: number): number {
  return lastPassing(0, dimension * aperySet.length, (m) => poleOrderCount(aperySet, m - 1) < dimension);
}

export class OnePointCodes {
  readonly #length: number;
  readonly #weights: readonly number[];
  readonly #footprint: () => Staircase;
  readonly #support = lazy(() => supportBound(this.#weights, this.#weights, this.#footprint()));

  /** `pole` is rational, and not among the points. */
  constructor(pole: Place, points: PlaceList) {
    const { curve } = pole;
    this.#length = points.length;
    this.#weights = curve.standardForm(pole).curve.cover.weights as readonly number[];
    this.#footprint = lazy(() =>
      ringFootprint(affinePoints(standardDivisorsAt(pole, points, curve.divisor([])).points)),
    );
  }

  /** A degree at which the code is the whole space. */
  get fullDegree(): number {
    return this.#length + Math.max(...this.#weights);
  }

  /** The least m at which the code has a dimension from 1 to n. */
  degreeFor(dimension: number): number {
    const degree = leastDegree(this.#weights, dimension);
    if (degree < this.#length) return degree;
    return lastPassing(degree, this.fullDegree, (m) => sum(this.#termsOf(m - 1)) < dimension);
  }

  /** Those of C_L(D, m P). */
  ofDegree(degree: number): CodeParameters {
    return this.#parameters(this.#termsOf(degree));
  }

  /** Those of the improved code of a distance from 1 to n. */
  improved(distance: number): CodeParameters {
    return this.#parameters(improvedStaircase(this.#weights, this.#footprint(), distance));
  }

  /** The degrees at which the subcode of so many lightest y_i gains a dimension, ascending. */
  localPoleOrders(members: number): number[] {
    const lightest = new Set(lightestMembers(this.#weights, members));
    const staircase = this.#footprint().map((count, i) => (lightest.has(i) ? count : 0));
    return listTerms(this.#weights, staircase).map(({ weight }) => weight);
  }

  #termsOf(degree: number): Staircase {
    const footprint = this.#footprint();
    return termsUpTo(this.#weights, degree).map((count, i) => Math.min(count, footprint[i]));
  }

  #parameters(terms: Staircase): CodeParameters {
    const bounds = cornerWeights(this.#weights, terms).map(this.#support());
    return { dimension: sum(terms), distanceBound: Math.min(...bounds) };
  }
}
