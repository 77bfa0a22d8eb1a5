import { type Field, InputError, type Vector } from "@agcodes/finite-fields";
import { checkElements, checkField, lazy, mustBe, printable, wrongArgument } from "@agcodes/finite-fields/internal";
import { bivariateRing } from "../ring/create-ring.js";
import { type BivariatePolynomial, checkSize, lengthInX, normalised, swapped } from "../ring/polynomial.js";
import type { BivariateInput } from "../ring/ring.js";
import { SLICE_ELEMENTS, SWAPPED_WORK_SHARE } from "../tuning.js";
import { type FibreMap, fibreMap } from "./fibre-map.js";
import { fibresOf, largestSize, type ModulePoints } from "./module-points.js";

/**
 * Distinct points of the plane. A fibre holds the points of one abscissa. Both methods are quasi-linear on a
 * semi-grid, where all fibres have one size, and they keep their set-up for later calls.
 */
export interface PlanePoints {
  /** The field of the coordinates. */
  readonly field: Field;
  /** The number of points. */
  readonly length: number;
  /** A copy of the x of each point. */
  readonly abscissas: Vector;
  /** A copy of the y of each point. */
  readonly ordinates: Vector;
  /** The number of distinct abscissas, n_X. */
  readonly fibreCount: number;
  /** The size of the largest fibre, ν_Y. */
  readonly fibreSize: number;
  /** The values of f at the points, in their order. */
  evaluate(f: BivariateInput): Vector;
  /** The interpolant of degree below `fibreCount` in x, and on each fibre of degree below its size in y. */
  interpolate(values: ArrayLike<number>): BivariatePolynomial;
  /** The points (y, x). */
  swap(): PlanePoints;
}

type PlaneCoordinates = Pick<PlanePoints, "abscissas" | "ordinates">;

/** The arrays that the algorithms read. A point set shows only copies of them. */
const privateCoordinates = new WeakMap<PlanePoints, PlaneCoordinates>();

export function coordinatesOf(points: PlanePoints): PlaneCoordinates {
  // A point set that a program has wrapped or spread has only the arrays that it shows.
  return privateCoordinates.get(points) ?? { abscissas: points.abscissas.slice(), ordinates: points.ordinates.slice() };
}

/** The points as those of the module of polynomials of degree below `rank` in y. */
export function inRank(points: PlanePoints, rank: number): ModulePoints {
  const { abscissas, ordinates } = coordinatesOf(points);
  return { field: points.field, rank, abscissas, basis: { ordinates } };
}

export function checkPoints(points: PlanePoints): void {
  if (typeof points?.swap !== "function" || !points.abscissas) {
    throw wrongArgument("a point set made by planePoints(field, pairs)", points);
  }
}

export function checkedValues({ field, length }: PlanePoints, values: ArrayLike<number>): Vector {
  checkElements(field, "the values", values, length);
  return new Uint32Array(values);
}

/** Horner's rule on slices of f's rows, so that the tables stay small whatever the degree in y. */
function evaluateInSlices(points: PlanePoints, map: FibreMap, f: BivariatePolynomial): Vector {
  const { field, length, fibreCount } = points;
  const rows = Math.ceil(Math.max(length / fibreCount, SLICE_ELEMENTS / length));
  if (length === 0 || f.length <= rows) return map.evaluate([f])[0];
  const steps = coordinatesOf(points).ordinates.map((y) => field.pow(y, rows));
  const values = new Uint32Array(length);
  for (let first = rows * Math.floor((f.length - 1) / rows); first >= 0; first -= rows) {
    const [slice] = map.evaluate([f.slice(first, first + rows)]);
    for (let j = 0; j < length; j++) values[j] = field.add(field.mul(values[j], steps[j]), slice[j]);
  }
  return values;
}

/** For coordinates that are known to give distinct points, and which it keeps. `mirror` is the set of the (y, x). */
export function fromCoordinates(field: Field, abscissas: Vector, ordinates: Vector, mirror?: PlanePoints): PlanePoints {
  const fibres = fibresOf(abscissas);
  const fibreSize = largestSize(fibres);
  const mapOf = lazy(() => fibreMap(inRank(points, fibreSize)));
  const points: PlanePoints = {
    field,
    length: abscissas.length,
    abscissas: abscissas.slice(),
    ordinates: ordinates.slice(),
    fibreCount: fibres.length,
    fibreSize,
    evaluate(input: BivariateInput): Vector {
      const f = bivariateRing(field).from(input);
      // Each row in y is evaluated at each abscissa, which may be far more work than the other way round.
      const swappedWork = lengthInX(f) * Math.max(f.length, points.swap().fibreCount);
      if (swappedWork < SWAPPED_WORK_SHARE * f.length * points.fibreCount) return points.swap().evaluate(swapped(f));
      return evaluateInSlices(points, mapOf(), f);
    },
    interpolate(values: ArrayLike<number>): BivariatePolynomial {
      const word = checkedValues(points, values);
      checkSize(points.fibreCount, fibreSize);
      return normalised(mapOf().interpolate([word])[0]);
    },
    swap: lazy((): PlanePoints => mirror ?? fromCoordinates(field, ordinates, abscissas, points)),
  };
  privateCoordinates.set(points, { abscissas, ordinates });
  return printable(points, () => `${points.length} points of the plane over ${field}`);
}

function checkDistinct(abscissas: Vector, ordinates: Vector): void {
  for (const fibre of fibresOf(abscissas)) {
    fibre.sort((a, b) => ordinates[a] - ordinates[b]);
    const repeat = fibre.findIndex((position, j) => j > 0 && ordinates[position] === ordinates[fibre[j - 1]]);
    if (repeat < 0) continue;
    const [first, second] = fibre.slice(repeat - 1);
    const point = `(${abscissas[first]}, ${ordinates[first]})`;
    throw new InputError(`the points must be distinct, got ${point} as points ${first + 1} and ${second + 1}`);
  }
}

/**
 * Checks and copies distinct points [x, y].
 *
 * @example
 * ```ts
 * import { bivariateRing, planePoints } from "@agcodes/bivariate";
 * import { GF } from "@agcodes/finite-fields";
 *
 * const points = planePoints(GF(7), [[0, 1], [0, 2], [3, 1], [3, 5]]);
 * const f = bivariateRing(GF(7)).parse("x y + 2");
 * console.log(points.evaluate(f).join(" ")); // 2 2 5 3
 * ```
 */
export function planePoints(field: Field, points: readonly ArrayLike<number>[]): PlanePoints {
  checkField(field);
  if (!Array.isArray(points)) throw mustBe("the points", "an array of pairs [x, y]", points);
  const abscissas = new Uint32Array(points.length);
  const ordinates = new Uint32Array(points.length);
  for (let j = 0; j < points.length; j++) {
    checkElements(field, `point ${j + 1}`, points[j], 2);
    abscissas[j] = points[j][0];
    ordinates[j] = points[j][1];
  }
  checkDistinct(abscissas, ordinates);
  return fromCoordinates(field, abscissas, ordinates);
}
