/**
 * Expansions at P∞ itself, in a local parameter s. A function of pole order w is s^-w times a unit, and the units
 * multiply as the functions do. So only the few heaviest terms of a function matter.
 */
import { cached, lazy, residue, tabulate } from "@agcodes/finite-fields/internal";
import type { Curve } from "@agcodes/function-fields";
import { unitRow } from "@agcodes/function-fields/internal";
import type { Polynomial, PolynomialRing } from "@agcodes/polynomials";
import { poleOrder } from "@agcodes/polynomials/internal";
import type { Coordinates } from "../../types/model.js";
import type { ExpansionAtInfinity } from "../../types/twins.js";
import type { Modules } from "./modules.js";

/** The series of s^weight f, for functions on one basis and to one precision. */
type Expander = (f: Coordinates, weight: number) => Polynomial;

/** `units` holds the unit of each function of the basis, and `unitOfPower` gives that of x^k. */
function expander(
  ring: PolynomialRing,
  weights: readonly number[],
  units: readonly Polynomial[],
  unitOfPower: (power: number) => Polynomial,
  precision: number,
): Expander {
  const rank = weights.length;
  const indexOfResidue = [...weights.keys()].sort((i, j) => residue(weights[i], rank) - residue(weights[j], rank));
  const unitsOfTerms = new Map<number, Polynomial>();
  const { add, mul } = ring.field;
  return (f, weight) => {
    const series = new Uint32Array(precision);
    for (let order = 0; order < precision; order++) {
      const index = indexOfResidue[residue(weight - order, rank)];
      const power = (weight - order - weights[index]) / rank;
      const coefficient = f[index][power];
      if (!coefficient) continue;
      const unit = cached(unitsOfTerms, weight - order, () =>
        ring.seriesProduct(units[index], unitOfPower(power), precision),
      );
      for (let k = 0; k < unit.length && order + k < precision; k++) {
        series[order + k] = add(series[order + k], mul(coefficient, unit[k]));
      }
    }
    return ring.from(series);
  };
}

/** The expanders of the modules, normalised with some constant. */
function moduleExpanders(curve: Curve, modules: Modules, precision: number): (t: number) => Expander {
  const { cover } = curve;
  const { ring, rank } = cover.finite;
  const weights = cover.weights as readonly number[];
  const { prime } = curve.place("infinity");
  const unitOf = (row: Coordinates, weight: number): Polynomial =>
    cover.expand(prime, { rows: [row], denominator: ring.one }, weight, precision)[0];
  const unitOfX = unitOf(cover.finite.scalar(ring.x), rank);
  const unitsOfPowers = [ring.one];
  const unitOfPower = (power: number): Polynomial => {
    for (let k = unitsOfPowers.length; k <= power; k++) {
      unitsOfPowers.push(ring.seriesProduct(unitsOfPowers[k - 1], unitOfX, precision));
    }
    return unitsOfPowers[power];
  };
  const ringUnits = tabulate(rank, (i) => unitOf(unitRow(ring, rank, i), weights[i]));
  const inRing = expander(ring, weights, ringUnits, unitOfPower, precision);
  const unitInRing = (row: Coordinates): Polynomial => inRing(row, poleOrder(row, weights));

  const expanders = new Map<number, Expander>();
  return (t) =>
    cached(expanders, t, () => {
      const { rows, denominator } = modules.ideal(t);
      const inverse = ring.seriesInverse(unitInRing(cover.finite.scalar(denominator)), precision);
      const units = rows.map((row) => ring.seriesProduct(unitInRing(row), inverse, precision));
      return expander(ring, modules.module(t).weights, units, unitOfPower, precision);
    });
}

/** On a curve in standard form. The normalisation gives `unit`, a function of weight 0 in 𝔄(G), the value 1. */
export function expansionAtInfinity(curve: Curve, modules: Modules, unit?: Coordinates): ExpansionAtInfinity {
  const { ring, field } = curve.cover.finite;
  const byPrecision = new Map<number, (t: number) => Expander>();
  const expanderOf = (t: number, precision: number): Expander =>
    cached(byPrecision, precision, () => moduleExpanders(curve, modules, precision))(t);
  const scale = lazy(() => (unit ? field.inv(expanderOf(1, 1)(unit, 0)[0]) : 1));
  return (t, f, weight, precision) => ring.scale(expanderOf(t, precision)(f, weight), field.pow(scale(), t));
}
