/** The matrices of a word's syndromes Σ r h w, for functions h and checks w. */
import type { Vector } from "@agcodes/finite-fields";
import {
  addLongProduct,
  allocMatrix,
  columnSlice,
  type MatrixView,
  multiplyElements,
  putRows,
  transposeOf,
} from "@agcodes/finite-fields/internal";
import type { Workspace } from "@agcodes/finite-fields/packed";
import type { Word } from "../../words/word.js";

/** A word, with any symbols at its erased positions. */
export type ErasedWord = Pick<Word, "symbols" | "erased">;

/**
 * A row for each function: its values at the erased positions, and then its syndromes with the checks. So a combination
 * of rows that starts with zeros does not depend on the erased symbols.
 */
export function syndromeMatrix(
  workspace: Workspace,
  { symbols, erased }: ErasedWord,
  functions: readonly Vector[],
  checks: readonly Vector[],
): MatrixView {
  const { length } = symbols;
  const result = allocMatrix(workspace, functions.length, erased.length + checks.length);
  functions.forEach((values, i) => {
    const atErasures = erased.map((position) => values[position]);
    workspace.write(result.at + i * result.stride, atErasures);
  });
  if (checks.length === 0) return result;
  workspace.scope(() => {
    const products = putRows(workspace, functions, length);
    for (let i = 0; i < functions.length; i++) multiplyElements(workspace, products.at + i * length, symbols);
    const columns = transposeOf(workspace, putRows(workspace, checks, length));
    addLongProduct(workspace, columnSlice(result, erased.length), products, columns);
  });
  return result;
}
