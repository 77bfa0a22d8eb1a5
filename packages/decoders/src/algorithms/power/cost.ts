import type { CodeModel } from "@agcodes/codes";
import { workspaceOf } from "@agcodes/finite-fields/packed";
import { POWER_COST } from "../../tuning.js";
import type { ListParameters } from "../limits.js";
import { keyEquationNanoseconds } from "./key-equations.js";

export const FIRST_POWER: ListParameters = Object.freeze({ s: 1, ell: 1 });

/** The time for a word. That of one power is fitted as a whole, and a greater pair only adds to the key equations. */
export function powerNanoseconds(model: CodeModel, length: number, pair: ListParameters = FIRST_POWER): number {
  const { field, rank, genus } = model;
  const { linePositionNanoseconds, positionNanoseconds, products } = POWER_COST;
  const onCurve = positionNanoseconds + products * rank * rank * workspaceOf(field).cost;
  const first = length * (genus === 0 ? linePositionNanoseconds : onCurve);
  if (pair === FIRST_POWER) return first;
  return first + keyEquationNanoseconds(model, pair, length) - keyEquationNanoseconds(model, FIRST_POWER, length);
}
