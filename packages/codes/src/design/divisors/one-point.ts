/** The best one-point or improved code of a request. */
import { lastPassing } from "@agcodes/finite-fields/internal";
import { merit, type Request } from "../request.js";
import type { Found } from "../shortlist.js";
import type { Site } from "./site.js";

/** The site has a place to spare. Improved codes need theirs to be the place at infinity. */
export function onePointCode(request: Request, site: Site): Found {
  const { length, dimension = 1, distance } = request;
  const pole = site.pole();
  const codes = site.onePointCodes();
  const dimensionAt = (least: number): number =>
    codes.ofDegree(lastPassing(0, codes.fullDegree, (m) => codes.ofDegree(m).distanceBound >= least)).dimension;
  const degree = codes.degreeFor(distance ? dimensionAt(distance) : dimension);
  const plain = site.found({ terms: [{ place: pole, multiplicity: degree }] }, codes.ofDegree(degree));
  if (!site.curve.infinity?.equals(pole)) return plain;
  const improvedDistance = distance ?? lastPassing(1, length, (d) => codes.improved(d).dimension >= dimension);
  const improved = codes.improved(improvedDistance);
  return merit(request, improved) > merit(request, plain) ? site.found({ improvedDistance }, improved) : plain;
}
