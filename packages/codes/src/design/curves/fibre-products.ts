/**
 * A search among the fibre products of covers y^p - y = f, after van der Geer and van der Vlugt, "How to construct
 * curves over finite fields with many points". Let the f span a space U over GF(p). The genus of the product, and its
 * number of rational places less q + 1, are the sums of those of one cover for each line of U. Where the pole orders of f
 * are coprime to p, these need no curve:
 *
 * - A pole of order j adds (p - 1)(j + 1) times its degree to 2g - 2 + 2p, and if it is rational, one place lies above it.
 * - Above any other rational place there are p where Tr(f) vanishes, and else none.
 *
 * A round draws a few poles, and takes the span of the partial fractions with those poles. It asks Tr(f) = 0 at random
 * places, which is linear, until few functions are left. Among those it lets U grow by the best line at a time.
 */
import { GF, leftKernel, matrix, matrixRows, type Random, seededRandom, type Vector } from "@agcodes/finite-fields";
import { cached, sum, tabulate } from "@agcodes/finite-fields/internal";
import { type Polynomial, polynomialRing } from "@agcodes/polynomials";
import { COVER_SEARCH } from "../../tuning.js";
import { factorText, irreduciblePolynomials } from "./branch-places.js";
import type { CoverRecords, CoverRound } from "./cover-records.js";
import type { FieldTables } from "./field-tables.js";

/** A place of the line. Infinity has no polynomial, and the position q among the rational places. */
interface Pole {
  readonly polynomial?: Polynomial;
  readonly degree: number;
  readonly position?: number;
}

/** numerator / polynomial^order, and at infinity numerator x^order. The constant has the order 0. */
interface Fraction {
  readonly pole: Pole;
  readonly order: number;
  readonly numerator: Polynomial;
  /** The trace of its value at each rational place, and 0 at its pole. */
  readonly traces: readonly number[];
}

/** The cover of one line of U, or a sum over several. */
interface Share {
  readonly genus: number;
  /** The rational places, less q + 1. */
  readonly gain: number;
  /** The lines that have no pole at infinity. */
  readonly regular: number;
}

/** A basis over GF(p) of the partial fractions of one pole and order. */
function fractionsOf({ field, traces }: FieldTables, pole: Pole, order: number): Fraction[] {
  const ring = polynomialRing(field);
  const elements = tabulate(field.order, (x) => x);
  const powers = pole.polynomial
    ? ring.evaluateAll(pole.polynomial, elements).map((value) => value && field.pow(value, -order))
    : elements.map((x) => field.pow(x, order));
  return tabulate(pole.degree * field.degree, (i) => {
    const numerator = ring.monomial(Math.floor(i / field.degree), field.characteristic ** (i % field.degree));
    const values = ring.evaluateAll(numerator, elements).map((value, x) => field.mul(value, powers[x]));
    return { pole, order, numerator, traces: [...values.map((value) => traces()[value]), 0] };
  });
}

/** The function with these coefficients, as a sum over its poles. */
function functionText({ field }: FieldTables, fractions: readonly Fraction[], coefficients: Vector): string {
  const ring = polynomialRing(field);
  const used = fractions
    .map((fraction, i) => ({ ...fraction, numerator: ring.scale(fraction.numerator, coefficients[i]) }))
    .filter(({ numerator }) => numerator.length > 0);
  const parts = [...new Set(used.map(({ pole }) => pole))].map((pole) => {
    const own = used.filter((fraction) => fraction.pole === pole);
    const highest = Math.max(...own.map(({ order }) => order));
    const { polynomial } = pole;
    const terms = own.map(({ numerator, order }) =>
      polynomial ? ring.mul(numerator, ring.pow(polynomial, highest - order)) : ring.shift(numerator, order),
    );
    const total = terms.reduce((f, g) => ring.add(f, g));
    return polynomial ? `${factorText(field, total)}/${factorText(field, polynomial, highest)}` : ring.format(total);
  });
  return parts.join(" + ");
}

/** The share of the function with these coefficients and traces. The fractions of one pole come by ascending order. */
function shareOf(p: number, fractions: readonly Fraction[], coefficients: Vector, traces: Vector): Share {
  let different = 0;
  let places = 0;
  let regular = 1;
  for (let x = 0; x < traces.length; x++) if (traces[x] === 0) places += p;
  let last: Pole | undefined;
  for (let i = fractions.length - 1; i >= 0; i--) {
    const { pole, order } = fractions[i];
    if (coefficients[i] === 0 || pole === last || order === 0) continue;
    last = pole;
    different += (p - 1) * (order + 1) * pole.degree;
    if (pole.position !== undefined) places += traces[pole.position] === 0 ? 1 - p : 1;
    if (!pole.polynomial) regular = 0;
  }
  return { genus: different / 2 + 1 - p, gain: places - traces.length, regular };
}

/** The span of some rows over GF(p). A member's index has its coefficients as digits. */
class Span {
  readonly members: Vector[];

  constructor(
    private readonly p: number,
    rows: readonly Vector[],
  ) {
    this.members = [rows[0].map(() => 0)];
    for (const row of rows) {
      const count = this.members.length;
      for (let i = 0; i < (p - 1) * count; i++) {
        const member = this.members[i].slice();
        for (let j = 0; j < member.length; j++) member[j] = (member[j] + row[j]) % p;
        this.members.push(member);
      }
    }
  }

  add(first: number, second: number): number {
    const { p } = this;
    if (p === 2) return first ^ second;
    let total = 0;
    for (let unit = 1; unit < this.members.length; unit *= p) {
      total += ((Math.floor(first / unit) + Math.floor(second / unit)) % p) * unit;
    }
    return total;
  }
}

/** Grows U inside the span of some functions, and offers each step. Returns the work. */
function offerProducts(tables: FieldTables, fractions: Fraction[], functions: Vector[], records: CoverRecords): number {
  const { order: q, characteristic: p } = tables.field;
  const tracesOf = (f: Vector): number[] =>
    tabulate(q + 1, (x) => f.reduce((total, c, i) => total + c * fractions[i].traces[x], 0) % p);
  const span = new Span(
    p,
    functions.map((f) => Uint32Array.of(...f, ...tracesOf(f))),
  );
  const shares = span.members.map((member) => shareOf(p, fractions, member, member.subarray(fractions.length)));
  const basis: Vector[] = [];
  let subspace = [0];
  let total: Share = { genus: 0, gain: 0, regular: 0 };
  while (subspace.length * p <= Math.min(COVER_SEARCH.productDegree, shares.length)) {
    const degree = subspace.length * p;
    let best: (Share & { index: number }) | undefined;
    for (let index = 1; index < shares.length; index++) {
      if (subspace.includes(index)) continue;
      let { genus, gain, regular } = total;
      for (const member of subspace) {
        const line = shares[span.add(index, member)];
        genus += line.genus;
        gain += line.gain;
        regular += line.regular;
      }
      if (!best || (best.genus - genus || gain - best.gain) > 0) best = { genus, gain, regular, index };
      const cover = { genus, places: q + 1 + gain, degree, isRamifiedAtInfinity: regular === 0 };
      if (genus < 2 || genus > COVER_SEARCH.genus || !records.wants(cover)) continue;
      const generators = [...basis, span.members[index]];
      const equations = (): string =>
        generators
          .map((f, i) => {
            const y = generators.length > 1 ? `y${i + 1}` : "y";
            return `${y}^${p} ${p === 2 ? "+" : "-"} ${y} = ${functionText(tables, fractions, f)}`;
          })
          .join(", ");
      records.offer({ ...cover, equations });
    }
    if (!best) break;
    total = best;
    basis.push(span.members[best.index]);
    const cosets = [subspace];
    while (cosets.length < p) cosets.push(cosets[cosets.length - 1].map((member) => span.add(member, best.index)));
    subspace = cosets.flat();
  }
  return shares.length * (q + fractions.length + subspace.length);
}

/** The greatest dimension of a space over GF(p) with at most so many members. */
function dimensionWithin(p: number, members: number): number {
  return members < p ? 0 : 1 + dimensionWithin(p, members / p);
}

function shuffled(count: number, random: Random): number[] {
  const rest = tabulate(count, (i) => i);
  return tabulate(count, () => rest.splice(random.below(rest.length), 1)[0]);
}

/** Undefined where the characteristic is too large to be a degree. */
export function fibreProductRound(tables: FieldTables): CoverRound | undefined {
  const { field } = tables;
  const { order: q, characteristic: p } = field;
  if (p > COVER_SEARCH.productDegree) return undefined;
  const infinity: Pole = { degree: 1, position: q };
  const degrees = [1, 2, 3, 4].filter((degree) => q ** degree <= COVER_SEARCH.polynomials);
  const finite = irreduciblePolynomials(field, q, degrees.length).map((polynomial): Pole => {
    const degree = polynomial.length - 1;
    return { polynomial, degree, position: degree === 1 ? field.neg(polynomial[0]) : undefined };
  });
  const polesByDegree = degrees.map((degree) => finite.filter((pole) => pole.degree === degree));
  const numerator = Uint32Array.of(tables.traces().indexOf(1));
  const constant: Fraction = { pole: infinity, order: 0, numerator, traces: tabulate(q + 1, () => 1) };
  const known = new Map<Pole, Fraction[][]>();
  const mostFunctions = dimensionWithin(p, COVER_SEARCH.productFunctions);

  /** The fractions of poles whose orders rise at random, while a single cover stays within the genus. */
  function randomFractions(genus: number, random: Random): Fraction[] {
    const poles = new Set(random.below(2) === 0 ? [infinity] : []);
    for (let count = random.below(COVER_SEARCH.productPoles); count > 0 || poles.size === 0; count--) {
      const ofDegree = polesByDegree[random.below(1 + random.below(degrees.length))];
      poles.add(ofDegree[random.below(ofDegree.length)]);
    }
    const orders = [...poles].map((pole) => ({ pole, highest: 1 }));
    const different = (): number => (p - 1) * sum(orders.map(({ pole, highest }) => (highest + 1) * pole.degree));
    while (different() < 2 * (genus - 1 + p)) orders[random.below(1 + random.below(orders.length))].highest++;
    return orders.flatMap(({ pole, highest }) => {
      const byOrder = cached(known, pole, () => [[]]);
      for (let j = byOrder.length; j <= highest; j++) byOrder.push(j % p === 0 ? [] : fractionsOf(tables, pole, j));
      return byOrder.slice(0, highest + 1).flat();
    });
  }

  return (records, round) => {
    const random = seededRandom(round);
    const lines = (p ** (1 + random.below(dimensionWithin(p, COVER_SEARCH.productDegree))) - 1) / (p - 1);
    const genus = 2 + random.below(1 + random.below(COVER_SEARCH.genus));
    const fractions = [constant, ...randomFractions(genus / lines, random)];
    const unramified = shuffled(q + 1, random).filter(
      (x) => !fractions.some(({ pole, order }) => order > 0 && pole.position === x),
    );
    // One place that splits keeps the constants out of U.
    const split = unramified.slice(0, Math.max(1, fractions.length - 1 - random.below(mostFunctions)));
    if (split.length === 0) return COVER_SEARCH.roundWork;
    const conditions = fractions.map(({ traces }) => split.map((x) => traces[x]));
    const functions = matrixRows(leftKernel(matrix(GF(p), conditions))).slice(0, mostFunctions);
    const work = fractions.length * q * functions.length + offerProducts(tables, fractions, functions, records);
    return COVER_SEARCH.roundWork + COVER_SEARCH.productWork * work;
  };
}
