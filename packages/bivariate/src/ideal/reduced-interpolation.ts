/**
 * Interpolation within a footprint: Algorithms 4 and 5 of Solomatov's thesis. The functions that vanish at the points
 * are an F[x]-module, and its basis in shifted weak Popov form is a Gröbner basis. So the reduction of an interpolant
 * is one division of polynomial matrices.
 */
import type { Vector } from "@agcodes/finite-fields";
import { divideRows, interpolantBasis, type PolynomialMatrix } from "@agcodes/polynomial-matrices";
import { fibreMap } from "../fibres/fibre-map.js";
import { basisValues, type Coordinates, fibresOf, type ModulePoints } from "../fibres/module-points.js";
import { type ReducedInterpolation, withFullFibres } from "./full-fibres.js";

function byDivision(points: ModulePoints, shift: readonly number[]): ReducedInterpolation {
  const { field, rank, abscissas } = points;
  const map = fibreMap(points);
  const values = basisValues(points, [...abscissas.keys()], rank);
  const basis = interpolantBasis(abscissas, values, { shift });
  return {
    footprint: (): number[] => basis.entries.map((row, i) => row[i].length - 1),
    interpolate(words: readonly Vector[]): Coordinates[] {
      const entries = map.interpolate(words).map((f) => [...f]);
      const interpolants: PolynomialMatrix = { field, rows: words.length, columns: rank, entries };
      return [...divideRows(interpolants, basis, { shift }).remainder.entries];
    },
  };
}

/** For the order of the terms x^k y_i by k + shift[i], and then by i. */
export function reducedInterpolation(points: ModulePoints, shift: readonly number[]): ReducedInterpolation {
  return withFullFibres(points, (partial) => byDivision(partial, shift));
}

/** For polynomials under the lexicographic order with y above x. There the largest fibres always count as full. */
export function lexicographicInterpolation(points: ModulePoints): ReducedInterpolation {
  const rank = fibresOf(points.abscissas).reduce((most, fibre) => Math.max(most, fibre.length), 0);
  return withFullFibres({ ...points, rank }, lexicographicInterpolation);
}
