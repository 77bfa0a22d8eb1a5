import type { Field } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import { pack } from "@agcodes/finite-fields/packed";
import { scale, ZERO } from "../arithmetic/coefficients.js";
import { reciprocal } from "../arithmetic/division.js";
import { allocBlock, blockAt } from "../packed/block.js";
import { addPolynomialProduct } from "../packed/products/product.js";
import type { Polynomial } from "../ring.js";
import { LONG_DIVISION_ROWS } from "../tuning.js";
import type { RowEvaluator } from "./evaluator.js";

/** Reduces tables of more coefficients than its degree modulo a monic polynomial, and keeps its reciprocal. */
export function reducer(field: Field, modulus: Polynomial): RowEvaluator["evaluate"] {
  const degree = modulus.length - 1;
  const negated = lazy(() => pack(field, scale(field, modulus, field.neg(1))));
  let inverse = ZERO;

  const byLongDivision: RowEvaluator["evaluate"] = (workspace, to, from, length, width) => {
    const rest = workspace.alloc(length * width);
    const divisor = workspace.load(negated());
    workspace.copy(rest, from, length * width);
    for (let k = length - degree - 1; k >= 0; k--) {
      const leading = rest + (k + degree) * width;
      if (width === 1) workspace.addScaled(rest + k, workspace.get(leading), divisor, degree);
      else workspace.addProduct(rest + k * width, width, divisor, 1, leading, width, degree, 1, width);
    }
    workspace.copy(to, rest, degree * width);
  };

  const byReciprocal: RowEvaluator["evaluate"] = (workspace, to, from, length, width) => {
    const excess = length - degree;
    if (inverse.length < excess) inverse = reciprocal(field, modulus, excess);
    const estimate = allocBlock(workspace, 1, 2 * excess - 1, width);
    const top = blockAt(from + degree * width, 1, excess, width);
    addPolynomialProduct(workspace, estimate, blockAt(workspace.put(inverse.subarray(-excess)), 1, excess, 1), top);
    workspace.copy(to, from, degree * width);
    const quotient = blockAt(estimate.at + (excess - 1) * width, 1, excess, width);
    const divisor = blockAt(workspace.load(negated()), 1, modulus.length, 1);
    addPolynomialProduct(workspace, blockAt(to, 1, degree, width), divisor, quotient);
  };

  return (workspace, to, from, length, width) => {
    const reduce = length - degree <= LONG_DIVISION_ROWS ? byLongDivision : byReciprocal;
    workspace.scope(() => reduce(workspace, to, from, length, width));
  };
}
