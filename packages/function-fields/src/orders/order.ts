/**
 * An order is a ring that is a free F[x]-module on a basis w_0 = 1, w_1, ..., w_(n-1). Its elements are rows of
 * coordinates. Everything about a curve is computed in two maximal orders, one over F[x] and one over F[1/x].
 */
import { type Field, type Matrix, pointwiseProduct, type Vector, zeroMatrix } from "@agcodes/finite-fields";
import { checkpoint, lazy, tabulate } from "@agcodes/finite-fields/internal";
import type { Polynomial, PolynomialRing } from "@agcodes/polynomials";
import { trimmed } from "@agcodes/polynomials/packed";
import { type Monomial, monomialEvaluator, monomialPool } from "../algebra/monomials.js";
import {
  addExponents,
  type Exponents,
  type GroupedTerm,
  unitExponents,
  zeroExponents,
} from "../algebra/multivariate.js";
import {
  combineRows,
  divideRow,
  type Lattice,
  lowestTerms,
  type Row,
  rowDegree,
  rowTimes,
  unitRow,
} from "../algebra/rows.js";
import { KRONECKER_MIN_PRODUCTS } from "../tuning.js";

/** The values of an order's variables at a rational place. The first is that of x. */
export type Point = ArrayLike<number>;

/** An order by variables and relations. The first variable is x. */
export interface Presentation {
  readonly variables: readonly Row[];
  /** Each w_i as a monomial in the other variables. */
  readonly basis: readonly Exponents[];
  readonly relations: readonly (() => readonly GroupedTerm[])[];
}

/** w_i w_j. Equal products should be one object, as `multiply` then reduces their sum once. */
export type MultiplicationTable = (i: number, j: number) => Row;

/** A ring that is a free F[x]-module, by its multiplication table. */
export class Order {
  readonly field: Field;
  readonly rank: number;
  readonly presentation: () => Presentation;
  readonly monomial: (exponents: Exponents) => Monomial = monomialPool();
  readonly basisMonomials: () => readonly Monomial[];
  /** Whether w_i is known to be the i-th power of w_1. */
  readonly hasPowerBasis: boolean;

  /** `shift` holds the degree that each w_i counts for in reduced bases. By default the w_i are the variables. */
  constructor(
    readonly ring: PolynomialRing,
    readonly shift: readonly number[],
    readonly table: MultiplicationTable,
    presentation?: Presentation,
  ) {
    this.field = ring.field;
    this.rank = shift.length;
    this.presentation = lazy(() => presentation ?? tablePresentation(this));
    this.basisMonomials = lazy(() => this.presentation().basis.map(this.monomial));
    this.hasPowerBasis = presentation !== undefined && presentation.variables.length <= 2;
  }

  /** A polynomial in x as an element. */
  scalar(f: Polynomial): Row {
    return unitRow(this.ring, this.rank, 0, f);
  }

  /** The product of two elements. */
  multiply(f: Row, g: Row): Row {
    const { ring, rank, table } = this;
    const support = (row: Row): number[] => [...row.keys()].filter((i) => row[i].length > 0);
    const left = support(f);
    const right = support(g);
    const isDense = left.length * right.length > KRONECKER_MIN_PRODUCTS * rank;
    if (this.hasPowerBasis && isDense) return this.#multiplyPowers(f, g);
    const sums = new Map<Row, Polynomial>();
    for (const i of left) {
      checkpoint();
      for (const j of right) {
        const row = table(i, j);
        const product = ring.mul(f[i], g[j]);
        const earlier = sums.get(row);
        sums.set(row, earlier ? ring.add(earlier, product) : product);
      }
    }
    const rows = [...sums.keys()];
    return combineRows(ring, [...sums.values()], (index) => rows[index], rank);
  }

  /** Kronecker's substitution: w_1 becomes a power of x so high that coefficients do not meet. */
  #multiplyPowers(f: Row, g: Row): Row {
    const { ring, rank, table } = this;
    const stride = rowDegree(f) + rowDegree(g) + 1;
    const packed = (row: Row): Polynomial => {
      const coefficients = new Uint32Array(rank * stride);
      for (let i = 0; i < rank; i++) coefficients.set(row[i], i * stride);
      return trimmed(coefficients);
    };
    const product = ring.mul(packed(f), packed(g));
    const sums = tabulate(2 * rank - 1, (k) => trimmed(product.subarray(k * stride, (k + 1) * stride)));
    const powerOfGenerator = (k: number): Row => table(k >> 1, k - (k >> 1));
    return combineRows(ring, sums, powerOfGenerator, rank);
  }

  /** Row j is f w_j. */
  multiplicationMatrix(f: Row): Row[] {
    return tabulate(this.rank, (j) => combineRows(this.ring, f, (i) => this.table(i, j), this.rank));
  }

  /** The values of the w_i. */
  basisValues(point: Point): number[] {
    return this.basisMonomials().map(monomialEvaluator(point, 1, this.field.mul));
  }

  /** The values of the w_i, a row for each, from those of each variable at many points. */
  basisMatrix(variables: readonly Vector[]): Matrix {
    const { field, rank } = this;
    const count = variables[0].length;
    const values = zeroMatrix(field, rank, count);
    const value = monomialEvaluator(variables, new Uint32Array(count).fill(1), (f, g) => pointwiseProduct(field, f, g));
    this.basisMonomials().forEach((monomial, i) => {
      values.data.set(value(monomial), i * count);
    });
    return values;
  }
}

/** The presentation whose variables are x, w_1, ..., w_(n-1), and whose relations are the multiplication table. */
function tablePresentation(order: Order): Presentation {
  const { ring, rank, table } = order;
  const basis = tabulate(rank, (i) => (i === 0 ? zeroExponents(rank) : unitExponents(rank, i)));
  const minusOne = ring.neg(ring.one);
  const relation = (i: number, j: number): GroupedTerm[] => [
    { coefficient: minusOne, exponents: addExponents(basis[i], basis[j]) },
    ...table(i, j).flatMap((coefficient, k) => (coefficient.length > 0 ? [{ coefficient, exponents: basis[k] }] : [])),
  ];
  const relations: (() => GroupedTerm[])[] = [];
  for (let i = 1; i < rank; i++) {
    for (let j = i; j < rank; j++) relations.push(() => relation(i, j));
  }
  return {
    variables: tabulate(rank, (i) => (i === 0 ? order.scalar(ring.x) : unitRow(ring, rank, i))),
    basis,
    relations,
  };
}

/** The table of the products w_i w_j with i ≥ j, each computed on first use. */
export function lazyTable(product: MultiplicationTable): MultiplicationTable {
  const rows: (Row | undefined)[] = [];
  const table = (i: number, j: number): Row => {
    if (i < j) return table(j, i);
    const slot = (i * (i + 1)) / 2 + j;
    rows[slot] ??= product(i, j);
    return rows[slot];
  };
  return table;
}

/** The order on another basis, which must start with 1 and span a ring. `inverse` gives the old basis in the new. */
export function rebase(order: Order, basis: Lattice, inverse: readonly Row[], shift: readonly number[]): Order {
  const { ring } = order;
  // An enlargement keeps most members of the basis. In lowest terms their products need no arithmetic.
  const members = basis.rows.map((row) => lowestTerms(ring, { rows: [row], denominator: basis.denominator }));
  const products = members.map((f, i) => {
    const timesF = order.multiplicationMatrix(f.rows[0]);
    return members.slice(0, i + 1).map((g) => {
      const numerator = rowTimes(ring, rowTimes(ring, g.rows[0], timesF), inverse);
      const denominator = ring.mul(f.denominator, g.denominator);
      return denominator.length === 1 ? numerator : divideRow(ring, numerator, denominator);
    });
  });
  return new Order(ring, shift, (i, j) => (i < j ? products[j][i] : products[i][j]));
}
