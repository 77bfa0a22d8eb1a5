/**
 * Interleaved words, whose errors lie at the same positions. A group takes three steps.
 *
 * 1. Each word is decoded alone, at its decoder's own radius. Whatever that finds stays in its list.
 * 2. Unless no group of codewords can be nearer than those, the words are decoded together (`decoding/groups.ts`).
 * 3. With a given radius, each word is listed alone, as far as takes about a second. This is the backstop. It is spared
 *    where a group is found, unless its errors are so dependent that a second group may be as near.
 */
import type { Code, LinearCode } from "@agcodes/codes";
import { InputError, matrix, matrixRank } from "@agcodes/finite-fields";
import { compareArrays, described, lazy } from "@agcodes/finite-fields/internal";
import { checkDepth } from "./algorithms/limits.js";
import { isFree, largestRadius } from "./algorithms/parameters.js";
import { createDecoder, descriptionOf } from "./catalogue.js";
import type { Candidate, DecodeControl, DecodeResult, FullDecoder, ReceivedWord } from "./decoder.js";
import { checkArguments } from "./decoding/arguments.js";
import { unlessCancelled } from "./decoding/cancellation.js";
import { decoderText } from "./decoding/decoder-of.js";
import { fullDecoder } from "./decoding/full-decoder.js";
import { type GroupSearch, type GroupSolution, groupSearch } from "./decoding/groups.js";
import { messageChoice } from "./decoding/messages.js";
import { isBelowDistance, joined, judged, withShortfall } from "./decoding/verdict.js";
import { isQuickAt } from "./estimate.js";
import { memo } from "./memo.js";
import type { DecoderOptions } from "./options.js";
import { isKept, readWord, sharedDistance, type Word } from "./words/word.js";

/** Whether the decoder of this name takes interleaved words. */
export function takesGroups(name: string): name is "auto" | "power" {
  return name === "auto" || name === "power";
}

/** A word of a group, with what has been found for it. */
interface Member {
  readonly received: ReceivedWord;
  readonly word: Word;
  result: DecodeResult;
}

/** What a result proves about another radius. */
function atRadius(code: LinearCode, word: Word, result: DecodeResult, radius: number): DecodeResult {
  const candidates = result.candidates.filter(({ distance }) => distance <= radius);
  const shortfall = result.shortfall ?? (radius > result.radius ? "beyond-guarantee" : undefined);
  return judged(code, word, withShortfall({ ...result, candidates, radius }, shortfall));
}

const firstsOf = (members: readonly Member[]): (Candidate | undefined)[] =>
  members.map(({ result }) => result.candidates[0]);

/** The positions at which some word differs from its candidate; infinite if one has none. */
function groupDistance(members: readonly Member[], candidates: readonly (Candidate | undefined)[]): number {
  const codewords = candidates.flatMap((candidate) => (candidate ? [candidate.codeword] : []));
  const words = members.map(({ word }) => word);
  return codewords.length < members.length ? Infinity : sharedDistance(words, codewords);
}

/** The rank of the errors that the first candidates leave. */
function errorRank({ field }: LinearCode, members: readonly Member[]): number {
  const errors = members.map(({ word, result }) =>
    result.candidates[0].codeword.map((symbol, j) => (isKept(word, j) ? field.sub(word.received[j], symbol) : 0)),
  );
  return matrixRank(matrix(field, errors));
}

/** The group's codeword leads a list, even where another is nearer to the word alone. */
function ledBy(first: Candidate, result: DecodeResult): DecodeResult {
  const others = result.candidates.filter(({ codeword }) => compareArrays(codeword, first.codeword) !== 0);
  return { ...result, candidates: [first, ...others] };
}

function solutionWithin(search: GroupSearch, members: readonly Member[], radius: number): GroupSolution | undefined {
  const words = members.map(({ word }) => word);
  for (const solution of search.solutions(words, radius)) {
    if (groupDistance(members, solution.candidates) <= radius) return solution;
  }
  return undefined;
}

/**
 * A decoder whose `decodeAll` takes each `depth` consecutive words as a group with its errors at the same positions. It
 * usually corrects depth (d* - 1) / (depth + 1) such positions, and more with powers at a low rate. The radius counts
 * positions, and a shorter last group is decoded as it is. A list starts with the codeword of the group, and also has
 * what the word gives alone. `auto` chooses s and ell for the radius, and `power` takes them. Where a radius is
 * given, and the group fails or has dependent errors, each word gets up to a second of list decoding, unless `backstop`
 * is false.
 *
 * @example
 * ```ts
 * import { buildCode } from "@agcodes/codes";
 * import { interleavedDecoder } from "@agcodes/decoders";
 *
 * const decoder = interleavedDecoder(buildCode("rs:q=7,n=7,k=3"), 3);
 * const results = decoder.decodeAll([[1, 0, 0, 0, 0, 0, 0], [0, 1, 0, 0, 0, 0, 0], [3, 4, 5, 0, 0, 0, 0]]);
 * console.log(decoder.radius, results[2].candidates[0].codeword.join(" ")); // 3 0 0 0 0 0 0 0
 * ```
 */
export function interleavedDecoder<Decoded extends LinearCode = Code>(
  code: Decoded,
  depth: number,
  name: "auto" | "power" = "auto",
  options: DecoderOptions = {},
): FullDecoder<DecodeResult, Decoded> {
  checkDepth(depth);
  if (!takesGroups(name)) {
    throw new InputError(`interleaved words take the decoder auto or power, got ${described(name)}`);
  }
  if (depth === 1) return createDecoder(code, name, options);
  const given: DecoderOptions = checkArguments(descriptionOf(name), code, options);
  const search = groupSearch(code, { ...given, name, depth });
  const alone = createDecoder(code, name, { ...given, radius: undefined });
  const chooseMessages = messageChoice(code, given);
  /** The radius of step 3, or -1 without it. */
  const listedRadius = given.backstop === false ? -1 : (given.radius ?? -1);
  const isListable = memo((radius: number) => radius <= listedRadius && (!isFree(given) || isQuickAt(alone, radius)));
  const lister = lazy(() => {
    const quick = largestRadius(listedRadius, isListable);
    return quick < 0 ? alone : createDecoder(code, name, { ...given, radius: quick });
  });

  /** Step 2. Returns whether the first candidates are a group within the radius. */
  function decodeTogether(members: readonly Member[], radius: number): boolean {
    const distance = groupDistance(members, firstsOf(members));
    const erasures = Math.max(...members.map(({ word }) => word.erasures));
    const isWithin = distance <= radius;
    if (!search || members.length < 2 || (isWithin && isBelowDistance(code, 2 * distance + erasures))) return isWithin;
    const solution = solutionWithin(search, members, Math.min(radius, distance - 1));
    if (!solution) return isWithin;
    chooseMessages()(solution.candidates).forEach((candidate, i) => {
      const { word, result } = members[i];
      members[i].result = judged(code, word, ledBy(candidate, { ...result, decoder: solution.decoder }));
    });
    return true;
  }

  /** Dependent errors tell only as much as fewer words. From the radius of those on, the group found may be wrong. */
  function mayHaveRival(members: readonly Member[]): boolean {
    if (listedRadius < 0 || members.every(({ result }) => result.complete)) return false;
    const rank = errorRank(code, members);
    if (!search || rank < 2) return true;
    if (rank === members.length || rank === groupDistance(members, firstsOf(members))) return false;
    return isListable(Math.max(0, search.expectedRadius(members.slice(0, rank).map(({ word }) => word))));
  }

  /** Step 3. In a group that is found, the first candidate keeps its place. */
  function listAlone(member: Member, isFound: boolean, control: DecodeControl): void {
    const { received, word, result } = member;
    if (result.complete || lister() === alone || (word.erasures === 0 && lister().radius <= alone.radius)) return;
    const listed = joined(result, atRadius(code, word, lister().decode(received, control), result.radius));
    member.result = isFound ? ledBy(result.candidates[0], listed) : listed;
  }

  function decodeGroup(group: readonly Member[], control: DecodeControl): void {
    // A word whose erasures hide a codeword says nothing about the others.
    const members = group.filter(({ result }) => result.shortfall !== "too-many-erasures");
    const words = members.map(({ word }) => word);
    const expected = search && members.length > 1 ? search.expectedRadius(words) : 0;
    const radius = given.radius ?? Math.max(expected, ...group.map(({ result }) => result.radius));
    for (const member of group) member.result = atRadius(code, member.word, member.result, radius);
    const isFinished = unlessCancelled(control, () => {
      const isFound = decodeTogether(members, radius);
      if (!isFound || mayHaveRival(members)) for (const member of members) listAlone(member, isFound, control);
      return true;
    });
    if (isFinished) return;
    for (const member of members) {
      if (!member.result.complete) member.result = withShortfall(member.result, "cancelled");
    }
  }

  function decodeAll(words: readonly ReceivedWord[], control: DecodeControl = {}): DecodeResult[] {
    const results = alone.decodeAll(words, control);
    for (let first = 0; first < words.length; first += depth) {
      const group = words
        .slice(first, first + depth)
        .map((received, i) => ({ received, word: readWord(code, received), result: results[first + i] }));
      decodeGroup(group, control);
      for (const [i, { result }] of group.entries()) results[first + i] = result;
    }
    return results;
  }

  const clean = readWord(code, new Uint32Array(code.length));
  const together = search?.expectedRadius(new Array<Word>(depth).fill(clean)) ?? -1;
  const radius = given.radius ?? Math.max(together, alone.radius);
  const summary = {
    code,
    name,
    parameters: Object.freeze({ interleave: depth, ...(search ?? alone).parameters }),
    guaranteedRadius: Math.min(radius, alone.guaranteedRadius),
    expectedRadius: Math.max(together, alone.expectedRadius),
    radius,
  };
  const methods = { decode: (word: ReceivedWord, control?: DecodeControl) => decodeAll([word], control)[0], decodeAll };
  return fullDecoder({ ...summary, ...methods }, () => decoderText(summary), methods);
}
