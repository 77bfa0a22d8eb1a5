/** Filling in every erased symbol that the others determine: first within fibres, and then in the whole code. */
import type { LinearCode } from "@agcodes/codes";
import { checkLinearCode, localFibresOf, otherPositions } from "@agcodes/codes/internal";
import { InputError, type Vector } from "@agcodes/finite-fields";
import { checkOptionNames, checkpoint, described, mustBe, withinLimits } from "@agcodes/finite-fields/internal";
import type { ReceivedWord } from "../decoder.js";
import { inGroups } from "../decoding/decoder-of.js";
import { readWord, type Word } from "../words/word.js";
import { fillingsInCode } from "./in-code.js";
import { fibresAt, type LocalRepair, repairInFibres } from "./in-fibres.js";

/** The options of `recover`. */
export interface RecoverOptions {
  /** True to read and check every known symbol, also where fibres repair all the erased ones. */
  readonly check?: boolean;
}

/** What the known symbols of a word say about the erased ones. */
export interface Recovery {
  /** The word with every symbol that the others determine, and `null` for the rest. */
  readonly word: (number | null)[];
  /** The number of erased symbols that are filled in. */
  readonly recovered: number;
  /** The number that are left. */
  readonly missing: number;
  /** The positions whose symbols were used or checked, ascending. */
  readonly read: number[];
  /** False if the symbols that were read contradict the code. Then nothing is filled in. */
  readonly consistent: boolean;
  /** False if only fibres were used, since the whole code is past a limit. It may determine or contradict more. */
  readonly complete: boolean;
}

function withNulls(symbols: ArrayLike<number>, erased: Uint32Array): (number | null)[] {
  const word = new Array<number | null>(symbols.length);
  for (let position = 0; position < word.length; position++) word[position] = symbols[position];
  for (const position of erased) word[position] = null;
  return word;
}

function recoveryOf(word: Word, filled: Vector | undefined, open: Uint32Array, read: Uint32Array): Recovery {
  const left = filled ? open : word.erased;
  return {
    word: withNulls(filled ?? word.received, left),
    recovered: word.erasures - left.length,
    missing: left.length,
    read: Array.from(read),
    consistent: filled !== undefined,
    complete: true,
  };
}

/** `partial` has the symbols of each word that may still fit a codeword, and `erased` the positions that they lack. */
function recoverInCode(
  code: LinearCode,
  words: readonly Word[],
  partial: readonly (Vector | undefined)[],
  erased: Uint32Array,
): Recovery[] {
  const { open, fill } = fillingsInCode(code)(erased);
  const filled = fill(partial.filter((symbols) => symbols !== undefined)).values();
  const read = otherPositions(words[0].erased, code.length);
  return words.map((word, i) => recoveryOf(word, partial[i] && filled.next().value, open, read));
}

/** In the code's own field, with 0 for an erasure. */
function symbolsOf({ received, erased }: Word): Vector {
  const symbols = new Uint32Array(received);
  for (const position of erased) symbols[position] = 0;
  return symbols;
}

/** For words with the same erasures. */
function recoverGroup(code: LinearCode, words: readonly Word[], { check }: RecoverOptions): Recovery[] {
  checkpoint();
  const [{ erased }] = words;
  const local = localFibresOf(code);
  if (!local) return recoverInCode(code, words, words.map(symbolsOf), erased);
  const recoveries = ({ words: filled, open, read }: LocalRepair): Recovery[] =>
    words.map((word, i) => recoveryOf(word, filled[i], open, read));

  const repair = repairInFibres(local, words, fibresAt(local, erased));
  if (repair.open.length === 0 && !check) return recoveries(repair);
  // So few fibres say nothing about one another, nor about any further one.
  const areIndependent = fibresAt(local, otherPositions(erased, code.length)).size < local.independentFibres;
  const inAllFibres = (): Recovery[] => recoveries(repairInFibres(local, words, local.fibres.keys()));
  if (areIndependent) return inAllFibres();
  return (
    withinLimits(() => recoverInCode(code, words, repair.words, repair.open)) ??
    inAllFibres().map((recovery) => ({ ...recovery, complete: !recovery.consistent }))
  );
}

function checkArguments(caller: string, code: LinearCode, options: RecoverOptions): void {
  checkLinearCode(`the first argument of ${caller}`, code);
  checkOptionNames(caller, options, ["check"]);
  const { check = false } = options;
  if (typeof check !== "boolean") throw mustBe("check", "true or false", check);
}

/**
 * Fills in every erased symbol that the known ones determine, on any code, also where they do not fix a codeword. It
 * corrects no error. A code with a `locality` reads only the fibres that have an erasure, if those repair them all. It
 * checks each of them by itself, and so does not see an error that fits its fibre unless `check` is set.
 *
 * Erasures that may hide a codeword take an elimination, with a row of n entries for each lost information symbol, or
 * for each of the k of a code on a curve. Past 2^24 entries that is a `LimitError`, but a code with a `locality`
 * gives what its fibres repair, as a result that is not `complete`.
 * @example
 * ```ts
 * import { buildLinearCode } from "@agcodes/codes";
 * import { recover } from "@agcodes/decoders";
 *
 * const code = buildLinearCode("rs:q=16,n=8,k=5,locality=3");
 * const { word, missing } = recover(code, [1, null, 2, 4, 9, null, null, null]);
 * console.log(JSON.stringify(word), missing); // [1,7,2,4,9,null,null,null] 3
 * ```
 */
export function recover(code: LinearCode, word: ReceivedWord, options: RecoverOptions = {}): Recovery {
  checkArguments("recover", code, options);
  return recoverGroup(code, [readWord(code, word)], options)[0];
}

/** What `recover` gives for each word. Words with the same erased positions share the work. */
export function recoverAll(code: LinearCode, words: readonly ReceivedWord[], options: RecoverOptions = {}): Recovery[] {
  checkArguments("recoverAll", code, options);
  if (!Array.isArray(words)) throw new InputError(`recoverAll expected an array of words, got ${described(words)}`);
  return inGroups(code, words, (group) => recoverGroup(code, group, options));
}
