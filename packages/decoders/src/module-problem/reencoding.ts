/**
 * Re-encoding, after Koetter, Ma and Vardy, "The Re-Encoding Transformation in Algebraic List-Decoding of Reed-Solomon
 * Codes". A function of L(G) that agrees with the word at about deg G - 2g positions is subtracted from it. Where the
 * word is zero, each constraint concerns one unknown, so those positions only move the unknowns into submodules.
 * Subtracting such a function changes no weight and no leading term, so the proofs of the decoders stand as they are.
 *
 * - On full fibres with no erasure, the function comes from one interpolation by fibres and a remainder
 *   (`agreement.ts`).
 * - Other points take a least interpolation, and a new Apery basis from a module problem of rank μ (`submodule.ts`).
 * - Soft decisions and list recovery re-encode the symbols of greatest multiplicity, and keep the other symbols of
 *   those positions as constraints.
 * - Voting subtracts only codewords, so on an improved code it re-encodes fewer fibres.
 *
 * An estimate leaves re-encoding out where it does not pay, as on short codes and at low rates.
 */

import type { CodeModel, Coordinates } from "@agcodes/codes";
import type { Vector } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import { keptByContent } from "../memo.js";
import { FRESH_AGREEMENT_COST_FACTOR, KEPT_AGREEMENTS, LOOSE_POINTS_COST_FACTOR } from "../tuning.js";
import { Agreement, keptFibres, lessValues, type Multiplicities } from "./agreement.js";
import { leastInterpolation } from "./least-interpolation.js";
import { basisNanoseconds, type ProblemSize, reencodingNanoseconds, savedNanoseconds } from "./time.js";

/** How much of a word a function is sure to match, whatever the symbols. */
export interface Capacity {
  /** The most full fibres. */
  readonly fibres: number;
  /** The most points of any kind. */
  readonly points: number;
}

export interface Reencoded<Problem> {
  readonly problem: Problem;
  /** The word less the subtracted function. */
  readonly symbols: Vector;
  /** The subtracted function. It is missing where re-encoding does not pay. */
  readonly subtracted?: Coordinates;
}

/** That of L(G). The points impose independent conditions as long as G less the points is not special. */
export function capacityOf(model: CodeModel): Capacity {
  const fibres = Math.floor(-Math.max(...model.module(1).weights) / model.rank) + 1;
  return { fibres: Math.max(0, fibres), points: Math.max(0, model.degree + 1 - 2 * model.genus) };
}

/** The points of greatest multiplicity outside some fibres. */
function loosePoints(multiplicities: Multiplicities, fibres: Agreement["fibres"], count: number): number[] {
  const left = multiplicities.slice();
  for (const { positions } of fibres) {
    for (const position of positions) left[position] = 0;
  }
  const positions = [...left.keys()].filter((position) => left[position] > 0);
  return positions.sort((a, b) => left[b] - left[a] || b - a).slice(0, count);
}

/** Whole fibres are nearly free. Loose points cost a module problem for each unknown, and one for each word. */
function chooseAgreement(
  model: CodeModel,
  multiplicities: Multiplicities,
  size: ProblemSize,
  capacity: Capacity,
): Agreement {
  const { rank } = model;
  const fibres = keptFibres(model, multiplicities).slice(0, capacity.fibres);
  const inFibres = rank * fibres.length;
  const kept = multiplicities.reduce((count, level) => count + Math.min(1, level), 0);
  const looseCount = Math.max(0, Math.min(kept, capacity.points) - inFibres);
  const byFibres = savedNanoseconds(model, size, inFibres);
  const setUp = kept < multiplicities.length ? FRESH_AGREEMENT_COST_FACTOR : 1;
  const looseCost = setUp * LOOSE_POINTS_COST_FACTOR * basisNanoseconds(model, rank + 1, looseCount);
  const withLoose = savedNanoseconds(model, size, inFibres + looseCount) - looseCost;
  if (Math.max(byFibres, withLoose) <= setUp * reencodingNanoseconds(model))
    return new Agreement(model, multiplicities);
  return new Agreement(
    model,
    multiplicities,
    fibres,
    withLoose > byFibres ? loosePoints(multiplicities, fibres, looseCount) : [],
  );
}

/**
 * Re-encodes words for a problem of some size. `pose` states the problem for words that are zero on an agreement, which
 * is empty where re-encoding does not pay. Words with the same multiplicities share what it returns.
 */
export function reencoder<Problem extends object>(
  model: CodeModel,
  size: ProblemSize,
  pose: (agreement: Agreement) => Problem,
  capacity: Capacity = capacityOf(model),
): (symbols: Vector, multiplicities: Multiplicities) => Reencoded<Problem> {
  const plain = lazy(() => pose(new Agreement(model, new Uint8Array(model.abscissas.length))));
  const most = Math.max(model.rank * capacity.fibres, capacity.points);
  if (savedNanoseconds(model, size, most) <= reencodingNanoseconds(model)) {
    return (symbols) => ({ problem: plain(), symbols });
  }
  const problemFor = keptByContent((multiplicities: Multiplicities) => {
    const agreement = chooseAgreement(model, multiplicities, size, capacity);
    return { agreement, problem: agreement.isEmpty ? plain() : pose(agreement) };
  }, KEPT_AGREEMENTS);
  return (symbols, multiplicities) => {
    const { agreement, problem } = problemFor(multiplicities);
    if (agreement.isEmpty) return { problem, symbols };
    const subtracted =
      agreement.loose.length === 0
        ? agreement.interpolateOnFibres(symbols)
        : leastInterpolation(model, symbols, (position) => agreement.covers[position] === 1).interpolant;
    return { problem, symbols: lessValues(model, symbols, subtracted), subtracted };
  };
}

/** The time to solve a problem of this size. The conditions that re-encoding leaves are the dearer ones. */
export function reencodedNanoseconds(model: CodeModel, { rows, conditions }: ProblemSize): number {
  const share = Math.min(1, capacityOf(model).points / model.abscissas.length);
  return basisNanoseconds(model, rows, conditions * (1 - share * share));
}
