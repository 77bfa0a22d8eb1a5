/**
 * Gröbner bases for the lexicographic order in which later variables are greater. The equations of a tower are one
 * already. The least variable x stands in the coefficients, which are dense polynomials, so that one step of a
 * reduction is a whole division. Pairs are discarded as in Gebauer and Möller, "On an installation of Buchberger's
 * algorithm".
 */
import { checkLimit, checkpoint } from "@agcodes/finite-fields/internal";
import type { Polynomial, PolynomialRing } from "@agcodes/polynomials";
import {
  addExponents,
  dividesMonomial,
  type Exponents,
  type GroupedTerm,
  groupTerms,
  type Multivariate,
  ungroupTerms,
  zeroExponents,
} from "../../algebra/multivariate.js";
import { CURVE_LIMITS } from "../../limits.js";
import { COEFFICIENTS_PER_GROUPED_TERM } from "../../tuning.js";

/** Terms by descending monomial. */
export type LexPolynomial = readonly GroupedTerm[];

export function compareLex(a: Exponents, b: Exponents): number {
  for (let v = a.length - 1; v >= 0; v--) {
    if (a[v] !== b[v]) return a[v] - b[v];
  }
  return 0;
}

export function lexPolynomial(f: Multivariate): LexPolynomial {
  return groupTerms(f).sort((a, b) => compareLex(b.exponents, a.exponents));
}

/** The leading monomial, with its power of x. */
export function leadingExponents([{ coefficient, exponents }]: LexPolynomial): Exponents {
  return exponents.with(0, coefficient.length - 1);
}

interface CriticalPair {
  readonly f: LexPolynomial;
  readonly g: LexPolynomial;
  readonly lcm: Exponents;
}

function criticalPair(f: LexPolynomial, g: LexPolynomial): CriticalPair {
  const other = leadingExponents(g);
  return { f, g, lcm: leadingExponents(f).map((exponent, v) => Math.max(exponent, other[v])) };
}

function isCoprime({ f, g, lcm }: CriticalPair): boolean {
  return compareLex(addExponents(leadingExponents(f), leadingExponents(g)), lcm) === 0;
}

/** Of the pairs with one new element, those that the others do not make needless. */
function neededPairs(pairs: readonly CriticalPair[]): CriticalPair[] {
  const kept: CriticalPair[] = [];
  pairs.forEach((pair, i) => {
    const others = [...kept, ...pairs.slice(i + 1)];
    if (isCoprime(pair) || !others.some(({ lcm }) => dividesMonomial(lcm, pair.lcm))) kept.push(pair);
  });
  return kept.filter((pair) => !isCoprime(pair));
}

/** Whether a pair follows from those of its two elements with a third. */
function isChained({ f, g, lcm }: CriticalPair, third: LexPolynomial): boolean {
  if (!dividesMonomial(leadingExponents(third), lcm)) return false;
  return [f, g].every((element) => compareLex(criticalPair(element, third).lcm, lcm) !== 0);
}

/** The arithmetic of ideals for one curve. It counts its work, and refuses to go on for too long. */
export class Elimination {
  #coefficients = 0;

  constructor(
    readonly ring: PolynomialRing,
    readonly mostCoefficients: number = CURVE_LIMITS.eliminationWork,
  ) {}

  /** The reduced Gröbner basis, by ascending leading monomial. */
  basis(generators: readonly LexPolynomial[]): LexPolynomial[] {
    let elements: LexPolynomial[] = [];
    let pairs: CriticalPair[] = [];
    const insert = (candidate: LexPolynomial): void => {
      const rest = this.remainder(candidate, elements);
      if (rest.length === 0) return;
      const f = this.#monic(rest);
      const added = neededPairs(elements.map((g) => criticalPair(f, g)));
      pairs = [...pairs.filter((pair) => !isChained(pair, f)), ...added].sort((a, b) => compareLex(b.lcm, a.lcm));
      elements = [...elements.filter((g) => !dividesMonomial(leadingExponents(f), leadingExponents(g))), f];
      this.#count(COEFFICIENTS_PER_GROUPED_TERM * (pairs.length + elements.length));
    };
    const ascending = (f: LexPolynomial, g: LexPolynomial): number =>
      compareLex(leadingExponents(f), leadingExponents(g));
    for (const f of generators.filter(({ length }) => length > 0).sort(ascending)) {
      insert(f);
      for (let pair = pairs.pop(); pair; pair = pairs.pop()) insert(this.#sPolynomial(pair));
    }
    elements.sort(ascending);
    return elements.map((f, i) => this.remainder(f, elements.slice(0, i)));
  }

  /** The basis of the polynomials that some power of `factor` multiplies into an ideal (Rabinowitsch). */
  saturation(generators: readonly LexPolynomial[], factor: Multivariate): LexPolynomial[] {
    const count = factor[0].exponents.length;
    const timesPowerOfT = (f: Multivariate, power: number): Multivariate =>
      f.map((term) => ({ ...term, exponents: [...term.exponents, power] }));
    const minusOne = { coefficient: this.ring.field.neg(1), exponents: zeroExponents(count + 1) };
    const widened = generators.map((f) => timesPowerOfT(ungroupTerms(f), 0));
    return this.basis([...widened, [...timesPowerOfT(factor, 1), minusOne]].map(lexPolynomial))
      .filter(([{ exponents }]) => exponents[count] === 0)
      .map((f) => f.map((term) => ({ ...term, exponents: term.exponents.slice(0, count) })));
  }

  /** What is left of f when no leading monomial of the divisors divides any of its terms. */
  remainder(f: LexPolynomial, divisors: readonly LexPolynomial[]): LexPolynomial {
    let rest = f;
    let position = 0;
    while (position < rest.length) {
      const { coefficient, exponents } = rest[position];
      const divisor = divisors.find(
        ([leading]) =>
          leading.coefficient.length <= coefficient.length && dividesMonomial(leading.exponents, exponents),
      );
      if (!divisor) {
        position++;
        continue;
      }
      const quotient = this.ring.quotient(coefficient, divisor[0].coefficient);
      rest = this.#plusMultiple(rest, divisor, this.ring.neg(quotient), exponents);
    }
    return rest;
  }

  #monic(f: LexPolynomial): LexPolynomial {
    const { ring } = this;
    const scale = ring.field.inv(f[0].coefficient.at(-1) as number);
    return f.map((term) => ({ ...term, coefficient: ring.scale(term.coefficient, scale) }));
  }

  #sPolynomial({ f, g, lcm }: CriticalPair): LexPolynomial {
    const { ring } = this;
    const monomial = lcm.with(0, 0);
    const first = this.#plusMultiple([], f, ring.monomial(lcm[0] - leadingExponents(f)[0]), monomial);
    return this.#plusMultiple(first, g, ring.monomial(lcm[0] - leadingExponents(g)[0], ring.field.neg(1)), monomial);
  }

  /** f plus a multiple of g: by a polynomial in x, and by the monomial that takes the leading one of g to `leading`. */
  #plusMultiple(f: LexPolynomial, g: LexPolynomial, factor: Polynomial, leading: Exponents): LexPolynomial {
    const { ring } = this;
    const cofactor = addExponents(leading, g[0].exponents, -1);
    const total: GroupedTerm[] = [];
    let next = 0;
    let work = f.length;
    for (const term of g) {
      const exponents = addExponents(term.exponents, cofactor);
      while (next < f.length && compareLex(f[next].exponents, exponents) > 0) {
        total.push(f[next]);
        next++;
      }
      let coefficient = ring.mul(term.coefficient, factor);
      work += COEFFICIENTS_PER_GROUPED_TERM + coefficient.length;
      if (next < f.length && compareLex(f[next].exponents, exponents) === 0) {
        coefficient = ring.add(coefficient, f[next].coefficient);
        next++;
      }
      if (coefficient.length > 0) total.push({ coefficient, exponents });
    }
    this.#count(work);
    return total.concat(f.slice(next));
  }

  #count(coefficients: number): void {
    checkpoint();
    this.#coefficients += coefficients;
    const what = "the number of coefficients in the elimination among several equations";
    checkLimit(what, this.#coefficients, this.mostCoefficients);
  }
}

/** The dimension of the solutions of a Gröbner basis: -1 if there are none, and 2 for any that is higher. */
export function cappedDimension(basis: readonly LexPolynomial[], count: number): number {
  const leading = basis.map(leadingExponents);
  const areFree = (...variables: number[]): boolean =>
    leading.every((exponents) => exponents.some((exponent, v) => exponent > 0 && !variables.includes(v)));
  if (!areFree()) return -1;
  const free = [...zeroExponents(count).keys()].filter((v) => areFree(v));
  if (free.length === 0) return 0;
  return free.some((u) => free.some((v) => u < v && areFree(u, v))) ? 2 : 1;
}
