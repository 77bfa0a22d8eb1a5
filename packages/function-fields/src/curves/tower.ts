/** A level of the Garcia-Stichtenoth tower as a curve in standard form. */
import type { Embedding, Field } from "@agcodes/finite-fields";
import { cached, checkInteger, checkLimit, lazy, tabulate } from "@agcodes/finite-fields/internal";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import { addExponents, groupTerms } from "../algebra/multivariate.js";
import { formatMultivariate } from "../algebra/notations.js";
import { type Row, unitRow } from "../algebra/rows.js";
import { Cover } from "../covers/cover.js";
import { towerRing } from "../covers/long-tower.js";
import { semigroupAt, standardEquations } from "../covers/one-point.js";
import type { PolarRing } from "../covers/polar-ring.js";
import { shortTowerCover } from "../covers/short-tower.js";
import { CURVE_LIMITS } from "../limits.js";
import { pointsAbove } from "../orders/decomposition.js";
import { lazyTable, Order, type Point, type Presentation } from "../orders/order.js";
import type { CurveDefinition, PointLocator } from "./definition.js";
import { numberedStandardForm } from "./standard.js";

/**
 * Up to this degree over the x-line, the variables are normalised in the local parameter that the closure gives, and
 * beyond it in 1 / u_level. That fixes the order of the points and the basis of the messages, so the number is part of
 * the stored format and not open to tuning.
 */
const LARGEST_SHORT_TOWER_RANK = 40;

export function isLongTower(q: number, level: number): boolean {
  return q ** (level - 1) > LARGEST_SHORT_TOWER_RANK;
}

export function towerRecursion(q: number, level: number): string[] {
  return tabulate(level - 1, (k) => `(u${k + 1}*u${k + 2})^${q} + u${k + 1}*u${k + 2} = u${k + 1}^${q + 1}`);
}

/** The ring over a field of its characteristic, where an element of the prime field is the same integer. */
function orderOf(field: Field, polar: PolarRing): Order {
  const ring = uncheckedRing(field);
  const { footprint } = polar;
  const { aperySet, generators, multiplicity: rank } = footprint.semigroup;
  const basis = aperySet.map((weight) => footprint.monomial(weight));
  const products = new Map<string, Row>();
  const table = lazyTable((i, j) =>
    cached(products, addExponents(basis[i], basis[j]).join(), () => polar.product(aperySet[i], aperySet[j])),
  );
  const presentation: Presentation = {
    variables: generators.map((weight, v) =>
      v === 0 ? unitRow(ring, rank, 0, ring.x) : unitRow(ring, rank, aperySet.indexOf(weight)),
    ),
    basis,
    relations: footprint.corners().map((corner) => () => groupTerms(polar.equation(corner))),
  };
  const shift = aperySet.map((weight) => weight / rank);
  return new Order(ring, shift, table, presentation);
}

/** For λ in GF(q^2), multiplying each variable by λ to its pole order permutes the points. So two fibres give all. */
function towerLocator(order: Order, q: number, poleOrders: readonly number[]): PointLocator {
  const { field, rank } = order;
  const fibres = new Map<number, Point[]>();
  const searched = (value: number): Point[] => cached(fibres, value, () => pointsAbove(order, value));
  const keysAboveOne = lazy(() => new Set(searched(1).map(String)));
  const isInOrbitOfOne = (value: number): boolean => field.pow(value, q * q - 1) === 1;
  /** The map that multiplies x by a nonzero value. The rank is a power of q, so λ is the value to that power. */
  const automorphism = (value: number): ((point: Point) => number[]) => {
    const lambda = field.pow(value, rank);
    const factors = poleOrders.map((poleOrder) => field.pow(lambda, poleOrder));
    return (point) => factors.map((factor, v) => field.mul(factor, point[v]));
  };
  const fibre = (value: number): Point[] => {
    if (isInOrbitOfOne(value)) return searched(1).map(automorphism(value));
    return value === 0 ? [...searched(0)] : pointsAbove(order, value);
  };
  return {
    byFirstCoordinate: true,
    fibre,
    coordinatesOf: (point: Point): number[] => Array.from(point),
    pointAt(coordinates: readonly number[]): Point | undefined {
      const [value] = coordinates;
      if (!isInOrbitOfOne(value)) return searched(value).find((point) => String(point) === String(coordinates));
      return keysAboveOne().has(String(automorphism(field.inv(value))(coordinates))) ? [...coordinates] : undefined;
    },
  };
}

/** A standard form has up to thousands of equations here. They are found on demand, and the recursion stands for them. */
function defineLongTower(field: Field, q: number, level: number, polar: PolarRing): CurveDefinition {
  const { aperySet, generators } = polar.footprint.semigroup;
  const order = orderOf(field, polar);
  const { variables, basis } = order.presentation();
  const names = generators.map((_, v) => `x${v + 1}`);
  const texts = lazy(() => polar.equations().map((f) => formatMultivariate(field, f, names)));
  const standardForm = {
    poleOrders: Object.fromEntries(names.map((name, v) => [name, generators[v]])),
    get equations(): readonly string[] {
      return texts();
    },
  };
  return {
    cover: Cover.withOnePole(order, aperySet),
    specification: standardForm,
    equations: towerRecursion(q, level),
    names,
    named: variables.map((numerator) => ({ numerator, denominator: order.ring.one })),
    coordinates: [...names.keys()],
    monomials: basis,
    standardForm,
    locator: towerLocator(order, q, generators),
    extend: ({ target }: Embedding): CurveDefinition => defineLongTower(target, q, level, polar),
  };
}

function defineShortTower(field: Field, q: number, level: number): CurveDefinition {
  const cover = shortTowerCover(field, q, level);
  const [pole] = cover.infinitePrimes();
  const semigroup = semigroupAt(cover, pole);
  return numberedStandardForm(field, semigroup.generators, standardEquations(cover, pole, semigroup).equations);
}

/** A shorthand with a dimension asks for its curve twice: to find the divisor, and to build the code. */
let lastBuilt: { field: Field; level: number; definition: WeakRef<CurveDefinition> } | undefined;

/** The field is GF(q^2). */
export function defineTower(field: Field, q: number, level: number): CurveDefinition {
  checkInteger("level", level, 1);
  checkLimit("q^(level - 1)", q ** (level - 1), CURVE_LIMITS.towerRank);
  checkLimit("the level of the tower", level, CURVE_LIMITS.towerLevel);
  const known = lastBuilt?.field === field && lastBuilt.level === level && lastBuilt.definition.deref();
  if (known) return known;
  const definition = isLongTower(q, level)
    ? defineLongTower(field, q, level, towerRing(q, level))
    : defineShortTower(field, q, level);
  lastBuilt = { field, level, definition: new WeakRef(definition) };
  return definition;
}
