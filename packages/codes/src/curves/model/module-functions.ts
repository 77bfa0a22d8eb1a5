/** From the coordinates that a decoder works with to functions on the code's own curve. */
import type { CurveFunction } from "@agcodes/function-fields";
import { sumOfTerms } from "@agcodes/function-fields/internal";
import type { CodeModel, Coordinates } from "../../types/model.js";
import type { Modules } from "./modules.js";
import type { StandardDivisors } from "./standard-divisors.js";

/** A member of 𝔄(tG), where G is the model's divisor, which may have moved within its class. */
export type ModuleFunctions = (t: number, f: Coordinates) => CurveFunction;

/** What a model was made from. */
export interface ModelParts {
  readonly standard: StandardDivisors;
  readonly modules: Modules;
}

const partsByModel = new WeakMap<CodeModel, ModelParts>();

export function keepModelParts(model: CodeModel, parts: ModelParts): void {
  partsByModel.set(model, parts);
}

/** Undefined for a model over an extension of the field, and for a user's own. */
export function modelParts(model: CodeModel): ModelParts | undefined {
  return partsByModel.get(model);
}

/** Undefined where `modelParts` is. */
export function moduleFunctions(model: CodeModel): ModuleFunctions | undefined {
  const parts = modelParts(model);
  if (!parts) return undefined;
  const { points, pullback } = parts.standard;
  return (t, f) => {
    const terms = f.flatMap((coordinate, index) => Array.from(coordinate, (_, power) => ({ index, power })));
    const coefficients = f.flatMap((coordinate) => Array.from(coordinate));
    const onStandardForm = sumOfTerms(points.curve, parts.modules.ideal(t), terms, coefficients);
    return pullback ? pullback(onStandardForm) : onStandardForm;
  };
}
