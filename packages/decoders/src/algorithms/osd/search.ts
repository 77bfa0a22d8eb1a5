/**
 * Ordered statistics: the likeliest codeword differs from the hard decisions in few of the reliable digits.
 *
 * 1. Take the codeword of an algebraic decoder, if there is one.
 * 2. Find the most reliable information set, and re-encode the hard decisions on it (Fossorier and Lin, "Soft-decision
 *    decoding of linear block codes based on ordered statistics").
 * 3. List the likeliest patterns of errors on that set and on a band of the next most reliable digits. Join those pairs
 *    that meet the band's checks, which reaches twice the order for the same work (Valembois and Fossorier, "Box and
 *    match techniques applied to soft-decision decoding"). Patterns are taken by their cost, and not by their weight.
 * 4. Rank the pairs on the further checks, and weigh the best as whole codewords.
 * 5. Repeat from 3 with more patterns, up to 2^effort.
 * 6. If the best codeword is still no likelier than chance explains, take that of an algebraic soft decoder. With
 *    many checks the information set often has too many errors, while the word as a whole has few enough.
 *
 * It ends early when its codeword is proven the likeliest, or is so likely that a better one is not to be expected.
 * That expectation is too hopeful for a code with many light words, so the first round grows with the effort too.
 */
import type { LinearCode } from "@agcodes/codes";
import type { Vector } from "@agcodes/finite-fields";
import { lazy, sum } from "@agcodes/finite-fields/internal";
import { inWorkspace } from "@agcodes/finite-fields/packed";
import { OSD_DOUBT_BITS, OSD_ROUNDS } from "../../tuning.js";
import type { Distribution } from "../gs/multiplicities.js";
import { reprocessor } from "./reprocessing.js";
import { type SoftWord, softWord } from "./soft-word.js";

export interface LikelyCodeword {
  readonly codeword: Vector;
  /** Whether it is proven that no codeword is likelier. */
  readonly proven: boolean;
}

/** Each finds a likely codeword, if it can. */
export interface AlgebraicTries {
  hard(decisions: Vector): Vector | undefined;
  soft(rows: readonly Distribution[]): Vector | undefined;
}

/**
 * Any other codeword differs from this one in d positions, so it leaves the hard decisions in some where this one keeps
 * them, and pays their margins (Taipale and Pursley, "An improvement to generalized-minimum-distance decoding").
 */
function isProvenByDistance(word: SoftWord, codeword: Vector, cost: number, distance: number): boolean {
  const margins = word.margins.filter((_, position) => codeword[position] === word.decisions[position]);
  const forced = Math.max(0, distance - (codeword.length - margins.length));
  const cheapest = new Float64Array(margins).sort().subarray(0, forced);
  return cost <= sum([...cheapest]);
}

/** The likeliest codeword of a code that has no information digits, or no checks. */
function trivialAnswer({ length, dimension }: LinearCode, word: SoftWord): Vector | undefined {
  if (dimension === 0) return new Uint32Array(length);
  return dimension === length ? word.decisions : undefined;
}

/** The logarithms of the sizes of the rounds, ascending. */
function roundsUpTo(effort: number): number[] {
  const earlier = OSD_ROUNDS.bitsBelowEffort.map((bits) => effort - bits);
  return [...earlier.filter((sizeBits) => sizeBits >= OSD_ROUNDS.leastBits), effort];
}

/** The search tells `endStep` of its best codeword after each step, and at least once. */
export function orderedStatistics(
  code: LinearCode,
  effort: number,
  tries: AlgebraicTries,
): (rows: readonly Distribution[], endStep: (step: string, best: LikelyCodeword) => void) => void {
  const { field, length, dimension } = code;
  const reprocess = lazy(() => reprocessor(code));
  const rounds = roundsUpTo(effort);

  return (rows, endStep) => {
    const word = softWord(field, rows);
    const decisionsCost = sum(rows.map(({ weights, total, likeliest }) => Math.log(total / weights[likeliest])));
    let best: LikelyCodeword = { codeword: word.decisions, proven: false };
    let cost = Infinity;

    function offer(codeword: Vector): void {
      const offeredCost = word.costOf(codeword);
      if (offeredCost >= cost) return;
      cost = offeredCost;
      best = { codeword, proven: dimension === 0 || isProvenByDistance(word, codeword, cost, code.distanceBound) };
    }

    /** A word meets r random checks with the chance q^-r, which is then the expected probability of all rivals. */
    function beatsChance(checks: number, byBits: number): boolean {
      return decisionsCost + cost + byBits * Math.LN2 < checks * Math.log(field.order);
    }

    const isSettled = (checks: number, sizeBits: number): boolean =>
      best.proven || beatsChance(checks, effort - sizeBits + OSD_DOUBT_BITS);

    const guess = trivialAnswer(code, word) ?? tries.hard(word.decisions);
    if (guess) {
      offer(guess);
      endStep("hard decisions", best);
      // Before any search for near rivals, only the d - 1 checks that all positions have can be counted on.
      if (isSettled(code.distanceBound - 1, 0)) return;
    }
    inWorkspace(field, () => {
      const { reencoded, search } = reprocess()(word);
      offer(reencoded);
      for (const sizeBits of rounds) {
        const isExhaustive = !best.proven && search(sizeBits, () => word.ceiling(cost), offer);
        if (isExhaustive) best = { ...best, proven: true };
        endStep(`${2 ** sizeBits} patterns`, best);
        if (isSettled(length - dimension, sizeBits)) return;
      }
    });
    const lastGuess = best.proven || beatsChance(length - dimension, 0) ? undefined : tries.soft(rows);
    if (!lastGuess) return;
    offer(lastGuess);
    endStep("soft decisions", best);
  };
}
