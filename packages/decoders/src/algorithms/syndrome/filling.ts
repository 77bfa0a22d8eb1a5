/** Words with erasures and no errors: by syndromes where that is cheaper, and else by interpolation. */
import type { Code, Coordinates } from "@agcodes/codes";
import { modelOf } from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";
import { leastInterpolation } from "../../module-problem/least-interpolation.js";
import { messagesOf } from "../../words/candidates.js";
import { isKept, type Word } from "../../words/word.js";
import type { SearchOutcome } from "../algorithm.js";
import { eraseLocated, fillByElimination, fillByInterpolation } from "../erasures.js";
import { correctionOf, preparedFor } from "./correction.js";
import type { ErrorLimit } from "./corrector.js";
import { isFillingCheaper } from "./cost.js";
import { CurveCorrector, zerosOf } from "./curve.js";

const NO_ERRORS: ErrorLimit = { errors: 0, isThorough: true };

/** Whether a word's erasures leave one codeword at most; undefined where syndromes cannot tell, or not cheaply. */
function isFilledBySyndromes(code: Code, word: Word, words: number = 1): boolean | undefined {
  const { erased } = word;
  if (code.length - erased.length < code.dimension) return false;
  const isCheap = preparedFor(code, word) !== undefined || isFillingCheaper(code, erased.length, words);
  return isCheap ? correctionOf(code).corrector.canFill(erased) : undefined;
}

/** Whether it is certain that a nonzero codeword vanishes on all the positions that are not erased. */
export function isAmbiguous(code: Code, word: Word): boolean {
  const { erasures } = word;
  if (erasures === 0 || erasures < code.orderBound) return false;
  const isFilled = isFilledBySyndromes(code, word);
  if (isFilled !== undefined) return !isFilled;
  const keep = (position: number): boolean => isKept(word, position);
  const { vanishing } = leastInterpolation(modelOf(code), word.symbols, keep);
  if (vanishing.length === 0) return false;
  if (messagesOf(code, vanishing).some((message) => message.some((symbol) => symbol !== 0))) return true;
  return fillByElimination(code, word.received, keep).shortfall === "too-many-erasures";
}

export function fillErasures(code: Code, word: Word, needsMessages: boolean = true): SearchOutcome {
  if (isFilledBySyndromes(code, word)) return correctionOf(code).outcome(word, NO_ERRORS, needsMessages);
  return fillByInterpolation(code, word, (position) => isKept(word, position));
}

/** As `eraseLocated`, but by syndromes where the positions leave one function at most and that is cheaper. */
export function fillLocated(code: Code, word: Word, locator: Coordinates): readonly Vector[] {
  const model = modelOf(code);
  const { corrector } = correctionOf(code);
  if (!(corrector instanceof CurveCorrector) || model.field !== code.field) return eraseLocated(code, word, locator);
  const values = model.module(0).evaluate(locator);
  for (const position of word.erased) values[position] = 0;
  const positions = zerosOf(values);
  const isUnique = positions.length < code.length - model.degree;
  if (!isUnique || !isFillingCheaper(code, positions.length, 1)) return eraseLocated(code, word, locator);
  const codeword = corrector.correctAt(word.symbols, positions);
  return codeword ? corrector.messages([codeword]) : [];
}

/** Does the work that words with the same erased positions share in `fillErasures`. */
export function prepareFilling(code: Code, words: readonly Word[], needsMessages: boolean): void {
  if (isFilledBySyndromes(code, words[0], words.length)) correctionOf(code).prepare(words, NO_ERRORS, needsMessages);
}
