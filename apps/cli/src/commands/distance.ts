import type { LinearCode } from "@agcodes/codes";
import { isSearchable } from "@agcodes/codes/internal";
import type { Command } from "commander";
import { type DistanceAnswer, type DistanceProgress, distanceAnswer } from "../distance/answer.js";
import { loadCode } from "../input/specification.js";
import { catchInterrupt } from "../interrupt.js";
import { numberKind } from "../options/numbers.js";
import { flag, option, type Values } from "../options/parameters.js";
import { base, codeCommand, examples, notation, threads } from "../options/shared.js";
import { printLines, remark } from "../output/print.js";
import { showUntilEnd } from "../output/progress.js";
import { type WordStyle, wordFormatter } from "../output/words.js";
import { STATUS } from "../status.js";

const seconds = numberKind("a number of seconds, at least 0", (time) => time >= 0);

export const DISTANCE = {
  weights: flag("also count the codewords of each weight"),
  timeLimit: option("<seconds>", "end the search after this time", seconds),
  workers: threads("all cores"),
};

type DistanceOptions = WordStyle & Values<typeof DISTANCE>;

const HELP = `
The search goes on until its two bounds meet, which for a large code may be
never. --time-limit or Ctrl-C ends it, and prints the bounds that it has proven.
${examples(
  "agcodes distance suzuki:q=8,m=23",
  "agcodes distance bch:q=2,n=31,d=7 --weights",
  "agcodes distance goppa:q=512,g=x^20+x^3+a --time-limit 10 --json",
)}`;

/** All but the witness is a comment, so the output is input to the commands that read words. */
function* textLines(
  { field, length, dimension }: LinearCode,
  answer: DistanceAnswer,
  style: WordStyle,
): Generator<string> {
  const { lower, upper, distance, witness, weights } = answer;
  const name = `[${length}, ${dimension}] code over ${field}`;
  if (!witness) yield `# ${name}: no nonzero codeword, so the distance counts as n + 1 = ${distance}`;
  else if (distance === null) yield `# ${name}: distance not settled, at least ${lower} and at most ${upper}`;
  else yield `# ${name}: distance ${distance}`;
  if (witness) yield* [`# a codeword of weight ${upper}`, wordFormatter(field, style)(witness)];
  if (weights === null) yield "# the search ended before the weights were counted";
  if (!weights) return;
  yield "# weight  codewords";
  for (const [weight, count] of weights.entries()) {
    if (count !== "0") yield `# ${String(weight).padStart("weight".length)}  ${count}`;
  }
}

async function printDistance(argument: string, options: DistanceOptions): Promise<void> {
  const code = await loadCode(argument);
  const interrupt = catchInterrupt();
  let latest: DistanceProgress | undefined;
  const progress = showUntilEnd({
    task: options.weights ? "counting weights" : "searching",
    count: () => (latest ? `${latest.lower} ≤ d ≤ ${latest.upper}` : ""),
    share: () => latest?.share,
  });
  function onProgress(reached: DistanceProgress): void {
    latest = reached;
  }
  const answer = await distanceAnswer(code, { ...options, signal: interrupt.signal, onProgress }).finally(() => {
    progress.end();
    interrupt.release();
  });
  if (answer.distance === null && !isSearchable(code)) remark("the code's matrices are too large for a search");
  await printLines(options.json ? [JSON.stringify(answer)] : textLines(code, answer, options));
  if (interrupt.signal.aborted) process.exitCode = STATUS.interrupted;
}

export function addDistance(program: Command): void {
  codeCommand(program, "distance", "find the minimum distance, or proven bounds on it", { ...DISTANCE, notation, base })
    .addHelpText("after", HELP)
    .action(printDistance);
}
