import { type Field, UndefinedError } from "@agcodes/finite-fields";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { LOOP_PRODUCTS, NEWTON_DIVISION } from "../packed/costs.js";
import type { Division, Polynomial } from "../ring.js";
import { reversed, scale, shift, sub, truncate, ZERO } from "./coefficients.js";
import { multiply, power, seriesInverse } from "./multiplication.js";

function longDivision(field: Field, f: Polynomial, g: Polynomial): Division {
  const degree = g.length - 1;
  const quotient = new Uint32Array(f.length - degree);
  const inverse = field.inv(g[degree]);
  if (degree < 4 || quotient.length * degree <= LOOP_PRODUCTS) {
    const rest = f.slice();
    for (let k = quotient.length - 1; k >= 0; k--) {
      quotient[k] = field.mul(rest[k + degree], inverse);
      const c = field.neg(quotient[k]);
      for (let i = 0; c !== 0 && i < degree; i++) rest[k + i] = field.add(rest[k + i], field.mul(c, g[i]));
    }
    return { quotient, remainder: truncate(rest, degree) };
  }
  return inWorkspace(field, (workspace) => {
    const [rest, divisor] = [workspace.put(f), workspace.put(g)];
    for (let k = quotient.length - 1; k >= 0; k--) {
      quotient[k] = field.mul(workspace.get(rest + k + degree), inverse);
      workspace.addScaled(rest + k, field.neg(quotient[k]), divisor, degree);
    }
    return { quotient, remainder: workspace.read(rest, workspace.lastNonzero(rest, degree) + 1) };
  });
}

/** The quotient of x^(deg g + length - 1) by g. It turns a division with a quotient that long into two products. */
export function reciprocal(field: Field, g: Polynomial, length: number): Polynomial {
  return reversed(seriesInverse(field, reversed(g, g.length - 1), length), length - 1);
}

function divideWithReciprocal(field: Field, f: Polynomial, g: Polynomial, inverse: Polynomial): Division {
  const degree = g.length - 1;
  const top = shift(f, -degree);
  const quotient = shift(multiply(field, top, shift(inverse, top.length - inverse.length)), 1 - top.length);
  return { quotient, remainder: sub(field, truncate(f, degree), multiply(field, quotient, g, degree)) };
}

export function divide(field: Field, f: Polynomial, g: Polynomial): Division {
  if (g.length === 0) throw new UndefinedError("division by the zero polynomial");
  if (f.length < g.length) return { quotient: ZERO, remainder: f };
  if (g.length === 1) return { quotient: scale(field, f, field.inv(g[0])), remainder: ZERO };
  const length = f.length - g.length + 1;
  if (Math.min(length, g.length) < NEWTON_DIVISION) return longDivision(field, f, g);
  return divideWithReciprocal(field, f, g, reciprocal(field, g, length));
}

export function powMod(field: Field, f: Polynomial, exponent: number | bigint, modulus: Polynomial): Polynomial {
  const base = divide(field, f, modulus).remainder;
  const inverse = 4 * modulus.length < NEWTON_DIVISION ? undefined : reciprocal(field, modulus, modulus.length);
  return power(base, exponent, (g, h) => {
    const product = multiply(field, g, h);
    if (product.length < modulus.length) return product;
    return (inverse ? divideWithReciprocal(field, product, modulus, inverse) : divide(field, product, modulus))
      .remainder;
  });
}
