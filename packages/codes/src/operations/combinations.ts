/** Operations on two codes of one length over one field. */
import { InputError, matrix, matrixRows, pointwiseProduct, randomVector, seededRandom } from "@agcodes/finite-fields";
import { checkSameField, reportProgress, tabulate } from "@agcodes/finite-fields/internal";
import { checkLinearCode } from "../arguments.js";
import { curveAncestor } from "../linear/parents.js";
import { checkRows, generatorRows } from "../linear/rows.js";
import {
  checkEliminationSize,
  generatorOf,
  kernelOf,
  type SystematicForm,
  spanOf,
  stacked,
} from "../linear/systematic-form.js";
import { SPARE_RANDOM_PRODUCTS } from "../tuning.js";
import type { LinearCode } from "../types/linear-code.js";
import { createLinearCode } from "./create.js";
import { productParent, sumParent } from "./curve-parents.js";
import { type LinearCodeParts, systematicEncoder } from "./members.js";

/** Refuses two codes that do not lie in one space. */
export function checkSameSpace(what: string, first: LinearCode, second: LinearCode): void {
  checkLinearCode(`the first argument of ${what}`, first);
  checkLinearCode(`the second argument of ${what}`, second);
  checkSameField(first.field, second.field);
  if (first.length !== second.length) {
    throw new InputError(`expected two codes of one length, got the lengths ${first.length} and ${second.length}`);
  }
}

/** Whether every codeword of the first code is one of the second. */
export function isSubcode(inner: LinearCode, outer: LinearCode): boolean {
  checkSameSpace("isSubcode", inner, outer);
  if (inner.dimension > outer.dimension) return false;
  return !outer.unencodeAll(matrixRows(generatorRows(inner))).includes(undefined);
}

/** Whether two codes have the same codewords, whatever their messages are. */
export function isSameCode(first: LinearCode, second: LinearCode): boolean {
  checkLinearCode("the first argument of isSameCode", first);
  checkLinearCode("the second argument of isSameCode", second);
  const sameShape = first.length === second.length && first.dimension === second.dimension;
  return sameShape && first.field.equals(second.field) && isSubcode(first, second);
}

/** The sums of a codeword of each code. Messages are systematic. */
export function codeSum(first: LinearCode, second: LinearCode): LinearCode {
  checkSameSpace("codeSum", first, second);
  const form = spanOf(stacked(generatorRows(first), generatorRows(second)));
  const holdsBoth = ({ dimension }: LinearCode): boolean => dimension === form.informationSet.length;
  return createLinearCode({
    form,
    specification: () => ({ sum: [first.specification, second.specification] }),
    parent: () => [first, second].find(holdsBoth) ?? sumParent(first, second),
  });
}

/** The intersection, but for its specification. Its parent is one that can be decoded, with the best bound. */
export function intersectionParts(first: LinearCode, second: LinearCode): Omit<LinearCodeParts, "specification"> {
  const merit = (code: LinearCode): number => (curveAncestor(code) ? code.distanceBound : 0);
  return {
    form: kernelOf(stacked(checkRows(first), checkRows(second))),
    distanceBound: () => Math.max(first.distanceBound, second.distanceBound),
    parent: () => (merit(second) > merit(first) ? second : first),
    origin: {
      operation: "intersect",
      get code(): LinearCode {
        return second.distanceBound > first.distanceBound ? second : first;
      },
      positions: [],
    },
  };
}

/** The words that lie in both codes. Messages are systematic. */
export function codeIntersection(first: LinearCode, second: LinearCode): LinearCode {
  checkSameSpace("codeIntersection", first, second);
  return createLinearCode({
    ...intersectionParts(first, second),
    specification: () => ({ intersection: [first.specification, second.specification] }),
  });
}

/**
 * The span of all products, which has at most `most` dimensions. Products of random codewords usually reach that. If
 * they do not, the products of all pairs of generators follow, so the result never depends on chance.
 */
function spanOfProducts(first: LinearCode, second: LinearCode, most: number): SystematicForm {
  const { field, length } = first;
  const count = most + SPARE_RANDOM_PRODUCTS;
  checkEliminationSize(count, length);
  const random = seededRandom(0);
  const [lefts, rights] = [first, second].map((code) =>
    code.encodeAll(tabulate(count, () => randomVector(field, code.dimension, random))),
  );
  let form = spanOf(
    matrix(
      field,
      lefts.map((left, i) => pointwiseProduct(field, left, rights[i])),
      length,
    ),
  );
  if (form.informationSet.length === most) return form;

  const factors = matrixRows(generatorRows(second));
  matrixRows(generatorRows(first)).forEach((row, i) => {
    reportProgress("multiplying the codes", i, first.dimension);
    const products = factors.map((factor) => pointwiseProduct(field, row, factor));
    const messages = systematicEncoder(form).unencode(products);
    const missing = products.filter((_, j) => !messages[j]);
    if (missing.length > 0) form = spanOf(stacked(generatorOf(form), matrix(field, missing, length)));
  });
  return form;
}

/** The span of the symbol-by-symbol products of a codeword of each code. Messages are systematic. */
export function schurProduct(first: LinearCode, second: LinearCode): LinearCode {
  checkSameSpace("schurProduct", first, second);
  const parent = productParent(first, second);
  const most = Math.min(first.dimension * second.dimension, parent?.dimension ?? first.length);
  return createLinearCode({
    form: spanOfProducts(first, second, most),
    specification: () => ({ schurProduct: [first.specification, second.specification] }),
    parent: () => parent,
  });
}
