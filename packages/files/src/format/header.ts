/** The header of a parity file. docs/parity-format.md describes its bytes. */
import { InputError, LimitError } from "@agcodes/finite-fields";
import { checkInteger, checkLimit, compareArrays } from "@agcodes/finite-fields/internal";
import type { ByteSource, ByteStore } from "../bytes.js";
import type { Digests } from "../digests.js";
import { FILE_LIMITS } from "../limits.js";
import { MOST_TIED_HEADERS } from "../tuning.js";
import { readAvailable } from "../unreadable.js";
import { CODED_HEADER_BYTES, codedHeader, decodedHeader } from "./coded-header.js";
import { bodyBytes, HEADER_BYTES, headerOffsets, readBody, writeBody } from "./container.js";
import { bodyOffsets, layoutOf, parityFileBytes, type Shape, VERSION } from "./layout.js";

export interface Header extends Shape {
  readonly sha256: Uint8Array;
  /** The bytes of the original at `sampleOffsets`, by which a damaged file is told from another file. */
  readonly samples: Uint8Array;
  /** The code's specification, as JSON in ASCII. */
  readonly specification: string;
}

const MAGIC = Uint8Array.of(0x89, 0x41, 0x47, 0x43, 0x0d, 0x0a, 0x1a, 0x0a);
/** The offsets of the fields. The magic, the version and the checksum keep theirs in every version. */
const AT = {
  version: 8,
  specificationBytes: 10,
  length: 12,
  dimension: 16,
  size: 24,
  sha256: 32,
  samples: 64,
  specification: 128,
  checksum: 508,
} as const;
const LITTLE_ENDIAN = true;
/** A copy with fewer right bytes in its magic has been overwritten, and gets no vote. */
const VOTING_MAGIC_BYTES = 5;
const MOST_FILE_BYTES = 2 ** 46;

export const SAMPLES = AT.specification - AT.samples;

export function sampleOffsets(size: number): number[] {
  return Array.from({ length: size === 0 ? 0 : SAMPLES }, (_, i) => Math.floor((size * i) / SAMPLES));
}

/** Refuses a shape that would cost more than a reader is prepared to spend. */
export function checkShape({ size, length, dimension }: Shape): void {
  checkLimit("the bytes of the file", size, MOST_FILE_BYTES);
  checkLimit("the length of the code", length, FILE_LIMITS.length);
  checkInteger("the dimension of the code", dimension, 1, length - 1);
  checkLimit("the redundancy n - k of the code", length - dimension, FILE_LIMITS.checks);
  checkLimit("the ratio (n - k) / k of the code", (length - dimension) / dimension, FILE_LIMITS.checksPerSymbol);
}

function encodeHeader(header: Header, digests: Digests): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES);
  const fields = new DataView(bytes.buffer);
  bytes.set(MAGIC);
  fields.setUint16(AT.version, header.version, LITTLE_ENDIAN);
  fields.setUint16(AT.specificationBytes, header.specification.length, LITTLE_ENDIAN);
  fields.setUint32(AT.length, header.length, LITTLE_ENDIAN);
  fields.setUint32(AT.dimension, header.dimension, LITTLE_ENDIAN);
  fields.setBigUint64(AT.size, BigInt(header.size), LITTLE_ENDIAN);
  bytes.set(header.sha256, AT.sha256);
  bytes.set(header.samples, AT.samples);
  bytes.set(
    Array.from(header.specification, (character) => character.charCodeAt(0)),
    AT.specification,
  );
  fields.setUint32(AT.checksum, digests.crc32(bytes.subarray(0, AT.checksum)), LITTLE_ENDIAN);
  return bytes;
}

function decodeHeader(bytes: Uint8Array): Header {
  const fields = new DataView(bytes.buffer);
  const version = fields.getUint16(AT.version, LITTLE_ENDIAN);
  if (version > VERSION) {
    throw new LimitError(
      `the parity file has format ${version}, from a later version of agcodes; this one reads up to format ${VERSION}`,
    );
  }
  checkInteger("the format of the parity file", version, 1);
  const specificationBytes = fields.getUint16(AT.specificationBytes, LITTLE_ENDIAN);
  checkLimit("the bytes of the code's specification", specificationBytes, FILE_LIMITS.specificationBytes);
  const header = {
    version,
    size: Number(fields.getBigUint64(AT.size, LITTLE_ENDIAN)),
    length: fields.getUint32(AT.length, LITTLE_ENDIAN),
    dimension: fields.getUint32(AT.dimension, LITTLE_ENDIAN),
    sha256: bytes.slice(AT.sha256, AT.samples),
    samples: bytes.slice(AT.samples, AT.specification),
    specification: String.fromCharCode(...bytes.subarray(AT.specification, AT.specification + specificationBytes)),
  };
  checkShape(header);
  return header;
}

/** Writes all its copies, plain and coded. */
export async function writeHeader(parity: ByteStore, header: Header, digests: Digests): Promise<void> {
  const layout = layoutOf(header);
  const bytes = encodeHeader(header, digests);
  for (const offset of headerOffsets(parityFileBytes(layout))) await parity.write(bytes, offset);
  const coded = codedHeader(bytes);
  for (const offset of bodyOffsets(layout).codedHeaders) await writeBody(parity, coded, offset);
}

/** The values that no other outnumbers. */
function commonest(values: readonly number[]): number[] {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const most = Math.max(...counts.values());
  return [...counts.keys()].filter((value) => counts.get(value) === most);
}

/** The headers that have a commonest byte of the copies at each offset. */
function* votedHeaders(voters: readonly Uint8Array[]): Iterable<Uint8Array> {
  const choices = Array.from({ length: HEADER_BYTES }, (_, at) => commonest(voters.map((copy) => copy[at])));
  const count = choices.reduce((product, tied) => product * tied.length, 1);
  const first = Uint8Array.from(choices, ([byte]) => byte);
  for (let number = 0; number < Math.min(count, MOST_TIED_HEADERS); number++) {
    // The digits of the number settle the ties.
    const header = first.slice();
    for (let at = 0, digits = number; digits > 0; at++) {
      const tied = choices[at];
      header[at] = tied[digits % tied.length];
      digits = Math.floor(digits / tied.length);
    }
    yield header;
  }
}

const rightMagicBytes = (copy: Uint8Array): number => MAGIC.filter((byte, i) => copy[i] === byte).length;

export interface FoundHeader {
  readonly header: Header;
  /** Whether every copy is right. */
  readonly isIntact: boolean;
}

/** Takes the first header whose checksum is right: by a vote, from one copy, or from either end of the body. */
export async function readHeader(parity: ByteSource, digests: Digests): Promise<FoundHeader> {
  const copies: Uint8Array[] = [];
  for (const offset of headerOffsets(parity.size)) {
    const copy = new Uint8Array(HEADER_BYTES);
    await readAvailable(parity, copy, offset);
    copies.push(copy);
  }
  const ends: Uint8Array[] = [];
  for (const offset of [0, Math.max(0, bodyBytes(parity.size) - CODED_HEADER_BYTES)]) {
    const end = new Uint8Array(CODED_HEADER_BYTES);
    await readBody(parity, end, offset);
    ends.push(end);
  }
  const voters = copies.filter((copy) => rightMagicBytes(copy) >= VOTING_MAGIC_BYTES);

  function* candidates(): Iterable<Uint8Array | undefined> {
    const [voted] = votedHeaders(voters);
    yield* [voted, ...voters];
    for (const end of ends) yield decodedHeader(end);
    yield* votedHeaders(voters);
  }

  for (const bytes of candidates()) {
    if (!bytes || rightMagicBytes(bytes) < VOTING_MAGIC_BYTES) continue;
    const checksum = new DataView(bytes.buffer).getUint32(AT.checksum, LITTLE_ENDIAN);
    if (checksum !== digests.crc32(bytes.subarray(0, AT.checksum))) continue;
    const header = decodeHeader(bytes);
    const allAre = (found: readonly Uint8Array[], right: Uint8Array): boolean =>
      found.every((copy) => compareArrays(copy, right) === 0);
    return { header, isIntact: allAre(copies, bytes) && (header.version === 1 || allAre(ends, codedHeader(bytes))) };
  }
  if (voters.length === 0) throw new InputError("expected a parity file of agcodes, got one with no header");
  throw new InputError("the parity file is too damaged to read: no copy of its header can be restored");
}
