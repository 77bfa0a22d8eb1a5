/** Between messages and functions. A subcode has the functions of the code on a curve that it lies in. */
import { InputError, type Vector } from "@agcodes/finite-fields";
import { checkLimit, quoted, reportProgress, tabulate } from "@agcodes/finite-fields/internal";
import type { CurveFunction } from "@agcodes/function-fields";
import { checkedVectors, checkLinearCode } from "../arguments.js";
import { CODE_LIMITS } from "../limits.js";
import { curveAncestor, inclusion } from "../linear/parents.js";
import { readFunction } from "../operations/matrix-codes.js";
import { type Code, hasCurve } from "../types/code.js";
import type { LinearCode } from "../types/linear-code.js";
import { messageSpace } from "./message-space.js";

function checkedAncestor(caller: string, code: LinearCode): Code {
  checkLinearCode(`the first argument of ${caller}`, code);
  const ancestor = curveAncestor(code);
  if (!ancestor) throw new InputError(`the ${code} has no curve, so its messages are no functions`);
  return ancestor;
}

function functionOf(code: LinearCode, message: Vector): CurveFunction {
  if (hasCurve(code)) return messageSpace(code).functionOf(message);
  const parent = code.parent as LinearCode;
  return functionOf(parent, parent.unencode(code.encode(message).map(inclusion(code, parent).lift)));
}

/** A word of the code on the curve as one of its subcode; undefined if it is none. */
function restricted(code: LinearCode, word: Vector): Vector | undefined {
  if (hasCurve(code)) return code.contains(word) ? word : undefined;
  const parent = code.parent as LinearCode;
  const inParent = restricted(parent, word);
  return inParent && inclusion(code, parent).restrict(inParent)?.codeword;
}

/**
 * For each symbol of a message, the function that it multiplies. This is the basis behind `generatorMatrix()`, and
 * `riemannRochBasis()` is in general another. In a differential code f stands for f dx, where x is the curve's
 * `separatingVariable`.
 * @example
 * ```ts
 * import { buildCode, messageBasis } from "@agcodes/codes";
 *
 * console.log(messageBasis(buildCode("hermitian:q=4,m=10")).join(", ")); // 1, x, y, x^2, x*y, y^2
 * ```
 */
export function messageBasis(code: LinearCode): CurveFunction[] {
  checkedAncestor("messageBasis", code);
  const { dimension } = code;
  checkLimit("the dimension of a code whose basis is listed", dimension, CODE_LIMITS.listedBasis);
  return tabulate(dimension, (position) => {
    reportProgress("finding the functions", position, dimension);
    if (hasCurve(code)) return messageSpace(code).basisFunction(position);
    return functionOf(code, new Uint32Array(dimension).with(position, 1));
  });
}

/**
 * The combination of `messageBasis` whose coefficients are a message. Its values at the points, or in a differential
 * code the residues of f dx, are the codeword before any multipliers.
 * @example
 * ```ts
 * import { buildCode, functionOfMessage, messageOfFunction } from "@agcodes/codes";
 *
 * const code = buildCode("hermitian:q=2,m=3");
 * console.log(functionOfMessage(code, [1, 0, 2])); // a*y + 1
 * console.log(messageOfFunction(code, "x + y").join(" ")); // 0 1 1
 * ```
 */
export function functionOfMessage(code: LinearCode, message: ArrayLike<number>): CurveFunction {
  checkedAncestor("functionOfMessage", code);
  const [symbols] = checkedVectors(code.field, "message", [message], code.dimension);
  return functionOf(code, symbols);
}

/** The coefficient of a differential that is given as `(f) dx`. Any other argument is left as it is. */
function withoutDifferential({ kind, curve }: Code, given: CurveFunction | string): CurveFunction | string {
  const differential = ` d${curve.separatingVariable}`;
  const isForm = kind === "differential" && typeof given === "string" && given.endsWith(differential);
  return isForm ? given.slice(0, -differential.length) : given;
}

/** The message whose codeword a function gives. It refuses a function that is not in the code's space. */
export function messageOfFunction(code: LinearCode, f: CurveFunction | string): Vector {
  const ancestor = checkedAncestor("messageOfFunction", code);
  const read = readFunction(ancestor, withoutDifferential(ancestor, f));
  const word = messageSpace(ancestor).wordOf(read);
  const codeword = word && restricted(code, word);
  if (codeword) return code.unencode(codeword);
  const space = ancestor.kind === "differential" ? "L(K + D - G)" : "L(G)";
  const reason = word ? `is in ${space}, but gives no word of the ${code}` : `is not in ${space}`;
  throw new InputError(`${quoted(String(read))} ${reason}`);
}
