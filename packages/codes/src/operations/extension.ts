/** One more symbol at the end of each codeword, which makes the sum of all symbols zero. */
import { type Field, type Matrix, matrix, matrixRows, type Vector } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import { checkLinearCode } from "../arguments.js";
import { checkLength } from "../curves/construction/columns.js";
import { withSymbol } from "../curves/model/point-split.js";
import type { Encoder } from "../linear/encoder.js";
import { curveAncestor } from "../linear/parents.js";
import { columnsAt, otherPositions, type SystematicForm, symbolsAt } from "../linear/systematic-form.js";
import { hasCurve } from "../types/code.js";
import type { LinearCode } from "../types/linear-code.js";
import { withExtension } from "../types/specification-keys.js";
import { createLinearCode } from "./create.js";
import { extendedPowerChecks } from "./power-checks.js";

function sumOf({ add }: Field, word: Vector): number {
  return word.reduce((total, symbol) => add(total, symbol), 0);
}

function extendedWord(field: Field, word: Vector): Vector {
  return withSymbol(word, word.length, field.neg(sumOf(field, word)));
}

function extendedRows(rows: Matrix): Matrix {
  const longer = matrixRows(rows).map((row) => extendedWord(rows.field, row));
  return matrix(rows.field, longer, rows.columns + 1);
}

function extendedForm(code: LinearCode): SystematicForm {
  const { field, length } = code;
  const informationSet = new Uint32Array(code.informationSet());
  const checkPositions = otherPositions(informationSet, length + 1);
  return {
    field,
    informationSet,
    checkPositions,
    redundancy: lazy(() => columnsAt(extendedRows(code.systematicMatrix()), checkPositions)),
    checkSymbols: (messages) =>
      messages.map((message) => symbolsAt(extendedWord(field, code.encodeSystematic(message)), checkPositions)),
  };
}

function extendedEncoder(code: LinearCode): Encoder {
  const { field, length } = code;
  return {
    encode: (messages) => code.encodeAll(messages).map((codeword) => extendedWord(field, codeword)),
    unencode: (words) =>
      code
        .unencodeAll(words.map((word) => word.subarray(0, length)))
        .map((message, i) => (sumOf(field, words[i]) === 0 ? message : undefined)),
  };
}

/** The extension of a subcode lies in that of its parent. That is of use only if it lies in a code on a curve. */
function parentOfExtension({ parent }: LinearCode): LinearCode | undefined {
  if (!parent) return undefined;
  if (hasCurve(parent)) return extendedPowerChecks(parent);
  const extended = extendedCode(parent);
  return curveAncestor(extended) && extended;
}

/**
 * The code with one more symbol at the end, which makes the sum of all symbols zero. Messages stay as they are. The
 * distance bound gains one for a narrow-sense BCH code, a Goppa code, and a binary code whose bound is odd.
 * @example
 * ```ts
 * import { bchCode, extendedCode } from "@agcodes/codes";
 *
 * console.log(extendedCode(bchCode({ q: 4, n: 63, t: 3 }))); // [64, 48, ≥8] extended code over GF(4)
 * ```
 */
export function extendedCode(code: LinearCode): LinearCode {
  checkLinearCode("the argument of extendedCode", code);
  checkLength(code.length + 1);
  return createLinearCode({
    kind: "extended",
    form: extendedForm(code),
    messages: { encoder: extendedEncoder(code), generatorMatrix: () => extendedRows(code.generatorMatrix()) },
    specification: () => withExtension(code.specification),
    // All binary words with the sum zero have an even weight.
    distanceBound: () => code.distanceBound + (code.field.order === 2 ? code.distanceBound % 2 : 0),
    parent: () => (hasCurve(code) ? extendedPowerChecks(code) : parentOfExtension(code)),
    origin: { operation: "extend", code, positions: [code.length] },
  });
}
