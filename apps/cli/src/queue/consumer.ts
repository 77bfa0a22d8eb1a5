/**
 * The side of `worker`. Trials run on the pool's threads, so this thread is free to renew the lock of a job however
 * long it lasts. The locks of a worker that dies run out, and another worker takes its jobs.
 */
import { setTimeout as sleep } from "node:timers/promises";
import { type Job, Worker } from "bullmq";
import { catchInterrupt } from "../interrupt.js";
import type { QueueAddress } from "../options/queue.js";
import { counted } from "../output/describe.js";
import { remark } from "../output/print.js";
import { localBackend } from "../simulation/backend.js";
import { causeOf, connectionOptions, openQueue } from "./connection.js";
import { readRequest } from "./messages.js";

/** A job on which this many workers have died is given up, since it may be what kills them. */
const MOST_STALLS = 10;

/** Resolves after an interrupt, once the jobs in hand are done. */
export async function serveQueue(address: QueueAddress, threads: number, lockMilliseconds: number): Promise<void> {
  await (await openQueue(address)).close();
  const backend = await localBackend(threads);
  const running = new Set<Promise<unknown>>();
  const run = ({ data }: Job): Promise<unknown> => {
    const { code, experiment, job } = readRequest(data);
    const work = backend.run({ code, experiment }, job).finally(() => running.delete(work));
    running.add(work);
    return work;
  };
  const worker = new Worker(address.name, run, {
    connection: connectionOptions(address),
    concurrency: threads,
    lockDuration: lockMilliseconds,
    stalledInterval: lockMilliseconds,
    maxStalledCount: MOST_STALLS,
  });
  let lastCause = "";
  worker.on("error", (error) => {
    if (causeOf(error) !== lastCause) remark(`Redis at ${address.shown}: ${causeOf(error)}; trying again`);
    lastCause = causeOf(error);
  });
  worker.on("failed", (_, error) => remark(`gave up a job: ${error.message}`));
  const { raised } = catchInterrupt();
  remark(`serving the queue ${address.name} at ${address.shown} with ${counted(threads, "thread")}`);
  await raised;
  // Closing waits for Redis, which may be gone.
  await Promise.race([worker.close(), Promise.allSettled(running).then(() => sleep(5000))]);
  await backend.close();
}
