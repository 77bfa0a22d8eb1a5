/** The pairs of places at which a code's bounds are taken. Their choice depends on the code alone. */
import type { Embedding, Vector } from "@agcodes/finite-fields";
import { lazy, tabulate, withinLimits } from "@agcodes/finite-fields/internal";
import type { ConstantExtension, Place, PlaceList } from "@agcodes/function-fields";
import { type Ideal, idealProduct, PlacePair, TwoPlaceTable, vanishingIdeal } from "@agcodes/function-fields/internal";
import { BOUND_GENUS_TIMES_LENGTH, BOUND_PLACES, CHEAP_STANDARD_FORM, LARGE_EXTENSION } from "../../tuning.js";
import { type AffinePoints, affinePoints } from "../model/affine-points.js";
import { type CodeDefinition, type NormalisedDivisor, normalisedDivisor } from "../model/normalised-divisor.js";
import { type PointSplit, withoutSymbol } from "../model/point-split.js";
import { withSmallIdeal } from "../model/reduced-class.js";
import {
  leastPoleOrder,
  type StandardDivisors,
  spareExtension,
  standardDivisorsAt,
} from "../model/standard-divisors.js";
import type { CodeTables } from "./cosets.js";

/** A code on the standard form that has P at infinity. */
export interface CodeAtPole {
  readonly standard: StandardDivisors;
  readonly affine: AffinePoints;
  readonly functions: NormalisedDivisor;
}

/** What the pairs with one P share. */
interface CodeAndDual extends Pick<CodeAtPole, "affine" | "functions"> {
  /** P, on the curve that was given. */
  readonly pole: Place;
  /** W, with the normalisation that makes the values of L(W) the dual code. */
  dual(): NormalisedDivisor;
  /** The ideal of K - W, which is G - D. */
  complement(): Ideal;
  /** From the code's field, where the places are over an extension. */
  readonly embedding?: Embedding;
}

export interface CodeAtPair extends CodeTables {
  readonly atPole: CodeAndDual;
  /** Q, on the curve that was given or on its extension. */
  readonly second: Place;
}

/** Whether a second place can give more than the first, and is tried. `degree` is that of G, for the code as values. */
export function mayGain({ points }: CodeDefinition, degree: number): boolean {
  const { genus } = points.curve;
  const isInMiddle = degree >= 2 * genus && points.length - degree >= 2 * genus;
  const isSmall =
    BOUND_PLACES.some(({ mostGenus }) => genus <= mostGenus) && genus * points.length <= BOUND_GENUS_TIMES_LENGTH;
  return genus > 0 && !isInMiddle && isSmall;
}

export function codeAtPole(pole: Place, { points, divisor, multipliers, dual }: CodeDefinition): CodeAtPole {
  const standard = standardDivisorsAt(pole, points, divisor);
  const affine = affinePoints(standard.points);
  return { standard, affine, functions: normalisedDivisor(standard, affine, multipliers, dual) };
}

function withDual({ standard, affine, functions }: CodeAtPole, { multipliers, dual }: CodeDefinition): CodeAndDual {
  const { order } = affine;
  return {
    pole: standard.pole,
    affine,
    functions,
    dual: lazy(() => normalisedDivisor(standard, affine, multipliers, !dual)),
    complement: lazy(() => {
      const points = tabulate(standard.points.length, (position) => standard.points.point(position));
      return idealProduct(order, functions.ideal, vanishingIdeal(order, points));
    }),
  };
}

/** `onStandardForm` is Q on the curve that the code's ideals belong to. */
function codeAtPair(atPole: CodeAndDual, second: Place, onStandardForm: Place): CodeAtPair {
  const { affine, functions, dual, complement } = atPole;
  const pair = new PlacePair(onStandardForm);
  const dualDegree = 2 * second.curve.genus - 2 + affine.abscissas.length - functions.degree;
  return {
    atPole,
    second,
    functions: new TwoPlaceTable(pair, () => functions.ideal, functions.degree),
    checks: new TwoPlaceTable(pair, () => dual().ideal, dualDegree, complement),
  };
}

/** Gives the code at P and any rational Q. */
export function pairsWith(code: CodeAtPole, definition: CodeDefinition): (second: Place) => CodeAtPair {
  const atPole = withDual(code, definition);
  const { pole } = atPole;
  return (second) => codeAtPair(atPole, second, pole.curve.standardForm(pole).place(second));
}

/** Some rational places outside D: P∞, those of G by the size of their multiplicity, those at infinity, and then any. */
function sparePlaces(pole: Place, { points, divisor, hasAllOtherPoints }: CodeDefinition, count: number): Place[] {
  const { curve, terms } = divisor;
  const support = terms.toSorted((s, t) => Math.abs(t.multiplicity) - Math.abs(s.multiplicity));
  const places = [pole, ...support.map(({ place }) => place)];
  if (!hasAllOtherPoints) {
    places.push(...curve.placesAtInfinity().filter((place) => points.indexOf(place) < 0));
    places.push(...(withinLimits(() => curve.rationalPlaces(points.length + count).outside(points, count)) ?? []));
  }
  const distinct: Place[] = [];
  for (const place of places) {
    const isNew = distinct.length < count && place.degree === 1 && !distinct.some((other) => other.equals(place));
    if (isNew) distinct.push(place);
  }
  return distinct;
}

/** The cost of a standard form grows steeply with its least pole order, which at most places is above the genus. */
function isWorthStandardForm(pole: Place, { divisor }: CodeDefinition, own: CodeAtPole): boolean {
  if (pole.curve.genus <= CHEAP_STANDARD_FORM.genus) return true;
  const mostRank = Math.max(CHEAP_STANDARD_FORM.rank, own.affine.order.rank);
  return divisor.multiplicity(pole) !== 0 && leastPoleOrder(pole) <= mostRank;
}

/** The pairs of rational places outside D, each set up when it is called. `own` is the code at its P∞. */
export function sparePairs(definition: CodeDefinition, own: CodeAtPole): (() => CodeAtPair)[] {
  const { genus } = definition.points.curve;
  const [{ places: count, poles }] = BOUND_PLACES.filter(({ mostGenus }) => genus <= mostGenus);
  const places = sparePlaces(own.standard.pole, definition, count);
  return places.slice(0, poles).flatMap((pole, k) => {
    if (k > 0 && (k === places.length - 1 || !isWorthStandardForm(pole, definition, own))) return [];
    const withSecond = lazy(() => pairsWith(k === 0 ? own : codeAtPole(pole, definition), definition));
    return places.slice(k + 1).map((second) => lazy(() => withSecond()(second)));
  });
}

/** The least pole order at Q. The table has it sooner than the semigroup does. */
function leastPoleOrderAtQ({ checks: { pair } }: CodeAtPair): number {
  const most = pair.second.curve.genus + 1;
  const { atFirst } = pair.ring.poleOrders(1, most);
  return Math.min(...tabulate(most, (k) => k + 1).filter((b) => atFirst(b) <= 0));
}

/**
 * The same code over an extension of its standard form, which keeps the basis of the ring. So the ideals are found, and
 * reduced in their classes, over the code's own field, whose arithmetic is far quicker.
 */
function overExtension(code: CodeAndDual, points: PlaceList, extension: ConstantExtension): CodeAndDual {
  const { embedding, curve } = extension;
  const lifted = (vector: Vector): Vector => vector.map(embedding.map);
  const liftedIdeal = ({ rows, denominator }: Ideal): Ideal => ({
    rows: rows.map((row) => row.map(lifted)),
    denominator: lifted(denominator),
  });
  function liftedDivisor(normalised: NormalisedDivisor): NormalisedDivisor {
    const { ideal, degree, valuations, scales } = withSmallIdeal(code.affine, normalised, curve.genus);
    return { ideal: liftedIdeal(ideal), degree, valuations, scales: lifted(scales) };
  }
  return {
    pole: code.pole,
    affine: affinePoints(curve.placeList([...points].flatMap(extension.placesAbove))),
    functions: liftedDivisor(code.functions),
    dual: lazy(() => liftedDivisor(code.dual())),
    complement: lazy(() => liftedIdeal(code.complement())),
    embedding,
  };
}

/**
 * For a code on all rational places: its twin that is punctured at a point P, with a Q over an extension. That is the
 * P∞ of the code's own model. Undefined where that would be too much work.
 */
export function extendedPair(
  definition: CodeDefinition,
  { position, punctured: twin }: PointSplit,
): CodeAtPair | undefined {
  const { points, divisor, multipliers, dual } = definition;
  const isLarge = twin.model.rank ** 2 * twin.model.genus > LARGE_EXTENSION.work;
  if (isLarge && points.curve.field.order ** 2 > LARGE_EXTENSION.order) return undefined;
  const { extension, poles: seconds } = spareExtension(points, divisor);
  if (isLarge && extension.curve.field.order > LARGE_EXTENSION.order) return undefined;
  const { curve } = points;
  const pole = points.at(position);
  // The differentials of the punctured twin may keep their pole at P.
  const keptPole = curve.divisor([{ place: pole, multiplicity: dual ? 1 : 0 }]);
  const punctured = {
    points: points.without([position]),
    divisor: divisor.sub(keptPole),
    multipliers: multipliers && withoutSymbol(multipliers, position),
    dual,
  };
  const own = codeAtPole(pole, punctured);
  const form = curve.standardForm(pole);
  const ofForm = form.curve.extendConstants(extension.curve.field.degree / curve.field.degree);
  const atPole = overExtension(withDual(own, punctured), own.standard.points, ofForm);

  function onStandardForm(second: Place): Place {
    if (form.curve === curve) return second;
    return ofForm.curve.place(form.functions.map((f) => extension.function(f).evaluate(second)));
  }

  const pairs = seconds.map((second) => codeAtPair(atPole, second, onStandardForm(second)));
  const orders = pairs.length > 1 ? pairs.map(leastPoleOrderAtQ) : [0];
  return pairs[orders.indexOf(Math.min(...orders))];
}
