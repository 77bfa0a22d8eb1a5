/** The semigroup of two places, from the table of A = 0 in two-places.ts: its generators are the [σ(b), b] with both positive. */
import { InputError } from "@agcodes/finite-fields";
import { checkLimit, invariant, tabulate } from "@agcodes/finite-fields/internal";
import { rationalPrime } from "../arguments.js";
import { CURVE_LIMITS } from "../limits.js";
import type { Curve, Place } from "../objects.js";
import { type PairSemigroup, pairSemigroupOf } from "../pair-semigroup.js";
import { PlacePair } from "./two-places.js";

function gapPairs(pole: Place, other: Place): [atPole: number, atOther: number][] {
  const { curve } = pole;
  const lastGap = 2 * curve.genus - 1;
  const { atFirst } = new PlacePair(curve.standardForm(pole).place(other)).ring.poleOrders(1, lastGap);
  const pairs = tabulate(lastGap, (k): [number, number] => [atFirst(k + 1), k + 1]).filter(([a]) => a > 0);
  invariant(pairs.length === curve.genus, "a place has as many gaps as the genus");
  return pairs;
}

/** The cost of a standard form grows with its least pole order. A curve's own is free. */
function costAsPole(place: Place): number {
  const { curve, prime } = place;
  return curve.definition.standardForm && curve.cover.isInfinite(prime) ? 0 : curve.semigroup(place).multiplicity;
}

export function pairSemigroupAt(curve: Curve, first: Place, second: Place): PairSemigroup {
  for (const place of [first, second]) rationalPrime(curve, place);
  if (first.equals(second)) throw new InputError(`a pair needs two different places, got ${first} twice`);
  checkLimit("for the semigroup of a pair, the genus of the curve", curve.genus, CURVE_LIMITS.genus);
  if (curve.genus === 0) return pairSemigroupOf([]);
  if (costAsPole(first) <= costAsPole(second)) return pairSemigroupOf(gapPairs(first, second));
  return pairSemigroupOf(gapPairs(second, first).map(([b, a]) => [a, b]));
}
