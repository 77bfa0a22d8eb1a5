/**
 * One majority vote, on the multiple λ of a coset's word that the sent codeword holds.
 *
 * Take 2t + e + 1 of the coset's functions h_k and checks w_k. The syndromes of h_k and w_l are those of the errors for
 * k < l, and for k = l they differ from them by λ times a constant. The errors' matrix has rank t at most. Eliminate
 * row by row, and call a pivot among the known entries a discrepancy. Where row k and column k have none, exactly one
 * value of λ keeps the rank from growing there, and k votes for it. Each wrong vote hides one more pivot, each
 * discrepancy silences two voters at most and each erasure one. So the right votes are more than the wrong ones.
 */
import type { Coset } from "@agcodes/codes/internal";
import { type Field, innerProduct, pointwiseProduct } from "@agcodes/finite-fields";
import { checkpoint } from "@agcodes/finite-fields/internal";
import { type Address, inWorkspace } from "@agcodes/finite-fields/packed";
import { type ErasedWord, syndromeMatrix } from "./syndromes.js";

/** With two more voters, where the coset has them, a word with too many errors mostly shows it at once. */
const SPARE_VOTERS = 2;

export interface Tally {
  readonly discrepancies: number;
  /** The values of λ with their numbers of votes, the most first. */
  readonly votes: readonly { readonly value: number; readonly count: number }[];
  /** Undefined where each value would need more errors than are sought. */
  readonly elected: number | undefined;
}

/** For each k that votes, what is left of its syndrome on the diagonal. */
function residuals(
  field: Field,
  word: ErasedWord,
  { functions, checks }: ReturnType<Coset["voters"]>,
): { ofVoters: Map<number, number>; discrepancies: number } {
  return inWorkspace(field, (workspace) => {
    // With the checks in reverse, the known entries of a row are its first.
    const { at, stride, rows, columns } = syndromeMatrix(workspace, word, functions, checks.toReversed());
    const pivotRows = new Map<number, Address>();
    const ofVoters = new Map<number, number>();
    for (let k = 0; k < rows; k++) {
      checkpoint();
      const row = at + k * stride;
      const diagonal = columns - 1 - k;
      let column = workspace.firstNonzero(row, diagonal);
      for (let pivot = pivotRows.get(column); pivot !== undefined; pivot = pivotRows.get(column)) {
        workspace.addScaled(
          row + column,
          field.neg(workspace.get(row + column)),
          pivot + column,
          diagonal + 1 - column,
        );
        column = workspace.firstNonzero(row, diagonal);
      }
      if (column >= 0) {
        workspace.scale(row, field.inv(workspace.get(row + column)), diagonal);
        pivotRows.set(column, row);
      } else if (!pivotRows.has(diagonal)) {
        ofVoters.set(k, workspace.get(row + diagonal));
      }
    }
    const discrepancies = [...pivotRows.keys()].filter((column) => column >= word.erased.length).length;
    return { ofVoters, discrepancies };
  });
}

export function vote(field: Field, coset: Coset, word: ErasedWord, errors: number): Tally {
  const voters = coset.voters(2 * errors + word.erased.length + 1 + SPARE_VOTERS);
  const { ofVoters, discrepancies } = residuals(field, word, voters);
  const cosetWord = coset.word();
  const slopeOf = (k: number): number =>
    innerProduct(field, pointwiseProduct(field, cosetWord, voters.functions[k]), voters.checks[k]);
  const counts = new Map<number, number>();
  for (const [k, residual] of ofVoters) {
    const value = residual === 0 ? 0 : field.div(residual, slopeOf(k));
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  const votes = Array.from(counts, ([value, count]) => ({ value, count })).sort((a, b) => b.count - a.count);
  const leastErrors = discrepancies + ofVoters.size - (votes[0]?.count ?? 0);
  return { discrepancies, votes, elected: leastErrors <= errors ? votes[0]?.value : undefined };
}
