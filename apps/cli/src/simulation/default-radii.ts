/**
 * Some decoders go by default to half of a bound on the distance, and a release may prove a greater one. So a results
 * file states its bounds, and resumes with them.
 */
import { isDeepStrictEqual } from "node:util";
import { buildLinearCode, type Code, type LinearCode } from "@agcodes/codes";
import { curveAncestor, isEnumerable, originOf, twinsOf } from "@agcodes/codes/internal";
import { halfDistance } from "@agcodes/decoders";
import { descriptionOf } from "@agcodes/decoders/internal";
import type { DecoderChoice, Experiment } from "@agcodes/decoders/simulation";
import { cached } from "@agcodes/finite-fields/internal";
import type { SimulationSetup } from "../threads/tasks.js";
import { decodesGroups } from "./format.js";

/** For each decoder the least bound that gives its radii at all points, or null if they follow no bound. */
export type RadiusBounds = NonNullable<Experiment["bounds"]>;

/** What a decoder's default radius is half of. */
type Rule = "auto" | "orderBound" | "distanceBound";

function ruleOf({ name, radius, s, ell }: DecoderChoice): Rule | undefined {
  if (radius !== undefined || s !== undefined || ell !== undefined) return undefined;
  if (name === "auto") return "auto";
  const description = descriptionOf(name);
  if ("usesOrderBound" in description && description.usesOrderBound) return "orderBound";
  return description.input === "hard" && description.takes === "any" ? "distanceBound" : undefined;
}

function boundsBy({ decoders, channels }: Experiment, boundFor: (rule: Rule) => number): RadiusBounds {
  return decoders.map((choice) => {
    const rule = ruleOf(choice);
    if (!rule || decodesGroups(choice, channels)) return null;
    const bound = boundFor(rule);
    const needed = channels.map((channel) => {
      const erasures = channel.kind === "errors" ? (channel.erasures ?? 0) : 0;
      const radius = halfDistance(bound, erasures);
      return radius > 0 ? 2 * radius + erasures + 1 : 1;
    });
    return Math.max(...needed);
  });
}

/** Those of a new file. */
export function radiusBounds(code: LinearCode, experiment: Experiment): RadiusBounds {
  return boundsBy(
    experiment,
    (rule) => (rule === "orderBound" ? curveAncestor(code)?.orderBound : undefined) ?? code.distanceBound,
  );
}

/** Version 2 took a place over an extension up to this genus, and this genus times the length. */
const EXTENDED_SIZE = Object.freeze({ genus: 28, genusTimesLength: 2 ** 14 });

/** On all rational places, version 1 has the order bound over an extension, and version 2 that at P∞ or the greater. */
function earlierOrderBound(code: Code, version: number): number {
  const twins = twinsOf(code);
  if (!twins?.orderBoundOverExtension) return code.orderBound;
  if (version === 1) return twins.orderBoundOverExtension();
  const isSmall = code.genus <= EXTENDED_SIZE.genus && code.genus * code.length <= EXTENDED_SIZE.genusTimesLength;
  return isSmall ? code.orderBound : twins.orderBound();
}

/** Without a curve, those versions ran through a small code, and else took the bounds of its relatives with no search. */
function earlierBound(code: LinearCode, rule: Rule, version: number): number {
  const { field, length, dimension } = code;
  const ancestor = curveAncestor(code);
  if (ancestor) {
    const isOwn = rule === "distanceBound" && code.distanceBound > ancestor.distanceBound;
    return isOwn ? code.distanceBound : earlierOrderBound(ancestor, version);
  }
  if (isEnumerable(field.order, length, Math.min(dimension, length - dimension))) return code.distanceBound;
  const boundOf = (relative?: LinearCode): number => (relative ? earlierBound(relative, "distanceBound", version) : 1);
  const origin = originOf(code);
  const lost = origin?.operation === "puncture" ? origin.positions.length : 0;
  return Math.max(boundOf(code.parent), origin?.operation === "recognise" ? 1 : boundOf(origin?.code) - lost);
}

/** The shards of a run share their code. */
const builtCodes = new Map<string, LinearCode>();

/** Those of a file that states none. Its `auto` had the order bound of the code on a curve that it decoded in. */
export function earlierRadiusBounds(setup: SimulationSetup, version: number): RadiusBounds {
  return boundsBy(setup.experiment, (rule) => {
    const code = cached(builtCodes, JSON.stringify(setup.code), () => buildLinearCode(setup.code));
    return earlierBound(code, rule, version);
  });
}

/** The experiment with the bounds of a file, unless they are those that it has anyway. */
export function withBounds(experiment: Experiment, stored: RadiusBounds, own: RadiusBounds): Experiment {
  return isDeepStrictEqual(stored, own) ? experiment : { ...experiment, bounds: stored };
}
