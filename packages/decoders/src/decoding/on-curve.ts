/** The steps that surround an algorithm on a curve: the test of the erasures, the twins, and a second place. */
import type { Code } from "@agcodes/codes";
import { twinsOf } from "@agcodes/codes/internal";
import type { CodeParameters } from "../algorithms/algorithm.js";
import type { CurveDescription } from "../algorithms/description.js";
import { type CurvePlan, withErasureTest } from "./in-model.js";
import type { Plan, Steps } from "./path.js";
import { cosetSteps, toDistanceBound, withSecondPlace } from "./second-place.js";
import { twinsStep } from "./twins.js";

/**
 * The numbers that decide what a decoder reaches. With twins, the model is the punctured one's. A radius within half
 * of their bound spares the search for a greater one.
 */
export function plannedParameters(code: Code, radius: number = Infinity): CodeParameters {
  const twins = twinsOf(code);
  if (!twins) return code;
  const { field, length, dimension, genus, designedDistance } = code;
  return {
    field,
    length,
    dimension,
    genus,
    designedDistance,
    model: twins.punctured.model,
    get orderBound(): number {
      const atPole = twins.orderBound();
      return 2 * radius < atPole ? atPole : code.orderBound;
    },
  };
}

export function planOnCurve(
  code: Code,
  description: Pick<CurveDescription, "isSingle" | "usesOrderBound">,
  planFor: (parameters: CodeParameters) => CurvePlan,
  radius?: number,
): Plan {
  const plan = planFor(plannedParameters(code, radius));
  const isAuto = plan.name === "auto";
  const withVotes = (searched: Code): Steps => toDistanceBound(searched, plan.stepsIn(searched));
  const twins = twinsOf(code);
  if (!twins) return { ...plan, steps: withErasureTest(code, plan, isAuto ? withVotes(code) : plan.stepsIn(code)) };

  const inTwins = (stepsIn: CurvePlan["stepsIn"]): Steps => {
    const steps = [twinsStep(code, twins, { ...plan, stepsIn }, description.isSingle ?? false)];
    return () => steps;
  };
  const own = { steps: inTwins(plan.stepsIn), bound: twins.orderBound };
  if (!description.usesOrderBound) return { ...plan, steps: own.steps };
  // On all rational places the order bound too may come from a second place, which the twins have over an extension.
  const bound = (): number => (isAuto ? code.distanceBound : code.orderBound);
  return { ...plan, steps: withSecondPlace(code, own, bound, () => cosetSteps(code) ?? inTwins(withVotes)) };
}
