/** Where functions vanish, and where they have poles. */
import type { Polynomial } from "@agcodes/polynomials";
import { type Fraction, isScalarRow } from "../algebra/rows.js";
import { height, normSupport } from "../orders/fractions.js";
import type { PrimePower } from "../orders/ideals.js";
import type { Prime } from "../orders/prime.js";
import type { Frame } from "./frame.js";

/** The primes above the factors of a nonzero polynomial, and then those at infinity. */
export function primesAt(frame: Frame, polynomial: Polynomial): Prime[] {
  const factors = polynomial.length > 1 ? frame.finite.ring.factor(polynomial) : [];
  return [...factors.flatMap(({ factor }) => frame.finitePrimes(factor)), ...frame.infinitePrimes()];
}

/** Of a nonzero function. */
export function principalTerms(frame: Frame, f: Fraction): PrimePower[] {
  const support = frame.finite.ring.mul(
    normSupport(frame.finite, f.numerator),
    normSupport(frame.finite, frame.finite.scalar(f.denominator)),
  );
  return primesAt(frame, support).map((prime) => ({ prime, multiplicity: frame.valuation(prime, f) }));
}

/** The primes at which all of some nonzero functions vanish. There must be at least one function. */
export function commonZeros(frame: Frame, functions: readonly Fraction[]): Prime[] {
  const order = frame.finite;
  const cost = (f: Fraction): number => height(order, f) * (isScalarRow(f.numerator) ? 1 : order.rank);
  const sorted = functions.toSorted((f, g) => cost(f) - cost(g));
  // Two norms mostly have few factors in common, and a polynomial in x of low degree is enough on its own.
  const used = sorted.slice(0, isScalarRow(sorted[0].numerator) ? 1 : 2);
  const support = used.map(({ numerator }) => normSupport(order, numerator)).reduce(order.ring.gcd);
  return primesAt(frame, support).filter((prime) =>
    sorted.every((f) => frame.residue(prime, f)?.every((c) => c === 0)),
  );
}

/** Functions whose only common zero is the prime: one in x alone, and others to tell it from its siblings. */
export function definingFunctions(frame: Frame, prime: Prime): Fraction[] {
  const { order } = prime;
  const elements = [order.scalar(prime.modulus)];
  let others = frame.siblings(prime).filter((sibling) => sibling.key !== prime.key);
  for (const generator of prime.generators()) {
    const remaining = others.filter((sibling) => sibling.contains(generator));
    if (remaining.length < others.length) elements.push(generator);
    others = remaining;
  }
  return elements.map((numerator) => frame.localized(prime, { numerator, denominator: order.ring.one }));
}
