import type { LinearCode } from "@agcodes/codes";
import { createLedger, createSimulator, type Experiment, type Ledger, type Shard } from "@agcodes/decoders/simulation";
import { InputError } from "@agcodes/finite-fields";
import { sum, within } from "@agcodes/finite-fields/internal";
import type { Command } from "commander";
import { loadCodes } from "../input/specification.js";
import { catchInterrupt } from "../interrupt.js";
import { CHANNEL, channelsOf } from "../options/channel.js";
import { addDecoderOptions, type DecoderFlags, decoderChoices, WITH_BACKSTOP } from "../options/decoder.js";
import { addEquationOptions, type CodeOptions } from "../options/equations.js";
import { anyInteger, integer, shard, share, sweep } from "../options/numbers.js";
import { addOptions, anyText, oneOf, option, type Values, withDefault, withRules } from "../options/parameters.js";
import { type QueueAddress, queueAddress, queueName } from "../options/queue.js";
import { CODE_HELP, examples, jsonOption, subcommand, takingMinusSigns, threads } from "../options/shared.js";
import { remark } from "../output/print.js";
import { progressBar, showing } from "../output/progress.js";
import { type Backend, localBackend } from "../simulation/backend.js";
import { checkDistinct, filesForCodes } from "../simulation/comparison.js";
import { radiusBounds } from "../simulation/default-radii.js";
import { withBackstops } from "../simulation/format.js";
import { radiusWarnings } from "../simulation/radius-warnings.js";
import { CONFIDENCE, type CodeCounts, checkReport, REPORT, type ReportOptions, report } from "../simulation/report.js";
import type { ResultsFile } from "../simulation/results-file.js";
import { runExperiment, shareDone } from "../simulation/run.js";
import { STATUS } from "../status.js";
import type { SimulationSetup } from "../threads/tasks.js";

const TRIALS = {
  trials: withDefault(1000, option("<count>", "the trials at each point", integer(1))),
  seed: withDefault(1, option("<seed>", "fixes all the words", anyInteger)),
  maxFailures: option("<count>", "stop a decoder at a point after this many failures", integer(1)),
  success: withDefault(
    "listed",
    option("<rule>", "where the sent codeword must be in the list", oneOf(["listed", "first"])),
  ),
};

const SWEEP = {
  ...CHANNEL,
  errorShare: option("<share>", "as many errors as this share of the length, rounded down", sweep(share), {
    conflicts: ["errors", "probability", "snr"],
  }),
};

const RUNNING = {
  results: option("<file>", "store counts as they come, and resume from them", anyText),
  workers: withRules(threads("all cores"), { conflicts: ["queue"] }),
  shard: option("<i/n>", "run part i of n, for merge", shard),
  queue: option("<url>", "run on the workers of this Redis, such as redis://HOST:6379", anyText),
  queueName,
  batch: option("<trials>", "the trials of one job (default: by measured speed)", integer(1)),
};

/** The parameters that need no file or queue, but for the decoders. */
export const SIMULATE = { ...TRIALS, ...SWEEP, ...CONFIDENCE, workers: RUNNING.workers };

type ExperimentFlags = Values<typeof TRIALS & typeof SWEEP> & DecoderFlags;
type SimulateOptions = ExperimentFlags & ReportOptions & Values<typeof RUNNING>;

/** One code on its way through the experiment. */
interface Run extends CodeCounts {
  readonly counts: Ledger;
  /** Its experiment is the one that was asked for. */
  readonly setup: SimulationSetup;
  readonly file?: ResultsFile;
}

/** Keeps a share such as 0.29 of 100 from falling short of 29. */
const ROUNDING_SLACK = 1e-9;

async function startBackend(address: QueueAddress | undefined, workers?: number): Promise<Backend> {
  if (!address) return localBackend(workers);
  const { queueBackend } = await import("../queue/producer.js");
  return queueBackend(address);
}

/** Runs what the ledgers lack, one code after the other, and resolves to whether it was interrupted. */
async function complete(runs: readonly Run[], backend: Backend, batch?: number): Promise<boolean> {
  const { signal, raised, release } = catchInterrupt();
  const progress = progressBar(() => sum(runs.map(({ counts }) => shareDone(counts))) / runs.length);
  try {
    for (const { setup, counts, file } of runs) {
      if (signal.aborted) break;
      const stored = { ...setup, experiment: counts.experiment };
      await Promise.race([raised, runExperiment(stored, counts, backend, { batch, signal, onBatch: file?.append })]);
    }
  } finally {
    progress.end();
    release();
    try {
      closeFiles(runs);
    } finally {
      await backend.close();
    }
  }
  return signal.aborted;
}

/** A fault in one file must not cost the last counts of another. */
function closeFiles([first, ...others]: readonly Run[]): void {
  try {
    first.file?.close();
  } finally {
    if (others.length > 0) closeFiles(others);
  }
}

function experimentOf(options: ExperimentFlags): Experiment {
  const { trials, seed, maxFailures, success } = options;
  const channels = channelsOf(options);
  const decoders = decoderChoices(options);
  const experiment = { channels, decoders, trials, seed, maxFailures, success };
  return options.backstop ? withBackstops(experiment) : experiment;
}

async function openResults(
  name: string,
  { code, setup }: Pick<Run, "code" | "setup">,
  shard?: Shard,
): Promise<ResultsFile> {
  const resultsFiles = await import("../simulation/results-file.js");
  const bounds = radiusBounds(code, setup.experiment);
  const file = await resultsFiles.openResults(name, { ...setup, shard: shard ?? { index: 1, count: 1 }, bounds });
  if (file.ledger.experiment.bounds) {
    remark(`${name} began at another default radius, and goes on with that; a new file takes the code's own`);
  }
  if (file.ledger.experiment.backstop && !setup.experiment.backstop) {
    remark(`${name} is of version 1, so it goes on as with --backstop; a new file measures each algorithm alone`);
  }
  return file;
}

/** A share gives each length its own counts, of which some may coincide. */
export function experimentFor({ length }: Pick<LinearCode, "length">, options: ExperimentFlags): Experiment {
  const counts = options.errorShare?.map((part) => Math.floor(part * length + ROUNDING_SLACK));
  return experimentOf(counts ? { ...options, errors: [...new Set(counts)] } : options);
}

/** Building the decoders checks each experiment before any file is begun. */
async function startRuns(
  codes: readonly LinearCode[],
  files: readonly string[],
  options: SimulateOptions,
): Promise<Run[]> {
  const built = codes.map((code, i) => {
    const setup = { code: code.specification, experiment: experimentFor(code, options) };
    const build = () => showing("building the decoders", () => createSimulator(code, setup.experiment));
    return { code, setup, simulator: codes.length > 1 ? within(`code ${i + 1}`, build) : build() };
  });
  const runs: Run[] = [];
  for (const [i, run] of built.entries()) {
    const file = files.length > 0 ? await openResults(files[i], run, options.shard) : undefined;
    const counts = file?.ledger ?? createLedger(run.setup.experiment);
    const simulator = counts.experiment.bounds ? createSimulator(run.code, counts.experiment) : run.simulator;
    runs.push({ ...run, simulator, file, counts });
  }
  return runs;
}

function warnOfRadii(runs: readonly Run[]): void {
  for (const [i, { simulator, setup }] of runs.entries()) {
    const which = runs.length > 1 ? `code ${i + 1}: ` : "";
    for (const warning of radiusWarnings(simulator, setup.experiment)) remark(which + warning);
  }
}

async function simulate(codeArguments: string[], options: SimulateOptions & CodeOptions): Promise<void> {
  const { results, shard, queue } = options;
  if (shard && results === undefined) throw new InputError("--shard needs --results, the file that merge reads");
  const address = queue === undefined ? undefined : queueAddress(queue, options.queueName);
  // A code may take long to build, so faults in the channel are named first.
  experimentFor({ length: 0 }, options);
  const files = filesForCodes(results, codeArguments.length);
  checkReport(options, codeArguments, codeArguments.length, files);
  const codes = await loadCodes(codeArguments, options);
  checkDistinct(codes);
  const runs = await startRuns(codes, files, options);
  let interrupted = false;
  if (runs.some(({ counts }) => shareDone(counts) < 1)) {
    const backend = await startBackend(address, options.workers);
    warnOfRadii(runs);
    interrupted = await complete(runs, backend, options.batch);
  }
  await report(runs, options);
  if (!interrupted) return;
  const advice =
    files.length > 0 ? `the same command resumes from ${files.join(", ")}` : "with --results FILE a run can be resumed";
  remark(`interrupted, so these are the counts so far; ${advice}`);
  process.exitCode = STATUS.interrupted;
}

const CLOSING_HELP = `
Each amount of noise takes a sweep: 20..28, 0.1..0.5:0.05 or 3,5,8. The counts
depend on the seed, and not on threads, shards, queues or interruptions.
With several codes, --results and --save-failures number their files: run.1.jsonl.
${examples(
  "agcodes simulate hermitian:q=4,m=15 --errors 26..30 --trials 1000 --decoder power --s 2 --ell 4",
  `agcodes simulate hermitian:q=4,m=15 --errors 24..29 --trials 1e5 --max-failures 50 \\
    --decoder gs:s=1,ell=2 --decoder power:s=1,ell=2 --radius errors --plot rates.svg`,
  "agcodes simulate hermitian:q=4,m=15 --snr 4..8 --trials 1000 --decoder auto,soft,osd --csv",
  `agcodes simulate hermitian:q=4,k=39 --snr 6..10 --modulation qam --plot qam.svg \\
    --rates words,bits --title "16-QAM"`,
  `agcodes simulate hermitian:q=4,m=37 rs:q=16,n=16,k=8 --probability 0.1..0.3:0.05 \\
    --plot codes.svg`,
  "agcodes simulate code.json --errors 27 --trials 1e8 --shard 3/100 --results part-3.jsonl",
)}`;

export function addSimulate(program: Command): void {
  const command = takingMinusSigns(subcommand(program, "simulate", "measure failure rates, of one code or several"))
    .argument("<code...>", CODE_HELP)
    .addOption(jsonOption());
  addOptions(command, TRIALS);
  addOptions(command, SWEEP, "Channel:");
  addDecoderOptions(command, {
    decoder: "; repeat it, with options as in gs:s=2,ell=4, to compare decoders",
    radius:
      '; "errors" follows the sweep, and "expected" is what the decoder usually corrects (default: the decoder\'s own)',
  }).option("--backstop", `${WITH_BACKSTOP}: also count the words that their backstop recovers, as decode does`);
  addOptions(command, REPORT, "Output:");
  addOptions(command, RUNNING, "Running:");
  addEquationOptions(command).addHelpText("after", CLOSING_HELP).action(simulate);
}
