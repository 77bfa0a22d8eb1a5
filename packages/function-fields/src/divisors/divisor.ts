/** The arithmetic of divisors, and their spaces of functions and of differentials. */
import { checkInteger, checkLimit, checkpoint, lazy, sum, tabulate } from "@agcodes/finite-fields/internal";
import { valuation } from "@agcodes/polynomials/packed";
import type { Lattice } from "../algebra/rows.js";
import { checkDivisor, checkPlace } from "../arguments.js";
import { type ReducedBasis, reducedBasis, spaceDimension } from "../covers/riemann-roch.js";
import { RationalFunction } from "../functions/curve-function.js";
import { firstCoefficient } from "../functions/text.js";
import { CURVE_LIMITS } from "../limits.js";
import {
  type AperyBasis,
  type Curve,
  type CurveFunction,
  type Differential,
  Divisor,
  type DivisorTerm,
  type Place,
  type PlaceName,
} from "../objects.js";
import type { PrimePower } from "../orders/ideals.js";

function functionsOf(curve: Curve, { rows, denominator }: Lattice): CurveFunction[] {
  return rows.map((numerator) => {
    checkpoint();
    return new RationalFunction(curve, { numerator, denominator });
  });
}

/** The x^k f for k below a count. Only powers of x can cancel, which spares a gcd for each. */
function multiplesOf({ curve, fraction }: CurveFunction, count: number): CurveFunction[] {
  const { ring } = curve.cover.finite;
  const powerBelow = valuation(fraction.denominator);
  return tabulate(count, (k) => {
    checkpoint();
    const cancelled = Math.min(k, powerBelow);
    const numerator = fraction.numerator.map((entry) => ring.shift(entry, k - cancelled));
    const denominator = ring.shift(fraction.denominator, -cancelled);
    return new RationalFunction(curve, { numerator, denominator }, { isInLowestTerms: true });
  });
}

/** The function that makes the curve a cover of the line. */
function coveringFunction(curve: Curve): CurveFunction {
  return curve.function(curve.definition.names[0]);
}

/** A term with the sign that joins it to those before it. */
function formatTerm({ place, multiplicity }: DivisorTerm, position: number): string {
  const size = Math.abs(multiplicity);
  const unsigned = size === 1 ? `${place}` : `${size}*${place}`;
  if (position === 0) return multiplicity < 0 ? `-${unsigned}` : unsigned;
  return multiplicity < 0 ? ` - ${unsigned}` : ` + ${unsigned}`;
}

export class SumOfPlaces extends Divisor {
  readonly curve: Curve;
  readonly terms: readonly DivisorTerm[];
  readonly degree: number;
  readonly #termsByPlace = new Map<string, DivisorTerm>();
  readonly #reducedBasis = lazy(() => reducedBasis(this.curve.cover, this.primePowers));

  constructor(curve: Curve, terms: readonly DivisorTerm[]) {
    super();
    this.curve = curve;
    for (const { place, multiplicity } of terms) {
      checkInteger("a multiplicity", multiplicity);
      const { key } = place;
      const earlier = this.#termsByPlace.get(key)?.multiplicity ?? 0;
      const total = checkInteger("a multiplicity", earlier + multiplicity);
      this.#termsByPlace.set(key, Object.freeze({ place, multiplicity: total }));
    }
    this.terms = Object.freeze([...this.#termsByPlace.values()].filter(({ multiplicity }) => multiplicity !== 0));
    const degrees = this.terms.map(({ place, multiplicity }) => place.degree * multiplicity);
    // Within this limit every partial sum is exact.
    for (const sign of [1, -1]) {
      const size = sum(degrees.map((degree) => Math.max(0, sign * degree)));
      checkLimit("the degree of the zeros of a divisor, and of its poles,", size, Number.MAX_SAFE_INTEGER);
    }
    this.degree = sum(degrees);
  }

  get primePowers(): PrimePower[] {
    return this.terms.map(({ place, multiplicity }) => ({ prime: place.prime, multiplicity }));
  }

  get reducedBasis(): ReducedBasis {
    return this.#reducedBasis();
  }

  get isEffective(): boolean {
    return this.terms.every(({ multiplicity }) => multiplicity > 0);
  }

  multiplicity(place: Place): number {
    checkPlace(this.curve, place);
    return this.#termsByPlace.get(place.key)?.multiplicity ?? 0;
  }

  equals(other: Divisor): boolean {
    return this.sub(other).terms.length === 0;
  }

  add(other: Divisor): Divisor {
    checkDivisor(this.curve, other);
    return new SumOfPlaces(this.curve, [...this.terms, ...other.terms]);
  }

  sub(other: Divisor): Divisor {
    checkDivisor(this.curve, other);
    return this.add(other.times(-1));
  }

  times(factor: number): Divisor {
    checkInteger("the factor of a divisor", factor);
    const terms = this.terms.map(({ place, multiplicity }) => ({ place, multiplicity: factor * multiplicity }));
    return new SumOfPlaces(this.curve, terms);
  }

  dimension(): number {
    const { genus } = this.curve;
    if (this.degree < 0) return 0;
    return this.degree > 2 * genus - 2 ? this.degree + 1 - genus : spaceDimension(this.reducedBasis);
  }

  indexOfSpeciality(): number {
    return this.dimension() - (this.degree + 1 - this.curve.genus);
  }

  isCanonical(): boolean {
    return this.degree === 2 * this.curve.genus - 2 && this.indexOfSpeciality() === 1;
  }

  isPrincipal(): boolean {
    return this.degree === 0 && this.dimension() === 1;
  }

  principalFunction(): CurveFunction | undefined {
    if (!this.isPrincipal()) return undefined;
    const [f] = this.times(-1).riemannRochBasis();
    return f.div(this.curve.function(firstCoefficient(this.curve.definition, f.fraction)));
  }

  riemannRochBasis(): CurveFunction[] {
    if (this.degree < 0) return [];
    checkLimit("the dimension of a Riemann-Roch basis", this.dimension(), CURVE_LIMITS.basisSize);
    const { rows, denominator, degrees } = this.reducedBasis;
    const counts = degrees.map((degree) => 1 - degree).filter((count) => count > 0);
    const members = functionsOf(this.curve, { rows: rows.filter((_, i) => degrees[i] <= 0), denominator });
    return members.flatMap((f, i) => multiplesOf(f, counts[i]));
  }

  aperyBasis(place: Place = this.curve.place("infinity")): AperyBasis {
    const form = this.curve.standardForm(place);
    const functions = functionsOf(form.curve, form.divisor(this).reducedBasis);
    const infinity = form.curve.place("infinity");
    return {
      x: form.pullback(coveringFunction(form.curve)),
      functions: functions.map(form.pullback),
      // Subtracting from 0 never gives -0.
      weights: functions.map((f) => 0 - f.valuation(infinity) - this.multiplicity(place)),
    };
  }

  differentialBasis(): Differential[] {
    const dx = coveringFunction(this.curve).differential();
    const coefficients = this.curve.canonicalDivisor().sub(this).riemannRochBasis();
    return coefficients.map((f) => dx.mul(f));
  }

  toString(): string {
    return this.terms.map(formatTerm).join("") || "0";
  }

  toJSON(): DivisorTerm<PlaceName>[] {
    return this.terms.map(({ place, multiplicity }) => ({ place: place.name, multiplicity }));
  }
}
