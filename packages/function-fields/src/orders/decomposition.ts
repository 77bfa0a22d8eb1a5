/**
 * The primes above an irreducible polynomial π, in any order. If φ is a factor of the minimal polynomial of an element
 * g of a quotient, each prime of the quotient contains φ(g) for exactly one φ. So dividing out each φ(g) separates the
 * primes and removes nilpotents, until some g generates a field. The g are seeded, and the result does not depend
 * on them.
 */
import {
  identityMatrix,
  type Matrix,
  matrix,
  matrixProduct,
  matrixRows,
  randomVector,
  rightKernel,
  seededRandom,
  transpose,
  vectorMatrixProduct,
} from "@agcodes/finite-fields";
import { checkLimit, checkpoint, compareArrays, tabulate } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import { combineRows } from "../algebra/rows.js";
import { CURVE_LIMITS } from "../limits.js";
import type { Order, Point } from "./order.js";
import { Prime } from "./prime.js";
import {
  classAction,
  fibreAction,
  inducedAction,
  powersOf,
  type Quotient,
  quotientBy,
  toRow,
  toVector,
} from "./quotient.js";

/** The action of φ(g) on a quotient, from the action of g and the classes of its powers. */
function actionOfPolynomial(quotient: Quotient, phi: Polynomial, action: Matrix, powers: Matrix): Matrix {
  const { field, rows: dimension } = action;
  if (phi.length === 2) {
    const data = action.data.slice();
    for (let diagonal = 0; diagonal < data.length; diagonal += dimension + 1) {
      data[diagonal] = field.add(data[diagonal], phi[0]);
    }
    return { ...action, data };
  }
  const coefficients = new Uint32Array(dimension + 1);
  coefficients.set(phi);
  return classAction(quotient, vectorMatrixProduct(coefficients, powers));
}

/** The dimension over F of the order modulo π, which must be within its limit. */
export function checkedFibreDimension(order: Order, modulus: Polynomial): number {
  const size = order.rank * (modulus.length - 1);
  checkLimit("the dimension of the fibre that holds a place", size, CURVE_LIMITS.fibreDimension);
  return size;
}

function wholeFibre(order: Order, modulus: Polynomial): Quotient {
  const size = checkedFibreDimension(order, modulus);
  return { order, modulus, projection: identityMatrix(order.field, size), pivots: tabulate(size, (i) => i) };
}

/** A quotient modulo the element that has this action on it. */
function dividedBy(quotient: Quotient, action: Matrix): Quotient {
  return quotientBy(quotient, matrixProduct(rightKernel(action), quotient.projection));
}

function sorted(primes: Prime[]): Prime[] {
  return primes.sort((a, b) => a.degree - b.degree || compareArrays(a.projection.data, b.projection.data));
}

/** All primes above π by ascending degree, or only those of one degree. */
export function primesAbove(order: Order, modulus: Polynomial, degree?: number): Prime[] {
  const { ring, field } = order;
  const fibre = wholeFibre(order, modulus);
  const size = fibre.pivots.length;
  const random = seededRandom(size);
  // The actions modulo π of the elements g, one for each depth of the splitting.
  const probes: Matrix[] = [];

  const split = (quotient: Quotient, depth: number): Prime[] => {
    checkpoint();
    const dimension = quotient.pivots.length;
    if (dimension === modulus.length - 1) return [new Prime(quotient)];
    probes[depth] ??= fibreAction(fibre, toRow(fibre, randomVector(field, size, random)));
    const action = inducedAction(quotient, probes[depth]);
    const { powers, minimal } = powersOf(action);
    return ring.factor(minimal).flatMap(({ factor }) => {
      // The residue field of each prime that contains φ(g) holds a root of φ.
      if (degree !== undefined && degree % (factor.length - 1) !== 0) return [];
      if (factor.length === dimension + 1) return [new Prime(quotient)];
      if (factor.length === minimal.length) return split(quotient, depth + 1);
      return split(dividedBy(quotient, actionOfPolynomial(quotient, factor, action, powers)), depth + 1);
    });
  };
  return sorted(split(fibre, 0).filter((prime) => degree === undefined || prime.degree === degree));
}

/**
 * The points of the rational primes at which x has a value. The variables are fixed one after another, which needs
 * only their products with the basis of each quotient, and not the whole multiplication table.
 */
export function pointsAbove(order: Order, abscissa: number): Point[] {
  const { ring, field, rank, table } = order;
  const { variables } = order.presentation();
  const linear = (root: number): Polynomial => Uint32Array.of(field.neg(root), 1);
  const split = (quotient: Quotient, variable: number): Prime[] => {
    const { pivots, projection } = quotient;
    if (pivots.length === 1) return [new Prime(quotient)];
    const products = pivots.map((j) => combineRows(ring, variables[variable], (i) => table(i, j), rank));
    const vectors = products.map((product) => toVector(quotient, product));
    const action = matrixProduct(matrix(field, vectors), transpose(projection));
    const { powers, minimal } = powersOf(action);
    if (minimal.length === 2) return split(quotient, variable + 1);
    return ring.roots(minimal).flatMap((root) => {
      const shifted = actionOfPolynomial(quotient, linear(root), action, powers);
      return split(dividedBy(quotient, shifted), variable + 1);
    });
  };
  const fibre = wholeFibre(order, linear(abscissa));
  const primes = sorted(split(fibre, 1));
  const projections = primes.map(({ projection }) => projection.data);
  const classes = variables.map((variable) => toVector(fibre, variable));
  return matrixRows(matrixProduct(matrix(field, projections, rank), transpose(matrix(field, classes))));
}
