/**
 * A divisor G = A - B with a large positive part A away from P∞. The ideal 𝔄(G) has entries of a degree near deg A, but
 * the functions that vanish on A have entries of only a μ-th of that. With f the lightest of those, f 𝔄(G) is a small
 * integral ideal, and the code is its values divided by those of f.
 *
 * The messages are defined by the Popov basis of c 𝔄(G), for the function c of x that makes it integral and primitive.
 * That basis is never written out: the way from a reduced basis to the Popov basis depends on the heaviest terms alone.
 */
import { cached, reportProgress, sum } from "@agcodes/finite-fields/internal";
import {
  asMatrix,
  divisorIdeal,
  type Ideal,
  idealInverse,
  idealProduct,
  type Order,
  type PrimePower,
  type Row,
  rowsProduct,
  scaleRow,
} from "@agcodes/function-fields/internal";
import { divideRows, popovForm } from "@agcodes/polynomial-matrices";
import type { Polynomial } from "@agcodes/polynomials";
import { poleOrder } from "@agcodes/polynomials/internal";
import type { AffinePoints } from "./affine-points.js";
import { byPivots, dividedBasis, lightestRow } from "./ideal-quotients.js";

/** 𝔄(G) times a function. */
export interface MultipliedIdeal {
  readonly factor: Row;
  readonly ideal: Ideal;
  /** The factor times the basis that defines the messages. */
  readonly basis: Ideal;
}

/** The function c of x. */
interface ClearingFunction {
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;
}

/** The exponent in c of the polynomial below some terms: the least that clears the poles at all the places above it. */
function clearingExponent({ rank }: Order, terms: readonly PrimePower[]): number {
  const exponents = terms.map(({ prime, multiplicity }) =>
    multiplicity === 1 ? 1 : Math.ceil(multiplicity / prime.ramification),
  );
  const greatest = Math.max(...exponents);
  if (greatest >= 0) return greatest;
  const fibreDegree = rank * (terms[0].prime.modulus.length - 1);
  const fillsFibre = sum(terms.map(({ prime }) => prime.degree * prime.ramification)) === fibreDegree;
  return fillsFibre ? greatest : 0;
}

/** The function c, for the terms of G away from P∞. */
function clearingFunction(order: Order, terms: readonly PrimePower[]): ClearingFunction {
  const { ring } = order;
  const byModulus = new Map<string, PrimePower[]>();
  for (const term of terms) cached(byModulus, term.prime.modulus.join(), () => []).push(term);
  let numerator = ring.one;
  let denominator = ring.one;
  for (const above of byModulus.values()) {
    const exponent = clearingExponent(order, above);
    const power = ring.pow(above[0].prime.modulus, Math.abs(exponent));
    if (exponent > 0) numerator = ring.mul(numerator, power);
    else denominator = ring.mul(denominator, power);
  }
  return { numerator, denominator };
}

/** The combinations of the rows k_i of f 𝔄(G) that make the c k_i / f a Popov basis. */
function popovCombinations(affine: AffinePoints, c: ClearingFunction, f: Row, { rows }: Ideal): readonly Row[] {
  const { order, weights } = affine;
  const { ring, rank, shift } = order;
  const poleOrders = rows.map((row) => poleOrder(row, weights));
  const lightest = Math.min(...poleOrders);
  // Each row must be right this far below its leading term, and a quotient is right above the ring's heaviest y_i.
  const spread = Math.max(...poleOrders) - lightest;
  const shortage = Math.max(0, Math.max(...weights) + poleOrder(f, weights) - lightest);
  const degree = Math.ceil((spread + shortage) / rank) + 1;
  const headOfC = ring.quotient(
    ring.shift(c.numerator, degree + c.denominator.length - c.numerator.length),
    c.denominator,
  );
  const dividends = rows.map((row) => scaleRow(ring, row, headOfC));
  const multiplesOfF = asMatrix(ring, order.multiplicationMatrix(f));
  const heads = divideRows(asMatrix(ring, dividends), multiplesOfF, { shift }).quotient;
  const transformation = divideRows(popovForm(heads, { shift }), heads, { shift }).quotient;
  return rowsProduct(ring, transformation.entries, rows);
}

/** From the integral ideals of the functions that vanish on A and on B. */
export function multipliedIdeal(affine: AffinePoints, onA: Ideal, onB: Ideal, c: ClearingFunction): MultipliedIdeal {
  const { order } = affine;
  reportProgress("reducing the divisor");
  const factor = onA.rows[lightestRow(affine, onA.rows)];
  const otherZeros = idealInverse(order, byPivots(affine, dividedBasis(affine, onA.rows, factor)));
  const ideal = idealProduct(order, otherZeros, onB);
  return { factor, ideal, basis: { ...ideal, rows: popovCombinations(affine, c, factor, ideal) } };
}

/** From the terms of G away from P∞. */
export function multipliedIdealOf(affine: AffinePoints, terms: readonly PrimePower[]): MultipliedIdeal {
  const { order } = affine;
  const positive = terms.filter(({ multiplicity }) => multiplicity > 0);
  const negative = terms.filter(({ multiplicity }) => multiplicity < 0);
  const onA = divisorIdeal(order, negated(positive));
  return multipliedIdeal(affine, onA, divisorIdeal(order, negative), clearingFunction(order, terms));
}

/** The terms of the opposite divisor. */
export function negated(terms: readonly PrimePower[]): PrimePower[] {
  return terms.map(({ prime, multiplicity }) => ({ prime, multiplicity: -multiplicity }));
}
