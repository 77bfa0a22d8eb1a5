/** Evaluation after a precomputation on the points: Algorithms 7 and 9 of Solomatov's thesis. */
import type { Vector } from "@agcodes/finite-fields";
import { checkInteger, checkOptionNames, mustBe } from "@agcodes/finite-fields/internal";
import { checkPoints, type PlanePoints } from "../fibres/plane-points.js";
import { withinBasisLimit } from "../ideal/vanishing-basis.js";
import { bivariateRing } from "../ring/create-ring.js";
import { type BivariatePolynomial, checkSize } from "../ring/polynomial.js";
import type { BivariateInput } from "../ring/ring.js";
import { reshapingPays } from "./cost.js";
import { quadraticExtension } from "./extension.js";
import { reshapingBetween } from "./sequence.js";

/**
 * - `fibres`: as `PlanePoints.evaluate`.
 * - `reshaping`: lowers the degree in y to below the size of the largest fibre first.
 * - `shearing`: reshapes to a univariate polynomial over a quadratic extension, where all fibres are single points.
 */
export type EvaluationMethod = "fibres" | "reshaping" | "shearing";

/** What `bivariateEvaluator` prepares for. */
export interface EvaluatorOptions {
  /** The greatest degree in x of the polynomials to come. */
  readonly degreeX: number;
  /** Their greatest degree in y. */
  readonly degreeY: number;
  /** By default, the one that is expected to be fastest once the precomputation is done. */
  readonly method?: EvaluationMethod | "auto";
}

/** Evaluation at fixed points, with its precomputation done. */
export interface BivariateEvaluator {
  /** The method in use. */
  readonly method: EvaluationMethod;
  /** The values at the points of a polynomial within the stated degrees. */
  evaluate(f: BivariateInput): Vector;
}

interface UncheckedEvaluator {
  readonly method: EvaluationMethod;
  evaluate(f: BivariatePolynomial): Vector;
}

function byShearing(points: PlanePoints, totalDegree: number): UncheckedEvaluator {
  const { field, theta, lift, project, shear } = quadraticExtension(points.field);
  const ring = bivariateRing(field);
  const sheared = shear(points);
  const { reshape } = reshapingBetween(sheared, totalDegree + 1, 1);
  return {
    method: "shearing",
    evaluate(f: BivariatePolynomial): Vector {
      // f(x - θy, y) takes the values of f at the sheared points.
      const g = ring.shear(f.map(lift), 1, field.neg(theta));
      return project(sheared.evaluate(reshape(g)));
    },
  };
}

function prepare(points: PlanePoints, { degreeX, degreeY, method }: Required<EvaluatorOptions>): UncheckedEvaluator {
  if (method === "shearing") return byShearing(points, degreeX + degreeY);
  // No reshaper takes a basis of higher rank than this.
  const rank = Math.ceil(degreeY / 3) + points.fibreSize + 1;
  const pays = (): boolean => withinBasisLimit(rank, points.length) && reshapingPays(points, degreeX + 1, degreeY + 1);
  if (method === "reshaping" || (method === "auto" && pays())) {
    const { balanced, reshape } = reshapingBetween(points, degreeY + 1, Math.max(1, points.fibreSize));
    if (balanced || method === "reshaping") {
      return { method: "reshaping", evaluate: (f) => points.evaluate(reshape(f)) };
    }
  }
  return { method: "fibres", evaluate: points.evaluate };
}

/**
 * Precomputes for many evaluations at the same points. Every method is right on every point set.
 *
 * @example
 * ```ts
 * import { bivariateEvaluator, planePoints } from "@agcodes/bivariate";
 * import { GF } from "@agcodes/finite-fields";
 *
 * const points = planePoints(GF(7), [[0, 1], [0, 2], [3, 1], [3, 5]]);
 * const evaluator = bivariateEvaluator(points, { degreeX: 1, degreeY: 1 });
 * console.log(evaluator.evaluate([[2], [0, 1]]).join(" ")); // 2 2 5 3
 * ```
 */
export function bivariateEvaluator(points: PlanePoints, options: EvaluatorOptions): BivariateEvaluator {
  checkPoints(points);
  checkOptionNames("bivariateEvaluator", options, ["degreeX", "degreeY", "method"]);
  const { degreeX, degreeY, method = "auto" } = options;
  checkSize(checkInteger("degreeX", degreeX, 0) + 1, checkInteger("degreeY", degreeY, 0) + 1);
  const methods = ["auto", "fibres", "reshaping", "shearing"];
  if (!methods.includes(method)) throw mustBe("the method", `one of ${methods.join(", ")}`, method);
  const ring = bivariateRing(points.field);
  const prepared = prepare(points, { degreeX, degreeY, method });
  return Object.freeze({
    method: prepared.method,
    evaluate(input: BivariateInput): Vector {
      const f = ring.from(input);
      checkInteger("the polynomial's degree in x", ring.degreeX(f), -1, degreeX);
      checkInteger("the polynomial's degree in y", ring.degreeY(f), -1, degreeY);
      return prepared.evaluate(f);
    },
  });
}
