/** Locally recoverable codes, as subcodes of codes on curves. */
import { InputError } from "@agcodes/finite-fields";
import { checkInteger, checkOptionNames, lazy } from "@agcodes/finite-fields/internal";
import type { Curve, Divisor } from "@agcodes/function-fields";
import { type CodeOptions, choosePoints } from "../curves/construction/columns.js";
import { curveOf, divisorCode, improvedCode } from "../curves/construction/constructors.js";
import { OnePointCodes } from "../curves/construction/one-point-codes.js";
import { encoderMethods } from "../linear/encoder-methods.js";
import { createLinearCode } from "../operations/create.js";
import { multipliersOf, onSamePoints } from "../operations/curve-parents.js";
import type { Code } from "../types/code.js";
import type { LinearCode } from "../types/linear-code.js";
import { modelOf } from "../types/public-model.js";
import { localForm } from "./local-form.js";
import { checkLocality, type LocalSpace, localSpace } from "./local-space.js";
import { localPoints, type Points } from "./points.js";

/**
 * The code on the curve that proves the most: the one whose divisor just allows the heaviest term, or the improved code
 * whose distance is the order bound of the terms.
 */
function parentOf(whole: Code, { pole, terms, staircase }: LocalSpace): Code {
  const { curve, divisor, points } = whole;
  const heaviest = terms[terms.length - 1].weight;
  const isLeast = heaviest === 0 && whole.kind === "evaluation";
  const least = isLeast
    ? whole
    : onSamePoints(whole, divisor.add(curve.divisor([{ place: pole, multiplicity: heaviest }])));
  const isOnePoint = curve.infinity?.equals(pole) && divisor.terms.every(({ place }) => place.equals(pole));
  if (!isOnePoint) return least;
  const corners = terms.filter(({ index, power }) => power === staircase[index] - 1);
  const bound = Math.min(...corners.map(({ weight }) => modelOf(whole).supportBound(weight)));
  if (bound <= least.distanceBound) return least;
  const multipliers = whole.specification.multipliers && multipliersOf(whole);
  return improvedCode(curve, bound, { points, multipliers });
}

/** For a code on the `localPoints` of the given ones. */
export function localSubcode(whole: Code, locality: number, given: Points): LinearCode {
  const space = localSpace(whole, locality, typeof given === "object");
  const shape = { field: whole.field, length: whole.length, dimension: space.terms.length };
  const encoder = space.encoder();
  const { generatorMatrix } = encoderMethods(shape, () => encoder);
  const form = lazy(() => localForm(space, encoder, generatorMatrix));
  return createLinearCode({
    kind: "subcode",
    local: space,
    shape,
    form: {
      field: shape.field,
      get informationSet(): Uint32Array {
        return form().informationSet;
      },
      get checkPositions(): Uint32Array {
        return form().checkPositions;
      },
      redundancy: () => form().redundancy(),
      checkSymbols: (messages) => form().checkSymbols(messages),
    },
    messages: { encoder, generatorMatrix },
    specification: () => ({ ...whole.specification, ...(typeof given !== "object" && { points: given }), locality }),
    parent: () => parentOf(whole, space),
  });
}

/** The least m for which the local code of m times infinity has a dimension. */
export function localDegreeFor(curve: Curve, locality: number, given: Points, dimension: number): number {
  const pole = curve.place("infinity");
  if (pole.degree > 1) throw new InputError(`with a locality, k needs a rational place at infinity; give m`);
  const points = choosePoints(curve, [pole], localPoints(curve, locality, given));
  const what = `the dimension k, with locality ${locality},`;
  if (curve.genus === 0) {
    checkInteger(what, dimension, 1, Math.max(1, points.length - Math.ceil(points.length / (locality + 1))));
    return dimension - 1 + Math.floor((dimension - 1) / locality);
  }
  checkLocality(locality, curve.semigroup(pole).multiplicity);
  const degrees = new OnePointCodes(pole, points).localPoleOrders(locality);
  return degrees[checkInteger(what, dimension, 1, degrees.length) - 1];
}

/**
 * The subcode of C_L(D, G) in which each symbol follows from `locality` others of its fibre. A message lists the
 * coefficients of the terms x^k y_i of L(G) for that many lightest members y_i of the Apery basis, by ascending weight.
 * The fibres are those of x. It is refused if one of them does not repair each of its symbols. A number of `points`
 * passes over the fibres that have at most `locality`, and the refusal tells how many points that leaves.
 *
 * On the line the terms are g^k x^i for i below the locality R, and the fibres are those of g, which is monic of degree
 * R + 1 and 0 at 0. The default points are the cosets a^j H of the powers H of a^((q-1)/(R+1)), for the least primitive
 * element a; or 0, 1, 2, ... where R + 1 divides q. Listed points may be such cosets in any order, or the fibres of the
 * g that is constant on the first R + 1 of them.
 * @example
 * ```ts
 * import { buildCurve, locallyRecoverableCode } from "@agcodes/codes";
 *
 * const divisor = buildCurve("hermitian:q=4").divisor(46);
 * console.log(locallyRecoverableCode(divisor, 3)); // [64, 33, ≥18] locally recoverable code over GF(16)
 * ```
 */
export function locallyRecoverableCode(divisor: Divisor, locality: number, options: CodeOptions = {}): LinearCode {
  const curve = curveOf(divisor);
  checkOptionNames("a code", options, ["points", "multipliers"]);
  const points = localPoints(curve, locality, options.points, divisor);
  return localSubcode(divisorCode(curve, divisor, { ...options, points }, false), locality, options.points);
}
