import { checkInteger, mustBe } from "@agcodes/finite-fields/internal";
import type { BivariatePolynomial } from "./polynomial.js";

/**
 * `"lex"` compares the powers of y first. Weights [a, b] give x^i y^j the weight ai + bj, and of two monomials of one
 * weight the greater has the higher power of y. On a C_ab curve that weight is the pole order.
 */
export type MonomialOrder =
  | "lex"
  | {
      /** Those of x and of y. */
      readonly weights: readonly [number, number];
    };

/** The monomial x^i y^j. */
export interface Monomial {
  /** The power of x. */
  readonly i: number;
  /** The power of y. */
  readonly j: number;
}

const WEIGHT_LIMIT = 2 ** 16;

export function checkOrder(order: MonomialOrder): void {
  if (order === "lex") return;
  if (!Array.isArray(order?.weights) || order.weights.length !== 2) {
    throw mustBe("a monomial order", '"lex" or { weights: [a, b] }', order);
  }
  checkInteger("the weight of x", order.weights[0], 1, WEIGHT_LIMIT);
  checkInteger("the weight of y", order.weights[1], 1, WEIGHT_LIMIT);
}

export function isBelow(order: MonomialOrder, u: Monomial, v: Monomial): boolean {
  const byWeight = order === "lex" ? 0 : order.weights[0] * (u.i - v.i) + order.weights[1] * (u.j - v.j);
  if (byWeight !== 0) return byWeight < 0;
  return u.j === v.j ? u.i < v.i : u.j < v.j;
}

/** The greatest monomial of f; or of those that are admitted, where a multiple of x keeps a monomial admitted. */
export function greatestMonomial(
  f: BivariatePolynomial,
  order: MonomialOrder,
  admits: (monomial: Monomial) => boolean = () => true,
): Monomial | undefined {
  let greatest: Monomial | undefined;
  f.forEach((row, j) => {
    if (row.length === 0) return;
    const last = { i: row.length - 1, j };
    const isGreater = !greatest || isBelow(order, greatest, last);
    if (isGreater && admits(last)) greatest = last;
  });
  return greatest;
}
