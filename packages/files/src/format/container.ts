/**
 * A parity file is copies of its header at fixed offsets, and a body in the space between them. So a reader finds the
 * header though it knows nothing else, and though the file has lost its start or its end.
 */
import type { ByteSource, ByteStore } from "../bytes.js";
import { type Gap, readAvailable } from "../unreadable.js";

export const HEADER_BYTES = 512;
/** These stand side by side at the start. A further copy stands at each power of two from `FIRST_SPREAD_COPY` on. */
const LEADING_COPIES = 5;
const FIRST_SPREAD_COPY = 4096;

/** The offsets of the header's copies in a parity file of this size. */
export function headerOffsets(fileBytes: number): number[] {
  const offsets = Array.from({ length: LEADING_COPIES }, (_, copy) => copy * HEADER_BYTES);
  for (let offset = FIRST_SPREAD_COPY; offset < fileBytes; offset *= 2) offsets.push(offset);
  return offsets;
}

/** Where a byte of the body stands in the file, and how many bytes lie from there to the next copy of the header. */
function locate(bodyOffset: number): { readonly offset: number; readonly room: number } {
  let offset = LEADING_COPIES * HEADER_BYTES + bodyOffset;
  let nextCopy = FIRST_SPREAD_COPY;
  while (offset >= nextCopy) {
    offset += HEADER_BYTES;
    nextCopy *= 2;
  }
  return { offset, room: nextCopy - offset };
}

/** The size of the parity file that has a body of this size. */
export function containerBytes(body: number): number {
  return locate(body - 1).offset + 1;
}

/** At least `containerBytes`, but with no jump at a further copy of the header, where more parity would promise less. */
export function containerBound(body: number): number {
  const spreadCopies = Math.log2((2 * (body + LEADING_COPIES * HEADER_BYTES)) / FIRST_SPREAD_COPY);
  return body + HEADER_BYTES * (LEADING_COPIES + spreadCopies + 1 / 2);
}

/** The size of the body in a parity file of this size. */
export function bodyBytes(fileBytes: number): number {
  return fileBytes - HEADER_BYTES * headerOffsets(fileBytes).length;
}

/** The pieces of `bytes` between the copies of the header, with their offsets in `bytes` and in the file. */
function* pieces(bytes: Uint8Array, bodyOffset: number): Iterable<{ piece: Uint8Array; done: number; offset: number }> {
  let done = 0;
  while (done < bytes.length) {
    const { offset, room } = locate(bodyOffset + done);
    const piece = bytes.subarray(done, done + room);
    yield { piece, done, offset };
    done += piece.length;
  }
}

/** Like `readAvailable`, in the body. */
export async function readBody(parity: ByteSource, target: Uint8Array, bodyOffset: number): Promise<Gap[]> {
  const gaps: Gap[] = [];
  for (const { piece, done, offset } of pieces(target, bodyOffset)) {
    for (const { start, end } of await readAvailable(parity, piece, offset)) {
      gaps.push({ start: done + start, end: done + end });
    }
  }
  return gaps;
}

export async function writeBody(parity: ByteStore, bytes: Uint8Array, bodyOffset: number): Promise<void> {
  for (const { piece, offset } of pieces(bytes, bodyOffset)) await parity.write(piece, offset);
}
