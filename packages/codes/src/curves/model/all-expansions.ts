/**
 * The expansions of a module's basis at all points at once. Where x - x(P) is the local parameter, a polynomial in x
 * has its Hasse derivatives as its coefficients. So each coefficient of a function's series is the value of a
 * combination of such derivatives with the coefficients of the ring's basis, and one evaluation by fibres finds them all.
 */
import { fibreMap } from "@agcodes/bivariate/packed";
import { type Matrix, type Vector, zeroMatrix } from "@agcodes/finite-fields";
import { checkpoint, reportProgress, tabulate } from "@agcodes/finite-fields/internal";
import type { Ideal } from "@agcodes/function-fields/internal";
import type { AperyModule } from "../../types/model.js";
import type { AffinePoints } from "./affine-points.js";

/** Row μ k + i of a table holds coefficient k of y_i, and it has a column for each point. */
export interface TabulatingModule extends AperyModule {
  expandAll(precision: number): Matrix;
}

/** Writes the μ x precision matrix of a point's expansions into its column of a table. */
export function writeColumn(table: Matrix, position: number, { rows, columns, data }: Matrix): void {
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < columns; k++) table.data[(k * rows + i) * table.columns + position] = data[i * columns + k];
  }
}

/** The table of a module's expansions. It must not be written to. */
export function expandAtAllPoints(module: AperyModule | TabulatingModule, precision: number): Matrix {
  if (precision === 1) return module.values();
  if ("expandAll" in module) return module.expandAll(precision);
  const { field, rows: rank, columns: length } = module.values();
  const table = zeroMatrix(field, precision * rank, length);
  for (let position = 0; position < length; position++) {
    checkpoint();
    writeColumn(table, position, module.expand(position, precision));
  }
  return table;
}

function ringTable({ order, abscissas, expansion }: AffinePoints, precision: number): Matrix {
  const { field, rank } = order;
  const { length } = abscissas;
  const table = zeroMatrix(field, precision * rank, length);
  for (let position = 0; position < length; position++) {
    reportProgress("expanding functions at the points", position, length);
    const basis = expansion(position).basis(precision);
    for (let i = 0; i < rank; i++) {
      for (let k = 0; k < basis[i].length; k++) table.data[(k * rank + i) * length + position] = basis[i][k];
    }
  }
  return table;
}

const ringTables = new WeakMap<AffinePoints, Matrix>();

/** The table of the ring's basis, which all modules on the points share. It must not be written to. */
export function ringExpansions(affine: AffinePoints, precision: number): Matrix {
  const rows = precision * affine.order.rank;
  let table = ringTables.get(affine);
  if (!table || table.rows < rows) {
    table = ringTable(affine, precision);
    ringTables.set(affine, table);
  }
  return { ...table, rows, data: table.data.subarray(0, rows * table.columns) };
}

function numeratorExpansions(affine: AffinePoints, { rows }: Ideal, precision: number): Matrix {
  const { ring, field, rank } = affine.order;
  const { abscissas } = affine;
  const values = ringExpansions(affine, precision);
  const { evaluate } = fibreMap({ field, rank: values.rows, abscissas, basis: { values } });
  const table = zeroMatrix(field, values.rows, abscissas.length);
  // Each function's derivatives so far, the highest first.
  let derivatives = rows.map((): Vector[] => []);
  for (let k = 0; k < precision; k++) {
    checkpoint();
    derivatives = rows.map((row, i) => [...row.map((entry) => ring.derivative(entry, k)), ...derivatives[i]]);
    evaluate(derivatives).forEach((word, i) => {
      table.data.set(word, (k * rank + i) * abscissas.length);
    });
  }
  return table;
}

/** Divides each series by that of a polynomial in x, in place. Where that vanishes, the column becomes zero. */
function divideTable({ order, abscissas }: AffinePoints, table: Matrix, { denominator }: Ideal): void {
  const { ring, field, rank } = order;
  const { length } = abscissas;
  const { sub, mul } = field;
  const terms = Math.min(denominator.length, table.rows / rank);
  const series = tabulate(terms, (k) => ring.evaluateAll(ring.derivative(denominator, k), abscissas));
  const inverses = series[0].map((value) => (value === 0 ? 0 : field.inv(value)));
  const { data } = table;
  for (let row = 0; row < table.rows; row++) {
    checkpoint();
    const at = row * length;
    for (let k = 1; k < terms && k * rank <= row; k++) {
      const earlier = at - k * rank * length;
      for (let j = 0; j < length; j++) data[at + j] = sub(data[at + j], mul(series[k][j], data[earlier + j]));
    }
    for (let j = 0; j < length; j++) data[at + j] = mul(data[at + j], inverses[j]);
  }
}

/** The table of an ideal's basis. It is right at the unramified points where the denominator does not vanish. */
export function idealExpansions(affine: AffinePoints, ideal: Ideal, precision: number): Matrix {
  const table = numeratorExpansions(affine, ideal, precision);
  if (ideal.denominator.length > 1) divideTable(affine, table, ideal);
  return table;
}
