/** Curves in standard form. */
import type { Embedding, Field } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import { type Multivariate, mapCoefficients, permuteVariables } from "../algebra/multivariate.js";
import { formatMultivariate } from "../algebra/notations.js";
import { standardCover } from "../covers/standard-cover.js";
import { pointsAbove } from "../orders/decomposition.js";
import type { Order, Point } from "../orders/order.js";
import type { CurveDefinition, PointLocator } from "./definition.js";
import { type Solver, triangularSolver } from "./solving.js";

/** A standard form that needs no check. Its variables may come in any order. */
export interface StandardData {
  readonly names: readonly string[];
  readonly poleOrders: readonly number[];
  /** A Gröbner basis for the monomial order in which the variable of least pole order comes first. */
  readonly groebner: readonly Multivariate[];
  /** Further equations that hold, and help to find points. */
  readonly implied?: readonly Multivariate[];
  /** So many of the variables are coordinates, and determine the others. By default all are. */
  readonly dimension?: number;
}

/** The positions of the variables, with one of least pole order first. */
export function leastPoleOrderFirst(poleOrders: readonly number[]): number[] {
  const first = poleOrders.indexOf(Math.min(...poleOrders));
  return [first, ...[...poleOrders.keys()].filter((v) => v !== first)];
}

function standardLocator(
  order: Order,
  equations: readonly Multivariate[],
  count: number,
  coordinates: readonly number[],
): PointLocator {
  const solver = (known: readonly number[]): Solver | undefined =>
    triangularSolver(order.field, equations, count, known);
  const byFirst = solver([coordinates[0]]);
  const byAbscissa = lazy(() => byFirst ?? solver([0]));
  const byCoordinates = lazy(() => solver(coordinates));
  return {
    byFirstCoordinate: byFirst !== undefined || coordinates[0] === 0,
    fibre: (value: number): Point[] => byAbscissa()?.([value]) ?? pointsAbove(order, value),
    coordinatesOf: (point: Point): number[] => coordinates.map((v) => point[v]),
    pointAt: (values: readonly number[]): Point | undefined => byCoordinates()?.(values)[0],
  };
}

/** The curve of a standard form that is known to be one. */
export function trustedStandardForm(field: Field, data: StandardData): CurveDefinition {
  const { names, poleOrders, groebner, implied = [], dimension = names.length } = data;
  const permutation = leastPoleOrderFirst(poleOrders);
  const permuted = (equations: readonly Multivariate[]): readonly Multivariate[] =>
    permutation[0] === 0 ? equations : equations.map((f) => permuteVariables(f, permutation));
  const weights = permutation.map((v) => poleOrders[v]);
  const cover = standardCover(field, weights, permuted(groebner));
  const { variables, basis } = cover.finite.presentation();
  const coordinates = names.slice(0, dimension).map((_, v) => permutation.indexOf(v));
  const texts = (equations: readonly Multivariate[]): string[] =>
    equations.map((f) => formatMultivariate(field, f, names));
  const specification = {
    poleOrders: Object.fromEntries(names.map((name, v) => [name, poleOrders[v]])),
    equations: texts(groebner),
  };
  return {
    cover,
    specification,
    equations: dimension < names.length ? texts(implied) : specification.equations,
    names: permutation.map((v) => names[v]),
    named: variables.map((numerator) => ({ numerator, denominator: cover.finite.ring.one })),
    coordinates,
    monomials: basis,
    standardForm: specification,
    locator: standardLocator(cover.finite, permuted([...implied, ...groebner]), names.length, coordinates),
    extend({ target, map }: Embedding): CurveDefinition {
      const mapped = (equations: readonly Multivariate[]): Multivariate[] =>
        equations.map((f) => mapCoefficients(f, map));
      return trustedStandardForm(target, { names, poleOrders, groebner: mapped(groebner), implied: mapped(implied) });
    },
  };
}

/** A standard form in the variables x1, x2, ... */
export function numberedStandardForm(
  field: Field,
  poleOrders: readonly number[],
  groebner: readonly Multivariate[],
): CurveDefinition {
  return trustedStandardForm(field, { names: poleOrders.map((_, v) => `x${v + 1}`), poleOrders, groebner });
}
