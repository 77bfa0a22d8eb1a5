/** From words to the outcomes of a search, for all decoders of one code. Words that come together share the work. */
import type { Code } from "@agcodes/codes";
import { modelOf } from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";
import { lazy, oncePer, tabulate } from "@agcodes/finite-fields/internal";
import type { Word } from "../../words/word.js";
import type { SearchOutcome } from "../algorithm.js";
import type { Corrector, ErrorLimit } from "./corrector.js";
import { CurveCorrector } from "./curve.js";
import { ReedSolomonCorrector } from "./reed-solomon.js";

export const NOTHING: SearchOutcome = { messages: [], codewords: [] };
const NO_MESSAGE = new Uint32Array(0);

/** Takes codewords over the model's field to the code's. One that is unique within the limit lies in the code. */
function descent(code: Code): (codeword: Vector) => Vector {
  const { field, lift } = modelOf(code);
  if (field === code.field) return (codeword) => codeword;
  const symbols = lazy(() => new Map(tabulate(code.field.order, (symbol) => [lift(symbol), symbol])));
  return (codeword) => codeword.map((element) => symbols().get(element) as number);
}

/** The outcome for a word that was corrected along with others. */
export interface Prepared {
  readonly code: Code;
  readonly limit: ErrorLimit;
  readonly outcome: SearchOutcome;
}

const prepared = new WeakMap<Word, Prepared>();

export function preparedFor(code: Code, word: Word): Prepared | undefined {
  const known = prepared.get(word);
  return known?.code === code ? known : undefined;
}

export class Correction {
  readonly corrector: Corrector;
  private readonly descend: (codeword: Vector) => Vector;

  constructor(private readonly code: Code) {
    this.corrector = code.genus === 0 ? new ReedSolomonCorrector(code) : new CurveCorrector(code);
    this.descend = descent(code);
  }

  /** Corrects words with the same erased positions together, for later calls of `outcome`. */
  prepare(words: readonly Word[], limit: ErrorLimit, needsMessages: boolean): void {
    this.outcomes(words, limit, needsMessages).forEach((outcome, i) => {
      prepared.set(words[i], { code: this.code, limit, outcome });
    });
  }

  outcome(word: Word, limit: ErrorLimit, needsMessages: boolean): SearchOutcome {
    const known = preparedFor(this.code, word);
    const isKnown = known?.limit.errors === limit.errors && known.limit.isThorough === limit.isThorough;
    return isKnown ? known.outcome : this.outcomes([word], limit, needsMessages)[0];
  }

  private outcomes(words: readonly Word[], limit: ErrorLimit, needsMessages: boolean): SearchOutcome[] {
    const { corrector } = this;
    const symbols = words.map((word) => word.symbols);
    const found = corrector.correct(symbols, words[0].erased, limit);
    const codewords: Vector[] = [];
    for (const corrected of found) if (corrected) codewords.push(this.descend(corrected.codeword));
    const messages = needsMessages && codewords.length > 0 ? corrector.messages(codewords) : [];
    let index = -1;
    return found.map((corrected) => {
      if (!corrected) return NOTHING;
      index++;
      return { messages: [messages[index] ?? NO_MESSAGE], codewords: [codewords[index]], distance: corrected.errors };
    });
  }
}

/** For a code with a nonzero codeword. Its tables are built by the first call. */
export const correctionOf: (code: Code) => Correction = oncePer((code: Code) => new Correction(code));
