/** The kernels for the errors and erasures of a word on the line in characteristic 2, and where they pay. */
import type { LineChecks } from "@agcodes/codes/internal";
import { ErrataSolver, oncePer, type PowerChecks, type ZeroFinder } from "@agcodes/finite-fields/internal";
import { type Address, workspaceOf } from "@agcodes/finite-fields/packed";
import { memo } from "../../memo.js";
import { ERRATA_COST } from "../../tuning.js";
import { zerosOf } from "./line-errors.js";

export interface LineErrata extends Pick<ErrataSolver, "positions" | "values"> {
  readonly checks: PowerChecks;
  /** The number of errors, with the errata in `positions` and `values`; -1 if they are more than `most`. */
  solve(sums: Address, erased: ArrayLike<number>, most: number): number;
  /** Whether it is quicker than transforms of the whole length, for so many words with the same erased positions. */
  isQuickFor(errors: number, erasures: number, words: number): boolean;
}

function errataOf({ evaluator, dualMultipliers, redundancy }: LineChecks): LineErrata | undefined {
  const { field, points } = evaluator;
  const checks = { field, points, weights: dualMultipliers, count: redundancy };
  const solver = ErrataSolver.of(checks);
  if (!solver) return undefined;
  const workspace = workspaceOf(field);
  const isByteField = workspace.bytes === 1;
  const byEvaluation: ZeroFinder = (at, weight) => zerosOf(workspace, evaluator, { at, weight });
  const evaluation = memo((degree: number) => evaluator.evaluationCost(workspace, degree + 1, 1) + points.length);

  /** The kernel's time for the roots grows as the square of their number, and that of an evaluation with the length. */
  function zeroFinder(degree: number): ZeroFinder | undefined {
    const byTraces = ERRATA_COST.rootPairNanoseconds * degree * degree;
    return !isByteField && byTraces > points.length && byTraces > evaluation(degree) ? byEvaluation : undefined;
  }

  return {
    checks,
    positions: solver.positions,
    values: solver.values,
    solve: (sums, erased, most) => solver.solve(sums, erased, most, zeroFinder),
    isQuickFor(errors, erasures, words) {
      const { errorPairs, erasurePairs, sharedErasurePairs } = ERRATA_COST;
      const forErasures = erasures === 0 ? 0 : Math.max(sharedErasurePairs, erasurePairs / words);
      return isByteField || (errors + erasures) ** 2 <= points.length * ((errors === 0 ? 0 : errorPairs) + forErasures);
    },
  };
}

/** Undefined for a code that the kernels do not take. */
export const lineErrataOf: (checks: LineChecks) => LineErrata | undefined = oncePer(errataOf);
