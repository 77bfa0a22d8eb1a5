/** The rows that span a code or its dual, for eliminations. */
import type { Matrix } from "@agcodes/finite-fields";
import { hasDivisor } from "../types/code.js";
import type { LinearCode } from "../types/linear-code.js";
import { checkEliminationSize } from "./systematic-form.js";

/** A code's generator matrix, if it is small enough to eliminate on. */
export function generatorRows(code: LinearCode): Matrix {
  checkEliminationSize(code.dimension, code.length);
  return code.generatorMatrix();
}

/** Parity checks of a code, if they are few enough to eliminate on. A curve gives them with no elimination. */
export function checkRows(code: LinearCode): Matrix {
  checkEliminationSize(code.length - code.dimension, code.length);
  return hasDivisor(code) ? code.dual().generatorMatrix() : code.parityCheckMatrix();
}
