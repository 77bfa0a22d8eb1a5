/** Codes without a curve, and the operations on columns that every code has. They give codes of that sort again. */
import { cached, checkInteger, tabulate } from "@agcodes/finite-fields/internal";
import { checkedPositions, checkLinearCode } from "../arguments.js";
import { isSubfieldSubcode } from "../linear/parents.js";
import { checkRows, generatorRows } from "../linear/rows.js";
import { columnsAt, kernelOf, otherPositions, spanOf } from "../linear/systematic-form.js";
import { hasCurve, hasDivisor } from "../types/code.js";
import type { LinearCode } from "../types/linear-code.js";
import { localFibresOf } from "../types/local-fibres.js";
import { withDual, withOperation } from "../types/specification-keys.js";
import { largestOnePointSubcode, onSamePoints, traceParent } from "./curve-parents.js";
import { type LinearCodeParts, linearCodeOf } from "./members.js";
import { shortenedPowerChecks } from "./power-checks.js";
import { shortenedFibres } from "./shortened-fibres.js";

const partsOf = new WeakMap<LinearCode, LinearCodeParts>();

export function createLinearCode(parts: LinearCodeParts): LinearCode {
  const code: LinearCode = linearCodeOf(parts, {
    dual: () => dualCode(code),
    puncture: (positions) => puncturedCode(code, positions),
  });
  partsOf.set(code, parts);
  return code;
}

/** A code's parent. That of an improved code is its whole C_L(D, G). */
function enclosingCode(code: LinearCode): LinearCode | undefined {
  return hasCurve(code) ? onSamePoints(code, code.divisor) : code.parent;
}

const duals = new WeakMap<LinearCode, LinearCode>();
/** For each of those duals, the code that it was made from. */
const primals = new WeakMap<LinearCode, LinearCode>();

function parentOfDual(code: LinearCode): LinearCode | undefined {
  if (primals.has(code)) return primals.get(code);
  if (hasCurve(code)) return largestOnePointSubcode(code).dual();
  const { parent } = code;
  if (!parent) return undefined;
  // A code of its parent's dimension spans the parent, so their duals have one dimension too.
  if (parent.dimension === code.dimension) return dualCode(parent);
  // By Delsarte's theorem, the dual of a subfield subcode is the trace of the dual.
  return hasDivisor(parent) && isSubfieldSubcode(code) ? traceParent(parent.dual(), code.field.order) : undefined;
}

/** The dual of any code. It is `code.dual()`, and also serves the improved codes whose dual has no divisor. */
export function dualCode(code: LinearCode): LinearCode {
  checkLinearCode("the argument of dualCode", code);
  if (hasDivisor(code)) return code.dual();
  const dual = cached(duals, code, () =>
    createLinearCode({
      form: 2 * code.dimension <= code.length ? kernelOf(generatorRows(code)) : spanOf(checkRows(code)),
      specification: () => withDual(code.specification),
      parent: () => parentOfDual(code),
    }),
  );
  primals.set(dual, code);
  return dual;
}

/** Any code without some positions. It is `code.puncture(positions)`, and also serves every improved code. */
export function puncturedCode(code: LinearCode, positions: Iterable<number>): LinearCode {
  checkLinearCode("the first argument of puncturedCode", code);
  const dropped = checkedPositions(positions, code.length);
  if (hasDivisor(code)) return code.puncture(dropped);
  return createLinearCode({
    form: spanOf(columnsAt(generatorRows(code), otherPositions(dropped, code.length))),
    specification: () => withOperation(code.specification, { puncture: dropped }),
    distanceBound: () => code.distanceBound - dropped.length,
    parent(): LinearCode | undefined {
      const parent = enclosingCode(code);
      return parent && puncturedCode(parent, dropped);
    },
    origin: { operation: "puncture", code, positions: dropped },
  });
}

/** The positions of a list, or so many at the start. */
function shortenedPositions(positions: Iterable<number> | number, length: number): number[] {
  if (typeof positions !== "number") return checkedPositions(positions, length);
  return tabulate(checkInteger("the number of positions", positions, 0, length - 1), (position) => position);
}

/**
 * The codewords that are zero at some positions, without those positions. A number stands for so many at the start, and
 * keeps a cyclic code of its kind. A locality stays. Shortening C_L(D, G) at P gives the `Code` C_L(D - P, G - P).
 */
export function shortenedCode(code: LinearCode, positions: Iterable<number> | number): LinearCode {
  checkLinearCode("the first argument of shortenedCode", code);
  if (positions === 0) return code;
  const dropped = shortenedPositions(positions, code.length);
  if (hasDivisor(code)) return shortenedPowerChecks(code, dropped) ?? code.dual().puncture(dropped).dual();
  const isCounted = typeof positions === "number";
  const isAtStart = dropped.length <= code.dimension && dropped.every((position) => position < dropped.length);
  const parts = isAtStart ? partsOf.get(code) : undefined;
  const cyclicForm = parts?.form.shortened?.(dropped.length);
  const local = localFibresOf(code);
  return createLinearCode({
    local: local && shortenedFibres(local, dropped),
    kind: cyclicForm && isCounted ? parts?.kind : undefined,
    form: cyclicForm ?? kernelOf(columnsAt(checkRows(code), otherPositions(dropped, code.length))),
    generatorPolynomial: parts?.generatorPolynomial,
    specification: () =>
      withOperation(code.specification, isCounted ? { shortenFirst: positions } : { shorten: dropped }),
    distanceBound: () => code.distanceBound,
    parent(): LinearCode | undefined {
      const parent = enclosingCode(code);
      return parent && shortenedCode(parent, dropped);
    },
    origin: { operation: "shorten", code, positions: dropped },
  });
}
