import { CODE_FAMILIES } from "@agcodes/codes";
import type { Command } from "commander";
import { examples, jsonOption, subcommand } from "../options/shared.js";
import { printLines } from "../output/print.js";
import { alignedLines } from "../output/table.js";

function familyLines({ name, title, description, parameters, example }: (typeof CODE_FAMILIES)[number]): string[] {
  const rows = parameters.map((parameter) => {
    const optional = parameter.optional ? " (optional)" : "";
    return [
      `  ${parameter.name}`,
      parameter.description + (parameter.default === undefined ? optional : ` (default: ${parameter.default})`),
    ];
  });
  return [`${name}: ${title}`, `  ${description}`, ...alignedLines([...rows, ["  example", example]], false), ""];
}

const COMMON = [
  "A shorthand also takes m, for the divisor m times the place at infinity (rs: k, the dimension), or d, for the",
  "improved code of that distance; and optionally n, for the first n points, modulus and dual=true.",
];

export function addFamilies(program: Command): void {
  subcommand(program, "families", "list the named families and their shorthands")
    .addOption(jsonOption())
    .addHelpText("after", examples("agcodes families"))
    .action(
      ({ json }: { json?: boolean }): Promise<void> =>
        printLines(
          json
            ? CODE_FAMILIES.map((family) => JSON.stringify(family))
            : [...CODE_FAMILIES.flatMap(familyLines), ...COMMON],
        ),
    );
}
