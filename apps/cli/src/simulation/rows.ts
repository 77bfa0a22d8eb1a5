/** Results as a table for people, as JSON Lines and as CSV. */
import type { LinearCode } from "@agcodes/codes";
import type { DecodeResult, Decoder } from "@agcodes/decoders";
import { type Channel, type DecoderChoice, decoderLabel, type SimulationResult } from "@agcodes/decoders/simulation";
import { alignedLines, type Cell, csvLine } from "../output/table.js";
import { type ComparedCode, rateOf } from "./comparison.js";

export interface Row extends SimulationResult {
  /** The index of its channel. */
  readonly point: number;
  /** The decoder that ran, unless it was a soft one. */
  readonly built?: Decoder<DecodeResult, LinearCode>;
  /** The decoder as people are shown it, without a radius that all share. */
  readonly shown: DecoderChoice;
  /** Whether the experiment lets decoders use their backstops. */
  readonly backstop?: boolean;
  /** Its code, where there are several. */
  readonly compared?: ComparedCode;
  /** The number of its run, where some code has several. */
  readonly run?: number;
}

/** The settings that can be swept. */
export function channelSettings(channel: Channel): Record<string, number> {
  const entries = Object.entries(channel);
  return Object.fromEntries(entries.flatMap(([key, value]) => (typeof value === "number" ? [[key, value]] : [])));
}

export const modulationOf = (channel: Channel): string | undefined =>
  channel.kind === "gaussian" ? channel.modulation : undefined;

/** Counts of errors and erasures, as shares of the length, are what codes of different lengths have in common. */
export const SHARES: Readonly<Record<string, string>> = { errors: "errorShare", erasures: "erasureShare" };

const SHARE_HEADINGS: Readonly<Record<string, string>> = { errorShare: "errors / n", erasureShare: "erasures / n" };
const SHARE_DECIMALS = 4;

/** The channel's settings, and for one of several codes their shares. */
export function settingsOf({ channel, compared }: Row): Record<string, number> {
  const settings = channelSettings(channel);
  if (!compared) return settings;
  const counts = Object.entries(settings).filter(([key]) => key in SHARES);
  const shares = counts.map(([key, count]) => [SHARES[key], count / compared.code.length]);
  return { ...settings, ...Object.fromEntries(shares) };
}

/** A setting that a channel lacks has its default. */
export const setting = (row: Row, key: string): number => settingsOf(row)[key] ?? (key === "interleave" ? 1 : 0);

/** The keys of any of some records, which differ where merged runs do. */
export function keysOf(records: readonly object[]): string[] {
  return [...new Set(records.flatMap((record) => Object.keys(record)))];
}

function codeRecord({ compared }: Row): object {
  if (!compared) return {};
  const { number, code } = compared;
  return { code: number, length: code.length, dimension: code.dimension, order: code.field.order, rate: rateOf(code) };
}

/** Null for a soft decoder, and where erasures lower a decoder's own radius. */
function radiusOf({ channel, decoder, built }: Row): number | null {
  const lowered = decoder.radius === undefined && channelSettings(channel).erasures > 0;
  return built && !lowered ? built.radius : null;
}

export function rowRecord(row: Row): object {
  const { channel, decoder, trials, successes, failures, miscorrections, meanListSize, failureRate, interval } = row;
  const counts = { trials, successes, failures, miscorrections, meanListSize, failureRate };
  const labels = { channel: channel.kind, decoder: decoderLabel(decoder), radius: radiusOf(row) };
  const rule = row.backstop && { backstop: true };
  const { bitErrorRate, mlFailures } = row;
  const optional = Object.entries({ modulation: modulationOf(channel), bitErrorRate, mlFailures });
  const finer = Object.fromEntries(optional.filter(([, value]) => value !== undefined));
  const run = row.run ? { run: row.run } : {};
  return { ...run, ...codeRecord(row), ...settingsOf(row), ...counts, interval, ...labels, ...rule, ...finer };
}

export const jsonLines = (rows: readonly Row[]): string[] => rows.map((row) => JSON.stringify(rowRecord(row)));

export function csvLines(rows: readonly Row[]): string[] {
  const records = rows.map((row) => {
    const [lower, upper] = row.interval;
    const cells = Object.entries(rowRecord(row)).flatMap(([key, value]): [string, Cell][] =>
      key === "interval" ? Object.entries({ lower, upper }) : [[key, value]],
    );
    return Object.fromEntries(cells);
  });
  const keys = keysOf(records);
  return [keys, ...records.map((record) => keys.map((key) => record[key] ?? ""))].map(csvLine);
}

/** Three significant digits. */
export function rate(value: number): string {
  if (value === 0 || value === 1) return String(value);
  if (value > 0.9995) return value.toFixed(Math.ceil(-Math.log10(1 - value)) + 1);
  return value < 1e-3 ? value.toExponential(2) : value.toPrecision(3);
}

export const percent = (share: number): string => `${Number((100 * share).toPrecision(12))}%`;

export function tableLines(rows: readonly Row[], confidence: number): string[] {
  const settings = keysOf(rows.map(settingsOf));
  const settingCell = (row: Row, key: string): Cell => {
    const value = setting(row, key);
    return key in SHARE_HEADINGS ? value.toFixed(SHARE_DECIMALS) : value;
  };
  const counts = ["trials", "successes", "failures", "miscorrections"] as const;
  const isGaussian = rows[0].channel.kind === "gaussian";
  const finerCells = ({ bitErrorRate, mlFailures }: Row): Cell[] => [
    bitErrorRate === undefined ? "-" : rate(bitErrorRate),
    mlFailures ?? "-",
  ];
  const body = rows.map((row) => [
    ...(row.run ? [row.run] : []),
    ...(row.compared ? [row.compared.number] : []),
    ...settings.map((key) => settingCell(row, key)),
    decoderLabel(row.shown),
    radiusOf(row) ?? "-",
    ...counts.map((key) => row[key]),
    row.meanListSize.toFixed(2),
    rate(row.failureRate),
    `[${row.interval.map(rate).join(", ")}]`,
    ...(isGaussian ? finerCells(row) : []),
  ]);
  const headings = [
    ...(rows[0].run ? ["run"] : []),
    ...(rows[0].compared ? ["code"] : []),
    ...settings.map((key) => SHARE_HEADINGS[key] ?? key),
    "decoder",
    "radius",
    ...counts,
    "mean list",
    "failure rate",
    `${percent(confidence)} interval`,
    ...(isGaussian ? ["bit error rate", "ML failures"] : []),
  ];
  return alignedLines([headings, ...body]);
}
