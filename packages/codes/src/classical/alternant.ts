/** Alternant codes, and the classical Goppa codes among them. Messages are systematic. */
import { type Field, InputError, type Vector } from "@agcodes/finite-fields";
import { checkInteger, checkLimit, checkOptionNames, mustBe, within } from "@agcodes/finite-fields/internal";
import { readElement } from "@agcodes/function-fields/internal";
import { type Polynomial, polynomialRing } from "@agcodes/polynomials";
import { powerRows } from "@agcodes/polynomials/internal";
import { checkList } from "../arguments.js";
import { checkLength, readMultipliers } from "../curves/construction/columns.js";
import { fieldSpecification } from "../curves/construction/constructors.js";
import { CODE_LIMITS } from "../limits.js";
import { subfieldCoordinates, subfieldOf } from "../linear/subfield-coordinates.js";
import { checkEliminationSize, kernelOf, type SystematicForm } from "../linear/systematic-form.js";
import { fixedFormOrder } from "../operations/cartier.js";
import { createLinearCode } from "../operations/create.js";
import { checkedByPowers } from "../operations/power-checks.js";
import type { LinearCode } from "../types/linear-code.js";
import type { AlternantParameters, GoppaParameters, SupportParameters } from "../types/specification.js";
import { type ClassicalFieldOptions, fieldOf } from "./field.js";

/** An alternant code with the field of its points. */
export interface AlternantOptions extends AlternantParameters, ClassicalFieldOptions {}

/** A Goppa code with the field of its polynomial. */
export interface GoppaOptions extends GoppaParameters, ClassicalFieldOptions {}

function listedSupport(field: Field, points: ArrayLike<number | string>): Vector {
  checkList("points", points);
  if (points.length === 0) throw new InputError("points: expected at least one, got none");
  checkLength(points.length);
  const support = Uint32Array.from(points, (point, i) => readElement(field, `point ${i + 1}`, point));
  const firstPosition = new Map<number, number>();
  support.forEach((point, position) => {
    const earlier = firstPosition.get(point);
    if (earlier !== undefined) throw new InputError(`point ${position + 1} repeats point ${earlier + 1}`);
    firstPosition.set(point, position);
  });
  return support;
}

/** The listed points, or so many of the elements that are not excluded, ascending. */
function readSupport(field: Field, points: SupportParameters["points"], excluded: readonly number[]): Vector {
  if (points !== undefined && typeof points !== "number") return listedSupport(field, points);
  const available = field.order - excluded.length;
  if (available === 0) throw new InputError(`every element of ${field} is a root of g, so no point is left`);
  const length = checkInteger("the number of points", points ?? available, 1, available);
  checkLength(length);
  const skipped = new Set(excluded);
  const elements = Uint32Array.from({ length: length + excluded.length }, (_, element) => element);
  return elements.filter((element) => !skipped.has(element)).slice(0, length);
}

function writtenSupport(given: SupportParameters["points"], support: Vector): SupportParameters["points"] {
  return typeof given === "object" ? [...support] : given;
}

/** The words over the subfield that pass the checks y_j x_j^i, for i below `checks`. */
function alternantForm(
  field: Field,
  subfield: Field,
  checks: number,
  support: Vector,
  multipliers: Vector,
): SystematicForm {
  const { length } = support;
  const rows = Math.min(checks, length);
  const coordinates = subfieldCoordinates(subfield, field);
  checkEliminationSize(rows * coordinates.degree, length);
  const powers = { field, rows, columns: length, data: powerRows(field, support, rows, multipliers) };
  return kernelOf(coordinates.expand(powers));
}

/** The alternant code with points in a given field. */
export function alternantOver(field: Field, parameters: AlternantParameters): LinearCode {
  const { r, points } = parameters;
  const subfield = subfieldOf(field, parameters.subfield ?? field.characteristic);
  const support = readSupport(field, points, []);
  checkInteger("the number r of checks", r, 0, support.length);
  const given = readMultipliers(field, support.length, parameters.multipliers);
  const multipliers = given ?? new Uint32Array(support.length).fill(1);
  return createLinearCode({
    kind: "alternant",
    form: alternantForm(field, subfield, r, support, multipliers),
    specification: () => ({
      field: fieldSpecification(field),
      alternant: {
        r,
        subfield: subfield.order,
        points: writtenSupport(points, support),
        multipliers: given && [...given],
      },
    }),
    parent: () => checkedByPowers(field, r, support, multipliers),
  });
}

/** The words c over the subfield with Σ c_j y_j x_j^i = 0 for each i below r, for points x_j and multipliers y_j. */
export function alternantCode(options: AlternantOptions): LinearCode {
  checkOptionNames("an alternant code", options, ["q", "r", "subfield", "points", "multipliers", "modulus"]);
  return alternantOver(fieldOf(options), options);
}

function readGoppaPolynomial(field: Field, g: GoppaParameters["g"]): Polynomial {
  if (typeof g !== "string" && (typeof g !== "object" || g === null)) {
    throw mustBe("g", "a polynomial in x, as text or as ascending coefficients", g);
  }
  const ring = polynomialRing(field);
  const polynomial = within("g", () => (typeof g === "string" ? ring.parse(g) : ring.from(g)));
  if (polynomial.length < 2) throw new InputError(`g must have a degree of at least 1, got ${ring.format(polynomial)}`);
  checkLimit("the degree of g", ring.degree(polynomial), CODE_LIMITS.goppaDegree);
  return polynomial;
}

/**
 * The multiple of g of the highest degree that is known to give the same code. For a squarefree g over GF(2) it is g^2,
 * by Sugiyama, Kasahara, Hirasawa and Namekawa, "Further results on Goppa codes and their applications to constructing
 * efficient binary codes".
 */
function raisedPolynomial(field: Field, g: Polynomial, subfieldOrder: number): Polynomial {
  const ring = polynomialRing(field);
  const raised = ring
    .squarefreeFactors(g)
    .filter(({ multiplicity }) => fixedFormOrder(multiplicity, subfieldOrder) > multiplicity);
  return raised.reduce((product, { factor }) => ring.mul(product, factor), g);
}

/** The Goppa code of a polynomial over a given field. */
export function goppaOver(field: Field, parameters: GoppaParameters): LinearCode {
  const { points } = parameters;
  const ring = polynomialRing(field);
  const subfield = subfieldOf(field, parameters.subfield ?? field.characteristic);
  const g = readGoppaPolynomial(field, parameters.g);
  const support = readSupport(field, points, typeof points === "object" ? [] : ring.roots(g));
  const values = ring.evaluateAll(g, support);
  const root = values.indexOf(0);
  if (root >= 0) throw new InputError(`point ${root + 1}, ${support[root]}, is a root of g`);
  return createLinearCode({
    kind: "goppa",
    form: alternantForm(field, subfield, ring.degree(g), support, values.map(field.inv)),
    specification: () => ({
      field: fieldSpecification(field),
      goppa: { g: ring.format(g), subfield: subfield.order, points: writtenSupport(points, support) },
    }),
    parent(): LinearCode {
      const raised = raisedPolynomial(field, g, subfield.order);
      return checkedByPowers(field, ring.degree(raised), support, ring.evaluateAll(raised, support).map(field.inv));
    },
  });
}

/**
 * The classical Goppa code: the words c over the subfield with Σ c_j / (x - x_j) = 0 mod g. A binary one with a
 * squarefree g corrects deg g errors. It is for study: nothing here runs in constant time or guards a secret.
 * @example
 * ```ts
 * import { goppaCode } from "@agcodes/codes";
 *
 * console.log(goppaCode({ q: 64, g: "x^9 + 1" })); // [55, 16, ≥19] Goppa code over GF(2)
 * ```
 */
export function goppaCode(options: GoppaOptions): LinearCode {
  checkOptionNames("a Goppa code", options, ["q", "g", "subfield", "points", "modulus"]);
  return goppaOver(fieldOf(options), options);
}
