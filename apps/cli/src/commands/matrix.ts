import type { LinearCode } from "@agcodes/codes";
import { echelonForm, type Matrix } from "@agcodes/finite-fields";
import { programLines } from "@agcodes/finite-fields/internal";
import type { Command } from "commander";
import { loadCode } from "../input/specification.js";
import type { CodeOptions } from "../options/equations.js";
import { flag, oneOf, option, type Values, withDefault, withRules } from "../options/parameters.js";
import { base, codeCommand, examples, notation } from "../options/shared.js";
import { printLines } from "../output/print.js";
import { showing } from "../output/progress.js";
import { type WordStyle, wordFormatter } from "../output/words.js";

export const MATRIX = {
  form: withDefault("basis", option("<form>", "rref is the reduced row echelon form", oneOf(["basis", "rref"]))),
  parity: flag("print a parity-check matrix"),
};

type MatrixOptions = WordStyle & Values<typeof MATRIX>;

export function matrixOf(code: LinearCode, { form, parity }: MatrixOptions): Matrix {
  const matrix = parity ? code.parityCheckMatrix() : code.generatorMatrix();
  return form === "rref" ? echelonForm(matrix).matrix : matrix;
}

/** The rows as words, or with a notation as the statements of an algebra system. */
export function* matrixLines(matrix: Matrix, style: WordStyle): Generator<string> {
  const { field, rows, columns, data } = matrix;
  if (style.notation !== undefined && style.notation !== "integer") return yield* programLines(matrix, style.notation);
  const format = wordFormatter(field, style);
  for (let i = 0; i < rows; i++) yield format(data.subarray(i * columns, (i + 1) * columns));
}

async function printMatrix(argument: string, options: MatrixOptions & CodeOptions): Promise<void> {
  const code = await loadCode(argument, options);
  const matrix = showing("computing the matrix", () => matrixOf(code, options));
  let printed = 0;
  function* countedLines(): Generator<string> {
    for (const line of matrixLines(matrix, options)) {
      yield line;
      printed++;
    }
  }
  await printLines(countedLines(), { task: "printing the matrix", share: () => Math.min(printed / matrix.rows, 1) });
}

export function addMatrix(program: Command): void {
  const style = { notation, base: withRules(base, { conflicts: ["notation"] }) };
  codeCommand(program, "matrix", "print a generator or parity-check matrix", { ...MATRIX, ...style })
    .addHelpText(
      "after",
      `\nWith --notation the output is statements that define the field and the matrix M.
Each system loads their file in its own way:
  sage      load("code.sage"), and then LinearCode(M)
  magma     load "code.m"; and then LinearCode(M)
  gap       Read("code.g"); and then GeneratorMatCode(M, F), with GUAVA
  singular  < "code.sing";
  python    from code_file import F, M, which needs galois
  latex     $\\input{code.tex}$, an array in brackets
${examples(
  "agcodes matrix hermitian:q=2,m=3 --form rref",
  "agcodes matrix hermitian:q=4,m=15 --parity --notation sage > check.sage",
)}`,
    )
    .action(printMatrix);
}
