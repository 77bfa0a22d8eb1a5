/** The best code of a request on one curve. */

import { type Field, LimitError, seededRandom } from "@agcodes/finite-fields";
import { lastPassing } from "@agcodes/finite-fields/internal";
import type { Curve, DivisorTerm, Place } from "@agcodes/function-fields";
import { choosePoints } from "../curves/construction/columns.js";
import { evaluationCode, fieldSpecification } from "../curves/construction/constructors.js";
import {
  type CodeParameters,
  leastDegree,
  OnePointCodes,
  poleOrderCount,
} from "../curves/construction/one-point-codes.js";
import { buildCurve } from "../specification/build.js";
import { DESIGN_SEARCH } from "../tuning.js";
import type { CodeSpecification } from "../types/specification.js";
import type { Candidate, Lead } from "./leads.js";

/** It has a dimension or a distance, and the other is to be as large as possible. */
export interface Request {
  readonly field: Field;
  readonly length: number;
  readonly dimension?: number;
  readonly distance?: number;
}

export interface Choice extends CodeParameters {
  /** The key of the specification that picks the code on its curve. */
  readonly keys: Pick<CodeSpecification, "divisor" | "improvedDistance">;
}

/** The parameter that the request leaves open. */
export function merit({ dimension }: Request, code: CodeParameters): number {
  return dimension === undefined ? code.dimension : code.distanceBound;
}

/** The one-point code that Goppa's bound picks, from the Apery set if that is known and else from the genus. */
export function byGoppaBound({ length, dimension, distance = 1 }: Request, lead: Lead): CodeParameters {
  const { genus, rank, aperySet } = lead;
  if (aperySet) {
    const chosen = dimension ?? poleOrderCount(aperySet, length - distance);
    return { dimension: chosen, distanceBound: length - leastDegree(aperySet, chosen) };
  }
  const chosen = dimension ?? Math.max(length - distance + 1 - genus, Math.floor((length - distance) / rank) + 1);
  return { dimension: chosen, distanceBound: length - Math.min(chosen + genus - 1, (chosen - 1) * rank) };
}

/** Beyond 2g, the order bound is Goppa's on any points and improves nothing. So the curve need not be built. */
export function isSettledBySemigroup(request: Request, lead: Lead): boolean {
  const distance = request.distance ?? byGoppaBound(request, lead).distanceBound;
  return lead.aperySet !== undefined && distance > 2 * lead.genus;
}

function curveOf({ field }: Request, { curve }: Candidate): Curve {
  return buildCurve({ field: fieldSpecification(field), curve });
}

function ofDegree(codes: OnePointCodes, { pole }: Candidate, degree: number): Choice {
  return { ...codes.ofDegree(degree), keys: { divisor: pole ? [{ place: pole, multiplicity: degree }] : degree } };
}

/** The better of the one-point code and the improved code. */
export function onePointCode(request: Request, lead: Lead, candidate: Candidate): Choice {
  const { length, dimension = 1, distance } = request;
  if (isSettledBySemigroup(request, lead)) {
    const parameters = byGoppaBound(request, lead);
    return { ...parameters, keys: { divisor: length - parameters.distanceBound } };
  }
  const curve = curveOf(request, candidate);
  const pole = curve.place(candidate.pole ?? "infinity");
  const codes = new OnePointCodes(pole, choosePoints(curve, [pole], length));
  const dimensionAt = (least: number): number =>
    codes.ofDegree(lastPassing(0, codes.fullDegree, (m) => codes.ofDegree(m).distanceBound >= least)).dimension;
  const hasSecondPlace = candidate.places > length + 1;

  function ofDimension(chosen: number): Choice {
    const degree = codes.degreeFor(chosen);
    const choice = ofDegree(codes, candidate, degree);
    if (!hasSecondPlace) return choice;
    const code = evaluationCode(curve.divisor([{ place: pole, multiplicity: degree }]), { points: length });
    return { ...choice, distanceBound: code.distanceBound };
  }

  let plain = ofDimension(distance ? dimensionAt(distance) : dimension);
  // A second place may prove the distance for a few more dimensions than the order bound does.
  while (distance && hasSecondPlace && plain.dimension < length) {
    const larger = ofDimension(plain.dimension + 1);
    if (larger.distanceBound < distance) break;
    plain = larger;
  }
  if (candidate.pole) return plain;
  const improvedDistance = distance ?? lastPassing(1, length, (d) => codes.improved(d).dimension >= dimension);
  const improved = { ...codes.improved(improvedDistance), keys: { improvedDistance } };
  return merit(request, improved) > merit(request, plain) ? improved : plain;
}

/** The degrees of places that are tried for a divisor without rational places. Maximal curves have none of degree 2. */
const HIGHER_DEGREES = [3, 4, 5, 6, 7];

/** A place above a seeded polynomial. In the order of `curve.places`, a whole field of binomials may come first. */
function placeOfDegree(curve: Curve, degree: number): Place | undefined {
  const { ring, rank } = curve.cover.finite;
  const random = seededRandom(degree);
  for (let tried = 0; tried < DESIGN_SEARCH.moduliPerDimension * degree * rank; tried++) {
    const modulus = ring.add(ring.monomial(degree), ring.random(degree, random));
    if (!ring.isIrreducible(modulus)) continue;
    const prime = curve.cover.finitePrimes(modulus).find((above) => above.degree === degree);
    if (prime) return curve.placeOf(prime);
  }
  return undefined;
}

/** A divisor of any degree, on two places whose degrees differ by one. */
function termsOfDegree(curve: Curve, degree: number): DivisorTerm[] | undefined {
  let lower: Place | undefined;
  for (const placeDegree of curve.genus === 0 ? [2, 3] : HIGHER_DEGREES) {
    const higher = placeOfDegree(curve, placeDegree);
    if (lower && higher) {
      const ofHigher = degree % lower.degree;
      const ofLower = (degree - ofHigher * higher.degree) / lower.degree;
      return [
        { place: lower, multiplicity: ofLower },
        { place: higher, multiplicity: ofHigher },
      ];
    }
    lower = higher;
  }
  return undefined;
}

/** The code on all rational places, if its divisor is within the limits and it meets the request. */
export function codeOnAllPlaces(request: Request, candidate: Candidate): Choice | undefined {
  const { length, dimension = 1, distance } = request;
  const curve = curveOf(request, candidate);
  let degree = dimension === 1 ? 0 : dimension + curve.genus - 1;
  if (distance) degree = length - distance > curve.genus ? length - distance : 0;
  try {
    const terms = degree === 0 ? [] : termsOfDegree(curve, degree);
    if (!terms) return undefined;
    const code = evaluationCode(curve.divisor(terms));
    if (code.dimension < dimension) return undefined;
    return { dimension: code.dimension, distanceBound: code.distanceBound, keys: { divisor: code.divisor.toJSON() } };
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
