/** GF(Q) as a vector space over its subfield GF(r), with the basis 1, a, ..., a^(m-1). */
import {
  embedding,
  type Field,
  GF,
  InputError,
  type Matrix,
  matrix,
  matrixInverse,
  matrixRows,
  type Vector,
  zeroMatrix,
} from "@agcodes/finite-fields";
import { checkInteger, checkpoint, fromDigits, tabulate, toDigits } from "@agcodes/finite-fields/internal";
import { TABULATED_FIELD_ORDER } from "../tuning.js";
import { checkEliminationSize } from "./systematic-form.js";

export interface SubfieldCoordinates {
  /** m. */
  readonly degree: number;
  /** An element of GF(r) in GF(Q), as `embedding` puts it. */
  lift(element: number): number;
  /** A word over GF(Q) as a word over GF(r); undefined if a symbol lies outside. */
  descend(word: Vector): Vector | undefined;
  /** The m coordinates of an element. */
  coordinates(element: number): number[];
  /** Each row over GF(Q) as the m rows of its coordinates. */
  expand(rows: Matrix): Matrix;
}

/** GF(r) with its default modulus. Refuses an r for which that is no subfield. */
export function subfieldOf(field: Field, order: number, what: string = "subfield"): Field {
  checkInteger(what, order);
  const degrees = tabulate(field.degree, (i) => i + 1).filter((degree) => field.degree % degree === 0);
  const orders = degrees.map((degree) => field.characteristic ** degree);
  if (orders.includes(order)) return GF(order);
  throw new InputError(
    `${what} must be the order of a subfield of ${field}, one of ${orders.join(", ")}, got ${order}`,
  );
}

/** The map that is linear over the prime field and takes the element p^i to images[i]. */
function additiveMap(field: Field, images: readonly number[]): (element: number) => number {
  const p = field.characteristic;
  if (images.every((image, i) => image === p ** i)) return (element) => element;
  const imageOf = (element: number): number =>
    toDigits(element, p, images.length).reduce((total, digit, i) => field.add(total, field.mul(digit, images[i])), 0);
  const size = p ** images.length;
  if (size > TABULATED_FIELD_ORDER) return imageOf;
  const table = new Uint32Array(size);
  return (element) => {
    table[element] ||= imageOf(element);
    return table[element];
  };
}

export function subfieldCoordinates(subfield: Field, field: Field): SubfieldCoordinates {
  const p = field.characteristic;
  const r = subfield.order;
  const degree = field.degree / subfield.degree;
  const { map } = embedding(subfield, field);
  const subfieldBasis = tabulate(subfield.degree, (i) => map(p ** i));
  const powers = tabulate(degree, (l) => field.pow(field.generator, l));
  const basis = powers.flatMap((power) => subfieldBasis.map((element) => field.mul(element, power)));
  const basisDigits = basis.map((element) => toDigits(element, p, field.degree));
  const inverseRows = matrixRows(matrixInverse(matrix(GF(p), basisDigits)));
  /** The integer whose digits in base r are an element's coordinates. */
  const packed = additiveMap(
    field,
    inverseRows.map((row) => fromDigits(row, p)),
  );

  function descend(word: Vector): Vector | undefined {
    const symbols = new Uint32Array(word.length);
    for (let j = 0; j < word.length; j++) {
      symbols[j] = packed(word[j]);
      if (symbols[j] >= r) return undefined;
    }
    return symbols;
  }

  function expand({ rows, columns, data }: Matrix): Matrix {
    checkEliminationSize(rows * degree, columns);
    const result = zeroMatrix(subfield, rows * degree, columns);
    for (let row = 0; row < rows; row++) {
      checkpoint();
      for (let j = 0; j < columns; j++) {
        let digits = packed(data[row * columns + j]);
        for (let l = 0; digits > 0; l++) {
          result.data[(row * degree + l) * columns + j] = digits % r;
          digits = Math.floor(digits / r);
        }
      }
    }
    return result;
  }

  const coordinates = (element: number): number[] => [...toDigits(packed(element), r, degree)];
  return { degree, lift: additiveMap(field, subfieldBasis), descend, coordinates, expand };
}
