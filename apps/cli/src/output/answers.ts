/** One answer for each value read, in order and as they come. */
import { AgcodesError, InputError } from "@agcodes/finite-fields";
import type { Entry } from "../input/entries.js";
import { linePlace } from "../input/text.js";
import { print } from "./print.js";

/** The lines to print for a value, without the last line end. */
export type Answer<Value> = (entry: Entry<Value>) => string;

export interface Answers {
  readonly text: string;
  /** How many entries are answered. */
  readonly count: number;
  /** Why the entry after those was refused. */
  readonly refusal?: { readonly line: number; readonly cause: string };
}

/** Answers the entries from `start` on, until one is refused or `milliseconds` have passed. */
export function answerSome<Value>(
  entries: readonly Entry<Value>[],
  answer: Answer<Value>,
  start: number = 0,
  milliseconds: number = Number.POSITIVE_INFINITY,
): Answers {
  const deadline = performance.now() + milliseconds;
  let [text, next] = ["", start];
  try {
    do {
      text += `${answer(entries[next])}\n`;
    } while (++next < entries.length && performance.now() < deadline);
    return { text, count: next - start };
  } catch (error) {
    if (!(error instanceof AgcodesError)) throw error;
    return { text, count: next - start, refusal: { line: entries[next].line, cause: error.message } };
  }
}

export async function printAnswers(file: string | undefined, { text, refusal }: Answers): Promise<void> {
  await print(text);
  if (refusal) throw new InputError(`${linePlace(file, refusal.line)}: ${refusal.cause}`);
}

export async function answerAll<Value>(
  file: string | undefined,
  groups: AsyncIterable<readonly Entry<Value>[]>,
  answer: Answer<Value>,
): Promise<void> {
  for await (const entries of groups) {
    for (let start = 0; start < entries.length; ) {
      const answers = answerSome(entries, answer, start, 10);
      await printAnswers(file, answers);
      start += answers.count;
    }
  }
}
