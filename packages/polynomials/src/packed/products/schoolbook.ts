/** Quadratic products, arranged so that all the work is in dense matrix products. */
import type { Workspace } from "@agcodes/finite-fields/packed";
import type { StridedBlock } from "../block.js";

/** One dense product for each coefficient of A. */
export function addProductByDegrees(workspace: Workspace, c: StridedBlock, a: StridedBlock, b: StridedBlock): void {
  for (let degree = 0; degree < a.length; degree++) {
    const [to, left] = [c.at + degree * c.columns, a.at + degree * a.columns];
    const columns = Math.min(b.length, c.length - degree) * b.columns;
    workspace.addProduct(to, c.stride, left, a.stride, b.at, b.stride, a.rows, a.columns, columns);
  }
}

/** The coefficients of A that one convolution takes. More would spend more on the zeros around B. */
export const CONVOLUTION_DEPTH = 32;

/**
 * For few columns of A. The shifts of a row of B are the rows of a matrix with a negative stride, so the sums run
 * over the degrees of A.
 */
export function addProductByConvolution(workspace: Workspace, c: StridedBlock, a: StridedBlock, b: StridedBlock): void {
  const { columns } = b;
  const margin = Math.min(a.length, CONVOLUTION_DEPTH) * columns;
  const padded = workspace.alloc(b.length * columns + 2 * margin) + margin;
  const gathered = a.columns > 1 ? workspace.alloc(a.rows * a.length) : a.at;
  const stride = a.columns > 1 ? a.length : a.stride;
  for (let inner = 0; inner < a.columns; inner++) {
    workspace.copy(padded, b.at + inner * b.stride, b.length * columns);
    for (let row = 0; row < a.rows && a.columns > 1; row++) {
      workspace.copyRows(gathered + row * stride, 1, a.at + row * a.stride + inner, a.columns, a.length, 1);
    }
    for (let degree = 0; degree < a.length; degree += CONVOLUTION_DEPTH) {
      const depth = Math.min(CONVOLUTION_DEPTH, a.length - degree);
      const width = Math.min(b.length + depth - 1, c.length - degree) * columns;
      const to = c.at + degree * columns;
      workspace.addProduct(to, c.stride, gathered + degree, stride, padded, -columns, a.rows, depth, width);
    }
  }
}
