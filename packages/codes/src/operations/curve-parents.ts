/** Codes on curves that contain the result of an operation, and so give it a bound and decoders. */
import { InputError, matrixRows, pointwiseProduct, type Vector } from "@agcodes/finite-fields";
import { unlessThrown } from "@agcodes/finite-fields/internal";
import type { Divisor, Place } from "@agcodes/function-fields";
import { divisorCode } from "../curves/construction/constructors.js";
import { type Code, hasCurve, hasDivisor } from "../types/code.js";
import type { LinearCode } from "../types/linear-code.js";
import { modelOf } from "../types/public-model.js";

/** The column multipliers of an evaluation or improved code. */
export function multipliersOf({ specification, length }: Code): Vector {
  const multipliers = specification.multipliers as readonly number[] | undefined;
  return multipliers ? Uint32Array.from(multipliers) : new Uint32Array(length).fill(1);
}

/** Whether a code's words are the values of functions of L(G), times its multipliers. */
function isEvaluated(code: LinearCode): code is Code {
  return hasCurve(code) && code.kind !== "differential";
}

/** C_L(D, G) on a code's points, for another G. */
export function onSamePoints(code: Code, divisor: Divisor, multipliers: Vector = multipliersOf(code)): Code {
  const isPlain = multipliers.every((multiplier) => multiplier === 1);
  return divisorCode(
    code.curve,
    divisor,
    { points: code.points, multipliers: isPlain ? undefined : multipliers },
    false,
  );
}

/** The largest one-point code inside an improved code that leaves terms out. */
export function largestOnePointSubcode(improved: Code): Code {
  const { terms, degree } = modelOf(improved);
  const all = modelOf(onSamePoints(improved, improved.divisor)).terms;
  const firstMissing = all.findIndex(({ weight }, i) => weight !== terms[i]?.weight);
  return onSamePoints(improved, improved.curve.divisor(degree + all[firstMissing].weight - 1));
}

/** The least divisor that is at least both. */
function maximum(first: Divisor, second: Divisor): Divisor {
  const excess = second.sub(first).terms.filter(({ multiplicity }) => multiplicity > 0);
  return first.add(first.curve.divisor(excess));
}

/** C_L(D, G) unless its degree is too high to prove anything. */
function boundingCode(code: Code, divisor: Divisor, multipliers?: Vector): Code | undefined {
  return divisor.degree < code.length ? onSamePoints(code, divisor, multipliers) : undefined;
}

/** The trace f + f^r + ... + f^(Q/r) has at most Q/r times the poles of f. Multipliers must lie in the subfield. */
export function traceParent(code: LinearCode, subfieldOrder: number): Code | undefined {
  if (!isEvaluated(code)) return undefined;
  const { field, divisor } = code;
  if (multipliersOf(code).some((multiplier) => field.pow(multiplier, subfieldOrder) !== multiplier)) return undefined;
  return boundingCode(code, maximum(divisor, divisor.times(field.order / subfieldOrder)));
}

/** The second code's divisor on the first one's curve, if both evaluate at the same points of equal curves. */
function commonDivisor(first: Code, second: Code): Divisor | undefined {
  const geometry = ({ curve, points }: Code): string => JSON.stringify([curve.specification, points]);
  return geometry(first) === geometry(second) ? first.curve.divisor(second.divisor.toJSON()) : undefined;
}

/** L(G) + L(H) lies in L(max(G, H)). */
export function sumParent(first: LinearCode, second: LinearCode): Code | undefined {
  if (!isEvaluated(first) || !isEvaluated(second)) return undefined;
  if (multipliersOf(first).join() !== multipliersOf(second).join()) return undefined;
  const divisor = commonDivisor(first, second);
  return divisor && boundingCode(first, maximum(first.divisor, divisor));
}

/** L(G) L(H) lies in L(G + H). */
export function productParent(first: LinearCode, second: LinearCode): Code | undefined {
  if (!isEvaluated(first) || !isEvaluated(second)) return undefined;
  const divisor = commonDivisor(first, second);
  const multipliers = pointwiseProduct(first.field, multipliersOf(first), multipliersOf(second));
  return divisor && boundingCode(first, first.divisor.add(divisor), multipliers);
}

/**
 * The code on the conjugate places, which holds the conjugate words if the curve is its own conjugate. That is tried
 * and checked, against `conjugates`.
 */
export function conjugateParent(
  code: LinearCode,
  conjugate: (symbol: number) => number,
  conjugates: LinearCode,
): Code | undefined {
  if (!hasDivisor(code)) return undefined;
  const { curve, points, divisor } = code;
  const conjugatePlace = (place: Place): Place =>
    place.coordinates ? curve.place(place.coordinates.map(conjugate)) : place;
  // A conjugate point may not be on the curve.
  return unlessThrown([InputError], () => {
    const terms = divisor.terms.map(({ place, multiplicity }) => ({ place: conjugatePlace(place), multiplicity }));
    const multipliers = code.specification.multipliers && multipliersOf(code).map(conjugate);
    const columns = { points: Array.from(points, conjugatePlace), multipliers };
    const parent = divisorCode(curve, curve.divisor(terms), columns, code.kind === "differential");
    return parent.unencodeAll(matrixRows(conjugates.generatorMatrix())).includes(undefined) ? undefined : parent;
  });
}
