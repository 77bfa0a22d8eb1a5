/** Answering requests one by one, in their order. Only `cancel` takes effect as soon as it is read. */
import { CANCELLED, watched } from "@agcodes/finite-fields";
import { printUnescaped } from "../output/print.js";
import { Cancellation } from "./cancellation.js";
import { lineInput } from "./input.js";
import { errorText, isId, ProtocolError, type Request, requestOf, resultText } from "./messages.js";
import { methodNamed } from "./methods.js";
import { Session } from "./session.js";

/** How often long work looks at the input. */
const POLL_MILLISECONDS = 20;

/** What one line asks for. */
interface Order {
  readonly requests: readonly (Request | ProtocolError)[];
  readonly isBatch?: boolean;
}

function orderOf(line: string): Order {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch (error) {
    return { requests: [new ProtocolError("ParseError", `a line must be JSON: ${(error as Error).message}`)] };
  }
  if (Array.isArray(value) && value.length > 0) return { requests: value.map(requestOf), isBatch: true };
  return { requests: [requestOf(value)] };
}

export async function serve({ attached }: { readonly attached?: boolean }): Promise<void> {
  const session = new Session();
  const orders: Order[] = [];
  /** The requests that are read and not yet answered. */
  const open = new Map<Request, Cancellation>();
  let hasEnded = false;

  function admit(request: Request): void {
    const { id } = request.params as { id?: unknown };
    if (request.method === "cancel" && isId(id)) {
      for (const [other, cancellation] of open) if (other.id === id) cancellation.cancel();
    }
    open.set(request, new Cancellation());
  }

  const input = lineInput({
    line(text: string): void {
      const order = orderOf(text);
      for (const request of order.requests) if (!(request instanceof ProtocolError)) admit(request);
      orders.push(order);
    },
    refusal(error: unknown): void {
      orders.push({ requests: [new ProtocolError("LimitError", (error as Error).message)] });
    },
    end(): void {
      if (attached) process.exit();
      hasEnded = true;
    },
  });

  /** Synchronous work looks at the input from its checkpoints, and work on other threads from a timer. */
  async function run({ method, params }: Request, cancellation: Cancellation): Promise<unknown> {
    let nextPoll = performance.now() + POLL_MILLISECONDS;
    const cancelled = (): boolean => {
      if (performance.now() < nextPoll) return false;
      input.poll();
      nextPoll = performance.now() + POLL_MILLISECONDS;
      return cancellation.isCancelled;
    };
    const work = (): unknown => methodNamed(method)(params, { session, cancellation });
    const result = cancellation.isCancelled ? CANCELLED : watched({ cancelled }, work);
    if (!(result instanceof Promise)) return result;
    const timer = setInterval(input.poll, POLL_MILLISECONDS);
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
  async function answer(request: Request | ProtocolError): Promise<string | undefined> {
    if (request instanceof ProtocolError) return errorText(request.id, request);
    const { id } = request;
    try {
      const result = await run(request, open.get(request) as Cancellation);
      if (result === CANCELLED) throw new ProtocolError("Cancelled", "the request was cancelled");
      return id === undefined ? undefined : resultText(id, result);
    } catch (error) {
      return id === undefined ? undefined : errorText(id, error);
    } finally {
      open.delete(request);
    }
  }

  async function fulfil({ requests, isBatch }: Order): Promise<void> {
    const answers: string[] = [];
    for (const request of requests) {
      const text = await answer(request);
      if (text !== undefined) answers.push(text);
    }
    if (answers.length > 0) await printUnescaped(isBatch ? `[${answers.join(",")}]\n` : `${answers[0]}\n`);
  }

  while (!hasEnded || orders.length > 0) {
    if (orders.length === 0) await input.wait();
    for (const order of orders.splice(0)) await fulfil(order);
  }
}
