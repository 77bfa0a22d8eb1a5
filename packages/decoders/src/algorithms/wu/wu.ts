/**
 * List decoding in genus 0 by rational interpolation: Wu, "New List Decoding Algorithms for Reed-Solomon and BCH Codes",
 * in the form of Beelen, Høholdt, Nielsen and Wu, "On Rational Interpolation-Based List-Decoding and List-Decoding
 * Binary Goppa Codes".
 *
 * The solutions (φ, Λ) of the key equation have a basis h_a, h_b whose weights w_a, w_b sum to the distance d. For a
 * codeword f with t ≤ τ errors and the locator Λ, the solution (Λ f, Λ) is A h_a + B h_b, with deg A ≤ t - w_a and
 * deg B ≤ t - w_b. A and B are coprime, since no proper divisor of Λ is a locator. At each error A Λ_a + B Λ_b = 0, which
 * fixes A : B. So Q(A, B) has s t zeros, and a degree of at most weight(Q) - ell (τ - t). If s ≤ ell and the weight is
 * below s τ, it is zero. The work follows the errors beyond d / 2, where that of Guruswami and Sudan follows the rate.
 */

import type { Code, CodeModel, Coordinates } from "@agcodes/codes";
import { modelOf } from "@agcodes/codes/internal";
import { lazy } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import { memo } from "../../memo.js";
import { restored } from "../../module-problem/agreement.js";
import { basisNanoseconds } from "../../module-problem/time.js";
import { hardOptions, type WuOptions } from "../../options.js";
import { KEPT_INTERPOLATIONS, MODEST_WORK } from "../../tuning.js";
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
import { pointConditions } from "../gs/radius.js";
import { type ListParameters, pairOf } from "../limits.js";
import { listPlan, pairChoice } from "../list-plan.js";
import { cheapestParameters, halvedParameters, isFree } from "../parameters.js";
import { keyEquationNanoseconds, keyEquations } from "../power/key-equations.js";
import { guessingNanoseconds } from "./guessing.js";
import { wuFamily } from "./radius.js";
import { type Pair, rationalInterpolation, rationalRoots } from "./rational-interpolation.js";
import { traceKeyEquation, traceRationalStep } from "./trace.js";

/** A solution (φ, Λ) of the key equation. */
type Solution = readonly Coordinates[];

/** The function φ / Λ of A h_a + B h_b, if that lies in L(G). */
function quotientOf(model: CodeModel, basis: Pair<Solution>, { a, b }: Pair<Polynomial>): Coordinates | undefined {
  const ring = uncheckedRing(model.field);
  const [numerator, locator] = [0, 1].map((i) => ring.add(ring.mul(a, basis.a[i][0]), ring.mul(b, basis.b[i][0])));
  if (locator.length === 0) return undefined;
  const { quotient, remainder } = ring.divide(numerator, locator);
  return remainder.length === 0 && ring.degree(quotient) <= model.degree ? [quotient] : undefined;
}

function wuSearcher(code: Code, options: WuOptions, usual: ListParameters): Searcher {
  const { length } = code;
  const model = modelOf(code);
  const { zero, one } = uncheckedRing(model.field);
  const pairFor = pairChoice((erasures) => wuFamily(model, length - erasures), options, usual);
  const pairsFor = memo((erasures: number, radius: number): ListParameters[] => {
    // A radius that needs no interpolation without erasures may need one with them, so modest work is always allowed.
    const family = wuFamily(model, length - erasures);
    const last = cheapestParameters(family, options, radius, MODEST_WORK) ?? pairFor(erasures, radius);
    return isFree(options) ? [...halvedParameters(family, last), last] : [last];
  });
  const keyEquation = lazy(() => keyEquations(model, { s: 1, ell: 1 }));
  const interpolationFor = memo(
    (s: number, ell: number, a: number, b: number) => rationalInterpolation(model, { s, ell }, { a, b }),
    KEPT_INTERPOLATIONS,
  );

  function search(word: Word, radius: number, control: SearchControl): SearchOutcome {
    const { members, weights, subtracted } = keyEquation()(word);
    control.onStep("key equations");
    if (control.tracer) traceKeyEquation(control.tracer, members, weights, radius);
    const basis = { a: members[0], b: members[1] };
    const degrees = { a: radius - weights[0], b: radius - weights[1] };
    function messagesFor(pairs: readonly Pair<Polynomial>[]): SearchOutcome["messages"] {
      const quotients = pairs.map((pair) => quotientOf(model, basis, pair)).filter((f) => f !== undefined);
      const functions = quotients.map((f) => restored(model, f, subtracted));
      return messagesOf(code, functions);
    }
    // Where one of A and B must be zero, the other is a constant.
    if (degrees.a < 0) return { messages: messagesFor([{ a: zero, b: one }]) };
    if (degrees.b < 0) return { messages: messagesFor([{ a: one, b: zero }]) };

    const values = { a: model.module(0).evaluate(basis.a[1]), b: model.module(0).evaluate(basis.b[1]) };
    function searchWith({ s, ell }: ListParameters): SearchOutcome {
      const q = interpolationFor(s, ell, degrees.a, degrees.b)(values, (position) => isKept(word, position));
      control.onStep("interpolation");
      const roots = rationalRoots(model.field, q, degrees);
      const messages = messagesFor(roots);
      control.onStep("root finding");
      if (control.tracer) traceRationalStep(control.tracer, q, roots, s <= ell ? { s, bound: s * radius } : { s });
      return { messages, shortfall: shortfallUnless(s <= ell && q.weight < s * radius) };
    }
    return searchInTurn(pairsFor(word.erasures, radius), searchWith, control);
  }

  return { name: "wu", search };
}

export function wuAlgorithm(code: CodeParameters, options: WuOptions): Algorithm {
  const plan = listPlan(code, "wu", (erasures) => wuFamily(modelOf(code), code.length - erasures), options);
  return {
    ...plan,
    name: "wu",
    parameters: { ...plan.parameters },
    expectedRadius: plan.guaranteedRadius,
    searcher: (searched) => wuSearcher(searched, options, plan.usualIn(searched)),
  };
}

/** `kept` positions are not erased. */
export function wuNanoseconds(model: CodeModel, parameters: ListParameters, kept: number): number {
  const keyEquation = keyEquationNanoseconds(model, { s: 1, ell: 1 }, kept);
  return keyEquation + basisNanoseconds(model, parameters.ell + 1, kept * pointConditions(parameters));
}

export const WU: CurveDescription = {
  name: "wu",
  options: hardOptions("s", "ell"),
  input: "hard",
  takes: "line",
  algorithm: wuAlgorithm,
  nanoseconds: (code, { parameters, radius }) =>
    parameters.method === "guessing"
      ? guessingNanoseconds(modelOf(code), radius, code.length)
      : wuNanoseconds(modelOf(code), pairOf(parameters), code.length),
};
