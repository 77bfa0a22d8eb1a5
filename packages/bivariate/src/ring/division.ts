import { UndefinedError } from "@agcodes/finite-fields";
import type { PolynomialRing } from "@agcodes/polynomials";
import { greatestMonomial, type Monomial, type MonomialOrder } from "./order.js";
import { type BivariatePolynomial, checkSize, normalised } from "./polynomial.js";

/** f = Σ quotients[t] divisors[t] + remainder, where no divisor's leading monomial divides a term of the remainder. */
export interface BivariateDivision {
  readonly quotients: BivariatePolynomial[];
  readonly remainder: BivariatePolynomial;
}

/** Extended reduction, one term at a time from the greatest down: Algorithm 4 of Solomatov's thesis. */
export function divided(
  ring: PolynomialRing,
  f: BivariatePolynomial,
  divisors: readonly BivariatePolynomial[],
  order: MonomialOrder,
): BivariateDivision {
  const leading = divisors.map((divisor, t): Monomial => {
    const monomial = greatestMonomial(divisor, order);
    if (!monomial) throw new UndefinedError(`cannot divide by zero, which divisor ${t + 1} is`);
    return monomial;
  });
  const divisorOf = ({ i, j }: Monomial): number => leading.findIndex((lead) => lead.i <= i && lead.j <= j);
  const remainder = [...f];
  const quotients = divisors.map((): number[][] => []);
  for (;;) {
    const term = greatestMonomial(remainder, order, (monomial) => divisorOf(monomial) >= 0);
    if (!term) break;
    const t = divisorOf(term);
    const [lead, divisor] = [leading[t], divisors[t]];
    const [i, j] = [term.i - lead.i, term.j - lead.j];
    const c = ring.field.div(remainder[term.j][term.i], divisor[lead.j][lead.i]);
    checkSize(term.i + 1, j + divisor.length);
    while (remainder.length < j + divisor.length) remainder.push(ring.zero);
    divisor.forEach((row, k) => {
      if (row.length > 0) remainder[j + k] = ring.sub(remainder[j + k], ring.shift(ring.scale(row, c), i));
    });
    quotients[t][j] ??= [];
    quotients[t][j][i] = c;
  }
  return {
    quotients: quotients.map((rows) => Array.from(rows, (row = []) => Uint32Array.from(row, (c = 0) => c))),
    remainder: normalised(remainder),
  };
}
