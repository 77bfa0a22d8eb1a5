/** Bytes to lines of text, as they arrive: UTF-8 or UTF-16, with or without a byte-order mark, and any line ends. */
import { createReadStream, fstatSync, statSync } from "node:fs";
import { TextDecoder } from "node:util";
import { getHeapStatistics } from "node:v8";
import { InputError, LimitError } from "@agcodes/finite-fields";
import { located } from "../failure.js";
import { waitingForInput } from "../output/progress.js";

/** Parsed JSON takes up to this much of the heap for each character of its text. */
const JSON_BYTES_PER_CHARACTER = 32;
const MOST_CHARACTERS = 2 ** 27;

/** The most characters of a text that is held whole. It is lower where the heap is small. */
export function heldCharacters(heapBytesPerCharacter: number = JSON_BYTES_PER_CHARACTER): number {
  return Math.min(MOST_CHARACTERS, Math.floor(getHeapStatistics().heap_size_limit / heapBytesPerCharacter));
}

export function checkHeld(what: string, characters: number, most: number = heldCharacters()): void {
  if (characters <= most) return;
  const limit = most < MOST_CHARACTERS ? `${most} characters in this heap` : "2^27 characters";
  throw new LimitError(`${what} may have at most ${limit}, got a longer one`);
}

const isStandardInput = (file?: string): file is undefined | "-" => file === undefined || file === "-";

/** What messages call a file. */
export const sourceName = (file?: string): string => (isStandardInput(file) ? "standard input" : file);

export const linePlace = (file: string | undefined, line: number): string => `${sourceName(file)}, line ${line}`;

/** The text that one read has brought. */
export interface Chunk {
  /** Line ends stand between these. So the first goes on from the chunk before, and the last into the next. */
  readonly fragments: string[];
  /** The part of the file that has been read, where its size is known. */
  readonly share?: number;
}

function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? "utf-16be" : "utf-8";
}

async function* buffers(file?: string): AsyncGenerator<Buffer> {
  if (!isStandardInput(file)) return yield* createReadStream(file);
  const reads = process.stdin[Symbol.asyncIterator]();
  for (;;) {
    const next = await waitingForInput(reads.next());
    if (next.done) return;
    yield next.value;
  }
}

async function* decoded(file?: string): AsyncGenerator<{ readonly text: string; readonly share?: number }> {
  const stats = isStandardInput(file) ? fstatSync(0) : statSync(file);
  let bytes = 0;
  let decoder: TextDecoder | undefined;
  let head = Buffer.alloc(0);
  for await (const buffer of buffers(file)) {
    bytes += buffer.length;
    const share = stats.isFile() ? Math.min(bytes / stats.size, 1) : undefined;
    if (decoder) {
      yield { text: decoder.decode(buffer, { stream: true }), share };
      continue;
    }
    head = Buffer.concat([head, buffer]);
    if (head.length < 2) continue;
    decoder = new TextDecoder(encodingOf(head));
    const text = decoder.decode(head, { stream: true });
    if (text.slice(0, 64).includes("\0")) throw new InputError("expected text in UTF-8 or UTF-16, got other data");
    yield { text, share };
  }
  yield { text: decoder ? decoder.decode() : head.toString() };
}

/** A file or standard input as it arrives, with a line end added at its end. */
export async function* readChunks(file?: string): AsyncGenerator<Chunk> {
  let afterReturn = false;
  try {
    for await (const { text: whole, share } of decoded(file)) {
      if (whole === "") continue;
      const text: string = afterReturn && whole[0] === "\n" ? whole.slice(1) : whole;
      afterReturn = text.endsWith("\r");
      yield { fragments: text.includes("\r") ? text.split(/\r\n?|\n/) : text.split("\n"), share };
    }
  } catch (error) {
    throw located(sourceName(file), error);
  }
  yield { fragments: ["", ""] };
}

/** Whole lines, in groups as they arrive. The last line is what follows the last line end. */
export async function* readLines(file?: string): AsyncGenerator<string[]> {
  let rest = "";
  for await (const { fragments: lines } of readChunks(file)) {
    lines[0] = rest + lines[0];
    checkHeld(`${sourceName(file)}: a line`, lines[0].length);
    rest = lines.pop() ?? "";
    if (lines.length > 0) yield lines;
  }
}

/** A whole file, with its line ends made `\n` and no space at its end. */
export async function readText(file: string, what: string = "a specification"): Promise<string> {
  let text = "";
  for await (const { fragments } of readChunks(file)) {
    text += fragments.join("\n");
    checkHeld(`${file}: ${what}`, text.length);
  }
  return text.trimEnd();
}
