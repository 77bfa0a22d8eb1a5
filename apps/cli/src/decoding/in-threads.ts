/** Decoding on several threads, with the output of one. */
import type { Entry } from "../input/entries.js";
import { printAnswers } from "../output/answers.js";
import { pace } from "../threads/pace.js";
import { startPool } from "../threads/pool.js";
import type { DecodeSetup } from "../threads/tasks.js";
import { orderedWindow } from "../threads/window.js";

/** Resolves to whether some word had no candidate. */
export async function decodeInThreads(
  threads: number,
  setup: DecodeSetup,
  file: string | undefined,
  groups: AsyncIterable<readonly Entry<unknown>[]>,
): Promise<boolean> {
  const pool = await startPool(threads);
  const window = orderedWindow(() => 4 * threads);
  const sizes = pace(30);
  const text = JSON.stringify(setup);
  let missed = false;
  try {
    for await (const entries of groups) {
      for (let start = 0; start < entries.length; ) {
        const part = entries.slice(start, start + sizes.size());
        start += part.length;
        await window.push(pool.run("decode", text, part), ({ result, milliseconds }) => {
          sizes.record(part.length, milliseconds);
          missed ||= result.missed;
          return printAnswers(file, result);
        });
      }
    }
  } finally {
    // The words before a bad line are still answered.
    await window.drain().finally(pool.close);
  }
  return missed;
}
