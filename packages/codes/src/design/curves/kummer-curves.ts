/**
 * The curves y^a = c x^i (x^b - e), for i = 0 or 1 and for a and b dividing q - 1. With e = 1 they include the
 * quotients of the Hermitian curve by scalings of both coordinates, and the other c and e give twists.
 */
import type { Field } from "@agcodes/finite-fields";
import { checkpoint, integerGcd } from "@agcodes/finite-fields/internal";
import { CURVE_LIMITS } from "@agcodes/function-fields";
import { polynomialRing } from "@agcodes/polynomials";
import { DESIGN_SEARCH } from "../../tuning.js";
import type { FieldTables } from "./field-tables.js";
import { type Candidate, cabShape, divisorsOf, type Lead, serreBound } from "./leads.js";

interface Exponents {
  readonly a: number;
  readonly b: number;
  readonly i: number;
}

/** c and e by their logarithms. */
interface Twist {
  readonly logC: number;
  readonly logE: number;
  readonly places: number;
}

/** The number of places at infinity over the algebraic closure. */
const branches = ({ a, b, i }: Exponents): number => integerGcd(a, b + i);

/** The c that gives the most rational places for one e. */
function bestTwist({ field, powers, logarithms }: FieldTables, exponents: Exponents, logE: number): Twist {
  const { a, b, i } = exponents;
  const power = powers();
  const logarithm = logarithms();
  const e = power[logE];
  // The values of x by the class of the right side modulo a-th powers. Without the factor x, b of them share a value.
  const classes = new Uint32Array(a);
  const share = i === 0 ? b : 1;
  let roots = i;
  if (i === 0) classes[logarithm[field.neg(e)] % a]++;
  for (let logX = 0; logX < power.length / share; logX++) {
    const difference = field.sub(power[(logX * b) % power.length], e);
    if (difference === 0) roots += share;
    else classes[(logarithm[difference] + i * logX) % a] += share;
  }
  const atInfinity = branches(exponents);
  let best = { logC: 0, logE, places: 0 };
  for (let logC = 0; logC < a; logC++) {
    const places = roots + a * classes[(a - logC) % a] + (logC % atInfinity === 0 ? atInfinity : 0);
    if (places > best.places) best = { logC, logE, places };
  }
  return best;
}

/** With several places at infinity e is 1, and the place above x = 1 is totally ramified and serves for G. */
function candidateOf({ field, powers }: FieldTables, exponents: Exponents, { logC, logE, places }: Twist): Candidate {
  const { a, b, i } = exponents;
  const ring = polynomialRing(field);
  const binomial = ring.sub(ring.monomial(b), ring.monomial(0, powers()[logE]));
  let right = ring.shift(binomial, i);
  if (branches(exponents) === a) {
    // Putting 1 + 1/x for x moves that place to infinity, and gives a C_ab curve.
    const successor = ring.add(ring.x, ring.one);
    right = ring.mul(ring.pow(successor, i), ring.sub(ring.pow(successor, b), ring.monomial(b)));
  }
  right = ring.scale(right, powers()[logC]);
  // The variable of least pole order is x, so that the first points fill its fibres.
  const isSwapped = ring.degree(right) < a;
  const curve = isSwapped ? `${ring.format(right, "y")} = x^${a}` : `y^${a} = ${ring.format(right, "x")}`;
  if (cabDegree(exponents)) return { curve, places };
  return { curve, places, pole: isSwapped ? [0, 1] : [1, 0] };
}

/** The degree of the right side, where the curve has a C_ab equation. */
function cabDegree(exponents: Exponents): number | undefined {
  const { a, b, i } = exponents;
  if (branches(exponents) === 1) return b + i;
  return branches(exponents) === a ? b + i - 1 : undefined;
}

function shapeOf(exponents: Exponents): Pick<Lead, "genus" | "rank" | "aperySet"> {
  const { a, b, i } = exponents;
  const degree = cabDegree(exponents);
  return degree ? cabShape(a, degree) : { genus: ((a - 1) * (b + i - 1) + 1 - branches(exponents)) / 2, rank: a };
}

function isBuildable(exponents: Exponents): boolean {
  const { a, b, i } = exponents;
  const degree = cabDegree(exponents);
  if (!degree) return a <= DESIGN_SEARCH.normalisedRank && a * (b + i) <= DESIGN_SEARCH.normalisedRank ** 2;
  return a * degree <= CURVE_LIMITS.cabSize && b + i <= CURVE_LIMITS.equationDegree;
}

/** Whether the exponents are those of a quotient of the Hermitian curve over this field. */
function isHermitianShape({ order }: Field, { a, b }: Exponents): boolean {
  const root = Math.sqrt(order);
  return Number.isInteger(root) && (root + 1) % a === 0 && ((root + 1) % b === 0 || (root - 1) % b === 0);
}

function search(tables: FieldTables, exponents: Exponents, constants: number, wanted: number): Candidate {
  let best = bestTwist(tables, exponents, 0);
  for (let logE = 1; logE < constants && best.places < wanted; logE++) {
    checkpoint();
    const twist = bestTwist(tables, exponents, logE);
    if (twist.places > best.places) best = twist;
  }
  return candidateOf(tables, exponents, best);
}

/** By ascending genus, until the budget is spent: half on the Hermitian shapes, and half on all twists of any shape. */
export function kummerLeads(tables: FieldTables): Lead[] {
  const { field } = tables;
  const divisors = divisorsOf(field.order - 1, CURVE_LIMITS.equationDegree).slice(1);
  const shapes = divisors
    .flatMap((a) => divisors.flatMap((b) => [0, 1].map((i) => ({ a, b, i }))))
    .filter(isBuildable)
    .map((exponents) => ({ exponents, shape: shapeOf(exponents) }))
    .filter(({ shape }) => shape.genus >= 2)
    .sort((first, second) => first.shape.genus - second.shape.genus);
  let valuesForTwists = DESIGN_SEARCH.kummerValues / 2;
  let valuesForQuotients = DESIGN_SEARCH.kummerValues / 2;
  return shapes.flatMap(({ exponents, shape }): Lead[] => {
    const { a, b, i } = exponents;
    const values = i === 0 ? field.order / b : field.order;
    let constants = branches(exponents) === 1 ? b : 1;
    if (constants * values <= valuesForTwists) {
      valuesForTwists -= constants * values;
    } else if (isHermitianShape(field, exponents) && values <= valuesForQuotients) {
      valuesForQuotients -= values;
      constants = 1;
    } else {
      return [];
    }
    const mostPlaces = Math.min(serreBound(field.order, shape.genus), Math.min(a, b + i) * (field.order + 1));
    return [{ ...shape, mostPlaces, find: (wanted) => search(tables, exponents, constants, wanted) }];
  });
}
