/** Codes from curves and divisors. */

import { pick } from "@agcodes/bivariate/packed";
import { type Field, GF, InputError, type Vector } from "@agcodes/finite-fields";
import { checkInteger, checkLimit, checkOptionNames, described, lazy, within } from "@agcodes/finite-fields/internal";
import type { Curve, Divisor, PlaceList } from "@agcodes/function-fields";
import { polynomialRing } from "@agcodes/polynomials";
import { CODE_LIMITS } from "../../limits.js";
import type { Code } from "../../types/code.js";
import type { CodeSpecification } from "../../types/specification.js";
import { keepTwins, type Twins } from "../../types/twins.js";
import { boundsAtSparePlaces, onePlaceBounds, type TwoPlaceBounds } from "../bounds/code-bounds.js";
import { affinePoints } from "../model/affine-points.js";
import { type CodeSpace, functionSpace, ringFootprint } from "../model/function-space.js";
import { type CodeDefinition, normalisedDivisor } from "../model/normalised-divisor.js";
import type { PointSplit } from "../model/point-split.js";
import { standardDivisorsAt } from "../model/standard-divisors.js";
import { cornerWeights, improvedStaircase } from "../model/terms.js";
import { codeSpace, type SplittingSpace } from "./code-space.js";
import { type CodeOptions, choosePoints, readMultipliers } from "./columns.js";
import { type CodeParts, createCode } from "./create-code.js";

interface Definition extends CodeDefinition {
  /** The points and the divisor as the user gave them, where that is shorter than lists. */
  readonly given: Pick<CodeSpecification, "divisor" | "improvedDistance"> & {
    readonly points: "default" | "first" | "list";
  };
}

/** A field as a specification gives it. */
export function fieldSpecification(field: Field): CodeSpecification["field"] {
  const { order, characteristic, modulus } = field;
  if (field.equals(GF(order))) return { order };
  return { order, modulus: polynomialRing(GF(characteristic)).format(Uint32Array.from(modulus), "a") };
}

function specificationOf({ divisor, points, multipliers, dual, given }: Definition): CodeSpecification {
  const { curve, terms } = divisor;
  const onePoint = terms.length === 1 && curve.infinity?.equals(terms[0].place);
  const { improvedDistance } = given;
  const writtenDivisor = given.divisor ?? (onePoint ? terms[0].multiplicity : divisor.toJSON());
  return {
    field: fieldSpecification(curve.field),
    curve: curve.specification,
    ...(improvedDistance ? { improvedDistance } : { divisor: writtenDivisor }),
    ...(given.points !== "default" && { points: given.points === "first" ? points.length : points.toJSON() }),
    ...(multipliers && { multipliers: [...multipliers] }),
    ...(dual && { dual }),
  };
}

function dualOf(definition: Definition): Definition {
  const { divisor, dual, given } = definition;
  const givenAsDivisor = given.improvedDistance ? { points: given.points, divisor: divisor.degree } : given;
  return { ...definition, dual: !dual, given: givenAsDivisor };
}

function punctured({ divisor, points, multipliers, dual }: Definition, positions: readonly number[]): Definition {
  const dropped = new Set(positions);
  // A differential may keep its pole at a point that is no longer a coordinate.
  const poles = dual ? positions.map((position) => ({ place: points.at(position), multiplicity: 1 })) : [];
  return {
    divisor: divisor.sub(divisor.curve.divisor(poles)),
    points: points.without(positions),
    multipliers: multipliers?.filter((_, position) => !dropped.has(position)),
    dual,
    given: { points: "list" },
  };
}

/** The parts of a code that its definition gives with no algebra. */
function definedParts(definition: Definition): Omit<CodeParts, "kind" | "space" | "bounds"> {
  return {
    divisor: definition.divisor,
    points: definition.points,
    specification: (): CodeSpecification => specificationOf(definition),
    dual: (): Code => codeOf(dualOf(definition)),
    puncture: (positions: readonly number[]): Code => codeOf(punctured(definition, positions)),
  };
}

/** The subcode with 0 at a position, without that position. */
function shortened(definition: Definition, position: number): Definition {
  return dualOf(punctured(dualOf(definition), [position]));
}

function codeWith(definition: Definition, space: CodeSpace, bounds: TwoPlaceBounds = onePlaceBounds(space)): Code {
  const kind = definition.dual ? "differential" : "evaluation";
  return createCode({ ...definedParts(definition), kind, space, bounds });
}

function twinsAt(split: PointSplit, definition: Definition, space: SplittingSpace): Twins {
  const { informationSet, encoder, boundsOfTwins } = space;
  return {
    punctured: codeWith(punctured(definition, [split.position]), split.punctured, boundsOfTwins?.punctured),
    shortened: codeWith(shortened(definition, split.position), split.shortened, boundsOfTwins?.shortened),
    symbol: split,
    orderBound: split.orderBound,
    orderBoundOverExtension: boundsOfTwins?.orderBoundOverExtension,
    messageOf: (codeword) =>
      informationSet ? pick(codeword, informationSet()) : (encoder().unencode([codeword])[0] as Vector),
  };
}

function codeOf(definition: Definition): Code {
  const space = codeSpace(definition);
  const code = codeWith(definition, space, space.bounds);
  const twins = lazy(() => {
    const split = space.split();
    return split && twinsAt(split, definition, space);
  });
  keepTwins(code, twins);
  return code;
}

function formOfPoints({ points }: CodeOptions): Definition["given"]["points"] {
  if (points === undefined) return "default";
  return typeof points === "number" ? "first" : "list";
}

/** A number stands for a multiple of the place at infinity, which then is no default point even for the multiple 0. */
function defineCode(curve: Curve, given: Divisor | number, options: CodeOptions, dual: boolean = false): Definition {
  checkOptionNames("a code", options, ["points", "multipliers"]);
  const divisor = typeof given === "number" ? within("divisor", () => curve.divisor(given)) : given;
  for (const size of [divisor.degree, ...divisor.terms.map(({ multiplicity }) => multiplicity)]) {
    checkLimit("the size of a divisor's degree, and of each multiplicity,", Math.abs(size), CODE_LIMITS.divisorDegree);
  }
  const form = formOfPoints(options);
  const avoidsInfinity = typeof given === "number" && form !== "list";
  const support = avoidsInfinity ? [curve.place("infinity")] : divisor.terms.map(({ place }) => place);
  const points = choosePoints(curve, support, options.points);
  return {
    divisor,
    points,
    multipliers: readMultipliers(curve.field, points.length, options.multipliers),
    dual,
    hasAllOtherPoints: form === "default",
    given: {
      points: form,
      ...(typeof given === "number" && { divisor: given }),
    },
  };
}

/** C_L(D, G) with multiplied columns, or the dual of that. A number stands for a multiple of the place at infinity. */
export function divisorCode(curve: Curve, divisor: Divisor | number, options: CodeOptions, dual: boolean): Code {
  return codeOf(defineCode(curve, divisor, options, dual));
}

/** `divisorCode` for a multiple of the place at infinity, on places and multipliers that need no check. */
export function codeOnPlaces(points: PlaceList, multiple: number, multipliers: Vector, dual: boolean): Code {
  const divisor = points.curve.divisor(multiple);
  return codeOf({ divisor, points, multipliers, dual, given: { points: "list", divisor: multiple } });
}

/** Refuses what is no divisor. */
export function curveOf(divisor: Divisor): Curve {
  if (Array.isArray(divisor?.terms)) return divisor.curve;
  throw new InputError(`expected a divisor from curve.divisor(...), got ${described(divisor)}`);
}

/**
 * C_L(D, G): the values of the functions of L(G) at the points.
 * @example
 * ```ts
 * import { buildCurve, evaluationCode } from "@agcodes/codes";
 *
 * const curve = buildCurve({ field: { order: 16 }, curve: "y^4 + y = x^5" });
 * console.log(evaluationCode(curve.divisor(15))); // [64, 10, ≥49] evaluation code over GF(16)
 * ```
 */
export function evaluationCode(divisor: Divisor, options: CodeOptions = {}): Code {
  return divisorCode(curveOf(divisor), divisor, options, false);
}

/** C_Ω(D, G): the residues at the points of the differentials whose divisors are at least G - D. */
export function differentialCode(divisor: Divisor, options: CodeOptions = {}): Code {
  const definition = defineCode(curveOf(divisor), divisor, options, true);
  return codeOf({ ...definition, multipliers: definition.multipliers?.map(divisor.curve.field.inv) });
}

/** The Feng-Rao improved code: the span of the monomials at infinity whose order bound is at least the distance. */
export function improvedCode(curve: Curve, distance: number, options: CodeOptions = {}): Code {
  if (typeof curve?.divisor !== "function") {
    throw new InputError(
      `an improved code needs a curve, as from buildCurve("hermitian:q=4"), got ${described(curve)}`,
    );
  }
  const start = within("an improved code", () => defineCode(curve, 1, options));
  const { points, multipliers } = start;
  checkInteger("the distance of an improved code", distance, 1, points.length);
  const onCurve = within("an improved code", () => standardDivisorsAt(curve.place("infinity"), points, start.divisor));
  const affine = affinePoints(onCurve.points);
  const staircase = improvedStaircase(affine.weights, ringFootprint(affine), distance);
  const degree = Math.max(...cornerWeights(affine.weights, staircase));
  const standard = { ...onCurve, divisor: onCurve.divisor.times(degree) };
  const normalised = normalisedDivisor(standard, affine, multipliers);
  const definition = {
    ...start,
    divisor: start.divisor.times(degree),
    given: { points: start.given.points, improvedDistance: distance },
  };
  const space = functionSpace(standard, affine, normalised, staircase);
  const bounds = boundsAtSparePlaces(definition, space, { standard, affine, functions: normalised });
  return createCode({ ...definedParts(definition), kind: "improved", space, bounds });
}
