/**
 * Some decoders go by default to half of a bound on the distance, and a release may prove a greater one. So a results
 * file states its bounds, and resumes with them.
 */
import { isDeepStrictEqual } from "node:util";
import { buildLinearCode, type Code, hasCurve, type LinearCode, reedSolomonCode } from "@agcodes/codes";
import { consecutiveZeros, curveAncestor, isEnumerable, originOf, twinsOf } from "@agcodes/codes/internal";
import { halfDistance } from "@agcodes/decoders";
import { descriptionOf, plannedParameters, planOf } from "@agcodes/decoders/internal";
import type { Channel, DecoderChoice, Experiment } from "@agcodes/decoders/simulation";
import { cached } from "@agcodes/finite-fields/internal";
import type { SimulationSetup } from "../threads/tasks.js";
import { decodesGroups } from "./format.js";

/** For each decoder the least bound that gives its radii at all points, one for each point, or null for its own radii. */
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

const erasuresOf = (channel: Channel): number => (channel.kind === "errors" ? (channel.erasures ?? 0) : 0);

/** The least bound whose half is this radius. */
const boundForRadius = (radius: number, erasures: number): number => (radius > 0 ? 2 * radius + erasures + 1 : 1);

/** The least bound that gives the same radii as this one. */
function leastBound(bound: number, channels: readonly Channel[]): number {
  const needed = channels.map(erasuresOf).map((erasures) => boundForRadius(halfDistance(bound, erasures), erasures));
  return Math.max(...needed);
}

/** Those of a new file. */
export function radiusBounds(code: LinearCode, { decoders, channels }: Experiment): RadiusBounds {
  return decoders.map((choice) => {
    const rule = ruleOf(choice);
    if (!rule || decodesGroups(choice, channels)) return null;
    const orderBound = rule === "orderBound" ? curveAncestor(code)?.orderBound : undefined;
    return leastBound(orderBound ?? code.distanceBound, channels);
  });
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

/** The zeros that the longest run of a BCH code has beyond its designed run, which version 2 took for the parent. */
function gainedZeros(code: LinearCode): number {
  if (hasCurve(code) || !code.parent) return 0;
  const origin = originOf(code);
  if (origin?.operation === "shorten" || origin?.operation === "puncture") return gainedZeros(origin.code);
  const designed = consecutiveZeros(code);
  return designed === undefined ? gainedZeros(code.parent) : code.length - code.parent.dimension - designed;
}

/** A code with the parameters of the one on a curve that those versions decoded in. */
function earlierAncestor(code: LinearCode): Code | undefined {
  const ancestor = curveAncestor(code);
  const gained = gainedZeros(code);
  if (!ancestor || gained === 0) return ancestor;
  const { field, length, dimension } = ancestor;
  return reedSolomonCode({ q: field.order, n: length, k: Math.min(length, dimension + gained) });
}

/** Without a curve, those versions ran through a small code, and else took the bounds of its relatives with no search. */
function earlierBound(code: LinearCode, rule: Rule, version: number): number {
  const { field, length, dimension } = code;
  const ancestor = earlierAncestor(code);
  const inherited = ancestor ? earlierOrderBound(ancestor, version) : 1;
  if (hasCurve(code) || (ancestor && rule !== "distanceBound")) return inherited;
  const isSmall = !ancestor && isEnumerable(field.order, length, Math.min(dimension, length - dimension));
  if (isSmall || dimension === 0) return code.distanceBound;
  const boundOf = (relative?: LinearCode): number =>
    relative && !hasCurve(relative) ? earlierBound(relative, "distanceBound", version) : 1;
  const origin = originOf(code);
  if (!origin || origin.operation === "recognise") return Math.max(inherited, boundOf(code.parent));
  const lost = origin.operation === "puncture" ? origin.positions.length : 0;
  return Math.max(inherited, boundOf(code.parent), earlierBound(origin.code, "distanceBound", version) - lost);
}

/**
 * For a decoder whose radii follow its own parameters, a bound for each point; null where they are those of today. With
 * twins, version 1 planned at the spare place and version 2 at the twins' P∞.
 */
function earlierListBounds(
  code: LinearCode,
  { name, s, ell, toExpectedRadius }: DecoderChoice,
  channels: readonly Channel[],
  version: number,
): number[] | null {
  const description = descriptionOf(name === "auto" ? "gs" : name);
  const ancestor = earlierAncestor(code);
  if (!ancestor || description.input !== "hard" || description.takes === "any" || !("algorithm" in description))
    return null;
  const restsOnPlace = description.usesGaps && ancestor.genus > 0 && twinsOf(ancestor) !== undefined;
  if (ancestor === curveAncestor(code) && !restsOnPlace) return null;
  const earlier = description.algorithm(version === 1 ? ancestor : plannedParameters(ancestor), { s, ell });
  const [bounds, own] = [earlier, planOf(description, code, { s, ell })].map(({ radiusFor, expectedRadius }) =>
    channels.map(erasuresOf).map((erasures) => {
      const isRaised = toExpectedRadius && expectedRadius > radiusFor(0);
      return boundForRadius(isRaised ? expectedRadius - Math.floor(erasures / 2) : radiusFor(erasures), erasures);
    }),
  );
  return isDeepStrictEqual(bounds, own) ? null : bounds;
}

/** The shards of a run share their code. */
const builtCodes = new Map<string, LinearCode>();

/** Those of a file that states none. Its `auto` had the order bound of the code on a curve that it decoded in. */
export function earlierRadiusBounds(setup: SimulationSetup, version: number): RadiusBounds {
  const { decoders, channels } = setup.experiment;
  return decoders.map((choice) => {
    if (choice.radius !== undefined || decodesGroups(choice, channels)) return null;
    const code = cached(builtCodes, JSON.stringify(setup.code), () => buildLinearCode(setup.code));
    const rule = ruleOf(choice);
    if (!rule) return earlierListBounds(code, choice, channels, version);
    return leastBound(earlierBound(code, rule, version), channels);
  });
}

/** The experiment with the bounds of a file, unless they are those that it has anyway. */
export function withBounds(experiment: Experiment, stored: RadiusBounds, own: RadiusBounds): Experiment {
  return isDeepStrictEqual(stored, own) ? experiment : { ...experiment, bounds: stored };
}
