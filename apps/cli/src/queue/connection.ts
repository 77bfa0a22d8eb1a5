/** Reaching Redis: at the start a failure is reported at once, and later the connection is tried again. */
import { isIP } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@agcodes/finite-fields";
import { Queue, type RedisOptions } from "bullmq";
import { systemCause } from "../failure.js";
import type { QueueAddress } from "../options/queue.js";
import { remark } from "../output/print.js";

const ANSWER_SECONDS = 5;
const RETRY_STEP_MILLISECONDS = 100;
const LONGEST_RETRY_MILLISECONDS = 1000;

/** The replies of a Redis that is starting, busy or changing its role. */
const PASSING_REPLIES = /^(?:LOADING|BUSY|TRYAGAIN|MASTERDOWN|READONLY|UNBLOCKED)\b/;

export function connectionOptions({ server }: QueueAddress): RedisOptions {
  const { host, port, username, password, database, usesTls } = server;
  return {
    host,
    port,
    username,
    password,
    db: database,
    // Node sends no server name unless it is told to, and an address may not be one.
    tls: usesTls ? { servername: isIP(host) ? undefined : host.replace(/\.$/, "") } : undefined,
    // A command waits out any absence of Redis, as BullMQ asks for workers. `simulate` keeps a deadline of its own.
    maxRetriesPerRequest: null,
    retryStrategy: (attempts: number): number =>
      Math.min(LONGEST_RETRY_MILLISECONDS, RETRY_STEP_MILLISECONDS * attempts),
  };
}

export const causeOf = (error: Error): string =>
  systemCause(error instanceof AggregateError ? error.errors[0] : error) ?? error.message.split("\n")[0];

/** Whether Redis itself refuses a command, so that trying again would not help. */
export const isRefusal = (error: Error): boolean => error.name === "ReplyError" && !PASSING_REPLIES.test(error.message);

export const unusable = ({ shown }: QueueAddress, cause: string): InputError =>
  new InputError(`cannot use Redis at ${shown}: ${cause}`);

/** Tells the user of errors after which a connection is tried again: each cause once, until Redis is back. */
export interface TroubleLog {
  note(error: Error): void;
  /** Redis answers again. */
  clear(): void;
}

export function troubleLog({ shown }: QueueAddress): TroubleLog {
  let lastCause = "";
  return {
    note(error: Error): void {
      const cause = causeOf(error);
      if (cause !== lastCause) remark(`Redis at ${shown}: ${cause}; trying again`);
      lastCause = cause;
    },
    clear(): void {
      lastCause = "";
    },
  };
}

/** The queue, once its server has answered. */
export async function openQueue(address: QueueAddress): Promise<Queue> {
  const queue = new Queue(address.name, { connection: connectionOptions(address) });
  const cause = await Promise.race([
    new Promise<string>((resolve) => queue.on("error", (error) => resolve(causeOf(error)))),
    queue.getActiveCount().then(() => undefined, causeOf),
    sleep(1000 * ANSWER_SECONDS, `no answer in ${ANSWER_SECONDS} s`, { ref: false }),
  ]);
  if (cause !== undefined) throw unusable(address, cause);
  return queue;
}
