/** What the page shows of a code, as plain data. */
import type { Code, CodeSpecification, Place } from "@agcodes/codes";
import { type DecoderSummary, describeDecoders } from "@agcodes/decoders";
import { LimitError } from "@agcodes/finite-fields";
import type { CodeForm } from "../model/code-form.js";
import { inRunningOrder } from "../model/decoders.js";
import { codeOfForm } from "./build.js";

export interface PlaceFacts {
  /** None at infinity. */
  readonly coordinates: readonly number[] | undefined;
}

export interface SemigroupFacts {
  readonly place: string;
  readonly generators: readonly number[];
  readonly gaps: readonly number[];
}

export interface CodeFacts {
  readonly specification: CodeSpecification;
  readonly kind: Code["kind"];
  readonly length: number;
  readonly dimension: number;
  readonly distanceBound: number;
  readonly designedDistance: number;
  readonly order: number;
  /** As a relation such as `a^4 = a + 1`; none for a prime field. */
  readonly modulus: string | undefined;
  readonly simd: boolean;
  readonly genus: number;
  readonly equations: readonly string[];
  readonly variables: readonly string[];
  readonly divisor: string;
  /** None where the field is too large to count them. */
  readonly rationalPlaces: number | undefined;
  readonly semigroup: SemigroupFacts | undefined;
  readonly places: readonly PlaceFacts[];
  /** The rational places that are no position of the code; none if they are too many to draw. */
  readonly unused: readonly PlaceFacts[];
  readonly decoders: readonly DecoderSummary[];
}

const DRAWN_PLACES = 5000;

function unlessPastLimit<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** At infinity, or else at the first rational place of the divisor, or else at the first point. */
function semigroupOf({ curve, divisor, points }: Code): SemigroupFacts {
  const preferred = [curve.infinity, ...divisor.terms.map(({ place }) => place)];
  const place = preferred.find((candidate) => candidate?.degree === 1) ?? points.at(0);
  const { generators, gaps } = curve.semigroup(place);
  return { place: String(place), generators, gaps };
}

function unusedPlaces({ curve, points }: Code): Place[] {
  const byCoordinates = new Map<string, Place[]>();
  const alike = (place: Place): Place[] => byCoordinates.get(String(place.coordinates)) ?? [];
  for (const place of points) byCoordinates.set(String(place.coordinates), [...alike(place), place]);
  return [...curve.rationalPlaces()].filter((place) => !alike(place).some((point) => point.equals(place)));
}

function modulusOf({ field }: Code): string | undefined {
  const power = field.pow(field.generator, field.degree);
  return field.degree > 1 ? `a^${field.degree} = ${field.format(power)}` : undefined;
}

const placeFacts = ({ coordinates }: Place): PlaceFacts => ({ coordinates });

export function* describe(form: CodeForm): Generator<CodeFacts> {
  const code = codeOfForm(form);
  const { specification, kind, length, dimension, distanceBound, designedDistance, genus, field, curve } = code;
  const rationalPlaces = unlessPastLimit(() => curve.countRationalPlaces());
  yield {
    ...{ specification, kind, length, dimension, distanceBound, designedDistance, genus, rationalPlaces },
    order: field.order,
    modulus: modulusOf(code),
    simd: field.simd,
    equations: curve.equations,
    variables: curve.variables,
    divisor: String(code.divisor),
    semigroup: unlessPastLimit(() => semigroupOf(code)),
    places: Array.from(code.points, placeFacts),
    unused: (rationalPlaces ?? Infinity) <= DRAWN_PLACES ? unusedPlaces(code).map(placeFacts) : [],
    decoders: inRunningOrder(describeDecoders(code)),
  };
}
