/** When a dense matrix beats the fibres. */
import type { CodeModel } from "../model.js";

/** Decides for each batch of so many words whether to use the matrix. */
export function matrixChoice(model: CodeModel, task: "encode" | "unencode"): (words: number) => boolean {
  return (): boolean => model.abscissas.length <= (task === "encode" ? 256 : 128);
}
