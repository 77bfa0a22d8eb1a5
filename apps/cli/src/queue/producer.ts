/** The side of `simulate --queue`: it adds jobs, and hears of their results through the queue's stream of events. */
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Batch, Job } from "@agcodes/decoders/simulation";
import { InputError } from "@agcodes/finite-fields";
import { QueueEvents } from "bullmq";
import type { QueueAddress } from "../options/queue.js";
import { remark } from "../output/print.js";
import type { Backend } from "../simulation/backend.js";
import type { SimulationSetup, Timed } from "../threads/tasks.js";
import { causeOf, connectionOptions, openQueue } from "./connection.js";
import { readReply, request } from "./messages.js";

/** The seconds without an answer from Redis that end a run, and without a worker that bring a remark. */
const [LOST_SECONDS, IDLE_SECONDS] = [20, 10];

interface Pending {
  resolve(reply: unknown): void;
  reject(error: Error): void;
  /** Adds the job, which does nothing while Redis has it. */
  add(): void;
}

export async function queueBackend(address: QueueAddress): Promise<Backend> {
  const queue = await openQueue(address);
  // Reading the events from their start leaves no moment in which a result could pass unheard.
  const events = new QueueEvents(address.name, { connection: connectionOptions(address), lastEventId: "0-0" });
  const pending = new Map<string, Pending>();
  events.on("completed", ({ jobId, returnvalue }) => pending.get(jobId)?.resolve(returnvalue));
  events.on("failed", ({ jobId, failedReason }) =>
    pending.get(jobId)?.reject(new InputError(`a worker gave up a job: ${failedReason}`)),
  );
  // The watch below notices a connection that stays away.
  events.on("error", () => {});

  let [active, silence, idle, lonely] = [0, 0, 0, true];
  const watch = setInterval(() => {
    if (++silence > LOST_SECONDS) {
      const lost = new InputError(`lost Redis at ${address.shown}: no answer in ${LOST_SECONDS} s`);
      for (const { reject } of pending.values()) reject(lost);
    }
    queue.getJobCounts("active", "waiting").then(
      (counts) => {
        silence = 0;
        active = counts.active;
        idle = active === 0 ? idle + 1 : 0;
        if (lonely && idle === IDLE_SECONDS)
          remark(`waiting for an agcodes worker on the queue ${address.name} at ${address.shown}`);
        // Redis holds none of the jobs still awaited: it has been restarted or emptied.
        if (idle > 1 && counts.waiting === 0) for (const { add } of pending.values()) add();
      },
      () => {},
    );
  }, 1000);

  return {
    jobMilliseconds: 1000,
    // Twice the busy threads, so the number of jobs grows until every worker has one waiting.
    width: (): number => 8 + 2 * active,
    async run(setup: SimulationSetup, job: Job): Promise<Timed<Batch>> {
      const jobId = randomUUID();
      const reply = await new Promise((resolve, reject) => {
        const add = (): void => {
          queue
            .add("trials", request(setup, job), { jobId, removeOnComplete: true, removeOnFail: true })
            .catch((error: Error) => reject(new InputError(`cannot use Redis at ${address.shown}: ${causeOf(error)}`)));
        };
        pending.set(jobId, { resolve, reject, add });
        add();
      });
      pending.delete(jobId);
      lonely = false;
      return readReply(reply, job);
    },
    async close(): Promise<void> {
      clearInterval(watch);
      const removals = Array.from(pending.keys(), (jobId) => queue.remove(jobId));
      const closed = Promise.allSettled(removals).then(() => Promise.allSettled([queue.close(), events.close()]));
      await Promise.race([closed, sleep(2000)]);
    },
  };
}
