/**
 * Polynomials and power series in one variable over a finite field, and a parser for expressions.
 * @module
 */
export { DEGREE_LIMIT } from "./arithmetic/multiplication.js";
export { polynomialRing } from "./create-ring.js";
export { type ExpressionAlgebra, evaluateExpression, expressionNames } from "./expression/evaluate.js";
export {
  EXPRESSION_LIMITS,
  type Expression,
  type Operand,
  parseEquation,
  parseExpression,
} from "./expression/parse.js";
export { type PointSet, pointSet } from "./point-set.js";
export type { Bezout, Division, Factor, Polynomial, PolynomialRing } from "./ring.js";
export { type SeriesRoot, seriesRoots } from "./series-roots.js";
