/** All that `simulate` and `merge` make of a ledger: the table, the plot and the failing words. */
import type { Code } from "@agcodes/codes";
import { decoderLabel, type Ledger, type Simulator } from "@agcodes/decoders/simulation";
import { type Command, Option } from "commander";
import { confidence } from "../options/numbers.js";
import { codeTitle } from "../output/describe.js";
import { replaceFile } from "../output/files.js";
import { printLines } from "../output/print.js";
import { channelSettings, csvLines, jsonLines, type Row, tableLines } from "./rows.js";

export interface ReportOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly confidence: number;
  readonly plot?: string;
  readonly saveFailures?: string;
}

export function addReportOptions(command: Command): Command {
  return command
    .optionsGroup("Output:")
    .addOption(new Option("--csv", "print CSV").conflicts("json"))
    .option("--confidence <level>", "of the exact intervals", confidence, 0.95)
    .option("--plot <file>", "draw the failure rates as SVG")
    .option("--save-failures <file>", "write the first failing words, for decode");
}

/** The words are made again from the seed and the trials' indices. */
function* failureLines(rows: readonly Row[], simulator: Simulator): Generator<string> {
  for (const { point, channel, decoder, failedTrials } of rows) {
    for (const trial of failedTrials) {
      const { sent, received, probabilities } = simulator.trial(point, trial);
      const soft = decoder.name === "soft" ? probabilities?.().map((row) => Array.from(row)) : undefined;
      const origin = { trial, ...channelSettings(channel), decoder: decoderLabel(decoder) };
      yield JSON.stringify({ ...origin, sent: Array.from(sent), received, probabilities: soft });
    }
  }
}

export async function report(code: Code, simulator: Simulator, ledger: Ledger, options: ReportOptions): Promise<void> {
  const { decoders } = ledger.experiment;
  const { length } = decoders;
  const allFollow = decoders.every(({ radius }) => radius === "errors");
  const rows = ledger.results(options.confidence).map((result, i): Row => {
    const point = Math.floor(i / length);
    const title = decoderLabel(allFollow ? { ...result.decoder, radius: undefined } : result.decoder);
    return { ...result, point, title, built: simulator.contestants(point)[i % length].decoder };
  });
  const table = (): string[] => [codeTitle(code), ...tableLines(rows, options.confidence)];
  try {
    await printLines(options.json ? jsonLines(rows) : options.csv ? csvLines(rows) : table());
  } finally {
    // A closed pipe must not cost the files.
    if (options.saveFailures !== undefined) replaceFile(options.saveFailures, failureLines(rows, simulator));
    if (options.plot !== undefined) {
      const { plotSvg } = await import("./plot.js");
      replaceFile(options.plot, [plotSvg(code, rows, options.confidence)]);
    }
  }
}
