/** Choosing a channel, or a sweep of channels. */
import { INTERLEAVE_LIMIT } from "@agcodes/decoders";
import { type Channel, EXPERIMENT_LIMITS } from "@agcodes/decoders/simulation";
import { InputError, LimitError } from "@agcodes/finite-fields";
import { decimal, integer, sweep } from "./numbers.js";
import { flag, oneOf, option, type Values } from "./parameters.js";

/** The number of words in an interleaved group. */
export const depth = integer(1, INTERLEAVE_LIMIT);

export const CHANNEL = {
  errors: option("<count>", "exactly this many errors", sweep(integer())),
  erasures: option("<count>", "exactly this many erasures, at other positions", sweep(integer())),
  neighbour: flag("aim the errors at a codeword near the one sent", { conflicts: ["erasures"] }),
  probability: option("<p>", "the q-ary symmetric channel, with this chance of an error", sweep(decimal), {
    conflicts: ["errors", "erasures", "neighbour"],
  }),
  snr: option("<dB>", "the Gaussian channel, at this Eb/N0", sweep(decimal), {
    conflicts: ["errors", "erasures", "neighbour", "probability"],
  }),
  modulation: option(
    "<kind>",
    "with --snr: a symbol is sent as its bits (bpsk, the default), or as one point of a square constellation",
    oneOf(["bpsk", "qam"]),
  ),
  interleave: option("<depth>", "each so many consecutive words are damaged at the same positions", depth, {
    conflicts: ["neighbour", "snr"],
  }),
};

export function channelsOf(flags: Values<typeof CHANNEL>): Channel[] {
  const { errors, erasures, neighbour, probability, snr, modulation, interleave = 1 } = flags;
  // The defaults are left out, so that naming them gives the same experiment.
  const grouped = interleave > 1 ? { interleave } : {};
  const chosen = modulation === "qam" ? { modulation } : {};
  if (snr) return snr.map((value) => ({ kind: "gaussian", snr: value, ...chosen }));
  if (modulation) throw new InputError("--modulation needs the Gaussian channel, --snr");
  if (probability) return probability.map((value) => ({ kind: "symmetric", probability: value, ...grouped }));
  if (!erasures) {
    if (errors) return errors.map((count) => ({ kind: neighbour ? "neighbour" : "errors", errors: count, ...grouped }));
    throw new InputError("expected a channel: --errors, --erasures, --probability or --snr");
  }
  const counts = errors ?? [0];
  if (counts.length * erasures.length > EXPERIMENT_LIMITS.channels) {
    throw new LimitError(
      `a sweep may have at most ${EXPERIMENT_LIMITS.channels} points, got ${counts.length} x ${erasures.length}`,
    );
  }
  return erasures.flatMap((erased) =>
    counts.map((count) => ({ kind: "errors", errors: count, erasures: erased, ...grouped })),
  );
}
