/**
 * The row reduction of Giorgi, Jeannerod and Villard ("On the complexity of polynomial matrix computations").
 * Far enough out, the expansion of 1/M is that of a strictly proper fraction with the same denominator, and an
 * approximant basis recovers that denominator in reduced form.
 */
import { matrix as constantMatrix, matrixRank } from "@agcodes/finite-fields";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { polynomialRing } from "@agcodes/polynomials";
import {
  fromRows,
  identityPolynomialMatrix,
  mapEntries,
  matrixLength,
  type PolynomialMatrix,
  range,
} from "../matrix.js";
import { approximantRows } from "../packed/approximants.js";
import { putMatrix } from "../packed/entries.js";
import { multiply, seriesInverse, shiftEntries, subtract } from "../product.js";

/** The points at which the matrix is tried for an inverse. */
const TRIED_POINTS = 8;

function reducedForm(matrix: PolynomialMatrix): PolynomialMatrix {
  const { field, rows } = matrix;
  const degree = Math.max(1, matrixLength(matrix) - 1);
  const order = 2 * degree + 1;
  const inverse = seriesInverse(matrix, order);
  const identity = identityPolynomialMatrix(field, rows);
  // Modulo the columns of M, the residue is x^(-reach). Squaring doubles that, and a step of division adds the degree.
  let residue = identity;
  for (let reach = 0; reach <= (rows - 1) * degree; reach = 2 * reach + degree) {
    const square = multiply(residue, residue);
    residue = shiftEntries(subtract(square, multiply(matrix, multiply(inverse, square, degree))), -degree);
  }
  const stacked = fromRows(field, [...multiply(inverse, residue, order).entries, ...identity.entries], rows);
  const request = { shift: new Array<number>(2 * rows).fill(0), select: (): number[] => range(0, rows) };
  const basis = inWorkspace(field, (workspace) =>
    approximantRows(workspace, putMatrix(workspace, stacked, order), request),
  );
  const denominator = basis.rows.map((row) => row.slice(0, rows));
  return fromRows(field, denominator, rows);
}

/** A reduced form, without shift, of a square matrix; undefined if it is singular at each point tried. */
export function reduceByLifting(matrix: PolynomialMatrix): PolynomialMatrix | undefined {
  const { field, rows, entries } = matrix;
  const { evaluate, taylorShift } = polynomialRing(field);
  const point = range(0, Math.min(field.order, TRIED_POINTS)).find((a) => {
    const values = entries.map((row) => row.map((entry) => evaluate(entry, a)));
    return matrixRank(constantMatrix(field, values)) === rows;
  });
  if (point === undefined) return undefined;
  const reduced = reducedForm(mapEntries(matrix, (entry) => taylorShift(entry, point)));
  return mapEntries(reduced, (entry) => taylorShift(entry, field.neg(point)));
}
