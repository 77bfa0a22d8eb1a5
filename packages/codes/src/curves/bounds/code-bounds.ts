/** The bounds of one code: the best over its pairs of places. Each is computed when it is first read. */
import { lazy, withinLimits } from "@agcodes/finite-fields/internal";
import { TwoPlaceTable } from "@agcodes/function-fields/internal";
import { withinSingleton } from "../../linear/singleton.js";
import type { CosetChain } from "../../types/coset-chain.js";
import type { CodeSpace } from "../model/function-space.js";
import type { CodeDefinition } from "../model/normalised-divisor.js";
import type { PointSplit } from "../model/point-split.js";
import { cosetVectors } from "./coset-vectors.js";
import { Cosets, type Subcode } from "./cosets.js";
import { BEELEN, bestChain, type Chain, DUURSMA_PARK, duursmaKirovBound, FENG_RAO_AT_Q } from "./order-bounds.js";
import { type CodeAtPair, type CodeAtPole, extendedPair, mayGain, sparePairs } from "./pairs.js";

/** Each bound is at least the one before it, and the first at least the order bound. */
export interface TwoPlaceBounds {
  beelen(): number;
  duursmaPark(): number;
  duursmaKirov(): number;
  /** The proof of Duursma and Park's bound, where that is above the order bound. */
  chain(): CosetChain | undefined;
}

type KnownBound = Pick<CodeSpace, "dimension" | "orderBound">;

const WHOLE_CODE: Subcode = { i: 0, j: 0 };
const SHORTENED_TWIN: Subcode = { i: 1, j: 0 };

/** The bounds of a code that has no second place. */
export function onePlaceBounds({ orderBound }: KnownBound): TwoPlaceBounds {
  return { beelen: orderBound, duursmaPark: orderBound, duursmaKirov: orderBound, chain: () => undefined };
}

/** The code is the subcode `start` at each of the pairs. */
function twoPlaceBounds(
  length: number,
  { dimension, orderBound }: KnownBound,
  pairs: () => readonly (() => CodeAtPair)[],
  start: Subcode = WHOLE_CODE,
): TwoPlaceBounds {
  const singleton = length - dimension + 1;
  const listed = lazy(pairs);

  /** Raises a bound at each pair in turn, until it meets the ceiling. */
  function raised(
    known: number,
    ceiling: number,
    raise: (cosets: Cosets, known: number, code: CodeAtPair) => number,
  ): number {
    let bound = known;
    for (const pair of bound < ceiling ? listed() : []) {
      if (bound >= ceiling) break;
      // With room above the Singleton bound, a false proof would show.
      bound = withinLimits(() => raise(new Cosets(pair(), start, singleton + 1), bound, pair())) ?? bound;
    }
    return withinSingleton(bound, length, dimension);
  }

  const best = lazy(() => {
    let found: { code: CodeAtPair; cosets: Cosets; chain: Chain } | undefined;
    raised(orderBound(), singleton, (cosets, known, code) => {
      // Where functions vanish at all points, the better coset need not lead to the better chain.
      const alongQ = cosets.designedDistance(start) > 0 ? undefined : bestChain(cosets, FENG_RAO_AT_Q, known);
      const chain = bestChain(cosets, DUURSMA_PARK, alongQ?.bound ?? known) ?? alongQ;
      if (chain) found = { code, cosets, chain };
      return chain?.bound ?? known;
    });
    return found;
  });
  const duursmaPark = (): number => best()?.chain.bound ?? orderBound();
  const byStraightPaths = (cosets: Cosets, known: number): number => bestChain(cosets, BEELEN, known)?.bound ?? known;
  return {
    beelen: lazy(() => Math.min(duursmaPark(), raised(orderBound(), duursmaPark(), byStraightPaths))),
    duursmaPark,
    duursmaKirov: lazy(() => raised(duursmaPark(), singleton, duursmaKirovBound)),
    chain: lazy(() => {
      const found = best();
      return found && cosetVectors(found.code, found.cosets, found.chain);
    }),
  };
}

/** For a code whose P∞ is outside D. */
export function boundsAtSparePlaces(definition: CodeDefinition, space: CodeSpace, own: CodeAtPole): TwoPlaceBounds {
  if (!mayGain(definition, space.degree)) return onePlaceBounds(space);
  return twoPlaceBounds(definition.points.length, space, () => (space.isWhole() ? sparePairs(definition, own) : []));
}

/** The bounds of a code on all rational places, and those of its twins. */
export interface BoundsOnAllPlaces {
  /** The greater of the order bounds at P∞ and at Q. */
  orderBound(): number;
  orderBoundOverExtension(): number;
  readonly whole: TwoPlaceBounds;
  readonly punctured: TwoPlaceBounds;
  readonly shortened: TwoPlaceBounds;
}

/**
 * The twins have P∞ outside their points, and take a place over an extension for Q. A codeword is in the shortened
 * twin, or has one more nonzero symbol than its word in the punctured twin.
 */
export function boundsOnAllPlaces(definition: CodeDefinition, split: PointSplit): BoundsOnAllPlaces {
  const { length } = definition.points;
  const { degree, dimension } = split.punctured;
  const isTried = split.freedom !== "free" && dimension > 0 && mayGain(definition, degree);
  const pair = lazy(() => (isTried ? withinLimits(() => extendedPair(definition, split)) : undefined));
  const pairs = (): (() => CodeAtPair)[] => (pair() ? [pair as () => CodeAtPair] : []);
  const punctured = twoPlaceBounds(length - 1, split.punctured, pairs);
  const shortened = twoPlaceBounds(length - 1, split.shortened, pairs, SHORTENED_TWIN);

  /** The whole code has the checks of the shortened twin, and the functions of the punctured one. */
  function orderBoundAt({ functions, checks }: CodeAtPair): number | undefined {
    const tables = { checks, functions: new TwoPlaceTable(functions.pair, functions.ideal, functions.degree + 1) };
    return bestChain(new Cosets(tables, SHORTENED_TWIN, length - dimension + 1), FENG_RAO_AT_Q, 0)?.bound;
  }

  const orderBoundOverExtension = lazy(() => {
    const code = pair();
    return (code && withinLimits(() => orderBoundAt(code))) ?? split.orderBound();
  });
  const orderBound = lazy(() => {
    const meetsSingleton = split.orderBound() > length - dimension;
    return meetsSingleton ? split.orderBound() : Math.max(split.orderBound(), orderBoundOverExtension());
  });
  const joined = (name: Exclude<keyof TwoPlaceBounds, "chain">) => (): number =>
    isTried ? Math.max(orderBound(), Math.min(shortened[name](), punctured[name]() + 1)) : orderBound();
  const whole = {
    beelen: joined("beelen"),
    duursmaPark: joined("duursmaPark"),
    duursmaKirov: joined("duursmaKirov"),
    chain: () => undefined,
  };
  return { orderBound, orderBoundOverExtension, whole, punctured, shortened };
}
