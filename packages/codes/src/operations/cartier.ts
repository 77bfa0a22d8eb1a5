/**
 * Cartier codes, from Couvreur, "Codes and the Cartier operator": the residues at D of the forms of Ω(G - D) that the
 * Cartier operator C of GF(r) fixes. In a local parameter, C takes Σ a_j t^j dt to Σ a_(r(j+1)-1)^(1/r) t^j dt.
 */
import {
  echelonForm,
  type Field,
  type Matrix,
  matrix,
  matrixRows,
  scaleVector,
  type Vector,
} from "@agcodes/finite-fields";
import { checkLimit, checkOptionNames, reportProgress, sum, tabulate } from "@agcodes/finite-fields/internal";
import type { Differential, Divisor, Place } from "@agcodes/function-fields";
import type { CodeOptions } from "../curves/construction/columns.js";
import { differentialCode, divisorCode } from "../curves/construction/constructors.js";
import { CODE_LIMITS } from "../limits.js";
import { subfieldCoordinates, subfieldOf } from "../linear/subfield-coordinates.js";
import { checkEliminationSize, spanOf } from "../linear/systematic-form.js";
import type { Code } from "../types/code.js";
import type { LinearCode } from "../types/linear-code.js";
import { createLinearCode } from "./create.js";
import { residuesAt } from "./residues.js";
import { subfieldForm } from "./subfield-codes.js";

/** The points and the field of a Cartier code. */
export interface CartierOptions extends Pick<CodeOptions, "points"> {
  /** The order r of the code's field, by default the characteristic. */
  readonly subfield?: number;
}

/** A fixed form that vanishes to order rj - 1 vanishes to order rj, and it has only simple poles. */
export function fixedFormOrder(order: number, subfieldOrder: number): number {
  if (order < 0) return -1;
  return (order + 1) % subfieldOrder === 0 ? order + 1 : order;
}

/** The coefficients a_0, ..., a_(count-1) of a form that has at most a simple pole at the place. */
function regularPart(form: Differential, place: Place, count: number): Vector {
  const parameter = form.curve.localParameter(place);
  const { valuation, coefficients } = form.div(parameter.differential()).expand(place, count + 1);
  return Uint32Array.from({ length: count }, (_, j) => coefficients[j - valuation] ?? 0);
}

/**
 * Generators of the Cartier code. A form is fixed when its residues lie in GF(r) and the first `terms` coefficients of
 * Cω - ω vanish at one point. These conditions are linear over GF(r).
 */
function fixedResidues({ curve, divisor, points, field, length }: Code, subfield: Field, terms: number): Matrix {
  const r = subfield.order;
  const { degree, coordinates } = subfieldCoordinates(subfield, field);
  const mostForms = Math.max(0, length - divisor.degree + curve.genus) + curve.genus;
  checkLimit("the residues that a Cartier code needs", mostForms * length, CODE_LIMITS.cartierResidues);
  checkEliminationSize(degree * mostForms, degree * (length + r * terms));
  const places = [...points];
  const sumOfPoints = curve.divisor(places.map((place) => ({ place, multiplicity: 1 })));
  const forms = divisor.sub(sumOfPoints).differentialBasis();

  /** The conditions on a form, followed by the parts of its residues in GF(r). */
  function rowOf(residues: Vector, series: Vector): number[] {
    const defects = tabulate(terms, (j) => field.sub(series[r * (j + 1) - 1], field.pow(series[j], r)));
    const parts = Array.from(residues, coordinates);
    return [
      ...defects.flatMap(coordinates),
      ...parts.flatMap((part) => part.slice(1)),
      ...parts.map((part) => part[0]),
    ];
  }

  const residuesOf = residuesAt(points);
  const basis = tabulate(degree, (l) => field.pow(field.generator, l));
  const rows = forms.flatMap((form, i) => {
    reportProgress("applying the Cartier operator", i, forms.length);
    const residues = residuesOf(form);
    const series = regularPart(form, places[0], r * terms);
    return basis.map((c) => rowOf(scaleVector(field, c, residues), scaleVector(field, c, series)));
  });
  const conditions = degree * terms + (degree - 1) * length;
  const reduced = echelonForm(matrix(subfield, rows, conditions + length));
  const fixed = matrixRows(reduced.matrix).filter((_, i) => reduced.pivots[i] >= conditions);
  return matrix(
    subfield,
    fixed.map((row) => row.subarray(conditions)),
    length,
  );
}

/** The Cartier code over GF(r) inside C_Ω(D, G), which has no multipliers. */
export function cartierSubcode(differential: Code, order: number): LinearCode {
  const { curve, points, divisor, field } = differential;
  const subfield = subfieldOf(field, order, "the subfield of a Cartier code");
  const terms = divisor.terms.map(({ place, multiplicity }) => ({
    place,
    multiplicity: fixedFormOrder(multiplicity, order),
  }));
  const parent = divisorCode(curve, curve.divisor(terms), { points }, true);
  // Once the residues are in GF(r), Cω - ω is at least ⌊G / r⌋. So it is zero if it has this many more zeros.
  const forcedZeros = sum(terms.map(({ place, multiplicity }) => place.degree * Math.floor(multiplicity / order)));
  const furtherZeros = 2 * curve.genus - 1 - forcedZeros;
  return createLinearCode({
    kind: "cartier",
    form: furtherZeros > 0 ? spanOf(fixedResidues(parent, subfield, furtherZeros)) : subfieldForm(parent, subfield),
    specification: () => ({ ...differential.specification, dual: undefined, cartier: order }),
    parent: () => parent,
  });
}

/** The Cartier code of D and G: a subcode of the subfield subcode of C_Ω(D, G), with a better bound. Messages are systematic. */
export function cartierCode(divisor: Divisor, options: CartierOptions = {}): LinearCode {
  checkOptionNames("a Cartier code", options, ["points", "subfield"]);
  const differential = differentialCode(divisor, { points: options.points });
  return cartierSubcode(differential, options.subfield ?? differential.field.characteristic);
}
