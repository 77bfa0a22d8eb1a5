/**
 * Majority coset decoding, to half of Duursma and Park's bound. It follows Duursma, "Majority coset decoding", on the
 * chain of subcodes that proves the bound.
 *
 * 1. Vote on the multiple of the first coset's word that the sent codeword holds, and subtract it (`vote.ts`). The word
 *    is then a word of the next subcode, with the same errors.
 * 2. Go on until the designed distance of the subcode is above 2t + e + g. There a locator is sure to give the errors
 *    (`locator.ts`). For random errors it does so much sooner, so it is also tried after 0, 1, 3, 7, ... votes.
 *
 * A vote takes (2t + e)² n field operations, and there are at most 4g of them.
 */
import type { ChainedSubcode, CosetChain } from "@agcodes/codes/internal";
import { addScaledVector, type Vector } from "@agcodes/finite-fields";
import { errorValues, type Locator, lightestLocator } from "./locator.js";
import type { ErasedWord } from "./syndromes.js";
import { type Tally, vote } from "./vote.js";

/** Sees each vote, and the locator that gives the errors. */
export interface CosetWatcher {
  vote(place: string, designedDistance: number, tally: Tally): void;
  locator(locator: Locator): void;
}

/** The codeword within so many errors of a word, over the chain's field. They and the erasures must be within its bound. */
export function nearCodeword(
  chain: CosetChain,
  received: ErasedWord,
  errors: number,
  watcher?: CosetWatcher,
): Vector | undefined {
  const { field, subcodes } = chain;
  const erased = new Set(received.erased);
  const ring = chain.ringFunctions(errors + erased.size + 1);
  const sureDistance = errors + ring.poleOrders[ring.poleOrders.length - 1] + 1;
  let word = received;

  function located(subcode: ChainedSubcode): Vector | undefined {
    const locator = lightestLocator(chain, subcode, word, ring);
    const values = locator && errorValues(chain, subcode, word, locator);
    if (!locator || !values) return undefined;
    const wrong = locator.zeros.filter((position, k) => values[k] !== 0 && !erased.has(position));
    if (wrong.length > errors) return undefined;
    watcher?.locator(locator);
    const codeword = received.symbols.slice();
    for (const [k, position] of locator.zeros.entries()) codeword[position] = field.sub(codeword[position], values[k]);
    return codeword;
  }

  let nextTrial = 0;
  for (const [votes, subcode] of subcodes.entries()) {
    const { coset, designedDistance } = subcode;
    if (!coset || designedDistance >= sureDistance) return located(subcode);
    if (votes === nextTrial) {
      const codeword = located(subcode);
      if (codeword) return codeword;
      nextTrial = 2 * votes + 1;
    }
    const tally = vote(field, coset, word, errors);
    watcher?.vote(coset.place, designedDistance, tally);
    if (tally.elected === undefined) return undefined;
    word = { ...word, symbols: addScaledVector(field, word.symbols, field.neg(tally.elected), coset.word()) };
  }
  return undefined;
}
