/** What repairing a symbol sees of a locally recoverable code. */
import type { Matrix } from "@agcodes/finite-fields";
import type { LinearCode } from "./linear-code.js";

export interface LocalFibres {
  /** The positions of each fibre, ascending. */
  readonly fibres: readonly (readonly number[])[];
  /** For each position, the index of its fibre. */
  readonly fibreOf: Uint32Array;
  /** At most R rows that span the codewords' symbols on a fibre. */
  generator(fibre: number): Matrix;
  /** Whether the symbol at a position is 0 in every codeword. */
  isZero(position: number): boolean;
  /** The symbols on any so many fibres say nothing about one another's. */
  readonly independentFibres: number;
}

const fibresByCode = new WeakMap<LinearCode, LocalFibres>();

export function keepLocalFibres(code: LinearCode, fibres: LocalFibres): void {
  fibresByCode.set(code, fibres);
}

/** Undefined for a code that has no `locality`. */
export function localFibresOf(code: LinearCode): LocalFibres | undefined {
  return fibresByCode.get(code);
}
