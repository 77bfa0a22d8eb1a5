import { isSubcode, type LinearCode } from "@agcodes/codes";
import type { Command } from "commander";
import { loadCodes } from "../input/specification.js";
import type { CodeOptions } from "../options/equations.js";
import { codeCommand, examples } from "../options/shared.js";
import { printLines } from "../output/print.js";
import { showing } from "../output/progress.js";

interface Comparison {
  readonly equal: boolean;
  readonly firstInSecond: boolean;
  readonly secondInFirst: boolean;
}

export function comparisonOf(first: LinearCode, second: LinearCode): Comparison {
  const firstInSecond = isSubcode(first, second);
  const secondInFirst = isSubcode(second, first);
  return { equal: firstInSecond && secondInFirst, firstInSecond, secondInFirst };
}

function sentence({ equal, firstInSecond, secondInFirst }: Comparison): string {
  if (equal) return "the codes are equal";
  if (firstInSecond) return "the first code lies inside the second";
  return secondInFirst ? "the second code lies inside the first" : "neither code lies inside the other";
}

async function compare(argument: string, other: string, options: CodeOptions & { json?: boolean }): Promise<void> {
  const [first, second] = await loadCodes([argument, other], options);
  const comparison = showing("comparing the codes", () => comparisonOf(first, second));
  await printLines([options.json ? JSON.stringify(comparison) : sentence(comparison)]);
}

export function addCompare(program: Command): void {
  codeCommand(program, "compare", "tell whether two codes are equal, or one lies inside the other")
    .argument("<other>", "the second code, of the same length and over the same field")
    .addHelpText("after", examples("agcodes compare hermitian:q=4,m=59 hermitian:q=4,m=15,dual=true"))
    .action(compare);
}
