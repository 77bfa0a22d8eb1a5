/**
 * One prime above a polynomial π of high degree, without splitting the whole fibre, which costs the cube of its
 * dimension over F. Let the kernel of a matrix modulo π be an ideal, as it is for the trace form and for the
 * multiplication by an element. If one element τ spans it over F[x]/π, then the f with f τ = 0 are a prime. It is the
 * only ramified prime above π, or the only zero of that element, and its residue field is F[x]/π.
 */
import { transpose, zeroMatrix } from "@agcodes/finite-fields";
import { sum } from "@agcodes/finite-fields/internal";
import { relationBasis } from "@agcodes/polynomial-matrices";
import type { Polynomial } from "@agcodes/polynomials";
import { asMatrix, isZeroRow, type Row } from "../algebra/rows.js";
import { LONE_PRIME } from "../tuning.js";
import type { Order } from "./order.js";
import { Prime } from "./prime.js";
import { quotientBy } from "./quotient.js";

/** Undefined where the kernel is larger or smaller, and where splitting the fibre is cheap. */
export function lonePrime(order: Order, modulus: Polynomial, matrix: () => readonly Row[]): Prime | undefined {
  const { ring, field, rank } = order;
  const degree = modulus.length - 1;
  if (degree < LONE_PRIME.leastDegree || rank * degree < LONE_PRIME.leastDimension) return undefined;
  const reduced = (row: Row): Row => row.map((entry) => ring.remainder(entry, modulus));
  const moduli = new Array<Polynomial>(rank).fill(modulus);
  const relations = relationBasis(asMatrix(ring, matrix().map(reduced)), moduli).entries;
  if (sum(relations.map((row, i) => row[i].length - 1)) !== (rank - 1) * degree) return undefined;
  const tau = relations.map(reduced).find((row) => !isZeroRow(row)) as Row;
  // One nonzero coordinate of τ tells the multiples of τ apart.
  const coordinate = tau.findIndex((entry) => entry.length > 0);
  const images = zeroMatrix(field, rank * degree, degree);
  order.multiplicationMatrix(tau).forEach((multiple, i) => {
    let image = ring.remainder(multiple[coordinate], modulus);
    for (let k = 0; k < degree; k++) {
      images.data.set(image, (i * degree + k) * degree);
      image = ring.remainder(ring.shift(image, 1), modulus);
    }
  });
  return new Prime(quotientBy({ order, modulus }, transpose(images)));
}

/** The only prime above π that contains an element, if `lonePrime` finds it. */
export function loneZero(order: Order, modulus: Polynomial, element: Row): Prime | undefined {
  return lonePrime(order, modulus, () => order.multiplicationMatrix(element));
}
