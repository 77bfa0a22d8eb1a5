/**
 * Quotients of an order by an ideal that contains an irreducible polynomial π of degree d, as algebras over F.
 * Modulo π, an element is a vector whose entry d i + k is the coefficient of x^k w_i.
 */
import {
  echelonForm,
  type Matrix,
  matrixProduct,
  rightKernel,
  transpose,
  type Vector,
  zeroMatrix,
} from "@agcodes/finite-fields";
import {
  addProduct,
  allocMatrix,
  cached,
  checkpoint,
  matrixAt,
  placedAt,
  rowSlice,
  rowsAt,
  tabulate,
} from "@agcodes/finite-fields/internal";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import type { Polynomial } from "@agcodes/polynomials";
import { trimmed } from "@agcodes/polynomials/packed";
import type { Row } from "../algebra/rows.js";
import type { Order } from "./order.js";

/** The order modulo π. */
export interface Fibre {
  readonly order: Order;
  readonly modulus: Polynomial;
}

/** The order modulo an ideal that contains π. */
export interface Quotient extends Fibre {
  /** Maps vectors, as columns, onto the quotient. It is in reduced echelon form, and so depends on the ideal alone. */
  readonly projection: Matrix;
  /** The entries of a vector that the projection's pivots pick: their monomials are the quotient's basis, 1 first. */
  readonly pivots: readonly number[];
}

/** The quotient by the ideal on which some linear forms vanish. */
export function quotientBy({ order, modulus }: Fibre, forms: Matrix): Quotient {
  const { matrix: projection, pivots } = echelonForm(forms);
  return { order, modulus, projection, pivots };
}

/** The class of an element modulo π. */
export function toVector({ order, modulus }: Fibre, f: Row): Vector {
  const { ring, field, rank } = order;
  const d = modulus.length - 1;
  const vector = new Uint32Array(rank * d);
  for (let i = 0; i < rank; i++) {
    if (f[i].length <= d) vector.set(f[i], i * d);
    else if (d === 1) vector[i] = ring.evaluate(f[i], field.neg(modulus[0]));
    else vector.set(ring.remainder(f[i], modulus), i * d);
  }
  return vector;
}

/** The element of least degree in a class modulo π. */
export function toRow({ order, modulus }: Fibre, vector: Vector): Row {
  const d = modulus.length - 1;
  return tabulate(order.rank, (i) => trimmed(vector.slice(i * d, (i + 1) * d)));
}

/** For each order, its products at the value of x that was used last. */
const evaluatedTables = new WeakMap<Order, { readonly constant: number; readonly products: Map<Row, Vector> }>();

/** Modulo a linear π the products are constants, and a closure asks for many actions on one fibre. */
function constantAction(fibre: Fibre, f: Row): Matrix {
  const { order, modulus } = fibre;
  const { field, rank, table } = order;
  const last = evaluatedTables.get(order);
  const products = last?.constant === modulus[0] ? last.products : new Map<Row, Vector>();
  evaluatedTables.set(order, { constant: modulus[0], products });
  const data = new Uint32Array(rank * rank);
  toVector(fibre, f).forEach((coordinate, i) => {
    if (coordinate === 0) return;
    checkpoint();
    for (let j = 0; j < rank; j++) {
      const row = table(i, j);
      const product = cached(products, row, () => toVector(fibre, row));
      const start = j * rank;
      for (let k = 0; k < rank; k++) {
        if (product[k] !== 0) data[start + k] = field.add(data[start + k], field.mul(coordinate, product[k]));
      }
    }
  });
  return { field, rows: rank, columns: rank, data };
}

/** The matrix of multiplication by f modulo π, on vectors as rows. */
export function fibreAction(fibre: Fibre, f: Row): Matrix {
  if (fibre.modulus.length === 2) return constantAction(fibre, f);
  const { order, modulus } = fibre;
  const { field, rank } = order;
  const d = modulus.length - 1;
  const size = rank * d;
  const action = zeroMatrix(field, size, size);
  const { data } = action;
  order.multiplicationMatrix(f).forEach((row, j) => {
    data.set(toVector(fibre, row), j * d * size);
    // Each of the next d - 1 rows is x times the one before it, in blocks of d coefficients modulo π.
    for (let block = (j * d + 1) * size; block < (j + 1) * d * size; block += d) {
      const previous = block - size;
      const overflow = data[previous + d - 1];
      for (let k = 0; k < d; k++) {
        const shifted = k === 0 ? 0 : data[previous + k - 1];
        data[block + k] = field.sub(shifted, field.mul(overflow, modulus[k]));
      }
    }
  });
  return action;
}

/** The action on a quotient, from that modulo π. */
export function inducedAction({ projection, pivots }: Quotient, action: Matrix): Matrix {
  return matrixProduct(rowsAt(action, pivots), transpose(projection));
}

/** The class of f. */
export function project(quotient: Quotient, f: Row): Vector {
  const { field, rows, columns, data } = quotient.projection;
  const vector = toVector(quotient, f);
  const image = new Uint32Array(rows);
  for (let row = 0; row < rows; row++) {
    for (let j = 0; j < columns; j++) image[row] = field.add(image[row], field.mul(data[row * columns + j], vector[j]));
  }
  return image;
}

/** The matrix of multiplication by a class. */
export function classAction(quotient: Quotient, image: Vector): Matrix {
  const vector = placedAt(image, quotient.pivots, quotient.projection.columns);
  return inducedAction(quotient, fibreAction(quotient, toRow(quotient, vector)));
}

/** The classes 1, g, ..., g^m as rows, and the minimal polynomial of g, from its action on a quotient of dimension m. */
export function powersOf({ field, rows: size, data }: Matrix): { powers: Matrix; minimal: Polynomial } {
  const powers = inWorkspace(field, (workspace): Matrix => {
    const action = matrixAt(workspace.put(data), size, size);
    const classes = allocMatrix(workspace, size + 1, size);
    workspace.set(classes.at, 1);
    for (let k = 0; k < size; k++) {
      checkpoint();
      addProduct(workspace, rowSlice(classes, k + 1, k + 2), rowSlice(classes, k, k + 1), action);
    }
    return { field, rows: size + 1, columns: size, data: workspace.read(classes.at, (size + 1) * size) };
  });
  const firstRelation = rightKernel(transpose(powers)).data.slice(0, size + 1);
  return { powers, minimal: trimmed(firstRelation) };
}
