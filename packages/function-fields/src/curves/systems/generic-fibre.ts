/**
 * The equations of a curve over F(x). They leave an algebra of finite dimension, which is the function field if the
 * curve is irreducible. Its basis is the footprint b_0 = 1, b_1, ... of a Gröbner basis.
 */
import { cached, checkLimit, reportProgress, tabulate } from "@agcodes/finite-fields/internal";
import type { Polynomial, PolynomialRing } from "@agcodes/polynomials";
import { footprint } from "../../algebra/groebner.js";
import { addExponents, dividesMonomial, type Exponents, unitExponents } from "../../algebra/multivariate.js";
import {
  combineRows,
  type Fraction,
  isZeroRow,
  type Lattice,
  lowestTerms,
  type Row,
  reduceRows,
  rowDegree,
  rowTimes,
  scalarRows,
  scaledInverse,
  scaleRow,
  unitRow,
} from "../../algebra/rows.js";
import { CURVE_LIMITS } from "../../limits.js";
import { lazyTable, type MultiplicationTable, Order, rebase } from "../../orders/order.js";
import { compareLex, type LexPolynomial } from "./lex-groebner.js";

/** An order in the algebra. Its shift makes it an order at infinity too. */
export interface FibreOrder {
  readonly order: Order;
  /** The footprint. */
  readonly monomials: readonly Exponents[];
  /** The basis of the order, on the footprint. */
  readonly rows: readonly Row[];
  /** The variables after x, on the basis of the order. */
  readonly ordinates: readonly Fraction[];
}

/** The part of a Gröbner basis that is one over F(x). */
export function genericRules(basis: readonly LexPolynomial[]): LexPolynomial[] {
  return basis.filter((f) => !basis.some((g) => g !== f && dividesMonomial(g[0].exponents, f[0].exponents)));
}

export function leastCommonMultiple(ring: PolynomialRing, polynomials: readonly Polynomial[]): Polynomial {
  const lcm = (f: Polynomial, g: Polynomial): Polynomial =>
    g.length === 1 ? f : ring.mul(f, ring.quotient(g, ring.gcd(f, g)));
  return polynomials.reduce(lcm, ring.one);
}

function overOneDenominator(ring: PolynomialRing, fractions: readonly Fraction[]): Lattice {
  const denominators = fractions.map((f) => f.denominator);
  const denominator = leastCommonMultiple(ring, denominators);
  const widened = (f: Fraction): Row => scaleRow(ring, f.numerator, ring.quotient(denominator, f.denominator));
  return {
    rows: fractions.map((f) => (f.denominator.length === denominator.length ? f.numerator : widened(f))),
    denominator,
  };
}

/** Writes monomials without x on the footprint. */
function normalForms(
  ring: PolynomialRing,
  rules: readonly LexPolynomial[],
  monomials: readonly Exponents[],
): (monomial: Exponents) => Fraction {
  const rank = monomials.length;
  const forms = new Map<string, Fraction>(
    monomials.map((exponents, i) => [exponents.join(), { numerator: unitRow(ring, rank, i), denominator: ring.one }]),
  );
  const rewritten = (monomial: Exponents): Fraction => {
    const [leading, ...tail] = rules.find(([{ exponents }]) => dividesMonomial(exponents, monomial)) as LexPolynomial;
    const cofactor = addExponents(monomial, leading.exponents, -1);
    const lower = tail.map(({ exponents }) => normalForm(addExponents(cofactor, exponents)));
    const { rows, denominator } = overOneDenominator(ring, lower);
    const coefficients = tail.map(({ coefficient }) => ring.neg(coefficient));
    const numerator = combineRows(ring, coefficients, (i) => rows[i], rank);
    const reduced = lowestTerms(ring, { rows: [numerator], denominator: ring.mul(denominator, leading.coefficient) });
    checkLimit("the degree in x of a function", rowDegree(reduced.rows[0]), CURVE_LIMITS.functionDegree);
    return { numerator: reduced.rows[0], denominator: reduced.denominator };
  };
  const normalForm = (monomial: Exponents): Fraction => cached(forms, monomial.join(), () => rewritten(monomial));
  return normalForm;
}

function transposed(rows: readonly Row[]): Row[] {
  return rows[0].map((_, k) => rows.map((row) => row[k]));
}

/**
 * A basis, starting with 1, of the ring of the f that multiply the span of the b_j into itself. The table has the
 * b_i b_j times their common denominator. For one equation this is the ring of Birch and Merriman.
 */
function multiplierRing({ ring, rank, table, shift }: Order, denominator: Polynomial): Row[] {
  // Each coordinate of each f b_j is a linear form in f, and must be a multiple of the denominator.
  let forms: readonly Row[] = scalarRows(ring, rank, denominator);
  for (let j = 1; j < rank; j++) {
    const products = tabulate(rank, (i) => table(i, j).map((entry) => ring.remainder(entry, denominator)));
    const added = transposed(products).filter((form) => !isZeroRow(form));
    if (added.length > 0) forms = reduceRows(ring, [...forms, ...added], shift);
  }
  const withoutConstants = scaledInverse(ring, transposed(forms), denominator).map((row) => row.slice(1));
  const others = reduceRows(ring, withoutConstants, shift.slice(1));
  return [unitRow(ring, rank, 0), ...others.map((row) => [ring.zero, ...row])];
}

/** Low degrees d_i for which the w_i / x^(d_i) span a ring over F[1/x]. Equal ones do, and are lowered in turn. */
function degreesAtInfinity(table: MultiplicationTable, rank: number): number[] {
  const highest = Math.max(...tabulate(rank, (i) => Math.max(...tabulate(rank, (j) => rowDegree(table(i, j))))));
  const degrees = tabulate(rank, (i) => (i === 0 ? 0 : highest));
  // The coefficient of w_k in w_i w_j must have a degree of at most d_i + d_j - d_k.
  const leastAllowed = (i: number): number => {
    let least = 0;
    for (let j = 1; j < rank; j++) {
      table(i, j).forEach(({ length }, k) => {
        if (length === 0) return;
        const degree = length - 1;
        if (k !== i)
          least = Math.max(least, j === i ? Math.ceil((degree + degrees[k]) / 2) : degree + degrees[k] - degrees[j]);
        else if (j === i) least = Math.max(least, degree);
      });
    }
    return least;
  };
  for (let isFalling = true; isFalling; ) {
    reportProgress("finding the curve's singular points");
    isFalling = false;
    for (let i = 1; i < rank; i++) {
      const least = leastAllowed(i);
      isFalling ||= least < degrees[i];
      degrees[i] = least;
    }
  }
  return degrees;
}

/** `rules` is a Gröbner basis over F(x) with a finite footprint, and `abscissa` is the name of x. */
export function fibreOrder(ring: PolynomialRing, rules: readonly LexPolynomial[], abscissa: string): FibreOrder {
  const leading = rules.map(([{ exponents }]) => exponents);
  const count = leading[0].length;
  const monomials = footprint(leading, count, CURVE_LIMITS.systemRank ** 2).sort(compareLex);
  const rank = monomials.length;
  checkLimit(`the degree over the ${abscissa}-line of a curve of several equations`, rank, CURVE_LIMITS.systemRank);

  const normalForm = normalForms(ring, rules, monomials);
  const products = monomials.flatMap((b) => monomials.map((c) => normalForm(addExponents(b, c))));
  const { rows: scaledProducts, denominator } = overOneDenominator(ring, products);
  const noShift = monomials.map(() => 0);
  const scaled = new Order(
    ring,
    noShift,
    lazyTable((i, j) => scaledProducts[i * rank + j]),
  );
  const isRing = denominator.length === 1;
  const rows = isRing ? scalarRows(ring, rank) : multiplierRing(scaled, denominator);
  const inverse = isRing ? rows : scaledInverse(ring, rows, denominator);
  // Both the table and the inverse are too large by the denominator, and `rebase` divides by its square.
  const { table } = isRing ? scaled : rebase(scaled, { rows, denominator }, inverse, noShift);

  const ordinates = tabulate(count - 1, (v) => {
    const y = normalForm(unitExponents(count, v + 1));
    return { numerator: rowTimes(ring, y.numerator, inverse), denominator: ring.mul(y.denominator, denominator) };
  });
  return { order: new Order(ring, degreesAtInfinity(table, rank), table), monomials, rows, ordinates };
}
