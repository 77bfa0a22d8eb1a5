/** Making a parity file. */
import { type LinearCodeSpecification, readSpecification } from "@agcodes/codes";
import { autoDecoder } from "@agcodes/decoders";
import { InputError } from "@agcodes/finite-fields";
import { checkLimit, compareArrays, escaped, mustBe, within } from "@agcodes/finite-fields/internal";
import { type ByteStore, type Bytes, checkStore, memoryStore, sourceOf } from "./bytes.js";
import { buildByteCode, buildNamedCode } from "./coding/build.js";
import { defaultCode } from "./coding/choice.js";
import { balancedSurvival, fullSurvival, type Survival } from "./coding/survival.js";
import { checkShape, type Header, readHeader, writeHeader } from "./format/header.js";
import { layoutOf, parityFileBytes, VERSION } from "./format/layout.js";
import { samplesOf } from "./identity.js";
import { FILE_LIMITS } from "./limits.js";
import { doStripes, type FileOptions, hashOf, type Settings, settingsOf } from "./options.js";
import { jobOf } from "./stripe-work.js";

/** The options of `protect` and `protectTo`. */
export interface ProtectOptions extends FileOptions {
  /** The size of the parity in percent of the file's, from 1 to 100. The default is 10. */
  readonly redundancy?: number;
  /** A code over GF(256), as a specification or shorthand, in place of the one that suits the redundancy and size. */
  readonly code?: LinearCodeSpecification | string;
  /**
   * An earlier parity file, which may be damaged, and whose code is used again. The file must be its original, or an
   * `InputError` is thrown.
   */
  readonly renew?: Bytes;
}

/** What a parity file is made with, and what it is good for. */
export interface Protection {
  /** The bytes of the file. */
  readonly size: number;
  /** The bytes of the parity file. */
  readonly paritySize: number;
  /** The code. */
  readonly specification: LinearCodeSpecification;
  /** Its length n: the blocks of the file and of the parity. */
  readonly length: number;
  /** Its dimension k: the blocks of the file. */
  readonly dimension: number;
  /** A proven lower bound on its minimum distance. */
  readonly distanceBound: number;
  /** The damage that will be repaired. */
  readonly survives: Survival;
}

const DEFAULT_REDUNDANCY_PERCENT = 10;
const OWN_OPTIONS = ["redundancy", "code", "renew"];

function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, escaped);
}

function chosenCode(size: number, { code, redundancy }: ProtectOptions): LinearCodeSpecification {
  if (code !== undefined && redundancy !== undefined) {
    throw new InputError("expected a code or a redundancy, got both; a code fixes the redundancy");
  }
  if (code !== undefined) return within("the code", () => readSpecification(code));
  const percent = redundancy ?? DEFAULT_REDUNDANCY_PERCENT;
  if (typeof percent === "number" && percent >= 1 && percent <= 100) return defaultCode(size, percent);
  throw mustBe("the redundancy", "a percentage from 1 to 100", percent);
}

function protectionOf(size: number, options: ProtectOptions, renewed?: Header): Protection {
  const named = renewed && buildNamedCode(renewed);
  const specification = renewed ? readSpecification(JSON.parse(renewed.specification)) : chosenCode(size, options);
  const text = asciiJson(specification);
  checkLimit("the bytes of the code's specification", text.length, FILE_LIMITS.specificationBytes);
  const code = named ?? buildByteCode(text);
  const { length, dimension } = code;
  const shape = { version: VERSION, size, length, dimension };
  checkShape(shape);
  // A code that no decoder takes is refused now, and not on the day that it is needed.
  const { distanceBound } = autoDecoder(code).code;
  const layout = layoutOf(shape);
  const survives = (renewed || options.code ? fullSurvival : balancedSurvival)(layout, distanceBound);
  return { size, paritySize: parityFileBytes(layout), specification, length, dimension, distanceBound, survives };
}

async function renewedHeader(
  { renew, code, redundancy }: ProtectOptions,
  { digests }: Settings,
): Promise<Header | undefined> {
  if (renew === undefined) return undefined;
  if (code !== undefined || redundancy !== undefined) {
    throw new InputError("expected no code or redundancy beside renew, which takes the code of the old parity file");
  }
  return (await readHeader(await sourceOf("the old parity file", renew), digests)).header;
}

/** `openOutput` is called once the size of the parity file is known. */
async function protectInto(
  openOutput: (size: number) => ByteStore,
  given: Bytes,
  options: ProtectOptions,
  settings: Settings,
): Promise<Protection> {
  const file = await sourceOf("the file", given);
  const renewed = await renewedHeader(options, settings);
  const protection = protectionOf(file.size, options, renewed);
  const sha256 = await hashOf(file, settings);
  if (renewed && compareArrays(sha256, renewed.sha256) !== 0) {
    throw new InputError("the file is not the original of this parity file; repair it before renewing the parity");
  }
  const job = jobOf({ ...protection, version: VERSION, specification: asciiJson(protection.specification) }, "protect");
  const output = openOutput(protection.paritySize);
  await doStripes(job, { file, output }, settings);
  const samples = Uint8Array.from(await samplesOf(file, file.size));
  await writeHeader(output, { ...job, sha256, samples }, settings.digests);
  return protection;
}

/** Writes the parity file of a file of any size, in a few dozen megabytes. The file must not change meanwhile. */
export async function protectTo(output: ByteStore, file: Bytes, options: ProtectOptions = {}): Promise<Protection> {
  checkStore(output);
  return protectInto(() => output, file, options, settingsOf("protectTo", options, OWN_OPTIONS));
}

/**
 * Computes the parity file of a file, in memory.
 *
 * @example
 * ```ts
 * import { protect } from "@agcodes/files";
 *
 * const { parity, length, dimension, survives } = await protect(new Uint8Array(1_000_000), { redundancy: 10 });
 * console.log(parity.length, length, dimension, survives.stretch.toFixed(3)); // 120583 1024 929 0.062
 * ```
 */
export async function protect(
  file: Bytes,
  options: ProtectOptions = {},
): Promise<Protection & { /** The parity file. */ readonly parity: Uint8Array }> {
  let parity = new Uint8Array(0);
  const openOutput = (size: number): ByteStore => {
    parity = new Uint8Array(size);
    return memoryStore(parity);
  };
  const protection = await protectInto(openOutput, file, options, settingsOf("protect", options, OWN_OPTIONS));
  return { ...protection, parity };
}
