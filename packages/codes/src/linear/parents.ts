/** The way between a code and the codes that contain it. */
import type { Vector } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import { type Code, hasCurve } from "../types/code.js";
import type { LinearCode, LinearCodeKind } from "../types/linear-code.js";
import { originOf } from "../types/origin.js";
import { subfieldCoordinates } from "./subfield-coordinates.js";

/** The code itself if it has a curve, and else the nearest of its parents that has one. */
export function curveAncestor(code: LinearCode): Code | undefined {
  if (hasCurve(code)) return code;
  return code.parent && curveAncestor(code.parent);
}

/** The greatest bound that is known for a code, whether or not a decoder reaches it. */
export function greatestBound(code: LinearCode): number {
  return Math.max(code.distanceBound, curveAncestor(code)?.bounds.duursmaKirov ?? 1);
}

/** The kinds that hold every word of the parent over their field, and whose messages are systematic. */
const WHOLE_KINDS: readonly LinearCodeKind[] = ["cyclic-rs", "bch", "goppa", "alternant", "subfield"];

const partial = new WeakSet<LinearCode>();

/** Notes, as its parent is made, that a code of such a kind has checks that the parent does not imply. */
export function markPartial(code: LinearCode): void {
  partial.add(code);
}

/** Whether a code is all words of its parent over its field. A shortened code may have the kind of its origin. */
export function isSubfieldSubcode(code: LinearCode): boolean {
  if (!WHOLE_KINDS.includes(code.kind) || !code.parent || partial.has(code)) return false;
  const origin = originOf(code);
  return origin?.operation !== "shorten" || isSubfieldSubcode(origin.code);
}

/** The same, or a shortening or an extension of such a code. Those too have systematic messages. */
function fillsParent(code: LinearCode): boolean {
  if (isSubfieldSubcode(code)) return true;
  const origin = originOf(code);
  return (origin?.operation === "shorten" || origin?.operation === "extend") && fillsParent(origin.code);
}

/** Whether a code is known to be all words over its field of a code in its chain of parents. */
export function fillsAncestor(code: LinearCode, ancestor: LinearCode): boolean {
  return code === ancestor || (fillsParent(code) && fillsAncestor(code.parent as LinearCode, ancestor));
}

/** Takes a word to its symbols at ascending positions. Most information sets start with a long run, which is copied. */
function picker(positions: Uint32Array): (word: Vector) => Vector {
  const run = positions.findLastIndex((position, i) => position === i) + 1;
  return (word) => {
    const symbols = word.slice(0, positions.length);
    for (let i = run; i < positions.length; i++) symbols[i] = word[positions[i]];
    return symbols;
  };
}

const NO_MESSAGE = new Uint32Array(0);

/**
 * Reads the message of an ancestor's codeword over the code's field; undefined if it is no codeword of the code. A
 * message that is not needed may be left empty.
 */
export function messageReader(
  code: LinearCode,
  ancestor: LinearCode,
): (word: Vector, needsMessage: boolean) => Vector | undefined {
  if (!fillsAncestor(code, ancestor)) return (word) => code.unencodeAll([word])[0];
  const information = lazy(() => picker(Uint32Array.from(code.informationSet())));
  return (word, needsMessage) => (needsMessage ? information()(word) : NO_MESSAGE);
}

/** How a code lies in its parent. Nothing here checks its arguments. */
export interface Inclusion {
  /** A symbol of the code as a symbol of the parent. */
  lift(symbol: number): number;
  /** A codeword of the parent as a codeword of the code, with its message; undefined if it is none. */
  restrict(word: Vector): { readonly codeword: Vector; readonly message: Vector } | undefined;
}

export function inclusion(code: LinearCode, parent: LinearCode): Inclusion {
  const { lift, descend } = subfieldCoordinates(code.field, parent.field);
  const messageOf = messageReader(code, parent);
  return {
    lift,
    restrict(word: Vector): ReturnType<Inclusion["restrict"]> {
      const codeword = parent.field === code.field ? word : descend(word);
      const message = codeword && messageOf(codeword, true);
      return message && { codeword, message };
    },
  };
}
