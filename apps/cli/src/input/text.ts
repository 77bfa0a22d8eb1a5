/** Bytes to lines of text, as they arrive: UTF-8 or UTF-16, with or without a byte-order mark, and any line ends. */
import { createReadStream } from "node:fs";
import { TextDecoder } from "node:util";
import { InputError, LimitError } from "@agcodes/finite-fields";
import { located } from "../failure.js";

/** The most characters of a line, and of a specification. */
const TEXT_LIMIT = 2 ** 27;

const isStandardInput = (file?: string): file is undefined | "-" => file === undefined || file === "-";

/** What messages call a file. */
export const sourceName = (file?: string): string => (isStandardInput(file) ? "standard input" : file);

export const linePlace = (file: string | undefined, line: number): string => `${sourceName(file)}, line ${line}`;

function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? "utf-16be" : "utf-8";
}

async function* decoded(file?: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let head = Buffer.alloc(0);
  for await (const chunk of isStandardInput(file) ? process.stdin : createReadStream(file)) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    head = Buffer.concat([head, chunk]);
    if (head.length < 2) continue;
    decoder = new TextDecoder(encodingOf(head));
    const start = decoder.decode(head, { stream: true });
    if (start.slice(0, 64).includes("\0")) throw new InputError("expected text in UTF-8 or UTF-16, got other data");
    yield start;
  }
  yield decoder ? decoder.decode() : head.toString();
}

/** The lines of a file or of standard input, in groups as they arrive. The last line is what follows the last line end. */
export async function* readLines(file?: string): AsyncGenerator<string[]> {
  let rest = "";
  let afterReturn = false;
  try {
    for await (const piece of decoded(file)) {
      if (piece === "") continue;
      const text: string = afterReturn && piece[0] === "\n" ? piece.slice(1) : piece;
      afterReturn = text.endsWith("\r");
      const lines = text.includes("\r") ? text.split(/\r\n?|\n/) : text.split("\n");
      lines[0] = rest + lines[0];
      if (lines[0].length > TEXT_LIMIT)
        throw new LimitError("a line may have at most 2^27 characters, got a longer one");
      rest = lines.pop() ?? "";
      if (lines.length > 0) yield lines;
    }
  } catch (error) {
    throw located(sourceName(file), error);
  }
  yield [rest];
}

/** A whole file, with its line ends made `\n` and no space at its end. */
export async function readText(file: string): Promise<string> {
  let text = "";
  for await (const lines of readLines(file)) {
    text += `${lines.join("\n")}\n`;
    if (text.length > TEXT_LIMIT) throw new LimitError(`${file}: expected at most 2^27 characters, got more`);
  }
  return text.trimEnd();
}
