/** A code as the reduced echelon form of its generator matrix: the unit matrix on the information set, and the rest. */
import { pick } from "@agcodes/bivariate/packed";
import { echelonForm, type Field, type Matrix, matrixRows, type Vector, zeroMatrix } from "@agcodes/finite-fields";
import { checkLimit, lazy, reportProgress, tabulate } from "@agcodes/finite-fields/internal";
import { CODE_LIMITS } from "../limits.js";
import { packedMatrix, products } from "./matrix-encoder.js";

export interface SystematicForm {
  readonly field: Field;
  /** Ascending. */
  readonly informationSet: Uint32Array;
  /** The other positions, ascending. */
  readonly checkPositions: Uint32Array;
  /** The k x (n - k) matrix that takes the information symbols to the check symbols. It is shared. */
  redundancy(): Matrix;
  /** The products of messages with that matrix. */
  checkSymbols(messages: readonly Vector[]): Vector[];
  /** The form of the code that is shortened at the first `count` ≤ k positions, where that needs no elimination. */
  shortened?(count: number): SystematicForm;
}

/** Refuses a matrix that is too large to eliminate on, before it is built. */
export function checkEliminationSize(rows: number, columns: number): void {
  checkLimit(
    `the entries of the ${rows} x ${columns} matrix that defines a code`,
    rows * columns,
    CODE_LIMITS.matrixEntries,
  );
}

/** The positions below `length` that are not among the given ones. */
export function otherPositions(positions: Iterable<number>, length: number): Uint32Array {
  const taken = new Uint8Array(length);
  for (const position of positions) taken[position] = 1;
  const others = new Uint32Array(length);
  let count = 0;
  for (let position = 0; position < length; position++) {
    if (taken[position]) continue;
    others[count] = position;
    count++;
  }
  return others.slice(0, count);
}

/** The symbols of a word at some positions. */
export const symbolsAt: (word: Vector, positions: ArrayLike<number>) => Vector = pick;

/** The matrix of some columns, in the given order. */
export function columnsAt({ field, rows, columns, data }: Matrix, positions: ArrayLike<number>): Matrix {
  const result = zeroMatrix(field, rows, positions.length);
  for (let row = 0; row < rows; row++) {
    result.data.set(symbolsAt(data.subarray(row * columns), positions), row * positions.length);
  }
  return result;
}

/** The rows of one matrix above those of another. */
export function stacked(top: Matrix, bottom: Matrix): Matrix {
  checkEliminationSize(top.rows + bottom.rows, top.columns);
  const result = zeroMatrix(top.field, top.rows + bottom.rows, top.columns);
  result.data.set(top.data);
  result.data.set(bottom.data, top.data.length);
  return result;
}

/** Multiplies vectors by a matrix, which is packed on first use. */
export function multiplierBy(matrix: () => Matrix): (vectors: readonly Vector[]) => Vector[] {
  const packed = lazy(() => {
    const factor = matrix();
    return packedMatrix(factor.field, matrixRows(factor), factor.columns);
  });
  return (vectors) => products(vectors, packed(), (workspace, at) => workspace.read(at, packed().columns));
}

function systematicForm(informationSet: Uint32Array, redundancy: Matrix): SystematicForm {
  return {
    field: redundancy.field,
    informationSet,
    checkPositions: otherPositions(informationSet, redundancy.rows + redundancy.columns),
    redundancy: (): Matrix => redundancy,
    checkSymbols: multiplierBy(() => redundancy),
  };
}

/** The code that some rows span, with the rows that do not depend on those above them. */
export function spanOf(generators: Matrix): SystematicForm & { readonly independentRows: readonly number[] } {
  checkEliminationSize(generators.rows, generators.columns);
  reportProgress("reducing the generator matrix");
  const { matrix, pivots, independentRows } = echelonForm(generators);
  const redundancy = columnsAt(matrix, otherPositions(pivots, matrix.columns));
  return { ...systematicForm(Uint32Array.from(pivots), redundancy), independentRows };
}

/**
 * The code that is orthogonal to some rows. Its first information set is the complement of their last one, so they are
 * reduced from the right, and the code's own generator matrix never is.
 */
export function kernelOf(checks: Matrix): SystematicForm & { readonly independentRows: readonly number[] } {
  const { field, columns: length } = checks;
  const mirrored = spanOf(
    columnsAt(
      checks,
      tabulate(length, (position) => length - 1 - position),
    ),
  );
  const { rows, columns, data } = mirrored.redundancy();
  const redundancy = zeroMatrix(field, columns, rows);
  for (let i = 0; i < columns; i++) {
    for (let j = 0; j < rows; j++) {
      redundancy.data[i * rows + j] = field.neg(data[(rows - 1 - j) * columns + columns - 1 - i]);
    }
  }
  const informationSet = mirrored.checkPositions.map((position) => length - 1 - position).reverse();
  return { ...systematicForm(informationSet, redundancy), independentRows: mirrored.independentRows };
}

/** The reduced echelon form (1 | A), with its columns in their places. */
export function generatorOf({ field, informationSet, checkPositions, redundancy }: SystematicForm): Matrix {
  const length = informationSet.length + checkPositions.length;
  const result = zeroMatrix(field, informationSet.length, length);
  const { data, columns } = redundancy();
  informationSet.forEach((pivot, i) => {
    result.data[i * length + pivot] = 1;
    for (let j = 0; j < columns; j++) result.data[i * length + checkPositions[j]] = data[i * columns + j];
  });
  return result;
}

/** The parity-check matrix (-A^T | 1), with its columns in their places. */
export function parityChecksOf({ field, informationSet, checkPositions, redundancy }: SystematicForm): Matrix {
  const length = informationSet.length + checkPositions.length;
  const result = zeroMatrix(field, checkPositions.length, length);
  const { data, rows, columns } = redundancy();
  checkPositions.forEach((position, j) => {
    result.data[j * length + position] = 1;
    for (let i = 0; i < rows; i++) result.data[j * length + informationSet[i]] = field.neg(data[i * columns + j]);
  });
  return result;
}
