/** Sparse polynomials in several variables: the equations of curves. */

import type { Field } from "@agcodes/finite-fields";
import { cached, sum, tabulate } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";

export type Exponents = readonly number[];

export interface Term {
  readonly coefficient: number;
  readonly exponents: Exponents;
}

/** Nonzero terms with distinct exponents. */
export type Multivariate = readonly Term[];

/** A term whose coefficient is a polynomial in the first variable. Its own exponent of that variable is 0. */
export interface GroupedTerm {
  readonly coefficient: Polynomial;
  readonly exponents: Exponents;
}

/** The exponents of the monomial 1. */
export function zeroExponents(count: number): Exponents {
  return tabulate(count, () => 0);
}

/** The exponents of a power of one variable. */
export function unitExponents(count: number, variable: number, exponent: number = 1): Exponents {
  return tabulate(count, (v) => (v === variable ? exponent : 0));
}

/** The exponents of the monomial a b^times. */
export function addExponents(a: Exponents, b: Exponents, times: number = 1): Exponents {
  return a.map((exponent, v) => exponent + times * b[v]);
}

export function dividesMonomial(a: Exponents, b: Exponents): boolean {
  return a.every((exponent, v) => exponent <= b[v]);
}

export function monomialWeight(exponents: Exponents, weights: readonly number[]): number {
  return exponents.reduce((weight, exponent, v) => weight + exponent * weights[v], 0);
}

/** Adds up the terms with equal exponents. */
export function collect(field: Field, terms: readonly Term[]): Multivariate {
  const sums = new Map<string, Term>();
  for (const term of terms) {
    const key = term.exponents.join();
    const earlier = sums.get(key);
    sums.set(key, earlier ? { ...term, coefficient: field.add(earlier.coefficient, term.coefficient) } : term);
  }
  return [...sums.values()].filter((term) => term.coefficient !== 0);
}

export function timesTerm(field: Field, f: Multivariate, { coefficient, exponents }: Term): Multivariate {
  return f.map((term) => ({
    coefficient: field.mul(term.coefficient, coefficient),
    exponents: addExponents(term.exponents, exponents),
  }));
}

/** The degree in one variable, or else the total degree. It is 0 for the zero polynomial. */
export function degreeIn(f: Multivariate, variable?: number): number {
  const degreeOf = ({ exponents }: Term): number => (variable === undefined ? sum(exponents) : exponents[variable]);
  return f.reduce((degree, term) => Math.max(degree, degreeOf(term)), 0);
}

export function isHomogeneous(f: Multivariate): boolean {
  const degree = degreeIn(f);
  return f.every(({ exponents }) => sum(exponents) === degree);
}

export function partialDerivative(field: Field, f: Multivariate, variable: number): Multivariate {
  return f
    .map(({ coefficient, exponents }) => ({
      coefficient: field.mul(coefficient, field.fromInteger(exponents[variable])),
      exponents: exponents.with(variable, exponents[variable] - 1),
    }))
    .filter((term) => term.coefficient !== 0);
}

/** The polynomial whose variable i is the variable permutation[i] of f. */
export function permuteVariables(f: Multivariate, permutation: readonly number[]): Multivariate {
  return f.map(({ coefficient, exponents }) => ({ coefficient, exponents: permutation.map((v) => exponents[v]) }));
}

export function mapCoefficients(f: Multivariate, map: (c: number) => number): Multivariate {
  return f.map(({ coefficient, exponents }) => ({ coefficient: map(coefficient), exponents }));
}

function termValue(field: Field, coefficient: number, exponents: Exponents, point: ArrayLike<number>): number {
  let value = coefficient;
  for (let v = 0; v < exponents.length; v++) {
    if (exponents[v] === 0) continue;
    const power = exponents[v] === 1 ? point[v] : field.pow(point[v], exponents[v]);
    value = field.mul(value, power);
  }
  return value;
}

export function valueAt(field: Field, f: Multivariate, point: ArrayLike<number>): number {
  let value = 0;
  for (const { coefficient, exponents } of f) value = field.add(value, termValue(field, coefficient, exponents, point));
  return value;
}

/** The polynomial with coefficients in F[x], for the first variable x. */
export function groupTerms(f: Multivariate): GroupedTerm[] {
  const groups = new Map<string, Term[]>();
  for (const term of f) {
    const group = cached(groups, term.exponents.slice(1).join(), () => []);
    group.push(term);
  }
  return [...groups.values()].map((terms) => {
    const coefficient = new Uint32Array(degreeIn(terms, 0) + 1);
    for (const term of terms) coefficient[term.exponents[0]] = term.coefficient;
    return { coefficient, exponents: terms[0].exponents.with(0, 0) };
  });
}

export function ungroupTerms(groups: readonly GroupedTerm[]): Multivariate {
  const terms: Term[] = [];
  for (const { coefficient, exponents } of groups) {
    for (let k = 0; k < coefficient.length; k++) {
      if (coefficient[k] !== 0) terms.push({ coefficient: coefficient[k], exponents: exponents.with(0, k) });
    }
  }
  return terms;
}
