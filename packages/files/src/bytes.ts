/** Where bytes come from and go to. */
import { InputError } from "@agcodes/finite-fields";
import { described, mustBe } from "@agcodes/finite-fields/internal";

/** Bytes that can be read in any order, such as an open file. They need not fit in memory. */
export interface ByteSource {
  /** The number of bytes. */
  readonly size: number;
  /**
   * Fills `target` with the bytes from `offset` on. It is never asked for any past the end. An error whose `code` is
   * "EIO" stands for a bad sector: `verify` and `repair` then read 512 bytes at a time, and erase those that fail.
   */
  read(target: Uint8Array, offset: number): void | Promise<void>;
}

/** An output that starts empty, is written in any order, and can be read back. */
export interface ByteStore extends Pick<ByteSource, "read"> {
  /** Puts the bytes at `offset`. They may be overwritten once the call has ended. */
  write(bytes: Uint8Array, offset: number): void | Promise<void>;
}

/** What is used of a `Blob` or `File`. */
export interface BlobLike {
  /** The number of bytes. */
  readonly size: number;
  /** The bytes from `start` up to `end`. */
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

/** Bytes in any form. A stream is held in memory where it has to be read twice, which `verify` does not need. */
export type Bytes = Uint8Array | BlobLike | ByteSource | AsyncIterable<Uint8Array>;

export function memoryStore(bytes: Uint8Array): ByteSource & ByteStore {
  return {
    size: bytes.length,
    read: (target, offset) => target.set(bytes.subarray(offset, offset + target.length)),
    write: (source, offset) => bytes.set(source, offset),
  };
}

function blobSource(blob: BlobLike): ByteSource {
  return {
    size: blob.size,
    async read(target: Uint8Array, offset: number): Promise<void> {
      target.set(new Uint8Array(await blob.slice(offset, offset + target.length).arrayBuffer()));
    },
  };
}

export function isStream(bytes: Bytes): bytes is AsyncIterable<Uint8Array> {
  return typeof bytes === "object" && bytes !== null && Symbol.asyncIterator in bytes;
}

export async function* chunksOfStream(what: string, stream: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  for await (const chunk of stream) {
    if (!(chunk instanceof Uint8Array))
      throw new InputError(`${what} must be a stream of bytes, got ${described(chunk)} in it`);
    yield chunk;
  }
}

async function gathered(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const copies: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    copies.push(new Uint8Array(chunk));
    size += chunk.length;
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const copy of copies) {
    bytes.set(copy, offset);
    offset += copy.length;
  }
  return bytes;
}

/** `what` names the argument in a refusal. */
export async function sourceOf(what: string, bytes: Bytes): Promise<ByteSource> {
  if (bytes instanceof Uint8Array) return memoryStore(bytes);
  if (isStream(bytes)) return memoryStore(await gathered(chunksOfStream(what, bytes)));
  if (Number.isSafeInteger(bytes?.size) && bytes.size >= 0) {
    if ("read" in bytes) return bytes;
    if ("slice" in bytes) return blobSource(bytes);
  }
  throw mustBe(what, "a Uint8Array, a Blob, a stream or a ByteSource", bytes);
}

export function checkStore(store: ByteStore): void {
  if (typeof store?.write !== "function" || typeof store.read !== "function") {
    throw mustBe("the output", "a ByteStore, with read and write", store);
  }
}
