/** Fractional ideals of a maximal order. Each is a lattice in weak Popov form under the order's shift. */
import { fibresOf, vanishingBasis } from "@agcodes/bivariate/packed";
import { cached, compareArrays, repeatedProduct, reportProgress, sum, tabulate } from "@agcodes/finite-fields/internal";
import { kernelBasis, relationBasis } from "@agcodes/polynomial-matrices";
import { weakPopov } from "@agcodes/polynomial-matrices/internal";
import type { Polynomial } from "@agcodes/polynomials";
import {
  asMatrix,
  content,
  divideRow,
  isScalarRow,
  isZeroRow,
  type Lattice,
  lowestTerms,
  type Row,
  reduceRows,
  rowDegree,
  rowsProduct,
  rowTimes,
  scalarRows,
  scaleRow,
} from "../algebra/rows.js";
import type { Order, Point } from "./order.js";
import type { Prime } from "./prime.js";
import { traceForm } from "./trace.js";

/** A fractional ideal, by a basis over F[x]. */
export type Ideal = Lattice;

/** The ideal of a divisor is computed for the sake of its Riemann-Roch spaces, and takes most of their time. */
export const RIEMANN_ROCH_TASK = "computing a Riemann-Roch space";

/** The dimension over F of the order modulo the rows. */
const colength = (rows: readonly Row[]): number => sum(rows.map((row, i) => row[i].length - 1));

/** The degree of the divisor A for which the ideal holds the functions f with (f) + A ≥ 0 on the order's places. */
export function idealDegree({ rows, denominator }: Ideal): number {
  return rows.length * (denominator.length - 1) - colength(rows);
}

/** The order itself. */
export function unitIdeal({ ring, rank }: Order): Ideal {
  return { rows: scalarRows(ring, rank), denominator: ring.one };
}

/** Whether the rows are a polynomial times the identity matrix, so that a function of x generates the ideal. */
export function isScalarIdeal({ rows }: Ideal): boolean {
  const scalar = rows[0][0];
  const isScalar = (entry: Polynomial): boolean => entry.length === scalar.length && compareArrays(entry, scalar) === 0;
  return rows.every((row, i) => row.every((entry, j) => (i === j ? isScalar(entry) : entry.length === 0)));
}

/** Light elements come first, as they are the likeliest to generate. */
function byWeight({ shift }: Order, rows: readonly Row[]): Row[] {
  return rows.toSorted((f, g) => rowDegree(f, shift) - rowDegree(g, shift));
}

function scalarProduct({ ring }: Order, scalar: Ideal, other: Ideal): Ideal {
  const rows = other.rows.map((row) => scaleRow(ring, row, scalar.rows[0][0]));
  return lowestTerms(ring, { rows, denominator: ring.mul(scalar.denominator, other.denominator) });
}

/** The product of two ideals, in lowest terms. */
export function idealProduct(order: Order, a: Ideal, b: Ideal): Ideal {
  const { ring, shift } = order;
  if (isScalarIdeal(a)) return scalarProduct(order, a, b);
  if (isScalarIdeal(b)) return scalarProduct(order, b, a);
  // The degree of the product is known, and two or three generators of a mostly reach it.
  const target = colength(a.rows) + colength(b.rows);
  let rows: readonly Row[] = [];
  for (const generator of byWeight(order, a.rows)) {
    const multiples = rowsProduct(ring, b.rows, order.multiplicationMatrix(generator));
    const generators = asMatrix(ring, [...rows, ...multiples]);
    // These rows are nearly reduced, so single steps beat divide and conquer.
    rows = weakPopov(generators, { shift, algorithm: "iterative" }).entries;
    if (colength(rows) === target) break;
  }
  return lowestTerms(ring, { rows, denominator: ring.mul(a.denominator, b.denominator) });
}

/** A nonzero polynomial in x among the combinations of the rows. */
function scalarMember({ ring }: Order, rows: readonly Row[]): Polynomial {
  if (isScalarRow(rows[0])) return rows[0][0];
  const withoutFirstColumn = rows.map((row) => row.slice(1));
  const [combination] = kernelBasis(asMatrix(ring, withoutFirstColumn)).entries;
  return rowTimes(ring, combination, rows)[0];
}

/** For a polynomial d in the ideal, d times the inverse holds the elements that multiply the ideal into d. */
export function idealInverse(order: Order, ideal: Ideal): Ideal {
  const { ring, rank, shift } = order;
  const common = content(ring, ideal.rows);
  const primitive = ideal.rows.map((row) => divideRow(ring, row, common));
  const d = scalarMember(order, primitive);
  const reduced = (row: Row): Row => row.map((entry) => ring.remainder(entry, d));
  const target = rank * (d.length - 1) - colength(primitive);
  const moduli = new Array<Polynomial>(rank).fill(d);
  let rows: readonly Row[] = scalarRows(ring, rank);
  for (const generator of byWeight(order, primitive).map(reduced)) {
    if (colength(rows) === target) break;
    if (isZeroRow(generator)) continue;
    const images = rowsProduct(ring, rows, order.multiplicationMatrix(generator).map(reduced)).map(reduced);
    const degrees = rows.map((row, i) => row[i].length - 1 + shift[i]);
    const relations = relationBasis(asMatrix(ring, images), moduli, { shift: degrees }).entries;
    rows = reduceRows(ring, rowsProduct(ring, relations, rows), shift);
  }
  return lowestTerms(ring, {
    rows: rows.map((row) => scaleRow(ring, row, ideal.denominator)),
    denominator: ring.mul(d, common),
  });
}

function idealPower(order: Order, ideal: Ideal, exponent: number): Ideal {
  const base = exponent < 0 ? idealInverse(order, ideal) : ideal;
  return repeatedProduct(base, Math.abs(exponent), unitIdeal(order), (a, b) => idealProduct(order, a, b));
}

function primeIdeal(prime: Prime): Ideal {
  const { ring, rank, shift } = prime.order;
  const rows = [...scalarRows(ring, rank, prime.modulus), ...prime.generators()];
  return { rows: reduceRows(ring, rows, shift), denominator: ring.one };
}

/** The elements that vanish at distinct points. On a full fibre those are the multiples of x - a. */
export function vanishingIdeal(order: Order, points: readonly Point[]): Ideal {
  const { ring, field, rank, shift } = order;
  const fibres = fibresOf(Uint32Array.from(points, (point) => point[0]));
  const fullFibres = fibres.filter((fibre) => fibre.length === rank);
  const onFullFibres = ring.fromRoots(fullFibres.map(([first]) => points[first][0]));
  const others = fibres.filter((fibre) => fibre.length < rank).flat();
  if (others.length === 0) return { rows: scalarRows(ring, rank, onFullFibres), denominator: ring.one };
  const columns = tabulate(points[0].length, (v) => Uint32Array.from(others, (j) => points[j][v]));
  const basis = { values: order.basisMatrix(columns) };
  const { rows } = vanishingBasis({ field, rank, abscissas: columns[0], basis }, { shift });
  return { rows: rows.map((row) => scaleRow(ring, row, onFullFibres)), denominator: ring.one };
}

/** A term of a divisor. */
export interface PrimePower {
  readonly prime: Prime;
  readonly multiplicity: number;
}

/** The product of distinct primes. The rational ones are taken all at once, by interpolation. */
function productOfPrimes(order: Order, primes: readonly Prime[]): Ideal {
  const points = primes.filter((prime) => prime.degree === 1).map(({ point }) => point);
  let product = vanishingIdeal(order, points);
  for (const prime of primes) {
    if (prime.degree > 1) product = idealProduct(order, product, primeIdeal(prime));
  }
  return product;
}

/** The functions whose valuation at each of the primes is at least -multiplicity, and at least 0 at all others. */
export function divisorIdeal(order: Order, terms: readonly PrimePower[]): Ideal {
  const primesByMultiplicity = new Map<number, Prime[]>();
  for (const { prime, multiplicity } of terms) {
    const primes = cached(primesByMultiplicity, multiplicity, () => []);
    primes.push(prime);
  }
  let ideal = unitIdeal(order);
  let done = 0;
  for (const [multiplicity, primes] of primesByMultiplicity) {
    reportProgress(RIEMANN_ROCH_TASK, done, terms.length);
    const power = idealPower(order, productOfPrimes(order, primes), -multiplicity);
    ideal = idealProduct(order, ideal, power);
    done += primes.length;
  }
  return ideal;
}

/** The functions f for which f dx has no pole on the order's places. */
export function codifferent(order: Order): Ideal {
  const { rows, denominator } = traceForm(order).dualBasis();
  return { rows: reduceRows(order.ring, rows, order.shift), denominator };
}
