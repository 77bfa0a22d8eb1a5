/** The code that another was made from or is recognised as, and that proves its bound. It is decoded there if no parent does as well. */
import type { LinearCode } from "./linear-code.js";

export interface Origin {
  readonly operation: "extend" | "puncture" | "shorten" | "intersect" | "conjugate" | "recognise";
  readonly code: LinearCode;
  /** The positions that only the longer of the two codes has. */
  readonly positions: readonly number[];
}

const origins = new WeakMap<LinearCode, () => Origin | undefined>();

export function keepOrigin(code: LinearCode, origin: () => Origin | undefined): void {
  origins.set(code, origin);
}

export function originOf(code: LinearCode): Origin | undefined {
  return origins.get(code)?.();
}
