/**
 * A code whose positions are dealt out to the blocks of a file, and which works on all the words of a stripe at once.
 * Computing the parity and restoring lost blocks are one task: to fill in the same erased blocks in every word.
 */

import type { LinearCode } from "@agcodes/codes";
import { type LaneChecks, laneChecks } from "@agcodes/codes/internal";
import {
  addProduct,
  allocMatrix,
  allocUnzeroed,
  checkpoint,
  columnSlice,
  copyMatrix,
  integerGcd,
  inversePermutation,
  type MatrixView,
  matrixAt,
  tabulate,
} from "@agcodes/finite-fields/internal";
import { type Address, eliminate, inWorkspace, type Packed, type Workspace } from "@agcodes/finite-fields/packed";
import type { Stripe } from "../format/stripe.js";
import { LANES_PER_PASS } from "../tuning.js";

/** Row operations that turn a word's syndromes into the errors at some erased blocks. */
export interface ErasureSolution {
  readonly operations: Packed;
  /** For each row of the result, the block whose error it is. Where that is `NO_BLOCK`, the row must be zero. */
  readonly blocks: readonly number[];
}

const NO_BLOCK = -1;
/** The stride is near n over the golden ratio, 0.618 n, so that the positions of any run of blocks lie evenly spread. */
const STRIDE_THOUSANDTHS = 618;

/** All positions, in an order in which neighbours lie far apart, and so over different fibres. */
function spreadPositions(length: number): number[] {
  let stride = Math.ceil((length * STRIDE_THOUSANDTHS) / 1000);
  while (integerGcd(length, stride) > 1) stride++;
  return tabulate(length, (i) => (i * stride) % length);
}

export class BlockCode {
  /** The position in the code of each block. */
  readonly positions: readonly number[];
  /** It fills in the parity blocks. */
  readonly encoder: ErasureSolution;
  private readonly checks: LaneChecks;
  /** For each position, its row in the matrix that `checks` takes. */
  private readonly rowOfPosition: Uint32Array;
  /** The matrix of the checks, with its columns in the order of those rows. */
  private readonly checkMatrix: Packed;

  /** The parity takes the first positions in the spread order whose columns of the check matrix are independent. */
  constructor(readonly code: LinearCode) {
    this.checks = laneChecks(code);
    this.rowOfPosition = inversePermutation(this.checks.positions);
    this.checkMatrix = this.checksOfUnitVectors();
    const spread = spreadPositions(code.length);
    const { operations, pivots } = this.eliminateAt(spread);
    const forParity = new Set(pivots);
    this.positions = [...spread.filter((_, i) => !forParity.has(i)), ...spread.filter((_, i) => forParity.has(i))];
    const blockOfPosition = inversePermutation(this.positions);
    this.encoder = {
      operations,
      blocks: pivots.map((pivot) => (pivot < 0 ? NO_BLOCK : blockOfPosition[spread[pivot]])),
    };
  }

  /** Undefined if the other blocks do not determine the erased ones. */
  solve(erased: readonly number[]): ErasureSolution | undefined {
    if (erased.length > this.code.length - this.code.dimension) return undefined;
    const { operations, pivots } = this.eliminateAt(erased.map((block) => this.positions[block]));
    if (pivots.filter((pivot) => pivot >= 0).length < erased.length) return undefined;
    return { operations, blocks: pivots.map((pivot) => (pivot < 0 ? NO_BLOCK : erased[pivot])) };
  }

  /** Corrects the words whose errors all lie in the erased blocks, and returns the others, which it leaves alone. */
  fill(stripe: Stripe, solution: ErasureSolution): number[] {
    const { count } = this.checks;
    return inWorkspace(this.code.field, (workspace) => {
      const operations = matrixAt(workspace.load(solution.operations), count, count);
      const words = this.load(workspace, stripe);
      const errors = allocMatrix(workspace, count, stripe.words);
      for (let start = 0; start < stripe.words; start += LANES_PER_PASS) {
        checkpoint();
        const end = Math.min(stripe.words, start + LANES_PER_PASS);
        workspace.scope(() => {
          const syndromes = allocMatrix(workspace, count, end - start);
          this.checks.apply(workspace, syndromes, columnSlice(words, start, end));
          addProduct(workspace, columnSlice(errors, start, end), operations, syndromes);
        });
      }
      return this.subtractErrors(workspace, stripe, words, errors, solution.blocks);
    });
  }

  private rowOf(words: MatrixView, block: number): Address {
    return words.at + this.rowOfPosition[this.positions[block]] * words.stride;
  }

  /** The stripe, with its rows in the order that the checks take. */
  private load(workspace: Workspace, stripe: Stripe): MatrixView {
    const { length } = this.code;
    const words = matrixAt(allocUnzeroed(workspace, length * stripe.words), length, stripe.words);
    for (let block = 0; block < length; block++) workspace.write(this.rowOf(words, block), stripe.row(block));
    return words;
  }

  /** `errors` has a row for each of `blocks`. It returns the words that leave a remainder, and does not change them. */
  private subtractErrors(
    workspace: Workspace,
    stripe: Stripe,
    words: MatrixView,
    errors: MatrixView,
    blocks: readonly number[],
  ): number[] {
    const { rows, columns, stride } = errors;
    const hasRemainder = new Uint8Array(columns);
    blocks.forEach((block, row) => {
      const at = errors.at + row * stride;
      if (block !== NO_BLOCK || workspace.firstNonzero(at, columns) < 0) return;
      const remainders = workspace.read(at, columns);
      for (let word = 0; word < columns; word++) hasRemainder[word] |= remainders[word];
    });
    const unsolved = tabulate(columns, (word) => word).filter((word) => hasRemainder[word] !== 0);
    const zero = workspace.alloc(1);
    for (const word of unsolved) copyMatrix(workspace, columnSlice(errors, word), matrixAt(zero, rows, 1, 0));
    blocks.forEach((block, row) => {
      if (block === NO_BLOCK) return;
      const at = this.rowOf(words, block);
      workspace.addScaled(at, 1, errors.at + row * stride, columns);
      stripe.row(block).set(workspace.bytes === 1 ? workspace.save(at, columns) : workspace.read(at, columns));
    });
    return unsolved;
  }

  private checksOfUnitVectors(): Packed {
    const { length, field } = this.code;
    return inWorkspace(field, (workspace) => {
      const matrix = allocMatrix(workspace, this.checks.count, length);
      for (let start = 0; start < length; start += LANES_PER_PASS) {
        workspace.scope(() => {
          const units = allocMatrix(workspace, length, Math.min(LANES_PER_PASS, length - start));
          for (let lane = 0; lane < units.columns; lane++)
            workspace.set(units.at + (start + lane) * units.stride + lane, 1);
          const syndromes = allocMatrix(workspace, matrix.rows, units.columns);
          this.checks.apply(workspace, syndromes, units);
          copyMatrix(workspace, columnSlice(matrix, start), syndromes);
        });
      }
      return workspace.save(matrix.at, matrix.rows * length);
    });
  }

  /** Reduces the columns of the check matrix at some positions, beside an identity matrix that records how. */
  private eliminateAt(positions: readonly number[]): { operations: Packed; pivots: number[] } {
    const { count } = this.checks;
    return inWorkspace(this.code.field, (workspace) => {
      const checks = matrixAt(workspace.load(this.checkMatrix), count, this.code.length);
      const system = allocMatrix(workspace, count, positions.length + count);
      positions.forEach((position, column) => {
        const source = this.rowOfPosition[position];
        copyMatrix(workspace, columnSlice(system, column), columnSlice(checks, source, source + 1));
      });
      const record = columnSlice(system, positions.length);
      for (let row = 0; row < count; row++) workspace.set(record.at + row * record.stride + row, 1);
      const { pivots } = eliminate(workspace, system.at, system.stride, count, system.columns, positions.length);
      const operations = allocMatrix(workspace, count, count);
      copyMatrix(workspace, operations, record);
      return { operations: workspace.save(operations.at, count * count), pivots: [...pivots] };
    });
  }
}
