/** Matrices as statements that paste into another system. Each defines the field, and then the matrix `M`. */
import type { Field } from "../field/field.js";
import { formatTerms } from "../field/text.js";
import { type Matrix, matrixRows } from "../linear/matrix.js";
import { checkMatrix } from "../linear/validation.js";
import { formatElement } from "./format.js";
import { checkNotation, hasConwayModulus, type Notation } from "./notation.js";

/** The entries of each row, joined by commas. */
type Rows = readonly string[];

const block = (rows: Rows): string => rows.map((row) => `\n  ${row}`).join(",");
const nested = (rows: Rows): string => `[${block(rows.map((row) => `[${row}]`))}\n]`;
const coefficients = (field: Field): string => `[${field.modulus.join(", ")}]`;

function sage({ field, rows, columns }: Matrix, entries: Rows): string[] {
  const definition =
    field.degree === 1 ? `F = GF(${field.order})` : `F.<a> = GF(${field.order}, modulus=${coefficients(field)})`;
  return [definition, `M = matrix(F, ${rows}, ${columns}, ${nested(entries)})`];
}

function magma({ field, rows, columns }: Matrix, entries: Rows): string[] {
  const prime = `GF(${field.characteristic})`;
  const extension = hasConwayModulus(field)
    ? `GF(${field.order})`
    : `ext<${prime} | Polynomial(${prime}, ${coefficients(field)})>`;
  const definition = field.degree === 1 ? `F := ${prime};` : `F<w> := ${extension};`;
  return [definition, `M := Matrix(F, ${rows}, ${columns}, [F |${block(entries)}\n]);`];
}

function gap({ field }: Matrix, entries: Rows): string[] {
  const modulus = `UnivariatePolynomial(F, ${coefficients(field)} * One(F))`;
  const root = field.degree === 1 || hasConwayModulus(field) ? [] : [`a := RootsOfUPol(F, ${modulus})[1];;`];
  return [`F := GF(${field.order});;`, ...root, `M := ${nested(entries)};;`];
}

function singular({ field, rows, columns }: Matrix, entries: Rows): string[] {
  const ring =
    field.degree === 1
      ? [`ring R = ${field.order}, x, dp;`]
      : [`ring R = (${field.characteristic}, a), x, dp;`, `minpoly = ${formatTerms(field.modulus)};`];
  return [...ring, `matrix M[${rows}][${columns}]${rows * columns === 0 ? "" : ` =${block(entries)}`};`];
}

/**
 * A matrix as statements for SageMath, Magma, GAP or Singular that define its field and the matrix `M`.
 * In the notation `integer` it is one line of integers for each row.
 */
export function formatMatrix(a: Matrix, notation: Notation): string {
  checkMatrix(a);
  checkNotation(notation);
  const rows = matrixRows(a);
  if (notation === "integer") return rows.map((row) => row.join(" ")).join("\n");
  const entries = rows.map((row) => Array.from(row, (x) => formatElement(a.field, x, notation)).join(", "));
  return { sage, magma, gap, singular }[notation](a, entries).join("\n");
}
