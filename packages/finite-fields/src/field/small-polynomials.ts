/**
 * The little polynomial arithmetic that fields themselves need, on ascending coefficients with no leading zero.
 * Degrees here are at most 30. Everything else belongs to the polynomials package, which lies above this one.
 */
import { seededRandom } from "../random.js";
import type { Arithmetic, Field } from "./field.js";
import { repeatedProduct } from "./integers.js";

type Coefficients = readonly number[];

function trimmed(f: number[]): number[] {
  while (f.length > 0 && f[f.length - 1] === 0) f.pop();
  return f;
}

function difference(ring: Arithmetic, f: Coefficients, g: Coefficients): Coefficients {
  return trimmed(Array.from({ length: Math.max(f.length, g.length) }, (_, i) => ring.sub(f[i] ?? 0, g[i] ?? 0)));
}

function remainder(ring: Arithmetic, f: Coefficients, g: Coefficients): Coefficients {
  const rest = [...f];
  const lead = ring.inv(g[g.length - 1]);
  for (let shift = f.length - g.length; shift >= 0; shift--) {
    const factor = ring.mul(rest[shift + g.length - 1], lead);
    for (let i = 0; i < g.length; i++) rest[shift + i] = ring.sub(rest[shift + i], ring.mul(factor, g[i]));
  }
  return trimmed(rest);
}

function gcd(ring: Arithmetic, f: Coefficients, g: Coefficients): Coefficients {
  return g.length === 0 ? f : gcd(ring, g, remainder(ring, f, g));
}

function powerModulo(ring: Arithmetic, base: Coefficients, exponent: number, modulus: Coefficients): Coefficients {
  return repeatedProduct<Coefficients>(base, exponent, [1], (f, g) => {
    const product = new Array<number>(f.length + g.length).fill(0);
    for (let i = 0; i < f.length; i++) {
      for (let j = 0; j < g.length; j++) product[i + j] = ring.add(product[i + j], ring.mul(f[i], g[j]));
    }
    return remainder(ring, product, modulus);
  });
}

/** The least degree of an irreducible factor of f over GF(p). */
export function leastFactorDegree(prime: Arithmetic, p: number, f: Coefficients): number {
  let power: Coefficients = [0, 1];
  for (let degree = 1; 2 * degree < f.length; degree++) {
    power = powerModulo(prime, power, p, f);
    if (gcd(prime, f, difference(prime, power, [0, 1])).length > 1) return degree;
  }
  return f.length - 1;
}

/** One root of a polynomial that splits into distinct linear factors, by Cantor and Zassenhaus's method. */
export function someRoot(field: Field, polynomial: Coefficients): number {
  const source = seededRandom(0);
  let f = polynomial;
  while (f.length > 2) {
    let splitter: Coefficients = [];
    if (field.characteristic === 2) {
      let term: Coefficients = trimmed([0, field.random(source)]);
      for (let i = 0; i < field.degree; i++, term = powerModulo(field, term, 2, f)) {
        splitter = difference(field, splitter, term);
      }
    } else splitter = difference(field, powerModulo(field, [field.random(source), 1], (field.order - 1) / 2, f), [1]);
    const factor = gcd(field, f, splitter);
    if (factor.length > 1) f = factor;
  }
  return field.neg(field.div(f[0], f[1]));
}
