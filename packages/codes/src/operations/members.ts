/** The public face of a code without a curve. */

import { type Matrix, matrixInverse, subtractVectors, transpose, type Vector } from "@agcodes/finite-fields";
import { compareArrays, lazy, loggedAsText } from "@agcodes/finite-fields/internal";
import type { Polynomial } from "@agcodes/polynomials";
import { checkedVectors } from "../arguments.js";
import { exhaustiveDistance } from "../distance/exhaustion.js";
import { decodableBound } from "../distance/searched-bound.js";
import { CODE_LIMITS } from "../limits.js";
import type { Encoder } from "../linear/encoder.js";
import { encoderMethods } from "../linear/encoder-methods.js";
import { curveAncestor } from "../linear/parents.js";
import { withinSingleton } from "../linear/singleton.js";
import {
  columnsAt,
  generatorOf,
  multiplierBy,
  parityChecksOf,
  type SystematicForm,
  symbolsAt,
} from "../linear/systematic-form.js";
import type { LinearCode, LinearCodeKind } from "../types/linear-code.js";
import { keepLocalFibres, type LocalFibres } from "../types/local-fibres.js";
import { keepOrigin, type Origin } from "../types/origin.js";
import type { LinearCodeSpecification } from "../types/specification.js";
import { reedSolomonCodeOf } from "./cauchy.js";

/** What a code without a curve is made from. The code keeps these matrices, so nobody else may hold them. */
export interface LinearCodeParts {
  /** By default "subcode" where there is a parent, and else "linear". */
  readonly kind?: LinearCodeKind;
  readonly form: SystematicForm;
  /** Where the form finds its information set only when that is read. */
  readonly shape?: Pick<LinearCode, "field" | "length" | "dimension">;
  /** For a locally recoverable code. */
  readonly local?: LocalFibres;
  /** Independent rows that messages multiply. Without them messages are systematic. */
  readonly generator?: Matrix;
  /** In place of `generator`, where messages are those of another code. */
  readonly messages?: { readonly encoder: Encoder; generatorMatrix(): Matrix };
  /** Independent parity checks, in place of those of the systematic form. */
  readonly parityChecks?: Matrix;
  specification(): LinearCodeSpecification;
  parent?(): LinearCode | undefined;
  /** A bound that the construction proves, beside that of the parent. */
  distanceBound?(): number;
  generatorPolynomial?(): Polynomial;
  readonly origin?: Origin;
}

const TITLES: Partial<Record<LinearCodeKind, string>> = {
  "cyclic-rs": "cyclic Reed-Solomon code",
  bch: "BCH code",
  goppa: "Goppa code",
  subfield: "subfield subcode",
  cartier: "Cartier code",
  subcode: "subcode",
};

export function systematicEncoder({ informationSet, checkPositions, checkSymbols }: SystematicForm): Encoder {
  function codewordOf(message: Vector, checks: Vector): Vector {
    const codeword = new Uint32Array(message.length + checks.length);
    for (let i = 0; i < message.length; i++) codeword[informationSet[i]] = message[i];
    for (let j = 0; j < checks.length; j++) codeword[checkPositions[j]] = checks[j];
    return codeword;
  }
  return {
    encode: (messages) => checkSymbols(messages).map((checks, i) => codewordOf(messages[i], checks)),
    unencode(words: readonly Vector[]): (Vector | undefined)[] {
      const messages = words.map((word) => symbolsAt(word, informationSet));
      return checkSymbols(messages).map((checks, i) =>
        compareArrays(checks, symbolsAt(words[i], checkPositions)) === 0 ? messages[i] : undefined,
      );
    },
  };
}

/** The encoder whose messages multiply given rows. */
function generatorEncoder(form: SystematicForm, generator: Matrix): Encoder {
  const systematic = systematicEncoder(form);
  const toMessages = multiplierBy(() => matrixInverse(columnsAt(generator, form.informationSet)));
  return {
    encode: multiplierBy(() => generator),
    unencode(words: readonly Vector[]): (Vector | undefined)[] {
      const information = systematic.unencode(words);
      const messages = toMessages(information.filter((symbols) => symbols !== undefined)).values();
      return information.map((symbols) => symbols && messages.next().value);
    },
  };
}

/** The product of the parity-check matrix with a checked word. */
function syndromeMap({ form, parityChecks }: LinearCodeParts): (word: Vector) => Vector {
  if (parityChecks) {
    const multiply = multiplierBy(() => transpose(parityChecks));
    return (word) => multiply([word])[0];
  }
  return (word) => {
    const [expected] = form.checkSymbols([symbolsAt(word, form.informationSet)]);
    return subtractVectors(form.field, symbolsAt(word, form.checkPositions), expected);
  };
}

/** A code's bound, and the code that may prove it. Without a curve, the code's own matrix may prove more. */
function proofOf(code: LinearCode, parts: LinearCodeParts): { readonly bound: number; readonly origin?: Origin } {
  const { length, dimension } = code;
  const { origin } = parts;
  if (dimension === 0) return { bound: length + 1, origin };
  const isOnCurve = curveAncestor(code) !== undefined;
  const exact = isOnCurve ? undefined : exhaustiveDistance(code);
  const bound = exact ?? Math.max(parts.distanceBound?.() ?? 1, code.parent?.distanceBound ?? 1);
  if (isOnCurve || exact || bound > length - dimension) return { bound, origin };
  const same = dimension * length <= CODE_LIMITS.matrixEntries ? reedSolomonCodeOf(parts.form) : undefined;
  if (same) return { bound: length - dimension + 1, origin: { operation: "recognise", code: same, positions: [] } };
  return { bound: decodableBound(code, bound), origin };
}

function copied(matrix: Matrix): Matrix {
  return { ...matrix, data: matrix.data.slice() };
}

function shapeOf({ field, informationSet, checkPositions }: SystematicForm): NonNullable<LinearCodeParts["shape"]> {
  return { field, length: informationSet.length + checkPositions.length, dimension: informationSet.length };
}

/** `relatives` makes the dual and the puncturings, which are again such codes. */
export function linearCodeOf(parts: LinearCodeParts, relatives: Pick<LinearCode, "dual" | "puncture">): LinearCode {
  const { form, generator, parityChecks, generatorPolynomial, shape = shapeOf(form) } = parts;
  const { field, length, dimension } = shape;
  const local = dimension > 0 ? parts.local : undefined;
  const systematic = encoderMethods(
    shape,
    lazy(() => systematicEncoder(form)),
  );
  const messages = generator
    ? { encoder: generatorEncoder(form, generator), generatorMatrix: () => copied(generator) }
    : parts.messages;
  const methods = messages ? encoderMethods(shape, () => messages.encoder) : systematic;
  const coefficients = lazy(() => generatorPolynomial && Object.freeze([...generatorPolynomial()]));
  const syndrome = syndromeMap(parts);
  const parent = lazy(() => parts.parent?.());
  const proof = lazy(() => proofOf(code, parts));

  const code: LinearCode = {
    get kind(): LinearCodeKind {
      return parts.kind ?? (parent() ? "subcode" : "linear");
    },
    get specification(): LinearCodeSpecification {
      return JSON.parse(JSON.stringify(parts.specification()));
    },
    ...shape,
    get distanceBound(): number {
      return withinSingleton(proof().bound, length, dimension);
    },
    get parent(): LinearCode | undefined {
      return parent();
    },
    get generatorPolynomial(): readonly number[] | undefined {
      return coefficients();
    },
    ...(local && { locality: local.locality }),
    ...methods,
    contains: parts.shape ? methods.contains : systematic.contains,
    syndrome: (word: ArrayLike<number>): Vector => syndrome(checkedVectors(field, "word", [word], length)[0]),
    informationSet: (): number[] => [...form.informationSet],
    encodeSystematic: systematic.encode,
    unencodeSystematic: systematic.unencode,
    generatorMatrix: (): Matrix => messages?.generatorMatrix() ?? generatorOf(form),
    systematicMatrix: (): Matrix => generatorOf(form),
    parityCheckMatrix: (): Matrix => (parityChecks ? copied(parityChecks) : parityChecksOf(form)),
    ...relatives,
    toString(): string {
      const title = local ? "locally recoverable code" : (TITLES[code.kind] ?? `${code.kind} code`);
      return `[${length}, ${dimension}, ≥${code.distanceBound}] ${title} over ${field}`;
    },
  };
  // Only a code on no curve can be recognised, so the others need not find their bound for this.
  keepOrigin(code, () => (curveAncestor(code) ? parts.origin : proof().origin));
  if (local) keepLocalFibres(code, local);
  return Object.freeze(loggedAsText(code));
}
