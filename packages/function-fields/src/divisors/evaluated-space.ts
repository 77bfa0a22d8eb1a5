/** A Riemann-Roch space with the map to its values, or its residues, at some rational places. */
import { type Matrix, type Vector, zeroMatrix } from "@agcodes/finite-fields";
import { checkLimit, reportProgress, tabulate } from "@agcodes/finite-fields/internal";
import { trimmed } from "@agcodes/polynomials/packed";
import { combineRows, type Lattice, type Row, unitRow } from "../algebra/rows.js";
import { primesAt } from "../covers/supports.js";
import { RationalFunction } from "../functions/curve-function.js";
import { CURVE_LIMITS } from "../limits.js";
import type { Curve, CurveFunction, Divisor, Place, PlaceList } from "../objects.js";

/** The function x^power b_index, for a basis b_i over F[x]. */
export interface BasisTerm {
  readonly index: number;
  readonly power: number;
}

/** The sum of some terms, each times its coefficient. */
export function sumOfTerms(
  curve: Curve,
  { rows, denominator }: Lattice,
  terms: readonly BasisTerm[],
  coefficients: ArrayLike<number>,
): CurveFunction {
  const { ring, rank } = curve.cover.finite;
  const length = terms.reduce((most, { power }) => Math.max(most, power + 1), 0);
  const factors = rows.map(() => new Uint32Array(length));
  terms.forEach(({ index, power }, i) => {
    factors[index][power] = coefficients[i];
  });
  const numerator = combineRows(ring, factors.map(trimmed), (index) => rows[index], rank);
  return new RationalFunction(curve, { numerator, denominator });
}

/** The monomials x^power w_index. All powers of x are tails of the highest, so they share its memory. */
export function monomialFunctions(curve: Curve, terms: readonly BasisTerm[]): (position: number) => CurveFunction {
  const { ring, rank } = curve.cover.finite;
  const highest = terms.reduce((most, { power }) => Math.max(most, power), 0);
  const powers = ring.monomial(highest, 1);
  return (position) => {
    const { index, power } = terms[position];
    const numerator = unitRow(ring, rank, index, powers.subarray(highest - power));
    return new RationalFunction(curve, { numerator, denominator: ring.one });
  };
}

/** Whether the divisor of f, plus the given one, is effective. */
export function isInSpace(divisor: Divisor, f: CurveFunction): boolean {
  const { curve, terms } = divisor;
  const possiblePoles = primesAt(curve.cover, f.fraction.denominator).map((prime) => curve.placeOf(prime));
  const requiredZeros = terms.filter(({ multiplicity }) => multiplicity < 0).map(({ place }) => place);
  return [...possiblePoles, ...requiredZeros].every((place) => f.valuation(place) + divisor.multiplicity(place) >= 0);
}

/** The coefficient of s^(order - 1) in dx/ds, for the local parameter s. */
function coefficientOfDx(place: Place, order: number): number {
  const { curve } = place;
  const x = curve.function(curve.separatingVariable);
  const { coefficients } = x.expand(place, order - x.valuation(place) + 1);
  return curve.field.mul(curve.field.fromInteger(order), coefficients[coefficients.length - 1]);
}

/** L(A), where A avoids the points. With `takesResidues` A is (dx) + D - G, and f gives the residues of f dx. */
export class EvaluatedSpace {
  constructor(
    readonly divisor: Divisor,
    readonly points: PlaceList,
    readonly takesResidues: boolean,
  ) {}

  /** A basis over F in the divisor's reduced basis, by ascending degree. */
  terms(): BasisTerm[] {
    checkLimit("the dimension of a Riemann-Roch basis", this.divisor.dimension(), CURVE_LIMITS.basisSize);
    const { degrees } = this.divisor.reducedBasis;
    const terms = degrees.flatMap((degree, index) => tabulate(Math.max(0, 1 - degree), (power) => ({ index, power })));
    return terms.sort((a, b) => a.power + degrees[a.index] - (b.power + degrees[b.index]));
  }

  /** The word of a function of the space. */
  wordOf({ fraction }: CurveFunction): Vector {
    const functions = { rows: [fraction.numerator], denominator: fraction.denominator };
    return Uint32Array.from(this.points, (place) => this.#symbolsAt(place, functions)[0]);
  }

  /** The words of the terms, as the columns of a matrix. */
  columns(terms: readonly BasisTerm[]): Matrix {
    const { cover, field } = this.divisor.curve;
    const { rows, denominator, degrees } = this.divisor.reducedBasis;
    const { length } = this.points;
    const result = zeroMatrix(field, length, terms.length);
    const used = [...rows.keys()].filter((index) => degrees[index] <= 0);
    const generators = { rows: used.map((index) => rows[index]), denominator };
    const rowOf = ({ index, power }: BasisTerm): Row =>
      rows[index].map((entry) => cover.finite.ring.shift(entry, power));
    const symbolsAt = (place: Place): number[] => {
      if (cover.isInfinite(place.prime)) return this.#symbolsAt(place, { rows: terms.map(rowOf), denominator });
      const symbols = this.#symbolsAt(place, generators);
      const abscissa = place.prime.point[0];
      return terms.map(({ index, power }) => field.mul(symbols[used.indexOf(index)], field.pow(abscissa, power)));
    };
    for (let position = 0; position < length && terms.length > 0; position++) {
      reportProgress("evaluating the functions", position, length);
      result.data.set(symbolsAt(this.points.at(position)), position * terms.length);
    }
    return result;
  }

  #symbolsAt(place: Place, functions: Lattice): number[] {
    const { cover, field } = place.curve;
    const poleOrder = this.divisor.multiplicity(place);
    const scale = this.takesResidues ? coefficientOfDx(place, poleOrder) : 1;
    return cover.expand(place.prime, functions, poleOrder, 1).map((series) => field.mul(series[0] ?? 0, scale));
  }
}
