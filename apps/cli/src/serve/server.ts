/** Answering requests one by one, in their order. Only `cancel` takes effect as soon as it is read. */
import { CANCELLED, watched } from "@agcodes/finite-fields";
import { heldCharacters } from "../input/text.js";
import { printTogether, printUnescaped } from "../output/print.js";
import { Cancellation } from "./cancellation.js";
import { type Frames, framedParts } from "./frames.js";
import { lineInput } from "./input.js";
import {
  errorText,
  type Id,
  JsonText,
  type Order,
  orderOf,
  ProtocolError,
  type Request,
  resultText,
} from "./messages.js";
import { methodNamed } from "./methods.js";
import { Session } from "./session.js";

/** How often long work looks at the input. */
const POLL_MILLISECONDS = 20;

/** The answers of a batch are gathered up to this size for one write. */
const WRITE_CHARACTERS = 2 ** 16;

/** A waiting request takes about as much memory as a line of this many characters, beyond its own. */
const REQUEST_CHARACTERS = 32;

/** The lines that are read ahead take at most this share of what one line may take, which leaves the heap to the work. */
const WAITING_SHARE = 1 / 4;

export async function serve({ attached }: { readonly attached?: boolean }): Promise<void> {
  const session = new Session();
  const orders: (Order & { readonly characters: number })[] = [];
  /** The requests that are read and not yet answered. */
  const open = new Map<Request, Cancellation>();
  /** For each id, the last open request that has it and is not cancelled. Earlier ones share its cancellation. */
  const lastWithId = new Map<Id | undefined, Request>();
  const mostWaiting = WAITING_SHARE * heldCharacters();
  /** The size of the orders that are read and not yet begun, in characters. */
  let waiting = 0;
  let hasEnded = false;

  function cancellationOf(id: Id | undefined): Cancellation | undefined {
    const request = lastWithId.get(id);
    return request && open.get(request);
  }

  function admit(request: Request): void {
    const { id, cancels } = request;
    if (cancels !== undefined) {
      cancellationOf(cancels)?.cancel();
      lastWithId.delete(cancels);
    }
    open.set(request, cancellationOf(id) ?? new Cancellation());
    if (id !== undefined) lastWithId.set(id, request);
  }

  const input = lineInput({
    request(line: string, frames: Frames | undefined, size: number): void {
      const order = orderOf(line, frames);
      for (const request of order.requests) if (!(request instanceof ProtocolError)) admit(request);
      const characters = size + REQUEST_CHARACTERS * order.requests.length;
      orders.push({ ...order, characters });
      waiting += characters;
    },
    refusal(error: unknown): void {
      orders.push({ requests: [new ProtocolError("LimitError", (error as Error).message)], characters: 0 });
    },
    end(): void {
      if (attached) process.exit();
      hasEnded = true;
    },
  });

  /** Reading ahead stops before it fills the memory. */
  function poll(): void {
    if (waiting < mostWaiting) input.poll();
  }

  /** Synchronous work looks at the input from its checkpoints, and work on other threads from a timer. */
  async function run({ method, params }: Request, cancellation: Cancellation): Promise<unknown> {
    let nextPoll = performance.now() + POLL_MILLISECONDS;
    const cancelled = (): boolean => {
      if (performance.now() < nextPoll) return false;
      poll();
      nextPoll = performance.now() + POLL_MILLISECONDS;
      return cancellation.isCancelled;
    };
    const work = (): unknown => methodNamed(method)(params, { session, cancellation });
    const result = cancellation.isCancelled ? CANCELLED : watched({ cancelled }, work);
    if (!(result instanceof Promise)) return result;
    const timer = setInterval(poll, POLL_MILLISECONDS);
    try {
      const value: unknown = await result;
      return cancellation.isCancelled ? CANCELLED : value;
    } catch (error) {
      if (cancellation.isCancelled) return CANCELLED;
      throw error;
    } finally {
      clearInterval(timer);
    }
  }

  /** Undefined for a notification. */
  async function answer(request: Request | ProtocolError): Promise<JsonText | undefined> {
    if (request instanceof ProtocolError) return new JsonText(errorText(request.id, request));
    const { id } = request;
    try {
      const result = await run(request, open.get(request) as Cancellation);
      if (result === CANCELLED) throw new ProtocolError("Cancelled", "the request was cancelled");
      const frames = result instanceof JsonText ? result.frames : undefined;
      return id === undefined ? undefined : new JsonText(resultText(id, result), frames);
    } catch (error) {
      return id === undefined ? undefined : new JsonText(errorText(id, error));
    } finally {
      open.delete(request);
      if (lastWithId.get(id) === request) lastWithId.delete(id);
    }
  }

  /** The answers of a batch are written as they come, since together they may not fit the memory. */
  async function fulfil({ requests, isBatch }: Order): Promise<void> {
    let unwritten = "";
    let count = 0;
    for (const request of requests) {
      const given = await answer(request);
      if (given === undefined) continue;
      if (given.frames) return printTogether(framedParts(given.frames, `${given.text}\n`));
      if (isBatch) unwritten += count === 0 ? "[" : ",";
      unwritten += given.text;
      count++;
      if (isBatch && unwritten.length >= WRITE_CHARACTERS) {
        await printUnescaped(unwritten);
        unwritten = "";
      }
    }
    if (count > 0) await printUnescaped(unwritten + (isBatch ? "]\n" : "\n"));
  }

  while (!hasEnded || orders.length > 0) {
    if (orders.length === 0) await input.wait();
    // An order is let go as soon as it is fulfilled.
    const lastFirst = orders.splice(0).reverse();
    for (let order = lastFirst.pop(); order; order = lastFirst.pop()) {
      waiting -= order.characters;
      await fulfil(order);
    }
  }
}
