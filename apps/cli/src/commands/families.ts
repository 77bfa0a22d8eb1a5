import { CODE_FAMILIES } from "@agcodes/codes";
import type { Command } from "commander";
import { examples, jsonOption, subcommand } from "../options/shared.js";
import { printLines } from "../output/print.js";
import { alignedLines } from "../output/table.js";

type Parameter = (typeof CODE_FAMILIES)[number]["parameters"][number];

function parameterRow({ name, description, optional, default: fallback }: Parameter): string[] {
  if (fallback !== undefined) return [`  ${name}`, `${description} (default: ${fallback})`];
  return [`  ${name}`, optional ? `${description} (optional)` : description];
}

function isShared({ name }: Parameter): boolean {
  return CODE_FAMILIES.every(({ parameters }) => parameters.some((other) => other.name === name && other.optional));
}

function* listing(): Generator<string> {
  for (const { name, title, description, parameters, example } of CODE_FAMILIES) {
    const rows = parameters.filter((parameter) => !isShared(parameter)).map(parameterRow);
    yield* [`${name}: ${title}`, `  ${description}`, ...alignedLines([...rows, ["  example", example]], false), ""];
  }
  yield "Every family also takes:";
  yield* alignedLines(CODE_FAMILIES[0].parameters.filter(isShared).map(parameterRow), false);
}

export function addFamilies(program: Command): void {
  subcommand(program, "families", "list the named families and their shorthands")
    .addOption(jsonOption())
    .addHelpText("after", examples("agcodes families"))
    .action(
      ({ json }: { json?: boolean }): Promise<void> =>
        printLines(json ? CODE_FAMILIES.map((family) => JSON.stringify(family)) : listing()),
    );
}
