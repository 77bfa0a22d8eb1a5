/** The integral closure of an order, by the method of Pohst and Zassenhaus (Round 2). */
import { echelonForm, matrix, matrixRows } from "@agcodes/finite-fields";
import type { Polynomial } from "@agcodes/polynomials";
import { type Lattice, lowestTerms, type Row, rowTimes, scalarRows } from "../algebra/rows.js";
import { primesAbove } from "./decomposition.js";
import { type Order, rebase } from "./order.js";
import type { Prime } from "./prime.js";
import { toRow } from "./quotient.js";

export interface Closure {
  /** The basis of the larger order, in that of the given one. */
  readonly basis: Lattice;
  /** The basis of the given order, in that of the larger one. */
  readonly inverse: readonly Row[];
}

export function singularPrimes(order: Order, modulus: Polynomial): Prime[] {
  return primesAbove(order, modulus).filter((prime) => !prime.local.uniformizer);
}

/** The primes of F[x] above which an order with this nonzero discriminant may fail to be maximal. */
export function suspectModuli({ ring }: Order, discriminant: Polynomial): Polynomial[] {
  return ring
    .squarefreeFactors(discriminant)
    .filter(({ multiplicity }) => multiplicity > 1)
    .flatMap(({ factor }) => ring.factor(factor).map((prime) => prime.factor));
}

/** Adjoins the multipliers of singular primes above one π. Some w_i become (w_i + earlier ones) / π. */
function enlargement(primes: readonly Prime[]): Closure {
  const { order, modulus } = primes[0];
  const { ring, field, rank } = order;
  const d = modulus.length - 1;
  const backwards = primes.flatMap((prime) => matrixRows(prime.local.annihilator).map((vector) => vector.reverse()));
  const form = echelonForm(matrix(field, backwards));
  const [rows, inverse] = [scalarRows(ring, rank, modulus), scalarRows(ring, rank)];
  matrixRows(form.matrix).forEach((vector, r) => {
    const position = rank * d - 1 - form.pivots[r];
    if (position % d !== 0) return;
    const i = position / d;
    rows[i] = toRow(primes[0], vector.reverse());
    inverse[i] = rows[i].map((entry, j) => (j === i ? modulus : ring.neg(entry)));
  });
  return { basis: { rows, denominator: modulus }, inverse };
}

/** The least order that contains the given one and is maximal above each of the moduli. */
export function closure(start: Order, moduli: readonly Polynomial[]): Closure {
  const { ring, rank, shift } = start;
  let order = start;
  let basis: Lattice = { rows: scalarRows(ring, rank), denominator: ring.one };
  let inverse: readonly Row[] = basis.rows;
  for (const modulus of moduli) {
    for (let primes = singularPrimes(order, modulus); primes.length > 0; primes = singularPrimes(order, modulus)) {
      const step = enlargement(primes);
      const { rows, denominator } = basis;
      order = rebase(order, step.basis, step.inverse, shift);
      basis = lowestTerms(ring, {
        rows: step.basis.rows.map((row) => rowTimes(ring, row, rows)),
        denominator: ring.mul(denominator, modulus),
      });
      inverse = inverse.map((row) => rowTimes(ring, row, step.inverse));
    }
  }
  return { basis, inverse };
}
