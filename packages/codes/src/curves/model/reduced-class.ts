/**
 * The ideal of G may be large, as where G has a large negative part or the code is differential. Its powers are
 * larger still, and have denominators that may vanish at the points. But the code stays the same when G moves to G + (h)
 * and the normalisation takes up h. For the lightest h in 𝔄(G), at most g of the degree is then left away from P∞.
 * Its ideal holds 1, so the powers for t < 0 are integral, and have entries of only a μ-th of their degree.
 */
import { matrixRows } from "@agcodes/finite-fields";
import { cached, lazy, reportProgress } from "@agcodes/finite-fields/internal";
import { idealDegree } from "@agcodes/function-fields/internal";
import { REDUCED_IDEAL_GENERA } from "../../tuning.js";
import type { AperyModule, CodeModel } from "../../types/model.js";
import type { AffinePoints } from "./affine-points.js";
import type { TabulatingModule } from "./all-expansions.js";
import { byPivots, dividedBasis, lightestRow } from "./ideal-quotients.js";
import { leadingTerm } from "./leading-terms.js";
import { idealModules, type Modules } from "./modules.js";
import type { NormalisedDivisor } from "./normalised-divisor.js";

function isSmall({ ideal }: NormalisedDivisor, genus: number): boolean {
  return -idealDegree(ideal) <= REDUCED_IDEAL_GENERA * genus;
}

/** G + (h). Its module has the basis y_i / h, with the weights and the values of the y_i. */
function reducedDivisor(
  affine: AffinePoints,
  normalised: NormalisedDivisor,
  moduleOfG: AperyModule,
): NormalisedDivisor {
  reportProgress("reducing the divisor");
  const { ring } = affine.order;
  const { degree } = normalised;
  const { rows } = normalised.basis ?? normalised.ideal;
  const lightest = lightestRow(affine, rows);
  const basis = dividedBasis(affine, rows, rows[lightest]);
  const scales = matrixRows(moduleOfG.values())[lightest].slice();
  const valuations = new Int32Array(scales.length);
  scales.forEach((value, position) => {
    if (value !== 0) return;
    const term = leadingTerm((precision) => ring.from(matrixRows(moduleOfG.expand(position, precision))[lightest]));
    valuations[position] = term.valuation;
    scales[position] = term.coefficient;
  });
  return { ideal: byPivots(affine, basis), basis, degree, valuations, scales };
}

/** A divisor of the same code whose ideal is small. */
export function withSmallIdeal(affine: AffinePoints, normalised: NormalisedDivisor, genus: number): NormalisedDivisor {
  if (isSmall(normalised, genus)) return normalised;
  return reducedDivisor(affine, normalised, idealModules(affine, normalised).module(1));
}

/** The modules of a code. A large ideal is reduced once more is asked for than the weights and the values of 𝔄(G). */
export function createModules(affine: AffinePoints, normalised: NormalisedDivisor, genus: number): Modules {
  const given = idealModules(affine, normalised);
  if (isSmall(normalised, genus)) return given;
  const reduced = lazy(() => idealModules(affine, reducedDivisor(affine, normalised, given.module(1))));
  const moduleOfG: TabulatingModule = Object.freeze({
    ...given.module(1),
    expand: (position: number, precision: number) => reduced().module(1).expand(position, precision),
    expandAll: (precision: number) => reduced().module(1).expandAll(precision),
  });
  const modules = new Map([
    [0, given.module(0)],
    [1, moduleOfG],
  ]);
  return {
    ...given,
    module: (t) => cached(modules, t, () => reduced().module(t)),
    integral: given,
    multiply(t, f, u, g) {
      // The ring acts alike on the y_i and on the y_i / h.
      const isActionOfRing = t >= 0 && u >= 0 && t + u <= 1;
      return (isActionOfRing ? given : reduced()).multiply(t, f, u, g);
    },
    ideal: (t) => reduced().ideal(t),
  };
}

const forPositivePowers = new WeakMap<CodeModel, CodeModel>();

/** Notes the modules that a model was made from. */
export function keepIntegralModules(model: CodeModel, { integral }: Modules): void {
  if (!integral) return;
  const members = { module: { value: integral.module }, multiply: { value: integral.multiply } };
  forPositivePowers.set(model, Object.create(model, members));
}

/**
 * A model in which the modules for t > 1 are quick to build. It has the same ring and the same basis of 𝔄(G), but its
 * other bases and its expansions may differ.
 */
export function modelForPositivePowers(model: CodeModel): CodeModel {
  return forPositivePowers.get(model) ?? model;
}
