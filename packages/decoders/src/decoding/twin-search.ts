/** The searches of one word in a code's twins, and their results as codewords of the whole code. */
import type { Code } from "@agcodes/codes";
import { type Twins, withSymbol } from "@agcodes/codes/internal";
import { addScaledVector, type Vector } from "@agcodes/finite-fields";
import { checkpoint, oncePer } from "@agcodes/finite-fields/internal";
import type { EhrhardResult } from "../algorithms/ehrhard/adaptation.js";
import { longestList } from "../algorithms/limits.js";
import { fillErasures } from "../algorithms/syndrome/filling.js";
import type { DecodeResult, Shortfall } from "../decoder.js";
import { candidatesOf, ranked } from "../words/candidates.js";
import { distanceFrom, type Word, withoutPosition, wordLike } from "../words/word.js";
import { settled } from "./in-model.js";
import type { Decoding, Steps } from "./path.js";
import { excludesOthers, withShortfall } from "./verdict.js";

/** What the twins get of a word. Each is made once, so that work prepared for it is found again. */
export interface TwinWords {
  /** The word without P∞. */
  punctured(word: Word): Word;
  /** The same, less a codeword that has its symbol at P∞. */
  shortened(word: Word): Word;
}

/** The symbols plus a multiple of those of the codeword that has 1 at P∞. */
function shifted({ punctured, symbol }: Twins, symbols: Vector, factor: number): Vector {
  return factor === 0 ? symbols : addScaledVector(punctured.field, symbols, factor, symbol.unitWord() as Vector);
}

export function twinWords(twins: Twins): TwinWords {
  const { position } = twins.symbol;
  const punctured = oncePer((word: Word) => withoutPosition(word, position));
  const shortened = oncePer((word: Word) => {
    const rest = punctured(word);
    return wordLike(rest, shifted(twins, rest.symbols, twins.shortened.field.neg(word.symbols[position])));
  });
  return { punctured, shortened };
}

/** One word on its way through the twins. */
export class TwinSearch {
  /** Each has codewords of the whole code, and the verdict of its twin. */
  private readonly findings: EhrhardResult[] = [];
  /** The word without P∞. */
  private readonly rest: Word;

  constructor(
    private readonly code: Code,
    private readonly twins: Twins,
    private readonly words: TwinWords,
    private readonly decoding: Decoding,
    private readonly radius: number,
  ) {
    this.rest = words.punctured(decoding.word);
  }

  /** Finds the codewords that are within a radius of the word on the other points. */
  punctured(steps: Steps, radius: number): DecodeResult {
    const { punctured, symbol } = this.twins;
    return this.run(punctured, steps, this.rest, radius, (codeword, message) =>
      withSymbol(codeword, symbol.position, symbol.ofMessage(message)),
    );
  }

  /** Finds the codewords that have the received symbol at P∞. */
  shortened(steps: Steps): DecodeResult {
    const { twins, decoding } = this;
    const { position } = twins.symbol;
    const received = decoding.word.symbols[position];
    return this.run(twins.shortened, steps, this.words.shortened(decoding.word), this.radius, (codeword) =>
      withSymbol(shifted(twins, codeword, received), position, received),
    );
  }

  /**
   * For a word whose other symbols leave that at P∞ open, so that the punctured twin has no list. Each codeword of the
   * coset with an error to spare then has a neighbour for every other symbol there.
   */
  withNeighbours(found: DecodeResult): Shortfall | undefined {
    const { code, twins, rest } = this;
    const { shortened, symbol } = twins;
    const candidates = found.candidates.filter(({ distance }) => distance < this.radius);
    if (candidates.length === 0 || found.shortfall === "too-many-erasures") return found.shortfall;
    const unitWord = symbol.unitWord() as Vector;
    // The shortened codeword that agrees with it leaves a codeword that is zero on the other kept positions.
    const [message] = (settled(shortened, rest) ?? fillErasures(shortened, wordLike(rest, unitWord))).messages;
    const hidden = addScaledVector(code.field, unitWord, code.field.neg(1), shortened.encode(message));
    const step = withSymbol(hidden, symbol.position, 1);
    const count = candidates.length * (code.field.order - 1);
    const room = Math.floor(longestList(code.length));
    const codewords = Array.from({ length: Math.min(count, room) }, (_, k) => {
      checkpoint();
      const factor = 1 + Math.floor(k / candidates.length);
      return addScaledVector(code.field, candidates[k % candidates.length].codeword, factor, step);
    });
    this.findings.push(this.withCodewords(found, codewords));
    return count > room ? "work-limit" : found.shortfall;
  }

  /** Whether a codeword has been found that leaves room for no other. */
  isSettledBy(found: DecodeResult): boolean {
    const { word } = this.decoding;
    const [nearest] = found.candidates;
    return nearest !== undefined && excludesOthers(this.code, nearest, this.radius, word.erasures);
  }

  result(shortfall: Shortfall | undefined): DecodeResult {
    const { findings } = this;
    const searches = findings.filter(({ decoder }) => decoder !== "erasure");
    const { decoder } = searches.at(-1) ?? findings[0];
    const traced = findings.filter(({ trace }) => trace);
    const trace = (traced.findLast(({ candidates }) => candidates.length > 0) ?? traced[0])?.trace;
    const candidates = ranked(findings.flatMap((found) => found.candidates));
    const result = { candidates, radius: this.radius, complete: true, decoder };
    return { ...(shortfall ? withShortfall(result, shortfall) : result), ...(trace && { trace }) };
  }

  private withCodewords(found: DecodeResult, codewords: readonly Vector[]): DecodeResult {
    const distance = (codeword: Vector): number => distanceFrom(this.decoding.word, codeword);
    const messages = codewords.map(this.twins.messageOf);
    return { ...found, candidates: candidatesOf(this.code, messages, distance, this.radius, codewords) };
  }

  private run(
    code: Code,
    steps: Steps,
    word: Word,
    radius: number,
    complete: (codeword: Vector, message: Vector) => Vector,
  ): DecodeResult {
    const { position } = this.twins.symbol;
    const lift = (found: EhrhardResult): EhrhardResult => {
      const codewords = found.candidates.map(({ codeword, message }) => complete(codeword, message));
      const lifted = this.withCodewords(found, codewords);
      if (!found.trace) return lifted;
      const removed = found.trace.removed.map((other) => (other < position ? other : other + 1));
      return { ...lifted, trace: { ...found.trace, removed } };
    };
    const twin = code === this.twins.punctured ? "punctured" : "shortened";
    const found = this.decoding.tryRelated({ code, word, needsMessages: true, twin, lift }, steps, radius);
    this.findings.push(found);
    return found;
  }
}
