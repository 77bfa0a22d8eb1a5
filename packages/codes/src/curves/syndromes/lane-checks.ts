/** The syndromes of many words at once, with one word in each SIMD lane: a word is a column of a matrix. */
import type { Field } from "@agcodes/finite-fields";
import {
  addLongProduct,
  addProduct,
  allocMatrix,
  copyMatrix,
  type MatrixView,
  matrixAt,
  rowSlice,
  sum,
  tabulate,
  transposeMatrix,
} from "@agcodes/finite-fields/internal";
import { inWorkspace, type Packed, pack, type Workspace } from "@agcodes/finite-fields/packed";
import { powerSums } from "@agcodes/polynomials/internal";
import { hasCurve } from "../../types/code.js";
import type { LinearCode } from "../../types/linear-code.js";
import { modelOf } from "../../types/public-model.js";
import { twinsOf } from "../../types/twins.js";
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

/** Sums within each fibre, and then power sums over the fibres: about μ + (n - k) / μ products for a symbol. */
function byFibres(checks: CurveChecks): LaneChecks {
  const { field, rank } = checks.model;
  const { positions, starts, values, evaluator } = checks.basis;
  const fibres = starts.length - 1;
  const depths = tabulate(rank, (j) => checks.depthBelow(checks.knownLevels, j));
  const depth = Math.max(...depths);
  const sums = powerSums(evaluator);
  const byFunction = transposed(field, values, positions.length, rank);

  function apply(workspace: Workspace, syndromes: MatrixView, words: MatrixView): void {
    const lanes = words.columns;
    const width = rank * lanes;
    const table = workspace.load(byFunction);
    const inFibres = workspace.alloc(fibres * width);
    for (let fibre = 0; fibre < fibres; fibre++) {
      const size = starts[fibre + 1] - starts[fibre];
      addProduct(
        workspace,
        matrixAt(inFibres + fibre * width, rank, lanes),
        matrixAt(table + starts[fibre], rank, size, positions.length),
        rowSlice(words, starts[fibre], starts[fibre + 1]),
      );
    }
    const byPower = workspace.alloc(depth * width);
    sums(workspace, byPower, inFibres, depth, width);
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

function transposed(field: Field, entries: Packed, rows: number, columns: number): Packed {
  return inWorkspace(field, (workspace) => {
    const target = allocMatrix(workspace, columns, rows);
    transposeMatrix(workspace, target, matrixAt(workspace.load(entries), rows, columns));
    return workspace.save(target.at, rows * columns);
  });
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
