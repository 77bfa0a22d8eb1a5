import { isSearchable } from "@agcodes/codes/internal";
import type { Command } from "commander";
import { distanceAnswer } from "../distance/answer.js";
import { answerLines, showingSearch } from "../distance/display.js";
import { loadCode } from "../input/specification.js";
import type { CodeOptions } from "../options/equations.js";
import { seconds } from "../options/numbers.js";
import { flag, option, type Values } from "../options/parameters.js";
import { base, codeCommand, examples, notation, threads } from "../options/shared.js";
import { printLines, remark } from "../output/print.js";
import type { WordStyle } from "../output/words.js";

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

async function printDistance(argument: string, options: DistanceOptions & CodeOptions): Promise<void> {
  const code = await loadCode(argument, options);
  const { field, length, dimension } = code;
  const answer = await showingSearch(options, (settings) => distanceAnswer(code, settings));
  if (answer.distance === null && !isSearchable(code)) remark("the code's matrices are too large for a search");
  const subject = { title: `[${length}, ${dimension}] code over ${field}`, field, noun: "codeword" };
  await printLines(options.json ? [JSON.stringify(answer)] : answerLines(subject, answer, options));
}

export function addDistance(program: Command): void {
  codeCommand(program, "distance", "find the minimum distance, or proven bounds on it", { ...DISTANCE, notation, base })
    .addHelpText("after", HELP)
    .action(printDistance);
}
