/** The way between a code and the codes that contain it. */
import type { Vector } from "@agcodes/finite-fields";
import { lazy } from "@agcodes/finite-fields/internal";
import { type Code, hasCurve } from "../types/code.js";
import type { LinearCode, LinearCodeKind } from "../types/linear-code.js";
import { subfieldCoordinates } from "./subfield-coordinates.js";
import { symbolsAt } from "./systematic-form.js";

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

/** Whether a code is all words of its parent over its field. */
export function isSubfieldSubcode({ kind }: LinearCode): boolean {
  return WHOLE_KINDS.includes(kind);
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
  const informationSet = lazy(() => Uint32Array.from(code.informationSet()));
  return {
    lift,
    restrict(word: Vector): ReturnType<Inclusion["restrict"]> {
      const codeword = descend(word);
      if (!codeword) return undefined;
      if (isSubfieldSubcode(code)) return { codeword, message: symbolsAt(codeword, informationSet()) };
      const [message] = code.unencodeAll([codeword]);
      return message && { codeword, message };
    },
  };
}
