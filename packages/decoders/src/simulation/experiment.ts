/** An experiment as plain data. Its counts depend on this data and the code, and on nothing else. */
import { InputError } from "@agcodes/finite-fields";
import { checkInteger, checkOptionNames, frozenCopy } from "@agcodes/finite-fields/internal";
import type { DecoderName } from "../decoder.js";
import type { DecoderOptions } from "../options.js";
import { checkArray, checkObject, checkOneOf } from "./arguments.js";
import { type Channel, checkChannel } from "./channel.js";
import { TRIAL_LIMIT } from "./interval.js";

/** A decoder by its name and options. */
export interface DecoderChoice extends Omit<DecoderOptions, "radius" | "trace" | "systematic"> {
  /** A name for `createDecoder`, `soft` for Koetter and Vardy's decoder, or `osd` for ordered statistics. */
  readonly name: DecoderName | "auto" | "soft";
  /** With `"errors"` the radius follows the channel's number of errors, as in the papers' experiments. */
  readonly radius?: number | "errors";
  /** In place of a radius: the decoder is tried to its `expectedRadius`. It is what `radius: "expected"` stands for. */
  readonly toExpectedRadius?: boolean;
  /** Whether the words that this decoder's backstop recovers count for it. By default the experiment decides. */
  readonly backstop?: boolean;
  /** The cost budget of `soft`. */
  readonly cost?: number;
  /** The effort of `osd`. */
  readonly effort?: number;
}

/** A decoder as a program may write it. */
export interface DecoderChoiceInput extends Omit<DecoderChoice, "radius"> {
  /** With `"errors"` it follows the channel's errors, and with `"expected"` it is what the decoder usually corrects. */
  readonly radius?: number | "errors" | "expected";
}

/** Which words are sent through which channels, and who decodes them. */
export interface Experiment {
  /** The points of the sweep. */
  readonly channels: readonly Channel[];
  /** All of them see the same words. */
  readonly decoders: readonly DecoderChoice[];
  /** The number of trials at each point. */
  readonly trials: number;
  /** With the index of a trial it fixes the trial's message and noise. */
  readonly seed: number;
  /** A decoder leaves a point with the trial that brings its failures and miscorrections to this number. */
  readonly maxFailures?: number;
  /** Whether a success has the sent codeword anywhere in the list, which is the default, or first. */
  readonly success?: "listed" | "first";
  /** With true a decoder has the backstop that `createDecoder` gives it. By default each algorithm is measured alone. */
  readonly backstop?: boolean;
  /**
   * For each decoder, a distance whose half is its radius beside the erasures of each point, a list of one for each
   * point, or null for its own radius. It repeats a run from before the default radius rose.
   */
  readonly bounds?: readonly (number | readonly number[] | null)[];
}

/** An experiment as a program may write it. */
export interface ExperimentInput extends Omit<Experiment, "decoders"> {
  /** All of them see the same words. */
  readonly decoders: readonly DecoderChoiceInput[];
}

/** The most channels, decoders and `maxFailures` of an experiment. */
export const EXPERIMENT_LIMITS: Readonly<Record<"channels" | "decoders" | "maxFailures", number>> = Object.freeze({
  channels: 4096,
  decoders: 32,
  maxFailures: 100_000,
});

const EXPERIMENT_KEYS = ["channels", "decoders", "trials", "seed", "maxFailures", "success", "backstop", "bounds"];
const BOOLEANS = [true, false];

/** The decoder itself checks its name and its other options. */
function checkedChoice(choice: DecoderChoiceInput): DecoderChoice {
  checkObject("a decoder", choice, '{ name: "gs", s: 2, ell: 4 }');
  const { radius, ...others } = choice;
  if (typeof choice.name !== "string") throw new InputError('a decoder must have a name, as in { name: "gs" }');
  if (typeof radius === "string") checkOneOf("a radius that is no number", radius, ["errors", "expected"]);
  checkOneOf("toExpectedRadius", choice.toExpectedRadius, BOOLEANS);
  if (radius === "expected") return { ...others, toExpectedRadius: true };
  if (radius === undefined) return others;
  if (choice.toExpectedRadius) throw new InputError("a decoder takes a radius or toExpectedRadius, got both");
  return { ...choice, radius };
}

/** A checked copy, which may be kept. */
export function checkedExperiment(experiment: ExperimentInput): Experiment {
  checkOptionNames("an experiment", experiment, EXPERIMENT_KEYS);
  const { channels, decoders, trials, seed, maxFailures, success, backstop, bounds } = experiment;
  checkArray("the channels of an experiment", channels);
  checkArray("the decoders of an experiment", decoders);
  checkInteger("the number of channels", channels.length, 1, EXPERIMENT_LIMITS.channels);
  checkInteger("the number of decoders", decoders.length, 1, EXPERIMENT_LIMITS.decoders);
  checkInteger("the number of trials", trials, 1, TRIAL_LIMIT);
  checkInteger("the seed", seed);
  checkInteger("the number of failures to stop at", maxFailures ?? 1, 1, EXPERIMENT_LIMITS.maxFailures);
  checkOneOf("a success", success, ["listed", "first"]);
  checkOneOf("backstop", backstop, BOOLEANS);
  if (bounds !== undefined) {
    checkArray("the bounds of an experiment", bounds);
    checkInteger("the number of bounds, one for each decoder,", bounds.length, decoders.length, decoders.length);
    for (const list of bounds.filter(Array.isArray)) {
      checkInteger("the number of bounds, one for each channel,", list.length, channels.length, channels.length);
    }
    for (const bound of bounds.flat()) checkInteger("a bound", bound ?? 1, 1);
  }
  for (const channel of channels) checkChannel(channel);
  return frozenCopy({ ...experiment, decoders: Array.from(decoders, checkedChoice) });
}

/** A decoder as the command line names it, such as `gs:s=2,ell=4`. */
export function decoderLabel(choice: DecoderChoiceInput): string {
  const { name, toExpectedRadius, ...options } = checkedChoice(choice);
  const settings = Object.entries(options)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${value}`);
  if (toExpectedRadius) settings.push("radius=expected");
  return settings.length === 0 ? name : `${name}:${settings.join(",")}`;
}
