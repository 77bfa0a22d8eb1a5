/** The public ring: it checks the arguments of the unchecked one, and makes each result an array of its own. */
import type { Field } from "@agcodes/finite-fields";
import { checkElement, checkField, oncePer, printable } from "@agcodes/finite-fields/internal";
import { asPolynomial, checkPrecision, checkVariable } from "./arguments.js";
import { ZERO } from "./arithmetic/coefficients.js";
import type { Bezout, Division, Factor, Polynomial, PolynomialRing } from "./ring.js";
import { uncheckedRing } from "./unchecked-ring.js";

/** The result of an operation on f and g, copied if it is one of them or the shared zero. */
function unshared(result: Polynomial, f?: Polynomial, g?: Polynomial): Polynomial {
  if (result === ZERO) return new Uint32Array(0);
  return result === f || result === g ? result.slice() : result;
}

function unsharedFactors(factors: readonly Factor[], f: Polynomial): Factor[] {
  return factors.map(({ factor, multiplicity }) => ({ factor: unshared(factor, f), multiplicity }));
}

function createRing(field: Field): PolynomialRing {
  const inner = uncheckedRing(field);
  const first = (f: Polynomial): Polynomial => asPolynomial(field, "the argument f", f);
  const second = (g: Polynomial): Polynomial => asPolynomial(field, "the argument g", g);
  const asModulus = (modulus: Polynomial): Polynomial => asPolynomial(field, "the modulus", modulus);

  const ring: PolynomialRing = {
    field,
    get zero(): Polynomial {
      return new Uint32Array(0);
    },
    get one(): Polynomial {
      return inner.one;
    },
    get x(): Polynomial {
      return inner.x;
    },
    from: inner.from,
    monomial: (degree, c) => unshared(inner.monomial(degree, c)),
    fromRoots: inner.fromRoots,
    random: inner.random,
    degree: (f) => inner.degree(first(f)),
    equals: (f, g) => inner.equals(first(f), second(g)),
    add: (f, g) => unshared(inner.add(first(f), second(g)), f, g),
    sub: (f, g) => unshared(inner.sub(first(f), second(g)), f, g),
    neg: (f) => unshared(inner.neg(first(f)), f),
    scale: (f, c) => unshared(inner.scale(first(f), checkElement(field, "the scalar", c)), f),
    monic: (f) => unshared(inner.monic(first(f)), f),
    shift: (f, k) => unshared(inner.shift(first(f), k), f),
    truncate: (f, length) => unshared(inner.truncate(first(f), checkPrecision("the length", length)), f),
    mul: (f, g) => unshared(inner.mul(first(f), second(g)), f, g),
    pow: (f, exponent) => unshared(inner.pow(first(f), exponent), f),
    divide(f: Polynomial, g: Polynomial): Division {
      const { quotient, remainder } = inner.divide(first(f), second(g));
      return { quotient: unshared(quotient, f, g), remainder: unshared(remainder, f, g) };
    },
    quotient: (f, g) => unshared(inner.quotient(first(f), second(g)), f, g),
    remainder: (f, g) => unshared(inner.remainder(first(f), second(g)), f, g),
    gcd: (f, g) => unshared(inner.gcd(first(f), second(g)), f, g),
    extendedGcd(f: Polynomial, g: Polynomial): Bezout {
      const { gcd, u, v } = inner.extendedGcd(first(f), second(g));
      return { gcd: gcd.slice(), u: u.slice(), v: v.slice() };
    },
    inverseMod: (f, modulus) => unshared(inner.inverseMod(first(f), asModulus(modulus)), f, modulus),
    powMod: (f, exponent, modulus) => unshared(inner.powMod(first(f), exponent, asModulus(modulus)), f, modulus),
    derivative: (f, order) => inner.derivative(first(f), order),
    evaluate: (f, point) => inner.evaluate(first(f), checkElement(field, "the point", point)),
    evaluateAll: (f, points) => inner.evaluateAll(first(f), points),
    interpolate: inner.interpolate,
    taylorShift: (f, a) => unshared(inner.taylorShift(first(f), checkElement(field, "the shift", a)), f),
    compose(f: Polynomial, g: Polynomial, precision: number = Infinity): Polynomial {
      return unshared(inner.compose(first(f), second(g), checkPrecision("the precision", precision)), f, g);
    },
    seriesProduct(f: Polynomial, g: Polynomial, precision: number = Infinity): Polynomial {
      return unshared(inner.seriesProduct(first(f), second(g), checkPrecision("the precision", precision)), f, g);
    },
    seriesInverse: (f, precision) => unshared(inner.seriesInverse(first(f), precision), f),
    squarefreeFactors: (f) => unsharedFactors(inner.squarefreeFactors(first(f)), f),
    factor: (f) => unsharedFactors(inner.factor(first(f)), f),
    isIrreducible: (f) => inner.isIrreducible(first(f)),
    roots: (f) => inner.roots(first(f)),
    format: (f, variable = "x") => inner.format(first(f), checkVariable(variable)),
    parse: (text, variable = "x") => unshared(inner.parse(text, checkVariable(variable))),
  };
  return printable(ring, () => `${field}[x]`);
}

const ringOver = oncePer(createRing);

/**
 * The polynomials in one variable over a field.
 *
 * @example
 * ```ts
 * import { GF } from "@agcodes/finite-fields";
 * import { polynomialRing } from "@agcodes/polynomials";
 *
 * const ring = polynomialRing(GF(7));
 * const { quotient, remainder } = ring.divide(ring.parse("x^3 + 2"), ring.from([1, 1]));
 * console.log(ring.format(quotient)); // x^2 + 6*x + 1
 * console.log(ring.format(remainder)); // 1
 * console.log(ring); // GF(7)[x]
 * ```
 */
export function polynomialRing(field: Field): PolynomialRing {
  checkField(field);
  return ringOver(field);
}
