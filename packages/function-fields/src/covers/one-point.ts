/** The functions whose only pole is a given rational place: their semigroup, and the standard form that they give. */
import { echelonForm, matrixRows, zeroMatrix } from "@agcodes/finite-fields";
import { checkLimit, integerGcd, tabulate } from "@agcodes/finite-fields/internal";
import { LaurentArithmetic } from "../algebra/laurent.js";
import type { Multivariate } from "../algebra/multivariate.js";
import { type Lattice, rowTimes } from "../algebra/rows.js";
import { CURVE_LIMITS } from "../limits.js";
import type { Prime } from "../orders/prime.js";
import { type Semigroup, semigroupOf } from "../semigroup.js";
import { POLE_BOUND_GROWTH } from "../tuning.js";
import type { Cover } from "./cover.js";
import { Footprint, PolarRing } from "./polar-ring.js";
import { PrincipalParts } from "./principal-parts.js";

interface PoleBasis extends Lattice {
  /** The pole order of each function, ascending. */
  readonly poleOrders: readonly number[];
}

/** A basis of L(bound P) with distinct pole orders. Each polar part lacks the pole orders of the others. */
function poleBasis(cover: Cover, prime: Prime, bound: number): PoleBasis {
  const { ring, field } = cover.finite;
  const space = new PrincipalParts(cover, prime).space(bound);
  // Each row has a function's polar part with its constant term, and then a unit vector that records the elimination.
  const terms = bound + 1;
  const width = terms + space.rows.length;
  const polarParts = zeroMatrix(field, space.rows.length, width);
  cover.expand(prime, space, bound, terms).forEach((series, i) => {
    polarParts.data.set(series, i * width);
    polarParts.data[i * width + terms + i] = 1;
  });
  const { matrix, pivots } = echelonForm(polarParts);
  const combinations = matrixRows(matrix).map((row) => Array.from(row.subarray(terms), (c) => ring.monomial(0, c)));
  return {
    rows: combinations.map((combination) => rowTimes(ring, combination, space.rows)).reverse(),
    denominator: space.denominator,
    poleOrders: pivots.map((pivot) => bound - pivot).reverse(),
  };
}

/** The semigroup that some numbers generate, if they are coprime. They are positive and ascend. */
function generatedSemigroup(elements: readonly number[]): Semigroup | undefined {
  if (elements.reduce(integerGcd, 0) !== 1) return undefined;
  const [multiplicity] = elements;
  const least = tabulate(multiplicity, (residue) => (residue === 0 ? 0 : Infinity));
  for (const element of elements) {
    for (const start of least.filter(Number.isFinite)) {
      for (let n = start + element; n < least[n % multiplicity]; n += element) least[n % multiplicity] = n;
    }
  }
  return semigroupOf(least);
}

/**
 * The Weierstrass semigroup of a rational prime. Pole orders that generate a semigroup with g gaps generate all, and at
 * the places that codes favour small ones do. So the search ends long before 2g.
 */
export function semigroupAt(cover: Cover, prime: Prime): Semigroup {
  const { weights, genus } = cover;
  if (weights && cover.isInfinite(prime)) {
    return generatedSemigroup([weights.length, ...weights.slice(1)].sort((a, b) => a - b)) as Semigroup;
  }
  const parts = new PrincipalParts(cover, prime);
  for (let bound = cover.finite.rank; ; bound = Math.ceil(bound * POLE_BOUND_GROWTH)) {
    const poleOrders = parts.poleOrders(bound);
    const hasAllGaps = bound - poleOrders.length === genus;
    const beyondGaps = hasAllGaps ? tabulate(genus + 1, (k) => bound + 1 + k) : [];
    const semigroup = generatedSemigroup([...poleOrders, ...beyondGaps]);
    if (semigroup?.genus === genus) return semigroup;
    if (bound >= CURVE_LIMITS.genus) {
      checkLimit("at a place whose semigroup has large generators, the genus of the curve", genus, CURVE_LIMITS.genus);
    }
  }
}

export interface StandardEquations {
  /** A function for each of the semigroup's generators. */
  readonly variables: Lattice;
  /** The reduced Gröbner basis of their relations. */
  readonly equations: readonly Multivariate[];
}

/** A function with no other pole is determined by its polar part, so the relations are those among polar parts. */
export function standardEquations(cover: Cover, prime: Prime, semigroup: Semigroup): StandardEquations {
  const { generators, multiplicity } = semigroup;
  checkLimit("the number of generators of the semigroup of a standard form", generators.length, CURVE_LIMITS.variables);
  checkLimit("the least pole order of a curve", multiplicity, CURVE_LIMITS.poleOrder);
  const { denominator, ...basis } = poleBasis(cover, prime, generators[generators.length - 1]);
  const rows = generators.map((generator) => basis.rows[basis.poleOrders.indexOf(generator)]);

  const footprint = new Footprint(semigroup);
  const arithmetic = new LaurentArithmetic(cover.finite.ring);
  const terms = arithmetic.polarLength(footprint.corners().at(-1)?.weight ?? 0);
  const series = generators.map((poleOrder, v) => {
    const [unit] = cover.expand(prime, { rows: [rows[v]], denominator }, poleOrder, terms);
    return arithmetic.from(poleOrder, unit, terms);
  });
  return { variables: { rows, denominator }, equations: new PolarRing(arithmetic, footprint, series).equations() };
}
