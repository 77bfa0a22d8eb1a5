/** Riemann-Roch spaces, as the intersection of a lattice over F[x] with one at infinity. */

import { checkLimit, reportProgress, sum, tabulate } from "@agcodes/finite-fields/internal";
import type { PolynomialRing } from "@agcodes/polynomials";
import { poleOrder } from "@agcodes/polynomials/internal";
import { reversed } from "@agcodes/polynomials/packed";
import {
  determinant,
  type Lattice,
  lowestTerms,
  type Row,
  reduceRows,
  rowDegree,
  rowsDegree,
  rowsProduct,
  scaledInverse,
} from "../algebra/rows.js";
import { CURVE_LIMITS } from "../limits.js";
import { divisorIdeal, type PrimePower, RIEMANN_ROCH_TASK } from "../orders/ideals.js";
import type { Closure } from "../orders/maximal.js";
import type { Cover } from "./cover.js";

/** A basis b_i of a lattice over F[x], such that the x^k b_i with k + degrees[i] ≤ 0 span its part in another. */
export interface ReducedBasis extends Lattice {
  readonly degrees: readonly number[];
}

/**
 * Reduces a lattice on the w_i against one on the t^(d_i) w_i. The latter has the basis H over a power of t, and its
 * `inverse` is that power times H^-1.
 */
export function reduceAgainst(
  ring: PolynomialRing,
  finite: Lattice,
  degrees: readonly number[],
  infinite: Closure,
): ReducedBasis {
  const { basis, inverse } = infinite;
  const leastDegree = Math.min(...degrees);
  const inverseDegree = rowsDegree(inverse);
  const basisDegree = rowsDegree(basis.rows);
  // Reversal turns the matrices over F[t] into ones over F[x], up to a power of x.
  const forward = inverse.map((row, i) =>
    row.map((entry) => reversed(entry, inverseDegree + degrees[i] - leastDegree)),
  );
  const backward = basis.rows.map((row) => row.map((entry) => reversed(entry, basisDegree)));
  const zeroShift = degrees.map(() => 0);
  const reduced = reduceRows(ring, rowsProduct(ring, finite.rows, forward), zeroShift);
  // The product of the two reversed matrices is diagonal, with powers of x, so the way back needs no division.
  const excess = inverseDegree + basisDegree - leastDegree - (basis.denominator.length - 1);
  const withoutExcess = (row: Row): Row => row.map((entry, i) => ring.shift(entry, -excess - degrees[i]));
  const degreeOffset = leastDegree - inverseDegree - (finite.denominator.length - 1);
  return {
    rows: rowsProduct(ring, reduced, backward).map(withoutExcess),
    denominator: finite.denominator,
    degrees: reduced.map((row) => rowDegree(row) + degreeOffset),
  };
}

/** Checks the part of a divisor that is paid for in products of ideals. */
export function checkDivisorSize(cover: Cover, terms: readonly PrimePower[]): void {
  const costly = terms.filter(({ prime }) => !(cover.weights && cover.isInfinite(prime)));
  const size = sum(costly.map(({ prime, multiplicity }) => prime.degree * Math.abs(multiplicity)));
  const limit = Math.min(CURVE_LIMITS.divisorSize, Math.floor(CURVE_LIMITS.idealSize / cover.finite.rank ** 2));
  checkLimit("on this curve, the sum of the multiplicities of a divisor, times their degrees,", size, limit);
}

/** Where x has one pole, an ideal's basis is reduced as it is, and pole orders give its degrees. */
function withDegreesAtOnePole(ideal: Lattice, weights: readonly number[], multiplicity: number): ReducedBasis {
  const rank = weights.length;
  const allowedPoleOrder = multiplicity + rank * (ideal.denominator.length - 1);
  const degrees = ideal.rows.map((row) => Math.ceil((poleOrder(row, weights) - allowedPoleOrder) / rank));
  return { ...ideal, degrees };
}

/** Reduces an ideal of the finite order against one of the order at infinity, which is H / t^k. */
function reduceIdeals(cover: Cover, finite: Lattice, infinite: Lattice): ReducedBasis {
  const { ring } = cover.finite;
  const multiple = ring.monic(determinant(ring, infinite.rows));
  const inverse = lowestTerms(ring, { rows: scaledInverse(ring, infinite.rows, multiple), denominator: multiple });
  // With H^-1 = C / t^n, the lattice H / t^k is x^(k - n) times the lattice H / t^n.
  const basis = { rows: infinite.rows, denominator: inverse.denominator };
  const reduced = reduceAgainst(ring, finite, cover.degrees, { basis, inverse: inverse.rows });
  const degreeOffset = inverse.denominator.length - infinite.denominator.length;
  return { ...reduced, degrees: reduced.degrees.map((degree) => degree + degreeOffset) };
}

/** The reduced basis of a divisor, from which its Riemann-Roch space is read off. */
export function reducedBasis(cover: Cover, terms: readonly PrimePower[]): ReducedBasis {
  checkDivisorSize(cover, terms);
  reportProgress(RIEMANN_ROCH_TASK);
  const finiteTerms = terms.filter(({ prime }) => !cover.isInfinite(prime));
  const infiniteTerms = terms.filter(({ prime }) => cover.isInfinite(prime));
  const ideal = divisorIdeal(cover.finite, finiteTerms);
  if (cover.weights) return withDegreesAtOnePole(ideal, cover.weights, infiniteTerms[0]?.multiplicity ?? 0);
  return reduceIdeals(cover, ideal, divisorIdeal(cover.infinite, infiniteTerms));
}

/** The dimension over F of the Riemann-Roch space. */
export function spaceDimension({ degrees }: ReducedBasis): number {
  return sum(degrees.map((degree) => Math.max(0, 1 - degree)));
}

/** A basis over F of the Riemann-Roch space. */
export function spaceBasis(ring: PolynomialRing, basis: ReducedBasis): Lattice {
  const multiples = (row: Row, i: number): Row[] =>
    tabulate(1 - basis.degrees[i], (k) => row.map((entry) => ring.shift(entry, k)));
  return { rows: basis.rows.flatMap(multiples), denominator: basis.denominator };
}
