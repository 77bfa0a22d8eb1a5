/**
 * Interpolant bases by divide and conquer over the values of x, after Jeannerod, Neiger, Schost and Villard
 * ("Computing minimal interpolation bases"): solve the first fibres, evaluate that basis on the others, solve their
 * residuals, and multiply the two bases.
 *
 * A basis stores only the columns whose rows have been pivots, so a steep shift, which uses few rows, costs what a flat
 * one does. A decoder mostly wants one row, whose product with a basis is cheap. The algorithm then solves less than
 * half of the conditions at a time, and never forms the largest products of whole bases.
 */
import type { Field } from "@agcodes/finite-fields";
import {
  allocUnzeroed,
  cached,
  columnSlice,
  copyMatrix,
  type MatrixView,
  matrixAt,
} from "@agcodes/finite-fields/internal";
import type { Address, Workspace } from "@agcodes/finite-fields/packed";
import { type RowEvaluator, rowEvaluator } from "@agcodes/polynomials/packed";
import type { Algorithm } from "../options.js";
import { firstPartConditions, interpolantLeafConditions } from "../tuning.js";
import { type Fibre, PlacedFibre } from "./fibres.js";
import { solveIteratively } from "./iterative.js";
import { composeBases, keepingBasis, type PartialBasis } from "./partial-basis.js";
import { type BasisRequest, type BasisRows, type Selection, solveSorted } from "./request.js";
import { updateResiduals } from "./residuals.js";

/** Solves many problems with the same fibres, and keeps what depends on the fibres alone. */
export interface Interpolator {
  /** The number of conditions. */
  readonly size: number;
  /** `conditions` has a row for each condition and a column for each row of the basis. It stays as it is. */
  solve(workspace: Workspace, conditions: Address, request: BasisRequest): BasisRows;
}

/** What all steps of one computation share. */
interface InterpolantProblem {
  readonly workspace: Workspace;
  readonly keys: number[];
  /** The conditions, which turn into their residuals under the bases found so far. */
  readonly table: Address;
  /** The most conditions that are imposed one after the other. */
  readonly leafConditions: number;
  evaluatorOn(fibres: readonly PlacedFibre[]): RowEvaluator;
}

function conditionCount(fibres: readonly PlacedFibre[]): number {
  return fibres.reduce((total, { size }) => total + size, 0);
}

/** The number of the first fibres that hold about this many conditions. It leaves neither side empty. */
function fibresHolding(fibres: readonly PlacedFibre[], conditions: number): number {
  const end = fibres[0].start + conditions;
  let count = 1;
  while (count < fibres.length - 1 && fibres[count].start + fibres[count].size / 2 < end) count++;
  return count;
}

function solve(problem: InterpolantProblem, fibres: readonly PlacedFibre[], selection?: Selection): PartialBasis {
  const { workspace, keys, table, leafConditions } = problem;
  const conditions = conditionCount(fibres);
  return keepingBasis(workspace, () => {
    // Cuts fall between fibres, so a leaf may overshoot by one.
    if (fibres.length <= 1 || conditions - fibres[0].size < leafConditions) {
      return solveIteratively(workspace, keys, fibres, table, selection);
    }
    const cut = fibresHolding(fibres, selection ? firstPartConditions(keys.length, conditions) : conditions / 2);
    const earlier = solve(problem, fibres.slice(0, cut));
    const rest = fibres.slice(cut);
    if (earlier.columns > 0) {
      workspace.scope(() => updateResiduals(workspace, earlier, table, rest, problem.evaluatorOn(rest)));
    }
    return composeBases(workspace, solve(problem, rest, selection), earlier);
  });
}

/** A copy of a table with its columns in the given order. Columns that stay neighbours move together. */
function withColumnsInOrder(workspace: Workspace, table: MatrixView, order: readonly number[]): MatrixView {
  const sorted = matrixAt(allocUnzeroed(workspace, table.rows * table.columns), table.rows, table.columns);
  let start = 0;
  for (let end = 1; end <= order.length; end++) {
    if (end < order.length && order[end] === order[end - 1] + 1) continue;
    copyMatrix(workspace, columnSlice(sorted, start), columnSlice(table, order[start], order[end - 1] + 1));
    start = end;
  }
  return sorted;
}

/** The fibres have distinct points and at least one layer. */
export function interpolator(field: Field, given: readonly Fibre[], algorithm?: Algorithm): Interpolator {
  const fibres: PlacedFibre[] = [];
  let size = 0;
  for (const fibre of given) {
    const placed = new PlacedFibre(fibre, size);
    fibres.push(placed);
    size += placed.size;
  }
  const evaluators = new Map<string, RowEvaluator>();
  const evaluatorOn = (run: readonly PlacedFibre[]): RowEvaluator =>
    cached(evaluators, `${run[0].start} ${run.length}`, () => {
      const points = run.map(({ point }) => point);
      return rowEvaluator(field, points);
    });
  return {
    size,
    solve: (workspace, conditions, request) =>
      solveSorted(workspace, request, ({ order, keys, selection }) => {
        const rows = order.length;
        const table = withColumnsInOrder(workspace, matrixAt(conditions, size, rows), order).at;
        const leafConditions = algorithm === "iterative" ? Infinity : interpolantLeafConditions(rows);
        return solve({ workspace, keys, table, leafConditions, evaluatorOn }, fibres, selection);
      }),
  };
}
