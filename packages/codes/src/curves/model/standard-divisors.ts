/** The choice of P∞, and the move to the standard form that has it at infinity. */
import type { Embedding } from "@agcodes/finite-fields";
import { reportProgress } from "@agcodes/finite-fields/internal";
import type { ConstantExtension, Curve, CurveFunction, Divisor, Place, PlaceList } from "@agcodes/function-fields";

/** D and G on a curve in standard form whose place at infinity is not in D. */
export interface StandardDivisors {
  /** P∞, on the curve that was given or on its extension. */
  readonly pole: Place;
  readonly points: PlaceList;
  readonly divisor: Divisor;
  /** From the code's field, where the curve has no rational place to spare. */
  readonly embedding?: Embedding;
  /** Takes functions back to the given curve, where that is not in this standard form. */
  readonly pullback?: (f: CurveFunction) => CurveFunction;
}

// P∞ fixes the basis of the messages. So these numbers are part of the stored format, and not open to tuning.
const CANDIDATES_IN_SMALL_GENUS = 8;
const CANDIDATES_IN_LARGE_GENUS = 2;
const LARGEST_SMALL_GENUS = 32;
/** Over larger fields, places outside G and infinity are searched only when they are needed. */
const SEARCHED_FIELD_ORDER = 2 ** 12;

/** Each candidate for P∞ costs a Riemann-Roch space, so a large genus gets few. Up to genus 1, all are alike. */
function candidateCount({ genus }: Curve): number {
  if (genus <= 1) return 1;
  return genus <= LARGEST_SMALL_GENUS ? CANDIDATES_IN_SMALL_GENUS : CANDIDATES_IN_LARGE_GENUS;
}

/** A few rational places outside D: those of G by descending multiplicity, those at infinity, and then any. */
function candidatePoles(points: PlaceList, { curve, terms }: Divisor): Place[] {
  const count = candidateCount(curve);
  const support = terms.toSorted((a, b) => b.multiplicity - a.multiplicity).map(({ place }) => place);
  const spareAtInfinity = curve.placesAtInfinity().filter((place) => points.indexOf(place) < 0);
  const candidates = [...support, ...spareAtInfinity].filter((place) => place.degree === 1);
  const searchIsCheap = curve.field.order <= SEARCHED_FIELD_ORDER;
  if (candidates.length === 0 || (candidates.length < count && searchIsCheap)) {
    candidates.push(...curve.rationalPlaces(points.length + count).outside(points, count));
  }
  return candidates.slice(0, count);
}

/** The least pole order of a function that has no other pole. It is the rank of a model with P∞ there. */
export function leastPoleOrder(place: Place): number {
  return place.curve.semigroup(place).multiplicity;
}

/** The first among equals. */
function withLeastPoleOrder(candidates: readonly Place[]): Place {
  let best = candidates[0];
  for (let i = 1; i < candidates.length; i++) {
    reportProgress("choosing the place at infinity", i, candidates.length);
    if (leastPoleOrder(candidates[i]) < leastPoleOrder(best)) best = candidates[i];
  }
  return best;
}

/**
 * The place at infinity of a standard form costs nothing, and the place of a one-point divisor keeps all modules
 * trivial. Otherwise a few rational places outside D are tried. The one where some function has the smallest pole
 * order is taken, since decoding is cheapest there. There is none when D holds every rational place.
 */
function possiblePoles(points: PlaceList, divisor: Divisor): Place[] {
  const { curve, terms } = divisor;
  if (curve.definition.standardForm && points.indexOf(curve.place("infinity")) < 0) return [curve.place("infinity")];
  if (terms.length === 1 && terms[0].place.degree === 1) return [terms[0].place];
  return candidatePoles(points, divisor);
}

/** D and G on the standard form that has `pole` at infinity. */
export function standardDivisorsAt(pole: Place, points: PlaceList, divisor: Divisor): StandardDivisors {
  const form = divisor.curve.standardForm(pole);
  if (form.curve === divisor.curve) return { pole, points, divisor };
  return { pole, points: form.placeList(points), divisor: form.divisor(divisor), pullback: (f) => form.pullback(f) };
}

/** D and G on the standard form at a rational place outside D; undefined when there is none. */
export function standardDivisors(points: PlaceList, divisor: Divisor): StandardDivisors | undefined {
  const poles = possiblePoles(points, divisor);
  return poles.length > 0 ? standardDivisorsAt(withLeastPoleOrder(poles), points, divisor) : undefined;
}

/** D and G over an extension of the field, and the rational places outside D among which P∞ is chosen. */
export interface SpareExtension extends Pick<StandardDivisors, "points" | "divisor"> {
  readonly poles: readonly Place[];
  readonly extension: ConstantExtension;
}

/** For a D that holds every rational place: the least extension of the field that has one to spare. */
export function spareExtension(points: PlaceList, divisor: Divisor): SpareExtension {
  for (let degree = 2; ; degree++) {
    reportProgress("extending the field");
    const extension = divisor.curve.extendConstants(degree);
    const above = extension.curve.placeList([...points].flatMap(extension.placesAbove));
    const conorm = extension.divisor(divisor);
    const poles = possiblePoles(above, conorm);
    if (poles.length > 0) return { extension, poles, points: above, divisor: conorm };
  }
}

/** D and G on the standard form at the best of those places. */
export function extendedDivisors(points: PlaceList, divisor: Divisor): StandardDivisors {
  const above = spareExtension(points, divisor);
  const pole = withLeastPoleOrder(above.poles);
  return { ...standardDivisorsAt(pole, above.points, above.divisor), embedding: above.extension.embedding };
}

/** The point of D that would serve best as P∞, among those at infinity and the first few. No format depends on it. */
export function bestPoint(points: PlaceList): Place {
  const { curve } = points;
  const atInfinity = curve.placesAtInfinity().filter((place) => points.indexOf(place) >= 0);
  if (curve.definition.standardForm && atInfinity.length > 0) return atInfinity[0];
  const count = candidateCount(curve);
  return withLeastPoleOrder([...atInfinity, ...points.without([], count)].slice(0, count));
}
