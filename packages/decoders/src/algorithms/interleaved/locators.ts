/**
 * The error positions that interleaved words share, in one model. They are among the zeros of the lightest function
 * that solves the key equations of all the words at once. With one power, syndromes find the same function, and cost
 * less unless the rate is low. But they must take a position that is erased in one word as erased in all.
 */
import type { Code } from "@agcodes/codes";
import { modelOf } from "@agcodes/codes/internal";
import { memo } from "../../memo.js";
import { lightest } from "../../module-problem/problem.js";
import type { PowerOptions } from "../../options.js";
import { GROUP_GROWTH, INTERLEAVED_WORK, KEPT_INTERPOLATIONS } from "../../tuning.js";
import { erasedInAny, type Word } from "../../words/word.js";
import type { CodeParameters } from "../algorithm.js";
import { type ListParameters, monomialCount } from "../limits.js";
import {
  cheapestParameters,
  checkParameters,
  chooseParameters,
  halvedParameters,
  isFree,
  largestRadius,
  workFor,
} from "../parameters.js";
import { FIRST_POWER } from "../power/cost.js";
import { groupEquations, keyEquationNanoseconds } from "../power/key-equations.js";
import { modelFor } from "../power/power.js";
import { bestRadius, powerFamily } from "../power/radius.js";
import { correctionOf } from "../syndrome/correction.js";
import { sharedLocatorNanoseconds } from "../syndrome/cost.js";
import { zerosOf } from "../syndrome/curve.js";

/** What is asked of a decoder of groups. */
export interface GroupRequest extends PowerOptions {
  readonly name: "auto" | "power";
  readonly depth: number;
}

/** One way to a locator. */
interface Method extends ListParameters {
  readonly decoder: "syndrome" | "power";
  /** It takes no more words than this. */
  readonly depth: number;
}

/** Positions that may include all the errors, and the algorithm that found them. */
export interface Located extends Pick<Method, "decoder"> {
  readonly positions: ArrayLike<number>;
}

export interface GroupAlgorithm {
  /** Those of the method that reaches furthest. */
  readonly parameters: Omit<Method, "depth">;
  /** The positions that are usually corrected in so many words, if each has this many erasures. */
  expectedRadius(depth: number, erasures: number): number;
  /** For the code that it was planned for, or a twin of that code. The cheapest tries come first. */
  locator(code: Code): (words: readonly Word[], radius: number) => Iterable<Located>;
}

/** `auto` takes the cheapest pair that reaches the radius, or that comes nearest to it within its budget. */
function autoPair(code: CodeParameters, { depth, radius }: GroupRequest): ListParameters {
  const family = powerFamily(modelOf(code), code.length, depth);
  if (radius === undefined || family.reaches(FIRST_POWER, radius)) return FIRST_POWER;
  const reaching = (tried: number): ListParameters | undefined =>
    cheapestParameters(family, {}, tried, INTERLEAVED_WORK);
  return reaching(largestRadius(radius, (tried) => reaching(tried) !== undefined)) ?? FIRST_POWER;
}

/** The cost grows at least as the square of the depth, and few errors need few words. So fewer are tried first. */
function firstPowerMethods(code: CodeParameters, depth: number): Method[] {
  const model = modelOf(code);
  const family = powerFamily(model, code.length, depth);
  const fitsModule = workFor(family, FIRST_POWER) < Infinity;
  const byModule = fitsModule ? keyEquationNanoseconds(model, FIRST_POWER, code.length, depth) : Infinity;
  const decoder = sharedLocatorNanoseconds(code, depth) < byModule ? "syndrome" : "power";
  if (decoder === "power") checkParameters(family, FIRST_POWER);
  const fewer = Math.floor(depth / GROUP_GROWTH);
  return [...(fewer > 1 ? firstPowerMethods(code, fewer) : []), { decoder, ...FIRST_POWER, depth }];
}

function methodsFor(code: CodeParameters, request: GroupRequest): Method[] {
  const { name, depth, radius } = request;
  const family = powerFamily(modelOf(code), code.length, depth);
  const isAuto = name === "auto" && isFree(request);
  const pair = isAuto ? autoPair(code, request) : chooseParameters(family, "power", request, radius);
  const pairs = [...(isFree(request) ? halvedParameters(family, pair) : []), pair];
  const byModule = pairs.map((tried): Method => ({ decoder: "power", ...tried, depth }));
  return isAuto ? [...firstPowerMethods(code, depth), ...byModule.filter(({ ell }) => ell > 1)] : byModule;
}

function locatorIn(
  code: Code,
  methods: readonly Method[],
  request: GroupRequest,
): ReturnType<GroupAlgorithm["locator"]> {
  const equations = memo(
    (s: number, ell: number, depth: number) =>
      groupEquations(modelFor(code, { s, ell }), { s, ell }, depth, request.algorithm),
    KEPT_INTERPOLATIONS,
  );

  function byModule(words: readonly Word[], { s, ell }: ListParameters): Located {
    const model = modelFor(code, { s, ell });
    const last = monomialCount(ell, words.length) - 1;
    const { members } = equations(s, ell, words.length)(words, (weights) => [lightest(weights, model.rank * last)]);
    return { decoder: "power", positions: zerosOf(model.module(0).evaluate(members[0][last])) };
  }

  return function* (group, radius) {
    if (code.dimension === 0) return;
    for (const method of methods) {
      const words = group.slice(0, method.depth);
      if (method.decoder === "power") {
        yield byModule(words, method);
        continue;
      }
      const erased = erasedInAny(words);
      const symbols = words.map((word) => word.symbols);
      const positions = correctionOf(code).corrector.locate(symbols, erased, radius);
      if (positions) yield { decoder: "syndrome", positions };
      const differ = words.some(({ erasures }) => erasures < erased.length);
      if (differ && workFor(powerFamily(modelOf(code), code.length, words.length), method) < Infinity) {
        yield byModule(words, method);
      }
    }
  };
}

/** Throws a `LimitError` where the key equations of a group are too large. */
export function groupAlgorithm(code: CodeParameters, request: GroupRequest): GroupAlgorithm {
  const methods = methodsFor(code, request);
  const { decoder, s, ell } = methods[methods.length - 1];
  return {
    parameters: { decoder, s, ell },
    expectedRadius: (depth, erasures) => bestRadius(modelOf(code), code.length - erasures, { s, ell }, depth),
    locator: (searched) => locatorIn(searched, methods, request),
  };
}
