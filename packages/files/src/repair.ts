/** Restoring the original. Whatever the decoders find, its SHA-256 decides. */
import { compareArrays } from "@agcodes/finite-fields/internal";
import { type ByteSource, type ByteStore, type Bytes, checkStore, memoryStore, sourceOf } from "./bytes.js";
import { chunksOf } from "./digests.js";
import { readHeader } from "./format/header.js";
import { doStripes, type FileOptions, hashOf, type Settings, settingsOf } from "./options.js";
import { jobOf } from "./stripe-work.js";
import { inspect, type Verification, verificationOf } from "./verify.js";

/** The outcome of a repair, with the state that the two inputs were found in. */
export interface Repair extends Verification {
  /** Whether the output is the original. A file beyond repair is a result, and no error. */
  readonly repaired: boolean;
}

async function copy(file: ByteSource, output: ByteStore): Promise<void> {
  let offset = 0;
  for await (const chunk of chunksOf(file)) {
    await output.write(chunk, offset);
    offset += chunk.length;
  }
}

/** `openOutput` is called once the inputs are known to be large enough for an original of that size. */
async function repairInto(
  openOutput: (size: number) => ByteStore,
  file: Bytes,
  parity: Bytes,
  settings: Settings,
): Promise<Repair> {
  const inputs = { file: await sourceOf("the file", file), parity: await sourceOf("the parity file", parity) };
  const found = await readHeader(inputs.parity, settings.digests);
  const { size, sha256 } = found.header;
  const state = await verificationOf(
    await inspect(inputs.file, found, settings),
    inputs.parity,
    found,
    "count",
    settings,
  );
  // No code restores more bytes than are left. This also keeps a forged size from costing time or space.
  if (size > inputs.file.size + inputs.parity.size) return { ...state, repairable: false, repaired: false };
  const output = openOutput(size);
  if (state.intact) await copy(inputs.file, output);
  const isDecoded = state.intact || (await doStripes(jobOf(found.header, "repair"), { ...inputs, output }, settings));
  const written = {
    size,
    read: (target: Uint8Array, offset: number): void | Promise<void> => output.read(target, offset),
  };
  const repaired = isDecoded && compareArrays(await hashOf(written, settings), sha256) === 0;
  return { ...state, repairable: repaired, repaired };
}

/**
 * Writes the original of a file of any size, in a few dozen megabytes. Unless the result says `repaired`, the output
 * holds nothing of use and must be thrown away. It throws where `verify` does.
 */
export async function repairTo(
  output: ByteStore,
  file: Bytes,
  parity: Bytes,
  options: FileOptions = {},
): Promise<Repair> {
  checkStore(output);
  return repairInto(() => output, file, parity, settingsOf("repairTo", options));
}

/**
 * Restores the original of a file, in memory. It changes neither input, and throws where `verify` does.
 *
 * @example
 * ```ts
 * import { protect, repair } from "@agcodes/files";
 *
 * const file = Uint8Array.from({ length: 50_000 }, (_, i) => i % 251);
 * const { parity } = await protect(file);
 * const { original } = await repair(file.subarray(0, 48_000), parity);
 * console.log(original?.length, original?.[49_999]); // 50000 50
 * ```
 */
export async function repair(
  file: Bytes,
  parity: Bytes,
  options: FileOptions = {},
): Promise<Repair & { /** The original, exactly when it was repaired. */ readonly original?: Uint8Array }> {
  let original = new Uint8Array(0);
  const openOutput = (size: number): ByteStore => {
    original = new Uint8Array(size);
    return memoryStore(original);
  };
  const outcome = await repairInto(openOutput, file, parity, settingsOf("repair", options));
  return outcome.repaired ? { ...outcome, original } : outcome;
}
