/**
 * Stabiliser codes from classical ones, as in Ketkar, Klappenecker, Kumar and Sarvepalli, "Nonbinary stabilizer codes
 * over finite fields".
 */
import { type Field, GF, InputError, type Matrix, zeroMatrix } from "@agcodes/finite-fields";
import { lazy, loggedAsText, wrongArgument } from "@agcodes/finite-fields/internal";
import { checkLinearCode } from "../arguments.js";
import { searchedBound } from "../distance/searched-bound.js";
import type { Side } from "../distance/sides.js";
import { isSelfOrthogonal } from "../linear/inner-products.js";
import { curveAncestor } from "../linear/parents.js";
import { checkRows, generatorRows } from "../linear/rows.js";
import { subfieldCoordinates } from "../linear/subfield-coordinates.js";
import { hasCurve } from "../types/code.js";
import type { LinearCode } from "../types/linear-code.js";
import { checkSameSpace, isSubcode } from "./combinations.js";
import { dualCode } from "./create.js";
import { hermitianDual } from "./orthogonality.js";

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
  /** A proven lower bound on the distance. `quantumDistance` searches further. */
  readonly distanceBound: number;
  /** The n - k independent rows (X | Z) of length 2n over `field`. Any two have X·Z' - Z·X' = 0. */
  stabiliserMatrix(): Matrix;
  /** Such as `[[64, 46, ≥4]] quantum code over GF(4)`. */
  toString(): string;
}

/**
 * The logical operators of each quantum code, which commute with the stabilisers and are none of them. A CSS code has
 * those of type X and then those of type Z, unless the two are the same words.
 */
const operators = new WeakMap<QuantumCode, () => readonly Side[]>();

export function logicalOperators(quantum: QuantumCode): readonly Side[] {
  const sides = operators.get(quantum);
  if (sides) return sides();
  throw wrongArgument("a quantum code from cssQuantumCode or hermitianQuantumCode", quantum);
}

/** With no logical qudit, the distance is by convention the least weight of a stabiliser. */
function outside(stabilisers: LinearCode, code: LinearCode): Side & { readonly known: number } {
  const { distanceBound } = code;
  if (stabilisers.dimension === 0 || stabilisers.dimension === code.dimension) return { code, known: distanceBound };
  // Light stabilisers hold down the bound of a code. Without a curve, a small search looks past them.
  const known = curveAncestor(code) ? distanceBound : searchedBound(code, distanceBound, stabilisers);
  return { code, excluded: stabilisers, known };
}

type QuantumParts = Omit<QuantumCode, "distanceBound" | "toString">;

function quantumCode(parts: QuantumParts, sides: () => readonly Side[], bound: () => number): QuantumCode {
  const { length, dimension, field } = parts;
  const distanceBound = lazy(bound);
  const quantum = loggedAsText({
    ...parts,
    get distanceBound(): number {
      return distanceBound();
    },
    toString: (): string => `[[${length}, ${dimension}, ≥${distanceBound()}]] quantum code over ${field}`,
  });
  operators.set(quantum, sides);
  return Object.freeze(quantum);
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

/** What was probably meant by two codes that are not nested. */
function nestingHint(inner: LinearCode, outer: LinearCode): string {
  const asChecks =
    "give the X checks as the first code's generator matrix, and the Z checks as the second's parity-check matrix";
  if (isSubcode(inner, dualCode(outer))) return `they are orthogonal, as X and Z checks are: ${asChecks}`;
  const asCodes = isSubcode(outer, inner) ? "give the smaller code first, or " : "";
  return `${asCodes}for X and Z checks, which must be orthogonal, ${asChecks}`;
}

/**
 * The code of Calderbank, Shor and Steane for a code inside another. Without `outer`, the code must be self-orthogonal,
 * and its dual is taken. The X stabilisers span the inner code, and the Z stabilisers the dual of the outer one. So
 * matrices of X and Z checks give `cssQuantumCode(codeFromGenerator(x), codeFromParityChecks(z))`.
 */
export function cssQuantumCode(inner: LinearCode, outer?: LinearCode): QuantumCode {
  checkLinearCode("the first argument of cssQuantumCode", inner);
  const larger = outer ?? dualCode(inner);
  checkSameSpace("cssQuantumCode", inner, larger);
  if (!isSubcode(inner, larger)) {
    const fault = outer ? `does not lie in the ${outer}` : "is not self-orthogonal";
    throw new InputError(
      `the ${inner} ${fault}, so it gives no CSS code${outer ? `; ${nestingHint(inner, outer)}` : ""}`,
    );
  }
  const sides = lazy(() => [outside(inner, larger), ...(outer ? [outside(dualCode(outer), dualCode(inner))] : [])]);
  const parts: QuantumParts = {
    construction: "css",
    field: inner.field,
    length: inner.length,
    dimension: larger.dimension - inner.dimension,
    stabiliserMatrix: (): Matrix => blockDiagonal(generatorRows(inner), checkRows(larger)),
  };
  return quantumCode(parts, sides, () => Math.min(...sides().map(({ known }) => known)));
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
  const sides = lazy(() => [outside(code, hermitianDual(code))]);
  const parts: QuantumParts = {
    construction: "hermitian",
    field: subfield,
    length: code.length,
    dimension: code.length - 2 * code.dimension,
    stabiliserMatrix: (): Matrix => hermitianStabilisers(code, subfield),
  };
  // The dual has the weights of the Hermitian dual, and on a curve it needs no matrix.
  return quantumCode(parts, sides, () => (hasCurve(code) ? dualCode(code).distanceBound : sides()[0].known));
}
