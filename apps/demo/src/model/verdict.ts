/** A decoder's result in plain words. */
import type { DecodeResult } from "@agcodes/decoders";
import { DECODERS } from "@agcodes/decoders/internal";
import { counted } from "./format.js";

export interface Verdict {
  readonly tone: "good" | "list" | "bad";
  readonly headline: string;
  readonly explanation: string;
}

export const SIGNS: Readonly<Record<Verdict["tone"], string>> = { good: "✓", list: "≡", bad: "✕" };

/** What the page knows and the decoder does not. A pasted word comes without it. */
export interface Truth {
  readonly errors: number;
  /** The index of the sent codeword among the candidates; -1 if it is not there. */
  readonly rank: number;
}

/** What `complete` means: whether the radius may hold a codeword that is not in the list. */
function assurance({ candidates, radius, complete }: DecodeResult): string {
  const within = `within ${counted(radius, "error")}`;
  if (complete) return `It proved that no ${candidates.length > 0 ? "other " : ""}codeword is ${within}.`;
  return `It cannot rule out ${candidates.length > 0 ? "another" : "a"} codeword ${within}.`;
}

/** Why a codeword within the radius was missed. */
function whyMissed({ shortfall, decoder }: DecodeResult): string {
  if (shortfall === "work-limit") return "The search reached its limit of work before it had tried every branch.";
  const tie = DECODERS.some((known) => known.name === decoder && "isSingle" in known && known.isSingle);
  return `That is beyond what it is proven to correct${tie ? ", and it fails when two codewords compete" : ""}.`;
}

function standing(distance: number, rivalDistance: number): string {
  if (distance === rivalDistance) return "ties for nearest";
  return distance < rivalDistance ? "is the nearest" : "is not the nearest";
}

function success({ candidates }: DecodeResult, { errors, rank }: Truth): Verdict {
  if (candidates.length === 1) {
    const explanation = errors === 0 ? "No symbol was wrong." : `It corrected ${counted(errors, "error")}.`;
    return { tone: "good", headline: "Recovered", explanation };
  }
  const rival = candidates[rank === 0 ? 1 : 0].distance;
  const explanation = `The codeword that was sent ${standing(errors, rival)}.`;
  return { tone: "list", headline: `A list of ${candidates.length}`, explanation };
}

function failure(result: DecodeResult, { errors }: Truth): Verdict {
  const { candidates, radius } = result;
  const count = `The word has ${counted(errors, "error")}`;
  const isBeyond = errors > radius;
  const cause = isBeyond ? `${count}, and it looks for at most ${radius}.` : `${count}. ${whyMissed(result)}`;
  if (candidates.length === 0) {
    return { tone: "bad", headline: isBeyond ? "Too many errors" : "Failed", explanation: cause };
  }
  const isMisled = !isBeyond && candidates[0].distance <= errors;
  const explanation = isMisled
    ? `${count}, and another codeword is at least as near as the sent one.`
    : `${cause} What it found was not sent.`;
  return { tone: "bad", headline: "Wrong codeword", explanation };
}

function withoutTruth(result: DecodeResult): Verdict {
  const { length } = result.candidates;
  if (length === 0) {
    const explanation = result.shortfall === "work-limit" ? whyMissed(result) : "It found no codeword.";
    return { tone: "bad", headline: "Nothing found", explanation };
  }
  const explanation = `It found ${counted(length, "codeword")}.`;
  return length === 1
    ? { tone: "good", headline: "Decoded", explanation }
    : { tone: "list", headline: `A list of ${length}`, explanation };
}

function findingOf(result: DecodeResult, truth: Truth | undefined): Verdict {
  if (!truth) return withoutTruth(result);
  return truth.rank >= 0 ? success(result, truth) : failure(result, truth);
}

/** The explanation says what happened to the word, and then what the decoder has proven. */
export function verdictOf(result: DecodeResult, truth: Truth | undefined): Verdict {
  if (result.shortfall === "too-many-erasures") {
    const explanation = "Several codewords agree on all the symbols that are left, so no decoder can tell them apart.";
    return { tone: "bad", headline: "Too many erasures", explanation };
  }
  const finding = findingOf(result, truth);
  return { ...finding, explanation: `${finding.explanation} ${assurance(result)}` };
}
