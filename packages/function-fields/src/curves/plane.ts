/** Plane curves. A smooth C_ab equation is a standard form already; any other is normalised. */
import type { Embedding, Field } from "@agcodes/finite-fields";
import { checkLimit, integerGcd, reportProgress, tabulate } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import {
  degreeIn,
  groupTerms,
  type Multivariate,
  mapCoefficients,
  partialDerivative,
} from "../algebra/multivariate.js";
import { type Row, reduceRows } from "../algebra/rows.js";
import { normalize, reducible } from "../covers/normalization.js";
import { CURVE_LIMITS } from "../limits.js";
import { fraction } from "../orders/fractions.js";
import type { Order } from "../orders/order.js";
import { SWAP_MAX_FIELD_ORDER } from "../tuning.js";
import { defineModel } from "./affine-model.js";
import type { CurveDefinition } from "./definition.js";
import { contentInX, readPlaneEquation, swapVariables } from "./plane-equation.js";
import { trustedStandardForm } from "./standard.js";

/** The coefficients of the first `count` powers of y. */
function coefficientsInY(f: Multivariate, count: number): Row {
  const coefficients = tabulate<Polynomial>(count, () => new Uint32Array(0));
  for (const { coefficient, exponents } of groupTerms(f)) coefficients[exponents[1]] = coefficient;
  return coefficients;
}

/** The pole orders (a, b) of x and y, if the heaviest terms are y^a and x^b for coprime a and b. */
function cabPoleOrders(f: Multivariate): number[] | undefined {
  const a = degreeIn(f, 1);
  const b = degreeIn(f, 0);
  if (a * b === 0) return a === 1 ? [1, 1] : undefined;
  const heaviest = f.filter(({ exponents: [i, j] }) => a * i + b * j >= a * b);
  const areTwoPowers = heaviest.length === 2 && heaviest.every(({ exponents }) => exponents.includes(0));
  return areTwoPowers && integerGcd(a, b) === 1 ? [a, b] : undefined;
}

/** Whether the two partial derivatives generate the ring of a curve that is monic in y. */
function isSmooth(order: Order, f: Multivariate): boolean {
  const partials = [0, 1].map((v) => partialDerivative(order.field, f, v));
  if (partials.some((partial) => partial.length > 0 && degreeIn(partial) === 0)) return true;
  const { ring, rank } = order;
  checkLimit("the product of the degrees in x and y of a C_ab curve", rank * degreeIn(f, 0), CURVE_LIMITS.cabSize);
  reportProgress("checking that the curve is smooth");
  const multiples = partials.flatMap((partial) => order.multiplicationMatrix(coefficientsInY(partial, rank)));
  const rows = reduceRows(ring, multiples, order.shift);
  return rows.length === rank && rows.every((row, i) => row[i].length === 1);
}

function defineCab(field: Field, f: Multivariate, names: readonly string[]): CurveDefinition | undefined {
  const poleOrders = cabPoleOrders(f);
  if (!poleOrders) return undefined;
  const definition = trustedStandardForm(field, { names, poleOrders, groebner: [f] });
  const oriented = poleOrders[0] <= poleOrders[1] ? f : swapVariables(f);
  if (!isSmooth(definition.cover.finite, oriented)) return undefined;
  const extend = ({ target, map }: Embedding): CurveDefinition =>
    definePolynomial(target, mapCoefficients(f, map), names);
  return { ...definition, specification: definition.equations[0], extend };
}

/** Whether the curve is taken as a cover of the y-line. The equation must be separable in the other variable. */
function solvesForX(field: Field, f: Multivariate): boolean {
  const isSeparableInX = partialDerivative(field, f, 0).length > 0;
  const isSeparableInY = partialDerivative(field, f, 1).length > 0;
  if (!isSeparableInX && !isSeparableInY) throw reducible();
  if (isSeparableInX !== isSeparableInY) return isSeparableInX;
  const degreeInY = degreeIn(f, 1);
  if (degreeIn(f, 0) >= degreeInY) return false;
  return field.order <= SWAP_MAX_FIELD_ORDER || degreeInY > CURVE_LIMITS.planeRank;
}

/** The curve f = 0, whose two coordinates have these names. */
export function definePolynomial(field: Field, f: Multivariate, names: readonly string[]): CurveDefinition {
  return defineCab(field, f, names) ?? defineCover(field, f, names, solvesForX(field, f));
}

/** A plane curve that covers the line of its second variable, as a cover of the other. Undefined where that cannot be. */
export function defineOverFirstVariable(field: Field, definition: CurveDefinition): CurveDefinition | undefined {
  const { names, coordinates, equations, homogenising } = definition;
  if (names.length !== 2 || coordinates[0] !== 1 || equations.length !== 1 || homogenising) return undefined;
  const variables = names.toReversed();
  const { polynomial: f } = readPlaneEquation(field, equations[0], variables);
  const rank = degreeIn(f, 1);
  const isSmall = rank <= CURVE_LIMITS.planeRank && rank * degreeIn(f, 0) <= CURVE_LIMITS.planeSize;
  return isSmall && partialDerivative(field, f, 1).length > 0 ? defineCover(field, f, variables, false) : undefined;
}

function defineCover(field: Field, f: Multivariate, names: readonly string[], swapped: boolean): CurveDefinition {
  const oriented = swapped ? swapVariables(f) : f;
  const rank = degreeIn(oriented, 1);
  const checkSize = (subject: string, mostRank: number, mostSize: number): void => {
    checkLimit(`the degree in ${names[swapped ? 0 : 1]} of ${subject}`, rank, mostRank);
    const size = rank * degreeIn(oriented, 0);
    checkLimit(`the product of the degrees in ${names.join(" and ")} of ${subject}`, size, mostSize);
  };
  checkSize("a curve that is not a smooth C_ab curve", CURVE_LIMITS.poleOrder, CURVE_LIMITS.cabSize);
  if (contentInX(field, oriented).length > 1) throw reducible();
  const { cover, basis, y } = normalize(uncheckedRing(field), coefficientsInY(oriented, rank + 1), () =>
    checkSize("a singular curve", CURVE_LIMITS.planeRank, CURVE_LIMITS.planeSize),
  );
  const order = cover.finite;
  return defineModel({
    cover,
    names: swapped ? names.toReversed() : names,
    coordinates: swapped ? [1, 0] : [0, 1],
    named: [fraction(order, order.scalar(order.ring.x)), fraction(order, y.numerator, y.denominator)],
    monomials: tabulate(rank, (j) => [0, j]),
    basis,
    equations: [oriented],
    solving: [0],
    // Where the basis has no pole and the equation keeps its degree, places are the points of the plane model.
    exceptional: order.ring.mul(basis.denominator, y.denominator),
  });
}

export function definePlaneCurve(field: Field, equation: string): CurveDefinition {
  const { polynomial } = readPlaneEquation(field, equation, ["x", "y"]);
  const definition = definePolynomial(field, polynomial, ["x", "y"]);
  return { ...definition, specification: equation, equations: [equation] };
}
