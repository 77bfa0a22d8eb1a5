/**
 * The setting of the fibre algorithms. Functions Σ f_i(x) y_i form a free F[x]-module on a basis y_0, y_1, ..., and
 * a point is known by the values that x and the y_i take there. For bivariate polynomials y_i is y^i; for a code it
 * is an Apery basis. A fibre holds the points of one abscissa. It is full when it has as many points as the rank.
 */

import type { Field, Matrix, Vector } from "@agcodes/finite-fields";
import { indicesByValue } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import { countWork, powerRows } from "@agcodes/polynomials/internal";

/** The coordinates f_i of a function. Those missing at the end are zero. */
export type Coordinates = readonly Polynomial[];

/** Points at which the functions of a free F[x]-module are evaluated. */
export interface ModulePoints {
  /** The field of the values. */
  readonly field: Field;
  /** The number of the y_i. */
  readonly rank: number;
  /** The value of x at each point. */
  readonly abscissas: Vector;
  /**
   * The value of y at each point where y_i = y^i, or else the rank x n matrix of the values of the y_i.
   * To interpolate, the points of a fibre must have independent columns of values.
   */
  readonly basis: { readonly ordinates: Vector } | { readonly values: Matrix };
}

/** The positions of each fibre, by first appearance. */
export function fibresOf(abscissas: Vector): number[][] {
  countWork(abscissas.length);
  return [...indicesByValue(abscissas).values()];
}

/** The number of points in the largest of these fibres. */
export function largestSize(fibres: readonly (readonly number[])[]): number {
  return fibres.reduce((most, fibre) => Math.max(most, fibre.length), 0);
}

/** The values at some positions, in their order. */
export function pick(values: Vector, positions: ArrayLike<number>): Vector {
  const picked = new Uint32Array(positions.length);
  for (let j = 0; j < picked.length; j++) picked[j] = values[positions[j]];
  return picked;
}

/** The values of the first `rows` of the y_i at some of the points. */
export function basisValues({ field, basis }: ModulePoints, positions: ArrayLike<number>, rows: number): Matrix {
  const columns = positions.length;
  if ("ordinates" in basis)
    return { field, rows, columns, data: powerRows(field, pick(basis.ordinates, positions), rows) };
  const data = new Uint32Array(rows * columns);
  const { data: all, columns: n } = basis.values;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) data[i * columns + j] = all[i * n + positions[j]];
    countWork(columns);
  }
  return { field, rows, columns, data };
}

/** The same module at some of the points. */
export function restrictPoints(points: ModulePoints, positions: ArrayLike<number>): ModulePoints {
  const { field, rank, abscissas, basis } = points;
  return {
    field,
    rank,
    abscissas: pick(abscissas, positions),
    basis:
      "ordinates" in basis
        ? { ordinates: pick(basis.ordinates, positions) }
        : { values: basisValues(points, positions, rank) },
  };
}
