/** From the coordinates that a decoder works with to functions on the code's own curve. */
import type { CurveFunction } from "@agcodes/function-fields";
import { sumOfTerms } from "@agcodes/function-fields/internal";
import type { CodeModel, Coordinates } from "../../types/model.js";
import type { Modules } from "./modules.js";
import type { StandardDivisors } from "./standard-divisors.js";

/** A member of 𝔄(tG), where G is the model's divisor, which may have moved within its class. */
export type ModuleFunctions = (t: number, f: Coordinates) => CurveFunction;

const functionsByModel = new WeakMap<CodeModel, ModuleFunctions>();

export function keepFunctions(model: CodeModel, { points, pullback }: StandardDivisors, modules: Modules): void {
  functionsByModel.set(model, (t, f) => {
    const terms = f.flatMap((coordinate, index) => Array.from(coordinate, (_, power) => ({ index, power })));
    const coefficients = f.flatMap((coordinate) => Array.from(coordinate));
    const onStandardForm = sumOfTerms(points.curve, modules.ideal(t), terms, coefficients);
    return pullback ? pullback(onStandardForm) : onStandardForm;
  });
}

/** Undefined for a model over an extension of the field, and for a user's own. */
export function moduleFunctions(model: CodeModel): ModuleFunctions | undefined {
  return functionsByModel.get(model);
}
