/** The steps that surround an algorithm on a curve: the test of the erasures, the twins, and the model at a spare place. */
import type { Code } from "@agcodes/codes";
import { modelOf, twinsOf } from "@agcodes/codes/internal";
import type { CodeParameters } from "../algorithms/algorithm.js";
import type { CurveDescription } from "../algorithms/description.js";
import { uniqueRadius } from "../bounds.js";
import { type CurvePlan, withErasureTest } from "./in-model.js";
import type { Plan, Step, Steps } from "./path.js";
import { twinsStep } from "./twins.js";

/** The numbers that decide what a decoder reaches. With twins, the model is the punctured one's. */
export function plannedParameters(code: Code): CodeParameters {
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
      return code.orderBound;
    },
  };
}

/** The step to the model of a code that has twins. It lies over an extension or has a large rank, and so is slow. */
function ownModelStep(code: Code, steps: Steps): Step {
  return {
    run(decoding, radius) {
      const { word, needsMessages } = decoding;
      const lifted = { ...word, symbols: word.symbols.map(modelOf(code).lift) };
      return decoding.tryRelated({ code, word: lifted, needsMessages, lift: (result) => result }, steps, radius);
    },
  };
}

/** For a small code whose order bound is greater at a place over an extension than at its own P∞. */
function withSecondBound(code: Code, inTwins: Step, boundOfTwins: number, inOwnModel: Steps): Steps {
  const belowFirstBound: Step = {
    run(decoding, radius) {
      const { erasures } = decoding.word;
      // Between the two bounds the twins would branch, so they only get a try for fewer errors.
      const isUnique = 2 * radius + erasures < code.orderBound;
      return inTwins.run(decoding, isUnique ? Math.min(radius, uniqueRadius(boundOfTwins, erasures)) : radius);
    },
  };
  const steps = [belowFirstBound, ownModelStep(code, inOwnModel)];
  return () => steps;
}

export function planOnCurve(
  code: Code,
  description: Pick<CurveDescription, "isSingle" | "usesOrderBound">,
  planFor: (parameters: CodeParameters) => CurvePlan,
): Plan {
  const plan = planFor(plannedParameters(code));
  const twins = twinsOf(code);
  if (!twins) return { ...plan, steps: withErasureTest(code, plan, plan.stepsIn(code)) };
  const inTwins = twinsStep(code, twins, plan, description.isSingle ?? false);
  if (description.usesOrderBound && twins.orderBound() < code.orderBound) {
    const own = planFor(code);
    const inOwnModel = withErasureTest(code, own, own.stepsIn(code));
    return { ...own, steps: withSecondBound(code, inTwins, twins.orderBound(), inOwnModel) };
  }
  return { ...plan, steps: () => [inTwins] };
}
