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

function whyNothing({ radius, complete, shortfall, decoder }: DecodeResult): string {
  if (complete) return `No codeword is within distance ${radius}.`;
  if (shortfall === "work-limit") return "The search reached its limit of work before it had tried every branch.";
  const tie = DECODERS.some((known) => known.name === decoder && "isSingle" in known && known.isSingle);
  return `That is beyond what it is proven to correct${tie ? ", and it fails when two codewords compete" : ""}.`;
}

function standing(distance: number, rivalDistance: number): string {
  if (distance === rivalDistance) return "ties for nearest";
  return distance < rivalDistance ? "is the nearest" : "is not the nearest";
}

function success({ candidates, radius }: DecodeResult, { errors, rank }: Truth): Verdict {
  if (candidates.length === 1) {
    const explanation = errors === 0 ? "No symbol was wrong." : `It corrected ${counted(errors, "error")}.`;
    return { tone: "good", headline: "Recovered", explanation };
  }
  const rival = candidates[rank === 0 ? 1 : 0].distance;
  const explanation = `They are all within distance ${radius}. The one that was sent ${standing(errors, rival)}.`;
  return { tone: "list", headline: `A list of ${candidates.length}`, explanation };
}

function withoutTruth(result: DecodeResult): Verdict {
  const { candidates, radius, complete } = result;
  if (candidates.length === 0) {
    const explanation = `${complete ? "" : `It searched to distance ${radius}. `}${whyNothing(result)}`;
    return { tone: "bad", headline: "Nothing found", explanation };
  }
  const explanation = `It found ${counted(candidates.length, "codeword")} within distance ${radius}.`;
  return candidates.length === 1
    ? { tone: "good", headline: "Decoded", explanation }
    : { tone: "list", headline: `A list of ${candidates.length}`, explanation };
}

export function verdictOf(result: DecodeResult, truth: Truth | undefined): Verdict {
  const { candidates, radius, shortfall, complete } = result;
  if (shortfall === "too-many-erasures") {
    const explanation = "Several codewords agree on all the symbols that are left, so no decoder can tell them apart.";
    return { tone: "bad", headline: "Too many erasures", explanation };
  }
  if (!truth) return withoutTruth(result);
  if (truth.rank >= 0) return success(result, truth);
  const errors = `The word has ${counted(truth.errors, "error")}`;
  const beyond = truth.errors > radius;
  const cause = beyond ? `${errors}, and the radius is ${radius}.` : `${errors}. ${whyNothing(result)}`;
  if (candidates.length > 0) {
    const misled = !beyond && candidates[0].distance <= truth.errors;
    const explanation = misled
      ? `${errors}, and another codeword is at least as near as the sent one.`
      : `${cause} What it found was not sent.`;
    return { tone: "bad", headline: "Wrong codeword", explanation };
  }
  const explanation = beyond && complete ? `${cause} No codeword is that near.` : cause;
  return { tone: "bad", headline: beyond ? "Too many errors" : "Failed", explanation };
}
