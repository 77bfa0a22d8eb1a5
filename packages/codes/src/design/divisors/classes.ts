/**
 * Divisors that prove more than a multiple of one place. A family of them is G = A + aP + bQ, for one A and two rational
 * places outside D, and holds both C_L(D, G) and its dual. Two tables of dimensions give the dimension and the bound of
 * Duursma and Park for all a and b, so only the best of those codes is built. Without a second place b is 0.
 */
import { type Random, seededRandom } from "@agcodes/finite-fields";
import { checkpoint, lastPassing, lazy, tabulate, withinLimits } from "@agcodes/finite-fields/internal";
import type { DivisorTerm, Place, PlaceList } from "@agcodes/function-fields";
import { type CodeTables, Cosets } from "../../curves/bounds/cosets.js";
import { bestChain, DUURSMA_PARK } from "../../curves/bounds/order-bounds.js";
import { codeAtPole, pairsWith } from "../../curves/bounds/pairs.js";
import { choosePoints } from "../../curves/construction/columns.js";
import { DIVISOR_SEARCH } from "../../tuning.js";
import { type Budget, bestOf, compare, type Request } from "../request.js";
import type { Found } from "../shortlist.js";
import { placeOfDegree } from "./higher-places.js";
import type { Choice, Site } from "./site.js";

interface Family {
  /** A. */
  readonly base: readonly DivisorTerm[];
  readonly pole: Place;
  readonly second?: Place;
  /** By default the first that lie outside the places above. */
  readonly points?: PlaceList;
}

/** The code of a family that has a dimension and the best bound, if that is above a known one. */
export type FamilySearch = (dimension: number, known: number, budget: Budget) => Found | undefined;

function choiceIn({ base, pole, second, points }: Family, a: number, b: number, dual: boolean): Choice {
  const terms = [{ place: pole, multiplicity: a }, ...(second && b !== 0 ? [{ place: second, multiplicity: b }] : [])];
  return { terms: [...terms, ...base], points, dual };
}

/** At low rates a dual code has no divisor with an unusual dimension. */
function sides({ length }: Site, dimension: number): boolean[] {
  return 2 * dimension > length ? [false, true] : [false];
}

/** The dimension of C_L(D, G - iP - jQ): the functions, less those of K - W, which vanish at all points. */
function dimensionOf({ functions, checks }: CodeTables, i: number, j: number): number {
  const { genus } = checks.pair.second.curve;
  return functions.dimension(-i, -j) - checks.dimension(i, j) + (checks.degree + i + j + 1 - genus);
}

function searchByTables(site: Site, family: Family, second: Place): FamilySearch {
  const { curve, length } = site;
  const { genus } = curve;
  const ofBase = lazy(() => {
    const support = [family.pole, second, ...family.base.map(({ place }) => place)];
    const points = family.points ?? choosePoints(curve, support, length);
    const definition = { points, divisor: curve.divisor(family.base), multipliers: undefined, dual: false };
    return pairsWith(codeAtPole(family.pole, definition), definition)(second);
  });
  let isSetUp = false;
  return (dimension, known, budget) => {
    if (!isSetUp && !budget.takes(site.codeWork)) return undefined;
    isSetUp = true;
    const { functions, checks } = ofBase();
    const period = functions.pair.period();
    const work = DIVISOR_SEARCH.boundWork + DIVISOR_SEARCH.pathWork * genus ** 2 * (period ?? 5 * genus);
    let best: Choice | undefined;
    let bound = known;
    for (let b = 0; b < (period ?? genus + 1) && budget.takes(work); b++) {
      for (const dual of sides(site, dimension)) {
        checkpoint();
        const tables = dual ? { functions: checks, checks: functions } : { functions, checks };
        const j = dual ? b : -b;
        const atLeastDegree = tables.functions.degree - j - (dimension - 1);
        const i = lastPassing(atLeastDegree - 2 * genus, atLeastDegree, (i) => dimensionOf(tables, i, j) >= dimension);
        const chain = bestChain(new Cosets(tables, { i, j }, length - dimension + 1), DUURSMA_PARK, bound);
        if (!chain) continue;
        best = choiceIn(family, dual ? i : -i, b, dual);
        bound = chain.bound;
      }
    }
    return best && budget.takes(site.codeWork) ? site.found(best) : undefined;
  };
}

function searchByCodes(site: Site, family: Family): FamilySearch {
  const { curve, length } = site;
  const { genus } = curve;
  const baseDegree = curve.divisor(family.base).degree;
  return (dimension, known, budget) => {
    const codes = sides(site, dimension).map((dual) => {
      if (!budget.takes(site.codeWork)) return undefined;
      // The degree is that of the code as values of functions.
      const choiceAt = (degree: number): Choice =>
        choiceIn(family, (dual ? length + 2 * genus - 2 - degree : degree) - baseDegree, 0, dual);
      const isTooSmall = (degree: number): boolean => site.build(choiceAt(degree)).dimension < dimension;
      return site.found(choiceAt(lastPassing(dimension - 2, dimension + 2 * genus - 2, isTooSmall) + 1));
    });
    return bestOf({ field: curve.field, length, dimension, distance: known + 1 }, codes);
  };
}

function searchIn(site: Site, family: Family): FamilySearch {
  const search = family.second ? searchByTables(site, family, family.second) : searchByCodes(site, family);
  return (dimension, known, budget) => withinLimits(() => search(dimension, known, budget));
}

/** The place of least degree above 1 among the first few degrees. */
function higherPlace({ curve }: Site, seed: number): Place | undefined {
  return withinLimits(() => placeOfDegree(curve, 2, seed) ?? placeOfDegree(curve, 3, seed));
}

/** First A = 0, and then small multiples of a place of higher degree. Q is the first place after the default points. */
export function usualFamilies(site: Site): FamilySearch[] {
  const pole = site.pole();
  const second = site.sparePlaces > 1 ? choosePoints(site.curve, [pole], site.length + 1).at(site.length) : undefined;
  const higher = lazy(() => higherPlace(site, 0));
  const withHigher = DIVISOR_SEARCH.multiples.map((multiplicity): FamilySearch => {
    const search = lazy(() => {
      const place = higher();
      return place && searchIn(site, { base: [{ place, multiplicity }], pole, second });
    });
    return (dimension, known, budget) =>
      budget.takes(DIVISOR_SEARCH.boundWork) ? search()?.(dimension, known, budget) : undefined;
  });
  return [searchIn(site, { base: [], pole, second }), ...withHigher];
}

function drawn<T>(items: T[], count: number, random: Random): T[] {
  return tabulate(Math.min(count, items.length), () => items.splice(random.below(items.length), 1)[0]);
}

/** A family with other places left out of D, and mostly with another class A. */
export function randomFamily(site: Site, seed: number): FamilySearch {
  const { curve, length } = site;
  const random = seededRandom(seed);
  const all = curve.rationalPlaces(length + Math.min(site.sparePlaces, DIVISOR_SEARCH.sparePlaces));
  const positions = tabulate(all.length, (position) => position);
  const ownPole = all.indexOf(site.pole());
  // Another pole needs a standard form of its own, and has slower decoders.
  const kept = ownPole >= 0 && random.below(4) > 0 ? positions.splice(ownPole, 1) : [];
  const spare = [...kept, ...drawn(positions, all.length - length - kept.length, random)];
  const [pole, second, ...others] = spare.map((position) => all.at(position));
  const higher = random.below(2) === 0 ? higherPlace(site, seed) : undefined;
  const places = [...others.slice(0, random.below(DIVISOR_SEARCH.basePlaces + 1)), ...(higher ? [higher] : [])];
  const { multiples } = DIVISOR_SEARCH;
  const base = places.map((place) => ({ place, multiplicity: multiples[random.below(multiples.length)] }));
  return searchIn(site, { base, pole, second, points: all.without(spare) });
}

/** A better code than a known one, or else that one. For a distance, the dimension rises as long as the bound holds. */
export function improvedBy(families: readonly FamilySearch[], request: Request, known: Found, budget: Budget): Found {
  const { length, dimension, distance } = request;
  let best = known;
  for (const search of families) {
    for (let isRising = true; isRising; ) {
      const wanted = dimension ?? best.dimension + 1;
      const beaten = distance === undefined ? best.distanceBound : distance - 1;
      const code = wanted + beaten <= length ? bestOf(request, [search(wanted, beaten, budget)]) : undefined;
      const isBetter = code !== undefined && compare(request, code, best) > 0;
      if (isBetter) best = code;
      isRising = isBetter && distance !== undefined;
    }
  }
  return best;
}
