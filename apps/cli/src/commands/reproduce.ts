import { buildCode, type LinearCode } from "@agcodes/codes";
import {
  binomialInterval,
  createLedger,
  decoderLabel,
  PAPER_TABLES,
  type PaperRow,
  type PaperTable,
  type SimulationResult,
} from "@agcodes/decoders/simulation";
import { Argument, type Command } from "commander";
import { anyInteger, integer } from "../options/numbers.js";
import { addOptions, option, type Values, withDefault } from "../options/parameters.js";
import { examples, jsonOption, subcommand, threads } from "../options/shared.js";
import { printLines } from "../output/print.js";
import { progressBar } from "../output/progress.js";
import { alignedLines, type Cell } from "../output/table.js";
import { type Backend, localBackend } from "../simulation/backend.js";
import { channelSettings, rate } from "../simulation/rows.js";
import { runExperiment } from "../simulation/run.js";

interface Comparison {
  readonly code: LinearCode;
  readonly paper: PaperRow;
  readonly ours: SimulationResult;
}

/** Without --trials a row gets the paper's number of trials, brought into this range. */
const LEAST_TRIALS = 20;
const MOST_TRIALS = 1000;

const REPRODUCE = {
  trials: option("<count>", `for each row (default: the paper's, from ${LEAST_TRIALS} to ${MOST_TRIALS})`, integer(1)),
  seed: withDefault(1, option("<seed>", "fixes all the words", anyInteger)),
  workers: threads("all cores"),
};

type ReproduceOptions = Values<typeof REPRODUCE> & { readonly json?: boolean };

async function rerun(table: PaperTable, backend: Backend, options: ReproduceOptions): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  const progress = progressBar(() => comparisons.length / table.rows.length, `running ${table.name}`);
  try {
    for (const paper of table.rows) {
      const code = buildCode(paper.code);
      const trials = options.trials ?? Math.min(MOST_TRIALS, Math.max(LEAST_TRIALS, paper.trials));
      const experiment = { channels: [paper.channel], decoders: [paper.decoder], trials, seed: options.seed };
      const ledger = createLedger(experiment);
      await runExperiment({ code: code.specification, experiment }, ledger, backend);
      comparisons.push({ code, paper, ours: ledger.results()[0] });
    }
  } finally {
    progress.end();
  }
  return comparisons;
}

/** Whether the 95% intervals of the two rates of success overlap. */
function verdict({ paper, ours }: Comparison): string {
  const [lower, upper] = binomialInterval(Math.round((1 - paper.successRate) * paper.trials), paper.trials);
  if (ours.interval[1] < lower) return "higher";
  return ours.interval[0] > upper ? "lower" : "agrees";
}

function record(table: PaperTable, comparison: Comparison): object {
  const { code, channel, decoder, ...paper } = comparison.paper;
  const { trials, successes, meanListSize } = comparison.ours;
  return {
    table: table.name,
    code,
    decoder: decoderLabel(decoder),
    channel: channel.kind,
    ...channelSettings(channel),
    paper,
    ours: { trials, successRate: successes / trials, meanListSize, interval: binomialInterval(successes, trials) },
    verdict: verdict(comparison),
  };
}

function tableLines(table: PaperTable, comparisons: readonly Comparison[]): string[] {
  const lists = table.rows[0].meanListSize !== undefined;
  const cells = (comparison: Comparison): Cell[] => {
    const { code, paper, ours } = comparison;
    return [
      `[${code.length}, ${code.dimension}] ${code.field}`,
      decoderLabel({ ...paper.decoder, radius: undefined }),
      `${channelSettings(paper.channel).errors}${paper.channel.kind === "neighbour" ? " aimed" : ""}`,
      ours.trials,
      rate(paper.successRate),
      rate(ours.successes / ours.trials),
      verdict(comparison),
      ...(lists ? [paper.meanListSize?.toFixed(2) ?? "", ours.meanListSize.toFixed(2)] : []),
    ];
  };
  const headings = [
    "code",
    "decoder",
    "errors",
    "trials",
    "success: paper",
    "ours",
    "",
    ...(lists ? ["mean list: paper", "ours"] : []),
  ];
  return [table.source, table.note, "", ...alignedLines([headings, ...comparisons.map(cells)]), ""];
}

async function reproduce(names: readonly string[], options: ReproduceOptions): Promise<void> {
  const backend = await localBackend(options.workers);
  try {
    for (const table of PAPER_TABLES.filter(({ name }) => names.length === 0 || names.includes(name))) {
      const comparisons = await rerun(table, backend, options);
      await printLines(
        options.json ? comparisons.map((row) => JSON.stringify(record(table, row))) : tableLines(table, comparisons),
      );
    }
  } finally {
    await backend.close();
  }
}

export function addReproduce(program: Command): void {
  const command = subcommand(program, "reproduce", "rerun the papers' tables, and print our figures beside theirs")
    .addArgument(new Argument("[tables...]", "all of them by default").choices(PAPER_TABLES.map(({ name }) => name)))
    .addOption(jsonOption());
  addOptions(command, REPRODUCE)
    .addHelpText("after", examples("agcodes reproduce", "agcodes reproduce nielsen-beelen --trials 100"))
    .action(reproduce);
}
