/** What a design is asked for, and how its codes are compared. */
import type { Field } from "@agcodes/finite-fields";
import type { CodeParameters } from "../curves/construction/one-point-codes.js";

/** It has a dimension or a distance, and the other is to be as large as possible. */
export interface Request {
  readonly field: Field;
  readonly length: number;
  readonly dimension?: number;
  readonly distance?: number;
}

export function meets({ dimension = 1, distance = 1 }: Request, code: CodeParameters): boolean {
  return code.dimension >= dimension && code.distanceBound >= distance;
}

/** The parameter that the request leaves open. */
export function merit({ dimension }: Request, code: CodeParameters): number {
  return dimension === undefined ? code.dimension : code.distanceBound;
}

/** Positive if the first code is the better. At equal merit, the other parameter decides. */
export function compare(request: Request, first: CodeParameters, second: CodeParameters): number {
  const total = ({ dimension, distanceBound }: CodeParameters): number => dimension + distanceBound;
  return merit(request, first) - merit(request, second) || total(first) - total(second);
}

/** The first of the best. */
export function bestOf<T extends CodeParameters>(request: Request, codes: Iterable<T | undefined>): T | undefined {
  let best: T | undefined;
  for (const code of codes) {
    if (code && meets(request, code) && (!best || compare(request, code, best) > 0)) best = code;
  }
  return best;
}

/** Work is estimated and not timed, so that a search is the same on every machine. The unit is about a microsecond. */
export class Budget {
  constructor(private left: number) {}

  /** Whether the work fits. If so, it is spent. */
  takes(work: number): boolean {
    if (work > this.left) return false;
    this.left -= work;
    return true;
  }
}
