/** The Euclidean and Hermitian inner products. */
import { type Field, InputError, type Matrix, matrixProduct, transpose } from "@agcodes/finite-fields";
import { mustBe } from "@agcodes/finite-fields/internal";
import { checkLinearCode } from "../arguments.js";
import type { LinearCode } from "../types/linear-code.js";
import type { InnerProduct } from "../types/specification.js";
import { generatorRows } from "./rows.js";

/** The map y ↦ y^r of GF(r^2). */
export function conjugation(field: Field): (symbol: number) => number {
  if (field.degree % 2 === 0) return (symbol) => field.frobenius(symbol, field.degree / 2);
  throw new InputError(`the Hermitian inner product needs a field whose order is a square, got ${field}`);
}

export function conjugated(rows: Matrix): Matrix {
  return { ...rows, data: rows.data.map(conjugation(rows.field)) };
}

export function isHermitian(product: InnerProduct): boolean {
  if (product === "euclidean" || product === "hermitian") return product === "hermitian";
  throw mustBe("the inner product", '"euclidean" or "hermitian"', product);
}

/** Whether a code lies in its dual. */
export function isSelfOrthogonal(code: LinearCode, product: InnerProduct = "euclidean"): boolean {
  checkLinearCode("the first argument of isSelfOrthogonal", code);
  const hermitian = isHermitian(product);
  // A field that is no square is refused, whatever the dimension.
  if (hermitian) conjugation(code.field);
  if (2 * code.dimension > code.length) return false;
  const rows = generatorRows(code);
  const gram = matrixProduct(rows, transpose(hermitian ? conjugated(rows) : rows));
  return gram.data.every((entry) => entry === 0);
}
