/** A prime ideal of an order, known by its map onto the residue field. In a maximal order it is a place. */
import {
  identityMatrix,
  leftKernel,
  type Matrix,
  matrix,
  matrixProduct,
  matrixRows,
  solveLeft,
  type Vector,
} from "@agcodes/finite-fields";
import { checkpoint, placedAt, tabulate } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import { divideRow, type Fraction, type Row } from "../algebra/rows.js";
import type { Order, Point } from "./order.js";
import { classAction, fibreAction, project, type Quotient, toRow, toVector } from "./quotient.js";

const isZero = (vector: Vector): boolean => vector.every((entry) => entry === 0);

/** What valuations at a prime are computed from. */
interface LocalStructure {
  /** A basis over F of the elements modulo π that multiply the prime into π. */
  readonly annihilator: Matrix;
  /** The first of them. Unless the prime is singular, τ / π has a simple pole there, and no other in the order. */
  readonly tau: Row;
  /** An element of valuation 1; undefined for a singular prime. */
  readonly uniformizer: Row | undefined;
}

export class Prime implements Quotient {
  readonly order: Order;
  readonly modulus: Polynomial;
  readonly projection: Matrix;
  readonly pivots: readonly number[];
  #point: Point | undefined;
  #local: LocalStructure | undefined;
  #ramification: number | undefined;

  constructor({ order, modulus, projection, pivots }: Quotient) {
    this.order = order;
    this.modulus = modulus;
    this.projection = projection;
    this.pivots = pivots;
  }

  /** The prime of a rational point. */
  static at(order: Order, point: Point): Prime {
    const modulus = Uint32Array.of(order.field.neg(point[0]), 1);
    const projection = matrix(order.field, [order.basisValues(point)]);
    const prime = new Prime({ order, modulus, projection, pivots: [0] });
    prime.#point = point;
    return prime;
  }

  get degree(): number {
    return this.pivots.length;
  }

  /** The same for equal primes of one order. */
  get key(): string {
    return `${this.modulus};${this.projection.data}`;
  }

  /** The values of the order's variables, for a prime of degree 1. */
  get point(): Point {
    this.#point ??= this.order.presentation().variables.map((variable) => project(this, variable)[0]);
    return this.#point;
  }

  contains(f: Row): boolean {
    return isZero(project(this, f));
  }

  /** With π, these generate the prime as an F[x]-module. Each is some w_i minus a combination of earlier ones. */
  generators(): Row[] {
    const { order, projection, pivots } = this;
    const basisColumns = tabulate(order.rank, (i) => i * (this.modulus.length - 1));
    const freeColumns = basisColumns.filter((column) => !pivots.includes(column));
    return freeColumns.map((column) => {
      const atPivots = pivots.map((_, row) => order.field.neg(projection.data[row * projection.columns + column]));
      return toRow(this, placedAt([1, ...atPivots], [column, ...pivots], projection.columns));
    });
  }

  /** The prime P is singular exactly when (O : P) P = P. Then (O : P), the annihilator over π, is a larger order. */
  get local(): LocalStructure {
    if (this.#local) return this.#local;
    const { order, modulus, degree } = this;
    const generators = this.generators();
    let annihilator = identityMatrix(order.field, this.projection.columns);
    for (const generator of generators) {
      if (annihilator.rows === degree) break;
      const products = matrixProduct(annihilator, fibreAction(this, generator));
      annihilator = matrixProduct(leftKernel(products), annihilator);
    }
    const tau = toRow(this, matrixRows(annihilator)[0]);
    const candidates = annihilator.rows === degree ? [order.scalar(modulus), ...generators] : [];
    const uniformizer = candidates.find((f) => !this.contains(this.#lowered(f, tau)));
    this.#local = { annihilator, tau, uniformizer };
    return this.#local;
  }

  /** The valuation of π. */
  get ramification(): number {
    this.#ramification ??= 1 + this.valuation(this.local.tau);
    return this.#ramification;
  }

  /** f τ / π for an f in the prime: an element whose valuation is less by one. */
  #lowered(f: Row, tau: Row = this.local.tau): Row {
    return divideRow(this.order.ring, this.order.multiply(f, tau), this.modulus);
  }

  /** The valuation of a nonzero element. */
  valuation(element: Row): number {
    let valuation = 0;
    let f = element;
    while (this.contains(f)) {
      checkpoint();
      if (isZero(toVector(this, f))) {
        valuation += this.ramification;
        f = divideRow(this.order.ring, f, this.modulus);
      } else {
        valuation++;
        f = this.#lowered(f);
      }
    }
    return valuation;
  }

  /** The class of a quotient in the residue field; undefined at a pole. */
  residue({ numerator, denominator }: Fraction): Vector | undefined {
    const { ring } = this.order;
    let top = numerator;
    let bottom = this.order.scalar(denominator);
    // Multiples of π times the denominator do not change the class.
    const lowered = (f: Row): Row =>
      this.#lowered(f).map((entry) => ring.remainder(entry, ring.mul(denominator, this.modulus)));
    while (this.contains(bottom)) {
      if (!this.contains(top)) return undefined;
      top = lowered(top);
      bottom = lowered(bottom);
    }
    const topClass = project(this, top);
    const bottomClass = project(this, bottom);
    if (this.degree === 1) return Uint32Array.of(this.order.field.div(topClass[0], bottomClass[0]));
    return solveLeft(classAction(this, bottomClass), topClass);
  }
}
