import { type Field, InputError, type Vector } from "@agcodes/finite-fields";
import { checkElements, checkField, lazy, loggedAsText } from "@agcodes/finite-fields/internal";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { evaluate, readTrimmed } from "./arithmetic/coefficients.js";
import { fromRoots } from "./arithmetic/multiplication.js";
import { countWork } from "./checkpoints.js";
import { valuesOf } from "./points/evaluator.js";
import { rowEvaluator } from "./points/row-evaluator.js";
import type { Polynomial } from "./ring.js";
import { HORNER_LENGTH } from "./tuning.js";

/** Distinct points, with the matrices or the product tree that evaluation and interpolation on them reuse. */
export interface PointSet {
  /** A copy of the points, in their order. */
  readonly points: Vector;
  /** The product of x - a over the points. */
  vanishing(): Polynomial;
  /** The values at the points of the polynomial with these ascending coefficients. */
  evaluate(f: ArrayLike<number>): Vector;
  /** The polynomial of least degree with these values. */
  interpolate(values: ArrayLike<number>): Polynomial;
}

/**
 * Checks and copies distinct points, for many evaluations or interpolations on them.
 *
 * @example
 * ```ts
 * import { GF } from "@agcodes/finite-fields";
 * import { pointSet } from "@agcodes/polynomials";
 *
 * const points = pointSet(GF(7), [0, 1, 2]);
 * console.log(points.evaluate([1, 0, 1]).join(" ")); // 1 2 5
 * console.log(points.interpolate([1, 2, 5]).join(" ")); // 1 0 1
 * ```
 */
export function pointSet(field: Field, elements: ArrayLike<number>): PointSet {
  checkField(field);
  checkElements(field, "the points", elements);
  const points = Uint32Array.from(elements);
  const repeated = points.toSorted().find((point, i, sorted) => point === sorted[i + 1]);
  if (repeated !== undefined) throw new InputError(`the points must be distinct, got ${repeated} twice`);
  const evaluator = rowEvaluator(field, points);
  const vanishing = lazy(() => fromRoots(field, points));
  const set: PointSet = {
    points: points.slice(),
    vanishing: (): Polynomial => vanishing().slice(),
    evaluate(f: ArrayLike<number>): Vector {
      checkElements(field, "the coefficients", f);
      return valuesOf(field, evaluator, f, points.length);
    },
    interpolate(values: ArrayLike<number>): Polynomial {
      checkElements(field, "the values", values, points.length);
      return inWorkspace(field, (workspace) => {
        const f = workspace.alloc(points.length);
        evaluator.interpolate(workspace, f, workspace.put(values), 1);
        return readTrimmed(workspace, f, points.length);
      });
    },
  };
  Object.defineProperty(set, "toString", { value: (): string => `${points.length} points of ${field}` });
  return loggedAsText(set);
}

export function evaluateAll(field: Field, f: Polynomial, points: ArrayLike<number>): Vector {
  checkElements(field, "the points", points);
  const all = Uint32Array.from(points);
  if (Math.min(f.length, all.length) < HORNER_LENGTH) return all.map((point) => evaluate(field, f, point));
  const positions = new Map<number, number>();
  for (const point of all) {
    if (!positions.has(point)) positions.set(point, positions.size);
    countWork(1);
  }
  const values = pointSet(field, [...positions.keys()]).evaluate(f);
  return all.map((point) => values[positions.get(point) ?? 0]);
}
