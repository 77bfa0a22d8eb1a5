/** The choice of P∞, and the move to the standard form that has it at infinity. */
import type { Embedding } from "@agcodes/finite-fields";
import type { Curve, Divisor, Place, PlaceList } from "@agcodes/function-fields";

/** D and G on a curve in standard form whose place at infinity is not in D. */
export interface Host {
  readonly points: PlaceList;
  readonly divisor: Divisor;
  /** From the code's field, where the curve has no rational place to spare. */
  readonly embedding?: Embedding;
}

/** Each candidate for P∞ costs a Riemann-Roch space, so a large genus gets few. */
const candidateCount = ({ genus }: Curve): number => (genus <= 1 ? 1 : genus <= 32 ? 8 : 2);

/** Over larger fields, places outside G and infinity are searched only when they are needed. */
const SEARCHED_FIELD_ORDER = 2 ** 12;

/**
 * The place at infinity of a standard form costs nothing, and the place of a one-point divisor keeps all modules
 * trivial. Otherwise the rank μ decides among the first few spare places.
 */
function choosePole(points: PlaceList, { curve, terms }: Divisor): Place | undefined {
  const isSpare = (place: Place): boolean => place.degree === 1 && points.indexOf(place) < 0;
  if (curve.definition.standardForm && isSpare(curve.place("infinity"))) return curve.place("infinity");
  if (terms.length === 1 && terms[0].place.degree === 1) return terms[0].place;
  const count = candidateCount(curve);
  const support = terms.toSorted((a, b) => b.multiplicity - a.multiplicity).map(({ place }) => place);
  const candidates = [...support.filter((place) => place.degree === 1), ...curve.placesAtInfinity().filter(isSpare)];
  if (candidates.length === 0 || (candidates.length < count && curve.field.order <= SEARCHED_FIELD_ORDER)) {
    candidates.push(...curve.rationalPlaces(points.length + count).outside(points, count));
  }
  const [first, ...others] = candidates.slice(0, count);
  const rank = (place: Place): number => curve.semigroup(place).multiplicity;
  return others.reduce((best, place) => (rank(place) < rank(best) ? place : best), first);
}

export function hostAt(pole: Place, points: PlaceList, divisor: Divisor): Host {
  const form = divisor.curve.standardForm(pole);
  if (form.curve === divisor.curve) return { points, divisor };
  return { points: form.curve.placeList(Array.from(points, form.place)), divisor: form.divisor(divisor) };
}

export function chooseHost(points: PlaceList, divisor: Divisor): Host {
  const pole = choosePole(points, divisor);
  if (pole) return hostAt(pole, points, divisor);
  for (let degree = 2; ; degree++) {
    const extension = divisor.curve.extendConstants(degree);
    const above = extension.curve.placeList([...points].flatMap(extension.placesAbove));
    const conorm = extension.divisor(divisor);
    const spare = choosePole(above, conorm);
    if (spare) return { ...hostAt(spare, above, conorm), embedding: extension.embedding };
  }
}
