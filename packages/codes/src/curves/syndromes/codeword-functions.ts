/**
 * The function of a codeword, from its syndromes. By `dual-basis.ts` these are the expansion of f B^-1 at infinity. So
 * f is their product with B, as series in 1 / x: first with the factor Z, and then with the partial basis.
 * Interpolation on scattered points costs more, since it has to divide by both.
 */
import type { Vector } from "@agcodes/finite-fields";
import { allocUnzeroed, lazy, tabulate } from "@agcodes/finite-fields/internal";
import {
  type Address,
  inWorkspace,
  type Packed,
  pack,
  type Workspace,
  workspaceOf,
} from "@agcodes/finite-fields/packed";
import { planProduct, powerSumsCost, vanishingPolynomial } from "@agcodes/polynomials/internal";
import { addPolynomialProduct, allocBlock, blockAt, type StridedBlock } from "@agcodes/polynomials/packed";
import { ENCODER_MATRIX_ENTRIES, FREE_SYNDROMES_RATIO, SYNDROME_PASSES_NANOSECONDS } from "../../tuning.js";
import type { Coordinates } from "../../types/model.js";
import type { CurveChecks, Syndromes } from "./curve-checks.js";

export class CodewordFunctions {
  /** The syndromes below this level determine a function. */
  readonly levels: number;
  /** Whether they cost hardly more than those that vanish on the code, as they do by a transform. */
  readonly areSyndromesFree: boolean;
  /** Whether it applies, and is faster than the code's own unencoding. */
  readonly isFaster: boolean;
  /** The powers of x whose syndromes vanish on the code, and the number of the others. */
  private readonly skipped: number;
  private readonly length: number;
  /** The coefficients that matter of Z, and of the partial basis. */
  private readonly fullLength: number;
  private readonly partialLength: number;
  /** Both reversed. The partial basis is also transposed, and is missing where all fibres are full. */
  private readonly factors: () => { full: Packed; partial: Packed | undefined };

  constructor(private readonly checks: CurveChecks) {
    const { field, rank, terms } = checks.model;
    const { starts, evaluator, partialBasis, weights } = checks.basis;
    const fullAbscissas = evaluator.points.filter((_, i) => starts[i + 1] - starts[i] === rank);
    const degree = partialBasis.flat().reduce((most, entry) => Math.max(most, entry.length - 1), 0);
    const depth = fullAbscissas.length + degree;
    this.levels = rank * depth;
    this.skipped = Math.min(depth - 1, ...weights.map((_, j) => checks.depthBelow(checks.knownLevels, j)));
    this.length = depth - this.skipped;
    this.fullLength = Math.min(this.length, fullAbscissas.length + 1);
    this.partialLength = Math.min(this.length, degree + 1);
    this.factors = lazy(() => ({
      full: pack(field, vanishingPolynomial(field, fullAbscissas).toReversed().subarray(0, this.fullLength)),
      partial: degree > 0 ? pack(field, this.reversedPartialBasis(degree)) : undefined,
    }));

    const workspace = workspaceOf(field);
    const { length, fullLength, partialLength } = this;
    const n = checks.basis.positions.length;
    const sums = powerSumsCost(evaluator, depth, rank);
    const knownSums = powerSumsCost(evaluator, Math.ceil(checks.knownLevels / rank), rank);
    const byFull = planProduct(workspace, [1, 1, rank], fullLength, length).cost;
    const byPartial = degree > 0 ? planProduct(workspace, [rank, rank, 1], partialLength, length).cost : 0;
    const own = sums + byFull + byPartial;
    // With partial fibres, unencoding also divides by their basis, and evaluates twice.
    const forPartial = degree > 0 ? 2 * (byPartial + evaluator.evaluationCost(workspace, length, rank)) : 0;
    const byFibres = evaluator.interpolationCost(workspace, rank) + forPartial;
    const byMatrix = n * n > ENCODER_MATRIX_ENTRIES ? Infinity : n * (n * workspace.cost - SYNDROME_PASSES_NANOSECONDS);
    // Otherwise f B^-1 may have a polynomial part.
    const isLighterThanBasis = terms[terms.length - 1].weight < Math.min(...weights);
    this.areSyndromesFree = this.levels >= checks.knownLevels && sums <= FREE_SYNDROMES_RATIO * knownSums;
    this.isFaster = isLighterThanBasis && own < Math.min(byFibres, byMatrix);
  }

  /** For the syndromes of codewords, below `levels`. The coordinates may end in zeros. */
  functionsOf(syndromes: readonly Syndromes[]): Coordinates[] {
    const { field, rank } = this.checks.model;
    const { length } = this;
    const words = syndromes.length;
    const { full, partial } = this.factors();
    return inWorkspace(field, (workspace) => {
      const timesFull = allocBlock(workspace, 1, length, words * rank);
      workspace.scope(() => {
        const factor = blockAt(workspace.load(full), 1, this.fullLength, 1);
        addPolynomialProduct(workspace, timesFull, factor, this.seriesOf(workspace, syndromes));
      });
      let product = allocBlock(workspace, rank, length, words);
      workspace.transpose(product.at, product.stride, timesFull.at, rank, product.stride, rank);
      if (partial) {
        const columns = product;
        product = blockAt(timesFull.at, rank, length, words);
        workspace.zero(product.at, rank * product.stride);
        const factor = blockAt(workspace.load(partial), rank, this.partialLength, rank);
        addPolynomialProduct(workspace, product, factor, columns);
      }
      const coordinate = allocUnzeroed(workspace, length);
      const reversedAt = (at: Address): Vector => {
        workspace.copyRows(coordinate, 1, at + (length - 1) * words, -words, length, 1);
        return workspace.read(coordinate, length);
      };
      return tabulate(words, (word) => tabulate(rank, (i) => reversedAt(product.at + i * product.stride + word)));
    });
  }

  /** The syndromes past those that vanish, laid out [power][word][j]. */
  private seriesOf(workspace: Workspace, syndromes: readonly Syndromes[]): StridedBlock {
    const { rank } = this.checks.model;
    const { skipped, length } = this;
    const series = allocBlock(workspace, 1, length, syndromes.length * rank);
    syndromes.forEach((sums, word) => {
      workspace.scope(() => {
        const from = workspace.put(sums) + skipped;
        workspace.transpose(series.at + word * rank, series.columns, from, skipped + length, rank, length);
      });
    });
    return series;
  }

  /** Laid out [i][power of 1 / x][j], for entry i of row j. */
  private reversedPartialBasis(degree: number): Vector {
    const { rank } = this.checks.model;
    const { partialLength } = this;
    const data = new Uint32Array(rank * partialLength * rank);
    this.checks.basis.partialBasis.forEach((row, j) => {
      row.forEach((entry, i) => {
        for (let k = degree + 1 - partialLength; k < entry.length; k++) {
          data[(i * partialLength + degree - k) * rank + j] = entry[k];
        }
      });
    });
    return data;
  }
}
