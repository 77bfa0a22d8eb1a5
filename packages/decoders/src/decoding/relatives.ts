/**
 * A code without a curve is decoded in a relative: the parent that contains it, or the code that it was made from.
 * It keeps the candidates that are its own codewords.
 */
import type { Code, LinearCode } from "@agcodes/codes";
import { curveAncestor, inclusion, type Origin, originOf, otherPositions, symbolsAt } from "@agcodes/codes/internal";
import { InputError, type Vector } from "@agcodes/finite-fields";
import { lazy, placedAt } from "@agcodes/finite-fields/internal";
import { fillByElimination } from "../algorithms/erasures.js";
import type { Candidate, DecodeResult } from "../decoder.js";
import { ranked } from "../words/candidates.js";
import { distanceFrom, isKept, isLifted, readWord, type Word, withErased } from "../words/word.js";
import { inOwnSymbols } from "./own-symbols.js";
import { type Decoding, type Plan, prepareWords, type Step, type Steps } from "./path.js";
import { resultOf, withShortfall } from "./verdict.js";

/** The code on a curve that an algebraic decoder works in. */
export function decodedIn(code: LinearCode, decoder: string): Code {
  const ancestor = curveAncestor(code);
  if (ancestor) return ancestor;
  throw new InputError(
    `the ${decoder} decoder needs a code on a curve or a subcode of one, got the ${code}; auto and isd take codes of any kind`,
  );
}

export interface Relative {
  readonly code: LinearCode;
  /** Words of the relative. Each codeword within the radius of the word stands for one that is as near to one of them. */
  wordsFor(word: Word, radius: number): Word[];
  /** Whether `restrict` makes use of a message. */
  readonly needsMessages?: boolean;
  /** The candidate that one of the relative stands for, if any. */
  restrict(candidate: Candidate, word: Word): Candidate | undefined;
}

function wordOf(code: LinearCode, symbols: Vector, erased: ArrayLike<number>): Word {
  const word = readWord(code, symbols);
  return erased.length === 0 ? word : withErased(word, erased);
}

export function parentOf(code: LinearCode, parent: LinearCode): Relative {
  const inside = lazy(() => inclusion(code, parent));
  return {
    code: parent,
    wordsFor(word) {
      // The elements of a prime field are the same integers in all its extensions.
      const isSame = parent.field === code.field || code.field.degree === 1;
      if (isSame && !isLifted(parent)) return [{ ...word }];
      return [wordOf(parent, word.symbols.map(inside().lift), word.erased)];
    },
    restrict({ codeword, distance }) {
      const own = inside().restrict(codeword);
      return own && { ...own, distance };
    },
  };
}

/** An extension keeps the messages of its origin. */
function unextended({ field, length }: LinearCode, origin: LinearCode): Relative {
  /** A binary extension takes one erasure more than its origin. That symbol is either 0 or 1. */
  function wordsFor(word: Word, radius: number): Word[] {
    const symbols = word.symbols.subarray(0, -1);
    const erased = word.erased.filter((position) => position < origin.length);
    const isOneTooMany = field.order === 2 && erased.length > 0 && 2 * radius + erased.length === origin.distanceBound;
    if (!isOneTooMany) return [wordOf(origin, symbols, erased)];
    return [0, 1].map((bit) => wordOf(origin, symbols.with(erased[0], bit), erased.subarray(1)));
  }

  function restrict(found: Candidate, word: Word): Candidate {
    const codeword = new Uint32Array(length);
    codeword.set(found.codeword);
    let sum = 0;
    for (let position = 0; position < origin.length; position++) sum = field.add(sum, codeword[position]);
    codeword[origin.length] = field.neg(sum);
    return { codeword, message: found.message, distance: distanceFrom(word, codeword) };
  }

  return { code: origin, wordsFor, restrict, needsMessages: true };
}

function relativeOf(code: LinearCode, { operation, code: origin, positions }: Origin): Relative {
  if (operation === "extend") return unextended(code, origin);
  const { field } = code;
  const kept = otherPositions(positions, origin.length);
  const mapped = (symbols: Vector): Vector =>
    operation === "conjugate" ? symbols.map((symbol) => field.frobenius(symbol, field.degree / 2)) : symbols;

  /** A shortened position holds 0, and a punctured one is erased. */
  function wordsFor(word: Word): Word[] {
    const symbols = placedAt(mapped(word.symbols), kept, origin.length);
    const erased = Array.from(word.erased, (position) => kept[position]);
    return [wordOf(origin, symbols, operation === "shorten" ? erased : erased.concat(positions))];
  }

  function restrict(found: Candidate, word: Word): Candidate | undefined {
    const codeword = mapped(symbolsAt(found.codeword, kept));
    const [message] = code.unencodeAll([codeword]);
    return message && { codeword, message, distance: distanceFrom(word, codeword) };
  }

  return { code: origin, wordsFor, restrict };
}

/** The relative that proves a code's bound. There is none where a search has proven more. */
export function provingRelative(code: LinearCode): Relative | undefined {
  const { parent, distanceBound } = code;
  if (parent && parent.distanceBound >= distanceBound) return parentOf(code, parent);
  const origin = originOf(code);
  if (!origin) return undefined;
  const { operation, positions } = origin;
  const lost = operation === "puncture" ? positions.length : 0;
  const gained = operation === "extend" && code.field.order === 2 ? 1 : 0;
  return origin.code.distanceBound - lost + gained >= distanceBound ? relativeOf(code, origin) : undefined;
}

/** Erasures that hide a codeword of the relative may hide none of the code. Its own equations then fill them in. */
function filledAlone(code: LinearCode, word: Word, inRelative: DecodeResult): DecodeResult {
  if (word.erasures > code.length - code.dimension) return inRelative;
  const { radius } = inRelative;
  const filled = fillByElimination(code, word.received, (position) => isKept(word, position));
  if (filled.shortfall) return withShortfall(inRelative, filled.shortfall);
  const shortfall = radius === 0 ? undefined : "beyond-guarantee";
  return resultOf(code, "erasure", word, radius, { ...filled, shortfall });
}

/** The one step of a code that is decoded by a relative's steps. */
export function throughRelative(code: LinearCode, relative: Relative, steps: Steps): Steps {
  const prepared = new WeakMap<Word, Word[]>();
  const { wordsFor, needsMessages = false } = relative;

  function run(decoding: Decoding, radius: number): DecodeResult {
    function lift(result: DecodeResult): DecodeResult {
      const own = result.candidates.flatMap((candidate) => relative.restrict(candidate, decoding.word) ?? []);
      return { ...result, candidates: ranked(own.filter(({ distance }) => distance <= radius)) };
    }
    const result = (prepared.get(decoding.word) ?? wordsFor(decoding.word, radius))
      .map((word) => decoding.tryRelated({ code: relative.code, word, needsMessages, lift }, steps, radius))
      .reduce((first, second) => {
        const candidates = ranked([...first.candidates, ...second.candidates]);
        return withShortfall({ ...second, candidates }, first.shortfall ?? second.shortfall);
      });
    return result.shortfall === "too-many-erasures" ? filledAlone(code, decoding.word, result) : result;
  }

  function prepare(words: readonly Word[], radius: number): void {
    const related = words.map((word) => wordsFor(word, radius));
    for (const [i, word] of words.entries()) prepared.set(word, related[i]);
    prepareWords(steps, related.flat(), radius, needsMessages);
  }

  const own: Step[] = [{ run, prepare }];
  return () => own;
}

function stepsThroughParents(code: LinearCode, ancestor: Code, steps: Steps): Steps {
  if (code === ancestor) return steps;
  const parent = code.parent as LinearCode;
  return throughRelative(code, parentOf(code, parent), stepsThroughParents(parent, ancestor, steps));
}

/** The plan of a code's ancestor on a curve, as one for the code itself. */
export function throughParents(code: LinearCode, ancestor: Code, plan: Plan): Plan {
  if (code === ancestor) return plan;
  return inOwnSymbols(code, ancestor, { ...plan, steps: stepsThroughParents(code, ancestor, plan.steps) });
}
