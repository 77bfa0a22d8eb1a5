/** Reading a file that is cut short, or lies on a failing disk. What cannot be read is erased. */
import type { ByteSource } from "./bytes.js";

/** The bytes from `start` up to `end`. */
export interface Gap {
  readonly start: number;
  readonly end: number;
}

/** No disk loses less at a time. */
const SECTOR_BYTES = 512;

/** What systems say of a bad sector, and of data that fail a file system's own checksum. */
const UNREADABLE_CODES: readonly unknown[] = ["EIO", "ENODATA", "EBADMSG", "EILSEQ"];

export function isUnreadable(error: unknown): boolean {
  return UNREADABLE_CODES.includes((error as { code?: unknown } | null)?.code);
}

/** Undefined if the reading meets bytes that cannot be read. Any other error is thrown. */
export async function unlessUnreadable<T>(read: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await read();
  } catch (error) {
    if (isUnreadable(error)) return undefined;
    throw error;
  }
}

/** Reads what the source gives. It returns the parts of `target` that it could not, which hold zeros. */
export async function readAvailable(source: ByteSource, target: Uint8Array, offset: number): Promise<Gap[]> {
  async function isRead(start: number, end: number): Promise<boolean | undefined> {
    return unlessUnreadable(async () => {
      await source.read(target.subarray(start, end), offset + start);
      return true;
    });
  }

  const available = Math.max(0, Math.min(target.length, source.size - offset));
  const gaps: Gap[] = [];
  if (available > 0 && !(await isRead(0, available))) {
    for (let sector = -(offset % SECTOR_BYTES); sector < available; sector += SECTOR_BYTES) {
      const gap = { start: Math.max(0, sector), end: Math.min(available, sector + SECTOR_BYTES) };
      if (!(await isRead(gap.start, gap.end))) gaps.push(gap);
    }
  }
  if (available < target.length) gaps.push({ start: available, end: target.length });
  for (const { start, end } of gaps) target.fill(0, start, end);
  return gaps;
}
