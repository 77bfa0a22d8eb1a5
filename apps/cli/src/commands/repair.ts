import { futimesSync } from "node:fs";
import { type Repair, repairTo } from "@agcodes/files";
import { InputError } from "@agcodes/finite-fields";
import { type Command, Option } from "commander";
import { examples } from "../options/shared.js";
import { keepAside, writeWholeInAnyOrder } from "../output/files.js";
import { remark } from "../output/print.js";
import {
  fileCommand,
  fileFault,
  missingFile,
  namingParity,
  openPair,
  parityFault,
  printVerdict,
  type WritingOptions,
} from "../parity/command.js";
import { checkUnchanged, type OpenInput, sourceOf, storeOf } from "../parity/descriptors.js";
import { withThreads } from "../parity/running.js";
import { STATUS } from "../status.js";

interface RepairOptions extends WritingOptions {
  readonly output?: string;
  readonly inPlace?: boolean;
}

interface Outcome extends Repair {
  /** The name under which the damaged file is kept, after a repair in place. */
  readonly kept?: string;
}

/** Gives up the draft of the output. */
class NothingToWrite extends Error {
  constructor(readonly outcome: Repair) {
    super("there is nothing to write");
  }
}

function keepModified(descriptor: number, { modified }: OpenInput): void {
  try {
    // As a number, a time before 1970 would stand for the present.
    futimesSync(descriptor, new Date(), String(modified));
  } catch {
    // Some file systems let no time be set, and the original is worth more than its time.
  }
}

async function writeOriginal(
  name: string,
  { file, parity }: { readonly file?: OpenInput; readonly parity: OpenInput },
  options: RepairOptions,
): Promise<Outcome> {
  const target = options.output ?? name;
  const replaced = options.inPlace ? file : undefined;
  const placing = {
    force: replaced !== undefined || (options.force ?? false),
    mode: (file ?? parity).access.mode,
    inputs: replaced ? [parity.name] : [name, parity.name],
  };
  try {
    return await writeWholeInAnyOrder(target, placing, async (descriptor) => {
      const output = { name: target, descriptor };
      const repairing = withThreads({ file, parity, output }, options.workers, (running) =>
        repairTo(storeOf(output), sourceOf(file), sourceOf(parity), running),
      );
      const outcome = await namingParity(parity.name, [name, target], repairing);
      if (!outcome.repaired || (replaced && outcome.intact)) throw new NothingToWrite(outcome);
      if (file) keepModified(descriptor, file);
      if (!replaced) return outcome;
      checkUnchanged(replaced);
      return { ...outcome, kept: await keepAside(name) };
    });
  } catch (error) {
    if (error instanceof NothingToWrite) return error.outcome;
    throw error;
  }
}

async function repair(name: string, options: RepairOptions): Promise<void> {
  if (options.output === undefined && !options.inPlace) throw new InputError("expected --output FILE or --in-place");
  const { file, parity } = openPair(name, options);
  const outcome = await writeOriginal(name, { file, parity }, options);
  if (!file && !outcome.repaired) throw missingFile(name, parity.name, outcome);
  const state = outcome.intact ? "it was intact" : fileFault(outcome, parity.name);
  const found = file ? state : "it was missing";
  const inParity = outcome.parityIntact ? [] : [`${parity.name} is damaged: ${parityFault(outcome)}`];
  const kept = outcome.kept === undefined ? [] : [`${outcome.kept}: the damaged file`];
  if (!outcome.repaired) process.exitCode = STATUS.damaged;
  if (options.json) await printVerdict([JSON.stringify(outcome)]);
  else if (outcome.repaired) {
    const restored = `${options.output ?? name}: the original, by its SHA-256`;
    await printVerdict([`${name}: ${found}`, ...inParity, ...kept, restored]);
  }
  if (!outcome.repaired) remark([`${name}: beyond repair, so nothing was written: ${found}`, ...inParity].join("; "));
}

const CLOSING_HELP = `
Exit status: 0 with the original in the output, or 1 with nothing written.
${examples("agcodes repair photos.tar --output restored.tar", "agcodes repair photos.tar --in-place")}`;

export function addRepair(program: Command): void {
  fileCommand(program, "repair", "restore a damaged file from its parity file")
    .option("--output <file>", "where the original goes")
    .addOption(new Option("--in-place", "replace the file, and keep the damaged one as FILE.1").conflicts("output"))
    .option("--force", "replace an existing output")
    .addHelpText("after", CLOSING_HELP)
    .action(repair);
}
