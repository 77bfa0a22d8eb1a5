/** The differential dx and its multiples: valuations and residues. */
import { matrix, matrixRows, solveRight, type Vector } from "@agcodes/finite-fields";
import { reportProgress, sum } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import { valuation } from "@agcodes/polynomials/packed";
import { areEqualRows, type Fraction, type Row, rowTimes } from "../algebra/rows.js";
import type { PrimePower } from "../orders/ideals.js";
import { lonePrime } from "../orders/lone-prime.js";
import type { Prime } from "../orders/prime.js";
import { toRow } from "../orders/quotient.js";
import { traceForm } from "../orders/trace.js";
import type { Cover } from "./cover.js";
import { factorsBelow } from "./supports.js";

const CANONICAL_TASK = "computing the canonical divisor";

/** The valuation of the differential of the order's own variable. Wild ramification needs a derivative. */
function differentExponent(prime: Prime): number {
  const { order, ramification } = prime;
  if (ramification % order.field.characteristic !== 0) return ramification - 1;
  const uniformizer = { numerator: prime.local.uniformizer as Row, denominator: order.ring.one };
  const derivative = traceForm(order).derivative(uniformizer);
  return prime.valuation(order.scalar(derivative.denominator)) - prime.valuation(derivative.numerator);
}

/** The same at a finite rational prime, from the series of x. That needs no products in the order. */
function differentExponentBySeries(cover: Cover, prime: Prime): number {
  const { order } = prime;
  const x = { rows: [order.scalar(order.ring.x)], denominator: order.ring.one };
  for (let precision = 2; ; precision *= 2) {
    const derivative = order.ring.derivative(cover.expand(prime, x, 0, precision)[0]);
    if (derivative.length > 0) return valuation(derivative);
  }
}

/** The zeros of dx above a factor of the discriminant. A lone one has the multiplicity of that factor. */
function zerosOfDx(cover: Cover, factor: Polynomial, multiplicity: number): PrimePower[] {
  const lone = lonePrime(cover.finite, factor, traceForm(cover.finite).gram);
  if (lone) return [{ prime: lone, multiplicity }];
  return cover.finitePrimes(factor).map((prime) => ({
    prime,
    multiplicity: prime.degree === 1 ? differentExponentBySeries(cover, prime) : differentExponent(prime),
  }));
}

/** The divisor of dx. The last prime's share follows from the degree 2g - 2. */
export function canonicalTerms(cover: Cover): PrimePower[] {
  reportProgress(CANONICAL_TASK);
  const factors = factorsBelow(cover, traceForm(cover.finite).discriminant());
  const terms = factors.flatMap(({ factor, multiplicity }, i) => {
    reportProgress(CANONICAL_TASK, i, factors.length);
    return zerosOfDx(cover, factor, multiplicity);
  });
  const poles = cover.infinitePrimes();
  const last = poles[poles.length - 1];
  // At infinity, dx = -dt / t^2.
  for (const prime of poles.slice(0, -1)) {
    terms.push({ prime, multiplicity: differentExponent(prime) - 2 * prime.ramification });
  }
  const rest = 2 * cover.genus - 2 - sum(terms.map(({ prime, multiplicity }) => prime.degree * multiplicity));
  return [...terms, { prime: last, multiplicity: rest / last.degree }];
}

/** The element that is 1 at the prime and 0 at its siblings, modulo a power of π. */
function idempotent(cover: Cover, prime: Prime, power: Polynomial): Row {
  const { ring, field } = prime.order;
  const primes = [prime, ...cover.siblings(prime).filter((sibling) => sibling.key !== prime.key)];
  const forms = primes.flatMap(({ projection }) => matrixRows(projection));
  const residues = new Uint32Array(forms.length);
  residues[0] = 1;
  const times = (f: Row, g: Row): Row => prime.order.multiply(f, g).map((entry) => ring.remainder(entry, power));
  // Newton's step for e^2 = e takes e to 3 e^2 - 2 e^3.
  const coefficients = [3, -2].map((c) => ring.monomial(0, field.fromInteger(c)));
  let e = toRow(prime, solveRight(matrix(field, forms), residues) as Vector);
  let square = times(e, e);
  while (!areEqualRows(ring, square, e)) {
    e = rowTimes(ring, coefficients, [square, times(square, e)]);
    square = times(e, e);
  }
  return e;
}

/** The residue of f dx, with the trace taken down to F. It is that of Tr(e f) dx on the line, for the idempotent e. */
export function residueAt(cover: Cover, prime: Prime, f: Fraction): number {
  const { order, modulus } = prime;
  const { ring } = order;
  const { numerator, denominator } = cover.localized(prime, f);
  // At infinity, dx = -dt / t^2.
  let cofactor = cover.isInfinite(prime) ? ring.neg(ring.shift(denominator, 2)) : denominator;
  // The denominator splits into a power of π and a cofactor that is prime to it.
  let power = ring.one;
  while (ring.remainder(cofactor, modulus).length === 0) {
    power = ring.mul(power, modulus);
    cofactor = ring.quotient(cofactor, modulus);
  }
  if (power.length === 1) return 0;
  const trace = traceForm(order).trace(order.multiply(idempotent(cover, prime, power), numerator));
  // The residues of the partial fraction g / power add up to the coefficient of g just below the degree of the power.
  const partialNumerator = ring.remainder(ring.mul(trace, ring.inverseMod(cofactor, power)), power);
  return partialNumerator[power.length - 2] ?? 0;
}
