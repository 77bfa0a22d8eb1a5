/** What the classical codes share: each lies in a generalised Reed-Solomon code, given by its parity checks. */
import { type Field, GF, type Vector } from "@agcodes/finite-fields";
import { checkInteger } from "@agcodes/finite-fields/internal";
import { familyCurve } from "@agcodes/function-fields";
import { divisorCode } from "../curves/construction/constructors.js";
import type { Code } from "../types/code.js";

/** The field that a classical code is defined over. */
export interface ClassicalFieldOptions {
  /** The order of the field. */
  readonly q: number;
  /** The field's modulus, by default Conway's, in any form that `GF` takes. */
  readonly modulus?: string | number | readonly number[];
}

export function fieldOf({ q, modulus }: ClassicalFieldOptions): Field {
  return GF(checkInteger("q", q, 2), { modulus });
}

/** The words c with Σ c_j y_j x_j^i = 0 for each i below `checks`, for locators x_j and multipliers y_j. */
export function checkedByPowers(field: Field, checks: number, locators: Vector, multipliers: Vector): Code {
  const line = familyCurve({ family: "rs", q: field.order }, field);
  const points = Array.from(locators, (locator) => [locator]);
  return divisorCode(line, Math.min(checks, locators.length) - 1, { points, multipliers }, true);
}
