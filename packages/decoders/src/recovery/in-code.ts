/**
 * Repair from all the kept symbols, on any code. The first of these that applies serves:
 * 1. So few symbols are kept that they are independent of one another and of each erased one.
 * 2. They fix a codeword of the code on a curve that holds this one, and `auto` finds that at radius 0.
 * 3. An elimination finds what they determine.
 */
import { hasCurve, type LinearCode } from "@agcodes/codes";
import { curveAncestor } from "@agcodes/codes/internal";
import { LimitError, type Vector } from "@agcodes/finite-fields";
import { lazy, oncePer } from "@agcodes/finite-fields/internal";
import { type Filling, fillingOf } from "../algorithms/erasures.js";
import { autoOnCurve } from "../decoding/auto-on-curve.js";
import { decodeChecked } from "../decoding/decoder-of.js";
import { throughParents } from "../decoding/relatives.js";
import { keptByContent } from "../memo.js";
import { ERASURE_MATRIX_ENTRIES, KEPT_FILLINGS } from "../tuning.js";
import { readWord, withErased } from "../words/word.js";

/** Whether it is plain that the kept symbols are free, and say nothing about any other. */
function areTooFew(code: LinearCode, erased: Uint32Array): boolean {
  const { length, dimension } = code;
  const kept = length - erased.length;
  if (kept >= dimension) return false;
  // Any k symbols of an MDS code are independent, and so are fewer than Goppa's bound for the dual.
  if (curveAncestor(code) && code.distanceBound > length - dimension) return true;
  const isWhole = hasCurve(code) && code.kind !== "improved";
  return isWhole && kept + 1 < length - code.designedDistance - 2 * code.genus + 2;
}

function eliminated(code: LinearCode, erased: Uint32Array): Filling {
  const isErased = new Set(erased);
  const filling = fillingOf(code, (position) => !isErased.has(position));
  if (filling) return filling;
  throw new LimitError(
    `telling what ${code.length - erased.length} symbols of the ${code} determine takes a matrix of more than ${ERASURE_MATRIX_ENTRIES} entries, which is the limit`,
  );
}

/** Undefined where the erasures may hide a codeword of the code on the curve. */
function decoderFor(code: LinearCode): (erased: Uint32Array) => Filling | undefined {
  const ancestor = curveAncestor(code);
  if (!ancestor) return () => undefined;
  const onCurve = lazy(() => autoOnCurve(ancestor, { radius: 0 }));
  const plan = lazy(() => throughParents(code, ancestor, onCurve()));

  function isUnique(erased: Uint32Array): boolean {
    if (!ancestor || erased.length > ancestor.length - ancestor.dimension) return false;
    if (erased.length < ancestor.orderBound) return true;
    const zero = withErased(readWord(ancestor, new Uint32Array(code.length)), erased);
    return decodeChecked(ancestor, onCurve(), [zero], false)[0].complete;
  }

  function decoded(words: readonly Vector[], erased: Uint32Array): (Vector | undefined)[] {
    const received = words.map((word) => withErased(readWord(code, word), erased));
    return decodeChecked(code, plan(), received, false).map(({ candidates }) => candidates[0]?.codeword);
  }

  return (erased) =>
    isUnique(erased) ? { open: new Uint32Array(0), fill: (words) => decoded(words, erased) } : undefined;
}

/** From the erased positions, ascending. The last few patterns keep their work. */
export const fillingsInCode = oncePer((code: LinearCode): ((erased: Uint32Array) => Filling) => {
  const byDecoder = decoderFor(code);
  return keptByContent((erased: Uint32Array): Filling => {
    if (areTooFew(code, erased)) return { open: erased, fill: (words) => [...words] };
    return byDecoder(erased) ?? eliminated(code, erased);
  }, KEPT_FILLINGS);
});
