/** The implicit function theorem at a smooth point: the relations that give all variables but one as series in that. */
import { echelonForm, matrix } from "@agcodes/finite-fields";
import { checkpoint, lazy, oncePer, tabulate } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import { type Monomial, monomialEvaluator } from "../algebra/monomials.js";
import type { GroupedTerm } from "../algebra/multivariate.js";
import type { Order, Point } from "./order.js";

/** A polynomial in an order's variables, with coefficients in F[x] and monomials from the order's pool. */
export type PooledPolynomial = readonly { readonly coefficient: Polynomial; readonly monomial: Monomial }[];

export interface Relation {
  /** It is zero on the curve. */
  readonly polynomial: PooledPolynomial;
  /** Its derivative by each variable. */
  readonly partials: readonly PooledPolynomial[];
}

export interface LocalSystem {
  /** As many as there are unknowns, with independent gradients. */
  readonly relations: readonly Relation[];
  /** All variables but the parameter, which is x whenever it can be. */
  readonly unknowns: readonly number[];
}

function partialDerivative({ ring, field }: Order, terms: readonly GroupedTerm[], variable: number): GroupedTerm[] {
  if (variable === 0) return terms.map((term) => ({ ...term, coefficient: ring.derivative(term.coefficient) }));
  return terms
    .filter(({ exponents }) => exponents[variable] > 0)
    .map(({ coefficient, exponents }) => ({
      coefficient: ring.scale(coefficient, field.fromInteger(exponents[variable])),
      exponents: exponents.with(variable, exponents[variable] - 1),
    }));
}

function pooled(order: Order, terms: readonly GroupedTerm[]): PooledPolynomial {
  return terms
    .filter(({ coefficient }) => coefficient.length > 0)
    .map(({ coefficient, exponents }) => ({ coefficient, monomial: order.monomial(exponents) }));
}

function relationOf(order: Order, terms: readonly GroupedTerm[]): Relation {
  const { variables } = order.presentation();
  return {
    polynomial: pooled(order, terms),
    partials: variables.map((_, variable) => pooled(order, partialDerivative(order, terms, variable))),
  };
}

const relationsOf = oncePer((order: Order) =>
  order.presentation().relations.map((terms) => lazy(() => relationOf(order, terms()))),
);

/** Many variables have far more relations than a point needs, so ever longer prefixes of them are tried. */
export function localSystem(order: Order, point: Point): LocalSystem {
  const { ring, field } = order;
  const relations = relationsOf(order);
  const count = point.length;
  const monomialValue = monomialEvaluator(point, 1, field.mul);
  const valueAtPoint = (polynomial: PooledPolynomial): number => {
    let total = 0;
    for (const { coefficient, monomial } of polynomial) {
      total = field.add(total, field.mul(ring.evaluate(coefficient, point[0]), monomialValue(monomial)));
    }
    return total;
  };
  // With x in the last column, it is the one variable without a pivot whenever it can be.
  const variableOf = (column: number): number => (column + 1) % count;
  const gradient = ({ partials }: Relation): number[] =>
    tabulate(count, (column) => valueAtPoint(partials[variableOf(column)]));
  for (let used = count; ; used *= 2) {
    checkpoint();
    const jacobian = relations.slice(0, used).map((relation) => gradient(relation()));
    const { pivots, independentRows } =
      relations.length === 1
        ? { pivots: [jacobian[0].findIndex((entry) => entry !== 0)], independentRows: [0] }
        : echelonForm(matrix(field, jacobian, count));
    if (pivots.length === count - 1 || used >= relations.length) {
      return { relations: independentRows.map((row) => relations[row]()), unknowns: pivots.map(variableOf) };
    }
  }
}
