/**
 * The model of a code on all rational places. `CodeModel` needs a P∞ that is not a point, so it lies over an extension
 * of the field. Encoders and decoders do without it, and it is built when a program first reads one of its members.
 */
import type { Embedding, Vector } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import type { AperyModule, CodeModel, Coordinates, Term } from "../../types/model.js";
import { affinePoints } from "./affine-points.js";
import { type CodeSpace, type FunctionSpace, functionSpace } from "./function-space.js";
import { type CodeDefinition, normalisedDivisor } from "./normalised-divisor.js";
import { extendedDivisors } from "./standard-divisors.js";

/** The code over the least extension that has a rational place to spare. */
export interface ExtendedSpace extends FunctionSpace {
  readonly embedding: Embedding;
}

export function extendedSpace({ points, divisor, multipliers, dual }: CodeDefinition): ExtendedSpace {
  const standard = extendedDivisors(points, divisor);
  const affine = affinePoints(standard.points);
  const space = functionSpace(standard, affine, normalisedDivisor(standard, affine, multipliers, dual));
  return { ...space, embedding: standard.embedding as Embedding };
}

/** `own` is the code over its own field. */
export function extendedModel(extended: () => ExtendedSpace, genus: number, own: Omit<CodeSpace, "model">): CodeModel {
  const model = (): CodeModel => extended().model;
  const termWeights = lazy(() => new Set(model().terms.map(({ weight }) => weight)));

  /** The code's order bound may come from another place. It holds for each term, and is made the least among them. */
  function supportBound(weight: number): number {
    const bound = model().supportBound(weight);
    if (!termWeights().has(weight)) return bound;
    return bound === extended().orderBound() ? own.orderBound() : Math.max(bound, own.orderBound());
  }

  function messageOf(f: Coordinates): Vector | undefined {
    const word = Array.from(model().module(1).evaluate(f), extended().embedding.preimage);
    return word.includes(undefined) ? undefined : own.encoder().unencode([Uint32Array.from(word as number[])])[0];
  }

  return Object.freeze({
    genus,
    degree: own.degree,
    get field(): CodeModel["field"] {
      return model().field;
    },
    get rank(): number {
      return model().rank;
    },
    get abscissas(): Vector {
      return model().abscissas;
    },
    get ramification(): Uint32Array {
      return model().ramification;
    },
    get terms(): readonly Term[] {
      return model().terms;
    },
    module: (t: number): AperyModule => model().module(t),
    expandAbscissa: (position: number, precision: number): Vector => model().expandAbscissa(position, precision),
    multiply: (t: number, f: Coordinates, u: number, g: Coordinates): Coordinates => model().multiply(t, f, u, g),
    supportBound,
    lift: (symbol: number): number => extended().embedding.map(symbol),
    messageOf,
  });
}
