import type { Field, Vector } from "@agcodes/finite-fields";
import { type Address, inWorkspace, type Workspace } from "@agcodes/finite-fields/packed";

/**
 * Evaluates and interpolates `width` polynomials at once on fixed, distinct points. Row k of a table of coefficients
 * holds those of x^k, and row i of a table of values those at point i. The target is overwritten.
 */
export interface RowEvaluator {
  /** Takes `length` rows of coefficients to a row of values for each point. */
  evaluate(workspace: Workspace, to: Address, from: Address, length: number, width: number): void;
  /** Takes a row of values for each point to as many rows of coefficients. */
  interpolate(workspace: Workspace, to: Address, from: Address, width: number): void;
}

/** The transpose of evaluation: from a row v_i for each point a_i to the rows Σ v_i a_i^k, for k below `count`. */
export type PowerSums = (workspace: Workspace, to: Address, from: Address, count: number, width: number) => void;

/** The values of one polynomial at the evaluator's `count` points. */
export function valuesOf(field: Field, { evaluate }: RowEvaluator, f: ArrayLike<number>, count: number): Vector {
  return inWorkspace(field, (workspace) => {
    const values = workspace.alloc(count);
    evaluate(workspace, values, workspace.put(f), f.length, 1);
    return workspace.read(values, count);
  });
}

/** An evaluator that uses a group in which the points lie. */
export interface CosetEvaluator extends RowEvaluator {
  /** Whether the points are such that `interpolate` may be called. */
  readonly complete: boolean;
  /** The estimated time of `evaluate`, in nanoseconds. */
  cost(workspace: Workspace, length: number, width: number): number;
}
