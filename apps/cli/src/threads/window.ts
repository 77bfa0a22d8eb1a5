/** Work that runs side by side, and whose results are taken in the order in which it was handed out. */
export interface OrderedWindow {
  /** Hands in started work, and waits until there is room for more. It throws the first error in order. */
  push<T>(work: Promise<T>, take: (result: T) => void | Promise<void>): Promise<void>;
  /** Waits until all results are taken. */
  drain(): Promise<void>;
}

/** At most `size()` results are awaited or held at once, which keeps memory flat. */
export function orderedWindow(size: () => number): OrderedWindow {
  const waiting: Promise<void>[] = [];
  let last = Promise.resolve();
  return {
    async push<T>(work: Promise<T>, take: (result: T) => void | Promise<void>): Promise<void> {
      last = last.then(() => work).then(take);
      // An error is thrown when its turn comes, and is not unhandled until then.
      work.catch(() => {});
      last.catch(() => {});
      waiting.push(last);
      while (waiting.length >= size()) await waiting.shift();
    },
    drain: (): Promise<void> => last,
  };
}
