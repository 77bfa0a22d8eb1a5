/**
 * Power series at a rational place of a maximal order, by Newton's iteration on the order's relations. The local
 * parameter is x - x(P) where that has valuation 1, and otherwise another of the variables minus its value.
 */

import { checkpoint, tabulate } from "@agcodes/finite-fields/internal";
import type { Polynomial, PolynomialRing } from "@agcodes/polynomials";
import { valuation as seriesValuation, trimmed } from "@agcodes/polynomials/packed";
import { type Monomial, monomialEvaluator } from "../algebra/monomials.js";
import type { Lattice } from "../algebra/rows.js";
import { SYNTHETIC_DIVISION_MAX_TERMS } from "../tuning.js";
import { localSystem, type PooledPolynomial, type Relation } from "./local-system.js";
import type { Order, Point } from "./order.js";

/** f(a + s) mod s^precision. */
function taylor(ring: PolynomialRing, f: Polynomial, a: number, precision: number): Polynomial {
  if (a === 0 || f.length <= 1) return ring.truncate(f, precision);
  if (precision > SYNTHETIC_DIVISION_MAX_TERMS) return ring.truncate(ring.taylorShift(f, a), precision);
  const { add, mul } = ring.field;
  const series = new Uint32Array(Math.min(precision, f.length));
  for (let k = f.length - 1; k >= 0; k--) {
    for (let j = series.length - 1; j > 0; j--) series[j] = add(mul(series[j], a), series[j - 1]);
    series[0] = add(mul(series[0], a), f[k]);
  }
  return trimmed(series);
}

/** The entry that is invertible at 0 and fills the fewest zeros when it is the pivot (Markowitz's rule). */
function sparsestPivot(rows: readonly Polynomial[][], size: number): { row: Polynomial[]; column: number } {
  const inColumn = new Uint32Array(size);
  const inRow = new Uint32Array(rows.length);
  rows.forEach((row, i) => {
    for (let j = 0; j < size; j++) {
      if (row[j].length === 0) continue;
      inColumn[j]++;
      inRow[i]++;
    }
  });
  let best = { row: rows[0], column: 0 };
  let leastFill = Infinity;
  rows.forEach((row, i) => {
    for (let column = 0; column < size; column++) {
      const fill = (inRow[i] - 1) * (inColumn[column] - 1);
      if (fill >= leastFill || row[column].length === 0 || row[column][0] === 0) continue;
      best = { row, column };
      leastFill = fill;
    }
  });
  return best;
}

/** Solves a square system of series that is invertible at 0. Each row ends with its right side, and is overwritten. */
function solveSeries(ring: PolynomialRing, rows: Polynomial[][], precision: number): Polynomial[] {
  const size = rows.length;
  const { zero } = ring;
  const times = (f: Polynomial, g: Polynomial): Polynomial => ring.seriesProduct(f, g, precision);
  const pivots: { row: Polynomial[]; column: number }[] = [];
  let remaining = rows;
  while (remaining.length > 0) {
    checkpoint();
    const { row: pivot, column } = sparsestPivot(remaining, size);
    const inverse = ring.seriesInverse(pivot[column], precision);
    pivot[column] = zero;
    const support = [...pivot.keys()].filter((j) => pivot[j].length > 0);
    for (const j of support) pivot[j] = times(pivot[j], inverse);
    remaining = remaining.filter((row) => row !== pivot);
    for (const row of remaining.filter((other) => other[column].length > 0)) {
      for (const j of support) row[j] = ring.sub(row[j], times(row[column], pivot[j]));
      row[column] = zero;
    }
    pivots.push({ row: pivot, column });
  }
  const solution = new Array<Polynomial>(size);
  for (const { row, column } of pivots.reverse()) {
    solution[column] = row[size];
    for (let j = 0; j < size; j++) {
      if (row[j].length > 0) solution[column] = ring.sub(solution[column], times(row[j], solution[j]));
    }
  }
  return solution;
}

/** The expansions at one point. It keeps what it has computed, and continues from there. */
export class Expansion {
  readonly #order: Order;
  readonly #abscissa: number;
  /** As many relations as there are unknown series, with independent gradients. */
  readonly #relations: readonly Relation[];
  readonly #unknowns: readonly number[];
  /** The series of each variable, right up to `#precision`. */
  readonly #series: Polynomial[];
  #precision = 1;
  #basis: { readonly precision: number; readonly series: readonly Polynomial[] } = { precision: 0, series: [] };

  constructor(order: Order, point: Point) {
    const { relations, unknowns } = localSystem(order, point);
    this.#order = order;
    this.#abscissa = point[0];
    this.#relations = relations;
    this.#unknowns = unknowns;
    this.#series = tabulate(point.length, (v) => {
      const linearTerm = unknowns.includes(v) ? 0 : 1;
      return trimmed(Uint32Array.of(point[v], linearTerm));
    });
  }

  /** The variable that gives the local parameter. */
  get parameter(): number {
    return this.#series.findIndex((_, v) => !this.#unknowns.includes(v));
  }

  get #ramified(): boolean {
    return this.#unknowns.includes(0);
  }

  /** f(x), from the series that x has so far. */
  #substitute(f: Polynomial, precision: number): Polynomial {
    const { ring } = this.#order;
    const shifted = taylor(ring, f, this.#abscissa, precision);
    return this.#ramified && shifted.length > 1 ? ring.compose(shifted, this.#offset(), precision) : shifted;
  }

  /** The series that x - x(P) has so far. */
  #offset(): Polynomial {
    const { ring } = this.#order;
    return ring.sub(this.#series[0], ring.monomial(0, this.#abscissa));
  }

  #monomials(precision: number): (monomial: Monomial) => Polynomial {
    const { ring } = this.#order;
    const variables = this.#series.map((series) => ring.truncate(series, precision));
    return monomialEvaluator(variables, ring.one, (f, g) => ring.seriesProduct(f, g, precision));
  }

  /** Newton's iteration, which doubles the precision of the unknown series in each step. */
  #lift(precision: number): void {
    if (precision <= this.#precision || this.#unknowns.length === 0) return;
    this.#lift(Math.ceil(precision / 2));
    const { ring } = this.#order;
    const known = this.#precision;
    const monomialSeries = this.#monomials(precision);
    const seriesOf = (polynomial: PooledPolynomial, length: number): Polynomial => {
      checkpoint();
      let total = ring.zero;
      for (const { coefficient, monomial } of polynomial) {
        const term = ring.seriesProduct(this.#substitute(coefficient, length), monomialSeries(monomial), length);
        total = ring.add(total, term);
      }
      return total;
    };
    // Each row is a gradient, and then the relation's error over s^known.
    const system = this.#relations.map(({ polynomial, partials }) => [
      ...this.#unknowns.map((v) => seriesOf(partials[v], precision - known)),
      ring.shift(seriesOf(polynomial, precision), -known),
    ]);
    solveSeries(ring, system, precision - known).forEach((correction, i) => {
      const v = this.#unknowns[i];
      this.#series[v] = ring.sub(this.#series[v], ring.shift(correction, known));
    });
    this.#precision = precision;
  }

  /** The valuation of x - x(P). */
  get ramification(): number {
    if (!this.#ramified) return 1;
    while (this.#offset().length === 0) this.#lift(2 * this.#precision);
    return seriesValuation(this.#offset());
  }

  /** The series of x - x(P). */
  offset(precision: number): Polynomial {
    if (this.#ramified) this.#lift(precision);
    return this.#order.ring.truncate(this.#offset(), precision);
  }

  /** The series of the w_i. */
  basis(precision: number): Polynomial[] {
    if (this.#basis.precision < precision) {
      this.#lift(precision);
      this.#basis = { precision, series: this.#order.basisMonomials().map(this.#monomials(precision)) };
    }
    return this.#basis.series.map((series) => this.#order.ring.truncate(series, precision));
  }

  /** The valuation of a nonzero polynomial in x, and the series that remains without that power of the parameter. */
  #split(f: Polynomial, precision: number): { valuation: number; unit: Polynomial } {
    const { ring } = this.#order;
    let shifted = ring.zero;
    for (let length = 2; shifted.length === 0; length *= 2) shifted = taylor(ring, f, this.#abscissa, length);
    const valuation = shifted[0] === 0 ? seriesValuation(shifted) * this.ramification : 0;
    if (this.#ramified) this.#lift(precision + valuation);
    return { valuation, unit: ring.shift(this.#substitute(f, precision + valuation), -valuation) };
  }

  /** The valuation of a nonzero polynomial in x. */
  valuationOf(f: Polynomial): number {
    return this.#split(f, 1).valuation;
  }

  /** The series of s^shift f for each function f of the lattice, where s is the parameter. None may have a pole. */
  functions({ rows, denominator }: Lattice, shift: number, precision: number): Polynomial[] {
    const { ring } = this.#order;
    const { valuation, unit } = this.#split(denominator, precision);
    const length = precision + valuation - shift;
    if (length <= 0) return rows.map(() => ring.zero);
    const basis = this.basis(length);
    const inverse = ring.seriesInverse(unit, precision);
    return rows.map((row) => {
      let total = ring.zero;
      row.forEach((entry, i) => {
        if (entry.length === 0) return;
        checkpoint();
        total = ring.add(total, ring.seriesProduct(this.#substitute(entry, length), basis[i], length));
      });
      return ring.seriesProduct(ring.shift(total, shift - valuation), inverse, precision);
    });
  }
}
