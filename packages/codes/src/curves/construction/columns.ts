/** A code's points and column multipliers, from what the user gave. */
import { type Field, InputError, type Vector } from "@agcodes/finite-fields";
import { checkInteger, checkLimit, mustBe, within } from "@agcodes/finite-fields/internal";
import { CURVE_LIMITS, type Curve, type Place, type PlaceInput, type PlaceList } from "@agcodes/function-fields";
import { readElement } from "@agcodes/function-fields/internal";
import { checkList } from "../../arguments.js";
import { CODE_LIMITS } from "../../limits.js";

/** The columns of a code on a curve. */
export interface CodeOptions {
  /** D in the order of the coordinates, or so many of the default: all rational places outside the divisor. */
  readonly points?: number | Iterable<Place | PlaceInput>;
  /** A nonzero factor for each coordinate. */
  readonly multipliers?: ArrayLike<number | string>;
}

function listedPoints(curve: Curve, excluded: readonly Place[], names: Iterable<Place | PlaceInput>): PlaceList {
  const points = within("points", () => curve.placeList(names));
  if (points.length === 0) throw new InputError("points: expected at least one, got none");
  for (const place of excluded) {
    const position = points.indexOf(place);
    if (position >= 0)
      throw new InputError(`points: point ${position + 1}, ${place}, is in the support of the divisor`);
  }
  return points;
}

/** At most `count` of the first `listed` rational places, without the excluded ones. Undefined stands for all. */
export function placesOutside(curve: Curve, excluded: readonly Place[], listed?: number, count?: number): PlaceList {
  const places = within("points", () => curve.rationalPlaces(listed));
  const positions = excluded.map((place) => places.indexOf(place)).filter((position) => position >= 0);
  return places.without(positions, count);
}

function firstPlacesOutside(curve: Curve, excluded: readonly Place[], count: number): PlaceList {
  checkLength(checkInteger("the number of points", count, 1));
  const needed = count + excluded.length;
  if (needed > CURVE_LIMITS.search) {
    // The longest list may still do, since an excluded place such as infinity may come after its end.
    const points = placesOutside(curve, excluded, CURVE_LIMITS.search, count);
    if (points.length === count) return points;
  }
  return placesOutside(curve, excluded, needed, count);
}

/** The first `count` rational places that are not excluded, or all of them. */
function defaultPoints(curve: Curve, excluded: readonly Place[], count: number | undefined): PlaceList {
  const points = count === undefined ? placesOutside(curve, excluded) : firstPlacesOutside(curve, excluded, count);
  if (points.length === 0) throw new InputError("points: the curve has no rational place outside the divisor");
  if (count !== undefined && points.length < count) {
    throw new InputError(
      `points: the curve has ${points.length} rational places outside the divisor, got a request for ${count}`,
    );
  }
  return points;
}

/** Refuses a length that is past the limit. */
export function checkLength(length: number): void {
  checkLimit("the length of a code", length, CODE_LIMITS.length);
}

/** D, which avoids the support of G. */
export function choosePoints(curve: Curve, support: readonly Place[], given: CodeOptions["points"]): PlaceList {
  const excluded = support.filter((place) => place.degree === 1);
  const isCount = given === undefined || typeof given === "number";
  if (!isCount && !(typeof given === "object" && given !== null && Symbol.iterator in given)) {
    throw mustBe("points", "a number of points or a list of places", given);
  }
  const points = isCount ? defaultPoints(curve, excluded, given) : listedPoints(curve, excluded, given);
  checkLength(points.length);
  return points;
}

/** The multipliers as nonzero elements, in an array of the code's own. */
export function readMultipliers(
  field: Field,
  length: number,
  multipliers: CodeOptions["multipliers"],
): Vector | undefined {
  if (multipliers === undefined) return undefined;
  checkList("multipliers", multipliers);
  if (multipliers.length !== length)
    throw new InputError(`multipliers: expected one for each of the ${length} points, got ${multipliers.length}`);
  return Uint32Array.from(multipliers, (value, i) => {
    const what = `multiplier ${i + 1}`;
    const element = readElement(field, what, value);
    if (element === 0) throw new InputError(`${what} must not be zero`);
    return element;
  });
}
