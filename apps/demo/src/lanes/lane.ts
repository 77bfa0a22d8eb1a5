/** A worker that runs one job at a time. A step cannot be interrupted, so one that outlasts its job costs the worker. */
import { type Remote, wrap } from "comlink";
import type { JobName, Service, Step } from "../jobs/worker.js";

/** How long a cancelled job may take to end its step, which saves the codes and decoders that the worker has built. */
const GRACE_MILLISECONDS = 400;

interface Thread {
  readonly worker: Worker;
  readonly service: Remote<Service>;
  readonly crashed: Promise<"crashed">;
}

function spawn(): Thread {
  const worker = new Worker(new URL("../jobs/worker.ts", import.meta.url), { type: "module" });
  const crashed = new Promise<"crashed">((resolve) => worker.addEventListener("error", () => resolve("crashed")));
  return { worker, service: wrap<Service>(worker), crashed };
}

export class Lane {
  #thread: Thread | undefined;
  #queue: Promise<void> = Promise.resolve();

  /** Starts the worker ahead of its first job. */
  warm(): Thread {
    this.#thread ??= spawn();
    return this.#thread;
  }

  /** Runs a job after those before it, and returns the function that cancels it. */
  run(name: JobName, input: unknown, listener: (step: Step) => void): () => void {
    const controller = new AbortController();
    const { signal } = controller;
    const overdue = new Promise<"overdue">((resolve) => {
      signal.addEventListener("abort", () => setTimeout(() => resolve("overdue"), GRACE_MILLISECONDS));
    });
    const follow = async ({ service }: Thread): Promise<"ended"> => {
      for (let step = await service.start(name, input); !signal.aborted; step = await service.next()) {
        listener(step);
        if (step.done) break;
      }
      return "ended";
    };
    this.#queue = this.#queue.then(async () => {
      if (signal.aborted) return;
      const thread = this.warm();
      const end = await Promise.race([follow(thread).catch(() => "crashed"), overdue, thread.crashed]);
      if (end === "ended") return;
      thread.worker.terminate();
      this.#thread = undefined;
      if (!signal.aborted)
        listener({ done: true, problem: { message: "the page's worker failed to load, or stopped" } });
    });
    return () => controller.abort();
  }
}

/** Slow decoding must not hold up the drawing of the word, nor a simulation either of them. */
export const LANES: Readonly<Record<"code" | "decoding" | "long", Lane>> = {
  code: new Lane(),
  decoding: new Lane(),
  long: new Lane(),
};
