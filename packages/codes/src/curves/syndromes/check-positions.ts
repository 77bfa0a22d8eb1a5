/**
 * Systematic encoding without a matrix. The information set has the first independent columns of a generator matrix,
 * so the other positions are the last independent columns of the parity checks. Their symbols are filled in as erasures.
 */
import type { Vector } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import { SOLVED_CHECK_POSITIONS, SYSTEMATIC_MATRIX_ENTRIES } from "../../tuning.js";
import type { CodeModel } from "../../types/model.js";
import { curveChecksOf, lineChecksOf } from "./checks.js";
import { ErrorSolver } from "./error-values.js";

export interface CheckPositions {
  /** The n - k positions outside the information set, ascending. */
  readonly positions: Uint32Array;
  /** Overwrites a word's symbols there, so that it becomes a codeword. */
  complete(word: Vector): void;
}

function onLine(model: CodeModel): CheckPositions {
  const checks = lineChecksOf(model);
  const positions = Uint32Array.from({ length: checks.redundancy }, (_, i) => checks.dimension + i);
  const erasures = lazy(() => checks.erasures(positions));
  return { positions, complete: (word) => checks.fill([word], erasures()) };
}

function onCurve(model: CodeModel, redundancy: number): CheckPositions {
  const checks = curveChecksOf(model);
  const { length } = model.abscissas;
  // A nonzero check has fewer zeros than this.
  const count = Math.min(length, redundancy + model.genus);
  const last = Uint32Array.from({ length: count }, (_, i) => length - 1 - i);
  const solver = ErrorSolver.kept(checks, last, checks.knownLevels);
  return {
    positions: solver.independentPositions().reverse(),
    complete(word: Vector): void {
      const [errors] = solver.solve(checks.syndromes([word], checks.knownLevels)) as Vector[];
      for (let i = 0; i < count; i++) word[last[i]] = model.field.sub(word[last[i]], errors[i]);
    },
  };
}

/** For a code of all the values of L(G), over the model's field. Undefined where a systematic matrix serves better. */
export function checkPositions(model: CodeModel, dimension: number): CheckPositions | undefined {
  const { length } = model.abscissas;
  const redundancy = length - dimension;
  if (redundancy === 0 || dimension * length <= SYSTEMATIC_MATRIX_ENTRIES) return undefined;
  if (model.genus === 0) return onLine(model);
  const isCheaper = redundancy <= dimension && redundancy + model.genus <= SOLVED_CHECK_POSITIONS;
  return isCheaper ? onCurve(model, redundancy) : undefined;
}
