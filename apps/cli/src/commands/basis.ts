import { type LinearCode, messageBasis } from "@agcodes/codes";
import { curveAncestor } from "@agcodes/codes/internal";
import type { Command } from "commander";
import { loadCode } from "../input/specification.js";
import { codeCommand, examples, notation } from "../options/shared.js";
import { printLines } from "../output/print.js";
import { showing } from "../output/progress.js";
import type { WordStyle } from "../output/words.js";

export const BASIS = { notation };

export function* basisLines(code: LinearCode, { json, notation = "sage" }: WordStyle): Generator<string> {
  const functions = showing("finding the functions", () => messageBasis(code));
  const isDifferential = curveAncestor(code)?.kind === "differential";
  for (const f of functions) {
    const text = isDifferential ? `(${f.format(notation)}) d${f.curve.separatingVariable}` : f.format(notation);
    yield json ? JSON.stringify(text) : text;
  }
}

export function addBasis(program: Command): void {
  codeCommand(program, "basis", "print the function that each symbol of a message multiplies", BASIS)
    .addHelpText(
      "after",
      `\nA dual code has differentials, whose residues are its words.\n${examples(
        "agcodes basis hermitian:q=4,m=15",
        "agcodes basis klein:q=8,m=9 --notation latex",
      )}`,
    )
    .action(async (argument: string, style: WordStyle): Promise<void> => {
      await printLines(basisLines(await loadCode(argument), style));
    });
}
