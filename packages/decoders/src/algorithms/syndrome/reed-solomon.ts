/**
 * The classical decoder of generalised Reed-Solomon codes, which are the codes of genus 0. Multiplying the word by the
 * locator of the erasures hides those until the errors are corrected. In characteristic 2, kernels find few errors and
 * erasures from the syndromes alone.
 *
 * 1. Multiply the word by the values of the erasure locator Γ. In characteristic 2 those are a convolution of
 *    logarithms, by Walsh transforms.
 * 2. Berlekamp and Massey's algorithm locates the errors, and Forney's formula gives their values.
 * 3. At an erased position (Γ f)' = Γ' f, which gives its symbol.
 */
import type { Code } from "@agcodes/codes";
import { type LineChecks, type LineErasures, lineChecksOf, modelOf } from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { keptByContent } from "../../memo.js";
import { KEPT_ERASURE_PATTERNS } from "../../tuning.js";
import type { Corrected, Corrector, ErrorLimit } from "./corrector.js";
import { type LineErrata, lineErrataOf } from "./errata.js";
import { generalSolver, type SparseSolver, type SparseTerms, sharedErrors } from "./line-errors.js";

export class ReedSolomonCorrector implements Corrector {
  private readonly checks: LineChecks;
  private readonly solver: SparseSolver;
  private readonly erasuresAt: (erased: Uint32Array) => LineErasures;

  constructor(private readonly code: Code) {
    const checks = lineChecksOf(modelOf(code));
    this.checks = checks;
    this.solver = generalSolver(checks.evaluator);
    this.erasuresAt = keptByContent((erased: Uint32Array) => checks.erasures(erased), KEPT_ERASURE_PATTERNS);
  }

  correct(words: readonly Vector[], erased: Uint32Array, { errors }: ErrorLimit): (Corrected | undefined)[] {
    const errata = lineErrataOf(this.checks);
    if (errata?.isQuickFor(errors, erased.length, words.length)) return this.byKernels(errata, words, erased, errors);
    if (erased.length === 0) return this.withoutErrors(words, errors, undefined);
    const erasures = this.erasuresAt(erased);
    const found = this.withoutErrors(words, errors, erasures);
    const codewords = found.flatMap((corrected) => (corrected ? [corrected.codeword] : []));
    if (codewords.length > 0) this.checks.fill(codewords, erasures);
    return found;
  }

  locate(words: readonly Vector[], erased: Uint32Array, most: number): number[] | undefined {
    const { checks } = this;
    if (erased.length >= checks.redundancy) return undefined;
    const erasures = erased.length > 0 ? this.erasuresAt(erased) : undefined;
    return inWorkspace(checks.model.field, (workspace) =>
      sharedErrors(workspace, checks.evaluator, checks.syndromes(workspace, words, erasures), most),
    );
  }

  canFill(erased: Uint32Array): boolean {
    return erased.length <= this.checks.redundancy;
  }

  messages(codewords: readonly Vector[]): Vector[] {
    const { code, checks } = this;
    if (checks.model.field === code.field) return checks.polynomials(codewords);
    return code.unencodeAll(codewords) as Vector[];
  }

  private byKernels(
    errata: LineErrata,
    words: readonly Vector[],
    erased: Uint32Array,
    most: number,
  ): (Corrected | undefined)[] {
    const { positions, values } = errata;
    return inWorkspace(this.checks.model.field, (workspace) => {
      const { at, columns } = this.checks.syndromes(workspace, words);
      return words.map((word, row) => {
        const errors = workspace.scope(() => errata.solve(at + row * columns, erased, most));
        if (errors < 0) return undefined;
        const codeword = word.slice();
        for (let i = 0; i < erased.length + errors; i++) codeword[positions[i]] ^= values[i];
        return { codeword, errors };
      });
    });
  }

  /** The codewords, but for their erased symbols. */
  private withoutErrors(words: readonly Vector[], most: number, erasures?: LineErasures): (Corrected | undefined)[] {
    const { checks } = this;
    const unchanged = (word: Vector): Corrected => ({ codeword: word.slice(), errors: 0 });
    if ((erasures?.positions.length ?? 0) === checks.redundancy) return words.map(unchanged);
    return inWorkspace(checks.model.field, (workspace) => {
      const { at, columns } = checks.syndromes(workspace, words, erasures);
      return words.map((word, i) => {
        const syndromes = at + i * columns;
        if (workspace.firstNonzero(syndromes, columns) < 0) return unchanged(word);
        const terms = workspace.scope(() => this.solver(syndromes, columns, most));
        return terms && this.subtracted(word, terms, erasures);
      });
    });
  }

  /** The coefficient of a term is an error times the dual multiplier, and times the locator of the erasures. */
  private subtracted(
    word: Vector,
    { indices, coefficients }: SparseTerms,
    erasures?: LineErasures,
  ): Corrected | undefined {
    const { sub, mul, div } = this.checks.model.field;
    const codeword = word.slice();
    for (let i = 0; i < indices.length; i++) {
      const position = indices[i];
      const multiplier = this.checks.dualMultipliers[position];
      const factor = erasures ? mul(multiplier, erasures.values[position]) : multiplier;
      if (factor === 0) return undefined;
      codeword[position] = sub(codeword[position], div(coefficients[i], factor));
    }
    return { codeword, errors: indices.length };
  }
}
