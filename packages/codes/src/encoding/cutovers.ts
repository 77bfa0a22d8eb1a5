/** When a dense matrix beats the fibres. The estimates are nanoseconds, fitted to measurements. */
import { fibresOf } from "@agcodes/bivariate/packed";
import { workspaceOf } from "@agcodes/finite-fields/packed";
import type { CodeModel } from "../model.js";

/** The most entries of a matrix that an encoder keeps or builds. */
const MATRIX_ENTRIES = 2 ** 21;

/**
 * Decides for each batch of so many words whether to use the matrix. That is built only once the time that it would
 * have saved so far exceeds the time to build it, so a code that is used once never pays for it.
 */
export function matrixChoice(model: CodeModel, task: "encode" | "unencode"): (words: number) => boolean {
  const { field, rank, abscissas, terms } = model;
  const [n, k] = [abscissas.length, terms.length];
  const entries = task === "encode" ? k * n : n * n;
  if (Math.max(entries, k * k) > MATRIX_ENTRIES) return (): boolean => false;
  const { cost } = workspaceOf(field);
  const fibres = fibresOf(abscissas);
  const evaluation = n * (6 + 40 * cost) + fibres.length * (8 + 200 * cost);
  let [call, word, building] = [2500, evaluation, k * evaluation];
  if (task === "unencode") {
    const partial = fibres.filter((fibre) => fibre.length < rank).length;
    if (partial > 0) call += 20000 + 4000 * rank + 1000 * cost * rank * rank * partial;
    word *= partial > 0 ? 6 : 1.7;
    building += cost * k * n * (k + n);
  }
  return (words: number): boolean => {
    const saving = call + words * word - (words + 1) * (cost * entries + n);
    if (saving <= 0) return false;
    building -= saving;
    return building <= 0;
  };
}
