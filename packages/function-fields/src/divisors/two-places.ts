/**
 * The dimensions l(A + aP + bQ) for all integers a and b, at two rational places. P is the place at infinity of a
 * standard form.
 *
 * For each b let σ(b) be the least a for which L(A + aP + bQ) is larger than L(A + aP + (b - 1)Q), and let h_b be a
 * function that shows it. Then σ is a permutation of the integers, and L(A + aP + bQ) has the basis of the h_j with
 * j ≤ b and σ(j) ≤ a (Kim, "On the index of the Weierstrass semigroup of a pair of points on a curve").
 *
 * 1. Take the Apery basis of A + bQ for the greatest b that is wanted, and its series at Q.
 * 2. The lightest member with the full pole order at Q is h_b, and its weight is σ(b).
 * 3. Cancel that pole in the other members with h_b, and multiply h_b by x - x(Q). That is the basis for b - 1.
 *
 * Where mP and mQ are equivalent, σ(b + m) = σ(b) - m, so m steps from b = 0 give everything. Otherwise the b above 0
 * would need a large power of an ideal. But by Riemann and Roch σ(b) = 1 - σ'(1 - b), where σ' belongs to K - A.
 */
import type { Vector } from "@agcodes/finite-fields";
import { checkpoint, lazy, residue, sum, tabulate } from "@agcodes/finite-fields/internal";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import type { Polynomial } from "@agcodes/polynomials";
import { poleOrder } from "@agcodes/polynomials/internal";
import { trimmed, valuation } from "@agcodes/polynomials/packed";
import type { Cover } from "../covers/cover.js";
import { checkDivisorSize } from "../covers/riemann-roch.js";
import type { Divisor, Place } from "../objects.js";
import {
  codifferent,
  divisorIdeal,
  type Ideal,
  idealDegree,
  idealInverse,
  idealProduct,
  unitIdeal,
} from "../orders/ideals.js";
import type { Prime } from "../orders/prime.js";
import { LONGEST_PERIOD } from "../tuning.js";

/** The step from b to b - 1. */
export interface DescentStep {
  /** The member of the basis that is h_b. */
  readonly index: number;
  /** σ(b). */
  readonly weight: number;
  /** The multiple of h_b that each other member gains. */
  readonly factors: Vector;
}

/** The h_b of a range of b, by their pole orders. */
export interface PoleOrders {
  /** σ(b). */
  atFirst(b: number): number;
  /** The b with σ(b) = a. Below the range it may be -Infinity, and above it Infinity. */
  atSecond(a: number): number;
}

/** The steps from b = `top` down. */
export interface Descent extends PoleOrders {
  readonly top: number;
  /** The Apery basis of A + top Q. */
  readonly ideal: Ideal;
  /** The least a with which each of its members is in L(A + aP + top Q). */
  readonly weights: readonly number[];
  readonly steps: readonly DescentStep[];
}

/** The series of the basis at a prime, each divided by the power of the parameter that they all share. */
function primitiveSeries(cover: Cover, prime: Prime, { rows }: Ideal, precision: number): Polynomial[] {
  const numerators = { rows, denominator: cover.finite.ring.one };
  for (let length = 1; ; length *= 2) {
    const heads = cover.expand(prime, numerators, 0, length).filter((series) => series.length > 0);
    if (heads.length > 0) return cover.expand(prime, numerators, -Math.min(...heads.map(valuation)), precision);
  }
}

function descentSteps(
  cover: Cover,
  prime: Prime,
  ideal: Ideal,
  start: readonly number[],
  count: number,
): DescentStep[] {
  const { ring, field, rank } = cover.finite;
  const weights = [...start];
  const series = primitiveSeries(cover, prime, ideal, count);
  const vanishing = { rows: [cover.finite.scalar(prime.modulus)], denominator: ring.one };
  const [offset] = cover.expand(prime, vanishing, 0, count);
  return inWorkspace(field, (workspace) => {
    const rows = tabulate(rank, () => workspace.alloc(count));
    for (const [i, row] of rows.entries()) workspace.write(row, series[i]);
    return tabulate(count, (order) => {
      checkpoint();
      const coefficients = Uint32Array.from(rows, (row) => workspace.get(row + order));
      const weight = Math.min(...weights.filter((_, i) => coefficients[i] !== 0));
      const index = weights.indexOf(weight);
      const scale = field.neg(field.inv(coefficients[index]));
      const factors = coefficients.map((c, i) => (i === index ? 0 : field.mul(c, scale)));
      const pivot = rows[index] + order;
      const length = count - order;
      factors.forEach((factor, i) => {
        if (factor !== 0) workspace.addScaled(rows[i] + order, factor, pivot, length);
      });
      const product = ring.seriesProduct(trimmed(workspace.read(pivot, length)), offset, length);
      workspace.zero(pivot, length);
      workspace.write(pivot, product);
      weights[index] += rank;
      return { index, weight, factors };
    });
  });
}

function periodicOrders(steps: readonly DescentStep[], period: number): PoleOrders {
  const stepOfResidue = new Int32Array(period);
  for (let k = 0; k < period; k++) stepOfResidue[residue(steps[k].weight, period)] = k;
  return {
    atFirst(b) {
      const k = residue(-b, period);
      return steps[k].weight - (b + k);
    },
    atSecond(a) {
      const k = stepOfResidue[residue(a, period)];
      return steps[k].weight - a - k;
    },
  };
}

function listedOrders(steps: readonly DescentStep[], top: number, weights: readonly number[]): PoleOrders {
  const rank = weights.length;
  const lightest = weights.toSorted((v, w) => residue(v, rank) - residue(w, rank));
  const inverse = new Map(steps.map(({ weight }, k) => [weight, top - k]));
  return {
    atFirst: (b) => steps[top - b].weight,
    atSecond: (a) => inverse.get(a) ?? (a < lightest[residue(a, rank)] ? Infinity : -Infinity),
  };
}

/** σ for the b above 0, from that of K - A for the others. */
function joinedOrders(downwards: PoleOrders, ofComplement: PoleOrders): PoleOrders {
  return {
    atFirst: (b) => (b <= 0 ? downwards.atFirst(b) : 1 - ofComplement.atFirst(1 - b)),
    atSecond(a) {
      const b = downwards.atSecond(a);
      return b <= 0 ? b : 1 - ofComplement.atSecond(1 - a);
    },
  };
}

/** The table of one class of divisors A. It computes the range of b that is asked for, and keeps it. */
export class TwoPlaceTable {
  #fromZero: Descent | undefined;
  readonly #complement: () => TwoPlaceTable;

  /** `ideal` gives the part of A away from P, and `complement` that of K - A, where that is known more cheaply. */
  constructor(
    readonly pair: PlacePair,
    readonly ideal: () => Ideal,
    readonly degree: number,
    complement?: () => Ideal,
  ) {
    const { cover, genus } = pair.second.curve;
    const { finite } = cover;
    const byInverse = (): Ideal => idealProduct(finite, codifferent(finite), idealInverse(finite, ideal()));
    this.#complement = lazy(() => new TwoPlaceTable(pair, lazy(complement ?? byInverse), 2 * genus - 2 - degree));
  }

  /** Steps that cover the b from `low` to `high`. With a period m they run from 0 to -m, whatever the range. */
  descent(low: number, high: number): Descent {
    const period = this.pair.period();
    if (period === undefined && high > 0) return this.pair.descend(this.ideal(), this.degree, high, high - low + 1);
    const count = (period ?? Math.max(0, -low)) + 1;
    if (!this.#fromZero || this.#fromZero.steps.length < count) {
      this.#fromZero = this.pair.descend(this.ideal(), this.degree, 0, count, period);
    }
    return this.#fromZero;
  }

  poleOrders(low: number, high: number): PoleOrders {
    const downwards = this.descent(low, 0);
    if (high <= 0 || this.pair.period() !== undefined) return downwards;
    return joinedOrders(downwards, this.#complement().descent(1 - high, 0));
  }

  /** l(A + aP + bQ). For many b, ask `poleOrders` for their range first. */
  dimension(a: number, b: number): number {
    const { genus } = this.pair.second.curve;
    const degree = this.degree + a + b;
    if (degree < 0) return 0;
    if (degree > 2 * genus - 2) return degree + 1 - genus;
    const { atFirst } = this.poleOrders(b - degree, b);
    return sum(tabulate(degree + 1, (k) => (atFirst(b - k) <= a ? 1 : 0)));
  }
}

/** P and Q, with what all their tables share. */
export class PlacePair {
  /** The least m for which mP and mQ are equivalent, unless it is so great that a table gains nothing by it. */
  readonly period: () => number | undefined = lazy(() => this.#findPeriod());
  /** The table of A = 0. */
  readonly ring: TwoPlaceTable;

  /** Q is an affine rational place of a curve in standard form. */
  constructor(readonly second: Place) {
    this.ring = new TwoPlaceTable(this, () => unitIdeal(second.curve.cover.finite), 0);
  }

  /** The table of a divisor on the standard form. */
  tableOf({ curve: { cover }, primePowers, degree }: Divisor): TwoPlaceTable {
    checkDivisorSize(cover, primePowers);
    const finite = primePowers.filter(({ prime }) => !cover.isInfinite(prime));
    const ideal = lazy(() => divisorIdeal(cover.finite, finite));
    return new TwoPlaceTable(this, ideal, degree);
  }

  /** So many steps from A + top Q, where A has this ideal and this degree. */
  descend(ofA: Ideal, degree: number, top: number, count: number, period?: number): Descent {
    const { curve, prime } = this.second;
    const { cover } = curve;
    const { finite } = cover;
    const ideal = top === 0 ? ofA : idealProduct(finite, ofA, divisorIdeal(finite, [{ prime, multiplicity: top }]));
    const allowed = finite.rank * (ideal.denominator.length - 1) + degree + top - idealDegree(ideal);
    const weights = ideal.rows.map((row) => poleOrder(row, cover.weights as readonly number[]) - allowed);
    const steps = descentSteps(cover, prime, ideal, weights, count);
    const orders = period === undefined ? listedOrders(steps, top, weights) : periodicOrders(steps, period);
    return { top, ideal, weights, steps, ...orders };
  }

  /** The periods of the known families are below 2μ, so a short descent comes first. */
  #findPeriod(): number | undefined {
    const { genus, cover } = this.second.curve;
    const longest = Math.max(LONGEST_PERIOD.least, LONGEST_PERIOD.genera * genus);
    for (const bound of [Math.min(2 * cover.finite.rank, longest), longest]) {
      const { steps } = this.descend(this.ring.ideal(), 0, 0, bound + 1);
      const period = steps.findIndex(({ weight }, k) => k > 0 && weight === k);
      if (period > 0) return period;
    }
    return undefined;
  }
}
