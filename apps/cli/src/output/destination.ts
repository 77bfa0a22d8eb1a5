/** Where the name of an output leads, once all links are followed. */
import { type BigIntStats, fstatSync, lstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { InputError } from "@agcodes/finite-fields";
import { nameOf, systemName } from "../names.js";

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;

export type Destination =
  /** A descriptor that the process was started with, named as `-`, `/dev/stdout` or `/dev/fd/3`. */
  | { readonly kind: "descriptor"; readonly descriptor: number; readonly stats: BigIntStats }
  /** A device or a named pipe. */
  | { readonly kind: "device"; readonly path: string; readonly stats: BigIntStats }
  /** A regular file, by a path with no link in it. It has no `stats` until it exists. */
  | { readonly kind: "file"; readonly path: string; readonly stats?: BigIntStats };

const DESCRIPTOR_FOLDER = new RegExp(`^/(?:dev|proc/${process.pid}(?:/task/\\d+)?)/fd$`);

export function descriptorDestination(descriptor: number): Destination {
  return { kind: "descriptor", descriptor, stats: fstatSync(descriptor, { bigint: true }) };
}

/** Links are followed one by one, since the last may lead to a descriptor, or to a file that is yet to be made. */
export function destinationOf(name: string): Destination {
  if (name === "-") return descriptorDestination(STANDARD_OUTPUT);
  // This also refuses a circle of links.
  const stats = statSync(systemName(name), { throwIfNoEntry: false, bigint: true });
  if (stats?.isDirectory() || name === "" || name.endsWith("/")) {
    throw new InputError("expected a file, got a directory");
  }
  const folder = nameOf(realpathSync.native(systemName(dirname(name)), "buffer"));
  const lastPart = basename(name);
  if (DESCRIPTOR_FOLDER.test(folder) && /^\d+$/.test(lastPart)) return descriptorDestination(Number(lastPart));
  const path = join(folder, lastPart);
  if (lstatSync(systemName(path), { throwIfNoEntry: false })?.isSymbolicLink()) {
    const target = nameOf(readlinkSync(systemName(path), "buffer"));
    // `join` would cancel a ".." against a link before it.
    return destinationOf(isAbsolute(target) ? target : `${folder}${sep}${target}`);
  }
  return stats && !stats.isFile() ? { kind: "device", path, stats } : { kind: "file", path, stats };
}

/** A text that two destinations share exactly when they are one file. */
export function identityOf(destination: Destination): string {
  if (destination.kind === "file" && !destination.stats) return destination.path;
  return `${destination.stats?.dev}:${destination.stats?.ino}`;
}
