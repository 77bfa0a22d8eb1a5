import { hasCurve, type LinearCode, messageBasis } from "@agcodes/codes";
import { curveAncestor } from "@agcodes/codes/internal";
import type { Command } from "commander";
import { loadCode } from "../input/specification.js";
import type { CodeOptions } from "../options/equations.js";
import { codeCommand, examples, notation } from "../options/shared.js";
import { printLines, remark } from "../output/print.js";
import { showing } from "../output/progress.js";
import type { WordStyle } from "../output/words.js";

export const BASIS = { notation };

/** The words of a code with no positive designed distance may leave some functions, or differentials, undetermined. */
function partialBasisWarnings(code: LinearCode): string[] {
  if (!hasCurve(code) || code.kind === "improved" || code.designedDistance > 0) return [];
  const { curve, divisor, dimension } = code;
  const [space, omitted] =
    code.kind === "differential"
      ? ["Ω(G - D)", curve.canonicalDivisor().sub(divisor).dimension()]
      : ["L(G)", divisor.dimension() - dimension];
  if (omitted === 0) return [];
  const listed = `the basis has ${dimension} of the ${dimension + omitted} dimensions of ${space}`;
  return [`warning: ${listed}: the rest adds no codeword`];
}

export function basisOf(
  code: LinearCode,
  { json, notation = "sage" }: WordStyle,
): { lines: Iterable<string>; warnings: string[] } {
  const functions = messageBasis(code);
  const isDifferential = curveAncestor(code)?.kind === "differential";
  function* lines(): Generator<string> {
    for (const f of functions) {
      const text = isDifferential ? `(${f.format(notation)}) d${f.curve.separatingVariable}` : f.format(notation);
      yield json ? JSON.stringify(text) : text;
    }
  }
  return { lines: lines(), warnings: partialBasisWarnings(code) };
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
    .action(async (argument: string, options: WordStyle & CodeOptions): Promise<void> => {
      const code = await loadCode(argument, options);
      const { lines, warnings } = showing("finding the functions", () => basisOf(code, options));
      for (const warning of warnings) remark(warning);
      await printLines(lines);
    });
}
