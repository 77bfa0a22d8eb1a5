/**
 * Interpolation within a footprint: Algorithms 4 and 5 of Solomatov's thesis. The functions that vanish at the points
 * are an F[x]-module, and its basis in shifted weak Popov form is a Gröbner basis. So the reduction of an interpolant
 * is one division of polynomial matrices.
 */
import { LimitError, transpose, type Vector } from "@agcodes/finite-fields";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { type PolynomialMatrix, rowDivider } from "@agcodes/polynomial-matrices";
import { interpolator } from "@agcodes/polynomial-matrices/packed";
import { fibreMap } from "../fibres/fibre-map.js";
import { basisValues, type Coordinates, fibresOf, type ModulePoints } from "../fibres/module-points.js";
import { type ReducedInterpolation, withFullFibres } from "./full-fibres.js";

/** The rank, times the greater of the rank and the number of points in partial fibres, may be at most this. */
const BASIS_LIMIT = 2 ** 25;

/** The basis of the functions that vanish at the points, in shifted weak Popov form with pivots on the diagonal. */
function vanishingBasis(points: ModulePoints, shift: readonly number[]): PolynomialMatrix {
  const { field, rank, abscissas } = points;
  if (rank * Math.max(rank, abscissas.length) > BASIS_LIMIT) {
    throw new LimitError(
      "a basis of vanishing functions may have at most 2^25 coefficients, " +
        `got rank ${rank} with ${abscissas.length} points in partial fibres`,
    );
  }
  const fibres = fibresOf(abscissas);
  const conditions = transpose(basisValues(points, fibres.flat(), rank)).data;
  const { solve } = interpolator(
    field,
    fibres.map((fibre) => ({ point: abscissas[fibre[0]], layers: [fibre.length] })),
  );
  const entries = inWorkspace(field, (ws) => solve(ws, ws.put(conditions), { shift }).rows);
  return { field, rows: rank, columns: rank, entries };
}

function byDivision(points: ModulePoints, shift: readonly number[]): ReducedInterpolation {
  const { field, rank } = points;
  const basis = vanishingBasis(points, shift);
  const divide = rowDivider(basis, { shift });
  const map = fibreMap(points);
  return {
    footprint: (): number[] => basis.entries.map((row, i) => row[i].length - 1),
    interpolate(words: readonly Vector[]): Coordinates[] {
      const entries = map.interpolate(words);
      return [...divide({ field, rows: words.length, columns: rank, entries }).remainder.entries];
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
