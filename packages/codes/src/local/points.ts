/** The points of a locally recoverable code, where they are not listed. */
import { fibresOf } from "@agcodes/bivariate/packed";
import { checkInteger, within } from "@agcodes/finite-fields/internal";
import { CURVE_LIMITS, type Curve, type Divisor, type PlaceList } from "@agcodes/function-fields";
import { type CodeOptions, checkLength, placesOutside } from "../curves/construction/columns.js";
import { standardDivisors } from "../curves/model/standard-divisors.js";
import { otherPositions } from "../linear/systematic-form.js";
import { cosetPoints, goodPolynomialValues } from "./line.js";
import { checkLocality } from "./local-space.js";

export type Points = CodeOptions["points"];

/** Fibres are sought among so many of the default points. This is part of the stored format, and not open to tuning. */
const SEARCHED_POINTS = { least: 2 ** 16, forEach: 16 };

/** The positions in fibres of more than R points, fibre by fibre. */
function inLargeFibres(points: PlaceList, divisor: Divisor, locality: number): number[] {
  const { field, genus } = divisor.curve;
  const standard = points.length > locality && standardDivisors(points, divisor);
  if (!standard) return [];
  const [abscissas] = standard.points.columns();
  const fibres = fibresOf(genus === 0 ? goodPolynomialValues(field, abscissas, locality) : abscissas);
  return fibres.filter(({ length }) => length > locality).flat();
}

/** So many points of the first fibres that have more than R, in their default order. Undefined if too few are found. */
function firstInLargeFibres(divisor: Divisor, locality: number, count: number): PlaceList | undefined {
  const { curve, terms } = divisor;
  const support = terms.map(({ place }) => place).filter(({ degree }) => degree === 1);
  const most = Math.min(CURVE_LIMITS.search, Math.max(SEARCHED_POINTS.least, SEARCHED_POINTS.forEach * count));
  // Where x is the first coordinate the points come fibre by fibre, so a short list that suffices gives the same ones.
  const { standardForm, names } = curve.definition;
  const isByFibres = standardForm && curve.genus > 0 && names[0] === curve.variables[0];
  for (const listed of isByFibres ? [Math.min(2 * count, most), most] : [most]) {
    const points = placesOutside(curve, support, listed);
    const chosen = inLargeFibres(points, divisor, locality).slice(0, count);
    if (chosen.length === count) return points.without(otherPositions(chosen, points.length));
  }
  return undefined;
}

/**
 * On the line the default points are cosets that avoid G. Elsewhere they are those of the whole code, and a number of
 * points passes over the fibres that have at most R. A number for G stands for a multiple of the place at infinity.
 */
export function localPoints(curve: Curve, locality: number, given: Points, divisor: Divisor | number = 0): Points {
  checkLocality(locality);
  if (!(given === undefined || typeof given === "number")) return given;
  if (curve.equations.length === 0) {
    const support = typeof divisor === "number" ? [] : divisor.terms.flatMap(({ place }) => place.coordinates ?? []);
    return cosetPoints(curve.field, locality, support, given).map((element) => [element]);
  }
  if (given === undefined) return undefined;
  checkLength(checkInteger("the number of points", given, 1));
  const avoided = typeof divisor === "number" ? within("divisor", () => curve.divisor(1)) : divisor;
  // A small fibre may still repair its symbols. If it does not, the refusal names it.
  return firstInLargeFibres(avoided, locality, given) ?? given;
}
