/** The values of a polynomial that is known by its roots, and its slopes at those roots. */
import type { Field, Vector } from "@agcodes/finite-fields";
import { oncePer } from "@agcodes/finite-fields/internal";
import { derivative } from "../arithmetic/coefficients.js";
import { countWork } from "../checkpoints.js";
import { WALSH } from "../tuning.js";
import { valuesOf } from "./evaluator.js";
import type { PointEvaluator } from "./row-evaluator.js";
import { vanishingPolynomial } from "./whole-field.js";

/** Walsh and Hadamard's transform, in place. Its sums stay below 2^53, so they are exact. */
function walsh(values: Float64Array): void {
  for (let half = 1; half < values.length; half *= 2) {
    for (let start = 0; start < values.length; start += 2 * half) {
      for (let i = start; i < start + half; i++) {
        const first = values[i];
        const second = values[i + half];
        values[i] = first + second;
        values[i + half] = first - second;
      }
    }
    countWork(values.length);
  }
}

interface Logarithms {
  /** The powers of the primitive element. */
  readonly powers: Uint16Array;
  /** The transform of the elements' logarithms, modulo q - 1, where that of 0 counts as 0. */
  readonly spectrum: Uint16Array;
}

const logarithmsOf = oncePer(({ order, mul, primitiveElement }: Field): Logarithms => {
  const units = order - 1;
  const powers = new Uint16Array(units);
  const logarithms = new Float64Array(order);
  for (let k = 0, power = 1; k < units; k++, power = mul(power, primitiveElement)) {
    powers[k] = power;
    logarithms[power] = k;
  }
  walsh(logarithms);
  return { powers, spectrum: Uint16Array.from(logarithms, (sum) => sum - units * Math.floor(sum / units)) };
});

/**
 * In characteristic 2, Σ log (a + r) over the roots r is a convolution under exclusive or. Transforming twice
 * multiplies by q, which is 1 modulo q - 1.
 */
function byLogarithms({ field, points }: PointEvaluator, roots: Uint32Array): Vector {
  const { powers, spectrum } = logarithmsOf(field);
  const sums = new Float64Array(field.order);
  for (const root of roots) sums[points[root]] = 1;
  walsh(sums);
  for (let i = 0; i < sums.length; i++) sums[i] *= spectrum[i];
  walsh(sums);
  const products = new Uint32Array(points.length);
  for (let i = 0; i < points.length; i++) {
    const sum = sums[points[i]];
    products[i] = powers[sum - powers.length * Math.floor(sum / powers.length)];
  }
  return products;
}

function byEvaluation(evaluator: PointEvaluator, roots: Uint32Array): Vector {
  const { field, points } = evaluator;
  const abscissas = roots.map((root) => points[root]);
  const vanishing = vanishingPolynomial(field, abscissas);
  const slopes = valuesOf(field, evaluator, derivative(field, vanishing), points.length);
  if (roots.length === points.length) return slopes;
  const products = valuesOf(field, evaluator, vanishing, points.length);
  for (const root of roots) products[root] = slopes[root];
  return products;
}

/** At each point a, the product of a - r over the roots r other than a. The roots are given as indices of points. */
export function rootProducts(evaluator: PointEvaluator, roots: Uint32Array): Vector {
  const { characteristic, order } = evaluator.field;
  const takesLogarithms = characteristic === 2 && order <= WALSH.mostOrder;
  const isDense = roots.length * WALSH.elementsPerRoot >= order;
  return takesLogarithms && isDense ? byLogarithms(evaluator, roots) : byEvaluation(evaluator, roots);
}
