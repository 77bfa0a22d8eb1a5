/** The two codes over a subfield that every code has. By Delsarte's theorem, duality exchanges them. */
import { type Field, leftKernel, type Matrix, matrixProduct, transpose } from "@agcodes/finite-fields";
import { checkLinearCode } from "../arguments.js";
import { checkRows, generatorRows } from "../linear/rows.js";
import { type SubfieldCoordinates, subfieldCoordinates, subfieldOf } from "../linear/subfield-coordinates.js";
import { checkEliminationSize, columnsAt, kernelOf, type SystematicForm, spanOf } from "../linear/systematic-form.js";
import type { LinearCode } from "../types/linear-code.js";
import { withOperation } from "../types/specification-keys.js";
import { createLinearCode } from "./create.js";
import { traceParent } from "./curve-parents.js";

/**
 * A word over the subfield has its information symbols there. So it is a combination over the subfield of the
 * systematic rows, in which all coordinates but the first cancel.
 */
function subfieldRows(code: LinearCode, { degree, expand }: SubfieldCoordinates): Matrix {
  checkEliminationSize(code.dimension, degree * code.length);
  const coordinates = transpose(expand(transpose(code.systematicMatrix())));
  const columns = [...new Array(coordinates.columns).keys()];
  const first = columnsAt(
    coordinates,
    columns.filter((column) => column % degree === 0),
  );
  const others = columnsAt(
    coordinates,
    columns.filter((column) => column % degree > 0),
  );
  return matrixProduct(leftKernel(others), first);
}

/** The words of a code over a subfield, from its generators or its parity checks, whichever are fewer. */
export function subfieldForm(code: LinearCode, subfield: Field): SystematicForm {
  const coordinates = subfieldCoordinates(subfield, code.field);
  if (2 * code.dimension < code.length) return spanOf(subfieldRows(code, coordinates));
  checkEliminationSize(coordinates.degree * (code.length - code.dimension), code.length);
  return kernelOf(coordinates.expand(checkRows(code)));
}

/**
 * The codewords whose symbols lie in the subfield GF(r), with their true dimension. Messages are systematic. GF(r) has
 * its default modulus, and lies in the code's field as `embedding` puts it.
 * @example
 * ```ts
 * import { hermitianCode, subfieldSubcode } from "@agcodes/codes";
 *
 * console.log(subfieldSubcode(hermitianCode({ q: 4, m: 48 }), 2)); // [64, 17, ≥16] subfield subcode over GF(2)
 * ```
 */
export function subfieldSubcode(code: LinearCode, order: number): LinearCode {
  checkLinearCode("the first argument of subfieldSubcode", code);
  return createLinearCode({
    kind: "subfield",
    form: subfieldForm(code, subfieldOf(code.field, order)),
    specification: () => withOperation(code.specification, { subfield: order }),
    parent: () => code,
  });
}

/** The traces to the subfield GF(r) of the codewords. Messages are systematic. */
export function traceCode(code: LinearCode, order: number): LinearCode {
  checkLinearCode("the first argument of traceCode", code);
  const coordinates = subfieldCoordinates(subfieldOf(code.field, order, "trace"), code.field);
  checkEliminationSize(coordinates.degree * code.dimension, code.length);
  return createLinearCode({
    kind: "trace",
    // Each coordinate is a map y ↦ Tr(c y), and together they span all such maps.
    form: spanOf(coordinates.expand(generatorRows(code))),
    specification: () => withOperation(code.specification, { trace: order }),
    parent: () => (order === code.field.order ? code : traceParent(code, order)),
  });
}
