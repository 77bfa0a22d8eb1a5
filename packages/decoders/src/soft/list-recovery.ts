/** List recovery: Guruswami-Sudan decoding with a set of symbols at each position. */

import type { Code, LinearCode } from "@agcodes/codes";
import { isEnumerable } from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";
import { checkElements, checkpoint, printable, sum, tabulate } from "@agcodes/finite-fields/internal";
import { type SearchOutcome, searchInTurn, shortfallUnless } from "../algorithms/algorithm.js";
import type { ComposedDescription } from "../algorithms/description.js";
import { enumerateWhere, enumerationNanoseconds } from "../algorithms/enumeration.js";
import { gsNanoseconds } from "../algorithms/gs/gs.js";
import { listFamily } from "../algorithms/gs/radius.js";
import type { WeightedSymbols } from "../algorithms/gs/symbol-lists.js";
import type { ListParameters } from "../algorithms/limits.js";
import {
  cheapestParameters,
  checkParameters,
  halvedParameters,
  isFree,
  modestParameters,
  radiusOf,
} from "../algorithms/parameters.js";
import { occasionalCheckpoint } from "../checkpoints.js";
import type { DecodeControl, DecodeResult, Shortfall } from "../decoder.js";
import { buildDecoder } from "../decoding/build.js";
import { stepReporter, unlessCancelled } from "../decoding/cancellation.js";
import { oneByOne } from "../decoding/full-decoder.js";
import { messageChoice } from "../decoding/messages.js";
import { type ListRecoveryOptions, sharedOptions } from "../options.js";
import { candidatesOf } from "../words/candidates.js";
import { checkLength } from "../words/word.js";
import { plannedModel, searchListsInParent } from "./symbol-lists.js";

/** A decoder of lists of symbols. Build it once for a code. */
export interface ListRecoverer<Decoded extends LinearCode = Code> {
  /** The code that it decodes. */
  readonly code: Decoded;
  /**
   * Takes the possible symbols of each position; none is an erasure. A candidate's distance is the number of other
   * positions at which its symbol is not among them.
   */
  decode(lists: readonly ArrayLike<number>[], control?: DecodeControl): DecodeResult;
}

/** What `listRecovery` returns. */
export interface FullListRecoverer<Decoded extends LinearCode = Code> extends ListRecoverer<Decoded> {
  /** What `decode` gives for each word. */
  decodeAll(words: readonly (readonly ArrayLike<number>[])[], control?: DecodeControl): DecodeResult[];
}

type SymbolSets = readonly ReadonlySet<number>[];

/** The parameters and radius for one word. */
interface WordPlan {
  readonly sets: SymbolSets;
  /** The number of positions that are not erased. */
  readonly kept: number;
  readonly radius: number;
  /** To be tried in turn, until one proves the list. With none, the codewords are enumerated. */
  readonly pairs: readonly ListParameters[];
}

function planFor(code: LinearCode, options: ListRecoveryOptions, lists: readonly ArrayLike<number>[]): WordPlan {
  const sets = tabulate(code.length, (position) => {
    occasionalCheckpoint(position);
    checkElements(code.field, `list ${position + 1}`, lists[position]);
    return new Set(Array.from(lists[position]));
  });
  const kept = sets.filter((set) => set.size > 0).length;
  const model = plannedModel(code, "list recovery");
  const symbols = sum(sets.map((set) => set.size));
  const family = listFamily(model, kept, symbols);
  checkParameters(family, options);
  const reaching = options.radius === undefined ? undefined : cheapestParameters(family, options, options.radius);
  const parameters = reaching ?? modestParameters(family, options);
  const radius = options.radius ?? Math.max(0, radiusOf(family, parameters));
  if (!isFree(options)) return { sets, kept, radius, pairs: [parameters] };
  const provingNanoseconds = family.reaches(parameters, radius) ? gsNanoseconds(model, parameters, symbols) : Infinity;
  const enumerates =
    isEnumerable(code.field.order, code.length, code.dimension) && enumerationNanoseconds(code) < provingNanoseconds;
  return { sets, kept, radius, pairs: enumerates ? [] : [...halvedParameters(family, parameters), parameters] };
}

function weighted(sets: SymbolSets, multiplicity: number): WeightedSymbols {
  const positions = sets.flatMap((set, position) => Array.from(set, () => position));
  return { positions, symbols: sets.flatMap((set) => [...set]), multiplicities: positions.map(() => multiplicity) };
}

function misses(sets: SymbolSets, codeword: Vector): number {
  let count = 0;
  for (let position = 0; position < sets.length; position++) {
    if (sets[position].size > 0 && !sets[position].has(codeword[position])) count++;
  }
  return count;
}

function failure(radius: number, shortfall: Shortfall): DecodeResult {
  return { candidates: [], radius, complete: false, decoder: "gs", shortfall };
}

/**
 * List recovery. The sizes of the lists decide what s and ell reach, so these are chosen for each word.
 *
 * @example
 * ```ts
 * import { buildCode } from "@agcodes/codes";
 * import { listRecovery } from "@agcodes/decoders";
 *
 * const lists = new Array(7).fill([2, 5]);
 * const { candidates } = listRecovery(buildCode("rs:q=7,n=7,k=2"), { radius: 0 }).decode(lists);
 * console.log(candidates.map(({ codeword }) => codeword.join("")).join(" ")); // 2222222 5555555
 * ```
 */
export function listRecovery<Decoded extends LinearCode = Code>(
  code: Decoded,
  options: ListRecoveryOptions = {},
): FullListRecoverer<Decoded> {
  return buildDecoder(LIST_RECOVERY, code, options);
}

function listRecoverer(code: LinearCode, given: ListRecoveryOptions): FullListRecoverer<LinearCode> {
  checkParameters(listFamily(plannedModel(code, "list recovery"), code.length), given);
  const chooseMessages = messageChoice(code, given);

  function resultOf(
    { sets, radius }: WordPlan,
    decoder: DecodeResult["decoder"],
    outcome: SearchOutcome,
  ): DecodeResult {
    const { messages, codewords, shortfall } = outcome;
    const found = candidatesOf(code, messages, (codeword) => misses(sets, codeword), radius, codewords);
    const result = { candidates: chooseMessages()(found), radius, complete: !shortfall, decoder };
    return shortfall ? { ...result, shortfall } : result;
  }

  function search(plan: WordPlan, control: DecodeControl): DecodeResult {
    const { sets, kept, radius, pairs } = plan;
    if (kept < code.dimension) return failure(radius, "too-many-erasures");
    checkpoint();
    if (pairs.length === 0) {
      const outcome = enumerateWhere(code, (codeword) => misses(sets, codeword) <= radius);
      stepReporter(control)("search");
      return resultOf(plan, "enumeration", outcome);
    }
    const outcome = searchInTurn(pairs, ({ s, ell }) => {
      const { messages, threshold } = searchListsInParent(code, weighted(sets, s), ell, control);
      return { messages, shortfall: shortfallUnless(threshold < s * (kept - radius)) };
    });
    return resultOf(plan, "gs", outcome);
  }

  function decode(lists: readonly ArrayLike<number>[], control: DecodeControl = {}): DecodeResult {
    checkLength(code, "lists", lists);
    const plan = unlessCancelled(control, () => planFor(code, given, lists));
    if (!plan) return failure(given.radius ?? 0, "cancelled");
    return unlessCancelled(control, () => search(plan, control)) ?? failure(plan.radius, "cancelled");
  }

  return printable({ code, decode, decodeAll: oneByOne(decode) }, () => `list recovery decoder of the ${code}`);
}

export const LIST_RECOVERY: ComposedDescription<ListRecoveryOptions, FullListRecoverer<LinearCode>> = {
  name: "list recovery",
  options: sharedOptions("radius", "s", "ell", "systematic"),
  input: "lists",
  takes: "curve",
  build: listRecoverer,
};
