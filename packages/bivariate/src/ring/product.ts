import type { Polynomial, PolynomialRing } from "@agcodes/polynomials";
import { type BivariatePolynomial, checkSize, fromStrided, lengthInX } from "./polynomial.js";

/** f(x, x^stride). */
function substituted(f: BivariatePolynomial, stride: number): Polynomial {
  const coefficients = new Uint32Array((f.length - 1) * stride + f[f.length - 1].length);
  f.forEach((row, j) => {
    coefficients.set(row, j * stride);
  });
  return coefficients;
}

/** The product, as one univariate product by Kronecker's substitution. */
export function product(ring: PolynomialRing, f: BivariatePolynomial, g: BivariatePolynomial): BivariatePolynomial {
  if (f.length === 0 || g.length === 0) return [];
  const stride = lengthInX(f) + lengthInX(g) - 1;
  checkSize(stride, f.length + g.length - 1);
  return fromStrided(ring.mul(substituted(f, stride), substituted(g, stride)), stride);
}
