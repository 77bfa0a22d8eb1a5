/** What the plot of failure rates can compare: the decoders of a code, and a Reed-Solomon code. */
import { halfDistance } from "@agcodes/decoders";
import type { DecoderChoice } from "@agcodes/decoders/simulation";
import type { CodeFacts } from "../jobs/describe.js";
import { DECODERS, formatParameters, type HardDecoder } from "./decoders.js";
import { DEFAULT_SETTINGS, type Settings } from "./settings.js";

export type SeriesKey = HardDecoder | keyof CodeFacts["suits"] | "rs";

export interface Contender {
  /** Its name in a link. */
  readonly key: SeriesKey;
  readonly title: string;
  /** How far it is tried, such as `radius 29`. */
  readonly reach: string;
  readonly note: string;
  readonly choice: DecoderChoice;
  /** The shorthand of its code, where that is not the page's. */
  readonly shorthand?: string;
}

/** Less than the default, which takes three times as long over the plot. */
const OSD_EFFORT = 10;

const SOFT_CONTENDERS = [
  { key: "soft", title: "Soft decisions, Koetter–Vardy", reach: "", note: "", choice: { name: "soft" } },
  {
    key: "osd",
    title: "Soft decisions, ordered statistics",
    reach: "",
    note: `effort ${OSD_EFFORT}`,
    choice: { name: "osd", effort: OSD_EFFORT },
  },
] as const;

/** What each channel opens with. All lines of a plot are at one rate. */
const USUAL: Readonly<Record<Settings["channel"], readonly SeriesKey[]>> = {
  gaussian: ["auto", "soft", "osd"],
  symmetric: ["auto", "power", "gs"],
  errors: ["auto", "power", "gs", "rs"],
};

export const comparedKeys = ({ compared, channel }: Settings): readonly string[] =>
  compared === DEFAULT_SETTINGS.compared ? USUAL[channel] : compared.split(",");

/** Over a smaller field a Reed-Solomon code is too short to come near a rate. */
const LEAST_ORDER = 8;

/**
 * The longest Reed-Solomon code over the same field, at no higher a rate. A fixed number of errors needs words of one
 * length, so there the field grows instead. A code that meets the Singleton bound has nothing to learn from either.
 */
function reedSolomon(code: CodeFacts, channel: Settings["channel"]): Contender[] {
  if (code.dimension === 0 || code.distanceBound > code.length - code.dimension) return [];
  const keepsField = code.length <= code.order || (channel !== "errors" && code.order >= LEAST_ORDER);
  const q = keepsField ? code.order : 2 ** Math.ceil(Math.log2(code.length));
  const n = Math.min(q, code.length);
  const k = Math.max(1, Math.floor((n * code.dimension) / code.length));
  const contender: Contender = {
    key: "rs",
    title: `Reed–Solomon [${n}, ${k}] over GF(${q})`,
    reach: `radius ${halfDistance(n - k + 1)}`,
    note: `same ${keepsField ? "field" : "length"}, ${k * code.length === n * code.dimension ? "same" : "another"} rate`,
    choice: { name: "auto" },
    shorthand: `rs:q=${q},n=${n},k=${k}`,
  };
  return [contender];
}

/** Each decoder is tried as far as it usually corrects, so that none leads only by its radius. */
export function contenders(code: CodeFacts, channel: Settings["channel"]): Contender[] {
  const isSoft = channel === "gaussian";
  const baseline = isSoft ? "Hard decisions" : "Half the distance";
  const hard = code.decoders.map(({ name, parameters, guaranteedRadius, expectedRadius }): Contender => {
    const title = name === "auto" ? baseline : DECODERS[name].title;
    const common = { key: name, title, reach: `radius ${expectedRadius}` };
    const further = expectedRadius > guaranteedRadius && { toExpectedRadius: true };
    if (name !== "gs" && name !== "power") return { ...common, note: "", choice: { name, ...further } };
    const choice = { name, s: Number(parameters.s), ell: Number(parameters.ell) };
    const note = formatParameters(choice);
    if (channel !== "errors") return { ...common, note, choice: { ...choice, ...further } };
    return { ...common, reach: "radius = errors", note, choice: { ...choice, radius: "errors" } };
  });
  const soft = SOFT_CONTENDERS.filter(({ key }) => isSoft && code.suits[key]);
  const [first, others] = [hard.filter(({ key }) => key === "auto"), hard.filter(({ key }) => key !== "auto")];
  return [...first, ...soft, ...others, ...reedSolomon(code, channel)];
}
