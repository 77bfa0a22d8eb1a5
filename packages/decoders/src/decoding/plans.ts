/** The plan of a decoder that has one algorithm, from its description. */
import type { Code, LinearCode } from "@agcodes/codes";
import { InputError } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import type { CodeParameters } from "../algorithms/algorithm.js";
import {
  type CurveDescription,
  type DecoderDescription,
  hasBackstop,
  type LinearDescription,
} from "../algorithms/description.js";
import { halfDistance } from "../bounds.js";
import type { DecoderOptions } from "../options.js";
import { autoOnCurve } from "./auto-on-curve.js";
import type { CurvePlan } from "./in-model.js";
import { planOnCurve } from "./on-curve.js";
import { type Plan, type Step, type Steps, stepOf } from "./path.js";
import { decodedIn, throughParents } from "./relatives.js";
import { hasOnlyTwins, withSparePlace } from "./spare-place.js";
import { excludesOthers } from "./verdict.js";

/** Whether a decoder with these options passes the words that it misses on to `auto`. */
export function usesBackstop(description: DecoderDescription, options: Pick<DecoderOptions, "backstop">): boolean {
  if (!hasBackstop(description)) return false;
  const given = new Map(Object.entries(options));
  return (
    options.backstop ??
    description.options.every(({ name, endsBackstop }) => !endsBackstop || given.get(name) === undefined)
  );
}

/** In positive genus an algorithm may miss a rare word with 2t + e < d*. `auto` is complete there. */
function backstopStep(code: Code, guaranteedRadius: number): Step {
  // Each word brings its own radius. Radius 0 spares the choice of algorithms that no word may need.
  const auto = lazy(() => autoOnCurve(code, { radius: 0 }));
  return {
    run(decoding, radius, earlier) {
      const { erasures } = decoding.word;
      const tried = Math.min(radius, halfDistance(code.designedDistance, erasures));
      if (earlier?.shortfall !== "beyond-guarantee" || tried < 0) return undefined;
      if (erasures === 0 && tried <= guaranteedRadius) return undefined;
      if (earlier.candidates.some((found) => found.distance <= tried || excludesOthers(code, found, tried, erasures)))
        return undefined;
      const rescued = decoding.tryInTurn(auto().steps, tried);
      return rescued.candidates.length > 0 ? rescued : undefined;
    },
  };
}

function curvePlan(description: CurveDescription, code: Code, options: DecoderOptions): Plan {
  function planFor(planned: CodeParameters): CurvePlan {
    const algorithm = description.algorithm(planned, options);
    function stepsIn(searched: Code): Steps {
      const searcher = algorithm.searcher(searched);
      const run: Step["run"] = (decoding, radius) => {
        const result = decoding.search(searcher, radius);
        decoding.control.onStep?.("encoding");
        return result;
      };
      return () => [{ run, prepare: searcher.prepare }];
    }
    return { ...algorithm, firstAlgorithm: algorithm.name, stepsIn };
  }

  const plan = planOnCurve(code, description, planFor);
  // The backstop stands in for a spare place, unless it is refused.
  const wanted = hasOnlyTwins(code) ? { backstop: options.backstop ?? true } : options;
  const backstop = usesBackstop(description, wanted) ? [backstopStep(code, plan.guaranteedRadius)] : [];
  const steps: Steps = (radius, erasures) => [...plan.steps(radius, erasures), ...backstop];
  return withSparePlace({ ...plan, steps }, description, code, options);
}

/** The options have been checked. */
export function planOf(
  description: LinearDescription | CurveDescription,
  code: LinearCode,
  options: DecoderOptions,
): Plan {
  const { name } = description;
  if (description.takes === "any") {
    const algorithm = description.algorithm(code, options);
    const steps = [stepOf(algorithm.searcher(code))];
    return { ...algorithm, firstAlgorithm: name, steps: () => steps };
  }
  const ancestor = decodedIn(code, name);
  if (description.takes === "line" && ancestor.genus > 0) {
    throw new InputError(`the ${name} decoder needs a curve of genus 0, got genus ${ancestor.genus}; use gs or auto`);
  }
  return throughParents(code, ancestor, curvePlan(description, ancestor, options));
}
