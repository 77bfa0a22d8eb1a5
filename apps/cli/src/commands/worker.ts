import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { integer } from "../options/numbers.js";
import { queueAddress, queueNameOption, queueOption } from "../options/queue.js";
import { examples, subcommand, workersOption } from "../options/shared.js";

interface WorkerOptions {
  readonly queue: string;
  readonly queueName: string;
  readonly workers?: number;
  readonly lock: number;
}

async function work({ queue, queueName, workers = availableParallelism(), lock }: WorkerOptions): Promise<void> {
  const address = queueAddress(queue, queueName);
  const { serveQueue } = await import("../queue/consumer.js");
  await serveQueue(address, workers, 1000 * lock);
}

export function addWorker(program: Command): void {
  subcommand(program, "worker", "run the jobs of simulate --queue on this machine")
    .addOption(queueOption("the Redis server, such as redis://HOST:6379").makeOptionMandatory())
    .addOption(queueNameOption())
    .addOption(workersOption("all cores"))
    .option("--lock <seconds>", "how long a silent worker keeps its jobs", integer(1, 3600), 30)
    .addHelpText(
      "after",
      `\nIt runs until Ctrl-C or SIGTERM, and then finishes the jobs in hand.\n${examples(
        "agcodes worker --queue redis://localhost:6379",
        "agcodes simulate hermitian:q=4,m=15 --errors 24 --trials 1e8 --queue redis://localhost:6379",
      )}`,
    )
    .action(work);
}
