/**
 * Stabiliser codes from classical ones, as in Ketkar, Klappenecker, Kumar and Sarvepalli, "Nonbinary stabilizer codes
 * over finite fields".
 */
import { type Field, GF, InputError, type Matrix, zeroMatrix } from "@agcodes/finite-fields";
import { loggedAsText } from "@agcodes/finite-fields/internal";
import { checkLinearCode } from "../arguments.js";
import { isSelfOrthogonal } from "../linear/inner-products.js";
import { checkRows, generatorRows } from "../linear/rows.js";
import { subfieldCoordinates } from "../linear/subfield-coordinates.js";
import type { LinearCode } from "../types/linear-code.js";
import { checkSameSpace, isSubcode } from "./combinations.js";
import { dualCode } from "./create.js";

/** An [[n, k, ≥d]] stabiliser code. */
export interface QuantumCode {
  /** That of Calderbank, Shor and Steane, or the Hermitian one. */
  readonly construction: "css" | "hermitian";
  /** GF(q), for qudits with q states. */
  readonly field: Field;
  /** n, the number of physical qudits. */
  readonly length: number;
  /** k, the number of logical qudits. */
  readonly dimension: number;
  /** A proven lower bound on the distance. */
  readonly distanceBound: number;
  /** The n - k independent rows (X | Z) of length 2n over `field`. Any two have X·Z' - Z·X' = 0. */
  stabiliserMatrix(): Matrix;
  /** Such as `[[64, 46, ≥4]] quantum code over GF(4)`. */
  toString(): string;
}

function quantumCode(parts: Omit<QuantumCode, "toString">): QuantumCode {
  const { length, dimension, distanceBound, field } = parts;
  const text = `[[${length}, ${dimension}, ≥${distanceBound}]] quantum code over ${field}`;
  return Object.freeze(loggedAsText({ ...parts, toString: (): string => text }));
}

/** The matrix with two blocks on its diagonal. */
function blockDiagonal(first: Matrix, second: Matrix): Matrix {
  const { field, columns } = first;
  const result = zeroMatrix(field, first.rows + second.rows, 2 * columns);
  const rowOf = ({ data }: Matrix, row: number): Uint32Array => data.subarray(row * columns, (row + 1) * columns);
  for (let row = 0; row < first.rows; row++) result.data.set(rowOf(first, row), 2 * row * columns);
  for (let row = 0; row < second.rows; row++)
    result.data.set(rowOf(second, row), (2 * (first.rows + row) + 1) * columns);
  return result;
}

/**
 * The code of Calderbank, Shor and Steane for a code inside another. Without `outer`, the code must be self-orthogonal,
 * and its dual is taken. The X stabilisers span the inner code, and the Z stabilisers the dual of the outer one.
 */
export function cssQuantumCode(inner: LinearCode, outer?: LinearCode): QuantumCode {
  checkLinearCode("the first argument of cssQuantumCode", inner);
  const larger = outer ?? dualCode(inner);
  checkSameSpace("cssQuantumCode", inner, larger);
  if (!isSubcode(inner, larger)) {
    const fault = outer ? `does not lie in the ${outer}` : "is not self-orthogonal";
    throw new InputError(`the ${inner} ${fault}, so it gives no CSS code`);
  }
  return quantumCode({
    construction: "css",
    field: inner.field,
    length: inner.length,
    dimension: larger.dimension - inner.dimension,
    distanceBound: Math.min(larger.distanceBound, dualCode(inner).distanceBound),
    stabiliserMatrix: (): Matrix => blockDiagonal(generatorRows(inner), checkRows(larger)),
  });
}

/** Each generator c gives the rows c and a c, whose symbols x + a z are split into (X | Z). */
function hermitianStabilisers(code: LinearCode, subfield: Field): Matrix {
  const { field, length, dimension } = code;
  const { expand } = subfieldCoordinates(subfield, field);
  const rows = generatorRows(code);
  const multiples = { ...rows, data: rows.data.map((symbol) => field.mul(field.generator, symbol)) };
  // The two rows of coordinates of a word follow each other, so they already form one row (X | Z).
  const result = zeroMatrix(subfield, 2 * dimension, 2 * length);
  result.data.set(expand(rows).data);
  result.data.set(expand(multiples).data, 2 * dimension * length);
  return result;
}

/**
 * The [[n, n - 2k]] code over GF(r) of a Hermitian self-orthogonal [n, k] code over GF(r^2).
 * @example
 * ```ts
 * import { hermitianCode, hermitianQuantumCode } from "@agcodes/codes";
 *
 * console.log(hermitianQuantumCode(hermitianCode({ q: 4, m: 14 }))); // [[64, 46, ≥4]] quantum code over GF(4)
 * ```
 */
export function hermitianQuantumCode(code: LinearCode): QuantumCode {
  checkLinearCode("the argument of hermitianQuantumCode", code);
  if (!isSelfOrthogonal(code, "hermitian")) throw new InputError(`the ${code} is not Hermitian self-orthogonal`);
  const subfield = GF(Math.sqrt(code.field.order));
  return quantumCode({
    construction: "hermitian",
    field: subfield,
    length: code.length,
    dimension: code.length - 2 * code.dimension,
    distanceBound: dualCode(code).distanceBound,
    stabiliserMatrix: (): Matrix => hermitianStabilisers(code, subfield),
  });
}
