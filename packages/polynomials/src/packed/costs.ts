/** The cut-overs of this package, and the estimates in nanoseconds by which it chooses between algorithms. */
import type { Workspace } from "@agcodes/finite-fields/packed";

/** Up to this many products of coefficients, a plain loop beats copying into the workspace. */
export const LOOP_PRODUCTS = 96;
/** Long division gives way to Newton's method once quotient and divisor both have this many coefficients. */
export const NEWTON_DIVISION = 384;
/** Euclid's algorithm gives way to the half-gcd at this degree. */
export const HALF_GCD = 256;
/** The points in a leaf of a product tree, where a dense matrix does the work. */
export const TREE_LEAF = 64;
/** The most points of a dense transform inside a product. */
export const VANDERMONDE_POINTS = 127;
/** The most entries of a dense matrix that a set of points keeps. */
const DENSE_ENTRIES = 2 ** 20;
/** A transform on cosets joins small primes into one step up to this radix. */
export const COSET_RADIX = 12;
/** The most entries of the table of one such step. */
export const COSET_ENTRIES = 2 ** 24;

const CALL = 12;

export function denseCost({ cost, lanes }: Workspace, rows: number, inner: number, columns: number): number {
  const groups = Math.ceil(columns / lanes);
  const strips = Math.ceil(groups / 4);
  const steps = cost * lanes * (0.75 * groups + strips);
  return 2 * CALL + steps * (rows * inner + 1.5 * inner + 3 * rows);
}

/** Allocating, moving or adding `count` elements. */
export function moveCost({ bytes }: Workspace, count: number): number {
  return 0.05 * bytes * count;
}

/** Loading a matrix that is kept between calls. A large one also pays for its building and its room. */
export function keptMatrixCost(workspace: Workspace, entries: number): number {
  return entries > DENSE_ENTRIES ? Infinity : moveCost(workspace, entries) + Math.max(0, entries - 2 ** 16);
}

/** One additive transform of `length` rows to `points` rows, or back. */
export function additiveCost(workspace: Workspace, length: number, points: number, width: number): number {
  const [inner, outer] = [Math.log2(length), Math.log2(points)];
  const products = length * Math.max(0, inner - 1) + (points * inner) / 2;
  const sums = (length * inner * inner) / 4 + points * (outer / 2 + 3);
  const calls = (4 * length + 3 * points) * Math.ceil(width / 256);
  return 200 + CALL * calls + width * (1.7 * workspace.cost * products + 0.025 * workspace.bytes * sums);
}

/** One number-theoretic transform. */
export function fourierCost({ field }: Workspace, points: number, width: number): number {
  return 300 + (field.simd ? 0.35 : 6) * points * (Math.log2(points) + 3) * Math.max(4, width);
}
