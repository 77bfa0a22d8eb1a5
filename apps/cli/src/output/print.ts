/** Standard output, with back pressure. */
import { located } from "../failure.js";

/** The reader of standard output has gone, as `head` does. That is no fault. */
export class OutputClosed extends Error {}

// Each write's callback gets the error.
process.stdout.on("error", () => {});
process.stderr.on("error", () => {});

export function print(text: string): Promise<void> {
  if (text === "") return Promise.resolve();
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve();
      else reject(error.code === "EPIPE" ? new OutputClosed() : located("standard output", error));
    });
  });
}

export async function printLines(lines: Iterable<string>): Promise<void> {
  let text = "";
  for (const line of lines) {
    text += `${line}\n`;
    if (text.length < 2 ** 16) continue;
    await print(text);
    text = "";
  }
  await print(text);
}

/** A remark for the person at the terminal, apart from the results. */
export function remark(text: string): void {
  process.stderr.write(`agcodes: ${text}\n`);
}
