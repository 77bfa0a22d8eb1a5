/** Whether a file is the one that was protected. */
import { compareArrays } from "@agcodes/finite-fields/internal";
import { type ByteSource, type Bytes, chunksOfStream, isStream, sourceOf } from "./bytes.js";
import type { Damage } from "./damage.js";
import { sha256Of } from "./digests.js";
import { type FoundHeader, readHeader, sampleOffsets } from "./format/header.js";
import { isAnotherFile, samplesOf } from "./identity.js";
import { type FileOptions, hashOf, type Settings, settingsOf } from "./options.js";
import { survey } from "./survey.js";
import { unlessUnreadable } from "./unreadable.js";

/** The state of a file and its parity file. */
export interface Verification {
  /** Whether the file has the SHA-256 of the original. */
  readonly intact: boolean;
  /** Whether it bears no likeness to the original: it is another file, or bytes were inserted or removed early in it. */
  readonly foreign: boolean;
  /** Missing if the file is intact, or came as a stream. */
  readonly damage?: Damage;
  /**
   * Whether `repair` will give the original. `verify` and `repair` always set it, to null where only a repair can tell,
   * as for a damaged stream.
   */
  readonly repairable?: boolean | null;
  /** False if the parity file should be made again. */
  readonly parityIntact: boolean;
  /** The damage to the parity blocks. */
  readonly parityDamage: Damage;
}

/** What one pass over a file shows. */
export interface Inspection {
  readonly intact: boolean;
  /** False if the file has another size than the original, or could not be read to its end. */
  readonly isHashed: boolean;
  readonly size: number;
  readonly samples: readonly number[];
  /** The file, if it can be read again. */
  readonly source?: ByteSource;
}

export async function inspect(source: ByteSource, { header }: FoundHeader, settings: Settings): Promise<Inspection> {
  const sha256 = source.size === header.size ? await unlessUnreadable(() => hashOf(source, settings)) : undefined;
  const intact = sha256 !== undefined && compareArrays(sha256, header.sha256) === 0;
  return {
    intact,
    isHashed: sha256 !== undefined,
    size: source.size,
    samples: await samplesOf(source, header.size),
    source,
  };
}

async function inspectStream(
  stream: AsyncIterable<Uint8Array>,
  { header }: FoundHeader,
  settings: Settings,
): Promise<Inspection> {
  const offsets = sampleOffsets(header.size);
  const samples: number[] = [];
  let size = 0;
  const sha256 = await sha256Of(chunksOfStream("the file", stream), settings.digests, (chunk, start) => {
    size = start + chunk.length;
    while (offsets[samples.length] < size) samples.push(chunk[offsets[samples.length] - start]);
    settings.onProgress({ task: "hashing", share: size < header.size ? size / header.size : 1 });
  });
  return { intact: size === header.size && compareArrays(sha256, header.sha256) === 0, isHashed: true, size, samples };
}

const isWhole = ({ damagedCells, uncheckedCells = 0, missingBytes }: Damage): boolean =>
  damagedCells === 0 && uncheckedCells === 0 && missingBytes === 0;

export async function verificationOf(
  { intact, isHashed, size, samples, source }: Inspection,
  parity: ByteSource,
  { header, isIntact }: FoundHeader,
  action: "count" | "assess",
  settings: Settings,
): Promise<Verification> {
  const found = await survey(header, { file: intact ? size : (source ?? size), parity }, action, settings);
  const { damage, parityDamage } = found;
  const parityIntact = isIntact && found.areTablesEqual && isWhole(parityDamage);
  // Damage that passes every checksum is not looked for, so a repair would only copy it.
  const isHidden = isHashed && damage !== undefined && isWhole(damage);
  const repairable = intact || (!isHidden && found.repairable);
  const hasRightCell = damage !== undefined && damage.damagedCells + (damage.uncheckedCells ?? 0) < damage.cells;
  const foreign = !intact && !hasRightCell && isAnotherFile(samples, header);
  return { intact, foreign, ...(damage && { damage }), repairable, parityIntact, parityDamage };
}

/**
 * Checks a file against its parity file. An intact file costs one SHA-256, and a look at the parity file.
 * A damaged one is read once more, and at most one stripe of it is decoded, to tell whether it is `repairable`.
 * Throws an `InputError` if the parity file has no header that can be read, and a `LimitError` for a later format.
 *
 * @example
 * ```ts
 * import { protect, verify } from "@agcodes/files";
 *
 * const file = new Uint8Array(5000).fill(7);
 * const { parity } = await protect(file);
 * console.log((await verify(file, parity)).intact, (await verify(file.fill(0, 10, 20), parity)).intact); // true false
 * ```
 */
export async function verify(file: Bytes, parity: Bytes, options: FileOptions = {}): Promise<Verification> {
  const settings = settingsOf("verify", options);
  const paritySource = await sourceOf("the parity file", parity);
  const found = await readHeader(paritySource, settings.digests);
  const inspection = isStream(file)
    ? await inspectStream(file, found, settings)
    : await inspect(await sourceOf("the file", file), found, settings);
  return verificationOf(inspection, paritySource, found, "assess", settings);
}
