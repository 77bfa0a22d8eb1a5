import type { Code, Coordinates, LinearCode } from "@agcodes/codes";
import { modelOf } from "@agcodes/codes/internal";
import type { Vector } from "@agcodes/finite-fields";
import { compareArrays } from "@agcodes/finite-fields/internal";
import type { Candidate } from "../decoder.js";

/** The messages of those functions of L(G) whose values lie in the code. */
export function messagesOf(code: Code, functions: readonly Coordinates[]): Vector[] {
  const model = modelOf(code);
  return functions.map((f) => model.messageOf(f)).filter((message) => message !== undefined);
}

/** No message needs no encoder, whose set-up may take long. */
export function codewordsOf(code: LinearCode, messages: readonly Vector[]): Vector[] {
  return messages.length > 0 ? code.encodeAll(messages) : [];
}

/** The distinct candidates, by distance and then by their symbols. */
export function ranked(candidates: readonly Candidate[]): Candidate[] {
  return candidates
    .toSorted((a, b) => a.distance - b.distance || compareArrays(a.codeword, b.codeword))
    .filter((candidate, i, all) => i === 0 || compareArrays(all[i - 1].codeword, candidate.codeword) !== 0);
}

/** The codewords of the messages that lie within the radius, ranked. */
export function candidatesOf(
  code: LinearCode,
  messages: readonly Vector[],
  distance: (codeword: Vector) => number,
  radius: number,
  codewords: readonly Vector[] = codewordsOf(code, messages),
): Candidate[] {
  if (codewords.length === 1) {
    const candidate = { codeword: codewords[0], message: messages[0], distance: distance(codewords[0]) };
    return candidate.distance <= radius ? [candidate] : [];
  }
  const all = codewords.map((codeword, i) => ({ codeword, message: messages[i], distance: distance(codeword) }));
  return ranked(all.filter((candidate) => candidate.distance <= radius));
}
