/** The functions of a code, with P∞ outside its points where the curve has a good place to spare, or else among them. */
import { lazy, tabulate } from "@agcodes/finite-fields/internal";
import { matrixEncoder } from "../../linear/matrix-encoder.js";
import { EXTENDED_BOUND_SIZE, POOR_RANK_RATIO } from "../../tuning.js";
import { affinePoints } from "./affine-points.js";
import { type ExtendedSpace, extendedModel, extendedSpace } from "./extended-model.js";
import { type CodeSpace, functionSpace } from "./function-space.js";
import { firstInformationSet } from "./information-set.js";
import { type CodeDefinition, normalisedDivisor } from "./normalised-divisor.js";
import { type PointSplit, splitAt } from "./point-split.js";
import { bestPoint, leastPoleOrder, standardDivisors } from "./standard-divisors.js";
import { systematicEncoder } from "./systematic-encoder.js";

export interface SplittingSpace extends CodeSpace {
  /** The twins to decode in, where that is better than the model. */
  split(): PointSplit | undefined;
}

/** A code of length 1 has no twins. Its message is its symbol. */
function onTheOnlyPlace(definition: CodeDefinition): SplittingSpace {
  const { field, genus } = definition.divisor.curve;
  const extended = extendedSpace(definition);
  const generator = tabulate(extended.dimension, () => Uint32Array.of(1));
  const own = { ...extended, encoder: lazy(() => matrixEncoder(field, generator, 1)) };
  return { ...own, model: extendedModel(() => extended, genus, own), split: () => undefined };
}

/** The order bound depends on P∞ only near the ends of the range of deg G. There a second place may give a better one. */
function bestOrderBound(split: PointSplit, extended: () => ExtendedSpace): number {
  const { degree, genus, abscissas } = split.punctured.model;
  const length = abscissas.length + 1;
  const isInMiddle = degree >= 2 * genus && length - degree >= 2 * genus;
  const isSmall = genus <= EXTENDED_BOUND_SIZE.genus && genus * length <= EXTENDED_BOUND_SIZE.genusTimesLength;
  if (isInMiddle || genus === 0 || !isSmall) return split.orderBound();
  return Math.max(split.orderBound(), extended().orderBound());
}

function onAllPlaces(definition: CodeDefinition): SplittingSpace {
  const split = splitAt(bestPoint(definition.points), definition);
  const { degree, dimension, model } = split.punctured;
  const extended = lazy(() => extendedSpace(definition));
  const informationSet = lazy(() => firstInformationSet(split));
  const own = {
    degree,
    dimension: split.freedom === "free" ? dimension + 1 : dimension,
    informationSet,
    encoder: lazy(() => systematicEncoder(split, informationSet())),
    orderBound: lazy(() => bestOrderBound(split, extended)),
    isWhole: () => true,
  };
  return { ...own, model: extendedModel(extended, model.genus, own), split: () => split };
}

/** The twins at a point with a far smaller pole order than the spare place, unless they prove a smaller distance. */
function betterSplit(definition: CodeDefinition, space: CodeSpace): PointSplit | undefined {
  const { points } = definition;
  const { curve } = points;
  const { rank } = space.model;
  const isAtOwnInfinity = curve.definition.standardForm && points.indexOf(curve.place("infinity")) < 0;
  // In positive genus no pole order is below 2.
  if (isAtOwnInfinity || points.length === 1 || rank < 2 * POOR_RANK_RATIO) return undefined;
  const point = bestPoint(points);
  if (rank < POOR_RANK_RATIO * leastPoleOrder(point)) return undefined;
  const split = splitAt(point, definition);
  return split.orderBound() >= space.orderBound() ? split : undefined;
}

export function codeSpace(definition: CodeDefinition): SplittingSpace {
  const { points, divisor, multipliers, dual } = definition;
  const standard = standardDivisors(points, divisor);
  if (!standard) return points.length > 1 ? onAllPlaces(definition) : onTheOnlyPlace(definition);
  const affine = affinePoints(standard.points);
  const space = functionSpace(standard, affine, normalisedDivisor(standard, affine, multipliers, dual));
  return { ...space, split: lazy(() => betterSplit(definition, space)) };
}
