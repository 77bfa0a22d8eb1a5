/**
 * A code whose positions are dealt out to the blocks of a file, and which works on all the words of a stripe at once.
 * Computing the parity and restoring lost blocks are one task: to fill in the same erased blocks in every word.
 */

import type { LinearCode } from "@agcodes/codes";
import { type LaneChecks, laneChecks } from "@agcodes/codes/internal";
import {
  addProduct,
  allocMatrix,
  checkpoint,
  columnSlice,
  copyMatrix,
  integerGcd,
  type MatrixView,
  matrixAt,
  tabulate,
} from "@agcodes/finite-fields/internal";
import { eliminate, inWorkspace, type Packed, type Workspace } from "@agcodes/finite-fields/packed";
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

function inverseOf(permutation: ArrayLike<number>): Uint32Array {
  const inverse = new Uint32Array(permutation.length);
  for (let i = 0; i < permutation.length; i++) inverse[permutation[i]] = i;
  return inverse;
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
    this.rowOfPosition = inverseOf(this.checks.positions);
    this.checkMatrix = this.checksOfUnitVectors();
    const spread = spreadPositions(code.length);
    const { operations, pivots } = this.eliminateAt(spread);
    const forParity = new Set(pivots);
    this.positions = [...spread.filter((_, i) => !forParity.has(i)), ...spread.filter((_, i) => forParity.has(i))];
    const blockOfPosition = inverseOf(this.positions);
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
    const { stripeWords } = stripe.layout;
    const { count } = this.checks;
    const unsolved: number[] = [];
    inWorkspace(this.code.field, (workspace) => {
      const operations = matrixAt(workspace.load(solution.operations), count, count);
      for (let start = 0; start < stripeWords; start += LANES_PER_PASS) {
        checkpoint();
        const end = Math.min(stripeWords, start + LANES_PER_PASS);
        const errors = workspace.scope(() => {
          const product = allocMatrix(workspace, count, end - start);
          addProduct(workspace, product, operations, this.syndromesOf(workspace, stripe, start, end));
          return workspace.read(product.at, count * (end - start));
        });
        unsolved.push(...subtractErrors(stripe, start, end, solution.blocks, errors));
      }
    });
    return unsolved;
  }

  private syndromesOf(workspace: Workspace, stripe: Stripe, start: number, end: number): MatrixView {
    const words = allocMatrix(workspace, this.code.length, end - start);
    this.positions.forEach((position, block) => {
      workspace.write(words.at + this.rowOfPosition[position] * words.stride, stripe.row(block, start, end));
    });
    const syndromes = allocMatrix(workspace, this.checks.count, words.columns);
    this.checks.apply(workspace, syndromes, words);
    return syndromes;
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

/** `errors` has a row for each of `blocks`. It returns the words that leave a remainder, and does not change them. */
function subtractErrors(
  stripe: Stripe,
  start: number,
  end: number,
  blocks: readonly number[],
  errors: Uint32Array,
): number[] {
  const lanes = end - start;
  const remainders = new Uint8Array(lanes);
  blocks.forEach((block, row) => {
    if (block !== NO_BLOCK) return;
    for (let lane = 0; lane < lanes; lane++) remainders[lane] |= errors[row * lanes + lane];
  });
  blocks.forEach((block, row) => {
    if (block === NO_BLOCK) return;
    const symbols = stripe.row(block, start, end);
    for (let lane = 0; lane < lanes; lane++) {
      if (remainders[lane] === 0) symbols[lane] ^= errors[row * lanes + lane];
    }
  });
  return tabulate(lanes, (lane) => start + lane).filter((word) => remainders[word - start] !== 0);
}
