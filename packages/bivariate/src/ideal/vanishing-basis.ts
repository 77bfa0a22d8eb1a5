import { LimitError, type Vector } from "@agcodes/finite-fields";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { type BasisRequest, type BasisRows, interpolator } from "@agcodes/polynomial-matrices/packed";
import { basisValues, fibresOf, type ModulePoints, pick } from "../fibres/module-points.js";

export function withinBasisLimit(rank: number, n: number): boolean {
  return rank * Math.max(rank, n) <= 2 ** 25;
}

/**
 * The basis of the functions that vanish at the points, in shifted weak Popov form with its pivots on the diagonal.
 * With `extra`, the module has one more generator after the y_i, which takes those values.
 */
export function vanishingBasis(points: ModulePoints, request: BasisRequest, extra?: Vector): BasisRows {
  const { field, rank, abscissas } = points;
  const n = abscissas.length;
  if (!withinBasisLimit(rank, n)) {
    throw new LimitError(`a basis of vanishing functions may have 2^25 coefficients, got rank ${rank} on ${n} points`);
  }
  const fibres = fibresOf(abscissas);
  const positions = fibres.flat();
  const { solve } = interpolator(
    field,
    fibres.map((fibre) => ({ point: abscissas[fibre[0]], layers: [fibre.length] })),
  );
  return inWorkspace(field, (ws) => {
    const width = request.shift.length;
    const conditions = ws.alloc(n * width);
    ws.scope(() => {
      ws.transpose(conditions, width, ws.put(basisValues(points, positions, rank).data), n, rank, n);
      if (extra) ws.copyRows(conditions + rank, width, ws.put(pick(extra, positions)), 1, n, 1);
    });
    return solve(ws, conditions, request);
  });
}
