/**
 * The functions whose only pole is a rational prime P, by linear algebra over F. Let t generate the prime of the line
 * below P, and let θ have a simple pole at P and no other in P's order. Modulo that order, such a function is a
 * combination of the powers of θ, whose coordinates are polynomials in 1/t. It has no pole where t has one exactly when
 * the coordinate of each w_i lacks the terms from 1/t to 1/t^(d_i - 1). Those are g linear conditions.
 */
import { echelonForm, leftKernel, type Matrix, matrixRows, transpose, zeroMatrix } from "@agcodes/finite-fields";
import { reportProgress } from "@agcodes/finite-fields/internal";
import { valuation } from "@agcodes/polynomials/packed";
import { type Lattice, type Row, rowsProduct } from "../algebra/rows.js";
import type { Prime } from "../orders/prime.js";
import type { Cover } from "./cover.js";

/** A row of polynomials in t of degree below the exponent, over that power of t. */
interface PrincipalPart {
  readonly numerator: Row;
  readonly exponent: number;
}

/** The powers of θ at one prime. It keeps those that it has computed. */
export class PrincipalParts {
  readonly #cover: Cover;
  readonly #prime: Prime;
  /** The multiplication by t θ. */
  readonly #action: readonly Row[];
  /** θ^k at the index k. */
  readonly #powers: PrincipalPart[];

  constructor(cover: Cover, prime: Prime) {
    const { order, point, local } = prime;
    const { ring } = order;
    this.#cover = cover;
    this.#prime = prime;
    this.#action = order.multiplicationMatrix(local.tau).map((row) => this.#shifted(row, point[0]));
    this.#powers = [{ numerator: order.scalar(ring.one), exponent: 0 }];
  }

  /** The pole orders from 1 up to a bound, ascending. At each, the conditions depend on those of lower powers. */
  poleOrders(bound: number): number[] {
    const gaps = new Set(echelonForm(transpose(this.#conditions(bound))).pivots);
    return Array.from({ length: bound }, (_, k) => k + 1).filter((k) => !gaps.has(k));
  }

  /** A basis of L(bound P), on the w_i of the finite order. */
  space(bound: number): Lattice {
    const { order, point, modulus } = this.#prime;
    const { ring, field } = order;
    const combinations = matrixRows(leftKernel(this.#conditions(bound)));
    const coefficients = combinations.map((combination) => Array.from(combination, (c) => ring.monomial(0, c)));
    const { exponent } = this.#powers[bound];
    const numerators = this.#powers
      .slice(0, bound + 1)
      .map((power) => power.numerator.map((entry) => ring.shift(entry, exponent - power.exponent)));
    const rows = rowsProduct(ring, coefficients, numerators).map((row) => this.#shifted(row, field.neg(point[0])));
    const local = { rows, denominator: ring.pow(modulus, exponent) };
    return this.#cover.isInfinite(this.#prime) ? this.#cover.inOtherOrder(local) : local;
  }

  #shifted(row: Row, offset: number): Row {
    const { ring } = this.#prime.order;
    return row.map((entry) => (offset === 0 || entry.length <= 1 ? entry : ring.taylorShift(entry, offset)));
  }

  #nextPower({ numerator, exponent }: PrincipalPart): PrincipalPart {
    const { ring } = this.#prime.order;
    const truncated = (row: Row): Row => row.map((entry) => ring.truncate(entry, exponent + 1));
    const product = truncated(rowsProduct(ring, [numerator], this.#action)[0]);
    // At a ramified prime, most steps leave the exponent as it is.
    const common = product.some((entry) => valuation(entry) === 0) ? 0 : 1;
    return { numerator: product.map((entry) => ring.shift(entry, -common)), exponent: exponent + 1 - common };
  }

  /** Row k has the terms of θ^k that must cancel, for k from 0 to the bound. */
  #conditions(bound: number): Matrix {
    const powers = this.#powers;
    const { degrees, genus } = this.#cover;
    while (powers.length <= bound) {
      reportProgress("finding the pole orders at a place", powers.length, bound + 1);
      powers.push(this.#nextPower(powers[powers.length - 1]));
    }
    const conditions = zeroMatrix(this.#prime.order.field, bound + 1, genus);
    let position = 0;
    for (const { numerator, exponent } of powers.slice(0, bound + 1)) {
      numerator.forEach((entry, i) => {
        for (let k = 1; k < degrees[i]; k++) {
          conditions.data[position] = entry[exponent - k] ?? 0;
          position++;
        }
      });
    }
    return conditions;
  }
}
