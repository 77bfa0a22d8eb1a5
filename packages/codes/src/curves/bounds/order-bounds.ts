/**
 * From the bounds on cosets to bounds on the distance.
 *
 * A chain of subcodes adds a zero at P or at Q in each step. Each nonzero codeword lies in one of its cosets, or in a
 * subcode whose designed distance is large enough, so the least bound along a chain holds for the code. The bound of a
 * coset for one place can only grow with the zeros at the other. So it is best to take the better coset at each subcode.
 * - Feng and Rao keep to one place, in the chain and in the paths.
 * - Beelen, "The order bound for general algebraic geometric codes", takes any chain and straight paths.
 * - Duursma and Park, "Coset bounds for algebraic geometric codes", take any paths.
 * - Duursma and Kirov, "An extension of the order bound for AG codes", look at the subcode in which a function has its
 *   full pole orders at both places. There the steps count for both, but no decoder is known.
 */
import { PATH_WORK } from "../../tuning.js";
import { below, type Cosets, type PlaceOfPair, type Subcode } from "./cosets.js";

const BOTH_PLACES: readonly PlaceOfPair[] = ["P", "Q"];

/** The words of a subcode that are not in the one below it at a place. */
export interface Link {
  readonly subcode: Subcode;
  readonly place: PlaceOfPair;
  /** Whether its bound is that of the plain path, and not of the best. */
  readonly isPlain: boolean;
}

export interface Chain {
  readonly bound: number;
  /** The cosets that are not empty. */
  readonly links: readonly Link[];
  /** The subcode that is left. Its designed distance is at least the bound. */
  readonly end: Subcode;
}

/** The places of a chain, and the paths that it may take. */
export interface ChainRule {
  readonly places: readonly PlaceOfPair[];
  readonly paths: "plain" | "straight" | "any";
}

export const FENG_RAO_AT_Q: ChainRule = { places: ["Q"], paths: "plain" };
export const BEELEN: ChainRule = { places: BOTH_PLACES, paths: "straight" };
export const DUURSMA_PARK: ChainRule = { places: BOTH_PLACES, paths: "any" };

/** Tells whether one more search for a path fits into the work for one bound, and counts it. */
function pathAllowance(cosets: Cosets): (subcode: Subcode) => boolean {
  let work = 0;
  return (subcode) => {
    work += cosets.work(subcode);
    return work <= PATH_WORK;
  };
}

/** The best chain under a rule; undefined if its bound is no greater than `known`. */
export function bestChain(cosets: Cosets, { places, paths }: ChainRule, known: number): Chain | undefined {
  const maySearch = pathAllowance(cosets);
  const links: Link[] = [];
  let bound = cosets.ceiling;
  let subcode = cosets.start;

  /** The first coset that keeps the bound, or else the best. */
  function nextLink(): Link & { readonly count: number } {
    const plain = places.map((place) => ({
      subcode,
      place,
      isPlain: true,
      count: cosets.plainPath(subcode, place).length,
    }));
    let [best] = plain.sort((first, second) => second.count - first.count);
    for (const place of paths === "plain" ? [] : places) {
      if (best.count >= bound || !maySearch(subcode)) break;
      const { count } = cosets.bestPath(subcode, [place], paths === "straight");
      if (count > best.count) best = { subcode, place, isPlain: false, count };
    }
    return best;
  }

  while (bound > known && cosets.designedDistance(subcode) < bound) {
    const empty = places.find((place) => cosets.isEmpty(subcode, place));
    if (empty) {
      subcode = below(subcode, empty);
    } else if (cosets.designedDistance(subcode) >= 2 * cosets.genus) {
      bound = cosets.designedDistance(subcode);
    } else {
      const link = nextLink();
      links.push(link);
      bound = Math.min(bound, link.count);
      subcode = below(subcode, link.place);
    }
  }
  return bound > known ? { bound, links, end: subcode } : undefined;
}

/** The greater of Duursma and Kirov's bound and `known`. */
export function duursmaKirovBound(cosets: Cosets, known: number): number {
  const maySearch = pathAllowance(cosets);
  const { start, genus } = cosets;
  let bound = cosets.ceiling;
  for (let zeros = 0; cosets.designedDistance(start) + zeros < bound; zeros++) {
    for (let atQ = 0; atQ <= zeros && bound > known; atQ++) {
      const subcode = { i: start.i + zeros - atQ, j: start.j + atQ };
      if (BOTH_PLACES.some((place) => cosets.isEmpty(subcode, place))) continue;
      const designed = cosets.designedDistance(subcode);
      const isSearched = designed < 2 * genus && maySearch(subcode);
      bound = Math.min(bound, isSearched ? cosets.bestPath(subcode, BOTH_PLACES).count : designed);
    }
  }
  return Math.max(bound, known);
}
