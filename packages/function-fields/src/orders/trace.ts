/** The trace form of an order, and what follows from it: the discriminant, the dual basis and d/dx. */

import { lazy, oncePer, tabulate } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import {
  determinant,
  type Fraction,
  type Lattice,
  lowestTerms,
  type Row,
  rowTimes,
  scaledInverse,
} from "../algebra/rows.js";
import type { Order } from "./order.js";

export interface TraceForm {
  /** The trace down to F[x]. */
  trace(f: Row): Polynomial;
  /** The matrix of the Tr(w_i w_j). */
  gram(): readonly Row[];
  /** Zero for an order that is inseparable over F[x], or has nilpotents. */
  discriminant(): Polynomial;
  /** The basis w*_j with Tr(w_i w*_j) = 1 for i = j, and 0 otherwise. */
  dualBasis(): Lattice;
  /** The derivative by x, not in lowest terms. */
  derivative(f: Fraction): Fraction;
}

/** The derivative of an element f is Σ (f w_j)' w*_j, where ' differentiates each coordinate. */
function derivativeOf(order: Order, dualBasis: Lattice, { numerator, denominator }: Fraction): Fraction {
  const { ring } = order;
  const summands = order.multiplicationMatrix(numerator).map((multiple, j) => {
    const differentiated = multiple.map((entry) => ring.derivative(entry));
    return order.multiply(differentiated, dualBasis.rows[j]);
  });
  // The quotient rule. Both derivatives are taken times the denominator of the dual basis.
  const ofNumerator = summands.reduce((total, row) => total.map((entry, i) => ring.add(entry, row[i])));
  const ofDenominator = ring.mul(ring.derivative(denominator), dualBasis.denominator);
  return {
    numerator: rowTimes(ring, [denominator, ring.neg(ofDenominator)], [ofNumerator, numerator]),
    denominator: ring.mul(dualBasis.denominator, ring.mul(denominator, denominator)),
  };
}

function buildTraceForm(order: Order): TraceForm {
  const { ring, rank, table } = order;
  const traceOfBasis = (i: number): Polynomial => tabulate(rank, (j) => table(i, j)[j]).reduce(ring.add);
  const traceColumn = tabulate(rank, (i) => [traceOfBasis(i)]);
  const trace = (f: Row): Polynomial => rowTimes(ring, f, traceColumn)[0];
  const gram = lazy(() => tabulate(rank, (i) => tabulate(rank, (j) => trace(table(i, j)))));
  const discriminant = lazy(() => determinant(ring, gram()));
  const dualBasis = lazy(() =>
    lowestTerms(ring, { rows: scaledInverse(ring, gram(), discriminant()), denominator: discriminant() }),
  );
  return { trace, gram, discriminant, dualBasis, derivative: (f) => derivativeOf(order, dualBasis(), f) };
}

export const traceForm: (order: Order) => TraceForm = oncePer(buildTraceForm);
