/** What the page shows of a code, as plain data. */
import { type Code, hasCurve, type LinearCode, type LinearCodeSpecification, type Place } from "@agcodes/codes";
import { curveAncestor } from "@agcodes/codes/internal";
import { describeDecoders, osdDecoder, softDecoder } from "@agcodes/decoders";
import { withinLimits } from "@agcodes/finite-fields/internal";
import type { CodeForm } from "../model/code-form.js";
import { type HardSummary, inRunningOrder } from "../model/decoders.js";
import { attempt } from "../model/problem.js";
import { codeOfForm } from "./build.js";
import { divisorText, placeNamer } from "./places.js";

export interface PlaceFacts {
  /** None at infinity. */
  readonly coordinates: readonly number[] | undefined;
}

export interface SemigroupFacts {
  readonly place: string;
  readonly generators: readonly number[];
  readonly gaps: readonly number[];
}

/** A linear code and its field. */
export interface ParameterFacts {
  readonly kind: LinearCode["kind"];
  readonly length: number;
  readonly dimension: number;
  readonly distanceBound: number;
  readonly order: number;
  /** As a relation such as `a^4 = a + 1`; none for a prime field. */
  readonly modulus: string | undefined;
}

export interface CurveFacts {
  /** Of the field of the coordinates. */
  readonly order: number;
  readonly genus: number;
  readonly equations: readonly string[];
  readonly variables: readonly string[];
  readonly warnings: readonly string[];
  readonly divisor: string;
  /** None where the field is too large to count them. */
  readonly rationalPlaces: number | undefined;
  readonly semigroup: SemigroupFacts | undefined;
  readonly places: readonly PlaceFacts[];
  /** The rational places that are no position of the code; none if they are too many to draw. */
  readonly unused: readonly PlaceFacts[];
}

export interface CodeFacts extends ParameterFacts {
  readonly specification: LinearCodeSpecification;
  /** Goppa's bound, for a code that has a divisor of its own. */
  readonly designedDistance: number | undefined;
  readonly simd: boolean;
  /** The code on a curve in which a subcode is decoded. */
  readonly parent: ParameterFacts | undefined;
  /** The code's own curve, or its parent's unless that is the line. */
  readonly curve: CurveFacts | undefined;
  readonly decoders: readonly HardSummary[];
  /** Whether each decoder of probabilities takes the code. */
  readonly suits: Readonly<Record<"soft" | "osd", boolean>>;
}

const DRAWN_PLACES = 5000;

/** At infinity, or else at the first rational place of the divisor, or else at the first point. */
function semigroupOf({ curve, divisor, points }: Code, nameOf: (place: Place) => string): SemigroupFacts {
  const preferred = [curve.infinity, ...divisor.terms.map(({ place }) => place)];
  const place = preferred.find((candidate) => candidate?.degree === 1) ?? points.at(0);
  const { generators, gaps } = curve.semigroup(place);
  return { place: nameOf(place), generators, gaps };
}

function unusedPlaces({ curve, points }: Code): Place[] {
  const byCoordinates = new Map<string, Place[]>();
  const alike = (place: Place): Place[] => byCoordinates.get(String(place.coordinates)) ?? [];
  for (const place of points) byCoordinates.set(String(place.coordinates), [...alike(place), place]);
  return [...curve.rationalPlaces()].filter((place) => !alike(place).some((point) => point.equals(place)));
}

function modulusOf({ field }: LinearCode): string | undefined {
  const power = field.pow(field.generator, field.degree);
  return field.degree > 1 ? `a^${field.degree} = ${field.format(power)}` : undefined;
}

const placeFacts = ({ coordinates }: Place): PlaceFacts => ({ coordinates });

function parameterFacts(code: LinearCode): ParameterFacts {
  const { kind, length, dimension, distanceBound, field } = code;
  return { kind, length, dimension, distanceBound, order: field.order, modulus: modulusOf(code) };
}

function curveFacts(code: Code): CurveFacts {
  const { curve, genus, field } = code;
  const rationalPlaces = withinLimits(() => curve.countRationalPlaces());
  const nameOf = placeNamer(curve);
  return {
    order: field.order,
    genus,
    equations: curve.equations,
    variables: curve.variables,
    warnings: curve.warnings,
    divisor: divisorText(code.divisor, nameOf),
    rationalPlaces,
    semigroup: withinLimits(() => semigroupOf(code, nameOf)),
    places: Array.from(code.points, placeFacts),
    unused: (rationalPlaces ?? Infinity) <= DRAWN_PLACES ? unusedPlaces(code).map(placeFacts) : [],
  };
}

export function* describe(form: CodeForm): Generator<CodeFacts> {
  const code = codeOfForm(form);
  const ancestor = curveAncestor(code);
  const isOnCurve = hasCurve(code);
  yield {
    ...parameterFacts(code),
    specification: code.specification,
    designedDistance: isOnCurve ? code.designedDistance : undefined,
    simd: (ancestor ?? code).field.simd,
    parent: ancestor && !isOnCurve ? parameterFacts(ancestor) : undefined,
    curve: ancestor && (isOnCurve || ancestor.genus > 0) ? curveFacts(ancestor) : undefined,
    decoders: inRunningOrder(describeDecoders(code)),
    suits: { soft: !attempt(() => softDecoder(code)).problem, osd: !attempt(() => osdDecoder(code)).problem },
  };
}
