/** Modules over F[x] of functions that have no pole but that of x, each function by its series there. */
import { checkpoint, tabulate } from "@agcodes/finite-fields/internal";
import type { Laurent, LaurentArithmetic } from "../algebra/laurent.js";

/** Thrown when the series end before a result is certain. The caller starts again with longer ones. */
export class PrecisionExhausted extends Error {}

/** A function and those of its multiples by powers of x that were needed. */
interface BasisElement {
  readonly series: Laurent;
  readonly multiples: Laurent[];
}

/** The basis has weights that differ modulo that of x, so it is in weak Popov form. */
export class SeriesModule {
  readonly #byResidue = new Map<number, BasisElement>();
  readonly #powersOfX: Laurent[];

  constructor(
    readonly arithmetic: LaurentArithmetic,
    readonly x: Laurent,
  ) {
    this.#powersOfX = [arithmetic.pow(x, 0)];
  }

  /** By ascending weight. */
  get basis(): Laurent[] {
    return Array.from(this.#byResidue.values(), ({ series }) => series).sort((f, g) => f.weight - g.weight);
  }

  /** The same module, with at most so many terms in each series. */
  truncated(precision: number): SeriesModule {
    const cut = ({ weight, terms }: Laurent): Laurent => ({ weight, terms: terms.subarray(0, precision) });
    const module = new SeriesModule(this.arithmetic, cut(this.x));
    module.insert(this.basis.map(cut));
    return module;
  }

  /**
   * Adds generators. A reduced function has lost terms, and its multiples by x pass the loss on to heavier ones. So the
   * basis changes only between rounds, in each of which all functions are reduced, and the losses do not add up.
   */
  insert(generators: readonly Laurent[]): void {
    let pending = generators;
    while (pending.length > 0) {
      const byWeight = new Map<number, Laurent>();
      for (const generator of pending) {
        let f = this.reduced(generator);
        for (let g = byWeight.get(f.weight); g; g = byWeight.get(f.weight)) {
          f = this.reduced(this.arithmetic.cancel(f, g));
        }
        // Only the zero function vanishes at the one place where it may have a pole.
        if (f.weight >= 0) byWeight.set(f.weight, f);
      }
      pending = [...byWeight.values()].flatMap((f) => this.#compete(f));
    }
  }

  /** The lighter of a function and the basis element of its class takes the place. The other, if any, is returned. */
  #compete(f: Laurent): Laurent[] {
    const residue = f.weight % this.x.weight;
    const holder = this.#byResidue.get(residue)?.series;
    if (holder && holder.weight < f.weight) return [f];
    this.#byResidue.set(residue, { series: f, multiples: [f] });
    return holder ? [holder] : [];
  }

  /**
   * As `reduced`, for a function far heavier than the basis. It is divided by a power of x, which is put back one factor
   * at a time. So the same few multiples of the basis cancel all terms.
   */
  reducedByHorner(start: Laurent): Laurent {
    const { arithmetic, x } = this;
    const heaviest = Math.max(...this.basis.map(({ weight }) => weight));
    const exponent = Math.max(0, Math.floor((start.weight - heaviest) / x.weight));
    let f = arithmetic.mul(start, arithmetic.pow(arithmetic.inv(x), exponent));
    for (let e = 0; e < exponent; e++) f = arithmetic.mul(this.reduced(f, heaviest), x);
    return this.reduced(f);
  }

  /** The function minus an element of the module, such that no element has the result's weight, or that is below a floor. */
  reduced(start: Laurent, floor: number = 0): Laurent {
    let f = start;
    while (f.weight >= floor) {
      checkpoint();
      if (f.terms.length === 0) throw new PrecisionExhausted();
      const element = this.#elementOfWeight(f.weight);
      if (!element) break;
      f = this.arithmetic.cancel(f, element);
    }
    return f;
  }

  /** The element of a weight that has the leading coefficient 1, and no term at the weight of any lighter element. */
  normalisedElement(weight: number): Laurent {
    const { arithmetic } = this;
    const { ring, step } = arithmetic;
    const { terms } = this.#elementOfWeight(weight) as Laurent;
    let f: Laurent = { weight, terms: ring.scale(terms, ring.field.inv(terms[0])) };
    for (const k of tabulate(arithmetic.polarLength(weight) - 1, (i) => i + 1)) {
      if (k >= f.terms.length) throw new PrecisionExhausted();
      const lighter = f.terms[k] === 0 ? undefined : this.#elementOfWeight(weight - k * step);
      if (lighter) f = arithmetic.add(f, lighter, ring.field.neg(ring.field.div(f.terms[k], lighter.terms[0])));
    }
    return f;
  }

  #elementOfWeight(weight: number): Laurent | undefined {
    const { arithmetic, x } = this;
    const element = this.#byResidue.get(weight % x.weight);
    if (!element || element.series.weight > weight) return undefined;
    const exponent = (weight - element.series.weight) / x.weight;
    const powers = this.#powersOfX;
    while (powers.length <= exponent) powers.push(arithmetic.mul(powers[powers.length - 1], x));
    element.multiples[exponent] ??= arithmetic.mul(element.series, powers[exponent]);
    return element.multiples[exponent];
  }
}
