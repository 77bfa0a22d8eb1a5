/**
 * Matrices over F[x]: products, shifted Popov forms, and bases of approximants, interpolants, relations and kernels.
 * Rows generate modules. Under a shift s the term x^d in column j has degree d + s_j, and the pivot of a row is its
 * term of greatest degree, the rightmost among equals.
 * @module
 */
export { approximantBasis } from "./bases/approximant.js";
export { interpolantBasis, type Vanishing } from "./bases/interpolant.js";
export { kernelBasis, relationBasis } from "./bases/kernel.js";
export { divideRows, type RowDivision, rowDivider } from "./division.js";
export { hermiteForm, polynomialDeterminant, popovForm, weakPopovForm } from "./forms.js";
export { identityPolynomialMatrix, type PolynomialMatrix, polynomialMatrix } from "./matrix.js";
export { polynomialMatrixProduct } from "./product.js";
export { type Pivot, rowPivots, type ShiftOptions } from "./shift.js";
export type { Algorithm } from "./thresholds.js";
export {
  isApproximantBasis,
  isInterpolantBasis,
  isKernelBasis,
  isPopov,
  isRelationBasis,
  isRowBasis,
  isWeakPopov,
} from "./verify.js";
