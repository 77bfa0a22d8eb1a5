/** The envelopes of JSON-RPC 2.0: requests in, results and errors out. */
import { constants } from "node:buffer";
import { getHeapStatistics } from "node:v8";
import { AgcodesError } from "@agcodes/finite-fields";
import { checkLimit, described } from "@agcodes/finite-fields/internal";
import { printableLines } from "../output/printable.js";
import type { Frames } from "./frames.js";

/** An id as JSON text, since a number may have more digits than a double holds. */
export type Id = string;

const NO_ID: Id = "null";

export interface Request {
  /** A notification has none, and gets no answer. */
  readonly id?: Id;
  /** The request that it cancels. */
  readonly cancels?: Id;
  readonly method: string;
  readonly params: object;
}

/** The codes below -32099 are those of JSON-RPC and, for cancellation, of the Language Server Protocol. */
const ERROR_CODES = {
  ParseError: -32700,
  InvalidRequest: -32600,
  MethodNotFound: -32601,
  InputError: -32602,
  FieldMismatchError: -32602,
  Fault: -32603,
  Cancelled: -32800,
  UndefinedError: 1,
  LimitError: 2,
  AgcodesError: 3,
} as const;

type ErrorKind = keyof typeof ERROR_CODES;

/** An error of the exchange, and not of the algebra. */
export class ProtocolError extends AgcodesError {
  constructor(
    override readonly name: ErrorKind,
    message: string,
    /** The id of a malformed request, where it has one. */
    readonly id: Id = NO_ID,
  ) {
    super(message);
  }
}

/** A result that is already written as JSON, and holds none of the user's text. */
export class JsonText {
  constructor(
    readonly text: string,
    /** Its further members. Only a request with frames may get any. */
    readonly frames?: Frames,
  ) {}
}

/** A result is one string, of which a few copies are held. The margin is for its envelope. */
const MOST_RESULT_CHARACTERS = Math.floor(
  Math.min(constants.MAX_STRING_LENGTH - 2 ** 16, getHeapStatistics().heap_size_limit / 4),
);

export const checkResultSize = (characters: number): void =>
  checkLimit("the number of characters of a result", characters, MOST_RESULT_CHARACTERS);

export function jsonList<Item>(items: readonly Item[], write: (item: Item, index: number) => string): JsonText {
  let characters = 0;
  const texts = items.map((item, index) => {
    const text = write(item, index);
    // Counting bytes also flattens a text that was joined symbol by symbol, which takes ten times the memory.
    characters += Buffer.byteLength(text) + 1;
    checkResultSize(characters);
    return text;
  });
  return new JsonText(`[${texts.join(",")}]`);
}

const printableJson = (value: unknown): string => printableLines(JSON.stringify(value));

export const isId = (value: unknown): boolean =>
  value === null || typeof value === "string" || typeof value === "number";

/** `digits` gives a number as it was written. */
function idOf(value: unknown, digits: () => unknown): Id | undefined {
  if (!isId(value)) return undefined;
  const mayBeRounded = typeof value === "number" && !Number.isSafeInteger(value);
  const written = mayBeRounded ? digits() : undefined;
  return typeof written === "string" ? written : printableJson(value);
}

interface Members {
  readonly jsonrpc?: unknown;
  readonly id?: unknown;
  readonly method?: unknown;
  readonly params?: { readonly id?: unknown };
}

/** `spelt` gives the same request with the digits of its ids as text. */
function requestOf(value: unknown, spelt: () => Members): Request | ProtocolError {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    return new ProtocolError("InvalidRequest", `a request must be an object, got ${described(value)}`);
  }
  const { jsonrpc, id: givenId, method, params = {} } = value as Members;
  const id = idOf(givenId, () => spelt().id);
  const invalid = (rule: string, found: unknown): ProtocolError =>
    new ProtocolError("InvalidRequest", `${rule}, got ${described(found)}`, id);
  if (givenId !== undefined && id === undefined) return invalid('"id" must be a number or a string', givenId);
  if (jsonrpc !== "2.0") return invalid('"jsonrpc" must be "2.0"', jsonrpc);
  if (typeof method !== "string") return invalid('"method" must be a string', method);
  if (typeof params !== "object" || params === null) return invalid('"params" must be an object', params);
  const cancels = method === "cancel" ? idOf(params.id, () => spelt().params?.id) : undefined;
  return { id, cancels, method, params };
}

/** What one line asks for. */
export interface Order {
  readonly requests: readonly (Request | ProtocolError)[];
  readonly isBatch?: boolean;
}

/** In valid JSON this is always a member, and never part of a string. */
const NUMERIC_ID = /("id"\s*:\s*)(-?\d[\d.eE+-]*)/g;

/** Two characters can call for an error, which takes hundreds of bytes. */
const MOST_MALFORMED_REQUESTS = 1000;

function framedRequest(value: unknown, frames: Frames, spelt: () => Members): Request | ProtocolError {
  const request = requestOf(value, spelt);
  return request instanceof ProtocolError ? request : { ...request, params: { ...request.params, ...frames } };
}

/** Frames belong to one request, and never to a batch. */
export function orderOf(line: string, frames?: Frames): Order {
  if (frames && line === "") {
    return { requests: [new ProtocolError("ParseError", "the input ended within a frame, or before its request")] };
  }
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch (error) {
    return { requests: [new ProtocolError("ParseError", `a line must be JSON: ${(error as Error).message}`)] };
  }
  let spelt: Members[] | undefined;
  function speltRequest(index: number): Members {
    spelt ??= [JSON.parse(line.replace(NUMERIC_ID, '$1"$2"'))].flat();
    return spelt[index];
  }
  if (frames) return { requests: [framedRequest(value, frames, () => speltRequest(0))] };
  if (!Array.isArray(value) || value.length === 0) return { requests: [requestOf(value, () => speltRequest(0))] };
  const requests: (Request | ProtocolError)[] = [];
  let malformed = 0;
  for (const [index, entry] of value.entries()) {
    const request = requestOf(entry, () => speltRequest(index));
    if (request instanceof ProtocolError) malformed++;
    if (malformed > MOST_MALFORMED_REQUESTS) {
      const message = `a batch may have at most ${MOST_MALFORMED_REQUESTS} entries that are no requests, got more`;
      return { requests: [new ProtocolError("InvalidRequest", message)] };
    }
    requests.push(request);
  }
  return { requests, isBatch: true };
}

export function resultText(id: Id, result: unknown): string {
  const text = result instanceof JsonText ? result.text : printableJson(result ?? null);
  return `{"jsonrpc":"2.0","id":${id},"result":${text}}`;
}

function kindOf(error: unknown): ErrorKind {
  if (!(error instanceof AgcodesError)) return "Fault";
  return error.name in ERROR_CODES ? (error.name as ErrorKind) : "AgcodesError";
}

export function errorText(id: Id, error: unknown): string {
  const kind = kindOf(error);
  const message = error instanceof AgcodesError ? error.message : `a fault of the program: ${error}`;
  const stack = kind === "Fault" && error instanceof Error ? error.stack : undefined;
  const record = { code: ERROR_CODES[kind], message, data: { kind, stack } };
  return `{"jsonrpc":"2.0","id":${id},"error":${printableJson(record)}}`;
}
