/**
 * The errors at known positions, from their syndromes. Triangulating the checks on those positions gives, for each
 * position in turn, a check that vanishes at the earlier ones. The same steps carry the syndromes to those checks,
 * and back substitution ends the work. For e positions that is about μ e² / 2 operations once, and e² for each word.
 *
 * Many positions are cut into runs, and the triangle is kept only within each. For the errors beyond a run, it is enough
 * to know there the μ checks that the run started with: their syndromes go through its steps in the same way.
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
  multiplyElements,
  putRows,
  rowAt,
  rowSlice,
  transposeMatrix,
  transposeOf,
} from "@agcodes/finite-fields/internal";
import { type Address, inWorkspace, type Packed, type Workspace } from "@agcodes/finite-fields/packed";
import { countWork } from "@agcodes/polynomials/internal";
import { SOLVER_RUNS, SUBSTITUTED_POSITIONS } from "../../tuning.js";
import type { CurveChecks, Syndromes } from "./curve-checks.js";
import { type EliminationStep, triangulate } from "./triangulation.js";

interface Step {
  readonly point: number;
  readonly pivot: number;
  /** The number of the pivot's multiples by powers of x that are among the checks. */
  readonly depth: number;
  /** Where the μ multipliers stand in the table. The pivot's values follow, from the point to the run's end. */
  readonly offset: number;
}

interface Run {
  readonly start: number;
  readonly end: number;
  /** Where the values of its first checks stand in the table, as a μ x (e - end) matrix. */
  readonly offset: number;
  readonly steps: Step[];
}

function runLength(rank: number, count: number): number {
  const { leastCut, pointsPerCheck, mostPoints } = SOLVER_RUNS;
  return count < leastCut ? count : Math.min(pointsPerCheck * rank, mostPoints);
}

/** A run's pivots depend on `depth` syndromes of each check. So its steps can do without their last `spare`. */
function depthsOf({ steps }: Run): { depth: number; spare: number } {
  const depths = steps.map(({ depth }) => depth);
  const spare = Math.min(...depths) - 1;
  return { depth: Math.max(...depths) - spare, spare };
}

/** Solves for the errors at fixed positions, with the checks below a level. */
export class ErrorSolver {
  private readonly steps: Step[];
  /** Those that have steps. */
  private readonly runs: Run[];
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
    const length = runLength(rank, count);
    const runs: Run[] = [];
    let size = count * rank;
    for (let start = 0; start < count; start += length) {
      const points = Math.min(length, count - start);
      size += ((points * (points + 1)) >> 1) + rank * (count - start - points);
    }
    const table = allocUnzeroed(workspace, size);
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
      const startRun = (start: number): void => {
        if (start % length !== 0) return;
        const end = Math.min(count, start + length);
        runs.push({ start, end, offset, steps: [] });
        workspace.copyRows(table + offset, count - end, values.at + end, values.stride, rank, count - end);
        offset += rank * (count - end);
      };
      const keepStep = ({ point, pivot, multipliers, values: pivotValues }: EliminationStep): void => {
        const { end, steps } = runs[runs.length - 1];
        steps.push({ point, pivot, depth: depths[pivot], offset });
        depths[pivot]--;
        workspace.copy(table + offset, multipliers, rank);
        workspace.copy(table + offset + rank, pivotValues, end - point);
        offset += rank + end - point;
      };
      triangulate(workspace, problem, keepStep, startRun);
    });
    this.runs = runs.filter(({ steps }) => steps.length > 0);
    this.steps = runs.length === 1 ? runs[0].steps : runs.flatMap(({ steps }) => steps);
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
      const byWord = putRows(workspace, syndromes, size);
      const byCheck = transposeOf(workspace, byWord);
      const errors = workspace.alloc(count * words);
      const byPoint = matrixAt(errors, count, words);
      eliminate(workspace, table, this.steps, matrixAt(byCheck.at, rank, (size / rank) * words), byPoint);
      workspace.scale(errors, field.neg(1), count * words);
      const powers = this.runs.length > 0 && this.runs[0].end < count ? this.powers(workspace) : undefined;
      for (const run of this.runs.toReversed()) {
        if (powers && run.end < count)
          workspace.scope(() => this.addLaterErrors(workspace, table, run, powers, byPoint));
        this.substituteBack(workspace, table, run, rowSlice(byPoint, 0, run.end));
      }
      transposeMatrix(workspace, byWord, byCheck);
      const errorsByWord = transposeOf(workspace, byPoint);
      return syndromes.map((_, word) => {
        const start = byWord.at + word * size;
        const isExplained = this.spareDepths.every(
          (depth, j) => workspace.firstNonzero(start + (j * size) / rank, depth) < 0,
        );
        return isExplained ? workspace.read(errorsByWord.at + word * count, count) : undefined;
      });
    });
  }

  /** For each position, as many powers of its abscissa as any run needs. */
  private powers(workspace: Workspace): MatrixView {
    const abscissas = pick(this.checks.model.abscissas, this.positions);
    const count = abscissas.length;
    const powers = allocMatrix(workspace, count, Math.max(...this.runs.map((run) => depthsOf(run).depth)));
    workspace.scope(() => {
      const power = workspace.put(new Uint32Array(count).fill(1));
      for (let k = 0; k < powers.columns; k++) {
        workspace.copyRows(powers.at + k, powers.stride, power, 1, count, 1);
        multiplyElements(workspace, power, abscissas);
        countWork(count);
      }
    });
    return powers;
  }

  /** Adds to each point of a run what the errors beyond the run give its pivot. */
  private addLaterErrors(workspace: Workspace, table: Address, run: Run, powers: MatrixView, errors: MatrixView): void {
    const { rank } = this.checks.model;
    const words = errors.columns;
    const later = errors.rows - run.end;
    const { depth, spare } = depthsOf(run);
    const laterErrors = transposeOf(workspace, rowSlice(errors, run.end));
    const laterPowers = matrixAt(powers.at + run.end * powers.stride, later, depth, powers.stride);
    const byWord = allocMatrix(workspace, words, rank * depth);
    const terms = allocMatrix(workspace, rank, later);
    for (let word = 0; word < words; word++) {
      const factors = workspace.read(laterErrors.at + word * later, later);
      workspace.copy(terms.at, table + run.offset, rank * later);
      for (let j = 0; j < rank; j++) multiplyElements(workspace, terms.at + j * later, factors);
      addLongProduct(workspace, matrixAt(byWord.at + word * byWord.stride, rank, depth), terms, laterPowers);
    }
    const byCheck = transposeOf(workspace, byWord);
    const shares = allocMatrix(workspace, run.end, words);
    eliminate(workspace, table, run.steps, matrixAt(byCheck.at, rank, depth * words), shares, spare);
    const first = run.start * words;
    workspace.addScaled(errors.at + first, 1, shares.at + first, run.end * words - first);
  }

  /** Goes through a run's points in blocks from the last. One product brings in its errors beyond a block. */
  private substituteBack(workspace: Workspace, table: Address, { steps }: Run, errors: MatrixView): void {
    const { neg, inv } = workspace.field;
    const { rank } = this.checks.model;
    const { rows: count, columns: words } = errors;
    for (let last = steps.length; last > 0; last -= SUBSTITUTED_POSITIONS) {
      const block = steps.slice(Math.max(0, last - SUBSTITUTED_POSITIONS), last);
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

/**
 * Takes syndromes, laid out [j][k][word], through the steps, and writes those of each pivot to the row of its point.
 * The last `spare` syndromes of each check are left out.
 */
function eliminate(
  workspace: Workspace,
  table: Address,
  steps: readonly Step[],
  rows: MatrixView,
  to: MatrixView,
  spare: number = 0,
): void {
  const words = to.columns;
  const pivotRow = workspace.alloc(rows.columns);
  for (const { point, pivot, depth, offset } of steps) {
    const row = rows.at + pivot * rows.stride;
    const length = (depth - spare) * words;
    workspace.copy(to.at + point * words, row, words);
    workspace.copy(pivotRow, row, length);
    // Multiplying a check by x moves its syndromes forward.
    workspace.copy(row, pivotRow + words, length - words);
    workspace.addProduct(rows.at, rows.stride, table + offset, 1, pivotRow, length, rows.rows, 1, length);
    countWork(length);
  }
}

/** target += left right. A single column would fill no vector, so there the product is transposed. */
function addNarrowProduct(workspace: Workspace, target: MatrixView, left: MatrixView, right: MatrixView): void {
  if (target.columns > 1) {
    addLongProduct(workspace, target, left, right);
    return;
  }
  const transposed = transposeOf(workspace, left);
  addLongProduct(workspace, rowAt(target.at, target.rows), rowAt(right.at, right.rows), transposed);
}
