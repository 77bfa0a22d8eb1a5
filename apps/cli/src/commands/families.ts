import { CLASSICAL_FAMILIES, CODE_FAMILIES, type CodeFamily, STANDARD_CODES } from "@agcodes/codes";
import { MATRIX_FAMILIES } from "@agcodes/codes/internal";
import type { Command } from "commander";
import { examples, jsonOption, subcommand } from "../options/shared.js";
import { printLines } from "../output/print.js";
import { alignedLines } from "../output/table.js";

type Parameter = CodeFamily["parameters"][number];

function parameterRow({ name, description, optional, default: fallback }: Parameter): string[] {
  if (fallback !== undefined) return [`  ${name}`, `${description} (default: ${fallback})`];
  return [`  ${name}`, optional ? `${description} (optional)` : description];
}

function isShared({ name }: Parameter): boolean {
  return CODE_FAMILIES.every(({ parameters }) => parameters.some((other) => other.name === name && other.optional));
}

function familyLines({ name, title, description, example }: CodeFamily, parameters: readonly Parameter[]): string[] {
  const rows = [...parameters.map(parameterRow), ["  example", example]];
  return [`${name}: ${title}`, `  ${description}`, ...alignedLines(rows, false), ""];
}

function* listing(): Generator<string> {
  for (const family of CODE_FAMILIES)
    yield* familyLines(
      family,
      family.parameters.filter((parameter) => !isShared(parameter)),
    );
  yield "Every family above also takes:";
  yield* alignedLines(CODE_FAMILIES[0].parameters.filter(isShared).map(parameterRow), false);
  yield "";
  for (const family of [...CLASSICAL_FAMILIES, ...MATRIX_FAMILIES]) yield* familyLines(family, family.parameters);
  yield "Codes of standards:";
  yield* alignedLines(
    STANDARD_CODES.map(({ name, shorthand }) => [`  ${name}`, shorthand]),
    false,
  );
}

export const familyRecords = (): object[] => [...CODE_FAMILIES, ...CLASSICAL_FAMILIES];

export function addFamilies(program: Command): void {
  subcommand(program, "families", "list the named families and their shorthands")
    .addOption(jsonOption())
    .addHelpText("after", examples("agcodes families"))
    .action(
      ({ json }: { json?: boolean }): Promise<void> =>
        printLines(json ? familyRecords().map((family) => JSON.stringify(family)) : listing()),
    );
}
