/** What protecting, verifying and repairing have in common: their options, and the walk through the stripes. */
import { checkFunction, checkOptionNames } from "@agcodes/finite-fields/internal";
import type { ByteSource } from "./bytes.js";
import { chunksOf, type Digests, PORTABLE_DIGESTS, sha256Of } from "./digests.js";
import { layoutOf } from "./format/layout.js";
import { type StripeFiles, type StripeJob, type StripeReport, type StripeWork, stripeWork } from "./stripe-work.js";

/** How far a long call is. */
export interface FileProgress {
  /** The pass over the file that is under way. */
  readonly task: "hashing" | "encoding" | "decoding" | "checking";
  /** The part of that pass that is done, from 0 to 1. */
  readonly share: number;
}

/** The options that every function takes. */
export interface FileOptions {
  /** Called as the work goes on. An error that it throws ends the work. */
  readonly onProgress?: (progress: FileProgress) => void;
  /** Faster digests than the portable ones, such as those of `node:crypto` and `node:zlib`. */
  readonly digests?: Digests;
  /**
   * Gives workers that do `stripeWork` on the same files elsewhere, or none to have it done here.
   * @internal
   */
  readonly workers?: (job: StripeJob, stripes: number) => Promise<readonly StripeWork[]>;
}

export type Settings = Required<FileOptions>;

export const NO_WORKERS: Settings["workers"] = async () => [];

const TASKS: Readonly<Record<StripeJob["action"], FileProgress["task"]>> = {
  protect: "encoding",
  repair: "decoding",
  count: "checking",
  assess: "checking",
  rehearse: "decoding",
};

/** Checks the options, and fills in the defaults. `own` are the names that only this function takes. */
export function settingsOf(what: string, options: FileOptions, own: readonly string[] = []): Settings {
  checkOptionNames(what, options, [...own, "onProgress", "digests", "workers"]);
  const { onProgress = (): void => {}, digests = PORTABLE_DIGESTS, workers = NO_WORKERS } = options;
  checkFunction("onProgress", onProgress);
  checkFunction("workers", workers);
  checkFunction("digests.sha256", digests?.sha256);
  checkFunction("digests.crc32", digests?.crc32);
  return { onProgress, digests, workers };
}

export function hashOf(source: ByteSource, { digests, onProgress }: Settings): Promise<Uint8Array> {
  return sha256Of(chunksOf(source), digests, (chunk, offset) => {
    onProgress({ task: "hashing", share: (offset + chunk.length) / source.size });
  });
}

/** Does every stripe, until one cannot be done. It returns, or throws, only when no worker is writing any more. */
export async function doStripes(
  job: StripeJob,
  files: StripeFiles,
  settings: Settings,
  onReport?: (report: StripeReport, index: number) => void,
): Promise<boolean> {
  const { stripes } = layoutOf(job);
  const task = TASKS[job.action];
  const elsewhere = await settings.workers(job, stripes);
  const workers = elsewhere.length > 0 ? elsewhere : [stripeWork(job, files, settings.digests)];
  let started = 0;
  let finished = 0;
  let hasFailed = false;

  async function keepBusy(work: StripeWork): Promise<void> {
    while (started < stripes && !hasFailed) {
      const index = started;
      started++;
      let isDone = false;
      try {
        settings.onProgress({ task, share: finished / stripes });
        const report = await work(index);
        onReport?.(report, index);
        isDone = !report.isLost;
      } finally {
        hasFailed ||= !isDone;
      }
      finished++;
    }
  }

  for (const outcome of await Promise.allSettled(workers.map(keepBusy))) {
    if (outcome.status === "rejected") throw outcome.reason;
  }
  return !hasFailed;
}
