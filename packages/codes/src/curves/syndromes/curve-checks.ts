/**
 * The syndromes of a code on a curve: the sums Σ r_P w_j(P) x(P)^k, for the rows w(P) of `dual-basis.ts`.
 *
 * The check x^k w_j has the level ω_j + μk. It detects the functions of weight `topWeight` - level, and no lighter
 * ones. Levels are to checks what pole orders are to functions: they start at 0, miss at most g numbers, and add up
 * with the pole order of a factor. All checks below some level vanish on the code, so there they see the errors alone.
 */
import { pick } from "@agcodes/bivariate/packed";
import type { Vector } from "@agcodes/finite-fields";
import { addProduct, allocMatrix, checkpoint, matrixAt, sum, transposeMatrix } from "@agcodes/finite-fields/internal";
import { type Address, inWorkspace, type Workspace } from "@agcodes/finite-fields/packed";
import { type PowerSums, powerSums } from "@agcodes/polynomials/internal";
import type { CodeModel } from "../../types/model.js";
import { type DualBasis, dualBasis } from "./dual-basis.js";

/** The syndromes of one word, as a μ x depth matrix: row j holds those of w_j, x w_j, x² w_j, ... */
export type Syndromes = Vector;

/** For a code with a nonzero codeword. */
export class CurveChecks {
  readonly basis: DualBasis;
  /** The weight that the check of level 0 detects. */
  readonly topWeight: number;
  /** The level ω_j of each w_j. */
  readonly firstLevels: readonly number[];
  /** The checks below this level vanish on the code. */
  readonly knownLevels: number;
  /** Whether they define the code. An improved code has further checks, among the later levels. */
  readonly defineCode: boolean;
  private readonly sums: PowerSums;
  /** For each position, its index in `basis.positions`; undefined where that is the position itself. */
  private readonly indices: Uint32Array | undefined;

  constructor(readonly model: CodeModel) {
    const { rank, terms } = model;
    const basis = dualBasis(model);
    const heaviestTerm = terms[terms.length - 1].weight;
    this.basis = basis;
    this.topWeight = Math.max(...basis.weights) - rank;
    this.firstLevels = basis.weights.map((weight) => this.topWeight + rank - weight);
    this.knownLevels = this.topWeight - heaviestTerm;
    const lighterTerms = model.module(1).weights.map((weight, j) => {
      const end = Math.min(basis.weights[j], heaviestTerm + 1);
      return Math.max(0, Math.ceil((end - weight) / rank));
    });
    this.defineCode = sum(lighterTerms) === terms.length;
    this.sums = powerSums(basis.evaluator);
    if (basis.positions.some((position, index) => position !== index)) {
      this.indices = new Uint32Array(basis.positions.length);
      for (const [index, position] of basis.positions.entries()) this.indices[position] = index;
    }
  }

  /** The number of checks x^k w_j below a level, for one j. */
  depthBelow(levels: number, j: number): number {
    return Math.max(0, Math.ceil((levels - this.firstLevels[j]) / this.model.rank));
  }

  /** The syndromes of each word, for at least the checks below a level. */
  syndromes(words: readonly Vector[], levels: number): Syndromes[] {
    const { field, rank } = this.model;
    const depth = Math.ceil(levels / rank);
    const width = words.length * rank;
    return inWorkspace(field, (workspace) => {
      const byPower = allocMatrix(workspace, depth, width);
      const byWord = allocMatrix(workspace, width, depth);
      this.sums(workspace, byPower.at, this.sumsInFibres(workspace, words), depth, width);
      transposeMatrix(workspace, byWord, byPower);
      return words.map((_, word) => workspace.read(byWord.at + word * rank * depth, rank * depth));
    });
  }

  /** Those of the syndromes that `syndromes` gives for a lower level. */
  below(syndromes: Syndromes, levels: number): Syndromes {
    const { rank } = this.model;
    const depth = Math.ceil(levels / rank);
    const first = new Uint32Array(rank * depth);
    for (let j = 0; j < rank; j++) {
      const start = (j * syndromes.length) / rank;
      first.set(syndromes.subarray(start, start + depth), j * depth);
    }
    return first;
  }

  /** Whether the syndromes below a level are all zero. */
  vanishBelow(syndromes: Syndromes, levels: number): boolean {
    const { rank } = this.model;
    for (let j = 0; j < rank; j++) {
      const start = (j * syndromes.length) / rank;
      const end = start + this.depthBelow(levels, j);
      for (let at = start; at < end; at++) if (syndromes[at] !== 0) return false;
    }
    return true;
  }

  /** Writes the μ x count matrix of the values of the w_j at some positions. */
  writeValues(workspace: Workspace, to: Address, positions: Uint32Array): void {
    const { rank } = this.model;
    const rowBytes = rank * workspace.bytes;
    const rows = new Uint8Array(positions.length * rowBytes);
    const { values } = this.basis;
    for (let i = 0; i < positions.length; i++) {
      const start = (this.indices ? this.indices[positions[i]] : positions[i]) * rowBytes;
      for (let byte = 0; byte < rowBytes; byte++) rows[i * rowBytes + byte] = values[start + byte];
    }
    workspace.scope(() => {
      const byPosition = matrixAt(workspace.load(rows), positions.length, rank);
      transposeMatrix(workspace, matrixAt(to, rank, positions.length), byPosition);
    });
  }

  /** The sums Σ r_P w(P) over each fibre, laid out [fibre][word][j]. */
  private sumsInFibres(workspace: Workspace, words: readonly Vector[]): Address {
    const { rank } = this.model;
    const { positions, starts, values } = this.basis;
    const n = positions.length;
    const fibres = starts.length - 1;
    const width = words.length * rank;
    const sums = workspace.alloc(fibres * width);
    workspace.scope(() => {
      const symbols = workspace.alloc(words.length * n);
      words.forEach((word, i) => {
        workspace.write(symbols + i * n, this.indices ? pick(word, positions) : word);
      });
      const table = workspace.load(values);
      checkpoint();
      for (let fibre = 0; fibre < fibres; fibre++) {
        const start = starts[fibre];
        const size = starts[fibre + 1] - start;
        addProduct(
          workspace,
          matrixAt(sums + fibre * width, words.length, rank),
          matrixAt(symbols + start, words.length, size, n),
          matrixAt(table + start * rank, size, rank),
        );
      }
    });
    return sums;
  }
}
