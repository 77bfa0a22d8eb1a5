/** The algorithm for the words between half the order bound and half of `distanceBound`. `search.ts` has its steps. */
import type { Code } from "@agcodes/codes";
import type { CosetChain } from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";
import { halfDistance } from "../../bounds.js";
import { firstEntries, type Tracer } from "../../trace/tracer.js";
import { type Searcher, shortfallUnless } from "../algorithm.js";
import { type CosetWatcher, nearCodeword } from "./search.js";

function watcherOf(tracer: Tracer, { field }: CosetChain): CosetWatcher {
  return {
    vote(place, designedDistance, { discrepancies, votes, elected }) {
      if (!tracer.hasRoomForVote()) return;
      const tally = { discrepancies, votes: firstEntries(votes), elected: elected ?? null };
      tracer.emit({ kind: "coset", place, designedDistance, order: field.order, ...tally });
    },
    locator: ({ poleOrder, zeros }) =>
      tracer.emit({ kind: "locator", poleOrder, zeroCount: zeros.length, zeros: firstEntries(zeros) }),
  };
}

/** For words with fewer erasures than the chain's bound. */
export function cosetSearcher(code: Code, chain: CosetChain): Searcher {
  const { embedding } = chain;
  return {
    name: "coset",
    search(word, radius, { tracer, needsMessages, onStep }) {
      const errors = Math.min(radius, halfDistance(chain.bound, word.erasures));
      const lifted = { symbols: embedding ? word.symbols.map(embedding.map) : word.symbols, erased: word.erased };
      const found = nearCodeword(chain, lifted, errors, tracer && watcherOf(tracer, chain));
      onStep("correction");
      const shortfall = shortfallUnless(errors === radius);
      if (!found) return { messages: [], shortfall };
      // Its conjugates are as near to the word, and so are the same codeword.
      const codeword: Vector = embedding ? found.map((symbol) => embedding.preimage(symbol) as number) : found;
      return {
        messages: [needsMessages ? code.unencode(codeword) : new Uint32Array(0)],
        codewords: [codeword],
        shortfall,
      };
    },
  };
}
