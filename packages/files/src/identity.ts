/** Telling a damaged file from another file, by a few of its bytes. */
import type { ByteSource } from "./bytes.js";
import { type Header, sampleOffsets } from "./format/header.js";
import { readAvailable } from "./unreadable.js";

/** With fewer samples than this, as in a file cut very short, no judgement is made. */
const FEWEST_SAMPLES = 4;

/** The bytes of a file where the header of an original of this size has its samples, as far as the file reaches. */
export async function samplesOf(file: ByteSource, size: number): Promise<number[]> {
  const byte = new Uint8Array(1);
  const samples: number[] = [];
  for (const offset of sampleOffsets(size).filter((offset) => offset < file.size)) {
    await readAvailable(file, byte, offset);
    samples.push(byte[0]);
  }
  return samples;
}

/** Whether most samples differ from the original's. */
export function isAnotherFile(samples: readonly number[], header: Header): boolean {
  const matches = samples.filter((sample, i) => sample === header.samples[i]).length;
  return samples.length >= FEWEST_SAMPLES && 2 * matches < samples.length;
}
