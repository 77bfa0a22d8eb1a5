/** Streaming the values of a file, so that memory does not grow with it. */
import { located } from "../failure.js";
import { EarlierLineError, type Emit, type LineReader } from "./rows.js";
import { linePlace, readLines } from "./text.js";

export interface Entry<Value> {
  readonly value: Value;
  /** The line on which it starts. */
  readonly line: number;
  /** Its place among the values, from 0. */
  readonly index: number;
}

export type ReaderOf<Value> = (emit: Emit<Value>) => LineReader;

/** The values in groups, as they arrive. All values before a bad line come out before its error does. */
export async function* readEntries<Value>(
  file: string | undefined,
  readerOf: ReaderOf<Value>,
): AsyncGenerator<Entry<Value>[]> {
  const entries: Entry<Value>[] = [];
  let [index, number] = [0, 0];
  const reader = readerOf((value, line) => entries.push({ value, line, index: index++ }));
  const placed = (error: unknown): unknown =>
    located(linePlace(file, error instanceof EarlierLineError ? error.line : number), error);
  for await (const lines of readLines(file)) {
    try {
      for (const line of lines) reader.push(line, ++number);
    } catch (error) {
      yield entries;
      throw placed(error);
    }
    yield entries.splice(0);
  }
  try {
    reader.end();
  } catch (error) {
    throw placed(error);
  }
}
