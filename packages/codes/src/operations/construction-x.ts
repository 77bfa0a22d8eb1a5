/**
 * Construction X, from Sloane, Reddy and Chen, "New binary codes". Each word of an outer code gets a tail, which encodes
 * its coset of an inner code. A word of the inner code has that code's weight, and any other has a nonzero tail.
 */
import { InputError, matrix, matrixRows, subtractVectors, type Vector } from "@agcodes/finite-fields";
import { checkSameField, placedAt } from "@agcodes/finite-fields/internal";
import { checkLinearCode } from "../arguments.js";
import { checkLength } from "../curves/construction/columns.js";
import { checkEliminationSize, spanOf, symbolsAt } from "../linear/systematic-form.js";
import type { LinearCode } from "../types/linear-code.js";
import { checkSameSpace, isSubcode } from "./combinations.js";
import { createLinearCode } from "./create.js";

/** The codes that a code of Construction X is made from, and in which it is decoded. */
export interface Lengthening {
  readonly outer: LinearCode;
  readonly inner: LinearCode;
  readonly tail: LinearCode;
  /** The bound that the three prove. */
  distanceBound(): number;
  /** A word of the outer code, with its tail. */
  lengthened(word: Vector): Vector;
  /** A word of the outer code in the coset that a message of the tail names. */
  leader(tailMessage: Vector): Vector;
}

const lengthenings = new WeakMap<LinearCode, Lengthening>();

export function lengtheningOf(code: LinearCode): Lengthening | undefined {
  return lengthenings.get(code);
}

/** The first information set of a subcode lies in that of the code. The other positions of that set tell the cosets apart. */
function lengthening(outer: LinearCode, inner: LinearCode, tail: LinearCode): Lengthening {
  const innerSet = inner.informationSet();
  const outerSet = outer.informationSet();
  const isInner = new Set(innerSet);
  const cosetPositions = outerSet.filter((position) => !isInner.has(position));
  return {
    outer,
    inner,
    tail,
    distanceBound: () => Math.min(inner.distanceBound, outer.distanceBound + tail.distanceBound),
    lengthened(word) {
      const leader = subtractVectors(outer.field, word, inner.encodeSystematic(symbolsAt(word, innerSet)));
      const message = new Uint32Array(tail.dimension);
      message.set(symbolsAt(leader, cosetPositions));
      return Uint32Array.from([...word, ...tail.encode(message)]);
    },
    leader(tailMessage) {
      return outer.encodeSystematic(symbolsAt(placedAt(tailMessage, cosetPositions, outer.length), outerSet));
    },
  };
}

/**
 * Construction X: the outer code, lengthened by a word of the third for each coset of an inner code. Its distance is at
 * least the inner code's, or else the sum of the other two. Messages are those of the outer code.
 * @example
 * ```ts
 * import { buildLinearCode, constructionX } from "@agcodes/codes";
 *
 * const [outer, inner, tail] = ["hermitian:q=4,m=40", "hermitian:q=4,m=37", "rs:q=16,n=5,k=3"].map(buildLinearCode);
 * console.log(constructionX(outer, inner, tail)); // [69, 35, ≥27] linear code over GF(16)
 * ```
 */
export function constructionX(outer: LinearCode, inner: LinearCode, tail: LinearCode): LinearCode {
  checkSameSpace("constructionX", outer, inner);
  checkLinearCode("the third argument of constructionX", tail);
  checkSameField(outer.field, tail.field);
  const length = outer.length + tail.length;
  checkLength(length);
  checkEliminationSize(outer.dimension, length);
  if (!isSubcode(inner, outer)) throw new InputError("the second code of Construction X must lie in the first");
  const cosets = outer.dimension - inner.dimension;
  if (tail.dimension < cosets) {
    throw new InputError(
      `the third code of Construction X needs the dimension ${cosets}, the difference of the first two, got ${tail.dimension}`,
    );
  }
  const parts = lengthening(outer, inner, tail);
  const generator = matrix(outer.field, matrixRows(outer.generatorMatrix()).map(parts.lengthened), length);
  const code = createLinearCode({
    form: spanOf(generator),
    generator,
    specification: () => ({ constructionX: [outer.specification, inner.specification, tail.specification] }),
    distanceBound: parts.distanceBound,
  });
  lengthenings.set(code, parts);
  return code;
}
