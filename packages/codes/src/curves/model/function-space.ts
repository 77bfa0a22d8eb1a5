/** The space of the functions whose values are a code: its model, its encoder and its order bound. */

import { reducedInterpolation } from "@agcodes/bivariate/packed";
import type { Vector } from "@agcodes/finite-fields";
import { lazy, sum } from "@agcodes/finite-fields/internal";
import type { Encoder } from "../../linear/encoder.js";
import { withinSingleton } from "../../linear/singleton.js";
import type { CodeModel, Coordinates, Term } from "../../types/model.js";
import { createEncoder } from "../encoding/choice.js";
import { modulePoints } from "../encoding/evaluation.js";
import { messageLayout } from "../encoding/messages.js";
import type { AffinePoints } from "./affine-points.js";
import { keepModelParts } from "./module-functions.js";
import type { Modules } from "./modules.js";
import type { NormalisedDivisor } from "./normalised-divisor.js";
import { createModules, keepIntegralModules } from "./reduced-class.js";
import type { StandardDivisors } from "./standard-divisors.js";
import { cornerWeights, listTerms, type Staircase, spaceStaircase, supportBound } from "./terms.js";

/** What a code on a curve needs of its functions. */
export interface CodeSpace {
  /** Its members may take long to find. */
  readonly model: CodeModel;
  /** deg G, as in the model. */
  readonly degree: number;
  readonly dimension: number;
  encoder(): Encoder;
  /** The first information set, where a message is the codeword's symbols there. */
  readonly informationSet?: () => readonly number[];
  orderBound(): number;
  /** Whether the terms span all values of L(G). Only an improved code may leave some out. */
  isWhole(): boolean;
}

/** The space of a code whose messages are the coefficients of the terms, over the field of the model. */
export interface FunctionSpace extends CodeSpace {
  readonly modules: Modules;
}

/** The terms of the ring whose values are independent of those of all lighter terms. */
export function ringFootprint({ order, abscissas, ordinates, values }: AffinePoints): Staircase {
  const points = modulePoints(order.field, order.rank, abscissas, values, ordinates && { ordinates });
  return reducedInterpolation(points, order.shift).footprint();
}

/** `chosen` gives the terms of an improved code. By default they are all of L(G) that are in the footprint. */
export function functionSpace(
  standard: StandardDivisors,
  affine: AffinePoints,
  normalised: NormalisedDivisor,
  chosen?: Staircase,
): FunctionSpace {
  const { order, abscissas } = affine;
  const { field, rank } = order;
  const { genus } = standard.divisor.curve;
  const { degree } = normalised;
  const length = abscissas.length;
  const modules = createModules(affine, normalised, genus);
  const { powers } = modules;
  const moduleOfG = modules.module(1);
  const { weights } = moduleOfG;
  const footprint = lazy(() => {
    const points = modulePoints(field, rank, abscissas, moduleOfG.values, powers(1));
    const shift = weights.map((weight) => weight / rank);
    return reducedInterpolation(points, shift).footprint();
  });
  // Below this degree no function of L(G) vanishes at all points.
  const isInjective = degree < length;
  const whole = lazy(() => {
    const counts = spaceStaircase(weights);
    return isInjective ? counts : counts.map((count, i) => Math.min(count, footprint()[i]));
  });
  const staircase = chosen ?? whole();
  const terms = lazy(() => listTerms(weights, staircase));
  const layout = lazy(() => messageLayout({ rank, terms: terms() }));
  const encoder = lazy(() => createEncoder(model, powers(1)));

  const unencode = (word: Vector): Vector | undefined => encoder().unencode([word])[0];

  function messageOf(f: Coordinates): Vector | undefined {
    const message = layout().messageOf(f);
    if (message || isInjective) return message;
    // A function with other terms may still have the values of a codeword.
    return unencode(moduleOfG.evaluate(f));
  }

  const exactSupport = lazy(() => supportBound(affine.weights, weights, footprint()));
  /** From 2g on, the Goppa bound equals the order bound, and it needs no footprint. */
  function support(weight: number): number {
    const byDegree = length - degree - weight;
    return byDegree >= 2 * genus ? byDegree : exactSupport()(weight);
  }

  const model: CodeModel = Object.freeze({
    module: modules.module,
    multiply: modules.multiply,
    expandAbscissa: modules.expandAbscissa,
    field,
    rank,
    genus,
    degree,
    abscissas,
    get ramification(): Uint32Array {
      return affine.ramification();
    },
    get terms(): readonly Term[] {
      return terms();
    },
    lift: (symbol: number): number => symbol,
    messageOf,
    supportBound: support,
  });

  keepIntegralModules(model, modules);
  if (!standard.embedding) keepModelParts(model, { standard, modules });

  const dimension = sum(staircase);
  const orderBound = lazy(() => {
    const bound = Math.min(length + 1, ...cornerWeights(weights, staircase).map(support));
    return withinSingleton(bound, length, dimension);
  });
  return { model, modules, degree, dimension, encoder, orderBound, isWhole: () => dimension === sum(whole()) };
}
