/** The leading terms of functions at the points of a code, in their local parameters. */
import type { Vector } from "@agcodes/finite-fields";
import { checkpoint, lazy } from "@agcodes/finite-fields/internal";
import type { Row } from "@agcodes/function-fields/internal";
import type { Polynomial, PolynomialRing } from "@agcodes/polynomials";
import { valuation as seriesValuation } from "@agcodes/polynomials/packed";
import { FIRST_PRECISION_TERMS } from "../../tuning.js";
import { moduleEvaluator } from "../encoding/evaluation.js";
import type { AffinePoints } from "./affine-points.js";
import { idealExpansions } from "./all-expansions.js";

export interface LeadingTerm {
  readonly valuation: number;
  readonly coefficient: number;
}

/** The leading term of a nonzero series that `expand` gives to any precision. */
export function leadingTerm(expand: (precision: number) => Polynomial): LeadingTerm {
  for (let precision = FIRST_PRECISION_TERMS; ; precision *= 2) {
    const series = expand(precision);
    if (series.length === 0) continue;
    const valuation = seriesValuation(series);
    return { valuation, coefficient: series[valuation] };
  }
}

/**
 * The leading term of f in x - c, for each abscissa c. The many abscissas with low valuations go by Hasse derivatives,
 * and the few with high valuations by a Taylor shift each.
 */
export function leadingTermsAt(ring: PolynomialRing, f: Polynomial, abscissas: Vector): Map<number, LeadingTerm> {
  const terms = new Map<number, LeadingTerm>();
  let remaining = [...new Set(abscissas)];
  for (let valuation = 0; valuation < remaining.length; valuation++) {
    checkpoint();
    const values = ring.evaluateAll(ring.derivative(f, valuation), remaining);
    remaining.forEach((abscissa, i) => {
      if (values[i] !== 0) terms.set(abscissa, { valuation, coefficient: values[i] });
    });
    remaining = remaining.filter((_, i) => values[i] === 0);
  }
  for (const abscissa of remaining) {
    checkpoint();
    const shifted = ring.taylorShift(f, abscissa);
    const valuation = seriesValuation(shifted);
    terms.set(abscissa, { valuation, coefficient: shifted[valuation] });
  }
  return terms;
}

/** For a function of the ring. Where it vanishes at most points, its slopes there are found all at once. */
export function leadingTermsOf(affine: AffinePoints, f: Row): (position: number) => LeadingTerm {
  const { order, abscissas, ordinates } = affine;
  const { length } = abscissas;
  const alone = { rows: [f], denominator: order.ring.one };
  const values = moduleEvaluator(order.field, abscissas, affine.values, ordinates && { ordinates })(f);
  const hasManyZeros = 2 * values.filter((value) => value === 0).length > length;
  const slopes = lazy(() => idealExpansions(affine, alone, 2).data.subarray(order.rank * length));
  return (position) => {
    if (values[position] !== 0) return { valuation: 0, coefficient: values[position] };
    const slope = hasManyZeros && affine.ramification()[position] === 1 ? slopes()[position] : 0;
    if (slope !== 0) return { valuation: 1, coefficient: slope };
    return leadingTerm((precision) => affine.expansion(position).functions(alone, 0, precision)[0]);
  };
}
