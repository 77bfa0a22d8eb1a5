/**
 * The step in y: between the values f_i(α) of the coordinates at each abscissa, laid out [fibre][word][i], and the
 * values of the functions at the points, laid out [fibre][word][point of the fibre].
 */
import { addLongProduct, allocMatrix, matrixAt, transposeMatrix, transposeOf } from "@agcodes/finite-fields/internal";
import { type Address, eliminate, type Packed, type Workspace, workspaceOf } from "@agcodes/finite-fields/packed";
import { rowEvaluator } from "@agcodes/polynomials/packed";
import { MANY_FIBRES, TABLE_FIBRE_SIZE } from "../tuning.js";
import type { Fibration, FibreClass } from "./classes.js";
import { basisValues, type ModulePoints, pick } from "./module-points.js";

/** Reads `from` and writes `to`, which starts as zero, for `words` functions of `rank` coordinates. */
type Step = (workspace: Workspace, to: Address, from: Address, rank: number, words: number) => void;

export interface WithinFibres {
  readonly evaluate: Step;
  readonly interpolate: Step;
}

/** Writes the `size` x `rows` matrix W with W V = 1, for a `rows` x `size` matrix V. It uses V's first rows. */
function writeLeftInverse(workspace: Workspace, to: Address, values: Uint32Array, rows: number, size: number): void {
  workspace.scope(() => {
    const stride = size + rows;
    const at = workspace.alloc(rows * stride);
    workspace.copyRows(at, stride, workspace.put(values), size, rows, size);
    for (let row = 0; row < rows; row++) workspace.set(at + row * stride + size + row, 1);
    eliminate(workspace, at, stride, rows, stride, size).pivots.forEach((pivot, row) => {
      if (pivot >= 0) workspace.copy(to + pivot * rows, at + row * stride + size, rows);
    });
  });
}

/** One matrix product for each class, with the table of the y_i on a fibre or with its inverse. */
function byTables(points: ModulePoints, positions: Uint32Array, classes: readonly FibreClass[]): WithinFibres {
  const valuesOn = ({ start, size }: FibreClass, rows: number): Uint32Array =>
    basisValues(points, positions.subarray(start, start + size), rows).data;
  const rowsToInvert = (size: number): number => ("ordinates" in points.basis ? size : points.rank);
  /** Joins a table for each class. */
  const joinTables = (
    workspace: Workspace,
    rowsOf: (size: number) => number,
    write: (at: Address, fibreClass: FibreClass, rows: number) => void,
  ): Packed =>
    workspace.scope(() => {
      const length = classes.reduce((sum, { size }) => sum + size * rowsOf(size), 0);
      const start = workspace.alloc(length);
      let at = start;
      for (const fibreClass of classes) {
        write(at, fibreClass, rowsOf(fibreClass.size));
        at += fibreClass.size * rowsOf(fibreClass.size);
      }
      return workspace.save(start, length);
    });
  let tables: Packed = new Uint8Array(0);
  /** How many of the y_i the tables hold. */
  let depth = 0;
  let inverses: Packed | undefined;

  return {
    evaluate(workspace, to, from, rank, words): void {
      if (rank > depth) {
        tables = joinTables(
          workspace,
          () => rank,
          (at, fibreClass) => workspace.write(at, valuesOn(fibreClass, rank)),
        );
        depth = rank;
      }
      let table = workspace.load(tables);
      for (const { first, count, start, size } of classes) {
        const coordinates = matrixAt(from + first * words * rank, count * words, rank);
        const values = matrixAt(to + start * words, count * words, size);
        addLongProduct(workspace, values, coordinates, matrixAt(table, rank, size));
        table += depth * size;
      }
    },
    interpolate(workspace, to, from, rank, words): void {
      inverses ??= joinTables(workspace, rowsToInvert, (at, fibreClass, rows) =>
        writeLeftInverse(workspace, at, valuesOn(fibreClass, rows), rows, fibreClass.size),
      );
      let table = workspace.load(inverses);
      for (const { first, count, start, size } of classes) {
        const rows = rowsToInvert(size);
        const values = matrixAt(from + start * words, count * words, size);
        const coordinates = matrixAt(to + first * words * rank, count * words, rows, rank);
        addLongProduct(workspace, coordinates, values, matrixAt(table, size, rows));
        table += size * rows;
      }
    },
  };
}

/** Univariate evaluation and interpolation in y, for all fibres of a class at once. */
function byUnivariate({ field }: ModulePoints, ordinates: Uint32Array, fibreClass: FibreClass): WithinFibres {
  const { first, count, start, size } = fibreClass;
  const evaluator = rowEvaluator(field, ordinates);
  return {
    evaluate: (workspace, to, from, rank, words): void =>
      workspace.scope(() => {
        const width = count * words;
        const coefficients = transposeOf(workspace, matrixAt(from + first * words * rank, width, rank));
        const values = allocMatrix(workspace, size, width);
        evaluator.evaluate(workspace, values.at, coefficients.at, rank, width);
        transposeMatrix(workspace, matrixAt(to + start * words, width, size), values);
      }),
    interpolate: (workspace, to, from, rank, words): void =>
      workspace.scope(() => {
        const width = count * words;
        const coefficients = allocMatrix(workspace, size, width);
        const values = transposeOf(workspace, matrixAt(from + start * words, width, size));
        evaluator.interpolate(workspace, coefficients.at, values.at, width);
        transposeMatrix(workspace, matrixAt(to + first * words * rank, width, size, rank), coefficients);
      }),
  };
}

/** Steps that together cover all classes. */
export function withinFibres(points: ModulePoints, { positions, classes }: Fibration): WithinFibres[] {
  const { lanes } = workspaceOf(points.field);
  const steps: WithinFibres[] = [];
  const tabulated: FibreClass[] = [];
  for (const fibreClass of classes) {
    const { count, start, size } = fibreClass;
    const areManyAndShort = size < lanes && count >= MANY_FIBRES;
    if ("ordinates" in points.basis && (size > TABLE_FIBRE_SIZE || areManyAndShort)) {
      const ordinates = pick(points.basis.ordinates, positions.subarray(start, start + size));
      steps.push(byUnivariate(points, ordinates, fibreClass));
    } else {
      tabulated.push(fibreClass);
    }
  }
  return [...steps, byTables(points, positions, tabulated)];
}
