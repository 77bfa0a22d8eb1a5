/**
 * Polynomials and power series in one variable over a finite field, and a parser for expressions.
 * @module
 */

export { polynomialRing } from "./create-ring.js";
export { type ExpressionAlgebra, evaluateExpression } from "./expression/evaluate.js";
export { type Expression, type Operand, parseEquation, parseExpression } from "./expression/parse.js";
export { POLYNOMIAL_LIMITS } from "./limits.js";
export { type PointSet, pointSet } from "./point-set.js";
export type { Bezout, Division, Factor, Polynomial, PolynomialRing } from "./ring.js";
export { type SeriesRoot, seriesRoots } from "./series-roots.js";
