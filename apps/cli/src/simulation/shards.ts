/** Joining results files: the shards of one experiment on one code make a run. */
import { isDeepStrictEqual } from "node:util";
import { type Batch, createLedger, type Experiment, type Miss } from "@agcodes/decoders/simulation";
import { InputError } from "@agcodes/finite-fields";
import { cached, tabulate, within } from "@agcodes/finite-fields/internal";
import type { Counts } from "./report.js";
import { differences, type Header, readResults, type Stored } from "./results-file.js";

export interface Merged {
  /** The first of its files. */
  readonly file: string;
  readonly header: Header;
  readonly counts: Counts;
  /** The shards that are missing or unfinished, in words. */
  readonly gaps: readonly string[];
}

interface Part extends Stored {
  readonly file: string;
}

const LISTED_SHARDS = 20;

const TWO_RULES =
  "; one counts the words that a backstop recovers, as files of version 1 and simulate --backstop do, and one does not";

const indexOf = ({ header }: Part): number => header.shard.index;

/** Nothing for no shards. */
function listed(state: string, indices: readonly number[]): string[] {
  if (indices.length === 0) return [];
  const more = indices.length > LISTED_SHARDS ? ` and ${indices.length - LISTED_SHARDS} more` : "";
  return [`${state}: ${indices.slice(0, LISTED_SHARDS).join(", ")}${more}`];
}

const isUnfinished = ({ ledger }: Part): boolean =>
  ledger.experiment.channels.some((_, point) => ledger.remaining(point));

/** The settings that keep two files from being shards of one run. */
const differencesOf = (first: Part, { header }: Part): string[] =>
  differences(first.header, { ...header, shard: { ...header.shard, index: indexOf(first) } });

/** A shard that seems to be missing may have been started with other settings. */
function strayShard(parts: readonly Part[], others: readonly Part[]): string {
  const [first] = parts;
  const isLacking = (other: Part): boolean => !parts.some((part) => indexOf(part) === indexOf(other));
  const stray = others.find((other) => isDeepStrictEqual(first.header.code, other.header.code) && isLacking(other));
  if (!stray) return "";
  const different = differencesOf(first, stray);
  const reason = different.join(", ") + (different.includes("backstop") ? TWO_RULES : "");
  return `; ${stray.file}: it holds another experiment than ${first.file}, which differs in: ${reason}`;
}

/** Different runs may have different codes, sweeps and decoders, but need one axis. */
function checkSameChannel(first: Part, part: Part): void {
  const kindOf = ({ header }: Part): string => header.experiment.channels[0].kind;
  if (kindOf(part) === kindOf(first)) return;
  throw new InputError(
    `${part.file}: expected the channel "${kindOf(first)}" of ${first.file}, to compare the runs on, got "${kindOf(part)}"`,
  );
}

/** By run. A shard that has only just started may have no header yet, and a partial report takes it as missing. */
async function readParts(files: readonly string[], partial: boolean): Promise<Part[][]> {
  const noHeader = (file: string): Error => new InputError(`${file}: expected a results file, got one with no header`);
  const groups: Part[][] = [];
  for (const file of files) {
    const stored = await readResults(file);
    if (!stored && !partial) throw noHeader(file);
    if (!stored) continue;
    const part = { ...stored, file };
    checkSameChannel(groups[0]?.[0] ?? part, part);
    const ofSameRun = groups.find(([first]) => differencesOf(first, part).length === 0);
    if (ofSameRun) ofSameRun.push(part);
    else groups.push([part]);
  }
  if (groups.length === 0) throw noHeader(files[0]);
  return groups;
}

/** The same counts, with the trials numbered from `from`. */
function renumbered(batch: Batch, from: number): Batch {
  const shift = from - batch.from;
  const tallies = batch.tallies.map((tally) => ({
    ...tally,
    misses: tally.misses.map(([trial, listSize, candidates]): Miss => [trial + shift, listSize, candidates]),
  }));
  return { point: batch.point, from, to: batch.to + shift, tallies };
}

/** The index of the trial that comes at this place when the batches follow each other with no gap. */
function trialAt(batches: readonly Batch[], place: number): number {
  let rest = place;
  let index = 0;
  while (rest >= batches[index].to - batches[index].from) {
    rest -= batches[index].to - batches[index].from;
    index++;
  }
  return batches[index].from + rest;
}

/** A ledger takes no gap, so the trials are numbered on across gaps, and the failed ones get their indices back. */
function countsOf(experiment: Experiment, parts: readonly Part[]): Counts {
  const ledger = createLedger(experiment);
  const inOrder = parts.toSorted((a, b) => indexOf(a) - indexOf(b));
  const batchesByPoint = experiment.channels.map((_, point) => inOrder.map((part) => part.ledger.counted(point)));
  for (const batch of batchesByPoint.flat()) {
    const rest = ledger.remaining(batch.point);
    if (rest) ledger.add(renumbered(batch, rest.from));
  }
  return {
    experiment,
    results: (confidence) =>
      ledger.results(confidence).map((result, i) => {
        const batches = batchesByPoint[Math.floor(i / experiment.decoders.length)];
        return { ...result, failedTrials: result.failedTrials.map((place) => trialAt(batches, place)) };
      }),
  };
}

/** All missing, repeated and unfinished shards are named in one error. With `partial` only a repeated one is an error. */
function mergeParts(parts: readonly Part[], all: readonly Part[], partial: boolean): Merged {
  const { file, header } = parts[0];
  const filesByIndex = new Map<number, string[]>();
  for (const part of parts) cached(filesByIndex, indexOf(part), (): string[] => []).push(part.file);
  const indices = tabulate(header.shard.count, (i) => i + 1);
  const missing = listed(
    "missing",
    indices.filter((index) => !filesByIndex.has(index)),
  );
  const unfinished = listed("unfinished", parts.filter(isUnfinished).map(indexOf));
  const repeated = [...filesByIndex]
    .filter(([, names]) => names.length > 1)
    .map(([index, names]) => `repeated: ${index} (${names.join(", ")})`);
  const gaps = [...missing, ...unfinished];
  if (partial && repeated.length > 0) throw new InputError(`expected each shard at most once; ${repeated.join("; ")}`);
  if (!partial && gaps.length + repeated.length > 0) {
    const faults = [...missing, ...repeated, ...unfinished].join("; ");
    const advice =
      gaps.length > 0 ? " (the same simulate command resumes a shard, and --partial reports the trials so far)" : "";
    const stray = missing.length > 0 ? strayShard(parts, all) : "";
    throw new InputError(
      `expected each of ${header.shard.count} shards once and finished; ${faults}${stray || advice}`,
    );
  }
  return { file, header, counts: countsOf(header.experiment, parts), gaps };
}

/** The counts of each run, in the order in which the files first have it. */
export async function mergeShards(files: readonly string[], partial: boolean = false): Promise<Merged[]> {
  const groups = await readParts(files, partial);
  const merged = (parts: readonly Part[]): Merged => mergeParts(parts, groups.flat(), partial);
  if (groups.length === 1) return groups.map(merged);
  return groups.map((parts) => within(`the run of ${parts[0].file}`, () => merged(parts)));
}
