/** Guruswami-Sudan decoding: Algorithm 7 of Beelen, Rosenkilde and Solomatov, "Fast Decoding of AG Codes". */
import type { Code, CodeModel } from "@agcodes/codes";
import { modelOf } from "@agcodes/codes/internal";
import { memo } from "../../memo.js";
import { reencodedNanoseconds } from "../../module-problem/reencoding.js";
import { type GuruswamiSudanOptions, hardOptions } from "../../options.js";
import { KEPT_INTERPOLATIONS } from "../../tuning.js";
import { messagesOf } from "../../words/candidates.js";
import { isKept, type Word } from "../../words/word.js";
import {
  type Algorithm,
  type CodeParameters,
  type SearchControl,
  type Searcher,
  type SearchOutcome,
  searchInTurn,
  shortfallUnless,
} from "../algorithm.js";
import type { CurveDescription } from "../description.js";
import { type ListParameters, pairOf } from "../limits.js";
import { listPlan, pairChoice } from "../list-plan.js";
import { isFree } from "../parameters.js";
import { type Interpolate, interpolationByConditions } from "./conditions.js";
import { interpolationByGenerators } from "./generators.js";
import { cheaperListParameters, expectedListRadius, listFamily, pointConditions } from "./radius.js";
import { rootFinder } from "./roots.js";
import { traceListStep } from "./trace.js";

function interpolationOf(model: CodeModel, { s, ell }: ListParameters, options: GuruswamiSudanOptions): Interpolate {
  if (options.interpolation === "generators") return interpolationByGenerators(model, { s, ell }, options.algorithm);
  const positions = model.abscissas.map((_, position) => position);
  const multiplicities = positions.map(() => s);
  return interpolationByConditions(model, ell, { positions, multiplicities }, options.algorithm);
}

function listSearcher(code: Code, options: GuruswamiSudanOptions, usual: ListParameters): Searcher {
  const { length } = code;
  const model = modelOf(code);
  const pairFor = pairChoice((erasures) => listFamily(model, length - erasures), options, usual);
  const pairsFor = memo((erasures: number, radius: number): ListParameters[] => {
    const last = pairFor(erasures, radius);
    return isFree(options) ? [...cheaperListParameters(model, length - erasures, radius, last), last] : [last];
  });

  const interpolationFor = memo(
    (s: number, ell: number) => interpolationOf(model, { s, ell }, options),
    KEPT_INTERPOLATIONS,
  );

  function searchWith({ s, ell }: ListParameters, word: Word, radius: number, control: SearchControl): SearchOutcome {
    const interpolate = interpolationFor(s, ell);
    const q = interpolate(word.symbols, (position) => isKept(word, position));
    control.onStep("interpolation");
    const roots = rootFinder(model)(q);
    const messages = messagesOf(code, roots);
    control.onStep("root finding");
    const agreement = length - word.erasures - radius;
    if (control.tracer) traceListStep(control.tracer, q, roots, { s, bound: s * agreement });
    return { messages, shortfall: shortfallUnless(q.weight < s * agreement) };
  }

  function search(word: Word, radius: number, control: SearchControl): SearchOutcome {
    return searchInTurn(pairsFor(word.erasures, radius), (pair) => searchWith(pair, word, radius, control), control);
  }

  return { name: "gs", search };
}

export function listAlgorithm(code: CodeParameters, options: GuruswamiSudanOptions): Algorithm {
  const model = modelOf(code);
  const plan = listPlan(code, "gs", (erasures) => listFamily(model, code.length - erasures), options);
  return {
    ...plan,
    name: "gs",
    parameters: { ...plan.parameters, interpolation: options.interpolation ?? "conditions" },
    expectedRadius: Math.max(plan.guaranteedRadius, expectedListRadius(model, code.length, plan.parameters)),
    searcher: (searched) => listSearcher(searched, options, plan.usualIn(searched)),
  };
}

/** `kept` positions are not erased. */
export function gsNanoseconds(model: CodeModel, parameters: ListParameters, kept: number): number {
  const rows = model.rank * (parameters.ell + 1);
  return reencodedNanoseconds(model, { rows, conditions: kept * pointConditions(parameters) });
}

export const GS: CurveDescription = {
  name: "gs",
  options: hardOptions("s", "ell", "interpolation", "algorithm"),
  input: "hard",
  takes: "curve",
  usesGaps: true,
  hasBackstop: true,
  algorithm: listAlgorithm,
  nanoseconds: (code, { parameters }) => gsNanoseconds(modelOf(code), pairOf(parameters), code.length),
};
