/**
 * The results file: JSON Lines, a header and then batches, only ever appended to. A kill can at worst tear the last
 * line, which is dropped. A ledger takes only the batch that continues it, so even two writers count no trial twice.
 */
import {
  appendFileSync,
  closeSync,
  createReadStream,
  existsSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  statSync,
} from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { type Batch, createLedger, joinBatches, type Ledger, type Shard } from "@agcodes/decoders/simulation";
import { InputError } from "@agcodes/finite-fields";
import * as z from "zod/mini";
import { at, located } from "../failure.js";
import type { SimulationSetup } from "../threads/tasks.js";
import { batchSchema, count, setupShape, validated } from "./schemas.js";

const FORMAT = "agcodes-simulation";
const FORMAT_VERSION = 1;
const OPENING = `{"format":"${FORMAT}"`;

export interface Header extends SimulationSetup {
  readonly shard: Shard;
}

export interface Stored {
  readonly header: Header;
  readonly ledger: Ledger;
  /** The bytes of its whole lines. */
  readonly size: number;
}

const headerSchema = z.object({ ...setupShape, shard: z.strictObject({ index: count, count }) });

const headerLine = ({ code, experiment, shard }: Header): string =>
  `${JSON.stringify({ format: FORMAT, version: FORMAT_VERSION, code, experiment, shard })}\n`;

function parsed(line: Buffer): unknown {
  try {
    return JSON.parse(line.toString());
  } catch {
    throw new InputError("expected a line of JSON, got a damaged one");
  }
}

function parseHeader(line: Buffer): Header {
  const value = parsed(line) as { readonly version?: unknown };
  if (value.version === FORMAT_VERSION) return validated("the header of a results file", headerSchema, value);
  throw new InputError(`expected results of version ${FORMAT_VERSION}, got version ${JSON.stringify(value.version)}`);
}

/** The lines that have their line end. */
async function* wholeLines(file: string): AsyncGenerator<Buffer> {
  let rest = Buffer.alloc(0);
  let first = true;
  for await (const chunk of createReadStream(file)) {
    rest = Buffer.concat([rest, chunk]);
    if (first && !OPENING.startsWith(rest.toString("latin1", 0, OPENING.length))) {
      throw new InputError("expected a results file of agcodes simulate, got another file");
    }
    first = false;
    for (let end = rest.indexOf(10); end >= 0; end = rest.indexOf(10)) {
      yield rest.subarray(0, end + 1);
      rest = rest.subarray(end + 1);
    }
  }
}

/** Undefined for a file that was cut off before its header was whole. */
export async function readResults(file: string): Promise<Stored | undefined> {
  let stored: Omit<Stored, "size"> | undefined;
  let [size, number] = [0, 0];
  try {
    for await (const line of wholeLines(file)) {
      number++;
      size += line.length;
      if (stored) stored.ledger.add(validated("a batch of trials", batchSchema, parsed(line)));
      else {
        const header = parseHeader(line);
        stored = { header, ledger: createLedger(header.experiment, header.shard) };
      }
    }
  } catch (error) {
    throw located(number === 0 ? file : `${file}, line ${number}`, error);
  }
  return stored && { ...stored, size };
}

/** The names of the settings in which two headers differ. */
export function differences(first: Header, second: Header): string[] {
  const [a, b] = [first, second].map(({ code, experiment, shard }) =>
    JSON.parse(JSON.stringify({ code, ...experiment, shard })),
  );
  return Object.keys({ ...a, ...b }).filter((key) => !isDeepStrictEqual(a[key], b[key]));
}

export interface ResultsFile {
  /** It holds what the file held when it was opened. */
  readonly ledger: Ledger;
  append(batch: Batch): void;
  close(): void;
}

/** Batches wait to share a line for a hundredth of the time run so far, within these milliseconds. */
const [LEAST_DELAY, MOST_DELAY] = [200, 10_000];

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
      timer ??= setTimeout(flush, Math.min(MOST_DELAY, Math.max(LEAST_DELAY, performance.now() / 100)));
    },
    close(): void {
      flush();
      closeSync(descriptor);
      if (fault) throw fault;
    },
  };
}

/** Starts the file, or resumes it. A file of another experiment is refused and left as it is. */
export async function openResults(file: string, header: Header): Promise<ResultsFile> {
  const exists = existsSync(file);
  if (exists && !statSync(file).isFile()) throw new InputError(`${file}: expected a regular file for the results`);
  const stored = exists ? await readResults(file) : undefined;
  const different = stored ? differences(stored.header, header) : [];
  if (different.length > 0) {
    throw new InputError(
      `${file}: it holds another experiment, which differs in: ${different.join(", ")}; name a new file`,
    );
  }
  const ledger = stored?.ledger ?? createLedger(header.experiment, header.shard);
  return at(file, () => {
    const descriptor = openSync(file, "a");
    ftruncateSync(descriptor, stored?.size ?? 0);
    if (!stored) appendFileSync(descriptor, headerLine(header));
    return { ledger, ...appender(file, descriptor) };
  });
}
