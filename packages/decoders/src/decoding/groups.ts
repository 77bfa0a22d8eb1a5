/**
 * The codewords of interleaved words, on any code that lies on a curve or has a relative there. The positions that a
 * locator names are erased in every word, and `auto` fills them in.
 */
import { type Code, hasCurve, type LinearCode } from "@agcodes/codes";
import { curveAncestor, type Twins, twinsOf } from "@agcodes/codes/internal";
import { lazy, oncePer, sum } from "@agcodes/finite-fields/internal";
import {
  type GroupAlgorithm,
  type GroupRequest,
  groupAlgorithm,
  type Located,
} from "../algorithms/interleaved/locators.js";
import type { Candidate } from "../decoder.js";
import { distanceFrom, isKept, type Word, withErased } from "../words/word.js";
import { autoOnCurve } from "./auto-on-curve.js";
import { decodeChecked } from "./decoder-of.js";
import { plannedParameters } from "./on-curve.js";
import { parentOf, provingRelative, type Relative } from "./relatives.js";
import { twinWords } from "./twin-search.js";

/** A codeword for each word of a group. They may lie outside the radius. */
export interface GroupSolution extends Pick<Located, "decoder"> {
  readonly candidates: readonly Candidate[];
}

export interface GroupSearch extends Pick<GroupAlgorithm, "parameters"> {
  /** The positions that are usually corrected in words with these erasures. */
  expectedRadius(words: readonly Word[]): number;
  /** The cheapest come first, and each is only computed when it is asked for. */
  solutions(words: readonly Word[], radius: number): Iterable<GroupSolution>;
}

type Locator = ReturnType<GroupAlgorithm["locator"]>;

/** Either P∞ is among the errors, and the punctured twin has one fewer, or the words lie in cosets of the shortened. */
function locatorInTwins(twins: Twins, algorithm: GroupAlgorithm): Locator {
  const { position, freedom } = twins.symbol;
  const twinned = twinWords(twins);
  const punctured = algorithm.locator(twins.punctured);
  const shortened = algorithm.locator(twins.shortened);
  const inCode = ({ positions }: Located): number[] => Array.from(positions, (j) => (j < position ? j : j + 1));
  return function* (words, radius) {
    for (const located of punctured(words.map(twinned.punctured), radius)) {
      yield { ...located, positions: [...inCode(located), position] };
    }
    if (freedom === "zero" || !words.every((word) => isKept(word, position))) return;
    for (const located of shortened(words.map(twinned.shortened), radius)) {
      yield { ...located, positions: inCode(located) };
    }
  };
}

function searchOnCurve(code: Code, request: GroupRequest): GroupSearch {
  const algorithm = groupAlgorithm(plannedParameters(code), request);
  const twins = twinsOf(code);
  const locate = twins ? locatorInTwins(twins, algorithm) : algorithm.locator(code);
  const filling = lazy(() => autoOnCurve(code, { radius: 0 }));
  return {
    parameters: algorithm.parameters,
    expectedRadius(words) {
      const erasures = sum(words.map((word) => word.erasures));
      return algorithm.expectedRadius(words.length, Math.ceil(erasures / words.length));
    },
    *solutions(words, radius) {
      for (const { decoder, positions } of locate(words, radius)) {
        const erased = words.map((word) => withErased(word, positions));
        const filled = decodeChecked(code, filling(), erased).flatMap(({ candidates }) => candidates.slice(0, 1));
        if (filled.length < words.length) continue;
        const candidates = filled.map((found, i) => ({ ...found, distance: distanceFrom(words[i], found.codeword) }));
        yield { decoder, candidates };
      }
    },
  };
}

function searchInRelative(relative: Relative, search: GroupSearch): GroupSearch {
  // Beyond half the distance, each word has one that stands for it.
  const related = oncePer((word: Word) => relative.wordsFor(word, Infinity)[0]);
  return {
    parameters: search.parameters,
    expectedRadius: (words) => search.expectedRadius(words.map(related)),
    *solutions(words, radius) {
      for (const { decoder, candidates: found } of search.solutions(words.map(related), radius)) {
        const candidates = found.flatMap((candidate, i) => relative.restrict(candidate, words[i]) ?? []);
        if (candidates.length === words.length) yield { decoder, candidates };
      }
    },
  };
}

/** Undefined for a code that has no curve to find a locator on. */
export function groupSearch(code: LinearCode, request: GroupRequest): GroupSearch | undefined {
  if (hasCurve(code)) return searchOnCurve(code, request);
  const parent = curveAncestor(code) && parentOf(code, code.parent as LinearCode);
  for (const relative of [provingRelative(code), parent]) {
    const search = relative && groupSearch(relative.code, request);
    if (search) return searchInRelative(relative, search);
  }
  return undefined;
}
