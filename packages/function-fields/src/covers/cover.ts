/**
 * A function field as a cover of the x-line, after Hess, "Computing Riemann-Roch spaces in algebraic function fields
 * and related topics". The maximal order over F[x] has a reduced basis w_i: with t = 1/x and suitable degrees d_i,
 * the t^(d_i) w_i are a basis of the maximal order over F[t]. A place is a prime of the first order, or a prime above
 * t of the second.
 */

import type { Vector } from "@agcodes/finite-fields";
import { cached, lazy, sum } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import { poleOrder } from "@agcodes/polynomials/internal";
import { reversed, valuation } from "@agcodes/polynomials/packed";
import { content, divideRow, type Fraction, type Lattice, type Row, rowsDegree } from "../algebra/rows.js";
import { primesAbove } from "../orders/decomposition.js";
import { Expansion } from "../orders/expansion.js";
import { lazyTable, Order } from "../orders/order.js";
import { Prime } from "../orders/prime.js";
import { KEPT_EXPANSIONS } from "../tuning.js";

/** The order over F[t] on the t^(d_i) w_i, for degrees with which those span a ring. */
export function orderAtInfinity({ ring, table }: Order, degrees: readonly number[]): Order {
  const product = (i: number, j: number): Row =>
    table(i, j).map((entry, k) => reversed(entry, degrees[i] + degrees[j] - degrees[k]));
  return new Order(ring, degrees, lazyTable(product));
}

/** The two maximal orders of a function field. Functions are written on the basis w_i of the finite one. */
export class Cover {
  readonly infinite: Order;
  readonly genus: number;
  /** The poles of x. */
  readonly infinitePrimes: () => readonly Prime[];
  readonly #primesByModulus = new Map<string, readonly Prime[]>();
  readonly #expansions = new Map<string, Expansion>();

  /** `weights` are given where x has a single, rational pole: they are the pole orders of the w_i there. */
  constructor(
    readonly finite: Order,
    readonly degrees: readonly number[],
    readonly weights?: readonly number[],
  ) {
    const { ring, rank } = finite;
    this.infinite = orderAtInfinity(finite, degrees);
    this.genus = sum(degrees) - rank + 1;
    this.infinitePrimes = lazy(() =>
      weights ? [Prime.at(this.infinite, new Uint32Array(rank))] : primesAbove(this.infinite, ring.x),
    );
  }

  /** The cover of a maximal order whose w_i have these pole orders at the only pole of x. */
  static withOnePole(order: Order, weights: readonly number[]): Cover {
    const degrees = weights.map((weight) => Math.ceil(weight / order.rank));
    return new Cover(order, degrees, weights);
  }

  isInfinite(prime: Prime): boolean {
    return prime.order === this.infinite;
  }

  /** The primes above a monic irreducible polynomial in x. */
  finitePrimes(modulus: Polynomial): readonly Prime[] {
    return cached(this.#primesByModulus, modulus.join(), () => primesAbove(this.finite, modulus));
  }

  /** The primes at which x is the same as at this one, itself included. */
  siblings(prime: Prime): readonly Prime[] {
    return this.isInfinite(prime) ? this.infinitePrimes() : this.finitePrimes(prime.modulus);
  }

  /** Rewrites functions from either order's basis to that of the other. */
  inOtherOrder({ rows, denominator }: Lattice): Lattice {
    const degree = Math.max(rowsDegree(rows, this.degrees), denominator.length - 1);
    return {
      rows: rows.map((row) => row.map((entry, i) => reversed(entry, degree - this.degrees[i]))),
      denominator: reversed(denominator, degree),
    };
  }

  /** Rewrites a function from the finite order's basis to that of the prime's order, or back. */
  localized(prime: Prime, f: Fraction): Fraction {
    if (!this.isInfinite(prime)) return f;
    const { rows, denominator } = this.inOtherOrder({ rows: [f.numerator], denominator: f.denominator });
    return { numerator: rows[0], denominator };
  }

  /** The valuation of a nonzero function. */
  valuation(prime: Prime, f: Fraction): number {
    const { weights } = this;
    if (weights && this.isInfinite(prime)) {
      const poleOrderOfX = weights.length;
      return poleOrderOfX * (f.denominator.length - 1) - poleOrder(f.numerator, weights);
    }
    const { numerator, denominator } = this.localized(prime, f);
    return this.#valuationInOrder(prime, numerator) - this.#valuationInOrder(prime, prime.order.scalar(denominator));
  }

  /** At a rational prime one series shows a high valuation, which would take as many products in the order. */
  #valuationInOrder(prime: Prime, element: Row): number {
    if (prime.degree > 1 || !prime.contains(element)) return prime.valuation(element);
    const { ring } = prime.order;
    const expansion = this.#expansion(prime);
    const common = content(ring, [element]);
    const primitive = { rows: [divideRow(ring, element, common)], denominator: ring.one };
    for (let precision = 1; ; precision *= 2) {
      const [series] = expansion.functions(primitive, 0, precision);
      if (series.length > 0) return expansion.valuationOf(common) + valuation(series);
    }
  }

  /** The class of a function in the residue field; undefined at a pole. */
  residue(prime: Prime, f: Fraction): Vector | undefined {
    const local = this.localized(prime, f);
    const { numerator, denominator } = local;
    const isIndeterminate = prime.contains(prime.order.scalar(denominator)) && prime.contains(numerator);
    if (prime.degree > 1 || !isIndeterminate) return prime.residue(local);
    const expansion = this.#expansion(prime);
    const shift = expansion.valuationOf(denominator);
    const [series] = expansion.functions({ rows: [numerator], denominator }, shift, shift + 1);
    if (series.length === 0) return Uint32Array.of(0);
    return valuation(series) < shift ? undefined : Uint32Array.of(series[shift]);
  }

  /** The series of s^shift f for each function f, in the local parameter s of a rational prime. None may have a pole. */
  expand(prime: Prime, functions: Lattice, shift: number, precision: number): Polynomial[] {
    const local = this.isInfinite(prime) ? this.inOtherOrder(functions) : functions;
    return this.#expansion(prime).functions(local, shift, precision);
  }

  /** The parameter of the expansions at a rational prime: one of its order's variables minus its value there. */
  localParameter(prime: Prime): Fraction {
    const { ring } = prime.order;
    const { parameter } = this.#expansion(prime);
    const variable = prime.order.presentation().variables[parameter];
    const value = ring.monomial(0, prime.point[parameter]);
    const numerator = variable.with(0, ring.sub(variable[0], value));
    return this.localized(prime, { numerator, denominator: ring.one });
  }

  #expansion(prime: Prime): Expansion {
    if (this.#expansions.size > KEPT_EXPANSIONS) this.#expansions.clear();
    // Equal primes are often different objects.
    const key = `${this.isInfinite(prime)};${prime.key}`;
    return cached(this.#expansions, key, () => new Expansion(prime.order, prime.point));
  }
}
