/** Runs a function of `@agcodes/files` with Node's digests, the progress line and threads. */
import { availableParallelism } from "node:os";
import type { FileOptions, FileProgress } from "@agcodes/files";
import type { StripeJob, StripeWork } from "@agcodes/files/internal";
import { type Progress, progressBar } from "../output/progress.js";
import { type Pool, startPool } from "../threads/pool.js";
import { NATIVE_DIGESTS } from "./descriptors.js";
import type { OpenFiles } from "./stripes.js";

/** Each thread holds a stripe and a code of its own. */
export const MOST_DEFAULT_THREADS = 3;
/** A smaller file is done before a thread has started. */
const SMALLEST_THREADED_BYTES = 2 ** 20;

async function withProgress<T>(run: (options: FileOptions) => Promise<T>): Promise<T> {
  let latest: FileProgress | undefined;
  let line: Progress | undefined;
  function onProgress(progress: FileProgress): void {
    if (progress.task !== latest?.task) {
      line?.end();
      line = progressBar(() => latest?.share ?? 0, progress.task);
    }
    latest = progress;
  }
  try {
    return await run({ digests: NATIVE_DIGESTS, onProgress });
  } finally {
    line?.end();
  }
}

/** Decoding is on other threads even if there is only one, so that this one answers Ctrl-C at once. */
export async function withThreads<T>(
  files: OpenFiles,
  asked: number | undefined,
  run: (options: FileOptions) => Promise<T>,
): Promise<T> {
  let started: Pool | undefined;
  async function workers(job: StripeJob, stripes: number): Promise<StripeWork[]> {
    if (job.size < SMALLEST_THREADED_BYTES) return [];
    const threads = Math.min(stripes, asked ?? Math.min(availableParallelism(), MOST_DEFAULT_THREADS));
    if (threads === 1 && job.action !== "repair") return [];
    const pool = await startPool(threads);
    started = pool;
    const setup = JSON.stringify({ job, ...files });
    const work: StripeWork = async (index) => (await pool.run("stripe", setup, index)).result;
    return new Array<StripeWork>(threads).fill(work);
  }
  try {
    return await withProgress((options) => run({ ...options, workers }));
  } finally {
    await started?.close();
  }
}
