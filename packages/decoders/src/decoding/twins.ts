/**
 * Decoding with P∞ among the points. A codeword within τ of the word either has the received symbol at P∞, and then
 * lies in a coset of the shortened twin, or it is within τ - 1 of the word in the punctured twin. So the list is the
 * union of two lists, and is complete when both are. What an algorithm guarantees for a code of this length and this
 * divisor it also guarantees for those two searches.
 *
 * The second search is left out where the first proves the list complete. A trace of `ehrhard` is that of one twin,
 * with the positions of the whole code.
 */
import type { Code } from "@agcodes/codes";
import type { Twins } from "@agcodes/codes/internal";
import { lazy } from "@agcodes/finite-fields/internal";
import type { DecodeResult, Shortfall } from "../decoder.js";
import { isKept, type Word } from "../words/word.js";
import { type CurvePlan, settle, TOO_MANY_ERASURES, withErasureTest } from "./in-model.js";
import { type Decoding, prepareWords, type Step, type Steps } from "./path.js";
import { TwinSearch, twinWords } from "./twin-search.js";
import { withShortfall } from "./verdict.js";

/** The steps in one twin. Of several, the last may be slow, so both twins meet the early ones first. */
interface TwinSteps {
  readonly all: Steps;
  readonly early: Steps;
  readonly last: Steps;
  hasSeveral(radius: number, erasures: number): boolean;
}

function twinSteps(twin: Code, plan: CurvePlan): TwinSteps {
  const steps = lazy(() => plan.stepsIn(twin));
  const part = (start: number, end?: number): Steps =>
    withErasureTest(twin, plan, (radius, erasures) => steps()(radius, erasures).slice(start, end));
  const hasSeveral = (radius: number, erasures: number): boolean => steps()(radius, erasures).length > 1;
  return { all: part(0), early: part(0, -1), last: part(-1), hasSeveral };
}

/** The nearest candidate alone. */
function single(result: DecodeResult): DecodeResult {
  if (result.candidates.length <= 1) return result;
  return withShortfall({ ...result, candidates: result.candidates.slice(0, 1) }, "beyond-guarantee");
}

export function twinsStep(code: Code, twins: Twins, plan: CurvePlan, isSingle: boolean): Step {
  const words = twinWords(twins);
  const punctured = twinSteps(twins.punctured, plan);
  const shortened = twinSteps(twins.shortened, plan);
  const { position, freedom } = twins.symbol;

  /** Within half its own distance the punctured twin alone will mostly do. */
  const firstRadiusFor = (radius: number, erasures: number): number =>
    2 * radius + erasures < twins.punctured.orderBound ? radius : radius - 1;

  /** For a word with a symbol at P∞ that some codeword has, and a positive radius. Returns why the list may be short. */
  function searchBoth(search: TwinSearch, radius: number, erasures: number): Shortfall | undefined {
    const hasRounds = punctured.hasSeveral(radius - 1, erasures) || punctured.hasSeveral(radius, erasures);
    const first = hasRounds ? "early" : "all";
    const firstRadius = firstRadiusFor(radius, erasures);
    let ifWrong = search.punctured(punctured[first], firstRadius);
    if ((firstRadius === radius && ifWrong.complete) || search.isSettledBy(ifWrong)) return undefined;
    if (ifWrong.shortfall === "too-many-erasures") return search.withNeighbours(search.shortened(shortened.all));
    let ifRight = search.shortened(shortened[first]);
    if (search.isSettledBy(ifRight)) return undefined;

    const mayProveMore = firstRadius === radius && radius <= plan.guaranteedRadius;
    if (ifWrong.shortfall && (hasRounds || mayProveMore)) {
      ifWrong = search.punctured(punctured.last, radius - 1);
      if (search.isSettledBy(ifWrong)) return undefined;
    }
    if (ifRight.shortfall && hasRounds) ifRight = search.shortened(shortened.last);
    return ifRight.shortfall ?? ifWrong.shortfall;
  }

  function shortfallOf(search: TwinSearch, word: Word, radius: number): Shortfall | undefined {
    if (!isKept(word, position)) return search.punctured(punctured.all, radius).shortfall;
    if (freedom === "zero" && word.symbols[position] !== 0) {
      // The symbol is wrong for every codeword. At radius 0 the search only looks for hidden codewords.
      const { shortfall } = search.punctured(punctured.all, Math.max(0, radius - 1));
      return radius > 0 || shortfall === "too-many-erasures" ? shortfall : undefined;
    }
    // A twin of dimension 0 runs no algorithm, and so would leave no trace.
    const isEmpty =
      twins.shortened.dimension === 0 && freedom === "determined" && word.erasures < twins.punctured.orderBound;
    if (radius === 0 && isEmpty) return search.punctured(punctured.all, radius).shortfall;
    if (radius === 0 || freedom === "zero") return search.shortened(shortened.all).shortfall;
    if (freedom === "free") return search.withNeighbours(search.shortened(shortened.all));
    return searchBoth(search, radius, word.erasures);
  }

  function run(decoding: Decoding, radius: number): DecodeResult {
    const { word } = decoding;
    if (freedom === "free" && !isKept(word, position)) return settle(decoding, plan, radius, TOO_MANY_ERASURES);
    const search = new TwinSearch(code, twins, words, decoding, radius);
    const result = search.result(shortfallOf(search, word, radius));
    return isSingle ? single(result) : result;
  }

  /** Prepares the first search of each word. */
  function prepare(group: readonly Word[], radius: number): void {
    const [word] = group;
    if (freedom !== "determined") return;
    if (!isKept(word, position)) prepareWords(punctured.all, group.map(words.punctured), radius, true);
    else if (radius === 0) prepareWords(shortened.all, group.map(words.shortened), radius, true);
    else prepareWords(punctured.all, group.map(words.punctured), firstRadiusFor(radius, word.erasures), true);
  }

  return { run, prepare };
}
