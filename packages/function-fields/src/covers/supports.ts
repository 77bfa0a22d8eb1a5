/** Where functions vanish, and where they have poles. */
import type { Polynomial } from "@agcodes/polynomials";
import { type Fraction, isScalarRow, isZeroRow, type Row } from "../algebra/rows.js";
import { checkedFibreDimension } from "../orders/decomposition.js";
import { fraction, height, normSupport } from "../orders/fractions.js";
import type { PrimePower } from "../orders/ideals.js";
import { loneZero } from "../orders/lone-prime.js";
import type { Prime } from "../orders/prime.js";
import type { Cover } from "./cover.js";

/** The factors of a nonzero polynomial. One whose places are past the limit is refused before any are sought. */
export function factorsBelow(cover: Cover, polynomial: Polynomial): { factor: Polynomial; multiplicity: number }[] {
  const factors = polynomial.length > 1 ? cover.finite.ring.factor(polynomial) : [];
  for (const { factor } of factors) checkedFibreDimension(cover.finite, factor);
  return factors;
}

/** The primes above the factors of a nonzero polynomial. */
export function primesAboveFactors(cover: Cover, polynomial: Polynomial): Prime[] {
  return factorsBelow(cover, polynomial).flatMap(({ factor }) => cover.finitePrimes(factor));
}

/** The only zero of a function above π, where it has no pole there and `loneZero` finds it. */
function loneZeroOf({ finite }: Cover, modulus: Polynomial, { numerator, denominator }: Fraction): Prime | undefined {
  if (isScalarRow(numerator) || finite.ring.remainder(denominator, modulus).length === 0) return undefined;
  return loneZero(finite, modulus, numerator);
}

/** The primes above the factors of a nonzero polynomial, and then those at infinity. */
export function primesAt(cover: Cover, polynomial: Polynomial): Prime[] {
  return [...primesAboveFactors(cover, polynomial), ...cover.infinitePrimes()];
}

/** The divisor of a nonzero function. Some of the multiplicities may be 0. */
export function principalTerms(cover: Cover, f: Fraction): PrimePower[] {
  const order = cover.finite;
  const belowZeros = normSupport(order, f.numerator);
  const belowPoles = normSupport(order, order.scalar(f.denominator));
  const termAt = (prime: Prime): PrimePower => ({ prime, multiplicity: cover.valuation(prime, f) });
  const finite = factorsBelow(cover, order.ring.mul(belowZeros, belowPoles)).flatMap(({ factor, multiplicity }) => {
    // A lone zero has the order that π has in the norm.
    const prime = loneZeroOf(cover, factor, f);
    return prime ? [{ prime, multiplicity }] : cover.finitePrimes(factor).map(termAt);
  });
  return [...finite, ...cover.infinitePrimes().map(termAt)];
}

/** The primes at which all of some nonzero functions vanish. There must be at least one function. */
export function commonZeros(cover: Cover, functions: readonly Fraction[]): Prime[] {
  const order = cover.finite;
  const normDegree = (f: Fraction): number => height(order, f) * (isScalarRow(f.numerator) ? 1 : order.rank);
  const sorted = functions.toSorted((f, g) => normDegree(f) - normDegree(g));
  // Two norms mostly have few factors in common, and a polynomial in x of low degree is enough on its own.
  const used = sorted.slice(0, isScalarRow(sorted[0].numerator) ? 1 : 2);
  const support = used.map(({ numerator }) => normSupport(order, numerator)).reduce(order.ring.gcd);
  const vanishesAt = (prime: Prime, f: Fraction): boolean => cover.residue(prime, f)?.every((c) => c === 0) ?? false;
  const simplest = sorted.find(({ numerator }) => !isScalarRow(numerator)) ?? sorted[0];
  const candidates = factorsBelow(cover, support).flatMap(
    ({ factor }) => loneZeroOf(cover, factor, simplest) ?? cover.finitePrimes(factor),
  );
  return [...candidates, ...cover.infinitePrimes()].filter((prime) => sorted.every((f) => vanishesAt(prime, f)));
}

/** Whether a power of an element is a multiple of π, so that it vanishes at all primes above π. */
function isNilpotent({ order, modulus }: Prime, element: Row): boolean {
  let power = element;
  for (let exponent = 1; exponent < order.rank; exponent *= 2) {
    power = order.multiply(power, power).map((entry) => order.ring.remainder(entry, modulus));
  }
  return isZeroRow(power);
}

/** Those generators of a prime that each rule out a sibling which the earlier ones do not. */
function separatingGenerators(cover: Cover, prime: Prime): Row[] {
  const generators = prime.generators();
  const [first] = generators;
  if (first && loneZero(prime.order, prime.modulus, first)) return isNilpotent(prime, first) ? [] : [first];
  const separating: Row[] = [];
  let others = cover.siblings(prime).filter((sibling) => sibling.key !== prime.key);
  for (const generator of generators) {
    const remaining = others.filter((sibling) => sibling.contains(generator));
    if (remaining.length < others.length) separating.push(generator);
    others = remaining;
  }
  return separating;
}

/** Functions whose only common zero is the prime: one in x alone, and others to tell it from its siblings. */
export function definingFunctions(cover: Cover, prime: Prime): Fraction[] {
  const { order } = prime;
  const elements = [order.scalar(prime.modulus), ...separatingGenerators(cover, prime)];
  return elements
    .map((numerator) => cover.localized(prime, { numerator, denominator: order.ring.one }))
    .map(({ numerator, denominator }) => fraction(cover.finite, numerator, denominator));
}
