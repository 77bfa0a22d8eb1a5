/** A normalised curve of several equations, with its points in the user's coordinates. */
import type { Embedding } from "@agcodes/finite-fields";
import type { Polynomial } from "@agcodes/polynomials";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import {
  type Exponents,
  type Multivariate,
  mapCoefficients,
  permuteVariables,
  valueAt,
} from "../../algebra/multivariate.js";
import { formatMultivariate } from "../../algebra/notations.js";
import type { Fraction, Lattice } from "../../algebra/rows.js";
import { Cover } from "../../covers/cover.js";
import { pointsAbove } from "../../orders/decomposition.js";
import { lazyTable, Order, type Point } from "../../orders/order.js";
import type { CurveDefinition, PointLocator } from "../definition.js";
import { ordinateAt } from "../plane-points.js";
import { rootFinder } from "../solving.js";
import { leadingExponents, lexPolynomial } from "./lex-groebner.js";

/** Everything here has the cover's x as its first variable. */
export interface SystemModel {
  readonly cover: Cover;
  readonly names: readonly string[];
  /** The position of each of the user's coordinates among the names. */
  readonly coordinates: readonly number[];
  /** The function of each name. */
  readonly named: readonly Fraction[];
  readonly monomials: readonly Exponents[];
  /** The w_i on the monomials. */
  readonly basis: Lattice;
  /** A lexicographic Gröbner basis of the curve's ideal, in ascending order. */
  readonly equations: readonly Multivariate[];
  /** Above the values of x that are no roots of this, places are the solutions of the equations. */
  readonly exceptional: Polynomial;
}

/** Completes a value of x to all solutions. For each variable, the basis has an element that leads with its power. */
function solver({ cover, names, equations }: SystemModel): (a: number) => number[][] {
  const { field } = cover.finite;
  const leading = equations.map((f) => leadingExponents(lexPolynomial(f)));
  const steps = names.slice(1).map((_, i) => {
    const variable = i + 1;
    const isPower = (exponents: Exponents): boolean =>
      exponents.every((exponent, v) => v === 0 || exponent > 0 === (v === variable));
    return { variable, roots: rootFinder(field, equations[leading.findIndex(isPower)], variable) };
  });
  return (a: number): number[][] =>
    steps.reduce(
      (partial, { roots }) => partial.flatMap((known) => Array.from(roots(known), (root) => [...known, root])),
      [[a]],
    );
}

function systemLocator(model: SystemModel): PointLocator {
  const { cover, coordinates, named, monomials, basis, equations, exceptional } = model;
  const { ring, field } = cover.finite;
  const solve = solver(model);
  const isOrdinaryFibre = (a: number): boolean => ring.evaluate(exceptional, a) !== 0;
  const isSolution = (values: readonly number[]): boolean => equations.every((f) => valueAt(field, f, values) === 0);
  const lifted = (a: number, solutions: readonly (readonly number[])[]): Point[] => {
    if (solutions.length === 0) return [];
    const scale = field.inv(ring.evaluate(basis.denominator, a));
    const atA = basis.rows.map((row) =>
      row.flatMap((entry, j) =>
        entry.length === 0 ? [] : { coefficient: field.mul(scale, ring.evaluate(entry, a)), exponents: monomials[j] },
      ),
    );
    // A point has the value of x in place of that of w_0 = 1.
    return solutions.map((values) => atA.map((w, i) => (i === 0 ? a : valueAt(field, w, values))));
  };
  return {
    byFirstCoordinate: coordinates[0] === 0,
    fibre: (a: number): Point[] =>
      isOrdinaryFibre(a) ? lifted(a, solve(a).filter(isSolution)) : pointsAbove(cover.finite, a),
    coordinatesOf(point: Point): number[] | undefined {
      const values = coordinates.map((variable) => ordinateAt({ cover, y: named[variable] }, point));
      return values.includes(undefined) ? undefined : (values as number[]);
    },
    pointAt(given: readonly number[]): Point | undefined {
      const values = given.map((_, variable) => given[coordinates.indexOf(variable)]);
      return isOrdinaryFibre(values[0]) && isSolution(values) ? lifted(values[0], [values])[0] : undefined;
    },
  };
}

/** A maximal order stays maximal over a larger finite field. */
function extendModel(model: SystemModel, { target, map }: Embedding): SystemModel {
  const { cover, named, basis, equations, exceptional } = model;
  const polynomial = (f: Polynomial): Polynomial => f.map(map);
  const table = lazyTable((i, j) => cover.finite.table(i, j).map(polynomial));
  return {
    ...model,
    cover: new Cover(new Order(uncheckedRing(target), cover.degrees, table), cover.degrees),
    named: named.map((f) => ({ numerator: f.numerator.map(polynomial), denominator: polynomial(f.denominator) })),
    basis: { rows: basis.rows.map((row) => row.map(polynomial)), denominator: polynomial(basis.denominator) },
    equations: equations.map((f) => mapCoefficients(f, map)),
    exceptional: polynomial(exceptional),
  };
}

export function defineModel(model: SystemModel): CurveDefinition {
  const { cover, names, named, coordinates, monomials, basis } = model;
  const variables = coordinates.map((variable) => names[variable]);
  const equations = model.equations.map((f) =>
    formatMultivariate(cover.finite.field, permuteVariables(f, coordinates), variables),
  );
  return {
    cover,
    specification: equations.join(", "),
    equations,
    names,
    named,
    coordinates,
    monomials,
    basis,
    locator: systemLocator(model),
    extend: (embedding: Embedding): CurveDefinition => defineModel(extendModel(model, embedding)),
  };
}
