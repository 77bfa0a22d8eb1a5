/** What repairing a symbol sees of a locally recoverable code. */
import type { Matrix } from "@agcodes/finite-fields";
import type { LinearCode } from "./linear-code.js";

export interface LocalFibres {
  /** R. */
  readonly locality: number;
  /** The positions of each fibre, ascending. Shortening may leave none. */
  readonly fibres: readonly (readonly number[])[];
  /** For each position, the index of its fibre. */
  readonly fibreOf: Uint32Array;
  /** At most R rows that span the codewords' symbols on a fibre, or after shortening perhaps more. */
  generator(fibre: number): Matrix;
  /** Whether those rows are all 0 at a position. */
  isZero(position: number): boolean;
  /** The symbols on any so many fibres say nothing about one another's. */
  readonly independentFibres: number;
}

/** The `fibreOf` of some fibres. */
export function indexOfFibres(fibres: LocalFibres["fibres"], length: number): Uint32Array {
  const indices = new Uint32Array(length);
  for (const [index, fibre] of fibres.entries()) for (const position of fibre) indices[position] = index;
  return indices;
}

const fibresByCode = new WeakMap<LinearCode, LocalFibres>();

export function keepLocalFibres(code: LinearCode, fibres: LocalFibres): void {
  fibresByCode.set(code, fibres);
}

/** Undefined for a code that has no `locality`. */
export function localFibresOf(code: LinearCode): LocalFibres | undefined {
  return fibresByCode.get(code);
}
