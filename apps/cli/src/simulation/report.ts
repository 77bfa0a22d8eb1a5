/** All that `simulate` and `merge` make of the counts: the table, the plot and the failing words. */

import { extname } from "node:path";
import type { LinearCode } from "@agcodes/codes";
import { descriptionOf } from "@agcodes/decoders/internal";
import { decoderLabel, type Ledger, type Simulator } from "@agcodes/decoders/simulation";
import { InputError } from "@agcodes/finite-fields";
import * as z from "zod/mini";
import { at } from "../failure.js";
import { confidence } from "../options/numbers.js";
import { anyText, flag, kind, oneOf, option, type Values, withDefault } from "../options/parameters.js";
import { codeTitle } from "../output/describe.js";
import { checkOutputs, textLines, writeWhole } from "../output/files.js";
import { OutputClosed, printLines, remark } from "../output/print.js";
import { showing } from "../output/progress.js";
import { filesForCodes, rateText, rateWarning } from "./comparison.js";
import { RATES, type Rate } from "./curves.js";
import { holdsResults } from "./format.js";
import { familyName } from "./names.js";
import { channelSettings, csvLines, jsonLines, modulationOf, type Row, tableLines } from "./rows.js";

/** An experiment with the results of the trials that were run. */
export type Counts = Pick<Ledger, "experiment" | "results">;

/** What one run measured. */
export interface CodeCounts {
  readonly code: LinearCode;
  readonly simulator: Simulator;
  readonly counts: Counts;
}

export const CONFIDENCE = { confidence: withDefault(0.95, option("<level>", "of the exact intervals", confidence)) };

const rateList = kind(z.array(oneOf(RATES).schema), (text) => [...new Set(text.split(","))]);
const labelList = kind(z.array(anyText.schema), (text) => [text]);

const PLOT_STYLE = {
  rates: option(
    "<list>",
    "what to plot: words (the default), bits, and ml, the words that maximum likelihood would lose too",
    rateList,
  ),
  title: option("<text>", "of the plot; an empty one also drops the caption", anyText),
  xLabel: option("<text>", "of the plot's horizontal axis", anyText),
  yLabel: option("<text>", "of its vertical axis", anyText),
  label: option("<text>", "of a curve; repeat it, in the order of the legend", labelList, {
    onCommandLine: (built) => built.argParser((text: string, earlier: string[] = []) => [...earlier, text]),
  }),
};

export const REPORT = {
  csv: flag("print CSV", { conflicts: ["json"] }),
  ...CONFIDENCE,
  plot: option("<file>", "draw the error rates as SVG; - is standard output", anyText),
  ...PLOT_STYLE,
  saveFailures: option("<file>", "write the first failing words, for decode; - is standard output", anyText),
};

export type ReportOptions = Values<typeof REPORT> & { readonly json?: boolean };

/** Names that promise a picture in another format than SVG. */
const OTHER_PICTURES = /^\.(?:a?png|avif|bmp|emf|eps|gif|heic|ico|jpe?g|pdf|pgf|ps|svgz|tex|tiff?|tikz|webp|wmf)$/i;

const takesStandardOutput = ({ plot, saveFailures }: ReportOptions): boolean => plot === "-" || saveFailures === "-";

/** Checks, before any trial is run, that the report can be written and destroys nothing. */
export function checkReport(
  options: ReportOptions,
  inputs: readonly string[],
  codeCount: number = 1,
  resultsFiles: readonly string[] = [],
): void {
  const { plot, saveFailures, json, csv } = options;
  if (plot !== undefined && OTHER_PICTURES.test(extname(plot))) {
    throw new InputError(`${plot}: a plot is SVG, so expected a name such as rates.svg, got one in ${extname(plot)}`);
  }
  if (plot === undefined && Object.keys(PLOT_STYLE).some((key) => key in options)) {
    throw new InputError("--rates, --title and the labels belong to a plot, so expected --plot FILE beside them");
  }
  if (takesStandardOutput(options) && (json || csv)) {
    throw new InputError(`the file - is standard output, which --${json ? "json" : "csv"} needs; name a file`);
  }
  const outputs = [plot, ...filesForCodes(saveFailures, codeCount)];
  if (resultsFiles.length === 0) checkOutputs(outputs, inputs);
  for (const resultsFile of resultsFiles) checkOutputs(outputs, inputs, resultsFile);
  for (const name of outputs) {
    if (name !== undefined && at(name, () => holdsResults(name))) {
      throw new InputError(`${name}: it holds the results of a simulation, which would be lost; name another file`);
    }
  }
}

/** The words are made again from the seed and the trials' indices. */
function* failureLines(rows: readonly Row[], simulator: Simulator): Generator<string> {
  for (const { point, channel, decoder, failedTrials } of rows) {
    for (const trial of failedTrials) {
      const origin = {
        trial,
        ...channelSettings(channel),
        modulation: modulationOf(channel),
        decoder: decoderLabel(decoder),
      };
      for (const { sent, received, probabilities } of simulator.group(point, trial)) {
        const soft =
          descriptionOf(decoder.name).input === "soft" ? probabilities?.().map((row) => Array.from(row)) : undefined;
        yield JSON.stringify({ ...origin, sent: Array.from(sent), received, probabilities: soft });
      }
    }
  }
}

export function rowsOf(simulator: Simulator, counts: Counts, confidence: number): Row[] {
  const { decoders, backstop } = counts.experiment;
  const allFollow = decoders.every(({ radius }) => radius === "errors");
  return counts.results(confidence).map((result, i): Row => {
    const point = Math.floor(i / decoders.length);
    const shown = allFollow ? { ...result.decoder, radius: undefined } : result.decoder;
    const built = simulator.decoders(point)[i % decoders.length].hardDecoder;
    return { ...result, point, shown, built, backstop };
  });
}

async function printCounts(titles: readonly string[], rows: readonly Row[], options: ReportOptions): Promise<void> {
  if (options.json) return printLines(jsonLines(rows));
  if (options.csv) return printLines(csvLines(rows));
  const lines = [...titles, ...tableLines(rows, options.confidence)];
  if (!takesStandardOutput(options)) return printLines(lines);
  remark(lines[0], lines.slice(1));
}

/** What tells the rows of each run apart: its code where there are several, and its number where a code has several. */
function labelsOf(measured: readonly CodeCounts[], codes: readonly LinearCode[]): Pick<Row, "compared" | "run">[] {
  return measured.map(({ code }, i) => ({
    compared: codes.length > 1 ? { number: codes.indexOf(code) + 1, code } : undefined,
    run: measured.length > codes.length ? i + 1 : undefined,
  }));
}

function titleOf({ code, counts }: CodeCounts, { compared, run }: Pick<Row, "compared" | "run">): string {
  const title = compared ? `code ${compared.number}: ${codeTitle(code)}, ${rateText(code)}` : codeTitle(code);
  return (run ? `run ${run}: ` : "") + title + (counts.experiment.backstop ? "; decoders with their backstops" : "");
}

function warnOfMissingRates(rows: readonly Row[], rates: readonly Rate[]): void {
  const lacks = (key: "bitErrorRate" | "mlFailures"): boolean => rows.some((row) => row.trials > 0 && !(key in row));
  if (rates.includes("bits") && lacks("bitErrorRate")) {
    remark("warning: the plot lacks some bit errors, which results files hold from version 3");
  }
  if (rates.includes("ml") && lacks("mlFailures")) {
    remark("warning: the plot lacks some bounds on maximum likelihood, which need --snr and results of version 3");
  }
}

/** The channels of all runs are of one kind. Runs of one code share its object. */
export async function report(measured: readonly CodeCounts[], options: ReportOptions): Promise<void> {
  const { plot, saveFailures, confidence } = options;
  const codes = [...new Set(measured.map(({ code }) => code))];
  const labels = labelsOf(measured, codes);
  const rowsByRun = measured.map(({ simulator, counts }, i) => {
    const own = showing("computing the intervals", () => rowsOf(simulator, counts, confidence));
    return own.map((row): Row => ({ ...row, ...labels[i] }));
  });
  const rows = rowsByRun.flat();
  const titles = measured.map((run, i) => titleOf(run, labels[i]));
  const warning = rateWarning(codes, measured[0].counts.experiment);
  if (warning) remark(warning);
  const outputs = [() => printCounts(titles, rows, options)];
  for (const [i, name] of filesForCodes(saveFailures, measured.length).entries()) {
    const lines = failureLines(rowsByRun[i], measured[i].simulator);
    outputs.push(() => writeWhole(name, textLines(lines, "saving the failing words")));
  }
  if (plot !== undefined) {
    const { plotSvg } = await import("./plot.js");
    const ofOneCode = measured.length > 1 ? codeTitle(codes[0]) : titles[0];
    const ownTitle = codes.length > 1 ? `Error rates of ${codes.length} codes` : `${familyName(codes[0])} ${ofOneCode}`;
    const { title = ownTitle, rates = ["words"] } = options;
    warnOfMissingRates(rows, rates);
    outputs.push(() => writeWhole(plot, textLines([plotSvg(rows, codes, { ...options, title, rates })])));
  }
  // A closed pipe or a full disk must not cost the other outputs.
  const faults: unknown[] = [];
  for (const write of outputs) await write().catch((error) => faults.push(error));
  if (faults.length > 0) throw faults.find((fault) => !(fault instanceof OutputClosed)) ?? faults[0];
}
