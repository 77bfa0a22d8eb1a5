/** The function of least weight with given values: Algorithm 2 of Beelen, Rosenkilde and Solomatov. */

import type { CodeModel, Coordinates } from "@agcodes/codes";
import type { Vector } from "@agcodes/finite-fields";
import { checkpoint, lazy, oncePer } from "@agcodes/finite-fields/internal";
import { poleOrder, uncheckedRing } from "@agcodes/polynomials/internal";
import { keptByContent } from "../memo.js";
import { KEPT_AGREEMENTS } from "../tuning.js";
import { Agreement, keptFibres, keptMultiplicities, lessValues, type Multiplicities, restored } from "./agreement.js";
import { atPositions } from "./arrangement.js";
import { type ModuleProblem, moduleProblem } from "./problem.js";
import { reencodingNanoseconds, savedNanoseconds } from "./time.js";

export interface Interpolation {
  /** A function of 𝔄(G) with the values. No other is lighter. */
  readonly interpolant: Coordinates;
  /** Its weight, so at most 0 exactly when it lies in L(G). */
  readonly weight: number;
  /** Functions that generate, with their multiples by x, those of L(G) that vanish on the kept positions. */
  readonly vanishing: readonly Coordinates[];
}

/** The problem f = c r, for a polynomial c that is too heavy ever to be more than a constant. */
interface ReducedProblem {
  /** The fibres on which r is zero. */
  readonly agreement: Agreement;
  /** Those of the constraints. */
  readonly positions: readonly number[];
  readonly problem: ModuleProblem;
}

function pose(model: CodeModel, agreement: Agreement, positions: readonly number[]): ReducedProblem {
  const offset = Math.max(0, ...model.module(1).weights) + model.rank * (model.abscissas.length + 1);
  const unknowns = [
    { t: 1, within: agreement.zeros(1, (multiplicity) => multiplicity) },
    { t: 0, size: 1, offset },
  ];
  return { agreement, positions, problem: moduleProblem(model, unknowns, atPositions(positions, [1])) };
}

/** The interpolant may have any weight, so every whole fibre can be re-encoded. */
const problemsOf = oncePer((model: CodeModel): ((kept: Multiplicities) => ReducedProblem) => {
  const { rank, abscissas } = model;
  const size = { rows: rank + 1, conditions: abscissas.length };
  const pays = (points: number): boolean => savedNanoseconds(model, size, points) > reencodingNanoseconds(model);
  const plain = lazy(() => pose(model, new Agreement(model, new Uint8Array(abscissas.length)), [...abscissas.keys()]));
  if (!pays(abscissas.length)) return plain;
  return keptByContent((kept) => {
    const fibres = keptFibres(model, kept);
    if (!pays(rank * fibres.length)) return plain();
    const agreement = new Agreement(model, kept, fibres);
    const positions = agreement.rest().filter((position) => kept[position]);
    return pose(model, agreement, positions);
  }, KEPT_AGREEMENTS);
});

/** The coordinate of the term of f that has a weight; -1 for none. */
function leadingCoordinate(f: Coordinates, basisWeights: readonly number[], weight: number): number {
  const rank = basisWeights.length;
  return f.findIndex(({ length }, i) => length > 0 && basisWeights[i] + rank * (length - 1) === weight);
}

/** The lightest function of 𝔄(G) that has the symbols as its values on the kept positions. */
export function leastInterpolation(
  model: CodeModel,
  symbols: Vector,
  keep: (position: number) => boolean,
): Interpolation {
  const { field, rank } = model;
  const kept = keptMultiplicities(symbols.length, keep);
  const { agreement, positions, problem } = problemsOf(model)(kept);
  const onFibres = agreement.isEmpty ? undefined : agreement.interpolateOnFibres(symbols);
  const left = onFibres && positions.length > 0 ? lessValues(model, symbols, onFibres) : symbols;
  const coefficients = new Uint32Array(2 * positions.length);
  positions.forEach((position, k) => {
    if (!kept[position]) return;
    coefficients[2 * k] = 1;
    coefficients[2 * k + 1] = field.neg(left[position]);
  });
  // The first μ members have c = 0, so they vanish on the kept positions. The last has c = 1.
  const { members, weights } = problem.solve(coefficients);
  const functions = members.map(([f]) => f);
  const vanishing = functions.filter((_, i) => weights[i] <= 0);
  // A remainder by the functions that vanish has no term that one of them leads with, so none is lighter.
  const ring = uncheckedRing(field);
  const basisWeights = model.module(1).weights;
  let interpolant = restored(model, functions[rank], onFibres);
  for (;;) {
    const weight = poleOrder(interpolant, basisWeights);
    const lead = leadingCoordinate(interpolant, basisWeights, weight);
    if (lead < 0 || weight < weights[lead]) return { interpolant, weight, vanishing };
    checkpoint();
    const divisor = functions[lead];
    const { quotient } = ring.divide(interpolant[lead], divisor[lead]);
    interpolant = interpolant.map((coordinate, i) => ring.sub(coordinate, ring.mul(quotient, divisor[i])));
  }
}
