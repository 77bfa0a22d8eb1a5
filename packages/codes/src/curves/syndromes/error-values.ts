/**
 * The errors at known positions, from their syndromes. Triangulating the checks on those positions gives, for each
 * position in turn, a check that vanishes at the earlier ones. The same steps carry the syndromes to those checks,
 * and back substitution ends the work. For e positions that is about μ e² / 2 operations once, and e² for each word.
 */
import { pick } from "@agcodes/bivariate/packed";
import type { Vector } from "@agcodes/finite-fields";
import {
  addLongProduct,
  addProduct,
  allocMatrix,
  allocUnzeroed,
  type MatrixView,
  matrixAt,
  rowAt,
  rowSlice,
  transposeMatrix,
} from "@agcodes/finite-fields/internal";
import { type Address, inWorkspace, type Packed, type Workspace } from "@agcodes/finite-fields/packed";
import { countWork } from "@agcodes/polynomials/internal";
import { SUBSTITUTED_POSITIONS } from "../../tuning.js";
import type { CurveChecks, Syndromes } from "./curve-checks.js";
import { triangulate } from "./triangulation.js";

interface Step {
  readonly point: number;
  readonly pivot: number;
  /** The number of the pivot's multiples by powers of x that are among the checks. */
  readonly depth: number;
  /** Where the μ multipliers stand in the table. The pivot's values follow, from the point on. */
  readonly offset: number;
}

/** Solves for the errors at fixed positions, with the checks below a level. */
export class ErrorSolver {
  private readonly steps: Step[] = [];
  /** In the scope of the constructor, until the solver is kept. */
  private table: MatrixView | Packed;
  /** For each j, the checks that the steps leave over. They vanish at all the positions. */
  private readonly spareDepths: number[];

  /** It lasts as long as the current scope. */
  constructor(
    workspace: Workspace,
    private readonly checks: CurveChecks,
    readonly positions: Uint32Array,
    levels: number,
  ) {
    const { rank, abscissas } = checks.model;
    const count = positions.length;
    const depths = checks.firstLevels.map((_, j) => checks.depthBelow(levels, j));
    const table = allocUnzeroed(workspace, count * rank + ((count * (count + 1)) >> 1));
    let offset = 0;
    workspace.scope(() => {
      const values = allocMatrix(workspace, rank, count);
      checks.writeValues(workspace, values.at, positions);
      const problem = {
        values,
        weights: checks.firstLevels,
        abscissas: pick(abscissas, positions),
        weightBound: levels,
      };
      triangulate(workspace, problem, ({ point, pivot, multipliers, values: pivotValues }) => {
        this.steps.push({ point, pivot, depth: depths[pivot], offset });
        depths[pivot]--;
        workspace.copy(table + offset, multipliers, rank);
        workspace.copy(table + offset + rank, pivotValues, count - point);
        offset += rank + count - point;
      });
    });
    this.table = rowAt(table, offset);
    this.spareDepths = depths;
  }

  /** A solver that outlasts all scopes. */
  static kept(checks: CurveChecks, positions: Uint32Array, levels: number): ErrorSolver {
    return inWorkspace(checks.model.field, (workspace) => {
      const solver = new ErrorSolver(workspace, checks, positions, levels);
      const { at, columns } = solver.table as MatrixView;
      solver.table = workspace.save(at, columns);
      return solver;
    });
  }

  /** The positions at which the checks are independent of their values at the earlier ones. */
  independentPositions(): Uint32Array {
    return Uint32Array.from(this.steps, ({ point }) => this.positions[point]);
  }

  /** Whether no two patterns of errors on the positions have the same syndromes. */
  get isUnique(): boolean {
    return this.steps.length === this.positions.length;
  }

  /**
   * For each word's syndromes, the errors at the positions; undefined where there are none with those syndromes.
   * Only the independent positions get errors.
   */
  solve(syndromes: readonly Syndromes[]): (Vector | undefined)[] {
    const { field, rank } = this.checks.model;
    const words = syndromes.length;
    const size = syndromes[0].length;
    const count = this.positions.length;
    return inWorkspace(field, (workspace) => {
      const table = this.table instanceof Uint8Array ? workspace.load(this.table) : this.table.at;
      const byWord = allocMatrix(workspace, words, size);
      for (let word = 0; word < words; word++) workspace.write(byWord.at + word * size, syndromes[word]);
      const byCheck = allocMatrix(workspace, size, words);
      transposeMatrix(workspace, byCheck, byWord);
      const errors = workspace.alloc(count * words);
      this.eliminate(workspace, table, matrixAt(byCheck.at, rank, (size / rank) * words), errors, words);
      this.substituteBack(workspace, table, matrixAt(errors, count, words));
      transposeMatrix(workspace, byWord, byCheck);
      const errorsByWord = allocMatrix(workspace, words, count);
      transposeMatrix(workspace, errorsByWord, matrixAt(errors, count, words));
      return syndromes.map((_, word) => {
        const start = byWord.at + word * size;
        const isExplained = this.spareDepths.every(
          (depth, j) => workspace.firstNonzero(start + (j * size) / rank, depth) < 0,
        );
        return isExplained ? workspace.read(errorsByWord.at + word * count, count) : undefined;
      });
    });
  }

  /** Takes the syndromes, laid out [j][k][word], through the steps, and writes those of each pivot to its point. */
  private eliminate(workspace: Workspace, table: Address, rows: MatrixView, to: Address, words: number): void {
    const pivotRow = workspace.alloc(rows.columns);
    for (const { point, pivot, depth, offset } of this.steps) {
      const row = rows.at + pivot * rows.stride;
      const length = depth * words;
      workspace.copy(to + point * words, row, words);
      workspace.copy(pivotRow, row, length);
      // Multiplying a check by x moves its syndromes forward.
      workspace.copy(row, pivotRow + words, length - words);
      workspace.addProduct(rows.at, rows.stride, table + offset, 1, pivotRow, length, rows.rows, 1, length);
      countWork(length);
    }
  }

  /** Goes through the points in blocks from the last. One product brings in the errors beyond a block. */
  private substituteBack(workspace: Workspace, table: Address, errors: MatrixView): void {
    const { neg, inv } = workspace.field;
    const { rank } = this.checks.model;
    const { rows: count, columns: words } = errors;
    workspace.scale(errors.at, neg(1), count * words);
    for (let last = this.steps.length; last > 0; last -= SUBSTITUTED_POSITIONS) {
      const block = this.steps.slice(Math.max(0, last - SUBSTITUTED_POSITIONS), last);
      const start = block[0].point;
      const end = block[block.length - 1].point + 1;
      workspace.scope(() => {
        const beyond = allocMatrix(workspace, end - start, count - end);
        for (const { point, offset } of block) {
          const values = table + offset + rank + end - point;
          workspace.copy(beyond.at + (point - start) * beyond.stride, values, beyond.columns);
        }
        addNarrowProduct(workspace, rowSlice(errors, start, end), beyond, rowSlice(errors, end));
      });
      for (const { point, offset } of block.reverse()) {
        const values = table + offset + rank;
        const row = rowSlice(errors, point, point + 1);
        addProduct(workspace, row, rowAt(values + 1, end - point - 1), rowSlice(errors, point + 1, end));
        workspace.scale(row.at, neg(inv(workspace.get(values))), words);
      }
    }
  }
}

/** target += left right. A single column would fill no vector, so there the product is transposed. */
function addNarrowProduct(workspace: Workspace, target: MatrixView, left: MatrixView, right: MatrixView): void {
  if (target.columns > 1) {
    addLongProduct(workspace, target, left, right);
    return;
  }
  const transposed = allocMatrix(workspace, left.columns, left.rows);
  transposeMatrix(workspace, transposed, left);
  addLongProduct(workspace, rowAt(target.at, target.rows), rowAt(right.at, right.rows), transposed);
}
