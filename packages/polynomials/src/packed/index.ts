/**
 * Polynomials inside a workspace, unchecked, for the other agcodes packages and for algorithms of your own.
 * @module
 */
export { binomial, reversed, trimmed, valuation } from "../arithmetic/coefficients.js";
export type { RowEvaluator } from "../points/evaluator.js";
export { rowEvaluator } from "../points/row-evaluator.js";
export { allocBlock, type Block, blockAt, degreeSlice, type StridedBlock, trimBlock } from "./block.js";
export { addPolynomialProduct } from "./products/product.js";
