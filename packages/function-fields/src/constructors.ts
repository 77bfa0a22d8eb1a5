/** The ways to give a curve. */
import { type Field, GF } from "@agcodes/finite-fields";
import { checkField, checkOptionNames } from "@agcodes/finite-fields/internal";
import { createCurve } from "./curve.js";
import type { FamilySpecification, StandardFormSpecification } from "./curves/definition.js";
import { curveText } from "./curves/description.js";
import { defineFamily, familyFieldOrder } from "./curves/families.js";
import { defineFromText } from "./curves/from-text.js";
import { defineOverFirstVariable } from "./curves/plane.js";
import { defineStandardForm } from "./curves/validation.js";
import type { Curve } from "./objects.js";

/**
 * The curve of an equation in two variables, or of a homogeneous one in three. It may be singular, and must be
 * absolutely irreducible.
 * @example
 * ```ts
 * import { GF } from "@agcodes/finite-fields";
 * import { planeCurve } from "@agcodes/function-fields";
 *
 * const klein = planeCurve(GF(8), "x^3 y + y^3 + x");
 * console.log(klein.genus, klein.countRationalPlaces()); // 3 24
 * ```
 */
export function planeCurve(field: Field, equation: string): Curve {
  checkField(field, "the field of a curve");
  return createCurve(defineFromText(field, equation));
}

/** The options of `algebraicCurve`. */
export interface EquationOptions {
  /** The names of the coordinates, in order. By default x, y and z come first, and then the others by the alphabet. */
  readonly variables?: readonly string[];
}

/**
 * The curve of one or several equations, affine or homogeneous: a tower, a fibre product or a space curve. Their ideal
 * must be that of one absolutely irreducible curve. Functions and places are written in the same variables.
 * @example
 * ```ts
 * import { GF } from "@agcodes/finite-fields";
 * import { algebraicCurve } from "@agcodes/function-fields";
 *
 * const curve = algebraicCurve(GF(64), ["u^2 + u = t^3", "t^4 + t = v^3"], { variables: ["u", "t", "v"] });
 * console.log(curve.genus, curve.countRationalPlaces()); // 10 225
 * ```
 */
export function algebraicCurve(
  field: Field,
  equations: string | readonly string[],
  options: EquationOptions = {},
): Curve {
  checkField(field, "the field of a curve");
  checkOptionNames("algebraicCurve", options, ["variables"]);
  return createCurve(defineFromText(field, curveText(equations, options.variables)));
}

/**
 * The curve of a standard form: variables with a pole at one place only, and their equations. The form is checked.
 * @example
 * ```ts
 * import { GF } from "@agcodes/finite-fields";
 * import { standardCurve } from "@agcodes/function-fields";
 *
 * const curve = standardCurve(GF(9), { poleOrders: { x: 3, y: 4 }, equations: ["y^3 + y = x^4"] });
 * console.log(curve.semigroup().gaps.join(" ")); // 1 2 5
 * ```
 */
export function standardCurve(field: Field, form: StandardFormSpecification): Curve {
  checkField(field, "the field of a curve");
  return createCurve(defineStandardForm(field, form));
}

/**
 * A member of one of the `CURVE_FAMILIES`. Give the field to choose its modulus.
 * @example
 * ```ts
 * import { familyCurve } from "@agcodes/function-fields";
 *
 * const line = familyCurve({ family: "rs", q: 7 });
 * console.log(line); // the line over GF(7)
 * console.log(line.placeList([0, 1, "infinity"])); // 3 places: [0], [1], infinity
 * ```
 */
export function familyCurve(
  specification: FamilySpecification,
  field: Field = GF(familyFieldOrder(specification)),
): Curve {
  checkField(field, "the field of a curve");
  return createCurve(defineFamily(field, specification));
}

/**
 * Where it can, the same plane curve with its functions as polynomials in the second variable over the rational
 * functions of the first, as SageMath holds them. Otherwise the curve itself.
 * @internal
 */
export function overFirstVariable(curve: Curve): Curve {
  const definition = defineOverFirstVariable(curve.field, curve.definition);
  return definition ? createCurve(definition) : curve;
}
