/** The functions of a code, with P∞ outside its points where the curve has a good place to spare, or else among them. */
import { lazy, tabulate } from "@agcodes/finite-fields/internal";
import { matrixEncoder } from "../../linear/matrix-encoder.js";
import { POOR_RANK_RATIO } from "../../tuning.js";
import {
  type BoundsOnAllPlaces,
  boundsAtSparePlaces,
  boundsOnAllPlaces,
  onePlaceBounds,
  type TwoPlaceBounds,
} from "../bounds/code-bounds.js";
import { affinePoints } from "../model/affine-points.js";
import { extendedModel, extendedSpace } from "../model/extended-model.js";
import { type CodeSpace, functionSpace } from "../model/function-space.js";
import { firstInformationSet } from "../model/information-set.js";
import { type CodeDefinition, normalisedDivisor } from "../model/normalised-divisor.js";
import { type PointSplit, splitAt } from "../model/point-split.js";
import { bestPoint, leastPoleOrder, standardDivisors } from "../model/standard-divisors.js";
import { systematicEncoder } from "../model/systematic-encoder.js";

export interface SplittingSpace extends CodeSpace {
  /** The twins to decode in, where that is better than the model. */
  split(): PointSplit | undefined;
  readonly bounds: TwoPlaceBounds;
  /** Where the code's bounds rest on those of its twins. */
  readonly boundsOfTwins?: Omit<BoundsOnAllPlaces, "orderBound" | "whole">;
}

/** A code of length 1 has no twins. Its message is its symbol. */
function onTheOnlyPlace(definition: CodeDefinition): SplittingSpace {
  const { field, genus } = definition.divisor.curve;
  const extended = extendedSpace(definition);
  const generator = tabulate(extended.dimension, () => Uint32Array.of(1));
  const own = { ...extended, encoder: lazy(() => matrixEncoder(field, generator, 1)) };
  return {
    ...own,
    model: extendedModel(() => extended, genus, own),
    split: () => undefined,
    bounds: onePlaceBounds(own),
  };
}

function onAllPlaces(definition: CodeDefinition): SplittingSpace {
  const split = splitAt(bestPoint(definition.points), definition);
  const { degree, dimension, model } = split.punctured;
  const extended = lazy(() => extendedSpace(definition));
  const informationSet = lazy(() => firstInformationSet(split));
  const { orderBound, whole: bounds, ...boundsOfTwins } = boundsOnAllPlaces(definition, split);
  const own = {
    degree,
    dimension: split.freedom === "free" ? dimension + 1 : dimension,
    informationSet,
    encoder: lazy(() => systematicEncoder(split, informationSet())),
    orderBound,
    isWhole: () => true,
  };
  return { ...own, model: extendedModel(extended, model.genus, own), split: () => split, bounds, boundsOfTwins };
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
  const functions = normalisedDivisor(standard, affine, multipliers, dual);
  const space = functionSpace(standard, affine, functions);
  const bounds = boundsAtSparePlaces(definition, space, { standard, affine, functions });
  return { ...space, bounds, split: lazy(() => betterSplit(definition, space)) };
}
