import { createLedger, createSimulator, type Experiment, type Ledger, type Shard } from "@agcodes/decoders/simulation";
import { InputError } from "@agcodes/finite-fields";
import { type Command, Option } from "commander";
import { loadCode } from "../input/specification.js";
import { catchInterrupt } from "../interrupt.js";
import { addChannelOptions, type ChannelFlags, channelsOf } from "../options/channel.js";
import { addDecoderOptions, type DecoderFlags, decoderChoices } from "../options/decoder.js";
import { integer, shard } from "../options/numbers.js";
import { queueAddress, queueNameOption, queueOption } from "../options/queue.js";
import { codeCommand, examples, workersOption } from "../options/shared.js";
import { checkOutputs } from "../output/files.js";
import { remark } from "../output/print.js";
import { progressBar } from "../output/progress.js";
import { type Backend, localBackend } from "../simulation/backend.js";
import { addReportOptions, type ReportOptions, report } from "../simulation/report.js";
import type { ResultsFile } from "../simulation/results-file.js";
import { runExperiment, shareDone } from "../simulation/run.js";
import { STATUS } from "../status.js";
import type { SimulationSetup } from "../threads/tasks.js";

interface SimulateOptions
  extends ChannelFlags,
    DecoderFlags,
    ReportOptions,
    Pick<Experiment, "trials" | "seed" | "maxFailures" | "success"> {
  readonly results?: string;
  readonly shard?: Shard;
  readonly workers?: number;
  readonly batch?: number;
  readonly queue?: string;
  readonly queueName: string;
}

async function startBackend({ queue, queueName, workers }: SimulateOptions): Promise<Backend> {
  if (queue === undefined) return localBackend(workers);
  const address = queueAddress(queue, queueName);
  const { queueBackend } = await import("../queue/producer.js");
  return queueBackend(address);
}

/** Runs what the ledger lacks, and resolves to whether it was interrupted. */
async function complete(
  setup: SimulationSetup,
  ledger: Ledger,
  options: SimulateOptions,
  file?: ResultsFile,
): Promise<boolean> {
  const backend = await startBackend(options);
  const { signal, raised } = catchInterrupt();
  const progress = progressBar(() => shareDone(ledger));
  try {
    await Promise.race([
      raised,
      runExperiment(setup, ledger, backend, { batch: options.batch, signal, onBatch: file?.append }),
    ]);
  } finally {
    progress.end();
    try {
      file?.close();
    } finally {
      await backend.close();
    }
  }
  return signal.aborted;
}

async function simulate(argument: string, options: SimulateOptions): Promise<void> {
  const { trials, seed, maxFailures, success, results, shard = { index: 1, count: 1 } } = options;
  if (options.shard && results === undefined)
    throw new InputError("--shard needs --results, the file that merge reads");
  const experiment = {
    channels: channelsOf(options),
    decoders: decoderChoices(options),
    trials,
    seed,
    maxFailures,
    success,
  };
  const code = await loadCode(argument);
  checkOutputs([results, options.plot, options.saveFailures], [argument]);
  const simulator = createSimulator(code, experiment);
  const setup = { code: code.specification, experiment };
  const file =
    results === undefined
      ? undefined
      : await (await import("../simulation/results-file.js")).openResults(results, { ...setup, shard });
  const ledger = file?.ledger ?? createLedger(experiment);
  const interrupted = shareDone(ledger) < 1 && (await complete(setup, ledger, options, file));
  await report(code, simulator, ledger, options);
  if (!interrupted) return;
  const advice = file ? `the same command resumes from ${results}` : "with --results FILE a run can be resumed";
  remark(`interrupted, so these are the counts so far; ${advice}`);
  process.exitCode = STATUS.interrupted;
}

const CLOSING_HELP = `
Each option of a channel takes a sweep: 20..28, 0.1..0.5:0.05 or 3,5,8. The counts
depend on the seed, and not on threads, shards, queues or interruptions.
${examples(
  "agcodes simulate hermitian:q=4,m=15 --errors 26..30 --trials 1000 --decoder power --s 2 --ell 4",
  `agcodes simulate hermitian:q=4,m=15 --errors 24..29 --trials 1e5 --max-failures 50 \\
    --decoder gs:s=1,ell=2 --decoder power:s=1,ell=2 --radius errors --plot rates.svg`,
  "agcodes simulate hermitian:q=4,m=15 --snr 4..8 --trials 1000 --decoder auto,soft --csv",
  "agcodes simulate code.json --errors 27 --trials 1e8 --shard 3/100 --results part-3.jsonl",
)}`;

export function addSimulate(program: Command): void {
  const command = codeCommand(program, "simulate", "measure failure rates")
    .option("--trials <count>", "the trials at each point", integer(1), 1000)
    .option("--seed <seed>", "fixes all the words", integer(), 1)
    .option("--max-failures <count>", "stop a decoder at a point after this many failures", integer(1))
    .addOption(
      new Option("--success <rule>", "where the sent codeword must be in the list")
        .choices(["listed", "first"])
        .default("listed"),
    );
  addChannelOptions(command);
  addDecoderOptions(command, {
    decoder: "; repeat it, with options as in gs:s=2,ell=4, to compare decoders",
    radius: '; "errors" follows the sweep (default: the decoder\'s own)',
  });
  addReportOptions(command)
    .optionsGroup("Running:")
    .option("--results <file>", "store counts as they come, and resume from them")
    .addOption(workersOption("all cores").conflicts("queue"))
    .option("--shard <i/n>", "run part i of n, for merge", shard)
    .addOption(queueOption("run on the workers of this Redis, such as redis://HOST:6379"))
    .addOption(queueNameOption())
    .option("--batch <trials>", "the trials of one job (default: by measured speed)", integer(1))
    .addHelpText("after", CLOSING_HELP)
    .action(simulate);
}
