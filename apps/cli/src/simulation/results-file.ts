/**
 * The results file: JSON Lines, a header and then batches, only ever appended to. A kill can at worst tear the last
 * line, which is dropped. A ledger takes only the batch that continues it, so even two writers count no trial twice.
 */
import { appendFileSync, closeSync, createReadStream, fsyncSync, ftruncateSync, openSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { type Batch, createLedger, joinBatches, type Ledger, type Shard } from "@agcodes/decoders/simulation";
import { InputError } from "@agcodes/finite-fields";
import * as z from "zod/mini";
import { at, located } from "../failure.js";
import { destinationOf } from "../output/destination.js";
import type { SimulationSetup } from "../threads/tasks.js";
import { earlierRadiusBounds, type RadiusBounds, withBounds } from "./default-radii.js";
import {
  FIRST_VERSION_WITH_LOSSES,
  FORMAT,
  FORMAT_VERSION,
  namesFormat,
  startsAsWritten,
  withBackstops,
} from "./format.js";
import { batchSchema, count, radiusBounds, setupShape, validated } from "./schemas.js";

export interface Header extends SimulationSetup {
  readonly shard: Shard;
  readonly bounds: RadiusBounds;
}

export interface Stored {
  readonly version: number;
  /** Its experiment states the rule that the counts follow, whatever the version. */
  readonly header: Header;
  readonly ledger: Ledger;
  /** The bytes up to the end of the last line that counts. */
  readonly size: number;
  /** Whether that line has its line end. */
  readonly isEnded: boolean;
}

const LINE_FEED = 10;

const headerSchema = z.object({
  ...setupShape,
  shard: z.strictObject({ index: count, count }),
  bounds: z.optional(radiusBounds),
});

const headerLine = ({ code, experiment, shard, bounds }: Header): string =>
  `${JSON.stringify({ format: FORMAT, version: FORMAT_VERSION, code, experiment, shard, bounds })}\n`;

/** Undefined for a blank line, and for a last line that is torn. */
function parsed(line: Buffer, isHeader: boolean): unknown {
  // Trimming also takes off a byte-order mark.
  const text = line.toString().trim();
  if (text === "") return undefined;
  try {
    return JSON.parse(text);
  } catch {
    // A torn line is cut from the file, so nothing else may pass for one, such as lines that end in returns alone.
    const isTorn = line.at(-1) !== LINE_FEED && !text.includes("\r") && (!isHeader || startsAsWritten(text));
    if (isTorn) return undefined;
    throw new InputError("expected a line of JSON, got a damaged one");
  }
}

/** A file keeps its version when it is resumed, and so its ledger counts only what that version holds. */
function withoutLosses(ledger: Ledger): Ledger {
  const add = (batch: Batch): Batch | undefined =>
    ledger.add({ ...batch, tallies: batch.tallies.map(({ losses: _, ...tally }) => tally) });
  return { ...ledger, add };
}

function readHeader(value: unknown): Omit<Stored, "size" | "isEnded"> {
  const what = "the header of a results file";
  const { version } = validated(what, z.object({ version: count }), value);
  if (version < 1 || version > FORMAT_VERSION) {
    throw new InputError(`expected results of version 1 to ${FORMAT_VERSION}, got version ${version}`);
  }
  const { code, experiment: written, shard, bounds } = validated(what, headerSchema, value);
  const experiment = version === 1 ? withBackstops(written) : written;
  const ledger = createLedger(experiment, shard);
  const header = { code, experiment, shard, bounds: bounds ?? earlierRadiusBounds({ code, experiment }, version) };
  return { version, header, ledger: version < FIRST_VERSION_WITH_LOSSES ? withoutLosses(ledger) : ledger };
}

/** The lines with their line ends, and then what follows the last line end. */
async function* linesOf(file: string): AsyncGenerator<Buffer> {
  let rest = Buffer.alloc(0);
  let isFirstChunk = true;
  for await (const chunk of createReadStream(file)) {
    if (isFirstChunk && !namesFormat(chunk) && !startsAsWritten(chunk.toString())) {
      throw new InputError("expected a results file of agcodes simulate, got another file");
    }
    isFirstChunk = false;
    rest = Buffer.concat([rest, chunk]);
    for (let end = rest.indexOf(LINE_FEED); end >= 0; end = rest.indexOf(LINE_FEED)) {
      yield rest.subarray(0, end + 1);
      rest = rest.subarray(end + 1);
    }
  }
  yield rest;
}

/** Undefined for a file that was cut off before its header was whole. */
export async function readResults(file: string): Promise<Stored | undefined> {
  let stored: Stored | undefined;
  let size = 0;
  let lineNumber = 0;
  try {
    for await (const line of linesOf(file)) {
      lineNumber++;
      size += line.length;
      const value = parsed(line, stored === undefined);
      if (value === undefined) continue;
      stored?.ledger.add(validated("a batch of trials", batchSchema, value));
      stored = { ...(stored ?? readHeader(value)), size, isEnded: line.at(-1) === LINE_FEED };
    }
  } catch (error) {
    throw located(lineNumber === 0 ? file : `${file}, line ${lineNumber}`, error);
  }
  return stored;
}

/** The names of the settings in which two headers differ. */
export function differences(first: Header, second: Header): string[] {
  const [a, b] = [first, second].map(({ code, experiment, shard, bounds }) =>
    JSON.parse(JSON.stringify({ code, ...experiment, shard, radius: bounds })),
  );
  return Object.keys({ ...a, ...b }).filter((key) => !isDeepStrictEqual(a[key], b[key]));
}

export interface ResultsFile {
  /** It holds what the file held when it was opened. */
  readonly ledger: Ledger;
  append(batch: Batch): void;
  close(): void;
}

/** Batches wait to share a line for a hundredth of the time run so far, within these bounds. */
const LEAST_DELAY_MILLISECONDS = 200;
const MOST_DELAY_MILLISECONDS = 10_000;

function appender(file: string, descriptor: number): Omit<ResultsFile, "ledger"> {
  let waiting: Batch[] = [];
  let timer: NodeJS.Timeout | undefined;
  let fault: unknown;
  function flush(): void {
    clearTimeout(timer);
    timer = undefined;
    try {
      // After a failed write the last line may be torn, and must stay the last.
      if (fault) return;
      appendFileSync(descriptor, waiting.map((batch) => `${JSON.stringify(batch)}\n`).join(""));
      fsyncSync(descriptor);
      waiting = [];
    } catch (error) {
      fault = located(file, error);
    }
  }
  return {
    append(batch: Batch): void {
      if (fault) throw fault;
      const last = waiting.length - 1;
      if (waiting[last]?.point === batch.point) waiting[last] = joinBatches(waiting[last], batch);
      else waiting.push(batch);
      const delay = Math.max(LEAST_DELAY_MILLISECONDS, performance.now() / 100);
      timer ??= setTimeout(flush, Math.min(MOST_DELAY_MILLISECONDS, delay));
    },
    close(): void {
      flush();
      closeSync(descriptor);
      if (fault) throw fault;
    },
  };
}

function checkSameExperiment(file: string, stored: Stored, header: Header): void {
  const experiment = stored.version === 1 ? withBackstops(header.experiment) : header.experiment;
  const different = differences(stored.header, { ...header, experiment, bounds: stored.header.bounds });
  if (different.length === 0) return;
  throw new InputError(
    `${file}: it holds another experiment, which differs in: ${different.join(", ")}; name a new file`,
  );
}

/**
 * Starts the file, or resumes it under the rule and at the radii that it began with, which the ledger's experiment states.
 * A file of another experiment is refused and left as it is.
 */
export async function openResults(file: string, header: Header): Promise<ResultsFile> {
  const destination = at(file, () => destinationOf(file));
  if (destination.kind !== "file") throw new InputError(`${file}: expected a regular file for the results`);
  const stored = destination.stats ? await readResults(file) : undefined;
  if (stored) checkSameExperiment(file, stored, header);
  const ledger = stored
    ? { ...stored.ledger, experiment: withBounds(stored.ledger.experiment, stored.header.bounds, header.bounds) }
    : createLedger(header.experiment, header.shard);
  return at(file, () => {
    const descriptor = openSync(file, "a");
    ftruncateSync(descriptor, stored?.size ?? 0);
    if (!stored) appendFileSync(descriptor, headerLine(header));
    else if (!stored.isEnded) appendFileSync(descriptor, "\n");
    return { ledger, ...appender(file, descriptor) };
  });
}
