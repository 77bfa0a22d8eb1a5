/** A search for a distance on the command line: its progress, its end by Ctrl-C, and its answer as text. */
import type { Field } from "@agcodes/finite-fields";
import { catchInterrupt } from "../interrupt.js";
import { showUntilEnd } from "../output/progress.js";
import { type WordStyle, wordFormatter } from "../output/words.js";
import { STATUS } from "../status.js";
import type { DistanceAnswer, DistanceProgress, DistanceSettings } from "./answer.js";

export async function showingSearch<Answer>(
  settings: DistanceSettings,
  search: (settings: DistanceSettings) => Promise<Answer>,
): Promise<Answer> {
  const interrupt = catchInterrupt();
  let latest: DistanceProgress | undefined;
  const progress = showUntilEnd({
    task: settings.weights ? "counting weights" : "searching",
    count: () => (latest ? `${latest.lower} ≤ d ≤ ${latest.upper}` : ""),
    share: () => latest?.share,
  });
  function onProgress(reached: DistanceProgress): void {
    latest = reached;
  }
  const answer = await search({ ...settings, signal: interrupt.signal, onProgress }).finally(() => {
    progress.end();
    interrupt.release();
  });
  if (interrupt.signal.aborted) process.exitCode = STATUS.interrupted;
  return answer;
}

export function verdictOf({ lower, upper, distance }: DistanceAnswer): string {
  return distance === null ? `distance not settled, at least ${lower} and at most ${upper}` : `distance ${distance}`;
}

/** What an answer is about. */
export interface Subject {
  readonly title: string;
  readonly field: Field;
  /** What its words are called, such as "codeword". */
  readonly noun: string;
}

/** All but the witness is a comment, so the output is input to the commands that read words. */
export function* answerLines(
  { title, field, noun }: Subject,
  answer: DistanceAnswer,
  style: WordStyle,
): Generator<string> {
  const { upper, distance, witness, weights } = answer;
  if (!witness) yield `# ${title}: no nonzero ${noun}, so the distance counts as n + 1 = ${distance}`;
  else
    yield* [`# ${title}: ${verdictOf(answer)}`, `# a ${noun} of weight ${upper}`, wordFormatter(field, style)(witness)];
  if (weights === null) yield "# the search ended before the weights were counted";
  if (!weights) return;
  yield `# weight  ${noun}s`;
  for (const [weight, count] of weights.entries()) {
    if (count !== "0") yield `# ${String(weight).padStart("weight".length)}  ${count}`;
  }
}
