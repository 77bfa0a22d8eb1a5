/** The checks on the arguments of public functions. `what` names the argument in the message. */
import { type Field, InputError, type Vector } from "@agcodes/finite-fields";
import {
  checkElements,
  checkInteger,
  firstNonElement,
  isArrayLike,
  mustBe,
  quoted,
  wrongArgument,
} from "@agcodes/finite-fields/internal";
import { type Code, hasCurve } from "./types/code.js";
import type { LinearCode } from "./types/linear-code.js";

/** Refuses what is no code, such as a shorthand or a specification that was not built. */
export function checkLinearCode(what: string, code: LinearCode): LinearCode {
  if (typeof code?.encode === "function" && typeof code.length === "number") return code;
  const call = typeof code === "string" ? `buildCode(${quoted(code)})` : "buildCode(specification)";
  throw mustBe(what, `a code, as from ${call}`, code);
}

/** Refuses also a linear code that has no curve. */
export function checkCode(what: string, code: LinearCode): Code {
  checkLinearCode(what, code);
  if (hasCurve(code)) return code;
  throw new InputError(`${what} must be a code with a curve and a divisor, got a ${code}`);
}

/** Refuses what is no plain or typed array. */
export function checkList(what: string, list: ArrayLike<unknown>): void {
  if (!isArrayLike(list)) throw mustBe(what, "an array", list);
}

/** Words or messages of so many symbols each. A `Uint32Array` is not copied. */
export function checkedVectors(
  field: Field,
  what: string,
  words: readonly ArrayLike<number>[],
  size: number,
): Vector[] {
  if (!Array.isArray(words)) throw wrongArgument(`an array of ${what}s`, words);
  const vectors: Vector[] = [];
  for (const word of words) {
    // The quick test spares each good word the text of its name.
    if (!isArrayLike(word) || word.length !== size || firstNonElement(field.order, word) < size) {
      checkElements(field, words.length === 1 ? `the ${what}` : `${what} ${vectors.length + 1}`, word, size);
    }
    vectors.push(word instanceof Uint32Array ? word : new Uint32Array(word));
  }
  return vectors;
}

/** The distinct positions that are to be taken out of a code. They must leave one. */
export function checkedPositions(positions: Iterable<number>, length: number): number[] {
  if (typeof positions !== "object" || positions === null || !(Symbol.iterator in positions)) {
    throw mustBe("the positions", "a list such as [0, 1]", positions);
  }
  const isTaken = new Uint8Array(length);
  const distinct: number[] = [];
  for (const position of positions) {
    checkInteger("a position", position, 0, length - 1);
    if (!isTaken[position]) distinct.push(position);
    isTaken[position] = 1;
  }
  if (distinct.length === length) throw new InputError("puncturing or shortening must leave at least one position");
  return distinct;
}
