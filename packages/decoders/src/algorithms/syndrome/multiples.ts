import type { CheckCombination, CurveChecks, Syndromes } from "@agcodes/codes/internal";
import { allocMatrix, checkpoint, matrixAt, transposeMatrix } from "@agcodes/finite-fields/internal";
import type { Address, Workspace } from "@agcodes/finite-fields/packed";

/** A code's checks, with their products with each y_i of the ring. */
export interface CheckModule {
  readonly checks: CurveChecks;
  /** The weights of the y_i. */
  readonly ringWeights: readonly number[];
  readonly products: readonly (() => readonly CheckCombination[])[];
}

/**
 * Writes the syndromes of y_i times the word to `targets[i]`, which is zero. The sum with a check stands at the level
 * of its product with y_i, if that is below `levels`.
 */
export function writeMultiples(
  workspace: Workspace,
  { checks, ringWeights, products }: CheckModule,
  syndromes: Syndromes,
  levels: number,
  targets: readonly Address[],
): void {
  const rank = ringWeights.length;
  const depth = syndromes.length / rank;
  const columns = Math.ceil(levels / rank);
  workspace.scope(() => {
    const source = workspace.put(syndromes);
    const byResidue = matrixAt(workspace.alloc(rank * columns), rank, columns);
    const byLevel = matrixAt(workspace.alloc(rank * columns), columns, rank);
    ringWeights.forEach((weight, i) => {
      if (weight >= levels) return;
      checkpoint();
      workspace.zero(byResidue.at, rank * columns);
      products[i]().forEach(({ indices, powers, coefficients }, l) => {
        const count = checks.depthBelow(levels - weight, l);
        if (count === 0) return;
        const level = weight + checks.firstLevels[l];
        const target = byResidue.at + (level % rank) * columns + Math.floor(level / rank);
        for (let term = 0; term < indices.length; term++) {
          workspace.addScaled(target, coefficients[term], source + indices[term] * depth + powers[term], count);
        }
      });
      transposeMatrix(workspace, byLevel, byResidue);
      workspace.copy(targets[i], byLevel.at, levels);
    });
  });
}

/** The same for several words, whose sums stand side by side at each level. */
export function writeInterleaved(
  workspace: Workspace,
  module: CheckModule,
  words: readonly Syndromes[],
  levels: number,
  targets: readonly Address[],
): void {
  if (words.length === 1) {
    writeMultiples(workspace, module, words[0], levels, targets);
    return;
  }
  workspace.scope(() => {
    const byWord = targets.map(() => allocMatrix(workspace, words.length, levels));
    words.forEach((syndromes, word) => {
      const rows = byWord.map(({ at, stride }) => at + word * stride);
      writeMultiples(workspace, module, syndromes, levels, rows);
    });
    for (const [i, sums] of byWord.entries())
      transposeMatrix(workspace, matrixAt(targets[i], levels, words.length), sums);
  });
}
