/**
 * What an algorithm decodes may depend on the place P∞. One among the points, as the twins have it, is often special,
 * and may lose even a codeword. So a word that the twins leave open is tried again in the code's own model, whose P∞ is
 * a spare place, mostly over an extension. That model is slow, so only small codes use it.
 */
import type { Code } from "@agcodes/codes";
import { modelOf, twinsOf } from "@agcodes/codes/internal";
import { InputError, LimitError } from "@agcodes/finite-fields";
import { lazy, unlessThrown } from "@agcodes/finite-fields/internal";
import type { Algorithm } from "../algorithms/algorithm.js";
import type { CurveDescription } from "../algorithms/description.js";
import type { DecoderOptions } from "../options.js";
import { SPARE_PLACE_SIZE } from "../tuning.js";
import { type Plan, type RelatedWord, type Step, stepOf } from "./path.js";

/** Whether the code is decoded in its twins, and too large to be tried at a spare place too. */
export function hasOnlyTwins(code: Code): boolean {
  const { genus, length } = code;
  const isSmall = genus <= SPARE_PLACE_SIZE.genus && (genus + 1) * length <= SPARE_PLACE_SIZE.size;
  return !isSmall && twinsOf(code) !== undefined;
}

/** Undefined where the extension or its greater rank is past the limits. */
function inOwnModel(description: CurveDescription, code: Code, options: DecoderOptions): Algorithm | undefined {
  return unlessThrown([LimitError, InputError], () => description.algorithm(code, options));
}

function sparePlaceStep(code: Code, algorithm: () => Algorithm | undefined, isSingle: boolean): Step {
  const searcher = lazy(() => algorithm()?.searcher(code));
  return {
    run(decoding, radius, earlier) {
      const own = isSingle && earlier?.candidates.length ? undefined : searcher();
      if (!own) return undefined;
      const word = { ...decoding.word, symbols: decoding.word.symbols.map(modelOf(code).lift) };
      const related: RelatedWord = { code, word, needsMessages: true, lift: (result) => result };
      const found = decoding.tryRelated(related, () => [stepOf(own)], radius);
      return found.complete || found.candidates.length > 0 ? found : undefined;
    },
  };
}

/** Adds the step at the spare place. Where that place guarantees more than the twins' P∞, its radii hold. */
export function withSparePlace(plan: Plan, description: CurveDescription, code: Code, options: DecoderOptions): Plan {
  if (description.usesOrderBound || !twinsOf(code) || hasOnlyTwins(code)) return plan;
  const algorithm = lazy(() => inOwnModel(description, code, options));
  const step = sparePlaceStep(code, algorithm, description.isSingle ?? false);
  const steps: Plan["steps"] = (radius, erasures) => [...plan.steps(radius, erasures), step];

  const isRadiusReached = options.radius !== undefined && options.radius <= plan.guaranteedRadius;
  const own = description.usesGaps && code.genus > 0 && !isRadiusReached ? algorithm() : undefined;
  if (!own) return { ...plan, steps };
  const further = own.guaranteedRadius > plan.guaranteedRadius ? own : plan;
  return {
    ...plan,
    parameters: further.parameters,
    guaranteedRadius: further.guaranteedRadius,
    expectedRadius: Math.max(plan.expectedRadius, own.expectedRadius),
    radiusFor: (erasures) => Math.max(plan.radiusFor(erasures), own.radiusFor(erasures)),
    steps,
  };
}
