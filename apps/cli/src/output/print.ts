/** The only way to standard output, with back pressure, and to standard error. */
import { located } from "../failure.js";
import { withoutPasswords } from "./passwords.js";
import { printableLine, printableLines } from "./printable.js";
import { eraseProgress, eraseProgressOfPipe, type Stage, showing } from "./progress.js";

const WRITE_CHARACTERS = 2 ** 16;

/** The reader of standard output has gone, as `head` does. That is no fault. */
export class OutputClosed extends Error {}

// Each write's callback gets the error.
process.stdout.on("error", () => {});
process.stderr.on("error", () => {});

export const print = (text: string): Promise<void> => printUnescaped(printableLines(text));

/** For text that is known to hold no control character but line ends, and for bytes that a program asked for. */
export function printUnescaped(text: string | Uint8Array): Promise<void> {
  if (text === "") return Promise.resolve();
  if (process.stdout.isTTY) eraseProgressOfPipe();
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve();
      else reject(error.code === "EPIPE" ? new OutputClosed() : located("standard output", error));
    });
  });
}

/** Several such pieces in one write. */
export async function printTogether(pieces: readonly (string | Uint8Array)[]): Promise<void> {
  process.stdout.cork();
  const writes = pieces.map(printUnescaped);
  process.stdout.uncork();
  await Promise.all(writes);
}

/** The next lines, enough for one write; the empty text when none is left. */
export function nextLines(lines: Iterator<string>): string {
  let text = "";
  while (text.length < WRITE_CHARACTERS) {
    const next = lines.next();
    if (next.done) break;
    text += `${next.value}\n`;
  }
  return text;
}

/** Lines are asked for as the reader takes them, so a generator's output may be of any size. */
export async function printLines(lines: Iterable<string>, stage: Stage | string = "printing"): Promise<void> {
  const iterator = lines[Symbol.iterator]();
  for (;;) {
    const text = showing(stage, () => nextLines(iterator));
    if (text === "") return;
    await print(text);
  }
}

/** A remark for the person at the terminal, apart from the results. It is one line, with any details below it. */
export function remark(text: string, details: readonly string[] = []): void {
  eraseProgress();
  process.stderr.write(
    `agcodes: ${[text, ...details].map((line) => printableLine(withoutPasswords(line))).join("\n")}\n`,
  );
}
