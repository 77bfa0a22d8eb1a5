/** The public methods of a curve, and what it keeps of their results. */
import type { Field } from "@agcodes/finite-fields";
import { cached, checkInteger, checkLimit, frozenCopy, lazy } from "@agcodes/finite-fields/internal";
import { readElement } from "./algebra/elements.js";
import { checkPlace, rationalPrime } from "./arguments.js";
import type { Cover } from "./covers/cover.js";
import { canonicalTerms } from "./covers/differentials.js";
import { semigroupAt } from "./covers/one-point.js";
import { primesAt } from "./covers/supports.js";
import type { CurveDefinition, CurveSpecification } from "./curves/definition.js";
import { formatCurve } from "./curves/from-text.js";
import { warningsOf } from "./curves/warnings.js";
import { SumOfPlaces } from "./divisors/divisor.js";
import { pairSemigroupAt } from "./divisors/gap-pairs.js";
import { readDivisor } from "./divisors/reading.js";
import { RationalFunction } from "./functions/curve-function.js";
import { parseFraction } from "./functions/text.js";
import { CURVE_LIMITS } from "./limits.js";
import { extendConstants } from "./maps/extension.js";
import { standardFormAt } from "./maps/standard-form.js";
import {
  type ConstantExtension,
  Curve,
  type CurveFunction,
  type Divisor,
  type DivisorTerm,
  Place,
  type PlaceInput,
  type PlaceList,
  type StandardForm,
} from "./objects.js";
import { constantFraction } from "./orders/fractions.js";
import type { PrimePower } from "./orders/ideals.js";
import type { Prime } from "./orders/prime.js";
import type { PairSemigroup } from "./pair-semigroup.js";
import { countRationalPlaces, listRationalPlaces, primesOfDegree } from "./places/enumeration.js";
import { namedPlace } from "./places/naming.js";
import { PlaceOfPrime } from "./places/place.js";
import { namedPlaceList } from "./places/place-list.js";
import type { Semigroup } from "./semigroup.js";
import { zetaFunction } from "./zeta/zeta-function.js";

/** The primes at which some coordinate has a pole. */
function polesOfCoordinates({ cover, named, coordinates }: CurveDefinition): Prime[] {
  const functions = coordinates.map((variable) => named[variable]);
  const commonDenominator = functions.map((f) => f.denominator).reduce(cover.finite.ring.mul);
  const isPole = (prime: Prime): boolean => cover.isInfinite(prime) || functions.some((f) => !prime.residue(f));
  return primesAt(cover, commonDenominator).filter(isPole);
}

class DefinedCurve extends Curve {
  readonly field: Field;
  readonly genus: number;
  readonly variables: readonly string[];
  readonly separatingVariable: string;
  readonly equations: readonly string[];
  readonly specification: CurveSpecification;
  readonly #definition: CurveDefinition;
  readonly #semigroups = new Map<string, Semigroup>();
  readonly #standardForms = new Map<string, StandardForm>();
  readonly #extensions = new Map<number, ConstantExtension>();
  readonly #count = lazy(() => countRationalPlaces(this));
  readonly #canonical = lazy(() => this.divisorOf(canonicalTerms(this.cover)));
  readonly #poles = lazy(() => polesOfCoordinates(this.#definition));
  readonly #zeta = lazy(() => zetaFunction(this.#definition));
  #allPlaces: PlaceList | undefined;

  constructor(definition: CurveDefinition) {
    super();
    this.#definition = definition;
    this.field = definition.cover.finite.field;
    this.genus = definition.cover.genus;
    this.variables = Object.freeze(definition.coordinates.map((variable) => definition.names[variable]));
    this.separatingVariable = definition.names[0];
    this.equations = Object.freeze([...definition.equations]);
    this.specification = frozenCopy(definition.specification);
  }

  get definition(): CurveDefinition {
    return this.#definition;
  }

  get cover(): Cover {
    return this.#definition.cover;
  }

  get warnings(): readonly string[] {
    return warningsOf(this.#definition);
  }

  placesAtInfinity(): Place[] {
    return this.#poles().map((prime) => this.placeOf(prime));
  }

  get infinity(): Place | undefined {
    const primes = this.definition.prefersPoleOfX ? this.#polesOfX().slice(0, 1) : this.#poles();
    return primes.length === 1 ? this.placeOf(primes[0]) : undefined;
  }

  #polesOfX(): Prime[] {
    const { named, coordinates } = this.definition;
    return this.#poles().filter((prime) => !this.cover.residue(prime, named[coordinates[0]]));
  }

  rationalPlaces(limit?: number): PlaceList {
    if (limit === undefined) {
      this.#allPlaces ??= listRationalPlaces(this, Infinity);
      return this.#allPlaces;
    }
    checkInteger("the number of places", limit, 0);
    return this.#allPlaces?.without([], limit) ?? listRationalPlaces(this, limit);
  }

  countRationalPlaces(): number {
    return this.#allPlaces?.length ?? this.#count();
  }

  places(degree: number, limit?: number): Place[] {
    checkInteger("the degree of a place", degree, 1);
    if (degree === 1) return [...this.rationalPlaces(limit)];
    if (limit !== undefined) checkInteger("the number of places", limit, 0);
    return primesOfDegree(this, degree, limit ?? Infinity).map((prime) => this.placeOf(prime));
  }

  countPlaces(degree: number): bigint {
    checkInteger("the degree of a place", degree, 1);
    checkLimit("the degree of the places that are counted", degree, CURVE_LIMITS.countedDegree);
    return this.#zeta().countPlaces(degree);
  }

  lPolynomial(): bigint[] {
    return [...this.#zeta().numerator()];
  }

  classNumber(): bigint {
    return this.lPolynomial().reduce((total, coefficient) => total + coefficient);
  }

  place(name: PlaceInput | Place): Place {
    if (!(name instanceof Place)) return namedPlace(this, name);
    checkPlace(this, name);
    return name;
  }

  placeList(places: Iterable<PlaceInput | Place>): PlaceList {
    return namedPlaceList(this, places);
  }

  function(value: string | number): CurveFunction {
    if (typeof value !== "number") return new RationalFunction(this, parseFraction(this.definition, value));
    const constant = readElement(this.field, "a constant", value);
    return new RationalFunction(this, constantFraction(this.cover.finite, constant));
  }

  localParameter(place: Place): CurveFunction {
    return new RationalFunction(this, this.cover.localParameter(rationalPrime(this, place)));
  }

  divisor(terms: number | string | readonly DivisorTerm<PlaceInput | Place>[]): Divisor {
    return new SumOfPlaces(this, readDivisor(this, terms));
  }

  canonicalDivisor(): Divisor {
    return this.#canonical();
  }

  semigroup(place: Place = this.place("infinity")): Semigroup {
    const prime = rationalPrime(this, place);
    return cached(this.#semigroups, place.key, () => semigroupAt(this.cover, prime));
  }

  pairSemigroup(first: Place, second: Place): PairSemigroup {
    return pairSemigroupAt(this, first, second);
  }

  standardForm(place: Place = this.place("infinity")): StandardForm {
    rationalPrime(this, place);
    return cached(this.#standardForms, place.key, () => standardFormAt(this, place, createCurve));
  }

  extendConstants(degree: number): ConstantExtension {
    return cached(this.#extensions, degree, () => extendConstants(this, degree, createCurve));
  }

  toString(): string {
    return formatCurve(this.#definition);
  }

  placeOf(prime: Prime): Place {
    return new PlaceOfPrime(this, prime);
  }

  divisorOf(primePowers: readonly PrimePower[]): Divisor {
    const terms = primePowers.map(({ prime, multiplicity }) => ({ place: this.placeOf(prime), multiplicity }));
    return new SumOfPlaces(this, terms);
  }
}

export function createCurve(definition: CurveDefinition): Curve {
  return new DefinedCurve(definition);
}
