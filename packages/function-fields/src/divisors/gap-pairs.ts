/**
 * The generators of the semigroup of two places: the [σ(b), b] with both positive, for the σ of A = 0 in two-places.ts.
 * That table needs a standard form. At places in general position the form has g + 1 variables, too many for a large
 * genus, and σ is read off the polar parts of the functions of one large Riemann-Roch space. Where a small form exists,
 * that takes ten times as long as the table at genus 120, and more beyond.
 */
import { echelonForm, InputError, matrixRows, type Vector, zeroMatrix } from "@agcodes/finite-fields";
import { checkLimit, checkpoint, invariant, tabulate } from "@agcodes/finite-fields/internal";
import { rationalPrime } from "../arguments.js";
import { spaceBasis } from "../covers/riemann-roch.js";
import { CURVE_LIMITS } from "../limits.js";
import type { Curve, Place } from "../objects.js";
import { type PairSemigroup, pairSemigroupOf } from "../pair-semigroup.js";
import { PAIR_TABLE_MOST_VARIABLES } from "../tuning.js";
import { PlacePair } from "./two-places.js";

type Pair = [atFirst: number, atSecond: number];

function pairsByTable(first: Place, second: Place): Pair[] {
  const { curve } = first;
  const lastGap = 2 * curve.genus - 1;
  const { atFirst } = new PlacePair(curve.standardForm(first).place(second)).ring.poleOrders(1, lastGap);
  return tabulate(lastGap, (k): Pair => [atFirst(k + 1), k + 1]).filter(([a]) => a > 0);
}

/** By ascending pole order at P, each function loses as much of its pole at Q as the earlier ones can cancel. */
export function pairsByPolarParts(first: Place, second: Place): Pair[] {
  const { curve } = first;
  const { cover, field } = curve;
  const lastGap = 2 * curve.genus - 1;
  const { reducedBasis } = curve.divisor([first, second].map((place) => ({ place, multiplicity: lastGap })));
  const space = spaceBasis(cover.finite.ring, reducedBasis);
  // A row has the polar part at P and then that at Q, each by descending order.
  const polarParts = zeroMatrix(field, space.rows.length, 2 * lastGap);
  [first, second].forEach(({ prime }, half) => {
    for (const [i, series] of cover.expand(prime, space, lastGap, lastGap).entries()) {
      polarParts.data.set(series, (2 * i + half) * lastGap);
    }
  });
  const { matrix, pivots } = echelonForm(polarParts);
  const rows = matrixRows(matrix);
  const earlier = new Map<number, Vector>();
  const pairs: Pair[] = [];
  for (let i = pivots.length - 1; i >= 0; i--) {
    checkpoint();
    const atSecond = rows[i].slice(lastGap);
    for (let k = 0; k < lastGap; k++) {
      if (atSecond[k] === 0) continue;
      const other = earlier.get(k);
      if (!other) {
        earlier.set(k, atSecond);
        if (pivots[i] < lastGap) pairs.push([lastGap - pivots[i], lastGap - k]);
        break;
      }
      const factor = field.div(atSecond[k], other[k]);
      for (let j = k; j < lastGap; j++) atSecond[j] = field.sub(atSecond[j], field.mul(factor, other[j]));
    }
  }
  return pairs;
}

/** The variables of the standard form at a place, which set its cost. A curve's own form is free. */
function variablesToFind(place: Place): number {
  const { curve, prime } = place;
  const isOwn = curve.definition.standardForm && curve.cover.isInfinite(prime);
  return isOwn ? 0 : curve.semigroup(place).generators.length;
}

function gapPairs(first: Place, second: Place): Pair[] {
  const [atFirst, atSecond] = [first, second].map(variablesToFind);
  if (Math.min(atFirst, atSecond) > PAIR_TABLE_MOST_VARIABLES) return pairsByPolarParts(first, second);
  return atFirst <= atSecond ? pairsByTable(first, second) : pairsByTable(second, first).map(([b, a]) => [a, b]);
}

export function pairSemigroupAt(curve: Curve, first: Place, second: Place): PairSemigroup {
  for (const place of [first, second]) rationalPrime(curve, place);
  if (first.equals(second)) throw new InputError(`a pair needs two different places, got ${first} twice`);
  checkLimit("for the semigroup of a pair, the genus of the curve", curve.genus, CURVE_LIMITS.genus);
  const pairs = curve.genus === 0 ? [] : gapPairs(first, second);
  invariant(pairs.length === curve.genus, "a place has as many gaps as the genus");
  return pairSemigroupOf(pairs);
}
