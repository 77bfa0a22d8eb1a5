/** The members of the families that need more than a plane equation. */
import { type Field, InputError } from "@agcodes/finite-fields";
import { within } from "@agcodes/finite-fields/internal";
import { formatTerm } from "@agcodes/polynomials/internal";
import { readElement } from "../algebra/elements.js";
import { parsePolynomial } from "../algebra/equations.js";
import type { Multivariate } from "../algebra/multivariate.js";
import { formatMultivariate } from "../algebra/notations.js";
import type { CurveDefinition } from "./definition.js";
import { definePlaneCurve } from "./plane.js";
import { trustedStandardForm } from "./standard.js";

export type ParameterValues = Readonly<Record<string, number | string>>;

/** A standard form from the literature. With a `plane` equation, only its first two variables are coordinates. */
export function knownForm(
  field: Field,
  poleOrders: Record<string, number>,
  groebner: string[],
  plane?: string,
): CurveDefinition {
  const names = Object.keys(poleOrders);
  const parse = (text: string): Multivariate => parsePolynomial(field, text, names);
  const data = { names, poleOrders: Object.values(poleOrders), groebner: groebner.map(parse) };
  if (!plane) return { ...trustedStandardForm(field, data), equations: groebner };
  return { ...trustedStandardForm(field, { ...data, implied: [parse(plane)], dimension: 2 }), equations: [plane] };
}

export function defineElliptic(field: Field, _q: number, values: ParameterValues): CurveDefinition {
  const term = (name: string, ...powers: string[]): string[] => {
    const coefficient = readElement(field, name, String(values[name]));
    return coefficient === 0 ? [] : [formatTerm(field, coefficient, powers)];
  };
  const left = ["y^2", ...term("a1", "x", "y"), ...term("a3", "y")];
  const right = ["x^3", ...term("a2", "x^2"), ...term("a", "x"), ...term("b")];
  const equation = `${left.join(" + ")} = ${right.join(" + ")}`;
  const definition = definePlaneCurve(field, equation);
  if (definition.cover.genus !== 1)
    throw new InputError(`${equation} is singular over ${field}, and so not an elliptic curve`);
  return definition;
}

/** A polynomial in x, multiplied out. */
function expandedText(field: Field, text: string): string {
  return formatMultivariate(field, parsePolynomial(field, text, ["x"]), ["x"]);
}

export function defineHyperelliptic(field: Field, _q: number, values: ParameterValues): CurveDefinition {
  const f = within("f", () => expandedText(field, String(values.f)));
  const h = within("h", () => expandedText(field, String(values.h)));
  const left = h === "0" ? "y^2" : `y^2 + (${h})*y`;
  return { ...definePlaneCurve(field, `${left} = ${f}`), prefersPoleOfX: true };
}

export function defineSuzuki(field: Field, q: number): CurveDefinition {
  const r = Math.sqrt(q / 2);
  if (field.characteristic !== 2 || !Number.isInteger(r) || r < 2)
    throw new InputError(`q must be one of 8, 32, 128, ..., got ${q}`);
  // The relations of Hansen and Stichtenoth, for z = x^(2r+1) + y^(2r) and w = x y^(2r) + z^(2r).
  const groebner = ["y^2 + x*z + w", `z^${r} + x^${r + 1} + y`, `w^${r} + x^${r}*y + z`];
  const poleOrders = { x: q, y: q + r, z: q + 2 * r, w: q + 2 * r + 1 };
  return knownForm(field, poleOrders, groebner, `y^${q} + y = x^${r}*(x^${q} + x)`);
}

export function defineKlein(field: Field): CurveDefinition {
  if (field.characteristic === 7) throw new InputError("the Klein quartic is singular in characteristic 7");
  return knownForm(field, { x1: 3, x2: 5, x3: 7 }, ["x2^2 - x1*x3", "x2*x3 + x1^4 + x2", "x3^2 + x1^3*x2 + x3"]);
}
