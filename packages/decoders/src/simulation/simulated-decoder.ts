/** The decoders of an experiment, hard and soft, behind one interface. */
import { hasCurve, type LinearCode } from "@agcodes/codes";
import { InputError, type Vector } from "@agcodes/finite-fields";
import { cached, lazy } from "@agcodes/finite-fields/internal";
import type { AnyDecoder, DecoderDescription } from "../algorithms/description.js";
import { uniqueRadius } from "../bounds.js";
import { descriptionOf } from "../catalogue.js";
import type { DecodeResult, Decoder, FullDecoder } from "../decoder.js";
import { buildDecoder } from "../decoding/build.js";
import { interleavedDecoder, takesGroups } from "../interleaved.js";
import { memo } from "../memo.js";
import type { DecoderOptions } from "../options.js";
import { type Channel, depthOf } from "./channel.js";
import type { DecoderChoice, Experiment } from "./experiment.js";
import type { Reception } from "./reception.js";

/** A decoder as a simulation runs it: on what comes out of a channel. */
export interface SimulatedDecoder {
  /** The decoder, unless it is a soft one, which has no radius. */
  readonly hardDecoder?: Decoder<DecodeResult, LinearCode>;
  /** The same, where the code has a curve. */
  readonly decoder?: Decoder;
  /** The candidates, best first. */
  list(reception: Reception): readonly {
    /** The candidate's symbols. */
    readonly codeword: Vector;
  }[];
  /** The same for each word of an interleaved group. A decoder without it takes the words one by one. */
  listGroup?(receptions: readonly Reception[]): ReturnType<SimulatedDecoder["list"]>[];
}

/**
 * Another name for `SimulatedDecoder`.
 * @deprecated Use that name.
 */
export interface Contestant extends SimulatedDecoder {}

/** Builds the chosen decoder, with some options added. */
type Build = (added: DecoderOptions) => SimulatedDecoder & Required<Pick<SimulatedDecoder, "hardDecoder">>;

function simulatedSoft(
  description: DecoderDescription,
  code: LinearCode,
  options: object,
  channels: readonly Channel[],
): SimulatedDecoder {
  const decoder = buildDecoder<AnyDecoder<Pick<DecodeResult, "candidates">>>(description, code, options);
  const hard = channels.find(({ kind }) => kind !== "gaussian");
  if (hard)
    throw new InputError(`the ${description.name} decoder needs the channel gaussian, got the channel ${hard.kind}`);
  return Object.freeze({ list: ({ probabilities }: Reception) => decoder.decode(probabilities?.() ?? []).candidates });
}

function groupLister({ decodeAll }: FullDecoder<DecodeResult, LinearCode>): SimulatedDecoder["listGroup"] {
  return (receptions) => decodeAll(receptions.map(({ received }) => received)).map(({ candidates }) => candidates);
}

function errorsOf(channel: Channel): number {
  if ("errors" in channel) return channel.errors;
  throw new InputError(`the radius "errors" needs a channel with a fixed number of errors, got ${channel.kind}`);
}

/** Channels with as many erasures share a decoder. */
function byErasures(
  channels: readonly Channel[],
  build: (erasures: number, point: number) => SimulatedDecoder,
): SimulatedDecoder[] {
  const built = new Map<number, SimulatedDecoder>();
  return channels.map((channel, point) => {
    const erasures = channel.kind === "errors" ? (channel.erasures ?? 0) : 0;
    return cached(built, erasures, () => build(erasures, point));
  });
}

/** The decoder that the options give, tried as far as it usually corrects. Two erasures cost at least one error. */
function atExpectedRadius(build: Build, channels: readonly Channel[]): SimulatedDecoder[] {
  const own = build({});
  const { radius, expectedRadius, parameters } = own.hardDecoder;
  if (expectedRadius <= radius) return channels.map(() => own);
  // Left free, s and ell would grow until they guarantee the larger radius.
  const { s, ell } = parameters as DecoderOptions;
  return byErasures(channels, (erasures) =>
    build({ s, ell, radius: Math.max(0, expectedRadius - Math.floor(erasures / 2)) }),
  );
}

/** The decoder for each channel, for groups of so many words. */
function decodersAtDepth(
  code: LinearCode,
  choice: DecoderChoice,
  experiment: Experiment,
  depth: number,
): SimulatedDecoder[] {
  const { channels } = experiment;
  const { name, radius, toExpectedRadius, ...options } = choice;
  const description = descriptionOf(name);
  if (description.input === "soft") {
    // It has no radius to raise, so it may stand beside decoders that all go to their expected radius.
    return channels.map(lazy(() => simulatedSoft(description, code, { ...options, radius }, channels)));
  }
  const backstop = choice.backstop ?? (experiment.backstop ? undefined : false);
  const build: Build = (added) => {
    const settings = { ...options, backstop, ...added };
    const joint = depth > 1 && takesGroups(name) ? interleavedDecoder(code, depth, name, settings) : undefined;
    const decoder = joint ?? buildDecoder<Decoder<DecodeResult, LinearCode>>(description, code, settings);
    return Object.freeze({
      hardDecoder: decoder,
      decoder: hasCurve(code) ? (decoder as Decoder) : undefined,
      list: ({ received }: Reception) => decoder.decode(received).candidates,
      ...(joint && { listGroup: groupLister(joint) }),
    });
  };
  const bound = experiment.bounds?.[experiment.decoders.indexOf(choice)];
  if (bound) {
    // Left free, s and ell would grow until they guarantee an expected radius.
    const { s, ell }: DecoderOptions = toExpectedRadius && name !== "auto" ? build({}).hardDecoder.parameters : options;
    const boundAt = (point: number): number => (typeof bound === "number" ? bound : bound[point]);
    return byErasures(channels, (erasures, point) => build({ s, ell, radius: uniqueRadius(boundAt(point), erasures) }));
  }
  if (toExpectedRadius) return atExpectedRadius(build, channels);
  if (radius === "errors") return channels.map((channel) => build({ radius: errorsOf(channel) }));
  return channels.map(lazy(() => build({ radius })));
}

/** The decoder for each channel. Channels of one depth share it, unless its radius depends on them. */
export function simulatedDecoders(code: LinearCode, choice: DecoderChoice, experiment: Experiment): SimulatedDecoder[] {
  const depths = experiment.channels.map(depthOf);
  const atDepth = memo((depth: number) => decodersAtDepth(code, choice, experiment, depth));
  return depths.map((depth, point) => atDepth(depth)[point]);
}
