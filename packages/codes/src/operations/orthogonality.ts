/** The Hermitian dual, and hulls. */

import { checkLinearCode } from "../arguments.js";
import { conjugated, conjugation, isHermitian } from "../linear/inner-products.js";
import { generatorRows } from "../linear/rows.js";
import { kernelOf } from "../linear/systematic-form.js";
import type { LinearCode } from "../types/linear-code.js";
import type { InnerProduct } from "../types/specification.js";
import { withOperation } from "../types/specification-keys.js";
import { intersectionParts } from "./combinations.js";
import { createLinearCode, dualCode } from "./create.js";
import { conjugateParent } from "./curve-parents.js";

/** The words w over GF(r^2) with Σ c_j w_j^r = 0 for every codeword c. Messages are systematic. */
export function hermitianDual(code: LinearCode): LinearCode {
  checkLinearCode("the argument of hermitianDual", code);
  const conjugate = conjugation(code.field);
  const result: LinearCode = createLinearCode({
    form: kernelOf(conjugated(generatorRows(code))),
    specification: () => withOperation(code.specification, { hermitianDual: true }),
    // It is the conjugate of the dual, so it has the same weights.
    distanceBound: () => dualCode(code).distanceBound,
    parent: () => conjugateParent(dualCode(code), conjugate, result),
    origin: {
      operation: "conjugate",
      get code(): LinearCode {
        return dualCode(code);
      },
      positions: [],
    },
  });
  return result;
}

/** The intersection of a code with its dual. Messages are systematic. */
export function hull(code: LinearCode, product: InnerProduct = "euclidean"): LinearCode {
  checkLinearCode("the first argument of hull", code);
  return createLinearCode({
    ...intersectionParts(code, isHermitian(product) ? hermitianDual(code) : dualCode(code)),
    specification: () => withOperation(code.specification, { hull: product }),
  });
}
