/** Codes that are given by their rows: as a matrix, or as the values of functions. */
import {
  type Field,
  InputError,
  type Matrix,
  matrix,
  matrixRows,
  pointwiseProduct,
  UndefinedError,
  type Vector,
} from "@agcodes/finite-fields";
import { checkMatrix, described, quoted, reportProgress, rowsAt, within } from "@agcodes/finite-fields/internal";
import type { CurveFunction } from "@agcodes/function-fields";
import { readElement } from "@agcodes/function-fields/internal";
import { checkCode, checkList } from "../arguments.js";
import { checkLength } from "../curves/construction/columns.js";
import { fieldSpecification } from "../curves/construction/constructors.js";
import { checkEliminationSize, kernelOf, spanOf } from "../linear/systematic-form.js";
import type { Code } from "../types/code.js";
import type { LinearCode } from "../types/linear-code.js";
import { createLinearCode } from "./create.js";
import { multipliersOf } from "./curve-parents.js";

/** The matrix of a specification's rows, whose entries are integers or text. */
export function readRows(field: Field, rows: readonly (readonly (number | string)[])[]): Matrix {
  if (rows.length === 0) throw new InputError("expected at least one row, got none");
  const columns = rows[0].length;
  checkEliminationSize(rows.length, columns);
  const elements = rows.map((row, i) => {
    if (row.length !== columns)
      throw new InputError(`row ${i + 1} has ${row.length} entries, but row 1 has ${columns}`);
    return row.map((entry, j) =>
      field.has(entry) ? entry : readElement(field, `entry ${j + 1} of row ${i + 1}`, entry),
    );
  });
  return matrix(field, elements, columns);
}

function checkDefiningMatrix(what: string, rows: Matrix): void {
  checkMatrix(rows, what);
  if (rows.columns === 0) throw new InputError(`${what} must have at least one column, got none`);
  checkLength(rows.columns);
}

/** Plain rows. A row of zeros stands for none, to keep the length. */
function writtenRows(rows: Matrix): number[][] {
  return rows.rows === 0 ? [new Array(rows.columns).fill(0)] : matrixRows(rows).map((row) => [...row]);
}

/**
 * The code that the rows of a matrix span. A message multiplies them, without those that depend on the rows above.
 * @example
 * ```ts
 * import { codeFromGenerator } from "@agcodes/codes";
 * import { GF, matrix } from "@agcodes/finite-fields";
 *
 * const tetracode = codeFromGenerator(matrix(GF(3), [[1, 0, 1, 1], [0, 1, 1, 2]]));
 * console.log(tetracode); // [4, 2, ≥3] linear code over GF(3)
 * ```
 */
export function codeFromGenerator(rows: Matrix): LinearCode {
  checkDefiningMatrix("a generator matrix", rows);
  const form = spanOf(rows);
  const generator = rowsAt(rows, form.independentRows);
  const specification = () => ({ field: fieldSpecification(form.field), generatorMatrix: writtenRows(generator) });
  return createLinearCode({ form, generator, specification });
}

/** The code of the words that are orthogonal to the rows of a matrix. Its messages are systematic. */
export function codeFromParityChecks(rows: Matrix): LinearCode {
  checkDefiningMatrix("a parity-check matrix", rows);
  const form = kernelOf(rows);
  const parityChecks = rowsAt(rows, form.independentRows);
  const specification = () => ({ field: fieldSpecification(form.field), parityCheckMatrix: writtenRows(parityChecks) });
  return createLinearCode({ form, parityChecks, specification });
}

export function readFunction({ curve }: Code, given: string | CurveFunction): CurveFunction {
  if (typeof given === "string") return curve.function(given);
  if (given?.curve === curve && typeof given.evaluate === "function") return given;
  throw new InputError(`expected text or a function on the code's own curve, got ${described(given)}`);
}

/** The codeword of a function of L(G). */
function codewordOf(code: Code, f: CurveFunction, multipliers: Vector): Vector {
  try {
    const values = Array.from(code.points, (point) => f.evaluate(point));
    const word = pointwiseProduct(code.field, values, multipliers);
    if (code.contains(word)) return word;
  } catch (error) {
    // The function has a pole at a point.
    if (!(error instanceof UndefinedError)) throw error;
  }
  const space = code.kind === "improved" ? "the span of the improved code" : `L(${code.divisor})`;
  throw new InputError(`${quoted(String(f))} is not in ${space}`);
}

/**
 * The subcode of C_L(D, G) that some functions of L(G) span. A message lists their coefficients, without the functions
 * whose values depend on those of earlier ones.
 */
export function functionSubcode(code: Code, functions: readonly (string | CurveFunction)[]): LinearCode {
  checkCode("the first argument of functionSubcode", code);
  if (code.kind === "differential")
    throw new InputError("functions span a subcode of C_L(D, G), got a differential code");
  checkList("functions", functions);
  checkEliminationSize(functions.length, code.length);
  const multipliers = multipliersOf(code);
  const read = Array.from(functions, (given, i) => within(`function ${i + 1}`, () => readFunction(code, given)));
  const words = read.map((f, i) => {
    reportProgress("evaluating the functions", i, read.length);
    return within(`function ${i + 1}`, () => codewordOf(code, f, multipliers));
  });
  const values = matrix(code.field, words, code.length);
  const form = spanOf(values);
  return createLinearCode({
    form,
    generator: rowsAt(values, form.independentRows),
    specification: () => ({ ...code.specification, functions: form.independentRows.map((i) => String(read[i])) }),
    parent: () => code,
  });
}
