/** The decoders as the page names them. */
import type { DecoderSummary } from "@agcodes/decoders";

export type HardDecoder = DecoderSummary["name"];

interface DecoderText {
  readonly title: string;
  /** For the scale. */
  readonly short: string;
  /** The options beyond the radius that the page passes on. */
  readonly takes: readonly ("s" | "ell")[];
  /** Whether it returns at most one codeword. */
  readonly single?: boolean;
  /** Whether, unless told not to, it passes words that it misses on to another decoder. */
  readonly hasBackstop?: boolean;
}

/** Side by side they run in this order, those whose work can grow most coming last. */
export const DECODERS: Readonly<Record<HardDecoder | "soft", DecoderText>> = {
  syndrome: { title: "Syndromes", short: "Syndrome", takes: [], single: true },
  power: { title: "Power decoding", short: "Power", takes: ["s", "ell"], single: true, hasBackstop: true },
  ehrhard: { title: "Ehrhard", short: "Ehrhard", takes: ["ell"], single: true, hasBackstop: true },
  wu: { title: "Wu's list decoder", short: "Wu", takes: ["s", "ell"] },
  gs: { title: "Guruswami–Sudan", short: "G–S", takes: ["s", "ell"], hasBackstop: true },
  voting: { title: "Majority voting", short: "Voting", takes: [] },
  auto: { title: "Automatic choice", short: "Auto", takes: [] },
  soft: { title: "Koetter–Vardy, soft", short: "Soft", takes: [] },
  isd: { title: "Information sets", short: "ISD", takes: [] },
  table: { title: "Syndrome table", short: "Table", takes: [] },
  enumeration: { title: "Enumeration", short: "Enum.", takes: [] },
};

export function inRunningOrder(summaries: readonly DecoderSummary[]): DecoderSummary[] {
  return Object.keys(DECODERS).flatMap((key) => summaries.filter(({ name }) => name === key));
}

/** Such as `s = 2, ℓ = 4`. */
export function formatParameters({ s, ell }: { readonly s?: unknown; readonly ell?: unknown }): string {
  return [s && `s = ${s}`, ell && `ℓ = ${ell}`].filter(Boolean).join(", ");
}
