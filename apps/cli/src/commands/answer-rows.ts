import { readEntries } from "../input/entries.js";
import { type RowFormat, rowReader } from "../input/rows.js";
import { type Answer, answerAll } from "../output/answers.js";

/** Prints an answer for each row of a file. */
export function answerRows(
  file: string | undefined,
  format: RowFormat<number>,
  answer: Answer<number[]>,
): Promise<void> {
  return answerAll(
    file,
    readEntries<number[]>(file, (emit) => rowReader(format, emit)),
    answer,
  );
}
