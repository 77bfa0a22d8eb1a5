import { hasCurve, hasDivisor } from "../types/code.js";
import type { LinearCode } from "../types/linear-code.js";
import { dualCode, puncturedCode } from "./create.js";

/**
 * The code with a `dual` and a `puncture` that always answer. Those of a `Code` promise a divisor, so they throw for
 * most improved codes.
 */
export function withAllOperations(code: LinearCode): LinearCode {
  if (!hasCurve(code) || hasDivisor(code)) return code;
  const copy: LinearCode = Object.defineProperties({} as LinearCode, {
    ...Object.getOwnPropertyDescriptors<LinearCode>(code),
    dual: { enumerable: true, value: (): LinearCode => dualCode(copy) },
    puncture: { enumerable: true, value: (positions: Iterable<number>): LinearCode => puncturedCode(copy, positions) },
  });
  return Object.freeze(copy);
}
