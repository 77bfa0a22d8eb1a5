/** The step that decodes a subcode on the line in its own symbols, ahead of the steps in its parent. */
import type { Code, LinearCode } from "@agcodes/codes";
import { messageReader } from "@agcodes/codes/internal";
import { lazy } from "@agcodes/finite-fields/internal";
import { type SubcodeCorrector, subcodeCorrectorOf, subcodeSearch } from "../algorithms/syndrome/subcode.js";
import type { Plan, Step, Steps } from "./path.js";

/** The corrector, where the plan would start with the syndromes of the code's ancestor. */
export function ownCorrectorOf(code: LinearCode, { name, firstAlgorithm }: Plan): SubcodeCorrector | undefined {
  const startsWithSyndromes = name === "syndrome" || (name === "auto" && firstAlgorithm === "syndrome");
  return startsWithSyndromes ? subcodeCorrectorOf(code) : undefined;
}

/** `plan` goes through the parents. A trace shows the steps there. */
export function inOwnSymbols(code: LinearCode, ancestor: Code, plan: Plan): Plan {
  function stepsWith(corrector: SubcodeCorrector): Steps {
    const search = subcodeSearch(corrector, messageReader(code, ancestor));
    const own: Step = {
      run(decoding, radius) {
        const name = radius === 0 && plan.name === "auto" ? "erasure" : "syndrome";
        return decoding.control.onTrace ? undefined : decoding.search({ name, search }, radius);
      },
    };
    const steps: Step[] = [own, { run: (decoding, radius) => decoding.tryInTurn(plan.steps, radius) }];
    return (radius, erasures) => (corrector.takes(erasures) ? steps : plan.steps(radius, erasures));
  }

  const chosen = lazy(() => {
    const corrector = ownCorrectorOf(code, plan);
    return corrector ? stepsWith(corrector) : plan.steps;
  });
  return { ...plan, steps: (radius, erasures) => chosen()(radius, erasures) };
}
