/**
 * Gaussian elimination on the values of all x^k f_j at some points, in μ rows: the generalised Schur algorithm, which
 * is Kötter's interpolation on values alone. At each point the lightest function that is not zero there is the pivot.
 * It is subtracted from the others and multiplied by x - x(P), so that all vanish at the points so far.
 */
import type { Vector } from "@agcodes/finite-fields";
import { type MatrixView, multiplyElements } from "@agcodes/finite-fields/internal";
import type { Address, Workspace } from "@agcodes/finite-fields/packed";
import { countWork } from "@agcodes/polynomials/internal";

/** What happens at one point. */
export interface EliminationStep {
  /** The index of the point. */
  readonly point: number;
  /** The index of the pivot, and its weight before it is multiplied. */
  readonly pivot: number;
  /** For each function, the multiple of the pivot that is added to it. The pivot's own is -x(P). */
  readonly multipliers: Address;
  /** The values of the pivot from this point on. They last until the next step. */
  readonly values: Address;
}

export interface Triangulation {
  /** A row for each function and a column for each point. It is overwritten. */
  readonly values: MatrixView;
  readonly weights: readonly number[];
  readonly abscissas: Vector;
  /** A point whose pivot would have this weight or more is passed over. */
  readonly weightBound: number;
}

export function triangulate(
  workspace: Workspace,
  { values, weights: firstWeights, abscissas, weightBound }: Triangulation,
  onStep: (step: EliminationStep) => void,
  beforePoint?: (point: number) => void,
): void {
  const { neg, inv } = workspace.field;
  const { rows: rank, columns: count, stride } = values;
  const weights = [...firstWeights];
  const multipliers = workspace.alloc(rank);
  const pivotValues = workspace.alloc(count);

  function lightestAt(column: Address): number {
    let pivot = -1;
    let least = weightBound;
    for (let row = 0; row < rank; row++) {
      if (weights[row] >= least || workspace.get(column + row * stride) === 0) continue;
      pivot = row;
      least = weights[row];
    }
    return pivot;
  }

  for (let point = 0; point < count; point++) {
    beforePoint?.(point);
    const column = values.at + point;
    const pivot = lightestAt(column);
    if (pivot < 0) continue;
    const row = column + pivot * stride;
    const later = count - point - 1;
    const abscissa = abscissas[point];
    workspace.copy(pivotValues, row, later + 1);
    workspace.copyRows(multipliers, 1, column, stride, rank, 1);
    workspace.scale(multipliers, neg(inv(workspace.get(row))), rank);
    workspace.set(multipliers + pivot, 0);
    workspace.addProduct(column + 1, stride, multipliers, 1, pivotValues + 1, later, rank, 1, later);
    multiplyElements(workspace, row + 1, abscissas.subarray(point + 1), abscissa);
    workspace.set(multipliers + pivot, neg(abscissa));
    onStep({ point, pivot, multipliers, values: pivotValues });
    weights[pivot] += rank;
    countWork(later + rank);
  }
}
