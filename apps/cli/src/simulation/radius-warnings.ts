/**
 * A decoder returns no codeword beyond its radius, so with more errors a simulation measures nothing. At a radius near
 * its limit, it may not end.
 */
import type { LinearCode } from "@agcodes/codes";
import type { DecodeResult, Decoder, FullDecoder } from "@agcodes/decoders";
import { type DecoderChoice, decoderLabel, type Experiment, type Simulator } from "@agcodes/decoders/simulation";
import { cached } from "@agcodes/finite-fields/internal";
import { slowWarning } from "../decoding/slow-warning.js";
import { counted } from "../output/describe.js";
import { channelSettings } from "./rows.js";

/** Erasures lower a decoder's own radius. A result states by how much, even if its search is cancelled. */
function radiusWith(decoder: Decoder<DecodeResult, LinearCode>, erasures: number): number {
  if (erasures === 0) return decoder.radius;
  const word = Array.from({ length: decoder.code.length }, (_, position) => (position < erasures ? null : 0));
  const group = new Array<typeof word>(Number(decoder.parameters.interleave ?? 1)).fill(word);
  return (decoder as FullDecoder<DecodeResult, LinearCode>).decodeAll(group, { cancelled: () => true })[0].radius;
}

function adviceFor(choice: DecoderChoice, { radius, expectedRadius }: Decoder<DecodeResult, LinearCode>): string {
  const follow = "--radius errors follows the sweep";
  if (choice.toExpectedRadius || expectedRadius <= radius) return follow;
  return `--radius expected tries up to ${expectedRadius}, and ${follow}`;
}

/** The warning for the decoder of this index, at the first point that has more errors than its radius. */
function warningFor(simulator: Simulator, { channels, decoders }: Experiment, index: number): string[] {
  const choice = decoders[index];
  if (choice.radius === "errors") return [];
  const radiusByErasures = new Map<number, number>();
  for (const [point, channel] of channels.entries()) {
    const { hardDecoder: decoder } = simulator.decoders(point)[index];
    const { errors = 0, erasures = 0 } = channelSettings(channel);
    if (!decoder || errors === 0) continue;
    const radius = cached(radiusByErasures, erasures, () => radiusWith(decoder, erasures));
    if (errors <= radius) continue;
    const beside = erasures > 0 ? ` beside ${counted(erasures, "erasure")}` : "";
    const fact = `${decoderLabel(choice)} has radius ${radius}${beside}, so no trial with more errors can succeed`;
    return [`warning: ${fact}; ${adviceFor(choice, decoder)}`];
  }
  return [];
}

/** The warning for the decoder of this index, at the first point where it is slow. */
function slowWarningFor(simulator: Simulator, { channels, decoders }: Experiment, index: number): string[] {
  for (const decoder of new Set(channels.map((_, point) => simulator.decoders(point)[index].hardDecoder))) {
    const warning = decoder && slowWarning(decoder, decoderLabel(decoders[index]));
    if (warning) return [warning];
  }
  return [];
}

/** At most one line of each kind for each decoder. */
export function radiusWarnings(simulator: Simulator, experiment: Experiment): string[] {
  return experiment.decoders.flatMap((_, index) => [
    ...warningFor(simulator, experiment, index),
    ...slowWarningFor(simulator, experiment, index),
  ]);
}
