/** Reaching Redis: at the start a failure is reported at once, and later the connection is tried again. */
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@agcodes/finite-fields";
import { Queue, type RedisOptions } from "bullmq";
import { systemCause } from "../failure.js";
import type { QueueAddress } from "../options/queue.js";

const ANSWER_SECONDS = 5;

export function connectionOptions({ url }: QueueAddress): RedisOptions {
  return { url, retryStrategy: (attempts: number): number => Math.min(1000, 100 * attempts) };
}

export const causeOf = (error: Error): string =>
  systemCause(error instanceof AggregateError ? error.errors[0] : error) ?? error.message.split("\n")[0];

/** The queue, once its server has answered. */
export async function openQueue(address: QueueAddress): Promise<Queue> {
  const queue = new Queue(address.name, { connection: connectionOptions(address) });
  const cause = await Promise.race([
    new Promise<string>((resolve) => queue.on("error", (error) => resolve(causeOf(error)))),
    queue.getActiveCount().then(() => undefined, causeOf),
    sleep(1000 * ANSWER_SECONDS, `no answer in ${ANSWER_SECONDS} s`, { ref: false }),
  ]);
  if (cause !== undefined) throw new InputError(`cannot use Redis at ${address.shown}: ${cause}`);
  return queue;
}
