/** Ctrl-C, and the SIGTERM of a batch system. The first asks to stop in good order; a second ends the process. */
export interface Interrupt {
  readonly signal: AbortSignal;
  /** It resolves when the signal is aborted. */
  readonly raised: Promise<void>;
}

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

export function catchInterrupt(): Interrupt {
  const controller = new AbortController();
  const raised = new Promise<void>((resolve) => {
    const stop = (): void => {
      for (const name of SIGNALS) process.off(name, stop);
      controller.abort();
      resolve();
    };
    for (const name of SIGNALS) process.on(name, stop);
  });
  return { signal: controller.signal, raised };
}
