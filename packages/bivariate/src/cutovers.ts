/** The sizes at which this package changes its method. They come from the `encoding` benchmark suite. */
import { fourierCapacity } from "@agcodes/finite-fields/packed";
import type { PlanePoints } from "./fibres/plane-points.js";

/** A fibre of more points than this is evaluated as a univariate problem, and not through a table. */
export const TABLE_FIBRE_SIZE = 128;

/** From this many equal fibres on, vectors run across the fibres when a fibre is too short to fill one. */
export const MANY_FIBRES = 32;

/** Words are taken together up to this many, and up to this many elements in all. */
export const BATCH_WORDS = 64;
export const BATCH_ELEMENTS: number = 2 ** 20;

/** A polynomial is cut into slices in y, so that the points times the rows of a slice are at most this. */
export const SLICE_ELEMENTS: number = 2 ** 23;

/** A reduction goes in pieces, so that the series inverse of its basis has about this many coefficients at most. */
export const DIVISION_ELEMENTS: number = 2 ** 21;

/**
 * Whether reshaping is expected to beat evaluation by fibres, if the points turn out balanced. Costs count the
 * multiply-adds of a dense product. That of reshaping depends on how the field multiplies long polynomials.
 */
export function reshapingPays(points: PlanePoints, lengthX: number, lengthY: number): boolean {
  const { field, length, fibreCount } = points;
  const byFibres = (fibres: number, rows: number, row: number): number =>
    fibres * rows * Math.min(0.8 * row, 6.4 * Math.sqrt(row));
  const direct = Math.min(byFibres(fibreCount, lengthY, lengthX), byFibres(points.swap().fibreCount, lengthX, lengthY));
  const step = fourierCapacity(field) >= length ? 640 : field.characteristic === 2 ? 2000 : 7000;
  const reshaping = step * (length * Math.log2(lengthY) + 0.3 * lengthX * lengthY);
  return lengthY > 4 * points.fibreSize && reshaping < direct;
}
