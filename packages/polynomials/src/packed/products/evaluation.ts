/**
 * Products by evaluation and interpolation. The entries are cut into chunks, as polynomials in y = x^chunk, and
 * evaluated in y. With chunks of one coefficient the products of values are dense matrix products. Longer chunks
 * need fewer points, which serves small fields; two chunks on three points are Karatsuba's method.
 */

import { type Address, fourierOf, type Workspace } from "@agcodes/finite-fields/packed";
import { countWork } from "../../checkpoints.js";
import { type AddProduct, blockAt, degreeSlice, type ProductBlocks, type StridedBlock } from "../block.js";
import { fourierButterflies } from "../transforms/multiplicative.js";
import type { Transform } from "../transforms/transform.js";
import { evaluateNode, interpolateNode, powerOfTwoAbove } from "../transforms/truncated.js";

export function pointsNeeded(aLength: number, bLength: number, chunk: number): number {
  return Math.ceil(aLength / chunk) + Math.ceil(bLength / chunk) - 1;
}

/** How the entries are cut, and where their chunks are evaluated. */
export interface Chunking {
  /** The coefficients in a chunk. */
  readonly chunk: number;
  readonly points: number;
  readonly transform: Transform;
}

/** The values of a block at the points, one block of `chunk` coefficients after another. */
function evaluateChunks(workspace: Workspace, block: StridedBlock, { chunk, points, transform }: Chunking): Address {
  const { at, rows, length, columns, stride } = block;
  const rowSize = chunk * columns;
  const chunks = Math.ceil(length / chunk);
  const values = workspace.alloc(points * rows * rowSize);
  for (let k = 0; k < chunks; k++) {
    const count = Math.min(rowSize, length * columns - k * rowSize);
    workspace.copyRows(values + k * rows * rowSize, rowSize, at + k * rowSize, stride, rows, count);
    countWork(rows * count);
  }
  transform.evaluate(values, chunks, rows * rowSize);
  return values;
}

/**
 * Adds the coefficients in y to C. Each has 2 chunk - 1 coefficients in x, and overlaps the next. Those of the same
 * parity do not overlap, so each parity is gathered and then added as one vector.
 */
function addOverlapping(workspace: Workspace, c: StridedBlock, from: Address, { chunk, points }: Chunking): void {
  const rowSize = (2 * chunk - 1) * c.columns;
  const width = c.rows * rowSize;
  const step = chunk * c.columns;
  const total = c.length * c.columns;
  const parities = Math.min(2, chunk);
  const gathered = workspace.alloc((points + 2) * step);
  for (let row = 0; row < c.rows; row++) {
    for (let first = 0; first < parities && first * step < total; first++) {
      const count = Math.ceil((points - first) / parities);
      const source = from + first * width + row * rowSize;
      workspace.copyRows(gathered, parities * step, source, parities * width, count, rowSize);
      const length = Math.min(count * parities * step, total - first * step);
      workspace.addScaled(c.at + row * c.stride + first * step, 1, gathered, length);
    }
    countWork(total);
  }
}

export function addProductByEvaluation(
  workspace: Workspace,
  { c, a, b }: ProductBlocks,
  chunking: Chunking,
  addChunkProduct: AddProduct,
): void {
  const { chunk, points, transform } = chunking;
  const atPoint = (values: Address, { rows, columns }: StridedBlock, length: number, point: number): StridedBlock =>
    blockAt(values + point * rows * length * columns, rows, length, columns);
  const left = evaluateChunks(workspace, a, chunking);
  const right = evaluateChunks(workspace, b, chunking);
  const productLength = 2 * chunk - 1;
  const width = c.rows * productLength * c.columns;
  const products = workspace.alloc(points * width);
  for (let point = 0; point < points; point++) {
    const product = atPoint(products, c, productLength, point);
    addChunkProduct(workspace, product, atPoint(left, a, chunk, point), atPoint(right, b, chunk, point));
  }
  transform.interpolate(products, width);
  addOverlapping(workspace, degreeSlice(c, 0, a.length + b.length - 1), products, chunking);
}

/** A product of two single polynomials by number-theoretic transforms, with four coefficients in each row. */
export function addProductByQuartics(workspace: Workspace, c: StridedBlock, a: StridedBlock, b: StridedBlock): void {
  const rows = powerOfTwoAbove(Math.ceil((a.length + b.length - 1) / 4));
  const fourier = fourierOf(workspace.field, rows);
  const butterflies = fourierButterflies(workspace.field, fourier);
  const transformed = ({ at, length }: StridedBlock): Address => {
    const values = workspace.alloc(4 * rows);
    workspace.copy(values, at, length);
    evaluateNode(workspace, butterflies, { at: values, size: rows, width: 4, index: 0 }, rows, rows);
    return values;
  };
  const left = transformed(a);
  const right = transformed(b);
  const product = workspace.alloc(4 * rows);
  fourier.multiplyQuartics(product, left, right, rows);
  interpolateNode(workspace, butterflies, { at: product, size: rows, width: 4, index: 0 }, rows);
  workspace.addScaled(c.at, 1, product, Math.min(c.length, a.length + b.length - 1));
}
