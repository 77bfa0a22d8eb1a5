/** A normalised curve, of one equation or of several, with its points in the user's coordinates. */
import type { Embedding } from "@agcodes/finite-fields";
import type { Polynomial } from "@agcodes/polynomials";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import {
  type Exponents,
  type Multivariate,
  mapCoefficients,
  permuteVariables,
  valueAt,
} from "../algebra/multivariate.js";
import { formatMultivariate } from "../algebra/notations.js";
import type { Fraction, Lattice } from "../algebra/rows.js";
import { Cover } from "../covers/cover.js";
import { pointsAbove } from "../orders/decomposition.js";
import { lazyTable, Order, type Point } from "../orders/order.js";
import { Prime } from "../orders/prime.js";
import type { CurveDefinition, PointLocator } from "./definition.js";
import { rootFinder, solverBySteps } from "./solving.js";

/** Everything here has the cover's x as its first variable. */
export interface AffineModel extends Pick<CurveDefinition, "cover" | "names" | "named" | "coordinates"> {
  /** In ascending order, with all their divisors. */
  readonly monomials: readonly Exponents[];
  /** The w_i on the monomials. */
  readonly basis: Lattice;
  /** A lexicographic Gröbner basis of the curve's ideal, in ascending order. */
  readonly equations: readonly Multivariate[];
  /** For each variable after x, the position of an equation that leads with its power. */
  readonly solving: readonly number[];
  /** Above the values of x that are no roots of this, places are the solutions of the equations. */
  readonly exceptional: Polynomial;
}

/** For a value a of x at which the basis has no pole, the order's point above each solution with that x. */
function pointLifter({ cover, basis, monomials }: AffineModel): (a: number) => (solution: readonly number[]) => Point {
  const { ring, field, rank } = cover.finite;
  // On a smooth curve most of the coefficients are zero.
  const terms = basis.rows.flatMap((row, index) =>
    row.flatMap((entry, monomial) => (entry.length > 0 ? [{ index, monomial, entry }] : [])),
  );
  // Each monomial but 1 is an earlier one times a variable.
  const keys = monomials.map(String);
  const variables = monomials.map((exponents) => exponents.findIndex((exponent) => exponent > 0));
  const earlier = monomials.map((m, j) => keys.indexOf(String(m.map((e, v) => (v === variables[j] ? e - 1 : e)))));
  const values = new Uint32Array(rank).fill(1);
  return (a) => {
    const scale = field.inv(ring.evaluate(basis.denominator, a));
    const coefficients = terms.map(({ entry }) => field.mul(scale, ring.evaluate(entry, a)));
    return (solution) => {
      for (let j = 1; j < rank; j++) values[j] = field.mul(values[earlier[j]], solution[variables[j]]);
      const point = new Array<number>(rank).fill(0);
      for (let k = 0; k < terms.length; k++) {
        const { index, monomial } = terms[k];
        point[index] = field.add(point[index], field.mul(coefficients[k], values[monomial]));
      }
      // A point has the value of x in place of that of w_0 = 1.
      point[0] = a;
      return point;
    };
  };
}

/** The value of a function y at a point of an order whose variables are x and the w_i; undefined at a pole. */
function ordinateAt(order: Order, y: Fraction, point: Point): number | undefined {
  const { ring, field } = order;
  const denominator = ring.evaluate(y.denominator, point[0]);
  if (denominator === 0) return Prime.at(order, point).residue(y)?.[0];
  const term = (entry: Polynomial, i: number): number =>
    field.mul(ring.evaluate(entry, point[0]), i === 0 ? 1 : point[i]);
  return field.div(y.numerator.map(term).reduce(field.add), denominator);
}

function modelLocator(model: AffineModel): PointLocator {
  const { cover, coordinates, named, equations, solving, exceptional } = model;
  const { ring, field } = cover.finite;
  const steps = solving.map((i, k) => ({ variable: k + 1, roots: rootFinder(field, equations[i], k + 1) }));
  const checks = equations.filter((_, i) => !solving.includes(i));
  const solve = solverBySteps(field, [0], steps, checks);
  const liftAbove = pointLifter(model);
  const isOrdinaryFibre = (a: number): boolean => ring.evaluate(exceptional, a) !== 0;
  return {
    byFirstCoordinate: coordinates[0] === 0,
    fibre(a: number): Point[] {
      if (!isOrdinaryFibre(a)) return pointsAbove(cover.finite, a);
      const solutions = solve([a]);
      return solutions.length > 0 ? solutions.map(liftAbove(a)) : [];
    },
    coordinatesOf(point: Point): number[] | undefined {
      const values = coordinates.map((v) => (v === 0 ? point[0] : ordinateAt(cover.finite, named[v], point)));
      return values.includes(undefined) ? undefined : (values as number[]);
    },
    pointAt(given: readonly number[]): Point | undefined {
      const values = given.map((_, variable) => given[coordinates.indexOf(variable)]);
      const isOrdinaryPoint = isOrdinaryFibre(values[0]) && equations.every((f) => valueAt(field, f, values) === 0);
      return isOrdinaryPoint ? liftAbove(values[0])(values) : undefined;
    },
  };
}

/** A maximal order stays maximal over a larger finite field. */
function extendModel(model: AffineModel, { target, map }: Embedding): AffineModel {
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

export function defineModel(model: AffineModel): CurveDefinition {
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
    locator: modelLocator(model),
    extend: (embedding: Embedding): CurveDefinition => defineModel(extendModel(model, embedding)),
  };
}
