/** The decoders as the page names them. */
import type { DecoderSummary } from "@agcodes/decoders";
import { descriptionOf } from "@agcodes/decoders/internal";

/** Side by side they run in this order, those whose work can grow most coming last. `short` is for the scale. */
export const DECODERS = {
  syndrome: { title: "Syndromes", short: "Syndrome" },
  power: { title: "Power decoding", short: "Power" },
  ehrhard: { title: "Ehrhard", short: "Ehrhard" },
  wu: { title: "Wu's list decoder", short: "Wu" },
  gs: { title: "Guruswami–Sudan", short: "G–S" },
  voting: { title: "Majority voting", short: "Voting" },
  auto: { title: "Automatic choice", short: "Auto" },
  isd: { title: "Information sets", short: "ISD" },
  table: { title: "Syndrome table", short: "Table" },
  enumeration: { title: "Enumeration", short: "Enum." },
} as const;

export type HardDecoder = keyof typeof DECODERS;

export const HARD_DECODERS = Object.keys(DECODERS) as readonly HardDecoder[];

export interface HardSummary extends DecoderSummary {
  readonly name: HardDecoder;
}

/** The options beyond the radius that the page passes on. With them `auto` would only be `gs`. */
export function sizeOptionsOf(name: HardDecoder): ("s" | "ell")[] {
  const options = name === "auto" ? [] : descriptionOf(name).options;
  return (["s", "ell"] as const).filter((key) => options.some((option) => option.name === key));
}

export function inRunningOrder(summaries: readonly DecoderSummary[]): HardSummary[] {
  return HARD_DECODERS.flatMap((key) => summaries.filter((summary): summary is HardSummary => summary.name === key));
}

/** Such as `s = 2, ℓ = 4`. */
export function formatParameters({ s, ell }: { readonly s?: unknown; readonly ell?: unknown }): string {
  return [s && `s = ${s}`, ell && `ℓ = ${ell}`].filter(Boolean).join(", ");
}
