/** The cut-overs of this package, from measurements with `pnpm bench`. */

/** `fast` divides and conquers above the thresholds below, and `iterative` never does. */
export type Algorithm = "fast" | "iterative";

/** The most conditions that are imposed one after the other on a basis with this many rows. */
export function leafConditions(rows: number, algorithm: Algorithm = "fast"): number {
  return algorithm === "fast" ? Math.max(12 * rows, Math.min(48 * rows, 512)) : Infinity;
}

/** The same for approximants, whose iterative algorithm carries all its conditions along. */
export function leafApproximantConditions(rows: number, algorithm: Algorithm = "fast"): number {
  return algorithm === "fast" ? Math.max(20 * rows, 512) : Infinity;
}

/** Row reduction goes by approximants once a row has this many coefficients, and an entry has a few. */
export const STAGED_ROW_SIZE = 768;
export const STAGED_ENTRY_LENGTH = 12;
/** Single steps come first, this many for each entry. They finish a matrix that is nearly reduced. */
export const STEPS_BEFORE_STAGES = 2;
/** A square matrix that these many stages have not reduced goes to high-order lifting. */
export const STAGES_BEFORE_LIFTING = 3;
