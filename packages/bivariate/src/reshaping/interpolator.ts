/** Interpolation within a degree in y, after a precomputation on the points: Algorithm 10 of Solomatov's thesis. */
import { InputError, type Vector } from "@agcodes/finite-fields";
import { checkInteger, checkOptionNames, mustBe } from "@agcodes/finite-fields/internal";
import { trimmed } from "@agcodes/polynomials/packed";
import { checkedValues, checkPoints, inRank, type PlanePoints } from "../fibres/plane-points.js";
import { reducedInterpolation } from "../ideal/reduced-interpolation.js";
import { bivariateRing } from "../ring/create-ring.js";
import { type BivariatePolynomial, normalised, swapped } from "../ring/polynomial.js";
import { quadraticExtension } from "./extension.js";
import { reshapingBetween } from "./sequence.js";

/**
 * - `reduction`: interpolates by fibres and divides by the vanishing polynomials. The degree in x is the least possible.
 * - `reshaping`: interpolates by fibres of one ordinate, and reshapes. It is quasi-linear on balanced points with few
 *   repeated ordinates, and its degree in x is a few times the least.
 * - `shearing`: the same over a quadratic extension, where no ordinate repeats.
 */
export type InterpolationMethod = "reduction" | "reshaping" | "shearing";

/** What `bivariateInterpolator` prepares for. */
export interface InterpolatorOptions {
  /** The greatest degree in y of the interpolants. It must be at least the size of the largest fibre, minus 1. */
  readonly degreeY: number;
  /** By default `reduction`. */
  readonly method?: InterpolationMethod;
}

/** Interpolation at fixed points, with its precomputation done. */
export interface BivariateInterpolator {
  /** The method in use. */
  readonly method: InterpolationMethod;
  /** A polynomial within the stated degree in y that takes these values at the points. */
  interpolate(values: ArrayLike<number>): BivariatePolynomial;
}

type Preparation = (points: PlanePoints, lengthY: number) => (values: Vector) => BivariatePolynomial;

const byReduction: Preparation = (points, lengthY) => {
  const { interpolate } = reducedInterpolation(inRank(points, lengthY), new Array<number>(lengthY).fill(0));
  return (values) => normalised(interpolate([values])[0]);
};

const byReshaping: Preparation = (points, lengthY) => {
  const mirror = points.swap();
  const { reshape } = reshapingBetween(points, mirror.fibreCount, lengthY);
  return (values) => reshape(swapped(mirror.interpolate(values)));
};

/** Undoing the shear is cheap where both degrees are near √n, so the reshaping pauses there. */
const byShearing: Preparation = (points, lengthY) => {
  const { field, theta, lift, project, shear } = quadraticExtension(points.field);
  const ring = bivariateRing(field);
  const middle = Math.max(lengthY, Math.floor(Math.sqrt(points.length)));
  const onSheared = byReshaping(shear(points.swap()).swap(), middle);
  const { reshape } = reshapingBetween(points, middle, lengthY);
  return (values) => {
    const interpolant = onSheared(lift(values));
    const unsheared = swapped(ring.shear(swapped(interpolant), 1, theta));
    return reshape(unsheared.map((row) => trimmed(project(row))));
  };
};

const PREPARATIONS: Readonly<Record<InterpolationMethod, Preparation>> = {
  reduction: byReduction,
  reshaping: byReshaping,
  shearing: byShearing,
};

/**
 * Precomputes for many interpolations at the same points. Every method is right on every point set.
 *
 * @example
 * ```ts
 * import { bivariateInterpolator, bivariateRing, planePoints } from "@agcodes/bivariate";
 * import { GF } from "@agcodes/finite-fields";
 *
 * const points = planePoints(GF(7), [[0, 1], [0, 2], [3, 1], [3, 5]]);
 * const f = bivariateInterpolator(points, { degreeY: 1 }).interpolate([2, 2, 5, 3]);
 * console.log(bivariateRing(GF(7)).format(f)); // x*y + 2
 * ```
 */
export function bivariateInterpolator(points: PlanePoints, options: InterpolatorOptions): BivariateInterpolator {
  checkPoints(points);
  checkOptionNames("bivariateInterpolator", options, ["degreeY", "method"]);
  const { degreeY, method = "reduction" } = options;
  if (checkInteger("degreeY", degreeY, 0) < points.fibreSize - 1) {
    throw new InputError(
      `degreeY must be at least ${points.fibreSize - 1}, as ${points.fibreSize} points share an abscissa, got ${degreeY}`,
    );
  }
  const methods = Object.keys(PREPARATIONS);
  if (!methods.includes(method)) throw mustBe("the method", `one of ${methods.join(", ")}`, method);
  // A power of y beyond the number of distinct ordinates is a combination of lower ones.
  const lengthY = Math.max(1, Math.min(degreeY + 1, points.swap().fibreCount));
  const interpolate = PREPARATIONS[method](points, lengthY);
  return Object.freeze({
    method,
    interpolate: (values: ArrayLike<number>): BivariatePolynomial => interpolate(checkedValues(points, values)),
  });
}
