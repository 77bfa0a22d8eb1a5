/** The code that another was made from, and that proves its bound. It is decoded there if no parent does as well. */
import type { LinearCode } from "./linear-code.js";

export interface Origin {
  readonly operation: "extend" | "puncture" | "shorten" | "intersect" | "conjugate";
  readonly code: LinearCode;
  /** The positions that only the longer of the two codes has. */
  readonly positions: readonly number[];
}

const origins = new WeakMap<LinearCode, Origin>();

export function keepOrigin(code: LinearCode, origin: Origin): void {
  origins.set(code, origin);
}

export function originOf(code: LinearCode): Origin | undefined {
  return origins.get(code);
}
