import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { integer } from "../options/numbers.js";
import { addOptions, anyText, option, required, type Values, withDefault } from "../options/parameters.js";
import { queueAddress, queueName } from "../options/queue.js";
import { examples, subcommand, threads } from "../options/shared.js";

const WORKER = {
  queue: required(option("<url>", "the Redis server, such as redis://HOST:6379", anyText)),
  queueName,
  workers: threads("all cores"),
  lock: withDefault(30, option("<seconds>", "how long a silent worker keeps its jobs", integer(1, 3600))),
};

async function work({
  queue,
  queueName,
  workers = availableParallelism(),
  lock,
}: Values<typeof WORKER>): Promise<void> {
  const address = queueAddress(queue, queueName);
  const { serveQueue } = await import("../queue/consumer.js");
  await serveQueue(address, workers, 1000 * lock);
}

export function addWorker(program: Command): void {
  addOptions(subcommand(program, "worker", "run the jobs of simulate --queue on this machine"), WORKER)
    .addHelpText(
      "after",
      `\nIt runs until Ctrl-C or SIGTERM, and then finishes the jobs in hand.\n${examples(
        "agcodes worker --queue redis://localhost:6379",
        "agcodes simulate hermitian:q=4,m=15 --errors 24 --trials 1e8 --queue redis://localhost:6379",
      )}`,
    )
    .action(work);
}
