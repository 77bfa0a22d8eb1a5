/** Syndromes cost the square of the damage, and a module problem about the length. This tells which is less. */
import { modelOf } from "@agcodes/codes/internal";
import { workspaceOf } from "@agcodes/finite-fields/packed";
import { POWER_COST, SOLVED_POSITIONS, SYNDROME_COST, SYNDROME_WORD_COST } from "../../tuning.js";
import type { CodeParameters } from "../algorithm.js";
import { DECODER_LIMITS } from "../limits.js";
import { powerNanoseconds } from "../power/cost.js";

/** The time to correct so many errors and erasures, beyond that for a clean word. */
function damageNanoseconds(code: CodeParameters, errors: number, erasures: number): number {
  const { field, rank, genus } = modelOf(code);
  const { productsPerElement, rowNanoseconds, positionNanoseconds, pairNanoseconds, primePairNanoseconds } =
    SYNDROME_COST;
  const element = productsPerElement * workspaceOf(field).cost;
  if (genus === 0) return 2 * errors * (code.length - code.dimension - erasures) * element;
  const positions = errors + erasures;
  const pair = field.degree === 1 && field.simd ? primePairNanoseconds : pairNanoseconds;
  const values = positions * (positionNanoseconds + (positions * (pair + rank * element)) / 2);
  if (errors === 0) return values;
  const damage = 2 * errors + erasures;
  const locator = rank * damage * (rowNanoseconds + (damage + 2 * genus) * element);
  // With erasures, the positions are also triangulated for a word without errors, and for the locators.
  return locator + values * (1 + 2 * (erasures / positions) ** 2);
}

/** The same, but infinite where the positions are too many to solve for. */
function syndromeNanoseconds(code: CodeParameters, errors: number, erasures: number): number {
  const positions = errors + erasures + (errors > 0 ? code.genus : 0);
  return code.genus > 0 && positions > SOLVED_POSITIONS ? Infinity : damageNanoseconds(code, errors, erasures);
}

/** The whole time for a word with so many errors. */
export function wordNanoseconds(code: CodeParameters, errors: number): number {
  const { callNanoseconds, symbolNanoseconds, damageFactor } = SYNDROME_WORD_COST;
  return callNanoseconds + code.length * symbolNanoseconds + damageFactor * damageNanoseconds(code, errors, 0);
}

/** The time for the locator of interleaved words; infinite where its basis is past the limit on memory. */
export function sharedLocatorNanoseconds(code: CodeParameters, depth: number): number {
  const { field, rank, genus } = modelOf(code);
  const sums = depth * (code.length - code.dimension + genus);
  if (rank * (depth + 1) * sums > DECODER_LIMITS.entries) return Infinity;
  const element = SYNDROME_COST.productsPerElement * workspaceOf(field).cost;
  return rank * sums * (SYNDROME_COST.rowNanoseconds + sums * element);
}

/** Whether syndromes are the faster way to fill in the same erased positions of so many words. */
export function isFillingCheaper(code: CodeParameters, erasures: number, words: number): boolean {
  const model = modelOf(code);
  const forPattern = model.genus > 0 ? (POWER_COST.erasureFibreNanoseconds * code.length) / model.rank : 0;
  const forWord = POWER_COST.erasureShare * powerNanoseconds(model, code.length);
  return syndromeNanoseconds(code, 0, erasures) <= forPattern + words * forWord;
}

/** Whether syndromes are the faster way to so many errors and erasures. */
export function areSyndromesCheaper(code: CodeParameters, errors: number, erasures: number): boolean {
  return syndromeNanoseconds(code, errors, erasures) <= powerNanoseconds(modelOf(code), code.length);
}

/**
 * The errors, up to `most`, that are worth a try before a module problem is solved; -1 for no try at all. So many words
 * have the same erased positions.
 */
export function errorsWorthTrying(code: CodeParameters, most: number, erasures: number, words: number): number {
  const budget = SYNDROME_COST.tryShare * powerNanoseconds(modelOf(code), code.length);
  let errors = most;
  while (errors > 0 && syndromeNanoseconds(code, errors, erasures) > budget) errors >>= 1;
  return errors > 0 || isFillingCheaper(code, erasures, words) ? errors : -1;
}
