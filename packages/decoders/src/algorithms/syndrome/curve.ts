/** Unique decoding on a curve of any genus: a locator's zeros are erased, and the syndromes give the errors there. */
import type { Code } from "@agcodes/codes";
import {
  CodewordFunctions,
  type CurveChecks,
  curveChecksOf,
  ErrorSolver,
  modelOf,
  type Syndromes,
} from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";
import { inBatches, lazy } from "@agcodes/finite-fields/internal";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { keptByContent } from "../../memo.js";
import { leastInterpolation } from "../../module-problem/least-interpolation.js";
import { KEPT_ERASURE_PATTERNS, MESSAGE_BATCH_SYMBOLS, SOLVED_POSITIONS } from "../../tuning.js";
import type { Corrected, Corrector, ErrorLimit } from "./corrector.js";
import { LocatorSearch, type Proposal } from "./locator-search.js";

export function zerosOf(values: Vector): Uint32Array {
  const positions: number[] = [];
  for (let position = values.indexOf(0); position >= 0; position = values.indexOf(0, position + 1)) {
    positions.push(position);
  }
  return Uint32Array.from(positions);
}

export class CurveCorrector implements Corrector {
  private readonly checks: CurveChecks;
  private readonly search: () => LocatorSearch;
  private readonly solverAt: (erased: Uint32Array) => ErrorSolver;
  /** Undefined where the code unencodes faster. */
  private readonly functions: CodewordFunctions | undefined;
  /** The last word, if it was clean and its syndromes reach far enough for its message. */
  private clean: { readonly codeword: Vector; readonly syndromes: Syndromes } | undefined;

  constructor(private readonly code: Code) {
    const checks = curveChecksOf(modelOf(code));
    this.checks = checks;
    const functions = checks.model.field === code.field ? new CodewordFunctions(checks) : undefined;
    this.functions = functions?.isFaster ? functions : undefined;
    this.search = lazy(() => new LocatorSearch(code, checks));
    this.solverAt = keptByContent(
      (erased: Uint32Array) => ErrorSolver.kept(checks, erased, checks.knownLevels),
      KEPT_ERASURE_PATTERNS,
    );
  }

  correct(words: readonly Vector[], erased: Uint32Array, limit: ErrorLimit): (Corrected | undefined)[] {
    const { checks } = this;
    const deep = words.length === 1 && erased.length === 0 ? this.freeSyndromes(words[0]) : undefined;
    const syndromes = deep ? [checks.below(deep, checks.knownLevels)] : checks.syndromes(words, checks.knownLevels);
    const filled = this.withoutErrors(words, syndromes, erased).map((codeword) => codeword && { codeword, errors: 0 });
    this.clean = deep && filled[0] && { codeword: filled[0].codeword, syndromes: deep };
    if (limit.errors === 0 && this.canFill(erased)) return filled;
    return words.map((word, i) => {
      const attempt = (proposal: Proposal): Corrected | undefined => {
        limit.watcher?.locator(proposal.locator);
        const codeword = this.located(word, proposal);
        if (!codeword) return undefined;
        const errors = errorCount(word, codeword, erased);
        return errors <= limit.errors ? { codeword, errors } : undefined;
      };
      return filled[i] ?? this.search().find({ word, syndromes: syndromes[i], erased, limit, attempt });
    });
  }

  locate(words: readonly Vector[], erased: Uint32Array, mostErrors: number): Uint32Array | undefined {
    const { checks } = this;
    const found = this.search().findShared({
      syndromes: checks.syndromes(words, checks.knownLevels),
      erased,
      mostErrors,
    });
    if (!found) return undefined;
    const zeros = zerosOf(checks.model.module(0).evaluate(found.locator));
    if (zeros.length < found.leastZeros) return undefined;
    if (!found.runnerUp || zeros.length < this.code.orderBound || this.canFill(zeros) !== false) return zeros;
    // At a high rate, the further zeros of a locator may hide a codeword.
    const values = checks.model.module(0).evaluate(found.runnerUp);
    return zeros.filter((position) => values[position] === 0);
  }

  /** A codeword that differs from the word only at some positions. It keeps nothing for later words. */
  correctAt(word: Vector, positions: Uint32Array): Vector | undefined {
    const { checks } = this;
    const [syndromes] = checks.syndromes([word], checks.knownLevels);
    return this.solvedAt(word, positions, syndromes, checks.knownLevels);
  }

  canFill(erased: Uint32Array): boolean | undefined {
    if (erased.length === 0) return true;
    if (erased.length > SOLVED_POSITIONS) return undefined;
    if (this.solverAt(erased).isUnique) return true;
    return this.checks.defineCode ? false : undefined;
  }

  messages(codewords: readonly Vector[]): Vector[] {
    const { checks, functions, clean } = this;
    if (!functions) return this.code.unencodeAll(codewords) as Vector[];
    this.clean = undefined;
    const size = Math.ceil(MESSAGE_BATCH_SYMBOLS / this.code.length);
    return inBatches(codewords, size, (batch) => {
      const syndromes = batch[0] === clean?.codeword ? [clean.syndromes] : checks.syndromes(batch, functions.levels);
      return functions.functionsOf(syndromes).map((f) => checks.model.messageOf(f) as Vector);
    });
  }

  /** The syndromes of a word as far as they give a codeword's message, where the further ones cost next to nothing. */
  private freeSyndromes(word: Vector): Syndromes | undefined {
    const { checks, functions } = this;
    return functions?.areSyndromesFree ? checks.syndromes([word], functions.levels)[0] : undefined;
  }

  /** The codewords that differ from the words at the erased positions alone. */
  private withoutErrors(
    words: readonly Vector[],
    syndromes: readonly Vector[],
    erased: Uint32Array,
  ): (Vector | undefined)[] {
    const { checks } = this;
    if (erased.length === 0) {
      return words.map((word, i) =>
        checks.vanishBelow(syndromes[i], checks.knownLevels) ? this.ifCodeword(word.slice()) : undefined,
      );
    }
    if (erased.length > SOLVED_POSITIONS) return words.map(() => undefined);
    const errors = this.solverAt(erased).solve(syndromes);
    return errors.map((values, i) => values && this.subtracted(words[i], erased, values));
  }

  /** A codeword that differs from the word only at the zeros of a locator. */
  private located(word: Vector, { locator, leastZeros, syndromes, levels }: Proposal): Vector | undefined {
    const { model } = this.checks;
    const values = model.module(0).evaluate(locator);
    const zeros = zerosOf(values);
    if (zeros.length < leastZeros) return undefined;
    if (zeros.length > SOLVED_POSITIONS) {
      const { interpolant, weight } = leastInterpolation(model, word, (position) => values[position] !== 0);
      return weight > 0 ? undefined : this.ifCodeword(model.module(1).evaluate(interpolant));
    }
    return this.solvedAt(word, zeros, syndromes, levels);
  }

  private solvedAt(word: Vector, positions: Uint32Array, syndromes: Syndromes, levels: number): Vector | undefined {
    const [errors] = inWorkspace(this.checks.model.field, (workspace) =>
      new ErrorSolver(workspace, this.checks, positions, levels).solve([syndromes]),
    );
    return errors && this.subtracted(word, positions, errors);
  }

  private subtracted(word: Vector, positions: Uint32Array, errors: Vector): Vector | undefined {
    const { sub } = this.checks.model.field;
    const corrected = word.slice();
    for (let i = 0; i < positions.length; i++) corrected[positions[i]] = sub(word[positions[i]], errors[i]);
    return this.ifCodeword(corrected);
  }

  /** For a word that passes the known checks. */
  private ifCodeword(word: Vector): Vector | undefined {
    return this.checks.defineCode || this.code.contains(word) ? word : undefined;
  }
}

function errorCount(word: Vector, codeword: Vector, erased: Uint32Array): number {
  let count = 0;
  for (let position = 0; position < word.length; position++) if (word[position] !== codeword[position]) count++;
  for (const position of erased) if (word[position] !== codeword[position]) count--;
  return count;
}
