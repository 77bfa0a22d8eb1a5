/** The field of fractions of an order without zero divisors. Results are in lowest terms. */
import { UndefinedError } from "@agcodes/finite-fields";
import { checkLimit, checkpoint, repeatedProduct } from "@agcodes/finite-fields/internal";
import { kernelBasis } from "@agcodes/polynomial-matrices";
import type { Polynomial } from "@agcodes/polynomials";
import {
  asMatrix,
  determinant,
  type Fraction,
  isScalarRow,
  isZeroRow,
  lowestTerms,
  type Row,
  rowDegree,
  rowTimes,
  scaleRow,
} from "../algebra/rows.js";
import { CURVE_LIMITS } from "../limits.js";
import type { Order } from "./order.js";

export function fraction({ ring }: Order, numerator: Row, denominator: Polynomial = ring.one): Fraction {
  const reduced = lowestTerms(ring, { rows: [numerator], denominator });
  return { numerator: reduced.rows[0], denominator: reduced.denominator };
}

/** A measure of size that adds up in products. */
export function height({ shift }: Order, { numerator, denominator }: Fraction): number {
  return Math.max(rowDegree(numerator, shift), denominator.length - 1);
}

function checkHeight(value: number): void {
  checkLimit("the degree in x of a function", Math.floor(value), CURVE_LIMITS.functionDegree);
}

function checkNorm({ rank, shift }: Order, f: Row): void {
  const degree = Math.round((isScalarRow(f) ? 1 : rank) * rowDegree(f, shift));
  checkLimit("the degree of the norm of a function", degree, CURVE_LIMITS.normDegree);
}

export function constantFraction(order: Order, constant: number): Fraction {
  return { numerator: order.scalar(order.ring.monomial(0, constant)), denominator: order.ring.one };
}

/** f + c g. */
export function addFractions(order: Order, f: Fraction, g: Fraction, c: number = 1): Fraction {
  const { ring } = order;
  const numerator = rowTimes(ring, [g.denominator, ring.scale(f.denominator, c)], [f.numerator, g.numerator]);
  const total = fraction(order, numerator, ring.mul(f.denominator, g.denominator));
  checkHeight(height(order, total));
  return total;
}

export function subtractFractions(order: Order, f: Fraction, g: Fraction): Fraction {
  return addFractions(order, f, g, order.field.neg(1));
}

export function multiplyFractions(order: Order, f: Fraction, g: Fraction): Fraction {
  checkpoint();
  checkHeight(height(order, f) + height(order, g));
  return fraction(order, order.multiply(f.numerator, g.numerator), order.ring.mul(f.denominator, g.denominator));
}

/** A polynomial in x whose factors lie below all zeros of a nonzero element. */
export function normSupport(order: Order, f: Row): Polynomial {
  checkNorm(order, f);
  return isScalarRow(f) ? f[0] : determinant(order.ring, order.multiplicationMatrix(f));
}

function invertFraction(order: Order, { numerator, denominator }: Fraction): Fraction {
  const { ring, rank } = order;
  if (isZeroRow(numerator)) throw new UndefinedError("the zero function has no inverse");
  if (isScalarRow(numerator)) return fraction(order, order.scalar(denominator), numerator[0]);
  checkNorm(order, numerator);
  // A relation Σ c_j f w_j + c = 0 says that the inverse of f is -Σ c_j w_j / c.
  const multiplesAndOne = [...order.multiplicationMatrix(numerator), order.scalar(ring.one)];
  const [relation] = kernelBasis(asMatrix(ring, multiplesAndOne)).entries;
  return fraction(order, scaleRow(ring, relation.slice(0, rank), denominator), ring.neg(relation[rank]));
}

export function fractionPower(order: Order, f: Fraction, exponent: number): Fraction {
  const base = exponent < 0 ? invertFraction(order, f) : f;
  checkHeight(height(order, base) * Math.abs(exponent));
  const one = constantFraction(order, 1);
  return repeatedProduct(base, Math.abs(exponent), one, (a, b) => multiplyFractions(order, a, b));
}
