import { type Verification, verify } from "@agcodes/files";
import type { Command } from "commander";
import { examples } from "../options/shared.js";
import { remark } from "../output/print.js";
import {
  type FileCommandOptions,
  fileCommand,
  fileFault,
  missingFile,
  namingParity,
  openPair,
  parityFault,
  printVerdict,
} from "../parity/command.js";
import { sourceOf } from "../parity/descriptors.js";
import { withThreads } from "../parity/running.js";
import { STATUS } from "../status.js";

interface VerifyOptions extends FileCommandOptions {
  readonly strict?: boolean;
}

function outlook({ repairable }: Verification): string {
  if (repairable === null) return "Only a repair can tell whether it can be restored.";
  return repairable ? "It can be repaired." : "It is beyond repair.";
}

function verdict(name: string, parity: string, verification: Verification): string[] {
  if (verification.intact) return [`${name}: intact`];
  const state = verification.foreign ? "does not match" : "damaged";
  return [`${name}: ${state}: ${fileFault(verification, parity)}`, outlook(verification)];
}

async function verifyFile(name: string, options: VerifyOptions): Promise<void> {
  const { file, parity } = openPair(name, options);
  const verifying = withThreads({ file, parity }, options.workers, (running) =>
    verify(sourceOf(file), sourceOf(parity), running),
  );
  const verification = await namingParity(parity.name, [name], verifying);
  if (!file) throw missingFile(name, parity.name, verification);
  if (!verification.intact) process.exitCode = STATUS.damaged;
  else if (options.strict && !verification.parityIntact) process.exitCode = STATUS.parityDamaged;
  await printVerdict(options.json ? [JSON.stringify(verification)] : verdict(name, parity.name, verification));
  if (verification.parityIntact) return;
  const advice = verification.intact ? "; protect --renew makes a new one" : "";
  remark(`warning: ${parity.name} is damaged: ${parityFault(verification)}${advice}`);
}

const CLOSING_HELP = `
Exit status: 0 if the file is intact, and 1 if not. With --json, "repairable"
is true, false, or null where only a repair can tell.
${examples("agcodes verify photos.tar", "agcodes verify photos.tar --strict")}`;

export function addVerify(program: Command): void {
  fileCommand(program, "verify", "check a file against its parity file")
    .option("--strict", `exit with ${STATUS.parityDamaged} if only the parity file is damaged`)
    .addHelpText("after", CLOSING_HELP)
    .action(verifyFile);
}
