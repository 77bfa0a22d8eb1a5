/** The positions at which a function has been subtracted from a word, so that the word is zero there. */

import type { CodeModel, Coordinates } from "@agcodes/codes";
import { type FullFibres, fullFibres } from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";
import { cached, checkpoint, lazy, oncePer, sum } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import { uncheckedRing } from "@agcodes/polynomials/internal";
import { moduleProblem } from "./problem.js";
import type { Submodule } from "./submodule.js";

/** For each position, the greatest multiplicity of a symbol: 0 for an erasure, and else 1 where nothing more is known. */
export type Multiplicities = Uint8Array;

export interface KeptFibre {
  readonly positions: readonly number[];
  /** The least among its points. */
  readonly multiplicity: number;
}

const fullFibresOf: (model: CodeModel) => FullFibres = oncePer(fullFibres);

export function keptMultiplicities(length: number, keep: (position: number) => boolean): Multiplicities {
  const multiplicities = new Uint8Array(length);
  for (let position = 0; position < length; position++) multiplicities[position] = keep(position) ? 1 : 0;
  return multiplicities;
}

/**
 * The full fibres with no erasure, by falling multiplicity. Among equals the later ones come first: that leaves the least
 * abscissas, on which transforms are shortest.
 */
export function keptFibres(model: CodeModel, multiplicities: Multiplicities): KeptFibre[] {
  const found: KeptFibre[] = [];
  for (const positions of fullFibresOf(model).fibres) {
    let least = multiplicities[positions[0]];
    for (const position of positions) least = Math.min(least, multiplicities[position]);
    if (least > 0) found.push({ positions, multiplicity: least });
  }
  return found.reverse().sort((a, b) => b.multiplicity - a.multiplicity);
}

/** The symbols less the values of a function of 𝔄(G). */
export function lessValues(model: CodeModel, symbols: Vector, f: Coordinates): Vector {
  const { sub } = model.field;
  const difference = model.module(1).evaluate(f);
  for (let position = 0; position < symbols.length; position++) {
    difference[position] = sub(symbols[position], difference[position]);
  }
  return difference;
}

/** From a function that fits the re-encoded word to the one that fits the word itself. */
export function restored({ field }: CodeModel, f: Coordinates, subtracted?: Coordinates): Coordinates {
  const ring = uncheckedRing(field);
  return subtracted ? f.map((coordinate, i) => ring.add(coordinate, subtracted[i])) : f;
}

/** Whole fibres, and loose points outside them. */
export class Agreement {
  /** 1 at its positions. */
  readonly covers: Uint8Array;
  /** For each multiplicity, the product of x - a over the fibres that have it. */
  private readonly vanishing = new Map<number, Polynomial>();
  /** The points with zeros that the polynomials leave out, each with the multiplicity of its whole fibre, or 0. */
  private readonly uneven: { readonly position: number; readonly ofFibre: number }[];

  constructor(
    private readonly model: CodeModel,
    private readonly multiplicities: Multiplicities,
    readonly fibres: readonly KeptFibre[] = [],
    readonly loose: readonly number[] = [],
  ) {
    this.covers = new Uint8Array(multiplicities.length);
    this.uneven = loose.map((position) => ({ position, ofFibre: 0 }));
    for (const position of loose) this.covers[position] = 1;
    const abscissas = new Map<number, number[]>();
    for (const fibre of fibres) {
      cached(abscissas, fibre.multiplicity, (): number[] => []).push(model.abscissas[fibre.positions[0]]);
      for (const position of fibre.positions) {
        this.covers[position] = 1;
        if (multiplicities[position] > fibre.multiplicity) this.uneven.push({ position, ofFibre: fibre.multiplicity });
      }
    }
    for (const [level, roots] of abscissas) this.vanishing.set(level, uncheckedRing(model.field).fromRoots(roots));
  }

  get isEmpty(): boolean {
    return this.fibres.length === 0 && this.loose.length === 0;
  }

  /** The positions outside it, in ascending order. */
  rest(): number[] {
    const positions: number[] = [];
    for (let position = 0; position < this.covers.length; position++) {
      if (!this.covers[position]) positions.push(position);
    }
    return positions;
  }

  private readonly vanishingOnFibres = lazy(() => {
    const ring = uncheckedRing(this.model.field);
    return [...this.vanishing.values()].reduce((product, factor) => ring.mul(product, factor), ring.one);
  });

  /** The function with the symbols on its fibres, whose coordinates have a degree below their number. */
  interpolateOnFibres(symbols: Vector): Coordinates {
    const ring = uncheckedRing(this.model.field);
    const onAllFibres = fullFibresOf(this.model).interpolate(symbols);
    return onAllFibres.map((coordinate) => {
      checkpoint();
      return ring.remainder(coordinate, this.vanishingOnFibres());
    });
  }

  /**
   * The functions of 𝔄(tG) that vanish on it, each point to an order that follows from its multiplicity; undefined when
   * that is all of them. The order is 0 for the multiplicity 0, and does not fall as the multiplicity grows.
   */
  zeros(t: number, orderFor: (multiplicity: number) => number): Submodule | undefined {
    const { model, multiplicities } = this;
    const powers = [...this.vanishing]
      .map(([level, base]) => ({ base, exponent: orderFor(level) }))
      .filter(({ exponent }) => exponent > 0);
    const added = model.rank * sum(powers.map(({ base, exponent }) => (base.length - 1) * exponent));
    const positions: number[] = [];
    const orders: number[] = [];
    for (const { position, ofFibre } of this.uneven) {
      const order = orderFor(multiplicities[position]) - orderFor(ofFibre);
      if (order === 0) continue;
      positions.push(position);
      orders.push(order);
    }
    if (positions.length === 0) {
      return powers.length === 0 ? undefined : { powers, weights: model.module(t).weights.map((own) => own + added) };
    }
    const ones = new Uint32Array(positions.length).fill(1);
    const { members, weights } = moduleProblem(model, [{ t }], { positions, orders }).solve(ones);
    return { powers, basis: members.map(([f]) => f), weights: weights.map((own) => own + added) };
  }
}
