/** The requests on standard input, which can also be read from the middle of synchronous work. */
import { fstatSync, readSync } from "node:fs";
import { STANDARD_INPUT } from "../output/destination.js";
import { type RequestSink, RequestSplitter } from "./frames.js";

export interface LineSink extends RequestSink {
  end(): void;
}

export interface LineInput {
  /** Hands the sink what has arrived, and then returns. It finds nothing where reading could block. */
  poll(): void;
  /** Waits for more input, or for its end. */
  wait(): Promise<void>;
}

const READ_BYTES = 2 ** 16;

/** Node sets a pipe not to block, except on Windows. A child of Node gets a socket pair for a pipe. */
function readsWithoutBlocking(): boolean {
  const stats = fstatSync(STANDARD_INPUT);
  return process.platform !== "win32" && (stats.isFIFO() || stats.isSocket());
}

export function lineInput(sink: LineSink): LineInput {
  const { stdin } = process;
  const canPoll = readsWithoutBlocking();
  const splitter = new RequestSplitter(sink);
  const buffer = Buffer.alloc(READ_BYTES);
  let hasEnded = false;
  let wake = (): void => {};

  function end(): void {
    if (hasEnded) return;
    hasEnded = true;
    splitter.end();
    sink.end();
    wake();
  }

  /** Tells whether the stream held anything. */
  function drainStream(): boolean {
    const bytes: Buffer | null = stdin.read();
    if (bytes) splitter.write(bytes);
    return bytes !== null;
  }

  function poll(): void {
    // What the stream holds came before what is still in the pipe.
    drainStream();
    if (!canPoll || hasEnded) return;
    try {
      const count = readSync(STANDARD_INPUT, buffer);
      if (count === 0) end();
      else splitter.write(buffer.subarray(0, count));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") end();
    }
  }

  async function wait(): Promise<void> {
    while (!hasEnded && !drainStream()) {
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
  }

  stdin.on("readable", () => wake());
  stdin.on("end", end).on("error", end);
  return { poll, wait };
}
