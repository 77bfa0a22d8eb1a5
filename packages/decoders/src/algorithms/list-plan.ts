/** The radius and the (s, ell) for each word of a list decoder, from its options and the word's erasures. */
import { modelOf } from "@agcodes/codes/internal";
import { halfDistance } from "../bounds.js";
import { memo } from "../memo.js";
import type { PowerOptions } from "../options.js";
import { ERASURE_WORK_FACTOR, HALF_DISTANCE_WORK } from "../tuning.js";
import type { CodeParameters } from "./algorithm.js";
import type { ListParameters } from "./limits.js";
import { cheapestParameters, chooseParameters, isFree, type ParameterFamily, radiusOf, workFor } from "./parameters.js";

export interface ListPlan {
  /** For a word with no erasure. */
  readonly parameters: ListParameters;
  readonly guaranteedRadius: number;
  radiusFor(erasures: number): number;
  /** The pair that sets the budget in the code, or in a twin. */
  usualIn(searched: CodeParameters): ListParameters;
}

type Families = (erasures: number) => ParameterFamily;

/** For each word the cheapest pair that reaches its radius, within a budget that the usual pair sets; or else that pair. */
export function pairChoice(
  familyFor: Families,
  options: PowerOptions,
  usual: ListParameters,
): (erasures: number, radius: number) => ListParameters {
  const allowed = ERASURE_WORK_FACTOR * workFor(familyFor(0), usual);
  const budget = options.radius === undefined ? Math.min(allowed, HALF_DISTANCE_WORK) : allowed;
  return (erasures, radius) => cheapestParameters(familyFor(erasures), options, radius, budget) ?? usual;
}

export function listPlan(code: CodeParameters, decoder: string, familyFor: Families, options: PowerOptions): ListPlan {
  const chosen = chooseParameters(familyFor(0), decoder, options, options.radius);

  const radiusFor = memo((erasures: number): number => {
    if (options.radius !== undefined) return options.radius;
    const guaranteed = Math.max(0, radiusOf(familyFor(erasures), chosen));
    if (!isFree(options)) return guaranteed;
    return Math.max(guaranteed, halfDistance(code.length - Math.max(0, modelOf(code).degree), erasures));
  });

  const parameters = pairChoice(familyFor, options, chosen)(0, radiusFor(0));
  const usualIn = (searched: CodeParameters): ListParameters => (searched === code ? chosen : parameters);
  return { parameters, guaranteedRadius: radiusOf(familyFor(0), parameters), radiusFor, usualIn };
}
