/**
 * Products by evaluation and interpolation. The entries are cut into chunks, as polynomials in y = x^chunk, and
 * evaluated in y. With chunks of one coefficient the products of values are dense matrix products. Longer chunks
 * need fewer points, which serves small fields; two chunks on three points are Karatsuba's method.
 */
import { type Address, fourierOf, type Workspace } from "@agcodes/finite-fields/packed";
import { blockAt, type StridedBlock } from "../block.js";
import type { Transform } from "../transforms/transform.js";
import { powerOfTwoAbove } from "../transforms/truncated.js";

/** C += A B mod x^(length of C). */
export type AddProduct = (workspace: Workspace, c: StridedBlock, a: StridedBlock, b: StridedBlock) => void;

export function pointsNeeded(aLength: number, bLength: number, chunk: number): number {
  return Math.ceil(aLength / chunk) + Math.ceil(bLength / chunk) - 1;
}

export function addProductByEvaluation(
  workspace: Workspace,
  [c, a, b]: readonly StridedBlock[],
  chunk: number,
  transform: Transform,
  addChunkProduct: AddProduct,
): void {
  const points = pointsNeeded(a.length, b.length, chunk);
  const evaluated = ({ at, rows, length, columns, stride }: StridedBlock): ((point: number) => StridedBlock) => {
    const [size, chunks] = [chunk * columns, Math.ceil(length / chunk)];
    const values = workspace.alloc(points * rows * size);
    for (let k = 0; k < chunks; k++) {
      const count = Math.min(size, length * columns - k * size);
      workspace.copyRows(values + k * rows * size, size, at + k * size, stride, rows, count);
    }
    transform.evaluate(values, chunks, rows * size);
    return (point) => blockAt(values + point * rows * size, rows, chunk, columns);
  };
  const [left, right] = [evaluated(a), evaluated(b)];
  const size = (2 * chunk - 1) * c.columns;
  const width = c.rows * size;
  const products = workspace.alloc(points * width);
  for (let point = 0; point < points; point++) {
    const product = blockAt(products + point * width, c.rows, 2 * chunk - 1, c.columns);
    addChunkProduct(workspace, product, left(point), right(point));
  }
  transform.interpolate(products, width);
  // Chunks of the same parity do not overlap, so each parity is gathered and then added as one vector.
  const [step, total] = [chunk * c.columns, Math.min(c.length, a.length + b.length - 1) * c.columns];
  const classes = Math.min(2, chunk);
  const gathered = workspace.alloc((points + 2) * step);
  for (let row = 0; row < c.rows; row++) {
    for (let first = 0; first < classes && first * step < total; first++) {
      const count = Math.ceil((points - first) / classes);
      workspace.copyRows(gathered, classes * step, products + first * width + row * size, classes * width, count, size);
      const length = Math.min(count * classes * step, total - first * step);
      workspace.addScaled(c.at + row * c.stride + first * step, 1, gathered, length);
    }
  }
}

/** A product of two single polynomials by number-theoretic transforms, with four coefficients in each row. */
export function addProductByQuartics(workspace: Workspace, c: StridedBlock, a: StridedBlock, b: StridedBlock): void {
  const rows = powerOfTwoAbove(Math.ceil((a.length + b.length - 1) / 4));
  const fourier = fourierOf(workspace.field, rows);
  const [left, right] = [a, b].map(({ at, length }): Address => {
    const values = workspace.alloc(4 * rows);
    workspace.copy(values, at, length);
    fourier.forward(values, rows, 4, 0);
    return values;
  });
  const product = workspace.alloc(4 * rows);
  fourier.multiplyQuartics(product, left, right, rows);
  fourier.inverse(product, rows, 4, 0);
  workspace.addScaled(c.at, 1, product, Math.min(c.length, a.length + b.length - 1));
}
