/**
 * Interpolation by three transforms on the whole field, with no division. Let Z vanish at the points, and let M take
 * the values f(a) / Z'(a) there and 0 elsewhere. Then f(b) = Z(b) M'(b) at each other element b, which is Lagrange's
 * formula. So f is known on the whole field.
 */
import type { Field } from "@agcodes/finite-fields";
import { allocUnzeroed } from "@agcodes/finite-fields/internal";
import type { Workspace } from "@agcodes/finite-fields/packed";
import { derivative } from "../arithmetic/coefficients.js";
import { countWork } from "../checkpoints.js";
import { PRIME_FACTOR } from "../tuning.js";
import { type RowEvaluator, valuesOf } from "./evaluator.js";
import { primeFactorCost, rowCost } from "./prime-factor.js";
import { scaleRows, scatterRows } from "./rows.js";
import { vanishingPolynomial, wholeFieldEvaluator } from "./whole-field.js";

const TRANSFORMS = 3;

/** The estimated nanoseconds, which are infinite where the field has no transform. */
export function completionCost(workspace: Workspace, width: number): number {
  const { order } = workspace.field;
  const scaling = order * (PRIME_FACTOR.twiddleNs + rowCost(width) + 2 * width * workspace.cost);
  return TRANSFORMS * (primeFactorCost(workspace, 2 * order, width) + scaling);
}

export function completingInterpolator(field: Field, points: Uint32Array): Pick<RowEvaluator, "interpolate"> {
  const { order, characteristic } = field;
  const elements = new Uint32Array(order).map((_, element) => element);
  const whole = wholeFieldEvaluator(field, elements);
  const exponents = elements.map((k) => k % characteristic);
  /** 1 / Z' at the points, and Z elsewhere. */
  const vanishing = vanishingPolynomial(field, points);
  const factors = valuesOf(field, whole, vanishing, order);
  const slopes = valuesOf(field, whole, derivative(field, vanishing), order);
  for (const point of points) {
    factors[point] = field.inv(slopes[point]);
    countWork(1);
  }
  return {
    interpolate: (workspace, to, from, width) =>
      workspace.scope(() => {
        const values = workspace.alloc(order * width);
        const coefficients = allocUnzeroed(workspace, order * width);
        scatterRows(workspace, values, from, points, width);
        scaleRows(workspace, values, factors, width);
        whole.interpolate(workspace, coefficients, values, width);
        scaleRows(workspace, coefficients, exponents, width);
        whole.evaluate(workspace, values, coefficients + width, order - 1, width);
        scaleRows(workspace, values, factors, width);
        scatterRows(workspace, values, from, points, width);
        whole.interpolate(workspace, coefficients, values, width);
        workspace.copy(to, coefficients, points.length * width);
      }),
  };
}
