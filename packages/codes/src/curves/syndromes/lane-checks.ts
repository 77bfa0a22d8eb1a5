/** The syndromes of many words at once, with one word in each SIMD lane: a word is a column of a matrix. */
import {
  addLongProduct,
  addProduct,
  copyMatrix,
  inversePermutation,
  type MatrixView,
  matrixAt,
  rowSlice,
  sum,
  tabulate,
  transposeOf,
} from "@agcodes/finite-fields/internal";
import { type Address, inWorkspace, pack, type Workspace } from "@agcodes/finite-fields/packed";
import { powerSums } from "@agcodes/polynomials/internal";
import { hasCurve } from "../../types/code.js";
import type { LinearCode } from "../../types/linear-code.js";
import { modelOf } from "../../types/public-model.js";
import { twinsOf } from "../../types/twins.js";
import { type AdditiveSums, additiveSums } from "./additive-sums.js";
import { curveChecksOf } from "./checks.js";
import type { CurveChecks } from "./curve-checks.js";

/** Parity checks that define a code. Some may depend on the others. */
export interface LaneChecks {
  readonly count: number;
  /** The position that each row of the words' matrix must hold. */
  readonly positions: Uint32Array;
  /** Writes the count x lanes syndromes of n x lanes symbols. The target is zero, and has no gaps between rows. */
  apply(workspace: Workspace, syndromes: MatrixView, words: MatrixView): void;
}

/** The sums over the fibres, whose rows `addRow` gives by their index. */
function sumsOverFibres({ model: { field }, basis: { evaluator } }: CurveChecks, depth: number): AdditiveSums {
  const { points } = evaluator;
  if (field.characteristic === 2 && points.length === field.order && depth <= field.order) {
    const sums = additiveSums(field, depth);
    const fibreOf = inversePermutation(points);
    return (workspace, to, addRow, width) => sums(workspace, to, (at, element) => addRow(at, fibreOf[element]), width);
  }
  const sums = powerSums(evaluator);
  return (workspace, to, addRow, width) => {
    const rows = workspace.alloc(points.length * width);
    for (let fibre = 0; fibre < points.length; fibre++) addRow(rows + fibre * width, fibre);
    sums(workspace, to, rows, depth, width);
  };
}

/** Sums within each fibre, and then over the fibres: at most about μ + (n - k) / μ products for a symbol. */
function byFibres(checks: CurveChecks): LaneChecks {
  const { field, rank } = checks.model;
  const { positions, starts, values } = checks.basis;
  const depths = tabulate(rank, (j) => checks.depthBelow(checks.knownLevels, j));
  const depth = Math.max(...depths);
  const sums = sumsOverFibres(checks, depth);
  const byFunction = inWorkspace(field, (workspace) => {
    const { at } = transposeOf(workspace, matrixAt(workspace.load(values), positions.length, rank));
    return workspace.save(at, positions.length * rank);
  });

  function apply(workspace: Workspace, syndromes: MatrixView, words: MatrixView): void {
    const lanes = words.columns;
    const width = rank * lanes;
    const table = workspace.load(byFunction);
    function addFibre(to: Address, fibre: number): void {
      const size = starts[fibre + 1] - starts[fibre];
      addProduct(
        workspace,
        matrixAt(to, rank, lanes),
        matrixAt(table + starts[fibre], rank, size, positions.length),
        rowSlice(words, starts[fibre], starts[fibre + 1]),
      );
    }
    const byPower = workspace.alloc(depth * width);
    sums(workspace, byPower, addFibre, width);
    let written = 0;
    depths.forEach((count, j) => {
      copyMatrix(workspace, rowSlice(syndromes, written), matrixAt(byPower + j * lanes, count, lanes, width));
      written += count;
    });
  }

  return {
    count: sum(depths),
    positions,
    apply: (workspace, syndromes, words) => workspace.scope(() => apply(workspace, syndromes, words)),
  };
}

function byMatrix(code: LinearCode): LaneChecks {
  const { field, rows, columns, data } = code.parityCheckMatrix();
  const entries = pack(field, data);
  return {
    count: rows,
    positions: Uint32Array.from({ length: columns }, (_, position) => position),
    apply: (workspace, syndromes, words) =>
      workspace.scope(() =>
        addLongProduct(workspace, syndromes, matrixAt(workspace.load(entries), rows, columns), words),
      ),
  };
}

/** For a code that is neither zero nor the whole space. */
export function laneChecks(code: LinearCode): LaneChecks {
  if (!hasCurve(code) || twinsOf(code)) return byMatrix(code);
  const model = modelOf(code);
  const checks = model.field.equals(code.field) ? curveChecksOf(model) : undefined;
  return checks?.defineCode && model.rank > 1 ? byFibres(checks) : byMatrix(code);
}
