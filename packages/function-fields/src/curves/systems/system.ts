/**
 * Curves of several equations. Their ideal is that of one absolutely irreducible curve when it has dimension 1, no
 * polynomial in x is a zero divisor, and the algebra over F(x) is a field with no new constants.
 */
import { type Field, InputError, LimitError } from "@agcodes/finite-fields";
import { reportProgress } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import type { RationalExpression } from "../../algebra/equations.js";
import {
  collect,
  degreeIn,
  isHomogeneous,
  type Multivariate,
  permuteVariables,
  ungroupTerms,
  zeroExponents,
} from "../../algebra/multivariate.js";
import { rowTimes } from "../../algebra/rows.js";
import { normalizeOrder } from "../../covers/normalization.js";
import { CURVE_LIMITS } from "../../limits.js";
import { fraction } from "../../orders/fractions.js";
import { traceForm } from "../../orders/trace.js";
import { type AffineModel, defineModel } from "../affine-model.js";
import type { CurveDefinition } from "../definition.js";
import { fibreOrder, genericRules, leastCommonMultiple } from "./generic-fibre.js";
import { cappedDimension, Elimination, type LexPolynomial, lexPolynomial } from "./lex-groebner.js";

function notACurve(reason: string): InputError {
  return new InputError(`the equations are not those of one curve: ${reason}`);
}

function checkDimension(dimension: number, variables: readonly string[]): void {
  const inVariables = `in ${variables.join(", ")}`;
  if (dimension < 0) throw notACurve(`they contradict each other, and have no solution ${inVariables}`);
  if (dimension === 0) throw notACurve(`they have only finitely many solutions ${inVariables}`);
  if (dimension > 1) throw notACurve(`their solutions ${inVariables} include a surface`);
}

/** The Gröbner basis of the equations, without the components on which a denominator vanishes. */
function idealOf(elimination: Elimination, equations: readonly RationalExpression[]): LexPolynomial[] {
  const denominators = equations.map(({ denominator }) => denominator).filter((f) => degreeIn(f) > 0);
  const cleared = elimination.basis(equations.map(({ numerator }) => lexPolynomial(numerator)));
  return denominators.reduce((basis, denominator) => elimination.saturation(basis, denominator), cleared);
}

/** Refuses the components on which x is constant. They lie above the roots of the rules' leading coefficients. */
function checkVerticalParts(elimination: Elimination, basis: LexPolynomial[], leading: Polynomial, x: string): void {
  if (leading.length === 1) return;
  const { ring } = elimination;
  const exponents = zeroExponents(basis[0][0].exponents.length);
  const hasPartAbove = (coefficient: Polynomial): boolean =>
    elimination
      .saturation(basis, ungroupTerms([{ coefficient, exponents }]))
      .some((f) => elimination.remainder(f, basis).length > 0);
  const factors = ring.factor(leading).map(({ factor }) => factor);
  const below = factors.find(hasPartAbove);
  if (!below) return;
  throw notACurve(
    `they have a further component where ${ring.format(below, x)} = 0; to leave it out, write a quotient in place of a cleared denominator`,
  );
}

/** The curve as a cover of the line of one variable; undefined where that is constant or does not separate. */
function modelOver(
  elimination: Elimination,
  equations: readonly RationalExpression[],
  variables: readonly string[],
  abscissa: number,
): AffineModel | undefined {
  reportProgress("eliminating among the equations");
  const { ring } = elimination;
  const permutation = [abscissa, ...[...variables.keys()].filter((v) => v !== abscissa)];
  const names = permutation.map((v) => variables[v]);
  const permuted = equations.map(({ numerator, denominator }) => ({
    numerator: permuteVariables(numerator, permutation),
    denominator: permuteVariables(denominator, permutation),
  }));
  const ideal = idealOf(elimination, permuted);
  checkDimension(cappedDimension(ideal, names.length), variables);
  const rules = genericRules(ideal);
  if (rules[0][0].exponents.every((exponent) => exponent === 0)) return undefined;
  const leadingCoefficients = rules.map(([{ coefficient }]) => coefficient);
  const leading = leastCommonMultiple(ring, leadingCoefficients);

  const { order, monomials, rows, ordinates } = fibreOrder(ring, rules, names[0]);
  if (traceForm(order).discriminant().length === 0) return undefined;
  checkVerticalParts(elimination, ideal, leading, names[0]);
  const { cover, basis, inverse } = normalizeOrder(order, "the curve of the equations");
  const { finite } = cover;
  return {
    cover,
    names,
    coordinates: variables.map((_, v) => permutation.indexOf(v)),
    named: [
      fraction(finite, finite.scalar(ring.x)),
      ...ordinates.map((y) => fraction(finite, rowTimes(ring, y.numerator, inverse), y.denominator)),
    ],
    monomials,
    basis: { ...basis, rows: basis.rows.map((row) => rowTimes(ring, row, rows)) },
    equations: ideal.map(ungroupTerms),
    solving: names.slice(1).map((_, i) => ideal.findIndex((f) => leadsWithPowerOf(f, i + 1))),
    exceptional: ring.mul(leading, basis.denominator),
  };
}

/** Whether f leads with a power of this variable, times a polynomial in x. */
function leadsWithPowerOf([{ exponents }]: LexPolynomial, variable: number): boolean {
  return exponents.every((exponent, v) => exponent > 0 === (v === variable));
}

/** The first variable that will do is the cover's x. That fixes the order of the places at infinity. */
function defineAffine(
  field: Field,
  equations: readonly RationalExpression[],
  variables: readonly string[],
): CurveDefinition {
  let elimination = new Elimination(uncheckedRing(field));
  let firstLimit: LimitError | undefined;
  for (const abscissa of variables.keys()) {
    try {
      const model = modelOver(elimination, equations, variables, abscissa);
      if (model) return defineModel(model);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      firstLimit ??= error;
      elimination = new Elimination(elimination.ring, CURVE_LIMITS.retriedEliminationWork);
    }
  }
  throw firstLimit ?? notACurve("they have several components, or a multiple one");
}

/** Homogeneous equations give a curve in the chart where the last variable is 1. No component may lie outside it. */
function defineProjective(field: Field, forms: readonly Multivariate[], variables: readonly string[]): CurveDefinition {
  const last = variables.length - 1;
  const affine = variables.slice(0, last);
  const inChart = (f: Multivariate): Multivariate => collect(field, permuteVariables(f, [...affine.keys()]));
  const atInfinity = forms.map((f) => lexPolynomial(inChart(f.filter(({ exponents }) => exponents[last] === 0))));
  if (cappedDimension(new Elimination(uncheckedRing(field)).basis(atInfinity), last) > 1) {
    throw notACurve(
      `they have a component in ${variables[last]} = 0; if that is the whole curve, put another name last in "variables"`,
    );
  }
  const one = [{ coefficient: 1, exponents: zeroExponents(last) }];
  const equations = forms.map((f) => ({ numerator: inChart(f), denominator: one }));
  return { ...defineAffine(field, equations, affine), homogenising: variables[last] };
}

/** Homogeneous equations are projective, unless they are linear and just enough for an affine line. */
export function defineSystem(
  field: Field,
  equations: readonly RationalExpression[],
  variables: readonly string[],
): CurveDefinition {
  const forms = equations.map(({ numerator }) => numerator);
  const areForms = equations.every(
    ({ numerator, denominator }) => isHomogeneous(numerator) && degreeIn(denominator) === 0,
  );
  const isAffineLine = forms.every((f) => degreeIn(f) <= 1) && forms.length >= variables.length - 1;
  const isProjective = areForms && !isAffineLine && variables.length > 2;
  // By Krull's theorem each equation lowers the dimension by at most 1.
  const needed = variables.length - (isProjective ? 2 : 1);
  if (equations.length < needed) {
    throw notACurve(`a curve in ${variables.join(", ")} needs ${needed} equations, got ${equations.length}`);
  }
  return isProjective ? defineProjective(field, forms, variables) : defineAffine(field, equations, variables);
}
