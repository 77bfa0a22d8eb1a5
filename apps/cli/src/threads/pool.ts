/** A pool of threads. Piscina is loaded only when one is started. */
import { AgcodesError, FieldMismatchError, InputError, LimitError, UndefinedError } from "@agcodes/finite-fields";
import type { Reply, Tasks, Timed } from "./tasks.js";

const ERRORS: Readonly<Record<string, typeof AgcodesError>> = {
  InputError,
  FieldMismatchError,
  UndefinedError,
  LimitError,
};

export interface Pool {
  run<Name extends keyof Tasks>(
    name: Name,
    setup: string,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<Timed<ReturnType<Tasks[Name]>>>;
  /** Ends the threads at once. */
  close(): Promise<void>;
}

export async function startPool(threads: number): Promise<Pool> {
  const { Piscina } = await import("piscina");
  // The build puts all its files in one folder.
  const filename = new URL("tasks.js", import.meta.url).href;
  const piscina = new Piscina({ filename, minThreads: threads, maxThreads: threads, recordTiming: false });
  // An error that belongs to no task fails the next one. A reply that arrives after `close` is such an error too.
  let fault: Error | undefined;
  piscina.on("error", (error: Error) => {
    fault = error;
  });
  return {
    async run<Name extends keyof Tasks>(
      name: Name,
      setup: string,
      input: unknown,
    ): Promise<Timed<ReturnType<Tasks[Name]>>> {
      if (fault) throw fault;
      const reply: Reply<ReturnType<Tasks[Name]>> = await piscina.run({ setup, input }, { name });
      if (!("refusal" in reply)) return reply;
      throw new (ERRORS[reply.refusal.name] ?? AgcodesError)(reply.refusal.message);
    },
    close: (): Promise<void> => piscina.destroy(),
  };
}
