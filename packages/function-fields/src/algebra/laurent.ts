/** Laurent series in a local parameter s that carry their precision. Their exponents may lie a fixed step apart. */
import type { Vector } from "@agcodes/finite-fields";
import { checkpoint } from "@agcodes/finite-fields/internal";
import { inWorkspace, repeatedProduct } from "@agcodes/finite-fields/packed";
import type { Polynomial, PolynomialRing } from "@agcodes/polynomials";
import { trimmed } from "@agcodes/polynomials/packed";

/** The sum of the terms[k] s^(k step - weight). Nothing is known of later terms. */
export interface Laurent {
  /** The pole order. If no term is known, it is a bound on the pole order. */
  readonly weight: number;
  /** The first is not zero. */
  readonly terms: Vector;
}

/** The arithmetic of such series. Only those whose weights agree modulo the step can be added. */
export class LaurentArithmetic {
  constructor(
    readonly ring: PolynomialRing,
    readonly step: number = 1,
  ) {}

  /** s^-weight times a unit in s^step that is known to so many terms. */
  from(weight: number, unit: Polynomial, precision: number): Laurent {
    const terms = new Uint32Array(precision);
    terms.set(unit.subarray(0, precision));
    return { weight, terms };
  }

  /** The number of terms from a weight down to the constant term. */
  polarLength(weight: number): number {
    return Math.floor(weight / this.step) + 1;
  }

  mul(f: Laurent, g: Laurent, most: number = Infinity): Laurent {
    checkpoint();
    const precision = Math.min(f.terms.length, g.terms.length, most);
    const known = ({ terms }: Laurent): Polynomial => trimmed(terms.subarray(0, precision));
    return this.from(f.weight + g.weight, this.ring.seriesProduct(known(f), known(g), precision), precision);
  }

  inv({ weight, terms }: Laurent): Laurent {
    return this.from(-weight, this.ring.seriesInverse(trimmed(terms), terms.length), terms.length);
  }

  /** For an exponent that is not negative. */
  pow(f: Laurent, exponent: number): Laurent {
    const one = this.from(0, this.ring.one, f.terms.length);
    return repeatedProduct(f, exponent, one, (a, b) => this.mul(a, b));
  }

  /** f^q for a power q of the characteristic, over a prime field. It has q times as many terms. */
  frobenius({ weight, terms }: Laurent, q: number): Laurent {
    const spread = new Uint32Array(q * terms.length);
    for (let k = 0; k < terms.length; k++) spread[q * k] = terms[k];
    return { weight: q * weight, terms: spread };
  }

  /** f + c g, for a c that is not zero. */
  add(f: Laurent, g: Laurent, c: number = 1): Laurent {
    const weight = Math.max(f.weight, g.weight);
    const offset = (h: Laurent): number => (weight - h.weight) / this.step;
    const length = Math.min(offset(f) + f.terms.length, offset(g) + g.terms.length);
    return inWorkspace(this.ring.field, (workspace): Laurent => {
      const total = workspace.alloc(length);
      const addMultiple = (h: Laurent, factor: number): void => {
        const count = length - offset(h);
        if (count <= 0) return;
        workspace.addScaled(total + offset(h), factor, workspace.put(h.terms.subarray(0, count)), count);
      };
      addMultiple(f, 1);
      addMultiple(g, c);
      const first = workspace.firstNonzero(total, length);
      const cancelled = first < 0 ? length : first;
      const terms = workspace.read(total + cancelled, length - cancelled);
      return { weight: weight - cancelled * this.step, terms };
    });
  }

  /** f minus the multiple of g that cancels its leading term. Both have the same weight. */
  cancel(f: Laurent, g: Laurent): Laurent {
    const { field } = this.ring;
    return this.add(f, g, field.neg(field.div(f.terms[0], g.terms[0])));
  }
}
