/** The experiment behind the plot of failure rates. */
import type { LinearCodeSpecification } from "@agcodes/codes";
import type { Channel, Experiment } from "@agcodes/decoders/simulation";
import type { CodeFacts } from "../jobs/describe.js";
import { type Contender, comparedKeys, contenders, type SeriesKey } from "./contenders.js";
import { excerpt, FieldError, readInteger, readSeed } from "./problem.js";
import type { Settings } from "./settings.js";

type Kind = Settings["channel"];

export interface SeriesLabel {
  readonly key: SeriesKey;
  /** With the radius. */
  readonly title: string;
}

/** The decoders of one code, with a label for each. */
export interface Simulation {
  readonly specification: LinearCodeSpecification | string;
  readonly experiment: Experiment;
  readonly labels: readonly SeriesLabel[];
}

/** A decoder leaves a point when it has lost a share of the trials, within these ends. */
const LOSSES = { share: 0.1, least: 20, most: 100 };
const TRIAL_LIMIT = 10_000_000;
const MOST_STEPS: Readonly<Record<Kind, number>> = { gaussian: 10, symmetric: 16, errors: 16 };
/** In decibels: how far before the middle of the hard decisions' waterfall the soft ones start, and where all end. */
const WATERFALL = { before: 6, after: 2 };

export const CHANNELS: Readonly<Record<Kind, { title: string; axis: string; at(level: number): Channel }>> = {
  gaussian: {
    title: "Gaussian noise on the bits",
    axis: "Signal to noise, Eb/N0 in dB",
    at: (snr) => ({ kind: "gaussian", snr }),
  },
  symmetric: {
    title: "Each symbol errs by chance",
    axis: "Probability of a symbol error",
    at: (probability) => ({ kind: "symmetric", probability }),
  },
  errors: { title: "Exactly so many errors", axis: "Number of errors", at: (errors) => ({ kind: "errors", errors }) },
};

export function levelOf(channel: Channel): number {
  if ("errors" in channel) return channel.errors;
  return "snr" in channel ? channel.snr : channel.probability;
}

/** Roughly where the decoders go from success to failure. */
export function waterfall({ decoders, length, dimension, order }: CodeFacts, kind: Kind): [number, number] {
  const radii = decoders.map(({ expectedRadius }) => Math.max(0, expectedRadius));
  const [least, most] = [Math.min(...radii), Math.max(...radii)];
  if (kind === "errors") return [Math.max(0, least - 1), Math.min(length, most + 3)];
  const share = Math.min(0.9, (least + 0.5) / length);
  if (kind === "symmetric") {
    const deviation = Math.sqrt((share * (1 - share)) / length);
    const ends = [Math.max(share / 8, share - 3 * deviation), Math.min(1, (most + 0.5) / length + deviation / 2)];
    return [Number(ends[0].toPrecision(2)), Number(ends[1].toPrecision(2))];
  }
  const bits = Math.ceil(Math.log2(order));
  const flip = Math.min(0.4, 1 - (1 - share) ** (1 / bits));
  // Tukey's approximation of the normal quantile.
  const quantile = 4.91 * ((1 - flip) ** 0.14 - flip ** 0.14);
  const rate = (Math.max(1, dimension) * Math.log2(order)) / (length * bits);
  const middle = Math.round(10 * Math.log10(quantile ** 2 / 2 / rate));
  return [middle - WATERFALL.before, middle + WATERFALL.after];
}

/** Round numbers from one end to the other. */
function sweep(from: number, to: number, kind: Kind): number[] {
  if (from === to) return [from];
  const rough = Math.max((to - from) / MOST_STEPS[kind], kind === "errors" ? 1 : 1e-9);
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((factor) => factor * unit >= rough - 1e-12) ?? 10);
  const first = Math.ceil(from / step - 1e-9);
  const count = Math.max(1, Math.floor(to / step + 1e-9) - first + 1);
  return Array.from({ length: count }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}

function readLevel(field: string, text: string, kind: Kind, { length }: CodeFacts): number {
  if (kind === "errors") return readInteger(field, text, 0, length);
  const [least, most] = kind === "gaussian" ? [-100, 100] : [0, 1];
  const value = /^\s*[+-]?[\d.]+(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : Number.NaN;
  if (value >= least && value <= most) return value;
  throw new FieldError(field, `expected a number from ${least} to ${most}, got ${excerpt(text)}`);
}

const labelOf = ({ key, title, reach }: Contender): SeriesLabel => ({
  key,
  title: reach ? `${title}, ${reach}` : title,
});

/** One for each code that is compared. */
export function simulationsOf(settings: Settings, code: CodeFacts): Simulation[] {
  const kind = settings.channel;
  const [from, to] = (["from", "to"] as const).map((end, i) =>
    settings[end].trim() === "" ? waterfall(code, kind)[i] : readLevel(end, settings[end], kind, code),
  );
  if (to < from) throw new FieldError("to", `expected at least ${from}, where the sweep starts, got ${to}`);
  const chosen = contenders(code, kind).filter(({ key }) => comparedKeys(settings).includes(key));
  if (chosen.length === 0) throw new FieldError("compared", "choose at least one decoder");
  const trials = readInteger("trials", settings.trials, 1, TRIAL_LIMIT);
  const common = {
    channels: sweep(from, to, kind).map(CHANNELS[kind].at),
    trials,
    seed: readSeed(settings.seed),
    maxFailures: Math.min(LOSSES.most, Math.max(LOSSES.least, Math.ceil(LOSSES.share * trials))),
    // A soft decoder ranks its list, so only its first choice counts.
    ...(kind === "gaussian" && { success: "first" as const }),
  };
  return [...new Set(chosen.map(({ shorthand }) => shorthand))].map((shorthand) => {
    const own = chosen.filter((contender) => contender.shorthand === shorthand);
    const experiment = { ...common, decoders: own.map(({ choice }) => choice) };
    return { specification: shorthand ?? code.specification, experiment, labels: own.map(labelOf) };
  });
}
