/** Open files as the sources and stores of `@agcodes/files`. A descriptor serves all the threads of a process. */
import { createHash } from "node:crypto";
import { type BigIntStats, constants, existsSync, fstatSync, openSync, readSync, writeSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import * as zlib from "node:zlib";
import type { ByteSource, ByteStore, Digests } from "@agcodes/files";
import { isUnreadable, PORTABLE_DIGESTS } from "@agcodes/files/internal";
import { InputError } from "@agcodes/finite-fields";
import { at, located } from "../failure.js";
import { systemName } from "../names.js";

export interface Descriptor {
  /** What messages call the file. */
  readonly name: string;
  readonly descriptor: number;
}

/** It is plain JSON, so that it can be sent to a thread. */
export interface OpenInput extends Descriptor {
  readonly size: number;
  readonly access: { readonly uid: number; readonly gid: number; readonly mode: number };
  /** The time of the last change of its contents, in seconds. */
  readonly modified: number;
  readonly stamp: string;
}

export const NATIVE_DIGESTS: Digests = {
  sha256: () => createHash("sha256"),
  // Node 22.0 and 22.1 have none.
  crc32: zlib.crc32 ?? PORTABLE_DIGESTS.crc32,
};

/** Reads are synchronous, since they are many and small. Signals and the progress line get a turn this often. */
const TURN_MILLISECONDS = 50;
let lastTurn = 0;

const NANOSECONDS_PER_SECOND = 1e9;

/** It changes with every write. A program can put the mtime back, but not the ctime. */
const stampOf = ({ size, mtimeNs, ctimeNs }: BigIntStats): string => `${size} ${mtimeNs} ${ctimeNs}`;

export const exists = (name: string): boolean => existsSync(systemName(name));

/** The file stays open until the process ends. */
export function openInput(name: string): OpenInput {
  return at(name, () => {
    // A named pipe would otherwise wait for a writer before it could be refused.
    const descriptor = openSync(systemName(name), constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    const stats = fstatSync(descriptor, { bigint: true });
    if (stats.isDirectory()) throw new InputError("expected a file, got a directory; pack it first, as with tar");
    if (!stats.isFile()) throw new InputError("expected a regular file, got a pipe or device");
    const access = { uid: Number(stats.uid), gid: Number(stats.gid), mode: Number(stats.mode) };
    const modified = Number(stats.mtimeNs) / NANOSECONDS_PER_SECOND;
    return { name, descriptor, size: Number(stats.size), access, modified, stamp: stampOf(stats) };
  });
}

const changedMeanwhile = (): InputError => new InputError("the file changed while it was being read");

export function checkUnchanged({ name, descriptor, stamp }: OpenInput): void {
  at(name, () => {
    if (stampOf(fstatSync(descriptor, { bigint: true })) !== stamp) throw changedMeanwhile();
  });
}

function readFully(descriptor: number, target: Uint8Array, offset: number): void {
  let done = 0;
  while (done < target.length) {
    const count = readSync(descriptor, target, done, target.length - done, offset + done);
    if (count === 0) throw changedMeanwhile();
    done += count;
  }
}

function writeFully(descriptor: number, bytes: Uint8Array, offset: number): void {
  let done = 0;
  while (done < bytes.length) done += writeSync(descriptor, bytes, done, bytes.length - done, offset + done);
}

async function takeTurn(): Promise<void> {
  await setImmediate();
  lastTurn = performance.now();
}

export function storeOf({ name, descriptor }: Descriptor): ByteStore {
  return {
    read(target: Uint8Array, offset: number): Promise<void> | undefined {
      try {
        readFully(descriptor, target, offset);
      } catch (error) {
        // The library knows a bad sector by its code.
        const named = located(name, error) as Error;
        throw isUnreadable(error) ? Object.assign(named, { code: "EIO" }) : named;
      }
      return performance.now() - lastTurn < TURN_MILLISECONDS ? undefined : takeTurn();
    },
    write: (bytes, offset) => at(name, () => writeFully(descriptor, bytes, offset)),
  };
}

/** A file that is lost has no bytes. */
export function sourceOf(input: OpenInput | undefined): ByteSource {
  return input ? { size: input.size, read: storeOf(input).read } : { size: 0, read(): void {} };
}
