/** From a specification to its curve or its code. */
import { type Field, GF, InputError } from "@agcodes/finite-fields";
import { within } from "@agcodes/finite-fields/internal";
import { type Curve, familyCurve, planeCurve, standardCurve } from "@agcodes/function-fields";
import { alternantOver, goppaOver } from "../classical/alternant.js";
import { bchOver, cyclicOver, cyclicReedSolomonOver } from "../classical/cyclic.js";
import { divisorCode, improvedCode } from "../curves/construction/constructors.js";
import { curveAncestor } from "../linear/parents.js";
import { localSubcode } from "../local/local-code.js";
import { localPoints } from "../local/points.js";
import { withAllOperations } from "../operations/all-operations.js";
import { cartierSubcode } from "../operations/cartier.js";
import { codeIntersection, codeSum, schurProduct } from "../operations/combinations.js";
import { constructionX } from "../operations/construction-x.js";
import { dualCode, puncturedCode, shortenedCode } from "../operations/create.js";
import { extendedCode } from "../operations/extension.js";
import { codeFromGenerator, codeFromParityChecks, functionSubcode, readRows } from "../operations/matrix-codes.js";
import { hermitianDual, hull } from "../operations/orthogonality.js";
import { subfieldSubcode, traceCode } from "../operations/subfield-codes.js";
import type { Code } from "../types/code.js";
import type { LinearCode } from "../types/linear-code.js";
import type {
  CodeSpecification,
  CodeSpecificationInput,
  LinearCodeSpecification,
  LinearCodeSpecificationInput,
} from "../types/specification.js";
import { keysSet, PARTS, type Source, sourceOf } from "../types/specification-keys.js";
import { asCodeSpecification, readOrder } from "./check.js";
import { checkFamilyDivisor, readSpecification } from "./shorthand.js";

function fieldOf(specification: LinearCodeSpecification): Field {
  const { field } = specification as CodeSpecification;
  if (field) return within("field", () => GF(field.order, { modulus: field.modulus }));
  throw new InputError('a specification needs a "field" such as {"order": 16}, unless its curve is a family');
}

function curveOf(specification: CodeSpecification): Curve {
  const { curve } = specification;
  if (typeof curve === "object" && "family" in curve) {
    const field = specification.field && fieldOf(specification);
    return within("curve", () => familyCurve(curve, field));
  }
  const field = fieldOf(specification);
  return within("curve", () => (typeof curve === "string" ? planeCurve(field, curve) : standardCurve(field, curve)));
}

/** C_L(D, G) or an improved code, or else the dual of that. A locality may change the default points. */
function codeOnCurve(specification: CodeSpecification, dual: boolean, locality?: number): Code {
  const { divisor, improvedDistance, multipliers } = specification;
  if ((divisor === undefined) === (improvedDistance === undefined)) {
    const found = divisor === undefined ? "neither" : "both";
    throw new InputError(`a code needs either "divisor" or "improvedDistance", got ${found}`);
  }
  const curve = curveOf(specification);
  const given = typeof divisor === "object" ? within("divisor", () => curve.divisor(divisor)) : divisor;
  const points =
    locality === undefined ? specification.points : localPoints(curve, locality, specification.points, given);
  if (given !== undefined) return divisorCode(curve, given, { points, multipliers }, dual);
  const code = improvedCode(curve, improvedDistance as number, { points, multipliers });
  return dual ? code.dual() : code;
}

/** The code on a curve, or its part that `functions`, `locality` or `cartier` picks. */
function partOnCurve(specification: LinearCodeSpecification): LinearCode {
  const { functions, locality, cartier, points } = specification;
  const [part, second] = keysSet(specification, PARTS);
  if (second) throw new InputError(`expected either "${part}" or "${second}", got both`);
  if (cartier === undefined) {
    const code = codeOnCurve(specification as CodeSpecification, false, locality);
    if (locality !== undefined) return localSubcode(code, locality, points);
    return functions ? functionSubcode(code, functions) : code;
  }
  const [stray] = keysSet(specification, ["improvedDistance", "multipliers"]);
  if (stray) throw new InputError(`a Cartier code takes a divisor and points, got "${stray}"`);
  return cartierSubcode(codeOnCurve(specification as CodeSpecification, true), readOrder("cartier", cartier));
}

function combination(
  combine: (...codes: LinearCode[]) => LinearCode,
  operands: readonly (LinearCodeSpecification | string)[],
): LinearCode {
  return combine(...operands.map((operand, i) => within(`code ${i + 1}`, () => buildLinearCode(operand))));
}

/** For each source, the code of a specification that has it. */
const BUILDERS: Readonly<Record<Source, (given: Required<LinearCodeSpecification>) => LinearCode>> = {
  curve: partOnCurve,
  generatorMatrix: (given) => codeFromGenerator(readRows(fieldOf(given), given.generatorMatrix)),
  parityCheckMatrix: (given) => codeFromParityChecks(readRows(fieldOf(given), given.parityCheckMatrix)),
  cyclicReedSolomon: (given) => cyclicReedSolomonOver(fieldOf(given), given.cyclicReedSolomon),
  bch: (given) => bchOver(fieldOf(given), given.bch),
  cyclic: (given) => cyclicOver(fieldOf(given), given.cyclic),
  goppa: (given) => goppaOver(fieldOf(given), given.goppa),
  alternant: (given) => alternantOver(fieldOf(given), given.alternant),
  code: (given) => buildLinearCode(given.code),
  sum: (given) => combination(codeSum, given.sum),
  intersection: (given) => combination(codeIntersection, given.intersection),
  schurProduct: (given) => combination(schurProduct, given.schurProduct),
  constructionX: (given) => combination(constructionX, given.constructionX),
};

/** The code of the source, or its dual. A differential code is built directly. */
function beforeOperation(specification: LinearCodeSpecification): LinearCode {
  const { divisor, dual = false } = specification;
  const isWhole = divisor !== undefined && keysSet(specification, PARTS).length === 0;
  if (isWhole) return codeOnCurve(specification as CodeSpecification, dual);
  const source = sourceOf(specification);
  const code = BUILDERS[source](specification as Required<LinearCodeSpecification>);
  return dual ? dualCode(code) : withAllOperations(code);
}

function afterOperation(code: LinearCode, specification: LinearCodeSpecification): LinearCode {
  const { subfield, trace, puncture, shortenFirst, shorten = shortenFirst } = specification;
  if (subfield !== undefined) return subfieldSubcode(code, readOrder("subfield", subfield));
  if (trace !== undefined) return traceCode(code, readOrder("trace", trace));
  if (puncture) return within("puncture", () => puncturedCode(code, puncture));
  if (shorten !== undefined) return within("shorten", () => shortenedCode(code, shorten));
  if (specification.hull) return hull(code, specification.hull);
  return specification.hermitianDual ? hermitianDual(code) : code;
}

/** The checked specification of a code. A shorthand that names no code is refused in its own words. */
function readCode(given: LinearCodeSpecificationInput | string): LinearCodeSpecification {
  const specification = readSpecification(given);
  if (typeof given === "string") checkFamilyDivisor(specification);
  return specification;
}

/** The curve of a specification or a shorthand, which needs no divisor. A subcode gives the curve of its parent. */
export function buildCurve(specification: LinearCodeSpecificationInput | string): Curve {
  const checked = readSpecification(specification);
  if (checked.curve !== undefined) return curveOf(checked as CodeSpecification);
  const code = buildLinearCode(checked);
  const ancestor = curveAncestor(code);
  if (!ancestor) throw new InputError(`the ${code} has no curve`);
  return ancestor.curve;
}

/**
 * The code of any specification or shorthand. `hasCurve` tells whether it is a `Code`.
 * @example
 * ```ts
 * import { buildLinearCode } from "@agcodes/codes";
 *
 * console.log(buildLinearCode("bch:q=2,n=31,t=3")); // [31, 16, ≥7] BCH code over GF(2)
 * console.log(buildLinearCode({ code: "bch:q=2,n=31,t=3", shorten: 4 })); // [27, 12, ≥7] BCH code over GF(2)
 * ```
 */
export function buildLinearCode(specification: LinearCodeSpecificationInput | string): LinearCode {
  const checked = readCode(specification);
  const code = afterOperation(beforeOperation(checked), checked);
  return checked.extend ? extendedCode(code) : code;
}

/**
 * The code on a curve of a specification, or of a shorthand such as `hermitian:q=4,m=15`. It refuses the kinds that
 * have no curve of their own, which `buildLinearCode` builds.
 * @example
 * ```ts
 * import { buildCode } from "@agcodes/codes";
 *
 * console.log(buildCode("rs:q=2^8,n=20,k=5")); // [20, 5, ≥16] evaluation code over GF(256)
 * const code = buildCode({ field: { order: 16 }, curve: "y^4 + y = x^5", divisor: 15 });
 * console.log(code.length, code.dimension, code.genus); // 64 10 6
 * ```
 */
export function buildCode(specification: CodeSpecificationInput | string): Code {
  const checked = asCodeSpecification(readCode(specification));
  return codeOnCurve(checked, checked.dual ?? false);
}
