/** Curves in standard form. */
import { type Embedding, type Field, InputError } from "@agcodes/finite-fields";
import { checkInteger, quoted } from "@agcodes/finite-fields/packed";
import { parsePolynomial } from "../algebra/equations.js";
import { groebnerBasis } from "../algebra/groebner.js";
import {
  formatMultivariate,
  type Multivariate,
  mapCoefficients,
  permuteVariables,
  weightOf,
} from "../algebra/multivariate.js";
import { lazy } from "../collections.js";
import { within } from "../context.js";
import { notStandard, standardFrame } from "../frames/standard-frame.js";
import { CURVE_LIMITS, checkLimit } from "../limits.js";
import { pointsAbove } from "../orders/decomposition.js";
import { singularPrimes, suspectModuli } from "../orders/maximal.js";
import type { Order, Point } from "../orders/order.js";
import { traceForm } from "../orders/trace.js";
import type { CurveDefinition, PointLocator, StandardFormSpecification } from "./definition.js";
import { triangularSolver } from "./solving.js";

/** A standard form that needs no check. Its variables may come in any order. */
export interface StandardData {
  readonly names: readonly string[];
  readonly poleOrders: readonly number[];
  /** A Gröbner basis for the order in which the variable of least pole order comes first. */
  readonly groebner: readonly Multivariate[];
  /** Further equations that hold, and help to find points. */
  readonly implied?: readonly Multivariate[];
  /** So many of the variables are coordinates, and determine the others. By default all are. */
  readonly dimension?: number;
}

/** The positions of the variables, with one of least pole order first. */
function frameOrder(poleOrders: readonly number[]): number[] {
  const first = poleOrders.indexOf(Math.min(...poleOrders));
  return [first, ...[...poleOrders.keys()].filter((v) => v !== first)];
}

function standardLocator(
  order: Order,
  equations: readonly Multivariate[],
  count: number,
  coordinates: readonly number[],
): PointLocator {
  const solver = (known: readonly number[]): ReturnType<typeof triangularSolver> =>
    triangularSolver(order.field, equations, count, known);
  const byFirst = solver([coordinates[0]]);
  const [byAbscissa, byCoordinates] = [lazy(() => byFirst ?? solver([0])), lazy(() => solver(coordinates))];
  return {
    byFirstCoordinate: byFirst !== undefined || coordinates[0] === 0,
    fibre: (value: number): Point[] => byAbscissa()?.([value]) ?? pointsAbove(order, value),
    coordinatesOf: (point: Point): number[] => coordinates.map((v) => point[v]),
    pointAt: (values: readonly number[]): Point | undefined => byCoordinates()?.(values)[0],
  };
}

export function trustedStandardForm(field: Field, data: StandardData): CurveDefinition {
  const { names, poleOrders, groebner, implied = [], dimension = names.length } = data;
  const order = frameOrder(poleOrders);
  const permuted = (equations: readonly Multivariate[]): readonly Multivariate[] =>
    order[0] === 0 ? equations : equations.map((f) => permuteVariables(f, order));
  const frame = standardFrame(
    field,
    order.map((v) => poleOrders[v]),
    permuted(groebner),
  );
  const { variables, basis } = frame.finite.presentation();
  const coordinates = names.slice(0, dimension).map((_, v) => order.indexOf(v));
  const texts = (equations: readonly Multivariate[]): string[] =>
    equations.map((f) => formatMultivariate(field, f, names));
  const specification = {
    poleOrders: Object.fromEntries(names.map((name, v) => [name, poleOrders[v]])),
    equations: texts(groebner),
  };
  return {
    frame,
    specification,
    equations: dimension < names.length ? texts(implied) : specification.equations,
    names: order.map((v) => names[v]),
    named: variables.map((numerator) => ({ numerator, denominator: frame.finite.ring.one })),
    coordinates,
    monomials: basis,
    standardForm: specification,
    locator: standardLocator(frame.finite, permuted([...implied, ...groebner]), names.length, coordinates),
    extend({ target, map }: Embedding): CurveDefinition {
      const mapped = (equations: readonly Multivariate[]): Multivariate[] =>
        equations.map((f) => mapCoefficients(f, map));
      return trustedStandardForm(target, { names, poleOrders, groebner: mapped(groebner), implied: mapped(implied) });
    },
  };
}

function checkVariables(poleOrders: StandardFormSpecification["poleOrders"]): void {
  const entries = Object.entries(poleOrders ?? {});
  if (entries.length === 0) throw new InputError('a standard form needs "poleOrders" with at least one variable');
  checkLimit("the number of variables of a standard form", entries.length, CURVE_LIMITS.variables);
  for (const [name, order] of entries) {
    if (!/^[A-Za-z][A-Za-z0-9_]*$/.test(name) || name === "a") {
      throw new InputError(
        `a variable must be a name such as x1, and not the field's generator a, got ${quoted(name)}`,
      );
    }
    checkLimit(
      `the pole order of ${name}`,
      checkInteger(`the pole order of ${name}`, order, 1),
      CURVE_LIMITS.poleOrder * CURVE_LIMITS.equationDegree,
    );
  }
  const gcd = (m: number, n: number): number => (n === 0 ? m : gcd(n, m % n));
  const common = entries.map(([, order]) => order).reduce(gcd);
  if (common > 1) throw notStandard(`the pole orders must be coprime, but all are multiples of ${common}`);
}

/**
 * By the order domain theorem (Pellikaan; Miura), the equations give a ring with these pole orders when each element
 * of their Gröbner basis has two heaviest terms, and the footprint has each weight once. It holds all functions with
 * no other pole when the affine curve is smooth.
 */
export function defineStandardForm(field: Field, specification: StandardFormSpecification): CurveDefinition {
  checkVariables(specification.poleOrders);
  if (!Array.isArray(specification.equations))
    throw new InputError('a standard form needs "equations", a list of texts');
  checkLimit("the number of equations", specification.equations.length, CURVE_LIMITS.variables ** 2);
  const [names, poleOrders] = [Object.keys(specification.poleOrders), Object.values(specification.poleOrders)];
  const equations = specification.equations.map((text, i) =>
    within(`equation ${i + 1}`, () => parsePolynomial(field, text, names)),
  );
  const order = frameOrder(poleOrders);
  const weights = order.map((v) => poleOrders[v]);
  const basis = groebnerBasis(
    field,
    equations.map((f) => permuteVariables(f, order)),
    weights,
  );
  const groebner = basis.map((f) =>
    permuteVariables(
      f,
      names.map((_, v) => order.indexOf(v)),
    ),
  );
  const single = groebner.find(
    ([first, second]) => !second || weightOf(second.exponents, poleOrders) < weightOf(first.exponents, poleOrders),
  );
  if (single) {
    const text = quoted(formatMultivariate(field, single, names));
    throw notStandard(
      `they imply that ${text} is zero, but nothing cancels its pole of order ${weightOf(single[0].exponents, poleOrders)}`,
    );
  }
  const definition = trustedStandardForm(field, { names, poleOrders, groebner, implied: equations });
  const ring = definition.frame.finite;
  const discriminant = traceForm(ring).discriminant();
  if (
    discriminant.length === 0 ||
    suspectModuli(ring, discriminant).some((modulus) => singularPrimes(ring, modulus).length > 0)
  ) {
    throw notStandard("their affine curve is singular, so the pole orders do not generate the semigroup");
  }
  const texts = [...specification.equations];
  return {
    ...definition,
    equations: texts,
    specification: { poleOrders: { ...specification.poleOrders }, equations: texts },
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
