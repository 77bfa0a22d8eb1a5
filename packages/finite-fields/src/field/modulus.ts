/** Choosing a field's modulus, and checking a given one. */
import { InputError } from "../errors.js";
import { tabulate } from "../internal/arrays.js";
import { checkInteger, isArrayLike } from "../internal/checks.js";
import { mustBe, quoted } from "../internal/messages.js";
import { conwayTail } from "./conway.js";
import { directArithmetic, leastPrimitive, primeArithmetic, primitivityTest } from "./direct-arithmetic.js";
import { residue, toDigits } from "./integers.js";
import { leastFactorDegree } from "./small-polynomials.js";
import { formatTerms, parseTerms } from "./text.js";

type GivenModulus = string | number | ArrayLike<number>;

/**
 * The Conway polynomial for a prime or an order up to 2^20. Above that, the primitive polynomial x^m + t(x) for which
 * the integer t(p) is least. Stored words depend on this choice, so it never changes.
 */
export function defaultModulus(p: number, degree: number): number[] {
  if (degree === 1) return [p - leastPrimitive(p, p, primeArithmetic(p)), 1];
  const withTail = (tail: number): number[] => [...toDigits(tail, p, degree), 1];
  const known = conwayTail(p ** degree);
  if (known !== undefined) return withTail(known);
  const isPrimitive = primitivityTest(p ** degree);
  // A binomial is never primitive, so the search starts after them.
  let tail = p;
  while (!isPrimitive(p, directArithmetic(p, withTail(tail)).mul)) tail++;
  return withTail(tail);
}

/** The coefficients of a polynomial over GF(p), by their exponents. */
type Terms = Map<number, number>;

/** An integer in decimal, hexadecimal, binary or octal. */
const WRITTEN_INTEGER = /^(?:\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i;
/** No modulus takes more, even in binary. */
const LONGEST_INTEGER_CHARACTERS = 200;

function termsOfText(text: string, p: number): Terms {
  const terms = parseTerms(text, p);
  const variables = new Set(terms.map((term) => term.variable).filter(Boolean));
  if (variables.size > 1) throw new InputError(`the modulus must have one variable, got ${quoted(text)}`);
  const sums: Terms = new Map();
  for (const { coefficient, exponent } of terms) sums.set(exponent, ((sums.get(exponent) ?? 0) + coefficient) % p);
  return sums;
}

function termsOfInteger(integer: bigint, p: number, degree: number): Terms {
  const base = BigInt(p);
  const least = base ** BigInt(degree);
  if (integer < least || integer >= least * base) {
    throw new InputError(
      `as an integer, the modulus of GF(${least}) must have ${degree + 1} digits in base ${p}, the leading term's ` +
        `included, and so lie from ${least} to ${least * base - 1n}, got ${integer}`,
    );
  }
  const terms: Terms = new Map();
  for (let rest = integer; rest > 0n; rest /= base) terms.set(terms.size, Number(rest % base));
  return terms;
}

function termsOf(given: GivenModulus, p: number, degree: number): Terms {
  if (typeof given === "number") return termsOfInteger(BigInt(checkInteger("the modulus", given)), p, degree);
  if (typeof given === "string") {
    const text = given.trim();
    const isInteger = text.length <= LONGEST_INTEGER_CHARACTERS && WRITTEN_INTEGER.test(text);
    return isInteger ? termsOfInteger(BigInt(text), p, degree) : termsOfText(given, p);
  }
  if (!isArrayLike(given)) {
    throw mustBe("the modulus", 'text such as "a^4 + a + 1", an integer or an array of coefficients', given);
  }
  const coefficients = Array.from(given, (c) => residue(checkInteger("a coefficient of the modulus", c), p));
  return new Map(coefficients.entries());
}

/** The monic form of a given modulus, which must be irreducible and of the field's degree. */
export function checkedModulus(given: GivenModulus, p: number, degree: number): number[] {
  const coefficients = termsOf(given, p, degree);
  let actual = 0;
  for (const [exponent, coefficient] of coefficients) {
    if (coefficient !== 0) actual = Math.max(actual, exponent);
  }
  if (actual !== degree) {
    throw new InputError(`the modulus of GF(${p ** degree}) must have degree ${degree} mod ${p}, got degree ${actual}`);
  }
  const prime = primeArithmetic(p);
  const scale = prime.inv(coefficients.get(degree) ?? 0);
  const modulus = tabulate(degree + 1, (i) => prime.mul(coefficients.get(i) ?? 0, scale));
  const factorDegree = leastFactorDegree(prime, p, modulus);
  if (factorDegree < degree) {
    throw new InputError(
      `the modulus ${formatTerms(modulus)} is reducible over GF(${p}): it has a factor of degree ${factorDegree}`,
    );
  }
  return modulus;
}
