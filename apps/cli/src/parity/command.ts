/** What the commands on files share: their arguments, and the words for damage. */
import type { Damage, Verification } from "@agcodes/files";
import { AgcodesError, InputError } from "@agcodes/finite-fields";
import type { Command } from "commander";
import { located } from "../failure.js";
import { addOptions } from "../options/parameters.js";
import { jsonOption, subcommand, threads } from "../options/shared.js";
import { counted } from "../output/describe.js";
import { OutputClosed, printLines } from "../output/print.js";
import { exists, type OpenInput, openInput } from "./descriptors.js";
import { MOST_DEFAULT_THREADS } from "./running.js";

export interface FileCommandOptions {
  readonly parity?: string;
  readonly json?: boolean;
  readonly workers?: number;
}

export interface WritingOptions extends FileCommandOptions {
  readonly force?: boolean;
}

export function fileCommand(program: Command, name: string, summary: string): Command {
  const command = subcommand(program, name, summary)
    .argument("<file>", "the file")
    .option("--parity <file>", "the parity file (default: the file's name with .agc added)")
    .addOption(jsonOption());
  return addOptions(command, { workers: threads(`all cores, up to ${MOST_DEFAULT_THREADS}`) });
}

export const parityName = (file: string, { parity }: FileCommandOptions): string => parity ?? `${file}.agc`;

/** The file may be lost if its parity file is there, since that may suffice. */
export function openPair(name: string, options: FileCommandOptions): { file?: OpenInput; parity: OpenInput } {
  const parity = parityName(name, options);
  const isLost = !exists(name) && exists(parity);
  return { file: isLost ? undefined : openInput(name), parity: openInput(parity) };
}

export function missingFile(name: string, parity: string, { repairable }: Verification): InputError {
  const outlook =
    repairable === false
      ? `and ${parity} alone cannot restore it`
      : `but repair ${repairable ? "can" : "may"} restore it from ${parity}`;
  return new InputError(`${name}: no such file or directory, ${outlook}`);
}

/** The exit status and the remarks that follow a verdict count for more than its reader. */
export async function printVerdict(lines: readonly string[]): Promise<void> {
  try {
    await printLines(lines);
  } catch (error) {
    if (!(error instanceof OutputClosed)) throw error;
  }
}

/** A refusal that names none of the files is about the header of the parity file, and gets that file's name. */
export async function namingParity<T>(parity: string, others: readonly string[], work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    const isNamed =
      error instanceof AgcodesError && [parity, ...others].some((name) => error.message.startsWith(`${name}: `));
    throw isNamed ? error : located(parity, error);
  }
}

/** Rounded down, since it states what is survived. Below 1% it has two digits, so that only nothing prints as 0%. */
export function percent(share: number): string {
  const decimals = share > 0 && share < 0.01 ? Math.ceil(-Math.log10(share)) - 1 : 1;
  const units = Math.floor(Number((share * 10 ** (decimals + 2)).toPrecision(12)));
  return `${(units / 10 ** decimals).toFixed(decimals).replace(/\.?0+$/, "")}%`;
}

function damageText({ cells, damagedCells, uncheckedCells = 0, missingBytes }: Damage): string {
  const parts: string[] = [];
  const pieces = (count: number): string => `${count} of ${counted(cells, "piece")}`;
  if (damagedCells > 0) {
    const verb = damagedCells === 1 ? "fails its" : "fail their";
    parts.push(`${pieces(damagedCells)} ${verb} checksum (${percent(damagedCells / cells)})`);
  }
  if (uncheckedCells > 0) parts.push(`the checksum is lost for ${pieces(uncheckedCells)}`);
  if (missingBytes > 0) parts.push(`it is ${counted(missingBytes, "byte")} short`);
  if (missingBytes < 0) parts.push(`it is ${counted(-missingBytes, "byte")} too long`);
  return parts.join(", and ");
}

/** What is wrong with a file that is not intact. */
export function fileFault({ foreign, damage }: Verification, parity: string): string {
  if (foreign)
    return `${parity} is the parity of another file, or else bytes were inserted, removed or nearly all changed`;
  return (damage && damageText(damage)) || "its SHA-256 is not the original's";
}

export function parityFault({ parityDamage }: Verification): string {
  return damageText(parityDamage) || "a copy of its header or checksums is wrong";
}
