/**
 * The step in y: between the values f_i(α) of the coordinates at each abscissa, laid out [fibre][word][i], and the
 * values of the functions at the points, laid out [fibre][word][point of the fibre].
 */
import { type Address, eliminate, type Packed, type Workspace, workspaceOf } from "@agcodes/finite-fields/packed";
import { rowEvaluator } from "@agcodes/polynomials/packed";
import { MANY_FIBRES, TABLE_FIBRE_SIZE } from "../cutovers.js";
import type { Fibration, FibreClass } from "./classes.js";
import { basisValues, type ModulePoints, pick } from "./module-points.js";

/** Reads `from` and writes `to`, which starts as zero, for `words` functions of `rank` coordinates. */
type Step = (ws: Workspace, to: Address, from: Address, rank: number, words: number) => void;

export interface WithinFibres {
  readonly evaluate: Step;
  readonly interpolate: Step;
}

/** Writes the `size` x `rows` matrix W with W V = 1, for a `rows` x `size` matrix V. It uses V's first rows. */
function writeLeftInverse(ws: Workspace, to: Address, values: Uint32Array, rows: number, size: number): void {
  ws.scope(() => {
    const stride = size + rows;
    const at = ws.alloc(rows * stride);
    ws.copyRows(at, stride, ws.put(values), size, rows, size);
    for (let row = 0; row < rows; row++) ws.set(at + row * stride + size + row, 1);
    eliminate(ws, at, stride, rows, stride, size).pivots.forEach((pivot, row) => {
      if (pivot >= 0) ws.copy(to + pivot * rows, at + row * stride + size, rows);
    });
  });
}

/** One matrix product for each class, with the table of the y_i on a fibre or with its inverse. */
function byTables(points: ModulePoints, positions: Uint32Array, classes: readonly FibreClass[]): WithinFibres {
  const valuesOn = ({ start, size }: FibreClass, rows: number): Uint32Array =>
    basisValues(points, positions.subarray(start, start + size), rows).data;
  const rowsToInvert = (size: number): number => ("ordinates" in points.basis ? size : points.rank);
  /** Joins a table for each class. */
  const tabulate = (
    ws: Workspace,
    rowsOf: (size: number) => number,
    write: (at: Address, fibreClass: FibreClass, rows: number) => void,
  ): Packed =>
    ws.scope(() => {
      const length = classes.reduce((sum, { size }) => sum + size * rowsOf(size), 0);
      const start = ws.alloc(length);
      let at = start;
      for (const fibreClass of classes) {
        write(at, fibreClass, rowsOf(fibreClass.size));
        at += fibreClass.size * rowsOf(fibreClass.size);
      }
      return ws.save(start, length);
    });
  let tables: Packed = new Uint8Array(0);
  let depth = 0;
  let inverses: Packed | undefined;

  return {
    evaluate(ws, to, from, rank, words): void {
      if (rank > depth) {
        tables = tabulate(
          ws,
          () => rank,
          (at, fibreClass) => ws.write(at, valuesOn(fibreClass, rank)),
        );
        depth = rank;
      }
      let table = ws.load(tables);
      for (const { first, count, start, size } of classes) {
        const source = from + first * words * rank;
        ws.addProduct(to + start * words, size, source, rank, table, size, count * words, rank, size);
        table += depth * size;
      }
    },
    interpolate(ws, to, from, rank, words): void {
      inverses ??= tabulate(ws, rowsToInvert, (at, fibreClass, rows) =>
        writeLeftInverse(ws, at, valuesOn(fibreClass, rows), rows, fibreClass.size),
      );
      let table = ws.load(inverses);
      for (const { first, count, start, size } of classes) {
        const rows = rowsToInvert(size);
        const target = to + first * words * rank;
        ws.addProduct(target, rank, from + start * words, size, table, rows, count * words, size, rows);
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
    evaluate: (ws, to, from, rank, words): void =>
      ws.scope(() => {
        const width = count * words;
        const [coefficients, values] = [ws.alloc(rank * width), ws.alloc(size * width)];
        ws.transpose(coefficients, width, from + first * words * rank, rank, width, rank);
        evaluator.evaluate(ws, values, coefficients, rank, width);
        ws.transpose(to + start * words, size, values, width, size, width);
      }),
    interpolate: (ws, to, from, rank, words): void =>
      ws.scope(() => {
        const width = count * words;
        const [coefficients, values] = [ws.alloc(size * width), ws.alloc(size * width)];
        ws.transpose(values, width, from + start * words, size, width, size);
        evaluator.interpolate(ws, coefficients, values, width);
        ws.transpose(to + first * words * rank, rank, coefficients, width, size, width);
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
    if ("ordinates" in points.basis && (size > TABLE_FIBRE_SIZE || (size < lanes && count >= MANY_FIBRES))) {
      const ordinates = pick(points.basis.ordinates, positions.subarray(start, start + size));
      steps.push(byUnivariate(points, ordinates, fibreClass));
    } else tabulated.push(fibreClass);
  }
  return [...steps, byTables(points, positions, tabulated)];
}
