import { echelonForm, formatMatrix, type Matrix } from "@agcodes/finite-fields";
import { type Command, Option } from "commander";
import { loadCode } from "../input/specification.js";
import { codeCommand, examples, notationOption } from "../options/shared.js";
import { printLines } from "../output/print.js";
import { type WordStyle, wordFormatter } from "../output/words.js";

interface MatrixOptions extends WordStyle {
  readonly form: "basis" | "rref";
  readonly parity?: boolean;
}

function* matrixLines(matrix: Matrix, style: WordStyle): Generator<string> {
  const { field, rows, columns, data } = matrix;
  if (style.notation !== undefined && style.notation !== "integer") return yield formatMatrix(matrix, style.notation);
  const format = wordFormatter(field, style);
  for (let i = 0; i < rows; i++) yield format(data.subarray(i * columns, (i + 1) * columns));
}

export function addMatrix(program: Command): void {
  codeCommand(program, "matrix", "print a generator or parity-check matrix")
    .addOption(
      new Option("--form <form>", "rref is the reduced row echelon form").choices(["basis", "rref"]).default("basis"),
    )
    .option("--parity", "print a parity-check matrix")
    .addOption(notationOption())
    .addHelpText(
      "after",
      `\nWith --notation the output is statements that define the field and the matrix M.\n${examples(
        "agcodes matrix hermitian:q=2,m=3 --form rref",
        "agcodes matrix hermitian:q=4,m=15 --parity --notation sage > check.sage",
      )}`,
    )
    .action(async (argument: string, options: MatrixOptions): Promise<void> => {
      const code = await loadCode(argument);
      const matrix = options.parity ? code.parityCheckMatrix() : code.generatorMatrix();
      await printLines(matrixLines(options.form === "rref" ? echelonForm(matrix).matrix : matrix, options));
    });
}
