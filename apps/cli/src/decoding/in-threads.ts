/** Decoding on several threads, with the output of one. */
import type { Entry } from "../input/entries.js";
import type { AnswerPrinter } from "../output/answers.js";
import { showUntilEnd } from "../output/progress.js";
import { pace } from "../threads/pace.js";
import { startPool } from "../threads/pool.js";
import type { DecodeSetup } from "../threads/tasks.js";
import { orderedWindow } from "../threads/window.js";

/** Resolves to whether some word had no candidate. */
export async function decodeInThreads(
  threads: number,
  setup: DecodeSetup,
  printer: AnswerPrinter,
  groups: AsyncIterable<readonly Entry<unknown>[]>,
): Promise<boolean> {
  const pool = await startPool(threads);
  const window = orderedWindow(() => 4 * threads);
  const sizes = pace(30);
  const text = JSON.stringify(setup);
  const depth = setup.settings.interleave ?? 1;
  let missed = false;
  let running = 0;
  const progress = showUntilEnd(printer.stage, () => running > 0);
  try {
    for await (const entries of groups) {
      for (let start = 0; start < entries.length; ) {
        const part = entries.slice(start, start + depth * Math.ceil(sizes.size() / depth));
        start += part.length;
        running++;
        await window.push(pool.run("decode", text, part), ({ result, milliseconds }) => {
          running--;
          sizes.record(part.length, milliseconds);
          missed ||= result.missed;
          return printer.print(result, part.at(-1));
        });
      }
    }
  } finally {
    // The words before a bad line are still answered.
    await window.drain().finally(progress.end).finally(pool.close);
  }
  return missed;
}
