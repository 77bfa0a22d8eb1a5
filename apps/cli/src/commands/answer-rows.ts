import { type Present, readEntries } from "../input/entries.js";
import type { RowFormat } from "../input/reader.js";
import { rowReader } from "../input/table.js";
import { answerAll, answerPrinter, keepingGaps } from "../output/answers.js";

export interface RowWork<Cell> {
  /** What the progress line says, such as "encoding". */
  readonly task: string;
  readonly format: RowFormat<Cell>;
  readonly json?: boolean;
  answer(row: Present<Cell[]>): string;
}

/** Prints an answer for each row of a file. */
export function answerRows<Cell>(
  file: string | undefined,
  { task, format, json, answer }: RowWork<Cell>,
): Promise<void> {
  const entries = readEntries<Cell[]>(file, (sink) => rowReader(format, sink));
  return answerAll(answerPrinter(file, task), entries, keepingGaps(answer, json ? "null" : undefined));
}
