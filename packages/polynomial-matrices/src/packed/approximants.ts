/** The PM-Basis algorithm of Giorgi, Jeannerod and Villard: solve half the order, then the residual of that. */
import { copyMatrix, type MatrixView, matrixAt, transposeOf } from "@agcodes/finite-fields/internal";
import type { Workspace } from "@agcodes/finite-fields/packed";
import { allocBlock, degreeSlice, type StridedBlock } from "@agcodes/polynomials/packed";
import type { Algorithm } from "../options.js";
import { approximantLeafConditions } from "../tuning.js";
import { PlacedFibre } from "./fibres.js";
import { solveIteratively } from "./iterative.js";
import { composeBases, keepingBasis, type PartialBasis, writeBasisProduct } from "./partial-basis.js";
import { type BasisRequest, type BasisRows, type Selection, solveSorted } from "./request.js";

/** What all steps of one computation share. */
interface ApproximantProblem {
  readonly workspace: Workspace;
  readonly keys: number[];
  /** The most conditions that are imposed one after the other. */
  readonly leafConditions: number;
}

/** Each row of a block as one vector. */
function rowVectors({ at, rows, length, columns, stride }: StridedBlock): MatrixView {
  return matrixAt(at, rows, length * columns, stride);
}

/** Replaces the coefficients of the series from `known` on with those of its product with the basis. */
function updateResidual(workspace: Workspace, basis: PartialBasis, series: StridedBlock, known: number): void {
  const start = Math.max(0, known - basis.length + 1);
  const factor = degreeSlice(series, start);
  const product = allocBlock(workspace, factor.rows, factor.length, factor.columns);
  writeBasisProduct(workspace, product, basis, factor);
  copyMatrix(workspace, rowVectors(degreeSlice(series, known)), rowVectors(degreeSlice(product, known - start)));
}

/** The series is a single fibre at 0, with a layer for each coefficient. */
function solveLeaf({ workspace, keys }: ApproximantProblem, series: StridedBlock, selection?: Selection): PartialBasis {
  const fibre = new PlacedFibre({ point: 0, layers: new Array<number>(series.length).fill(series.columns) }, 0);
  const table = transposeOf(workspace, rowVectors(series));
  return solveIteratively(workspace, keys, [fibre], table.at, selection);
}

/** Overwrites the series. */
function solve(problem: ApproximantProblem, series: StridedBlock, selection?: Selection): PartialBasis {
  const { workspace, leafConditions } = problem;
  const { rows, length, columns } = series;
  return keepingBasis(workspace, () => {
    if (length <= 1 || length * columns <= leafConditions) return solveLeaf(problem, series, selection);
    const half = length >> 1;
    const earlier = keepingBasis(workspace, () => {
      const low = allocBlock(workspace, rows, half, columns);
      copyMatrix(workspace, rowVectors(low), rowVectors(degreeSlice(series, 0, half)));
      return solve(problem, low);
    });
    workspace.scope(() => updateResidual(workspace, earlier, series, half));
    const later = solve(problem, degreeSlice(series, half), selection);
    return composeBases(workspace, later, earlier);
  });
}

/** A basis of the rows p with p F = 0 mod x^length, for the block F, which stays as it is. */
export function approximantRows(
  workspace: Workspace,
  series: StridedBlock,
  request: BasisRequest,
  algorithm?: Algorithm,
): BasisRows {
  const leafConditions = algorithm === "iterative" ? Infinity : approximantLeafConditions(series.rows);
  return solveSorted(workspace, request, ({ order, keys, selection }) => {
    const sorted = allocBlock(workspace, series.rows, series.length, series.columns);
    for (let i = 0; i < series.rows; i++) {
      workspace.copy(sorted.at + i * sorted.stride, series.at + order[i] * series.stride, sorted.stride);
    }
    return solve({ workspace, keys, leafConditions }, sorted, selection);
  });
}
