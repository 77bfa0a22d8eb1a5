/** The choice of the multiplicity s and the number ell of powers, for algorithms that have both. */
import { InputError } from "@agcodes/finite-fields";
import { checkpoint, lastPassing } from "@agcodes/finite-fields/internal";
import { FREE_PARAMETER_WORK_FACTOR, HALVED_PAIR_WORK, MODEST_WORK } from "../tuning.js";
import { checkWork, DECODER_LIMITS, type ListParameters, workOf } from "./limits.js";

/** How an algorithm's reach and size depend on s and ell, for one code and one number of erasures. */
export interface ParameterFamily {
  readonly rank: number;
  /** The number of interleaved words, by default 1. */
  readonly depth?: number;
  /** No radius is above this. */
  readonly length: number;
  conditions(parameters: ListParameters): number;
  reaches(parameters: ListParameters, radius: number): boolean;
  /** No ell above this helps at the multiplicity. */
  usefulEll(s: number): number;
}

/** What the user has fixed. */
type Given = Partial<ListParameters>;

export function isFree({ s, ell }: Given): boolean {
  return s === undefined && ell === undefined;
}

/** The largest radius up to `most` at which a condition holds, by bisection; -1 for none. */
export function largestRadius(most: number, holds: (radius: number) => boolean): number {
  return lastPassing(-1, most, holds);
}

/** The largest radius that the parameters reach; -1 for none. */
export function radiusOf(family: ParameterFamily, parameters: ListParameters): number {
  return largestRadius(family.length, (radius) => family.reaches(parameters, radius));
}

export function workFor(family: ParameterFamily, parameters: ListParameters): number {
  return workOf(family.rank, parameters, family.conditions(parameters), family.depth);
}

/** The cheapest parameters that have the given parts, cost at most the budget and reach the radius. */
export function cheapestParameters(
  family: ParameterFamily,
  given: Given,
  radius: number,
  budget: number = DECODER_LIMITS.work,
): ListParameters | undefined {
  let best: ListParameters | undefined;
  let mostWork = budget;
  const lastS = given.s ?? given.ell ?? DECODER_LIMITS.s;
  for (let s = given.s ?? 1; s <= lastS; s++) {
    const lastEll = given.ell ?? Math.max(s, family.usefulEll(s));
    for (let ell = given.ell ?? s; ell <= lastEll; ell++) {
      const work = workFor(family, { s, ell });
      if (work > mostWork) break;
      if (!family.reaches({ s, ell }, radius)) continue;
      best = { s, ell };
      mostWork = work - 1;
    }
  }
  return best;
}

/** The pairs to try before a costly one, the cheapest first. They settle the words that lie well within the radius. */
export function halvedParameters(family: ParameterFamily, parameters: ListParameters): ListParameters[] {
  if (parameters.s === 1 || workFor(family, parameters) <= HALVED_PAIR_WORK) return [];
  const s = Math.floor(parameters.s / 2);
  const half = { s, ell: Math.round((parameters.ell * s) / parameters.s) };
  return [...halvedParameters(family, half), half];
}

function smallestParameters({ s = 1, ell = s }: Given): ListParameters {
  return { s, ell };
}

/** The parameters that reach furthest at modest cost: with s up to 2, unless s or ell is given. */
export function modestParameters(family: ParameterFamily, given: Given): ListParameters {
  const smallest = smallestParameters(given);
  // On a long code even the first step beyond unique decoding takes more than modest work. It is allowed.
  const allowed = isFree(given)
    ? workFor(family, { s: 1, ell: 2 })
    : FREE_PARAMETER_WORK_FACTOR * workFor(family, smallest);
  const budget = Math.min(DECODER_LIMITS.work, Math.max(MODEST_WORK, allowed));
  function reaching(radius: number): ListParameters | undefined {
    checkpoint();
    if (!isFree(given)) return cheapestParameters(family, given, radius, budget);
    return cheapestParameters(family, { s: 1 }, radius, budget) ?? cheapestParameters(family, { s: 2 }, radius, budget);
  }
  const furthest = largestRadius(family.length, (radius) => reaching(radius) !== undefined);
  return furthest < 0 ? smallest : (reaching(furthest) ?? smallest);
}

/** Refuses given parts that are past the limits, before any search. */
export function checkParameters(family: ParameterFamily, given: Given): void {
  const smallest = smallestParameters(given);
  checkWork(family.rank, smallest, family.conditions(smallest), family.depth);
}

/**
 * The parameters for a decoder's options. With a radius and not both parts they are the cheapest that reach it, and
 * where none do, the error states the largest radius. A part that is given keeps the decoder going at best effort.
 */
export function chooseParameters(
  family: ParameterFamily,
  decoder: string,
  given: Given,
  radius: number | undefined,
): ListParameters {
  checkParameters(family, given);
  if (given.s !== undefined && given.ell !== undefined) return { s: given.s, ell: given.ell };
  if (radius === undefined) return modestParameters(family, given);
  const cheapest = cheapestParameters(family, given, radius);
  if (cheapest) return cheapest;
  if (!isFree(given)) return modestParameters(family, given);
  const furthest = largestRadius(radius, (tried) => cheapestParameters(family, given, tried) !== undefined);
  const advice = furthest < 0 ? "it reaches no radius on this code" : `the largest radius is ${furthest}`;
  throw new InputError(
    `no s and ell within the limits take the ${decoder} decoder to radius ${radius}; ${advice}. Give s and ell to try all the same`,
  );
}
