/**
 * Power decoding: chapter 4 of Solomatov, "Computational Aspects of Algebraic Geometry Codes".
 *
 * The zeros of the lightest solution's locator become erasures, which give the codeword.
 *
 * The guarantee, for t errors with 2t + g < d*, comes from counting zeros. Take a solution that is no heavier than the
 * true one, and let ψ_j = Σ C(j, u) (-f)^(j-u) φ_u. Once the later ones are known to vanish, ψ_j has at least j (n - t)
 * + (s - j) t zeros, which exceeds its degree s t + g + j deg G. So ψ_s to ψ_1 are zero, and the locator vanishes at
 * every error.
 */
import type { Code, CodeModel } from "@agcodes/codes";
import { modelForPositivePowers, modelOf } from "@agcodes/codes/internal";
import { halfDistance } from "../../bounds.js";
import { memo } from "../../memo.js";
import { lightest } from "../../module-problem/problem.js";
import { hardOptions, type PowerOptions } from "../../options.js";
import { candidatesOf } from "../../words/candidates.js";
import { distanceFrom, type Word } from "../../words/word.js";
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
import { eraseLocated } from "../erasures.js";
import { type ListParameters, pairOf } from "../limits.js";
import { chooseParameters, halvedParameters, isFree } from "../parameters.js";
import { powerNanoseconds } from "./cost.js";
import { keyEquations } from "./key-equations.js";
import { bestRadius, powerFamily } from "./radius.js";

export function modelFor(code: CodeParameters, { s, ell }: PowerOptions): CodeModel {
  return s === 1 && ell === 1 ? modelOf(code) : modelForPositivePowers(modelOf(code));
}

/** Up to here, every solution that is as light as the true one has a locator that vanishes at all the errors. */
function guaranteedRadius(code: CodeParameters, { s, ell }: ListParameters, erasures: number): number {
  return s <= ell ? halfDistance(code.length - Math.max(0, code.model.degree) - code.genus, erasures) : -1;
}

function powerSearcher(
  code: Code,
  options: PowerOptions,
  parameters: ListParameters,
  erase: typeof eraseLocated,
): Searcher {
  const model = modelFor(code, options);
  const cheaper = isFree(options) ? halvedParameters(powerFamily(model, code.length), parameters) : [];
  const pairs = [...cheaper, parameters];
  const equations = memo((index: number) => keyEquations(model, pairs[index], options.algorithm));

  function searchWith(index: number, word: Word, radius: number, control: SearchControl): SearchOutcome {
    const powers = pairs[index].ell;
    const { members } = equations(index)(word, (weights) => [lightest(weights, model.rank * powers)]);
    const locator = members[0][powers];
    control.onStep("key equations");
    control.tracer?.emit({ kind: "key-equations", s: pairs[index].s, ell: powers });
    control.tracer?.locator(locator);
    // Erasing the zeros of the locator also works where Λ f wraps around, and φ_1 / Λ would not be f.
    const messages = erase(code, word, locator);
    control.onStep("message recovery");
    return { messages, shortfall: shortfallUnless(radius <= guaranteedRadius(code, parameters, word.erasures)) };
  }

  /** It returns one codeword at most, so the first pair that finds one within the radius ends the search. */
  function search(word: Word, radius: number, control: SearchControl): SearchOutcome {
    const hasCodeword = ({ messages }: SearchOutcome): boolean =>
      candidatesOf(code, messages, (codeword) => distanceFrom(word, codeword), radius).length > 0;
    return searchInTurn([...pairs.keys()], (index) => searchWith(index, word, radius, control), control, hasCodeword);
  }

  return { name: "power", search };
}

/** `erase` takes a word and its locator to the message. */
export function powerAlgorithm(
  code: CodeParameters,
  options: PowerOptions,
  erase: typeof eraseLocated = eraseLocated,
): Algorithm {
  const { length } = code;
  const model = modelFor(code, options);
  const parameters = chooseParameters(powerFamily(model, length), "power", options, options.radius);
  return {
    name: "power",
    parameters: { ...parameters },
    guaranteedRadius: guaranteedRadius(code, parameters, 0),
    expectedRadius: bestRadius(model, length, parameters),
    radiusFor: (erasures) => options.radius ?? Math.max(0, bestRadius(model, length - erasures, parameters)),
    searcher: (searched) => powerSearcher(searched, options, parameters, erase),
  };
}

export const POWER: CurveDescription = {
  name: "power",
  options: hardOptions("s", "ell", "algorithm"),
  input: "hard",
  takes: "curve",
  isSingle: true,
  hasBackstop: true,
  algorithm: powerAlgorithm,
  nanoseconds: (code, { parameters }) => powerNanoseconds(modelOf(code), code.length, pairOf(parameters)),
};
