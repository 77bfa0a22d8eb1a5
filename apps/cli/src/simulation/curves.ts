/** What a plot shows: the rows as curves along one axis. */
import type { LinearCode } from "@agcodes/codes";
import { cached } from "@agcodes/finite-fields/internal";
import { codeNames, decoderName } from "./names.js";
import { channelSettings, keysOf, modulationOf, type Row, SHARES, setting } from "./rows.js";

/** The lost words, the wrong bits, and the words that maximum likelihood would lose too. */
export const RATES = ["words", "bits", "ml"] as const;
export type Rate = (typeof RATES)[number];

export interface Mark {
  readonly kind: "guaranteed" | "expected";
  readonly radius: number;
  readonly x: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly interval?: Row["interval"];
}

export interface Curve {
  readonly name: string;
  readonly rate: Rate;
  /** The index of its code. */
  readonly code: number;
  /** Counts from 0. The word and bit errors of one decoder share it. */
  readonly family: number;
  readonly points: readonly Point[];
  readonly marks: readonly Mark[];
}

const codeOf = ({ compared }: Row): number => (compared?.number ?? 1) - 1;

/** The first setting that some code sweeps. Counts turn into shares where the lengths differ. */
export function axisOf(rows: readonly Row[]): string {
  const keys = keysOf(rows.map((row) => channelSettings(row.channel)));
  const isSwept = (key: string): boolean =>
    rows.some(
      (row, i) => i > 0 && codeOf(row) === codeOf(rows[i - 1]) && setting(row, key) !== setting(rows[i - 1], key),
    );
  const key = keys.find(isSwept) ?? keys[0];
  const lengths = new Set(rows.map(({ compared }) => compared?.code.length));
  return lengths.size > 1 ? (SHARES[key] ?? key) : key;
}

/** Where a decoder's radius lies on the axis: as a count of errors, as their share, or as the chance that gives it. */
function marksOf(row: Row, axis: string): Mark[] {
  const { built, decoder } = row;
  if (!built || !["errors", "errorShare", "probability"].includes(axis) || setting(row, "erasures") > 0) return [];
  const { length } = built.code;
  const cap = decoder.radius === "errors" ? length : built.radius;
  const guaranteed = Math.min(built.guaranteedRadius, cap);
  const expected = Math.min(built.expectedRadius, cap);
  const mark = (kind: Mark["kind"], radius: number): Mark => ({
    kind,
    radius,
    x: axis === "errors" ? radius : radius / length,
  });
  return [
    ...(guaranteed >= 0 ? [mark("guaranteed", guaranteed)] : []),
    ...(expected > guaranteed ? [mark("expected", expected)] : []),
  ];
}

/** The rows of each name, along the axis. */
function grouped(rows: readonly Row[], axis: string, nameOf: (row: Row) => string): [string, Row[]][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) cached(groups, nameOf(row), (): Row[] => []).push(row);
  return Array.from(groups, ([name, group]) => [name, group.toSorted((a, b) => setting(a, axis) - setting(b, axis))]);
}

function pointsOf(rows: readonly Row[], axis: string, rate: Rate): Point[] {
  return rows.flatMap((row): Point[] => {
    const { trials, failureRate, interval, bitErrorRate, mlFailures } = row;
    const x = setting(row, axis);
    if (trials === 0) return [];
    if (rate === "words") return [{ x, y: failureRate, interval }];
    if (rate === "bits") return bitErrorRate === undefined ? [] : [{ x, y: bitErrorRate }];
    return mlFailures === undefined ? [] : [{ x, y: mlFailures / trials }];
  });
}

/**
 * Each decoder bounds maximum likelihood from below. At each point the one with the most such words counts: the greatest
 * share could be one word in the few trials of a decoder that stopped early.
 */
function bestBounds(rows: readonly Row[], axis: string): Row[] {
  const found = ({ mlFailures = -1 }: Row): number => mlFailures;
  const ascending = rows.toSorted(
    (a, b) => setting(a, axis) - setting(b, axis) || found(a) - found(b) || a.trials - b.trials,
  );
  return ascending.filter((row, i) => i + 1 === rows.length || setting(row, axis) !== setting(ascending[i + 1], axis));
}

/**
 * A curve for each code, decoder and rate, and for each number of erasures unless they are the axis. `labels` replace
 * the names of the first families.
 */
export function curvesOf(
  rows: readonly Row[],
  codes: readonly LinearCode[],
  axis: string,
  rates: readonly Rate[],
  labels: readonly string[],
): Curve[] {
  const names = codeNames(codes);
  function systemName(row: Row): string {
    const constellation = modulationOf(row.channel) === "qam" ? `, ${codes[codeOf(row)].field.order}-QAM` : "";
    return names[codeOf(row)] + constellation;
  }
  function nameOf(row: Row): string {
    const others = Object.entries(channelSettings(row.channel)).filter(
      ([key, value]) => key !== axis && SHARES[key] !== axis && value !== 0,
    );
    const parts = [
      systemName(row),
      decoderName(row.shown),
      ...others.map(([key, value]) => `${value} ${key === "interleave" ? "interleaved words" : key}`),
    ];
    if (row.backstop && (row.compared || row.run)) parts.push("with backstops");
    return parts.join(", ");
  }
  const runsByName = new Map<string, Set<Row["run"]>>();
  for (const row of rows) cached(runsByName, nameOf(row), () => new Set()).add(row.run);
  const distinctName = (row: Row): string =>
    nameOf(row) + (runsByName.get(nameOf(row))?.size === 1 ? "" : `, run ${row.run}`);

  const decoderRates = rates.filter((rate) => rate !== "ml");
  const byDecoder = decoderRates.length > 0 ? grouped(rows, axis, distinctName) : [];
  const measured = byDecoder.flatMap(([name, group], family) =>
    decoderRates.map((rate, i): Curve => {
      const marks = i === 0 ? marksOf(group[group.length - 1], axis) : [];
      const radii = marks.map(({ kind, radius }) => `${kind} ${radius}`).join(", ");
      const label = labels[family] ?? (radii ? `${name}; radius ${radii}` : name);
      const shown = decoderRates.length > 1 ? `${label}: ${rate}` : label;
      return { name: shown, rate, code: codeOf(group[0]), family, points: pointsOf(group, axis, rate), marks };
    }),
  );
  const bounds = (rates.includes("ml") ? grouped(rows, axis, systemName) : []).map(([name, group], i): Curve => {
    const family = byDecoder.length + i;
    const label = labels[family] ?? `${name}, maximum likelihood (lower bound)`;
    const points = pointsOf(bestBounds(group, axis), axis, "ml");
    return { name: label, rate: "ml", code: codeOf(group[0]), family, points, marks: [] };
  });
  return [...measured, ...bounds];
}
