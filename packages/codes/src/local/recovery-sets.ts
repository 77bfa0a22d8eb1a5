import { InputError, solveRight, type Vector } from "@agcodes/finite-fields";
import { checkInteger, checkpoint } from "@agcodes/finite-fields/internal";
import { checkLinearCode } from "../arguments.js";
import { columnsAt } from "../linear/systematic-form.js";
import type { LinearCode } from "../types/linear-code.js";
import { localFibresOf } from "../types/local-fibres.js";

/** Positions whose symbols give another one, in every codeword. */
export interface RecoverySet {
  /** At most `locality` of them, ascending. */
  readonly positions: readonly number[];
  /** The lost symbol is the sum of those symbols, each times its coefficient. */
  readonly coefficients: Vector;
}

/**
 * Disjoint sets of other positions, of which each repairs the symbol at a position of a code with a `locality`. There is
 * at least one. Each takes the first positions of the fibre that the sets before it have left.
 * @example
 * ```ts
 * import { buildLinearCode, recoverySets } from "@agcodes/codes";
 *
 * const [{ positions, coefficients }] = recoverySets(buildLinearCode("rs:q=16,n=16,k=9,locality=3"), 5);
 * console.log(positions.join(" "), "times", coefficients.join(" ")); // 4 6 7 times 1 1 1
 * ```
 */
export function recoverySets(code: LinearCode, position: number): RecoverySet[] {
  const local = localFibresOf(checkLinearCode("the first argument of recoverySets", code));
  if (!local) throw new InputError(`the ${code} has no recovery sets: they need a code that is built with a locality`);
  const index = local.fibreOf[checkInteger("the position", position, 0, code.length - 1)];
  if (local.isZero(position)) return [{ positions: [], coefficients: new Uint32Array(0) }];
  const fibre = local.fibres[index];
  const generator = local.generator(index);
  const lost = columnsAt(generator, [fibre.indexOf(position)]).data;

  const sets: RecoverySet[] = [];
  let unused = [...fibre.keys()].filter((column) => fibre[column] !== position);
  for (;;) {
    checkpoint();
    const solution = solveRight(columnsAt(generator, unused), lost);
    if (!solution) return sets;
    const positions = unused.filter((_, i) => solution[i] !== 0).map((column) => fibre[column]);
    sets.push({ positions, coefficients: solution.filter((coefficient) => coefficient !== 0) });
    unused = unused.filter((_, i) => solution[i] === 0);
  }
}
