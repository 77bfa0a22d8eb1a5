/** `auto` on any linear code: on a curve, in a related code, or by a search. It corrects half the code's bound. */
import { hasCurve, type LinearCode } from "@agcodes/codes";
import { curveAncestor, lengtheningOf } from "@agcodes/codes/internal";
import { LimitError } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import type { ComposedDescription, LinearDescription } from "../algorithms/description.js";
import { ENUMERATION, enumerationObstacle, ownRadius } from "../algorithms/enumeration.js";
import { GS } from "../algorithms/gs/gs.js";
import { ISD, isdObstacle } from "../algorithms/isd.js";
import { isFree } from "../algorithms/parameters.js";
import { TABLE, tableObstacle, tableSize } from "../algorithms/table/table.js";
import { halfDistance } from "../bounds.js";
import type { DecodeResult, FullDecoder } from "../decoder.js";
import { type AutoOptions, hardOptions } from "../options.js";
import { QUICK_ENUMERATION_SYMBOLS, TABLE_PATTERNS_PER_CODEWORD } from "../tuning.js";
import { autoOnCurve } from "./auto-on-curve.js";
import { decoderOf } from "./decoder-of.js";
import { lengthenedPlan } from "./lengthened.js";
import type { Plan, Step } from "./path.js";
import { planOf } from "./plans.js";
import { provingRelative, type Relative, throughParents, throughRelative } from "./relatives.js";
import { isBelowDistance } from "./verdict.js";

function planBy(description: LinearDescription, code: LinearCode, options: AutoOptions): Plan {
  return { ...planOf(description, code, options), name: "auto", parameters: { decoder: description.name } };
}

/** The cheaper of a table and enumeration, after information sets unless it is quick; or why neither takes the code. */
function exhaustivePlan(code: LinearCode, options: AutoOptions): Plan | string {
  const againstEnumeration = enumerationObstacle(code);
  const againstTable = tableObstacle(code, options);
  if (againstEnumeration && againstTable) return `${againstEnumeration}, and ${againstTable}`;
  const codewords = code.field.order ** code.dimension;
  const tablePaysOff = !againstTable && tableSize(code, options) <= TABLE_PATTERNS_PER_CODEWORD * codewords;
  const byTable = againstEnumeration !== undefined || tablePaysOff;
  const exhaustive = planBy(byTable ? TABLE : ENUMERATION, code, options);
  const redundancy = code.length - code.dimension;
  const symbols = byTable ? Math.max(tableSize(code, options), code.length) * redundancy : codewords * code.length;
  if (symbols <= QUICK_ENUMERATION_SYMBOLS || isdObstacle(code, options)) return exhaustive;
  return withFallback(planBy(ISD, code, options), exhaustive);
}

/** Information sets give up on long lists, such as the codewords that erasures hide. An exhaustive search has them. */
function withFallback(plan: Plan, exhaustive: Plan): Plan {
  const step: Step = {
    run(decoding, radius) {
      const result = decoding.tryInTurn(plan.steps, radius);
      return result.complete ? result : decoding.tryInTurn(exhaustive.steps, radius);
    },
  };
  return { ...plan, steps: () => [step] };
}

/** The radius is the code's own. Beyond half the bound, the erasures for punctured positions void the guarantee. */
function relativePlan(code: LinearCode, relative: Relative, options: AutoOptions): Plan | string {
  const plan = autoPlan(relative.code, options);
  if (typeof plan === "string") return plan;
  const radiusFor = ownRadius(code, options);
  const most =
    relative.code.length > code.length ? Math.min(radiusFor(0), halfDistance(code.distanceBound)) : radiusFor(0);
  return {
    ...plan,
    guaranteedRadius: Math.min(most, plan.guaranteedRadius),
    expectedRadius: Math.min(most, plan.expectedRadius),
    radiusFor,
    steps: throughRelative(code, relative, plan.steps),
  };
}

/** The parent is quicker for the few errors that it corrects. */
function afterParent(inParent: Plan, plan: Plan): Plan {
  const first: Step = {
    run: (decoding, radius) =>
      decoding.tryInTurn(inParent.steps, Math.min(radius, inParent.radiusFor(decoding.word.erasures))),
  };
  return { ...plan, steps: (radius, erasures) => [first, ...plan.steps(radius, erasures)] };
}

/** For a code of Construction X whose parts prove its bound, and can be decoded. */
function planInParts(code: LinearCode, options: AutoOptions): Plan | undefined {
  const parts = lengtheningOf(code);
  if (!parts || parts.distanceBound() < code.distanceBound) return undefined;
  const plans = [parts.outer, parts.inner, parts.tail].map((part) => autoPlan(part, {}));
  return plans.every((plan) => typeof plan === "object")
    ? lengthenedPlan(code, parts, plans, ownRadius(code, options))
    : undefined;
}

/** The first of these plans that guarantees the radius, or else that can be had; or why there is none. */
function autoPlan(code: LinearCode, options: AutoOptions): Plan | string {
  if (hasCurve(code)) return autoOnCurve(code, options);
  const ancestor = curveAncestor(code);
  const inParent = lazy(() => ancestor && throughParents(code, ancestor, autoOnCurve(ancestor, options)));
  const radius = ownRadius(code, options)(0);
  // A subfield subcode has the bound of its parent, which a small radius need not ask for.
  const inheritsBound = code.kind === "subfield" && code.parent === ancestor;
  const provesMore = ancestor === undefined || (!inheritsBound && ancestor.distanceBound < code.distanceBound);
  const isList = !isBelowDistance(code, 2 * radius);
  const isGuaranteed = (plan?: Plan | string): plan is Plan =>
    typeof plan === "object" && plan.guaranteedRadius >= radius;

  const inParts = planInParts(code, options);
  if (isGuaranteed(inParts)) return inParts;

  // Beyond half the distance a parent lists many words outside the subcode, so a tiny code does better alone.
  const isTiny = code.field.order ** code.dimension * code.length <= QUICK_ENUMERATION_SYMBOLS;
  const byParent = (isList ? !isTiny : !provesMore) ? inParent() : undefined;
  if (isGuaranteed(byParent)) return byParent;

  const relative = provesMore ? provingRelative(code) : undefined;
  const inRelative = lazy(() => relative && relativePlan(code, relative, options));
  const byRelative = relative && !isList && curveAncestor(relative.code) ? inRelative() : undefined;
  if (isGuaranteed(byRelative)) return byRelative;

  const exhaustive = exhaustivePlan(code, options);
  if (typeof exhaustive !== "string") {
    if (!ancestor || !provesMore || isList) return exhaustive;
    return afterParent(throughParents(code, ancestor, autoOnCurve(ancestor, {})), exhaustive);
  }
  const againstSets = isdObstacle(code, options);
  if (!ancestor && !againstSets && !isGuaranteed(inRelative())) return planBy(ISD, code, options);
  return (
    [inRelative(), inParent(), inParts].find((plan) => typeof plan === "object") ?? `${exhaustive}, and ${againstSets}`
  );
}

function autoDecoderOf(code: LinearCode, options: AutoOptions): FullDecoder<DecodeResult, LinearCode> {
  // With s or ell a backstop can be refused, but not asked for.
  const backstop = options.backstop ? undefined : options.backstop;
  const plan = isFree(options) ? autoPlan(code, options) : planOf(GS, code, { ...options, backstop });
  if (typeof plan !== "string") return decoderOf(code, plan, options);
  throw new LimitError(`the ${code} lies in no known code on a curve, and is too large to search: ${plan}`);
}

export const AUTO: ComposedDescription<AutoOptions, FullDecoder<DecodeResult, LinearCode>> = {
  name: "auto",
  options: hardOptions("s", "ell", "workLimit"),
  input: "hard",
  takes: "any",
  build: autoDecoderOf,
};
