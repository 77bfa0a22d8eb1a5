/** Where jobs run: on this machine's threads, or on the workers of a queue. */
import { availableParallelism } from "node:os";
import type { Batch, Job } from "@agcodes/decoders/simulation";
import { startPool } from "../threads/pool.js";
import type { SimulationSetup, Timed } from "../threads/tasks.js";

export interface Backend {
  /** How long a job should last, to outweigh the cost of handing it out. */
  readonly jobMilliseconds: number;
  /** How many jobs to have under way. */
  width(): number;
  run(setup: SimulationSetup, job: Job): Promise<Timed<Batch>>;
  /** Gives up the jobs that are under way. */
  close(): Promise<void>;
}

export async function localBackend(threads: number = availableParallelism()): Promise<Backend> {
  const pool = await startPool(threads);
  return {
    jobMilliseconds: 50,
    width: (): number => 4 * threads,
    run: (setup, job) => pool.run("simulate", JSON.stringify(setup), job),
    close: pool.close,
  };
}
