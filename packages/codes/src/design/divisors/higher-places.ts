/** Divisors on places of higher degree, which leave all rational places for the points. */
import { seededRandom } from "@agcodes/finite-fields";
import { withinLimits } from "@agcodes/finite-fields/internal";
import type { Curve, DivisorTerm, Place } from "@agcodes/function-fields";
import { DESIGN_SEARCH } from "../../tuning.js";
import { meets, type Request } from "../request.js";
import type { Found } from "../shortlist.js";
import type { Site } from "./site.js";

/** The degrees of places that are tried for a divisor without rational places. Maximal curves have none of degree 2. */
const HIGHER_DEGREES = [3, 4, 5, 6, 7];

/** A place above a seeded polynomial. In the order of `curve.places`, a whole field of binomials may come first. */
export function placeOfDegree(curve: Curve, degree: number, seed: number = 0): Place | undefined {
  const { ring, rank } = curve.cover.finite;
  const random = seededRandom(degree + seed * HIGHER_DEGREES.length);
  for (let tried = 0; tried < DESIGN_SEARCH.moduliPerDimension * degree * rank; tried++) {
    const modulus = ring.add(ring.monomial(degree), ring.random(degree, random));
    if (!ring.isIrreducible(modulus)) continue;
    const prime = curve.cover.finitePrimes(modulus).find((above) => above.degree === degree);
    if (prime) return curve.placeOf(prime);
  }
  return undefined;
}

/** Two places whose degrees differ by one. */
function neighbouringPlaces(curve: Curve, seed: number): [lower: Place, higher: Place] | undefined {
  let lower: Place | undefined;
  for (const degree of curve.genus === 0 ? [2, 3] : HIGHER_DEGREES) {
    const higher = placeOfDegree(curve, degree, seed);
    if (lower && higher) return [lower, higher];
    lower = higher;
  }
  return undefined;
}

function termsOfDegree([lower, higher]: readonly Place[], degree: number): DivisorTerm[] {
  const ofHigher = degree % lower.degree;
  return [
    { place: lower, multiplicity: (degree - ofHigher * higher.degree) / lower.degree },
    { place: higher, multiplicity: ofHigher },
  ];
}

/**
 * Gives the code of a request on all rational places, if its divisor is within the limits. Each seed takes other
 * places, and so mostly another divisor class.
 */
export function codesOnAllPlaces(site: Site, seed: number = 0): (request: Request) => Found | undefined {
  const { curve, length } = site;
  const places = withinLimits(() => neighbouringPlaces(curve, seed));
  return (request) => {
    const { dimension = 1, distance } = request;
    const ofDegree = (degree: number): Found | undefined => {
      const terms = degree === 0 ? [] : places && termsOfDegree(places, degree);
      const code = terms && withinLimits(() => site.found({ terms }));
      return code && meets(request, code) ? code : undefined;
    };
    if (distance) return ofDegree(length - distance > curve.genus ? length - distance : 0);
    if (dimension === 1) return ofDegree(0);
    // From the degree n on, some functions may vanish at all points.
    for (let degree = dimension + curve.genus - 1; degree < dimension + 2 * curve.genus + 1; degree++) {
      const code = ofDegree(degree);
      if (code || degree < length) return code;
    }
    return undefined;
  };
}
