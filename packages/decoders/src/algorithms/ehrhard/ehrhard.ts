/**
 * Ehrhard's algorithm, with the extension to ell powers in Panaccione, "Attaining Sudan's decoding radius with no genus
 * penalty for algebraic geometry codes".
 *
 * Why an empty list is complete within the guarantee, for every ell and with erasures. An erased point sets no
 * condition and never leaves F, so let D be the n points that are left, and d = n - deg G. Let f be a codeword with
 * t ≤ τ errors on the divisor E. As 2τ < d it is the only one, and it is enough to show that it is found.
 *
 * 1. L(F - E) lies in S(F), with φ_u = Λ f^u. As deg F < d, each Λ of S(F) has only one φ_1, and Ψ = φ_1 - Λ f lies in
 *    L(F + G - D + E). It is zero exactly when Λ is in L(F - E). So the gap dim S(F) - dim L(F - E) is at most
 *    dim L(F + G - D + E). The powers above the first only make S(F) smaller, and play no part below.
 * 2. Where the gap is 0, a nonzero Λ vanishes on E and at fewer than d points in all. Erasing them gives f.
 * 3. If 2τ + g < d, the last attempt has deg F = τ + g. Then L(F - E) is not zero, and the gap is 0 since
 *    F + G - D + E has negative degree.
 * 4. Otherwise τ + 3g < d, and the first attempt has deg F = τ + 2g. Then F + G - D + E has degree below 2g, so the gap
 *    is at most g by Clifford's theorem. Each step narrows it, so there are at most g steps, and F - E keeps a degree
 *    of at least g: there is a nonzero Λ_0 in L(F - E) throughout.
 * 5. While there is a gap, a step exists. Take Λ in S(F) with Ψ ≠ 0. Beyond the zeros that their spaces force, Λ_0 and
 *    Ψ have at most 2 deg F - d < n together, so at some point P of D neither has one. There the conditions on Λ and on
 *    φ_1 (`conditions.ts`) are triangular on Λ_0 and Λ, with those two leading coefficients on the diagonal. So
 *    S(F - P) is smaller by at least 2, and the adaptation tries every point before it gives up.
 */
import type { Code } from "@agcodes/codes";
import { modelForPositivePowers, modelOf } from "@agcodes/codes/internal";
import { lazy } from "@agcodes/finite-fields/internal";
import { inWorkspace, workspaceOf } from "@agcodes/finite-fields/packed";
import { halfDistance } from "../../bounds.js";
import { type EhrhardOptions, hardOptions } from "../../options.js";
import { ADAPTATION_COST } from "../../tuning.js";
import { isKept, type Word } from "../../words/word.js";
import {
  type Algorithm,
  type CodeParameters,
  type SearchControl,
  type Searcher,
  type SearchOutcome,
  shortfallUnless,
} from "../algorithm.js";
import type { CurveDescription, Settings } from "../description.js";
import { pairOf } from "../limits.js";
import { chooseParameters } from "../parameters.js";
import { powerNanoseconds } from "../power/cost.js";
import { bestRadius, powerFamily } from "../power/radius.js";
import { type Attempt, adaptDivisor, scatteredPositions } from "./adaptation.js";
import { locatorSpaces } from "./locator-space.js";

/** Where an attempt starts, and the positions that may leave F. */
interface Start {
  readonly degree: number;
  readonly positions: Uint32Array;
}

/** Without adaptation this is the basic algorithm's radius. Theorem 2.6 needs deg F = t + 2g to be below d* - g. */
function guaranteedRadius(distance: number, genus: number, adapt: boolean): number {
  const basic = halfDistance(distance - genus);
  return adapt ? Math.max(basic, Math.min(halfDistance(distance), distance - 3 * genus - 1)) : basic;
}

/**
 * The degrees of F to adapt from. The first is the paper's, as far as Assumption 2 allows. The second is the largest
 * that Theorem 2.6 covers, for words with fewer errors than the radius. The last is the least that has a locator.
 */
function startingDegrees(distance: number, genus: number, radius: number): number[] {
  const least = radius + genus;
  const first = Math.max(least, Math.min(least + genus, distance - 1));
  const covered = distance - genus - 1;
  const second = covered >= 2 * genus ? Math.min(first, covered) : first;
  return [...new Set([first, second, least])];
}

function errorsOf({ candidate }: Attempt): number {
  return candidate?.distance ?? Infinity;
}

function ehrhardSearcher(code: Code, options: EhrhardOptions, ell: number): Searcher {
  const { length, genus } = code;
  const model = modelForPositivePowers(modelOf(code));
  const { adapt = true } = options;
  const designedDistance = length - Math.max(0, model.degree);
  const spaces = lazy(() => locatorSpaces(model, ell));
  const scattered = lazy(() => scatteredPositions(length));

  function startsFor(word: Word, radius: number): Start[] {
    const fixed = { degree: radius + genus, positions: new Uint32Array(0) };
    if (!adapt) return [fixed];
    const positions = word.erasures > 0 ? scattered().filter((position) => isKept(word, position)) : scattered();
    const degrees = startingDegrees(designedDistance - word.erasures, genus, radius);
    return [...degrees.map((degree) => ({ degree, positions })), fixed];
  }

  function outcomeOf(attempts: readonly Attempt[]): SearchOutcome {
    const { candidate, trace } = attempts.reduce((best, next) => (errorsOf(next) < errorsOf(best) ? next : best));
    return { messages: candidate ? [candidate.message] : [], report: options.trace ? { trace } : undefined };
  }

  function search(word: Word, radius: number, control: SearchControl): SearchOutcome {
    const spaceOf = spaces()(word, radius + (adapt ? 2 * genus : genus));
    control.onStep("key equations");
    const attempts: Attempt[] = [];
    const onAdvance = (unfinished: Attempt): void => control.keep(outcomeOf([...attempts, unfinished]));
    for (const { degree, positions } of startsFor(word, radius)) {
      const task = { word, radius, ell, degree, positions, onAdvance };
      const attempt = inWorkspace(model.field, (workspace) => {
        const space = spaceOf(workspace, degree);
        const adapted = adaptDivisor(code, space, task);
        control.tracer?.adaptation(degree, adapted.trace.removed, adapted.trace.dimensions, space.locator());
        return adapted;
      });
      attempts.push(attempt);
      if (attempt.isNearest) break;
    }
    control.onStep(adapt ? "adaptation" : "message recovery");
    const isProven = radius <= guaranteedRadius(designedDistance - word.erasures, genus, adapt);
    return { ...outcomeOf(attempts), shortfall: shortfallUnless(isProven) };
  }

  return { name: "ehrhard", search };
}

function ehrhardAlgorithm(code: CodeParameters, options: EhrhardOptions): Algorithm {
  const { length, genus } = code;
  const model = modelForPositivePowers(modelOf(code));
  const { adapt = true } = options;
  // Equation (31) is the radius of power decoding with s = 1.
  const defaultEll = options.radius === undefined ? 1 : undefined;
  const given = { s: 1, ell: options.ell ?? defaultEll };
  const parameters = chooseParameters(powerFamily(model, length), "ehrhard", given, options.radius);
  const { ell } = parameters;
  const designedDistance = length - Math.max(0, model.degree);

  /** A code of dimension 0 needs no search, and its distance n + 1 exceeds the designed distance above. */
  const leastRadius = (erasures: number): number => (code.dimension === 0 ? halfDistance(length + 1, erasures) : -1);
  const usualRadius = (erasures: number): number =>
    Math.max(leastRadius(erasures), bestRadius(model, length - erasures, parameters));

  return {
    name: "ehrhard",
    parameters: { ell, adapt },
    guaranteedRadius: Math.max(leastRadius(0), guaranteedRadius(designedDistance, genus, adapt)),
    expectedRadius: usualRadius(0),
    radiusFor: (erasures) => options.radius ?? Math.max(0, usualRadius(erasures)),
    searcher: (searched) => ehrhardSearcher(searched, options, ell),
  };
}

/** The key equations and the recovery are those of power decoding. The adaptation takes about g steps. */
function ehrhardNanoseconds(code: CodeParameters, { parameters, radius }: Settings): number {
  const model = modelOf(code);
  const pair = pairOf(parameters);
  const coefficient = ADAPTATION_COST.productsPerCoefficient * workspaceOf(model.field).cost;
  const row = ADAPTATION_COST.rowNanoseconds + (radius + 2 * code.genus) * coefficient;
  const steps = parameters.adapt ? code.genus : 0;
  return powerNanoseconds(model, code.length, pair) + steps * model.rank * (pair.ell + 1) ** 3 * row;
}

export const EHRHARD: CurveDescription = {
  name: "ehrhard",
  options: hardOptions("ell", "adapt", "trace"),
  input: "hard",
  takes: "curve",
  isSingle: true,
  hasBackstop: true,
  algorithm: ehrhardAlgorithm,
  nanoseconds: ehrhardNanoseconds,
};
