/** From the text of a plane curve to a polynomial in two variables. */
import { type Field, InputError } from "@agcodes/finite-fields";
import { quoted } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import { parseRationalEquation } from "../algebra/equations.js";
import {
  collect,
  degreeIn,
  groupTerms,
  isHomogeneous,
  type Multivariate,
  permuteVariables,
  ungroupTerms,
} from "../algebra/multivariate.js";
import { content } from "../algebra/rows.js";

export function swapVariables(f: Multivariate): Multivariate {
  return permuteVariables(f, [1, 0]);
}

/** The greatest factor in x alone. */
export function contentInX(field: Field, f: Multivariate): Polynomial {
  return content(uncheckedRing(field), [groupTerms(f).map(({ coefficient }) => coefficient)]);
}

/** Removes the factors in x alone that clearing a denominator brought in. */
function cancelInX(field: Field, f: Multivariate, denominator: Multivariate): Multivariate {
  const ring = uncheckedRing(field);
  const common = ring.gcd(contentInX(field, f), contentInX(field, denominator));
  return ungroupTerms(groupTerms(f).map((term) => ({ ...term, coefficient: ring.quotient(term.coefficient, common) })));
}

function cancelInY(field: Field, f: Multivariate, denominator: Multivariate): Multivariate {
  return swapVariables(cancelInX(field, swapVariables(f), swapVariables(denominator)));
}

export interface PlaneEquation {
  /** In the first two variables. */
  readonly polynomial: Multivariate;
  /** Whether the equation has a third variable. It is then homogeneous, and is read where that variable is 1. */
  readonly isProjective: boolean;
}

export function readPlaneEquation(field: Field, text: string, variables: readonly string[]): PlaneEquation {
  const { numerator, denominator } = parseRationalEquation(field, text, variables);
  const [x, y, z] = variables;
  const isProjective = z !== undefined && degreeIn(numerator, 2) > 0;
  if (isProjective && !isHomogeneous(numerator)) {
    const hint = field.degree > 1 ? "; the field's generator is written a" : "";
    throw new InputError(
      `expected an equation in ${x} and ${y}, or a homogeneous one in ${x}, ${y} and ${z}, got ${quoted(text)}${hint}`,
    );
  }
  if (isProjective && numerator.every(({ exponents }) => exponents[2] > 0)) {
    throw new InputError(
      `the equation ${quoted(text)} is a multiple of ${z}: expected a curve without the line ${z} = 0`,
    );
  }
  const affine = (f: Multivariate): Multivariate => collect(field, permuteVariables(f, [0, 1]));
  let polynomial = affine(numerator);
  if (degreeIn(denominator) > 0) {
    const affineDenominator = affine(denominator);
    polynomial = cancelInY(field, cancelInX(field, polynomial, affineDenominator), affineDenominator);
  }
  if (degreeIn(polynomial) === 0) {
    throw new InputError(`expected an equation in ${x} and ${y}, but ${quoted(text)} is constant over ${field}`);
  }
  return { polynomial, isProjective };
}
